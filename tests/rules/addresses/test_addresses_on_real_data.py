"""The reference figures for Cambridge, the Census file, and the sample county."""

from collections import Counter, defaultdict

from ng911_qa.addressing.points import geocoded_points
from ng911_qa.addressing.sides import sides_of
from ng911_qa.addressing.unmatched import unmatched_points
from ng911_qa.layers.editing.fixed_copy import fixed_copy
from ng911_qa.layers.reading.loading import Inputs, load_dataset
from ng911_qa.model.vocabulary import Role
from ng911_qa.rules.catalog import select_rules
from support.paths import shared_data
from support.samples import cambridge, sample_county, sample_dataset
from support.sketch import findings


def segments(found):
    return {ref.fid for one in found for ref in (one.feature, *one.related)}


def test_cambridges_ranges():
    data = cambridge("roads", "addresses")
    descending, overlapping = findings(data, "range.descending"), findings(data, "range.overlap")
    assert sides_of(data).has_range.sum() == 3840
    # Of the 47 that descend, five are in courts or run as their houses do.
    assert (len(descending), len(segments(descending))) == (42, 35)
    assert (len(overlapping), len(segments(overlapping))) == (70, 107)
    assert len(findings(data, "range.density")) == 3
    assert [one.value for one in findings(data, "range.incomplete") if not one.feature] == ["-1"]


def records(layer, *names):
    return zip(*(layer.table.columns[name].tolist() for name in names))


def plain_outcomes(data):
    """Each point's street and outcome, as the reference figures were made."""

    def street(*parts):
        return " ".join(" ".join(filter(None, parts)).lower().split())

    ranges = defaultdict(list)
    for name, kind, *ends in records(
        data[Role.ROADS], "Street_Name", "Street_Type", "L_From", "L_To", "R_From", "R_To"
    ):
        for low, high in (sorted(end or 0 for end in side) for side in (ends[:2], ends[2:])):
            if low > 0:
                ranges[street(name, kind)].append(range(low, high + 1, 2 - (high - low) % 2))
    for number, *parts in records(data[Role.ADDRESSES], "street_number", "street_name", "street_suffix"):
        count = sum(int(number or 0) in one for one in ranges.get(street(*parts), ()))
        yield street(*parts), ("number", "matched", "tied")[min(count, 2)] if street(*parts) in ranges else "street"


def test_cambridges_matches_differ_from_the_reference_only_where_it_is_too_plain():
    data = cambridge("roads", "addresses")
    streets, reference = zip(*plain_outcomes(data))
    assert Counter(reference) == {"matched": 20_002, "tied": 136, "number": 303, "street": 234}

    ours = ["matched" if count == 1 else "tied" for count in geocoded_points(data).count]
    unmatched = unmatched_points(data)
    for row, reason in zip(unmatched.rows, unmatched.why.reason.tolist()):
        ours[row] = {"parity": "number", "type": "street", "directional": "street"}.get(reason, str(reason))
    differences = Counter(one for one in zip(streets, reference, ours) if one[1] != one[2] and one[2] != "incomplete")
    assert differences == {
        ("gray gdns", "street", "matched"): 28,  # with the point's directional: Gray Gardens East and West
        ("elm st", "number", "matched"): 7,  # likewise Elm St N
        ("concord tpke", "street", "matched"): 3,  # the road is Concord Tpk
        ("frisbie pl", "street", "number"): 1,  # these two roads exist, but have no range
        ("linskey way", "street", "number"): 1,
    }
    assert ours.count("incomplete") == 8  # the number is 0


def test_the_census_file_does_not_flood():
    found = findings(load_dataset(Inputs(dataset=str(shared_data("tiger")))), "range")
    counts = Counter(one.rule for one in found if one.severity != "notice")
    assert counts["range.overlap"] == 0
    assert max(counts.values()) < 40


def test_the_clean_county_has_no_finding():
    assert findings(sample_dataset(), "range,address") == []


def test_each_planted_fault_gives_one_finding():
    planted = [fault.rule for fault in sample_county(True).faults if fault.rule.startswith(("range.", "address."))]
    assert sorted(one.rule for one in findings(sample_dataset(True), "range,address")) == sorted(planted)


def test_the_fixes_of_the_planted_faults_mend_them_and_cause_nothing_new():
    data = sample_dataset(True)
    unfixable = {one.id for one in findings(data, "range,address") if not one.fix}
    fixed = fixed_copy(data, select_rules("range,address"), review=True)
    assert (len(fixed.fixed) >= 8, fixed.refused) == (True, [])
    assert {one.id for one in fixed.result.findings} == unfixable | {one.finding.id for one in fixed.left}


def test_fixing_cambridges_descending_ranges_leaves_few():
    fixed = fixed_copy(cambridge("roads", "addresses"), select_rules("range.descending"), True)
    assert len(fixed.fixed) > 3 * len(fixed.result.findings)

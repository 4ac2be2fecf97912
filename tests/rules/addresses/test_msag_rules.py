"""The MSAG against the map, and an MSAG built from the map."""

import random

import pytest

from ng911_qa.addressing.number_runs import described
from ng911_qa.addressing.telephone.msag_building import build_msag
from ng911_qa.addressing.telephone.msag_comparison import compare_msag
from ng911_qa.model.vocabulary import Role
from ng911_qa.rules.catalog import select_rules
from ng911_qa.rules.engine import run_rules
from support.sketch import county, feature, findings, point, road
from support.telephone import msag

TOWN = {"esn": "007", "community": "ASHWICK"}
OTHER_ESN = {"esn": "008", "community": "ASHWICK"}
OTHER_TOWN = {"esn": "012", "community": "BAYDALE"}
FROM_POINTS = {"msag_source": "addresses"}


def block(hundred, *vertices, name="Main Street", last=99, **values):
    ranges = {"left": (hundred + 1, hundred + last), "right": (hundred, hundred + last - 1)}
    return road(name, *vertices, **ranges, **{**TOWN, **values})


def differences(*features, **options):
    return sorted((one.rule, one.value) for one in findings(county(*features, **options), "msag,-msag.match-rate"))


def test_one_row_over_several_blocks_with_other_spellings():
    assert (
        findings(county(block(100), block(200), msag("MAIN ST", 100, 299, "B", esn="7", community="Ashwick")), "msag")
        == []
    )


def test_punctuation_legacy_names_and_aliases_match():
    assert not differences(
        block(100, name="O'Brien Road", community="AK-CHIN"),
        msag("OBRIEN RD", 100, 199, esn="7", community="AK CHIN"),
        block(100, name="Harvest Road", legacy_street_name="CR 12"),
        block(200, name="County Road 12"),
        block(300, name="Mill Road", id="mill"),
        feature("aliases", road_link="mill", street_name="County Road 12"),
        msag("COUNTY RD 12", 100, 399, **TOWN),
    )


def test_numbers_that_only_one_has_are_given_as_sub_ranges():
    assert differences(block(100), block(200), msag("MAIN ST", 150, 999_999, "B", **TOWN)) == [
        ("msag.not-in-msag", "100–149"),
        ("msag.not-in-roads", "300–999999"),
    ]


def test_the_flag_decides_a_rows_parity():
    assert differences(block(100), msag("MAIN ST", 100, 200, "O", **TOWN)) == [("msag.not-in-msag", "100–198 even")]


def test_row_from_zero():
    assert not differences(road("Main St", left=(1, 99), right=(2, 98), **TOWN), msag("MAIN ST", 0, 99, "B", **TOWN))


def test_unused_numbers_between_blocks_are_no_fault_but_a_missing_block_is():
    row = msag("MAIN ST", 100, 399, **TOWN)
    assert not differences(block(100, last=31), block(200, last=17), block(300), row)
    assert not differences(block(100, (0, 0), (90, 0)), block(300, (90, 0), (200, 0)), row)
    assert differences(block(100, (0, 0), (90, 0)), block(300, (180, 0), (270, 0)), row) == [
        ("msag.not-in-roads", "200–299")
    ]


def test_missing_street_is_one_finding_and_a_likely_name_is_given():
    data = county(block(100), block(200), point(101, "Main St"), msag("MAIN AVE", 100, 299, **TOWN))
    (missing,) = findings(data, "msag.not-in-msag")
    assert missing.message == "Main Street (ESN 007, ASHWICK) is not in the MSAG. The map has 100–299 on it."
    assert (missing.feature.feature_id, len(missing.related), missing.addresses) == ("roads-1", 1, 1)
    assert findings(data, "msag.not-in-roads")[0].message.endswith("no road has that name. The map has Main Street.")


@pytest.mark.parametrize("zone", [OTHER_ESN, OTHER_TOWN, {"esn": "007", "community": "BAYDALE"}])
def test_other_zone_is_one_finding(zone):
    assert differences(block(100), block(200, **zone), msag("MAIN ST", 100, 299, **TOWN)) == [("msag.zone", "200–299")]


def test_main_street_in_two_towns():
    both = msag("MAIN ST", 100, 199, **TOWN), msag("MAIN ST", 100, 199, **OTHER_TOWN)
    assert not differences(block(100), block(100, **OTHER_TOWN), *both)
    assert differences(block(100), *both) == [("msag.not-in-roads", "100–199")]
    assert differences(block(100), block(100, **OTHER_TOWN), both[0]) == [("msag.not-in-msag", "100–199")]


def test_overlap_needs_the_same_parity_and_community():
    rows = msag("MAIN ST", 100, 198, "E", **TOWN), msag("MAIN ST", 101, 199, "O", **OTHER_ESN)
    assert findings(county(*rows, msag("MAIN ST", 100, 199, **OTHER_TOWN)), "msag.overlap") == []
    assert [one.value for one in findings(county(rows[0], msag("MAIN ST", 150, 299, **OTHER_ESN)), "msag.overlap")] == [
        "150–198 even"
    ]


def test_sides_that_are_not_meant_for_the_msag():
    row = msag("MAIN ST", 100, 199, **TOWN)
    assert not differences(block(100), block(200, in_msag="N"), block(300, validation="N"), row)
    points = point(311, "Main St"), point(321, "Main St")
    assert differences(block(100), block(300, validation="N"), *points, row) == [("msag.not-in-msag", "311–321 odd")]


def test_against_primary_points():
    assert differences(
        point(101, "Main St", **TOWN),
        point(103, "Main St", **OTHER_ESN),
        point(301, "Main St", **TOWN),
        point(305, "Main St", unit="2", **TOWN),
        point(105, "Main St", **OTHER_TOWN),
        msag("MAIN ST", 100, 199, **TOWN),
        msag("MAIN ST", 500, 599, **TOWN),
        settings=FROM_POINTS,
    ) == [
        ("msag.not-in-msag", "105"),
        ("msag.not-in-msag", "301"),
        ("msag.not-in-roads", "500–599"),
        ("msag.zone", "103"),
    ]


@pytest.mark.parametrize(("strays", "mark", "fires"), [(1, 98.0, False), (2, 98.0, True), (1, 99.0, True)])
def test_match_rate(strays, mark, fires):
    rows = [msag("MAIN ST", 100 + 2 * n, 101 + 2 * n, **TOWN) for n in range(49)]
    rows += [msag(f"RURAL ROUTE {n}", 1, 9, **TOWN) for n in range(strays)]
    data = county(block(100, last=97), *rows, settings={"match_rate_percent": mark})
    assert len(findings(data, "msag.match-rate")) == fires


def test_skips_say_why():
    outcomes = run_rules(county(block(100)), select_rules("msag,ali")).outcomes
    assert {outcome.skipped for outcome in outcomes.values()} == {"no MSAG given", "no ALI given"}
    assert (
        run_rules(county(msag("A ST", 1, 2)), select_rules("msag.zone")).outcomes["msag.zone"].skipped
        == "no roads layer"
    )


def test_runs_are_described_as_a_person_would():
    assert described([(101, 149), (100, 198), (151, 199), (301, 399), (512, 512)]) == "100–199, 301–399 odd, 512"


def built_rows(data, source):
    table = build_msag(data, Role(source))
    return list(zip(*(column.tolist() for column in table.columns.values())))


def test_built_from_roads():
    name = "North Main Street"
    data = county(block(100, name=name, last=31), block(200, name=name), block(300, name=name, esn_left="008"))
    assert [row[:3] + row[5:] for row in built_rows(data, "roads")] == [
        ("N", "MAIN", "ST", 100, 398, "E", "ASHWICK", "007"),
        ("N", "MAIN", "ST", 101, 299, "O", "ASHWICK", "007"),
        ("N", "MAIN", "ST", 301, 399, "O", "ASHWICK", "008"),
    ]


def test_built_from_primary_points_only():
    points = [point(number, "Oak Lane", **TOWN) for number in (11, 15, 901)]
    data = county(*points, point(17, "Oak Lane", unit="B", **TOWN), point(19, "Oak Lane", in_msag="N", **TOWN))
    assert [row[5:8] for row in built_rows(data, "addresses")] == [(11, 15, "O"), (901, 901, "O")]


def random_map(rng):
    names = ["Main Street", "Old North Church Road", "Avenue of the Americas", "E Street", "State Route 9 Bypass"]
    features = []
    for _ in range(25):
        low, zone = rng.randrange(1, 900), rng.choice([TOWN, TOWN, OTHER_ESN, OTHER_TOWN])
        ends = [(start, start + rng.randrange(150)) for start in (low, low + 1)]
        features += [
            road(rng.choice(names), left=ends[0], right=ends[1], **zone),
            point(low, rng.choice(names), **zone),
        ]
    return features


@pytest.mark.parametrize("source", ["roads", "addresses"])
@pytest.mark.parametrize("seed", range(10))
def test_built_msag_matches_its_own_source_fully(seed, source):
    features = random_map(random.Random(seed))
    rows = [
        msag(" ".join(filter(None, row[:4])), *row[5:8], community=row[8], esn=row[9])
        for row in built_rows(county(*features), source)
    ]
    comparison = compare_msag(county(*features, *rows, settings={"msag_source": source}))
    assert (comparison.row_tally.rate, comparison.target_tally.rate) == (100, 100)
    assert len(comparison.other_zone) == 0


@pytest.mark.parametrize("seed", range(15))
def test_sub_ranges_equal_a_count_of_every_number(seed):
    rng = random.Random(seed)
    sides, rows = ([(low, low + rng.randrange(40)) for low in rng.sample(range(1, 200), 6)] for _ in range(2))
    data = county(
        *(road("Main St", left=ends, **TOWN) for ends in sides),
        *(msag("MAIN ST", *ends, **TOWN) for ends in rows),
        settings={"msag_block_size": 1},
    )
    on_roads, in_msag = (
        {number for low, high in ranges for number in range(low, high + 1, 1 if (low ^ high) & 1 else 2)}
        for ranges in (sides, rows)
    )
    comparison = compare_msag(data)
    only_on_map, only_in_msag = (
        {number for low, high in zip(runs.low, runs.high) for number in range(low, high + 1, 2)}
        for runs in (comparison.only_on_map, comparison.only_in_msag)
    )
    assert (only_on_map, only_in_msag) == (on_roads - in_msag, in_msag - on_roads)

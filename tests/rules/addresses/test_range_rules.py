import pytest

from ng911_qa.model.vocabulary import Severity
from ng911_qa.rules.catalog import select_rules
from ng911_qa.rules.engine import run_rules
from support.sketch import county, feature, findings, point, road, subjects
from support.value_fixes import values_of


def test_wyomings_three_overlaps():
    def side(street, ends, parity):
        return road(street, right=ends, parity_right=parity, community="ANYTOWN")

    data = county(
        *(side("E 1st St", ends, "E") for ends in ((100, 198), (150, 172))),
        side("Rain Rd", (500, 598), "E"),
        side("Rain Rd", (501, 599), "B"),
        *(side("Rain Rd", ends, "E") for ends in ((100, 150), (150, 198))),
        profile="wyoming",
    )
    shared = sorted(one.message.split("both hold ")[1] for one in findings(data, "range.overlap"))
    assert shared == [
        "150.",
        "the even numbers 150–172.",
        "the even numbers 502–598. 501–599 holds both odd and even numbers.",
    ]


def test_wyomings_border_road_is_judged_only_on_its_own_side():
    data = county(
        road("Line Rd", (0, 0), (200, 0), left=(101, 199), right=(198, 0), authoritative_right="N", parity="O"),
        road("Line Rd", (200, 0), (400, 0), left=(201, 299), right=(151, 299), authoritative_right="N", parity="O"),
        point(150, "Line Rd", (100, -15)),
        profile="wyoming",
    )
    assert findings(data, "range,address") == []


@pytest.mark.parametrize(
    ("first", "second", "count"),
    [
        ({"community": "A"}, {"community": "B"}, 0),
        ({"community": "A"}, {"community": " a "}, 1),
        ({"community": "A"}, {}, 1),
        ({"community": "A", "postal_code": "1111"}, {"postal_code": "2222"}, 0),
        ({"community": "A", "postal_code": "1111"}, {"community": "A", "postal_code": "2222"}, 1),
        ({"community": "A", "county": "X"}, {"community": "A", "county": "Y"}, 0),
        ({"number_prefix": "W10N"}, {"number_prefix": "W11N"}, 0),
        ({"esn": "1"}, {"esn": "2"}, 1),
    ],
)
def test_one_range_twice_overlaps_only_in_one_zone_and_prefix(first, second, count):
    data = county(road("Main St", left=(1, 99), **first), road("MAIN STREET", left=(1, 99), **second))
    assert len(findings(data, "range.overlap")) == count


def test_overlap_counts_the_shared_points_and_first_trims_the_side_that_they_are_not_by():
    data = county(
        road("Oak St", (0, 0), (200, 0), left=(101, 209)),
        road("Oak St", (200, 0), (400, 0), left=(201, 299)),
        *(point(number, "Oak St", (x, 15)) for number, x in ((151, 90), (203, 180), (207, 190), (251, 300))),
    )
    (found,) = findings(data, "range.overlap")
    assert found.addresses == 2
    assert values_of(found.fix) == {"FromAddr_L": 211, "ToAddr_L": 299}
    assert findings(data, "address") == []


def test_a_fix_keeps_the_prefix_of_a_range_stored_as_text():
    data = county(road("Oak St", left=("W10N101", "W10N201")), road("Oak St", left=("W10N201", "W10N299")))
    fixes = findings(data, "range.overlap")[0].fixes
    assert {"FromAddr_L": "W10N101", "ToAddr_L": "W10N199"} in map(values_of, fixes)


def test_overlap_with_a_side_that_is_not_for_the_msag_is_a_notice():
    data = county(road("Oak St", left=(1, 99)), road("Oak St", left=(1, 49), in_msag="N"), profile="wyoming")
    assert [one.severity for one in findings(data, "range.overlap")] == [Severity.NOTICE]


@pytest.mark.parametrize(
    ("ends", "flag", "right"),
    [((1, 99), "E", "O"), ((2, 98), "odd", "E"), ((0, 0), "B", "Z"), ((None, None), "O", "Z"), ((1, 98), "Z", "B")],
)
def test_a_wrong_parity_flag_has_a_safe_fix(ends, flag, right):
    (found,) = findings(county(road("Oak St", left=ends, parity_left=flag)), "range.parity")
    assert (values_of(found.fix), found.fix.safe) == ({"Parity_L": right}, True)


def test_ends_of_mixed_parity_need_review():
    (found,) = findings(county(road("Oak St", left=(101, 198), parity_left="O")), "range.parity")
    assert [(values_of(fix), fix.safe) for fix in found.fixes] == [
        ({"FromAddr_L": 101, "ToAddr_L": 199}, False),
        ({"Parity_L": "B"}, False),
    ]


@pytest.mark.parametrize(
    ("ends", "flag"),
    [((1, 99), "B"), ((1, 99), "o"), ((0, 0), "Z"), ((1, 99), None), ((0, 99), "E"), (("x", "y"), "O")],
)
def test_parity_look_alikes(ends, flag):
    assert (
        findings(county(road("Oak St", left=ends, parity_left=flag), road("Elm St", left=(1, 9))), "range.parity") == []
    )


@pytest.mark.parametrize(
    ("name", "ends", "count"),
    [
        *(("Oak St", ends, 1) for ends in ((0, 98), (98, 0), (None, 98), (" ", "98"), (-2, 98), (-1, -1))),
        *(("Oak St", ends, 0) for ends in ((0, 0), (None, None), (None, 0), (2, 2), ("two", "98"))),
        (None, (2, 98), 1),
        (None, (0, 0), 0),
    ],
)
def test_incomplete_range(name, ends, count):
    assert [one.rule for one in findings(county(road(name, left=ends)), "range")] == ["range.incomplete"] * count


def test_the_points_of_an_incomplete_range_are_counted_in_its_one_finding():
    houses = (point(number, "Oak St", (2 * number, -15)) for number in (10, 20, 30, 40))
    (found,) = findings(county(road("Oak St", (0, 0), (200, 0), right=(0, 98)), *houses), "range,address")
    assert (found.rule, found.addresses) == ("range.incomplete", 4)
    assert values_of(found.fix) == {"FromAddr_R": 2, "ToAddr_R": 98}


@pytest.mark.parametrize(("profile", "severity"), [("local", Severity.NOTICE), ("nena-2", Severity.ERROR)])
def test_minus_one_as_a_habit_is_reported_once_until_it_is_accepted(profile, severity):
    roads = [road(f"Road {letter}", left=(1, 99), right=(-1, -1)) for letter in "ABCD"]
    (found,) = findings(county(*roads, profile=profile), "range")
    assert (found.feature, found.severity) == (None, severity)
    assert [len(fix.edits) for fix in found.fixes] == ([] if profile == "local" else [4])
    assert findings(county(*roads, profile=profile, settings={"no_address_marker": ("-1",)}), "range") == []


def test_a_descending_road_is_flipped_unless_its_points_rise():
    line = road("Oak St", (0, 0), (200, 0), left=(99, 1))
    (found,) = findings(county(line), "range")
    assert values_of(found.fix) == {"FromAddr_L": 0, "ToAddr_L": 0, "FromAddr_R": 1, "ToAddr_R": 99}
    (found,) = findings(county(line, *(point(n, "Oak St", (2 * n, 15)) for n in (11, 51, 91))), "range,address")
    assert (found.rule, values_of(found.fix)) == ("range.descending", {"FromAddr_L": 1, "ToAddr_L": 99})


def test_descending_as_a_habit_is_one_finding_but_sides_that_disagree_keep_theirs():
    roads = [road(f"Road {n}", left=(99, 1)) for n in range(30)] + [road("Oak St", left=(99, 1), right=(2, 98))]
    assert subjects(county(*roads), "range.descending") == ["", "roads-31"]
    assert len(findings(county(*roads, settings={"descending_habit_percent": 100}), "range.descending")) == 31


def test_ramps_by_class_or_by_post_modifier():
    data = county(
        road("Exit 1", right=(2, 98), road_class="Ramp", parity_right="E"),
        road("Exit 2", right=(2, 98), post_modifier="RAMP"),
        road("Exit 3", road_class="Ramp"),
        road("Boat Ramp", right=(2, 98), road_class="Local"),
    )
    assert subjects(data, "range.on-ramp") == ["roads-1", "roads-2"]


def test_arizonas_hundred_numbers_a_tenth_of_a_mile_pass_and_an_extra_digit_does_not():
    block = [(0, 0), (160.9344, 0)]
    assert findings(county(road("Oak St", *block, left=(101, 199), right=(100, 198))), "range") == []
    (found,) = findings(county(road("Oak St", *block, left=(101, 1999), right=(100, 198))), "range")
    assert (found.rule, found.severity) == ("range.density", Severity.WARNING)
    assert "18,990 addresses a mile" in found.message
    assert values_of(found.fix) == {"FromAddr_L": 101, "ToAddr_L": 199}


@pytest.mark.parametrize(("count", "notices"), [(1, 1), (10, 0)])
def test_hundred_blocks_on_short_segments_are_no_fault_where_ranges_are_potential(count, notices):
    roads = [road(f"Road {row}", (0, 50 * row), (40, 50 * row), left=(1, 99), right=(2, 98)) for row in range(count)]
    found = findings(county(*roads), "range")
    assert [(one.rule, one.severity, one.fixes) for one in found] == [("range.density", Severity.NOTICE, ())] * notices


@pytest.mark.parametrize(("right", "count"), [((100, 106), 1), ((100, 198), 0), ((100, 100), 0), ((0, 0), 0)])
def test_lopsided_sides(right, count):
    assert len(findings(county(road("Oak St", left=(101, 299), right=right)), "range.density-sides")) == count


def test_a_segment_far_denser_than_its_street():
    usual = [road("Oak St", left=(n + 1, n + 9), right=(n + 2, n + 10)) for n in (0, 10, 20, 30)]
    data = county(*usual, road("Oak St", left=(41, 241), right=(42, 242)))
    assert subjects(data, "range") == ["roads-5"]


def test_rules_that_compare_streets_skip_a_layer_without_names():
    data = county(feature("roads", "LINESTRING (0 0, 200 0)", from_number_left=1, to_number_left=99), profile="local")
    outcomes = run_rules(data, select_rules("range")).outcomes
    assert "no street name field" in outcomes["range.overlap"].skipped
    assert not any(outcome.findings or outcome.crashed for outcome in outcomes.values())


def test_a_range_copied_to_very_many_segments_is_one_finding():
    pieces = [road("Oak St", (20 * n, 0), (20 * n + 20, 0), left=(1, 99), id=f"r{299 - n:03}") for n in range(300)]
    data = county(*pieces, road("Oak St", left=(91, 199)), point(11, "Oak St", (0, 9)), point(95, "Oak St", (9, 9)))
    found = findings(data, "range.overlap,address.ambiguous")
    assert sorted((one.feature.feature_id, one.addresses, len(one.related)) for one in found) == [
        ("r000", 1, 1),
        ("r000", 2, 20),
    ]

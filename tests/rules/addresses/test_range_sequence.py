import pytest

from support.sketch import box, county, findings, point, road, sketch_xy, subjects
from support.value_fixes import values_of


def block(n, reverse=False, odd_left=True, first=None, **values):
    """The nth block of a street that runs east."""
    first = 100 * n if first is None else first
    line, ranges = [(200 * n, 0), (200 * n + 200, 0)], [(first + 1, first + 99), (first, first + 98)]
    left, right = ranges if odd_left else ranges[::-1]
    return road("Oak St", *(line[::-1] if reverse else line), left=left, right=right, **values)


def houses(n, north_is_odd=True, westward=False):
    for number in (100 * n + offset for offset in (10, 11, 50, 51, 90, 91)):
        x = 200 * n + 2 * (100 - number % 100 if westward else number % 100)
        yield point(number, "Oak St", (x, 15 if number % 2 == north_is_odd else -15))


def found(*features):
    return [(one.rule, one.feature.feature_id) for one in findings(county(*features), "range,address")]


def test_a_sound_street():
    assert found(block(1), block(2), block(3), *houses(1), *houses(2)) == []


@pytest.mark.parametrize("with_points", [False, True])
@pytest.mark.parametrize(("odd_left", "changes"), [(True, set()), (False, {"FromAddr_L", "ToAddr_L"})])
def test_a_block_drawn_backward_is_one_finding_whose_fix_puts_odd_on_the_north(with_points, odd_left, changes):
    data = county(block(1), block(2, True, odd_left), block(3), *(houses(2) if with_points else ()))
    (one,) = findings(data, "range,address")
    assert (one.rule, one.feature.feature_id) == ("range.direction", "roads-2")
    assert {name for name in values_of(one.fix) if name.endswith("_L")} == changes


def test_a_lone_road_against_its_points():
    assert found(block(1), *houses(1, westward=True)) == [("range.direction", "roads-1")]


def test_points_overrule_the_neighbors():
    assert found(block(1), block(2, True, False), block(3), *houses(2, westward=True)) == []


def test_numbers_that_restart_in_the_next_town_or_far_on_do_not_run_backward():
    assert found(block(1, community="A"), block(2, True, community="B")) == []
    assert found(block(1), block(2, True, False, first=9000)) == [("range.gap", "roads-1")]


def test_a_loop_of_two_segments_and_a_divided_road():
    loop = [
        road("Elm Cir", (0, 0), (100, 100), (200, 0), left=(1, 49), right=(2, 48)),
        road("Elm Cir", (200, 0), (100, -100), (0, 0), left=(51, 99), right=(50, 98)),
    ]
    assert found(*loop) == []
    divided = [
        road("Oak St", (400, 0), (420, 10), (600, 10), left=(201, 299)),
        road("Oak St", (400, 0), (420, -10), (600, -10), right=(200, 298)),
    ]
    assert found(block(1), *divided, point(251, "Oak St", (500, 25)), point(250, "Oak St", (500, -25))) == []


def test_a_stretch_with_swapped_sides_is_one_finding_and_one_fix():
    data = county(*(block(n, odd_left=n not in (3, 4)) for n in range(1, 8)))
    (one,) = findings(data, "range")
    assert (one.rule, one.feature.feature_id) == ("range.parity-flip", "roads-3")
    assert [edit.values["FromAddr_L"] for edit in one.fix.edits] == [301, 401]


def test_points_bear_out_a_change_of_sides_or_say_which_stretch_is_wrong():
    street = [block(1), block(2), block(3, odd_left=False)]
    assert found(*street, *houses(3, north_is_odd=False)) == []
    data = county(*street, *houses(1, north_is_odd=False))
    assert subjects(data, "range.parity-flip") == ["roads-2"]


@pytest.mark.parametrize("with_points", [False, True])
def test_tennessees_jones_road(with_points):
    city = {"esn": "001", "municipality": "CITY1"}
    roads = [
        road("Jones Rd", (0, 0), (200, 0), left=(11, 49), right=(10, 48), **city),
        road(
            "Jones Rd",
            (200, 0),
            (230, 0),
            left=(50, 50),
            right=(51, 51),
            **city,
            esn_right="002",
            municipality_right="COUNTY1",
        ),
        road("Jones Rd", (230, 0), (400, 0), left=(53, 79), right=(52, 78), **city),
    ]
    points = [
        point(51, "Jones Rd", (215, -20), esn="002", municipality="COUNTY1"),
        point(50, "Jones Rd", (215, 20), **city),
    ]
    assert findings(county(*roads, *points * with_points, profile="tennessee"), "range,address") == []


def test_tennessees_bridge_and_stacked_names():
    data = county(
        block(1, esn="001", segment_id="S1"),
        road("Hwy 9", (200, 0), (400, 0), left=(101, 199), right=(100, 198), esn="001", segment_id="S1"),
        road("Oak St", (400, 0), (450, 0)),
        road("Oak St", (450, 0), (650, 0), left=(201, 299), right=(200, 298), esn="001"),
        point(151, "Oak St", (300, 15), road_link="S1", road_side="L"),
        point(150, "Hwy 9", (300, -15), road_link="S1", road_side="R"),
        box("psap", 0, -100, 700, 100),
        profile="tennessee",
    )
    assert findings(data, "range,address") == []


def test_a_skipped_hundred_block_is_placed_at_the_node():
    (one,) = findings(county(block(1), block(2, first=300)), "range")
    assert "no segment holds 200–299" in one.message
    assert sketch_xy(one.lonlat) == pytest.approx((400, 0), abs=0.01)


def test_gap_look_alikes():
    actual = road("Oak St", (200, 0), (400, 0), left=(101, 121), right=(100, 120))
    assert found(actual, block(2)) == []
    assert found(block(1), block(2, first=300), block(9, first=200)) == []
    assert found(block(1), block(3)) == []


def test_a_line_repeated_for_a_further_range_does_not_follow_itself():
    assert found(block(1), block(1, first=300)) == []

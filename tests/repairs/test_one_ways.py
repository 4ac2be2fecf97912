"""A flip keeps the traffic's direction on the ground, or is not made."""

import pytest

from ng911_qa.layers.editing.changes import changes_of
from ng911_qa.repairs.road_edits import can_flip, flip_road
from ng911_qa.standards.profiles import parse_profile
from support.applied_fixes import applied, stored
from support.sketch import county, road

ALONG, AGAINST = "One Way (Digitizing direction)", "One way (Against digitizing direction)"
FORWARD, REVERSE = "ONE-WAY FORWARD (IN DIRECTION OF ARC)", "ONE-WAY REVERSE (OPPOSITE DIRECTION OF ARC)"


def streets(field, ways, profile="nena-2"):
    return county(*(road("Oak St", **{field: way}) for way in ways), profile=profile)


@pytest.mark.parametrize(
    ("field", "ways", "expected"),
    [
        ("OneWay", ["tf"], "ft"),
        ("OneWay", ["B"], "B"),
        ("OneWay", ["T"], "F"),
        ("OneWay", [None], None),
        ("OneWay", ["1", "-1"], "-1"),
        ("OneWay", ["-1", "Y", "N"], "Y"),
        ("OneWay", ["N", "Y"], "N"),
        ("Direction", [1, 0, -1], -1),
        ("Direction", ["NB", "SB"], "NB"),
        ("FlowDirect", ["FromTo", "Two-Way"], "ToFrom"),
        ("Code7", ["To-From", "Both"], "From-To"),
        ("Directionality", [ALONG, AGAINST, "Two way"], AGAINST),
        ("Traffic_Fl", [REVERSE, FORWARD, "NO RESTRICTION"], FORWARD),
        ("Units", ["FT", "M"], "FT"),
    ],
)
def test_the_value_turns_in_the_layers_own_words(field, ways, expected):
    data = streets(field, ways)
    assert can_flip(data, 0)
    assert stored(applied(data, flip_road(data, 0)), field)[0] == (expected,)


@pytest.mark.parametrize(
    ("field", "ways"),
    [
        ("OneWay", ["Y", "N"]),
        ("OneWay", ["1", "0"]),
        ("OneWay", ["T", "F"]),
        ("TravelDir", [2, 1, 0]),
        ("Directionality", [ALONG, "Two way"]),
        ("Remark", ["One way", "Gravel"]),
    ],
)
def test_a_value_that_is_not_understood_bars_the_flip(field, ways):
    data = streets(field, ways)
    changes = changes_of(data, [flip_road(data, 0)])
    assert not can_flip(data, 0)
    assert not changes.made
    assert f"{field} is “{ways[0]}”" in changes.refused[0][1]


def test_a_profile_can_give_the_words():
    profile = parse_profile("extends: nena-2\nconventions: {one_way_words: {forward: '1', backward: '2', both: '3'}}")
    data = streets("OneWay", ["1", "3"], profile)
    assert stored(applied(data, flip_road(data, 0), flip_road(data, 1)), "OneWay") == [("2",), ("3",)]

"""What repeats an edited value follows it."""

import pytest

from ng911_qa.model.fix import Fix
from ng911_qa.model.vocabulary import Meaning, Role, Side
from ng911_qa.repairs.road_edits import split_road
from support.applied_fixes import applied, stored
from support.sketch import county, findings, point, road

LINE = (0, 0), (100, 0)


def with_values(data, role, side=None, **values):
    layer = data[role]
    by_field = {layer.field_name(Meaning(meaning), side): value for meaning, value in values.items()}
    return applied(data, Fix("", (layer.set_values(0, by_field),)))


def values_of(layer, *meanings):
    return list(zip(*(layer.column(Meaning(meaning)).tolist() for meaning in meanings)))


def halved(data):
    return applied(data, split_road(data, 0, [data[Role.ROADS].placed.geometry[0].centroid.coords[0]]))


@pytest.mark.parametrize(
    ("before", "values", "after"),
    [
        ("5 OKA ST UNIT 5, TOWN", {"street_name": "Oak"}, "5 OAK ST UNIT 5, TOWN"),
        ("5 Oka St Unit 5", {"number": 7}, "7 Oka St Unit 5"),
        ("5 Oka St", {"pre_directional": "North"}, "5 North Oka St"),
        ("5 Oka Street", {"post_type": "St"}, "5 Oka Street"),
        ("Town Hall", {"street_name": "Oak"}, "Town Hall"),
    ],
)
def test_a_joined_field_changes_only_in_the_words_that_changed(before, values, after):
    data = with_values(county(point(5, "Oka St", full_address=before)), Role.ADDRESSES, **values)
    assert values_of(data[Role.ADDRESSES], "full_address") == [(after,)]


@pytest.mark.parametrize(("legacy", "expected"), [("OKA", "OAK"), ("DEPOT", "DEPOT")])
def test_a_legacy_name_follows_only_if_it_repeated_the_name(legacy, expected):
    names = {"legacy_street_name": legacy, "legacy_type": "ST", "legacy_full_street_name": f"{legacy} ST"}
    data = with_values(county(road("Oka St", **names)), Role.ROADS, street_name="Oak")
    assert values_of(data[Role.ROADS], *names) == [(expected, "ST", f"{expected} ST")]


def test_the_summaries_of_ranges_follow_a_split():
    summaries = {"lowest_number": 101, "highest_number": 300, "block": 1}
    data = halved(county(road("Oak St", *LINE, left=(101, 299), right=(102, 300), **summaries)))
    assert values_of(data[Role.ROADS], *summaries) == [(101, 200, 1), (201, 300, 2)]
    assert findings(data, "range.summary") == []


def test_points_link_to_the_piece_that_holds_them_unless_their_link_was_wrong():
    houses = [
        point(number, "Oak St", (number, 9), road_link=link)
        for number, link in ((11, "roads-1"), (91, "roads-1"), (93, "other"))
    ]
    data = halved(county(road("Oak St", *LINE, left=(1, 99)), *houses))
    assert values_of(data[Role.ADDRESSES], "road_link") == [
        ("roads-1",),
        (data[Role.ROADS].ref(1).feature_id,),
        ("other",),
    ]


def test_a_point_that_had_no_road_links_to_the_range_that_grows_to_hold_it():
    house = point(91, "Oak St", (91, 9), road_link="NO_MATCH", road_side="N")
    data = with_values(county(road("Oak St", *LINE, left=(1, 49)), house), Role.ROADS, Side.LEFT, to_number=99)
    assert values_of(data[Role.ADDRESSES], "road_link", "road_side") == [("roads-1", "L")]


def test_a_new_piece_gets_the_next_serial_number_and_shares_other_numbers():
    others = [road("Elm St", OBJECTID=number, StreetID=7) for number in range(2, 30)]
    data = halved(county(road("Oak St", *LINE, OBJECTID=1, StreetID=5), *others))
    assert stored(data, "OBJECTID", "StreetID")[::29] == [(1, 5), (30, 5)]

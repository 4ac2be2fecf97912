"""A zone's new value reaches its own area, and far places only through a name that they share."""

import pytest
import shapely

from ng911_qa.rules.live.cut import Cut
from ng911_qa.rules.live.local_streets import local_streets
from support.live_edits import changed, deleted, there_and_back
from support.sketch import box, county, point, road

FAR = 20_000
BORDER = {"municipality_left": "Ashwick", "municipality_right": "Brill"}


def renamed(data, key, fid, meaning, value):
    return changed(data, key, fid, {data.layer(key).field_name(meaning): value})


def test_a_new_esn_puts_the_points_and_roads_of_its_zone_at_fault():
    zones = box("esz", -999, -999, 999, 999, esn="001"), box("esz", FAR, -999, FAR + 999, 999, esn="002")
    here = point(1, "Oak St", (0, 9), esn="001"), road("Oak St", (0, 0), (99, 0), left=(1, 99), esn="001")
    data = county(*zones, *here, point(1, "Elm St", (FAR + 500, 0), esn="002"))
    rules = "boundary.point-attribute,boundary.road-attribute"
    before, after = there_and_back(data, rules, renamed(data, "esz", 1, "esn", "003"))
    assert (before, sorted(one.rule for one in after)) == ([], rules.split(","))


def test_a_far_polygon_of_the_same_zone_decides_how_a_message_spells_it():
    towns = [box("municipality", x, 0, x + 999, 999, municipality="Ashwick") for x in (0, FAR)]
    elsewhere = box("municipality", -FAR, 0, 999 - FAR, 999, municipality="Brill")
    data = county(*towns, elsewhere, point(1, "Oak St", (500, 500), municipality="Brill"))
    edits = renamed(data, "municipality", 2, "municipality", "ASHWICK")
    (before,), (after,) = there_and_back(data, "boundary.point-attribute", edits)
    assert ("“Ashwick”" in before.message, "“ASHWICK”" in after.message) == (True, True)


def test_a_newly_named_town_puts_a_far_point_in_open_country_at_fault():
    towns = [box("municipality", x, 0, x + 999, 999, municipality=name) for x, name in ((0, "Ashwick"), (FAR, "Brill"))]
    points = point(1, "Oak St", (500, 500), municipality="Ashwick"), point(1, "Elm St", (-FAR, 0), municipality="Corby")
    data = county(*towns, *points)
    edits = renamed(data, "municipality", 2, "municipality", "Corby")
    before, after = there_and_back(data, "boundary.point-attribute", edits)
    assert (len(before), len(after)) == (0, 1)


def fire_districts():
    spans = (-999, 0, "Ashwick Fire"), (0, 999, "Brill Fire"), (FAR, FAR + 999, "Brill Fire")
    return [box("fire", west, -999, east, 999, display_name=name) for west, east, name in spans]


def test_a_far_polygon_of_the_same_agency_decides_how_a_crossing_names_it():
    data = county(*fire_districts(), road("Oak St", (-300, 0), (300, 0), left=(1, 99)))
    edits = renamed(data, "fire", 3, "display_name", "brill fire")
    (before,), (after,) = there_and_back(data, "network.boundary-unsplit", edits)
    assert ("Brill Fire" in before.message, "brill fire" in after.message) == (True, True)


def test_a_far_polygon_of_the_same_agency_decides_how_a_misroute_names_it():
    street = road("Oak St", (-300, 0), (300, 0), left=(1, 99)), point(1, "Oak St", (290, 10))
    data = county(*fire_districts(), *street)
    edits = renamed(data, "fire", 3, "display_name", "brill fire")
    (before,), (after,) = there_and_back(data, "address.misroute", edits)
    assert ("Brill Fire" in before.message, "brill fire" in after.message) == (True, True)


def test_a_zone_that_names_its_responders_routes_calls():
    zones = [box("esz", x, -999, x + 999, 999, esn=f"{n}00", fire_name="Ashwick") for n, x in ((1, -999), (2, 0))]
    street = road("Oak St", (-300, 0), (300, 0), left=(1, 99)), point(1, "Oak St", (290, 10))
    data = county(*zones, *street, profile="arizona")
    before, after = there_and_back(data, "address.misroute", renamed(data, "esz", 2, "fire_name", "Brill"))
    assert (len(before), len(after)) == (0, 1)


def test_without_its_provisioning_polygon_a_far_point_is_judged():
    zones = box("esz", 0, 0, 999, 999, esn="001"), box("esz", FAR, 0, FAR + 999, 999, esn="002")
    data = county(*zones, box("provisioning", 0, 0, 999, 999), point(1, "Oak St", (FAR + 500, 500), esn="001"))
    for edits in (deleted(data, "provisioning", 1), changed(data, "provisioning", 1, shape=shapely.Polygon())):
        before, after = there_and_back(data, "boundary.point-attribute", edits)
        assert (len(before), len(after)) == (0, 1)


def oak_streets(far_town):
    """Two streets of one name, each with a point that no fire district holds."""
    towns = (0, "Ashwick", 1), (FAR, far_town, 3)
    points = [point(number, "Oak St", (x, 2000), municipality=town) for x, town, number in towns]
    return county(*fire_districts(), *points)


@pytest.mark.parametrize(
    ("far_town", "counts"), [("Brill", ([1, 1], [1])), ("Ashwick", ([2], [1])), (None, ([2], [1]))]
)
def test_a_misroute_takes_in_a_far_point_only_in_its_own_zone(far_town, counts):
    data = oak_streets(far_town)
    edits = changed(data, "fire", 1, shape=shapely.box(-999, -999, 0, 2999))
    assert (
        tuple([one.addresses for one in found] for found in there_and_back(data, "address.misroute", edits)) == counts
    )


def test_a_far_point_on_either_side_counts_for_a_border_road():
    zones = box("esz", -999, -999, 999, 999, esn="001"), box("esz", FAR, -999, FAR + 999, 999, esn="002")
    border = road("Oak St", (0, 0), (99, 0), left=(1, 99), right=(2, 98), esn="001", **BORDER)
    far = [point(n, "Oak St", (FAR + 500, 0), municipality=town) for n, town in ((1, "Ashwick"), (2, "Brill"))]
    namesake = point(3, "Oak St", (FAR + 500, 50), municipality="Corby")
    data = county(*zones, border, *far, namesake)
    _, (after,) = there_and_back(data, "boundary.road-attribute", renamed(data, "esz", 1, "esn", "003"))
    assert after.addresses == 2


def test_local_streets_leave_out_another_towns():
    roads = [
        road("Oak St", (0, 0), (99, 0), **BORDER),
        road("Oak St", (FAR, 0), (FAR + 99, 0), municipality="Corby"),
    ]
    places = ("Oak St", "Ashwick"), ("Oak St", "Brill"), ("Oak St", "Corby"), ("Elm St", "Ashwick")
    data = county(*roads, *(point(1, street, (0, 9), municipality=town) for street, town in places))
    found = local_streets(Cut.with_fids(data, {"addresses": [1]}))
    assert {layer.key: rows.tolist() for layer, rows in found.rows} == {"roads": [0], "addresses": [0, 1]}

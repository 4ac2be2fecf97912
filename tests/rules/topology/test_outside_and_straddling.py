import pytest
import shapely

from ng911_qa.model.vocabulary import Role
from support.boundaries import AREA, fixed
from support.sketch import box, county, feature, findings, point, road, sketch_xy, subjects

OUTSIDE, STRADDLES = "boundary.outside", "boundary.zone-straddles"


def test_points_outside():
    points = [point(1, "Oak St", (x, 500)) for x in (999, 1000, 1000.5, 1040)]
    [finding] = findings(county(AREA, *points), OUTSIDE)
    assert (finding.message, finding.addresses) == ("1 Oak Street is 40 m outside the provisioning boundary.", 1)


def test_road_is_marked_where_it_is_farthest_out():
    [finding] = findings(county(AREA, road("Main St", (900, 500), (1200, 500))), OUTSIDE)
    assert finding.message == "Main Street runs 200 m outside the provisioning boundary."
    assert sketch_xy(finding.lonlat) == pytest.approx((1200, 500), abs=0.01)


def test_border_roads_are_not_outside():
    on_edge, weaving = road("A St", (1000, 0), (1000, 1000)), road("B St", (-4, 0), (3, 500), (-6, 1000))
    theirs = road("C St", (1100, 0), (1500, 0), authoritative="N")
    assert findings(county(AREA, on_edge, weaving, theirs), OUTSIDE) == []


@pytest.mark.parametrize("ends", [((100, 900), (900, 900)), ((200, 900), (400, 900))])
def test_road_across_a_bay(ends):
    bay = feature("provisioning", AREA.geometry - shapely.box(200, 500, 400, 1100))
    assert subjects(county(bay, road("Main St", *ends)), OUTSIDE) == ["roads-1"]


def test_polygon_outside_is_cut_back_by_its_fix():
    data = county(AREA, box("fire", 0, 0, 500, 1000), box("fire", 500, 0, 1100, 1000, display_name="East"))
    [finding] = findings(data, "boundary")
    assert finding.message == "100,000 m² of East in FirePolygon is outside the provisioning boundary."
    assert findings(fixed(data, finding.fix), "boundary") == []


def test_state_and_postal_areas_may_reach_beyond():
    wide = [box(role, -9000, -9000, 9000, 9000) for role in ("state", "county", "postal", "municipality")]
    assert findings(county(AREA, *wide), "boundary") == []


def test_statewide_layer_is_one_finding():
    grid = [box("psap", x, y, x + 1000, y + 1000) for x in range(0, 6000, 1000) for y in range(0, 6000, 1000)]
    [finding] = findings(county(AREA, *grid), "boundary")
    assert "35 km² outside the provisioning boundary, with 35 polygons" in finding.message


def test_layer_that_is_wholly_elsewhere_is_one_finding():
    data = county(AREA, *(point(number, "Oak St", (50_000 + number, 0)) for number in range(30)))
    [finding] = findings(data, OUTSIDE)
    assert (finding.feature, finding.role) == (None, Role.ADDRESSES)


def responders(role, west_to, east_from, east="B"):
    return box(role, 0, 0, west_to, 1000, display_name="A"), box(role, east_from, 0, 1000, 1000, display_name=east)


ZONES = box("esz", 0, 0, 500, 1000, esn="001"), box("esz", 500, 0, 1000, 1000, esn="002")


def test_zone_with_two_fire_departments():
    data = county(*ZONES, *responders("fire", 600, 600), *responders("law", 500, 500), point(1, "Oak St", (550, 9)))
    [finding] = findings(data, STRADDLES)
    assert finding.message == "ESN 002: For fire, most of it has B, but 100,000 m² has A. Address points in it: 1."


@pytest.mark.parametrize("fire", [(500.4, 500.4), (600, 500), (600, 600, "a")])
def test_slivers_overlaps_and_one_agency_do_not_straddle(fire):
    assert findings(county(*ZONES, *responders("fire", *fire)), STRADDLES) == []


def test_zone_whose_parts_have_different_agencies():
    parts = shapely.MultiPolygon([shapely.box(0, 0, 500, 1000), shapely.box(900, 0, 1000, 1000)])
    zones = feature("esz", parts, esn="001"), box("esz", 500, 0, 900, 1000, esn="002")
    fire = [feature("fire", shape, display_name=name) for shape, name in zip([*parts.geoms, zones[1].geometry], "ABB")]
    assert subjects(county(*zones, *fire), STRADDLES) == ["esz-1"]

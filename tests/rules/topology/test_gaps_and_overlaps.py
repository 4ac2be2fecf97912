from dataclasses import replace

import pytest
import shapely

from ng911_qa.model.profile import RulePolicy
from ng911_qa.model.vocabulary import Role, Severity
from ng911_qa.standards.profiles import load_profile
from support.boundaries import AREA, fixed, mixed_crs, related_ids
from support.sketch import SKETCH_CRS, box, county, feature, findings, point, sketch_xy

COVERAGE = "boundary.gap,boundary.overlap,boundary.sliver"
URN = "urn:emergency:service:responder."


def halves(role="fire", west_to=500, east_from=500):
    return box(role, 0, 0, west_to, 1000, display_name="West"), box(role, east_from, 0, 1000, 1000, display_name="East")


def with_roles(code, **roles):
    policy = RulePolicy(by_role={Role(role): severity for role, severity in roles.items()})
    return replace(load_profile("nena-2"), rules={code: policy})


def test_two_squares_that_fill_the_provisioning_boundary():
    assert findings(county(AREA, *halves()), "boundary") == []


def test_gap_that_opens_to_the_outer_edge():
    data = county(AREA, *halves(east_from=520), point(1, "Oak St", (510, 5)), point(3, "Oak St", (490, 5)))
    [gap] = findings(data, COVERAGE)
    assert gap.message == "FirePolygon has a gap of 20,000 m² between East, West. Address points in it: 1."
    assert (gap.rule, gap.addresses, related_ids(gap)) == ("boundary.gap", 1, ["fire-1", "fire-2"])
    assert sketch_xy(gap.lonlat) == pytest.approx((510, 500), abs=0.01)
    assert gap.area.contains(shapely.Point(gap.lonlat))


def test_without_a_provisioning_boundary_only_holes_are_gaps():
    holed = shapely.box(0, 0, 500, 1000) - shapely.box(100, 100, 110, 110)
    [gap] = findings(county(feature("fire", holed, display_name="West"), halves(east_from=520)[1]), COVERAGE)
    assert gap.message == "FirePolygon has a gap of 100 m² in or beside West."


def test_enclave_in_the_provisioning_boundary_is_no_gap():
    ring = AREA.geometry - shapely.box(100, 100, 200, 200)
    assert findings(county(feature("provisioning", ring), feature("fire", ring)), "boundary") == []


def test_overlap():
    [overlap] = findings(county(AREA, *halves(west_to=530), point(1, "Oak St", (510, 5))), COVERAGE)
    assert overlap.message == "In FirePolygon, West and East overlap by 30,000 m². Address points in it: 1."
    assert (overlap.feature.feature_id, related_ids(overlap)) == ("fire-1", ["fire-2"])


def test_every_polygon_of_a_layer_pasted_twice_is_found():
    grid = [box("fire", x, y, x + 100, y + 100) for x in (0, 100, 200) for y in (0, 100, 200)]
    found = findings(county(*grid, *grid), COVERAGE)
    assert len(found) == 9
    assert all("copy" in finding.message and not finding.fixes for finding in found)


def test_slivers_are_one_notice():
    holed = shapely.box(0, 0, 500.05, 1000) - shapely.box(9, 9, 9.5, 9.5) - shapely.box(20, 20, 120, 20.04)
    [sliver] = findings(county(AREA, feature("fire", holed), halves()[1]), COVERAGE)
    assert sliver.message.endswith("(gaps: 2; overlaps: 1).")
    assert sliver.severity is Severity.NOTICE


def test_noise_is_not_even_a_sliver():
    assert findings(county(AREA, *halves(east_from=500.0008), *halves("law", west_to=500.0008)), COVERAGE) == []


@pytest.mark.parametrize("hairline", [0.0005, 0.02])
def test_long_thin_tail_does_not_hide_a_gap(hairline):
    west = shapely.box(0, 0, 500 - hairline, 1000) - shapely.box(495, 100, 501, 105)
    [gap] = findings(county(AREA, feature("fire", west), halves()[1]), "boundary.gap")
    assert gap.area.contains(shapely.Point(gap.lonlat))


@pytest.mark.parametrize("crs", [SKETCH_CRS, "EPSG:4326", "EPSG:3419", "EPSG:3857"])
def test_corner_on_a_neighbors_edge_is_no_fault_in_any_crs(crs):
    north = box("fire", 0, 500, 333, 1000), box("fire", 333, 500, 1000, 1000)
    assert findings(county(AREA, box("fire", 0, 0, 1000, 500), *north, crs=crs), "boundary") == []


def test_wide_crack_that_reprojection_opens_is_a_sliver_and_a_drawn_one_is_a_gap():
    def rules(south_to):
        north = box("fire", 0, 5000, 9000, 9000), box("fire", 9000, 5000, 20_000, 9000)
        layers = box("provisioning", 0, 0, 20_000, 9000), box("fire", 0, 0, 20_000, south_to), *north
        return {finding.rule for finding in findings(county(*layers, crs="EPSG:4326"), "boundary")}

    assert rules(5000) == {"boundary.sliver"}
    assert "boundary.gap" in rules(4990)


@pytest.mark.parametrize("crs", ["EPSG:4326", "EPSG:3419", "EPSG:3857"])
@pytest.mark.parametrize("moved", ["provisioning", "fire", "esz"])
def test_long_shared_edges_in_different_crss(crs, moved):
    west, east = (-30_000, 0, 0, 30_000), (0, 0, 30_000, 30_000)
    features = [box("provisioning", -30_000, 0, 30_000, 30_000)]
    features += [box(role, *corners) for role in ("fire", "esz") for corners in (west, east)]
    assert findings(mixed_crs(features, moved, crs), "boundary") == []


def test_real_gap_is_found_across_crss():
    [gap] = findings(mixed_crs([AREA, *halves(east_from=520)], "fire", "EPSG:4326"), "boundary")
    assert "20,000 m²" in gap.message


def test_invalid_and_missing_polygons_hide_nothing():
    spike = shapely.Polygon([(0, 0), (500, 0), (500, 1000), (0, 1000), (0, 500), (-50, 500), (0, 500)])
    bowtie = shapely.Polygon([(0, 0), (1000, 1000), (1000, 0), (0, 1000)])
    broken = feature("fire", spike), feature("fire"), feature("fire", "POLYGON EMPTY"), feature("fire", "POINT (1 1)")
    data = county(AREA, *broken, halves(east_from=520)[1], feature("law", bowtie))
    assert sorted(finding.role for finding in findings(data, "boundary")) == ["fire", "law", "law"]


def test_expired_polygon_under_its_successor():
    old = box("fire", 0, 0, 600, 1000, expires="2001-01-01")
    assert findings(county(AREA, old, *halves()), "boundary") == []


def test_municipalities_may_have_gaps_but_not_overlap():
    towns = box("municipality", 0, 0, 100, 100), box("municipality", 90, 0, 200, 100)
    postal = box("postal", 0, 0, 100, 100), box("postal", 90, 0, 200, 100)
    found = {(one.rule, one.role, one.severity) for one in findings(county(AREA, *towns, *postal), "boundary")}
    assert found == {("boundary.overlap", "municipality", "error"), ("boundary.overlap", "postal", "warning")}


def test_profile_chooses_the_roles():
    profile = with_roles("boundary.gap", fire=None, postal=Severity.WARNING)
    data = county(AREA, *halves(east_from=520), *halves("postal", east_from=520), profile=profile)
    assert [(one.role, one.severity) for one in findings(data, COVERAGE)] == [("postal", "warning")]


def test_arizona_lets_fire_and_ems_have_gaps():
    layers = [one for role in ("law", "fire", "ems") for one in halves(role, east_from=520)]
    assert [one.role for one in findings(county(AREA, *layers, profile="arizona"), COVERAGE)] == ["law"]


def test_in_a_combined_layer_only_one_service_competes():
    def service(name, west, east):
        return box("combined_services", west, 0, east, 1000, service_urn=URN + name)

    fire, ems = (
        (service("fire", 0, 500), service("fire", 520, 1000)),
        (service("ems", 0, 600), service("ems", 500, 1000)),
    )
    data = county(AREA, service("police", 0, 1000), service("ems.air", 0, 1000), *fire, *ems)
    gap, overlap = sorted(findings(data, COVERAGE), key=lambda finding: finding.rule)
    assert "(fire) has a gap" in gap.message
    assert "(EMS)" in overlap.message


def test_zones_that_name_all_their_responders_have_one_gap_not_four():
    names = {"psap_name": "P", "law_name": "L", "fire_name": "F", "ems_name": "E", "service_urn": URN + "fire"}
    zones = box("combined_services", 0, 0, 500, 1000, **names), box("combined_services", 520, 0, 1000, 1000, **names)
    assert len(findings(county(AREA, *zones), COVERAGE)) == 1


@pytest.mark.parametrize("crs", [SKETCH_CRS, "EPSG:4326"])
@pytest.mark.parametrize("edge", [480, 520])
@pytest.mark.parametrize("choice", [0, 1])
def test_each_fix_leaves_a_seamless_layer(crs, edge, choice):
    west = shapely.Polygon([(0, 0), (500, 0), (500, 100), (edge, 450), (500, 900), (500, 1000), (0, 1000)])
    data = county(AREA, feature("fire", west), halves()[1], crs=crs)
    [finding] = findings(data, COVERAGE)
    mended = fixed(data, finding.fixes[choice])
    assert not finding.fixes[choice].safe
    assert findings(mended, "boundary") == []
    polygons = mended[Role.FIRE].placed.shapes.flat
    assert shapely.get_num_geometries(polygons).tolist() == [1, 1]
    assert shapely.get_num_interior_rings(shapely.get_parts(polygons)).tolist() == [0, 0]


def test_gap_goes_first_to_the_longest_border():
    notched = shapely.box(500, 0, 1000, 1000) - shapely.box(400, 100, 600, 200)
    [gap] = findings(county(AREA, halves()[0], feature("fire", notched, display_name="East")), COVERAGE)
    assert [fix.title for fix in gap.fixes] == ["Give the area to East", "Give the area to West"]

import numpy as np
import pytest
import shapely

from ng911_qa.model.fix import AddFeature
from ng911_qa.model.vocabulary import Role, Severity
from support.boundaries import AREA
from support.sketch import box, county, feature, findings, point, road, sketch_xy, subjects

POINTS, SIDES, UNSPLIT = "boundary.point-attribute", "boundary.road-attribute", "network.boundary-unsplit"
ALL = f"boundary,{UNSPLIT}"
TOWN = box("municipality", 100, 100, 400, 400, municipality="Salina")


def zones(border=500, east_from=None):
    return AREA, box("esz", 0, 0, border, 1000, esn="001"), box("esz", east_from or border, 0, 1000, 1000, esn="002")


def northward(x, **values):
    return road("Main St", (x, 100), (x, 900), **{"left": (1, 99), "right": (2, 98), **values})


def test_point_with_its_neighbors_esn():
    data = county(*zones(), point(1, "Oak St", (600, 5), esn="001"), point(3, "Oak St", (700, 5), esn=2))
    [finding] = findings(data, POINTS)
    assert finding.message == "1 Oak Street: ESN is “001”, but ESZ has “002” there."
    assert (finding.severity, finding.addresses) == (Severity.ERROR, 1)
    assert finding.fix.edits[0].values == {"ESN": "002"}


@pytest.mark.parametrize(
    ("at", "esn"), [((600, 5), None), ((600, 5), " "), ((500, 5), "001"), ((500, 5), "002"), ((500.6, 5), "001")]
)
def test_blank_values_and_points_on_the_border_pass(at, esn):
    assert findings(county(*zones(), point(1, "Oak St", at, esn=esn)), POINTS) == []


def test_one_cause_is_one_finding():
    in_gap, beyond = point(1, "Oak St", (510, 5), esn="009"), point(3, "Oak St", (1100, 5), esn="009")
    found = findings(county(*zones(east_from=520), in_gap, beyond), "boundary")
    assert sorted(finding.rule for finding in found) == ["boundary.gap", "boundary.outside"]


def test_point_in_an_overlap_may_have_either_value():
    points = [point(1, "Oak St", (490, 5), esn=esn) for esn in ("001", "002", "003")]
    [finding] = findings(county(*zones(east_from=480), *points), POINTS)
    assert (finding.feature.feature_id, finding.fixes) == ("addresses-3", ())


@pytest.mark.parametrize(
    ("at", "name", "expected"),
    [
        ((200, 200), "CITY OF SALINA", []),
        ((200, 200), "Unincorporated", ["Salina"]),
        ((600, 600), "Salina", ["Unincorporated"]),
        ((600, 600), "UNINCORPORATED", []),
        ((600, 600), "Saline County", []),
    ],
)
def test_municipalities(at, name, expected):
    found = findings(county(AREA, TOWN, point(1, "Oak St", at, municipality=name)), POINTS)
    assert [finding.fix.edits[0].values["Inc_Muni"] for finding in found] == expected


def test_several_wrong_values_are_one_finding_and_a_postal_code_alone_is_a_notice():
    points = [point(1, "Oak St", (600, 5), esn=esn, postal_code="67402") for esn in ("001", "002")]
    both, postal = findings(county(*zones(), box("postal", 0, 0, 1000, 1000, postal_code=67401), *points), POINTS)
    assert (both.severity, both.field, postal.severity) == ("error", "ESN,Post_Code", "notice")


def test_codes_against_names_are_reported_once():
    points = [point(number, "Oak St", (number, 5), county="Saline") for number in (10, 20, 30)]
    [finding] = findings(county(box("county", 0, 0, 1000, 1000, county="169"), *points), POINTS)
    assert (finding.feature, finding.severity) == (None, Severity.WARNING)
    assert "“Saline”, the other “169”" in finding.message


def test_road_on_the_border_with_left_and_right_exchanged():
    assert findings(county(*zones(), northward(500, esn_left="001", esn_right="002")), ALL) == []
    [finding] = findings(county(*zones(), northward(500, esn_left="002", esn_right="001")), ALL)
    assert finding.fix.edits[0].values == {"ESN_L": "001", "ESN_R": "002"}


def test_side_counts_its_own_addresses():
    points = [point(number, "Main St", (x, 200)) for number, x in ((1, 180), (3, 180), (2, 220))]
    [finding] = findings(county(*zones(), northward(200, esn_left="002", esn_right="001"), *points), SIDES)
    assert finding.message == "Main Street: ESN_L is “002”, but ESZ has “001” there."
    assert finding.addresses == 2


def test_side_that_is_not_authoritative_is_not_judged():
    border_road = northward(500, esn_left="001", esn_right="001", authoritative_left="Y", authoritative_right="N")
    assert findings(county(*zones(), border_road, profile="wyoming"), ALL) == []


@pytest.mark.parametrize("x", [995, 1000, 1005])
def test_border_road_with_the_next_countys_values(x):
    assert findings(county(*zones(), northward(x, esn_left="002", esn_right="777")), ALL) == []


def test_tennessee_boundary_buffered_off_the_pavement():
    main = northward(500, esn_left="001", esn_right="002")
    side_street = road("Oak St", (500, 500), (900, 500), left=(1, 99), esn="002")
    assert findings(county(*zones(border=520), main, side_street, profile="tennessee"), ALL) == []
    assert subjects(county(*zones(border=520), main, side_street), ALL) == ["roads-2"]


def test_tennessee_pavement_with_its_own_agency():
    pavement = shapely.box(465, 0, 535, 1000)
    layers = AREA, feature("esz", pavement, esn="009"), feature("esz", AREA.geometry - pavement, esn="001")
    side_street = road("Oak St", (500, 500), (900, 500), left=(1, 99), esn="001")
    assert findings(county(*layers, northward(500, esn="001"), side_street, profile="tennessee"), ALL) == []


def test_jones_road_has_one_address_in_the_county():
    lot = shapely.box(490, 350, 530, 420)
    layers = AREA, feature("esz", lot, esn="002"), feature("esz", AREA.geometry - lot, esn="001")
    jones = road("Jones Rd", (500, 500), (520, 500), left=(50, 50), right=(51, 51), esn_left="001", esn_right="002")
    house = point(51, "Jones Rd", (510, 400), esn="002")
    assert findings(county(*layers, jones, house, profile="tennessee"), ALL) == []
    assert subjects(county(*layers, jones, profile="tennessee"), ALL) == ["roads-1"]


def test_bridge_with_no_zones():
    approach, bridge = road("Main St", (0, 500), (300, 500), esn="001"), road("Main St", (300, 500), (700, 500))
    assert findings(county(*zones(), approach, bridge, profile="tennessee"), ALL) == []


def test_road_across_a_boundary_needs_a_split_and_nothing_else():
    main = road("Main St", (100, 500), (600, 500), left=(1, 99), esn="002")
    fire = box("fire", 0, 0, 501, 1000, display_name="A"), box("fire", 501, 0, 1000, 1000, display_name="B")
    [finding] = findings(county(*zones(), *fire, main), f"{UNSPLIT},{SIDES}")
    assert finding.message.endswith("without a split: ESZ (ESN 001, ESN 002); FirePolygon (A, B).")
    assert sketch_xy(finding.lonlat) == pytest.approx((500, 500), abs=0.01)
    assert sum(isinstance(edit, AddFeature) for edit in finding.fix.edits) == 1


@pytest.mark.parametrize(
    ("vertices", "splits"),
    [
        ([(100, 500), (508, 500)], 0),
        ([(100, 500), (512, 500)], 1),
        ([(100, 500), (500, 500), (900, 500)], 1),
        ([(497, 0), (504, 300), (495, 600), (503, 900)], 0),
        ([(100, 100), (500, 100), (500, 900)], 0),
        ([(100, 100), (500, 100), (500, 900), (100, 900)], 0),
        ([(100, 100), (500, 100), (500, 900), (900, 900)], 2),
        ([(100, 100), (600, 150), (100, 200)], 2),
    ],
)
def test_only_running_well_into_two_zones_counts(vertices, splits):
    found = findings(county(*zones(), road("Main St", *vertices, left=(1, 99))), UNSPLIT)
    assert sum(isinstance(edit, AddFeature) for finding in found for edit in finding.fix.edits) == splits
    assert len(found) == min(splits, 1)


def test_two_polygons_of_one_agency_are_one_zone():
    fire = box("fire", 0, 0, 500, 1000, display_name="Rural"), box("fire", 500, 0, 1000, 1000, display_name="RURAL")
    assert findings(county(*fire, road("Main St", (100, 500), (900, 500))), UNSPLIT) == []


def test_road_through_a_town():
    [finding] = findings(county(AREA, TOWN, road("Main St", (0, 200), (900, 200))), UNSPLIT)
    assert "(Salina, no municipality)" in finding.message


def test_roads_and_points_without_geometry_are_passed_over():
    lost = feature("roads", esn="002"), feature("addresses", esn="002", municipality="Salina")
    assert findings(county(*zones(), TOWN, *lost), ALL) == []
    data = county(*zones(), TOWN, *lost, northward(200, esn="002"))
    assert findings(data.take({Role.ROADS: np.arange(0), Role.ADDRESSES: np.arange(0)}), ALL) == []


@pytest.mark.parametrize(("border", "expected"), [(520, []), (540, ["roads-3"])])
def test_side_street_may_reach_a_main_road_that_is_another_agencys(border, expected):
    main = road("Main St", (500, 0), (500, 500), esn="001"), road("Main St", (500, 500), (500, 900), esn="001")
    side_street = road("Oak St", (500, 500), (900, 500), esn="002")
    assert subjects(county(*zones(border=border), *main, side_street), UNSPLIT) == expected

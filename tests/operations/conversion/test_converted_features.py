"""What conversion does to IDs, scope, service layers and geometry."""

import numpy as np
import pytest
from osgeo import ogr

from ng911_qa.model.errors import InputError
from ng911_qa.model.plane import transform
from ng911_qa.model.vocabulary import Role
from support.conversions import AGENCY, Converted
from support.sketch import box, county, feature, findings, point, road

URN = "urn:emergency:uid:gis:{}:{}:gis.example.org".format
PAST = "2001-01-01"


@pytest.mark.parametrize(
    ("standard", "field", "expected"),
    [
        ("nena-1", "RCL_NGUID", "RCL7@gis.example.org"),
        ("tennessee", "OIRID", "KNOX_7"),
        ("wyoming", "NGUID", URN("RCL", 7)),
    ],
)
def test_an_id_takes_the_targets_form_and_comes_back(standard, field, expected):
    there = Converted(county(road("A St", id=URN("RCL", 7), county="Knox County")), standard)
    assert there.values("roads", field) == [expected]
    assert Converted(there.data, "nena-2").values("roads", "NGUID") == [URN("RCL", 7)]


def test_the_districts_name_can_be_given():
    done = Converted(county(road("A St", id=URN("RCL", 7))), "tennessee", "settings: {id_agency: BRISTOL}")
    assert done.values("roads", "OIRID", "SEGID") == [("BRISTOL_7", "BRISTOL_7")]


@pytest.mark.parametrize("standard", ["nena-3", "tennessee"])
def test_ids_are_unique_and_do_not_depend_on_the_order_of_rows(standard):
    ids = ["a", "a", None, None, "{628BEE53-D8E9-4C7C-A30B-59DBB10B182C}"]
    roads = [road(f"R{at} St", (0, at * 50), (90, at * 50), id=one) for at, one in enumerate(ids)]
    results = [Converted(county(*order, profile="local"), standard) for order in (roads, roads[::-1])]
    first, second = (one.data[Role.ROADS].text("id").tolist() for one in results)
    assert first == second[::-1]
    assert len(set(first)) == len(ids)
    assert findings(results[0].data, "id.format,id.duplicate") == []


def test_appended_sources_keep_unique_ids_and_their_own_links():
    def source(name):
        return county(road(name, id=URN("RCL", 1)), feature("aliases", street_name=name, road_link=URN("RCL", 1)))

    done = Converted([source("Oak"), source("Elm")], "nena-2")
    roads = dict(done.values("roads", "St_Name", "NGUID"))
    assert roads["Oak"] == URN("RCL", 1) != roads["Elm"]
    assert dict(done.values("aliases", "ASt_Name", "RCL_NGUID")) == roads


def test_a_stored_segment_link_follows_between_segment_ids_and_ids():
    source = county(
        road("A St", id="KNOX_1", segment_id="SEG-9"), point(1, "A St", road_link="SEG-9"), profile="tennessee"
    )
    there = Converted(source, "wyoming")
    assert there.values("addresses", "RCLMATCH") == there.values("roads", "NGUID") == ["KNOX_1"]
    back = Converted(there.data, "tennessee")
    assert back.values("addresses", "A_SEGID") == back.values("roads", "SEGID")


def test_what_is_out_of_scope_is_marked_or_left_out_with_its_aliases():
    aliases = [feature("aliases", street_name=name, road_link=name) for name in ("kept", "held")]
    source = county(road("A St", id="kept"), road("B St", id="held", submit="N"), *aliases, profile="wyoming")
    assert Converted(source, "tennessee").values("roads", "STATUS") == [None, 799]
    nena = Converted(source, "nena-2")
    assert (nena.values("roads", "St_Name"), nena.values("aliases", "ASt_Name")) == (["A"], ["kept"])
    assert nena.losses("feature") == {("RoadCenterline", ""), ("RoadAlias", "")}


@pytest.mark.parametrize("standard", ["nena-3", "tennessee", "wyoming"])
def test_an_expired_feature_stays_out_of_scope(standard):
    roads = Converted(county(road("A St"), road("B St", expires=PAST)), standard).data[Role.ROADS]
    assert (len(roads), roads.out_of_scope) == (1, 1)


def test_a_neighbors_range_does_not_become_ours():
    source = county(road("A St", left=(1, 99), right=(2, 98), authoritative_right="N"), profile="wyoming")
    done = Converted(source, "nena-2")
    assert done.values("roads", "ToAddr_L", "ToAddr_R", "Parity_R") == [(99, 0, "Z")]
    assert done.losses("value") == {("FromAddr_R", "2–98")}


def test_a_combined_layer_is_split_by_names_or_by_urns():
    named = county(box("combined_services", 0, 0, 9, 9, law_name="SHERIFF", fire_name="FD 1"), profile="wyoming")
    done = Converted(named, "nena-1")
    assert done.values("law", "DsplayName", "ServiceURN") == [("SHERIFF", "urn:nena:service:responder.police")]
    assert done.values("law", "ES_NGUID") != done.values("fire", "ES_NGUID")
    urns = ["urn:emergency:service:responder.ems.air", "urn:emergency:service:responder.coast_guard"]
    done = Converted(county(*(box("combined_services", 0, 0, 9, 9, service_urn=urn) for urn in urns)), "nena-1")
    assert done.values("ems", "ServiceURN") == ["urn:nena:service:responder.ems.air"]
    assert len(done.table("other_service")) == 1


def test_a_combined_layer_is_built():
    source = county(
        box("psap", 0, 0, 200, 100, display_name="P"),
        box("law", 0, 0, 200, 100, display_name="L"),
        box("fire", 0, 0, 50, 100, display_name="F1"),
        box("fire", 50, 0, 200, 100, display_name="F2"),
        box("ems", 0, 0, 200, 100, display_name="E"),
    )
    done = Converted(source, "wyoming", combine_services=True)
    assert sorted(done.values("combined_services", "PSAP", "LAW", "FIRE", "EMS", "ESB_TYPE")) == [
        ("P", "L", "F1", "E", "COMBINED"),
        ("P", "L", "F2", "E", "COMBINED"),
    ]
    areas = sorted(shape.area for shape in done.table("combined_services").shapes.flat)
    assert areas == pytest.approx([5000, 15000], rel=1e-3)
    stacked = Converted(source, "nena-2", combine_services=True).result.layers
    assert [(table.name, len(table)) for table, _ in stacked] == [("PsapPolygon", 1), ("ServiceBoundaryPolygon", 4)]
    with pytest.raises(InputError, match="does not accept a combined layer"):
        Converted(source, "tennessee", combine_services=True)


@pytest.mark.parametrize("byte_order", [ogr.wkbNDR, ogr.wkbXDR])
@pytest.mark.parametrize(
    ("role", "wkt"),
    [
        ("roads", "COMPOUNDCURVE ZM (CIRCULARSTRING ZM (0 0 1 2,50 9 3 4,99 0 5 6),(99 0 5 6,150 0 7 8))"),
        ("roads", "MULTILINESTRING M ((0 0 1,9 9 2),(20 20 3,30 30 4))"),
        ("fire", "MULTIPOLYGON Z (((0 0 1,90 0 2,90 90 3,0 0 1),(50 9 1,60 9 1,60 20 1,50 9 1)))"),
        ("addresses", "POINT Z (5 6 7)"),
    ],
)
def test_reprojection_moves_only_x_and_y(role, wkt, byte_order):
    def vertices(shape):
        members = [shape.GetGeometryRef(at) for at in range(shape.GetGeometryCount())]
        own = [shape.GetPointZM(at) for at in range(0 if members else shape.GetPointCount())]
        return own + [vertex for member in members for vertex in vertices(member)]

    before = ogr.CreateGeometryFromWkt(wkt)
    source = county(feature(role, bytes(before.ExportToIsoWkb(byte_order))), feature(role, None))
    shapes = Converted(source, "nena-2").table(role).shapes
    after = ogr.CreateGeometryFromWkb(shapes[0])
    old, new = np.array(vertices(before)), np.array(vertices(after))
    assert (after.GetGeometryType(), shapes[1]) == (before.GetGeometryType(), None)
    assert new[:, :2] == pytest.approx(transform(old[:, :2], source.layers[0].crs, "EPSG:4326"), abs=1e-12)
    assert (new[:, 2:] == old[:, 2:]).all()


def test_the_datum_transformation_is_named():
    (note,) = Converted(county(point(1, "A St", (0, 0)), crs="EPSG:26714"), "nena-2").result.notes
    assert "NAD27 to " in note
    assert "±" in note


def test_data_in_tennessee_goes_to_its_state_plane_and_other_data_stays():
    nashville = county(point(1, "A St", (1_010_000, -250_000)), crs="EPSG:4326")
    done = Converted(nashville, "tennessee", AGENCY)
    assert done.table("addresses").crs == "EPSG:2274"
    assert done.values("addresses", "X_SP", "Y_SP")[0] == pytest.approx(
        done.table("addresses").shapes.first_xy[0], abs=0.01
    )
    kansas = Converted(county(point(1, "A St", (0, 0)), crs="EPSG:4326"), "tennessee")
    assert kansas.table("addresses").crs == "EPSG:4326"
    assert "far outside" in kansas.result.notes[0]


def test_a_layer_whose_place_is_unknown_is_refused():
    source = county(feature("addresses", bytes(ogr.CreateGeometryFromWkt("POINT (5e5 4e6)").ExportToWkb())), crs="")
    with pytest.raises(InputError, match="coordinate system is missing or wrong"):
        Converted(source, "nena-2")

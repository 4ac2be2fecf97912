import struct

import pytest
import shapely
from osgeo import ogr

from support.applied_fixes import applied, drawn, stored
from support.sketch import box, county, feature, findings, point, road, sketch_xy, subjects

TOPOLOGY = "geometry,network"


def wkb(text):
    return bytes(ogr.CreateGeometryFromWkt(text).ExportToIsoWkb())


def line_wkb(*vertices):
    return struct.pack(f"<BII{2 * len(vertices)}d", 1, 2, len(vertices), *(axis for xy in vertices for axis in xy))


def codes(data):
    return sorted(finding.rule for finding in findings(data, TOPOLOGY))


def only(data, code):
    (finding,) = findings(data, TOPOLOGY)
    assert finding.rule == code
    return finding


@pytest.mark.parametrize(
    "shape",
    [
        "MULTILINESTRING ((0 0, 100 0))",
        "CIRCULARSTRING (0 0, 4 4, 8 0)",
        "MULTICURVE (COMPOUNDCURVE ((-50 0, 0 0), CIRCULARSTRING (0 0, 3 3, 0 6), (0 6, -50 6)))",
        "LINESTRING ZM (0 0 5 1, 50 0 6 2, 100 10 7 3)",
        "LINESTRING (0 0, 50 0, 50 50, 0 50, 0 0)",
        "LINESTRING (0 0, 100 0, 100 40, 60 40, 60 0)",
    ],
)
def test_sound_lines_of_every_kind_are_no_fault(shape):
    assert codes(county(road("Oak St", geometry=wkb(shape)))) == []


def test_ends_that_differ_only_in_z_and_m_are_joined():
    first, second = wkb("LINESTRING ZM (0 0 1 0, 50 0 2 50)"), wkb("LINESTRING ZM (50 0 3 0, 90 0 3 40)")
    assert codes(county(road("Oak St", geometry=first), road("Oak St", geometry=second))) == []


@pytest.mark.parametrize(
    ("role", "shape", "code"),
    [
        ("roads", None, "geometry.empty"),
        ("roads", "LINESTRING EMPTY", "geometry.empty"),
        ("roads", "LINESTRING (5 5, 5 5)", "geometry.empty"),
        ("roads", line_wkb((0, 0), (float("nan"), 5), (9, 9)), "geometry.invalid"),
        ("roads", line_wkb((0, 0), (float("inf"), 5)), "geometry.invalid"),
        ("roads", line_wkb((0, 0), (1e30, 5)), "geometry.invalid"),
        ("roads", line_wkb((0, 0)), "geometry.invalid"),
        ("roads", line_wkb((0, 0), (5, 5))[:-6], "geometry.invalid"),
        ("addresses", None, "geometry.empty"),
        ("addresses", wkb("POINT EMPTY"), "geometry.empty"),
        ("addresses", struct.pack("<BI2d", 1, 1, 5, float("nan")), "geometry.invalid"),
        ("addresses", "MULTIPOINT (0 0, 5 5)", "geometry.multipart"),
        ("psap", "POLYGON EMPTY", "geometry.empty"),
        ("psap", "POLYGON ((0 0, 10 0, 0 0, 0 0))", "geometry.empty"),
        ("psap", "POLYGON ((0 0, 10 10, 10 0, 0 10, 0 0))", "geometry.invalid"),
    ],
)
def test_a_broken_geometry_is_one_finding_and_hides_no_other(role, shape, code):
    sound = [road("Oak St", (0, 0), (100, 0)), road("Elm St", (50, 50), (50, 1)), point(1, "Oak St", (5, 5))]
    data = county(*sound, box("psap", -99, -99, 200, 200), feature(role, shape, id="broken"))
    found = {finding.feature.feature_id: finding.rule for finding in findings(data, TOPOLOGY)}
    assert found == {"broken": code, "roads-2": "network.near-miss"}
    assert len(codes(data)) == 2


def test_an_invalid_polygon_is_marked_at_the_knot_and_repaired():
    data = county(feature("psap", "POLYGON ((0 0, 10 10, 10 0, 0 10, 0 0))"))
    finding = only(data, "geometry.invalid")
    assert sketch_xy(finding.lonlat) == pytest.approx((5, 5), abs=0.01)
    assert codes(applied(data, finding.fix)) == []


def test_a_polygon_in_parts_and_a_multipoint_of_one_are_not_multipart():
    parts = shapely.MultiPolygon([shapely.box(0, 0, 9, 9), shapely.box(20, 0, 29, 9)])
    assert codes(county(feature("psap", parts), feature("addresses", "MULTIPOINT (1 1)"))) == []


@pytest.mark.parametrize("second", ["50 0, 90 0", "90 0, 50 0"])
def test_parts_that_meet_are_joined(second):
    data = county(road("Oak St", geometry=f"MULTILINESTRING ((0 0, 50 0), ({second}))"))
    assert drawn(applied(data, only(data, "geometry.multipart").fix)) == [[(0, 0), (50, 0), (90, 0)]]


def test_parts_that_lie_apart_become_roads_that_share_the_range():
    data = county(
        road("Oak St", geometry="MULTILINESTRING ((0 0, 75 0), (77 0, 102 0))", left=(1, 39)),
        road("Elm St", (75, 0), (75, 50)),
    )
    fixed = applied(data, only(data, "geometry.multipart").fix)
    assert stored(fixed, "FromAddr_L", "ToAddr_L") == [(1, 29), (0, 0), (31, 39)]


@pytest.mark.parametrize("copy", [[(0, 0), (100, 0)], [(100, 0), (40, 0), (0, 0)], [(0, 0.06), (100, 0.06)]])
@pytest.mark.parametrize("copy_id", ["a", "z"])
def test_a_copy_is_one_finding_and_no_fork_or_near_miss(copy, copy_id):
    street = [road("Oak St", (x, 0), (x + 100, 0)) for x in (-100, 0, 100)]
    data = county(*street, road("Oak St", *copy, id=copy_id))
    finding = only(data, "geometry.duplicate")
    assert {finding.feature.feature_id, finding.related[0].feature_id} == {copy_id, "roads-2"}
    assert subjects(applied(data, finding.fix), "geometry.duplicate") == []


def test_three_drawings_are_two_findings():
    data = county(*[road("Oak St", (0, 0), (100, 0))] * 3)
    found = [(one.feature.feature_id, one.related[0].feature_id) for one in findings(data, TOPOLOGY)]
    assert sorted(found) == [("roads-2", "roads-1"), ("roads-3", "roads-1")]


def test_a_copy_that_says_something_else_is_not_deleted():
    data = county(road("Oak St", (0, 0), (100, 0)), road("Oak St", (0, 0), (100, 0), left=(1, 9)))
    assert only(data, "geometry.duplicate").fixes == ()


def test_a_road_left_under_its_pieces_is_not_also_unsplit():
    pieces = [road("Oak St", (0, 0), (50, 0)), road("Oak St", (50, 0), (100, 0)), road("Elm St", (50, 0), (50, 50))]
    assert codes(county(road("Oak St", (0, 0), (100, 0)), *pieces)) == ["geometry.duplicate"] * 2


def test_roads_that_share_a_stretch():
    data = county(road("Oak St", (0, 0), (100, 0)), road("Oak St", (90, 0), (200, 0)))
    assert "for 10 m" in only(data, "geometry.duplicate").message


def test_a_merging_ramp_and_the_decks_of_a_bridge_are_not_duplicates():
    assert codes(county(road("Oak St", (0, 0), (300, 0)), road("Elm St", (0, 0), (8, 0.08), (200, 20)))) == []
    decks = [road("Oak St", (0, 0), (100, 0), from_level=level, to_level=level) for level in (1, 2)]
    assert codes(county(*decks)) == []
    assert codes(county(*[road("Oak St", (0, 0), (100, 0), from_level=0, to_level=1)] * 2)) == ["geometry.duplicate"]


@pytest.mark.parametrize(
    ("profile", "name", "segment", "count"),
    [
        ("tennessee", "Hwy 5", "S1", 0),
        ("tennessee", "Hwy 5", "S2", 1),
        ("tennessee", "Oak St", "S1", 1),
        ("nena-2", "Hwy 5", "S1", 1),
    ],
)
def test_tennessee_stacks_names_under_one_segment_id(profile, name, segment, count):
    line = (0, 0), (100, 0)
    data = county(road("Oak St", *line, segment_id="S1"), road(name, *line, segment_id=segment), profile=profile)
    assert codes(data) == ["geometry.duplicate"] * count


def test_a_self_crossing_is_marked_at_the_crossing():
    data = county(road("Oak St", (0, 0), (100, 0), (100, 40), (60, 40), (60, -30)))
    assert sketch_xy(only(data, "geometry.self-crossing").lonlat) == pytest.approx((60, 0), abs=0.01)


def test_a_ramp_may_pass_over_itself():
    loop = (0, 0), (100, 0), (100, 40), (60, 40), (60, -30)
    assert codes(county(road("Oak St", *loop, road_class="Ramp"))) == []
    assert codes(county(road("Oak St", *loop, from_level=0, to_level=1))) == []


@pytest.mark.parametrize(
    ("vertices", "mended"),
    [
        ([(0, 0), (100, 0), (60, 5), (60, 50)], [(0, 0), (60, 5), (60, 50)]),
        ([(0, 0), (60, 0), (50, 0), (100, 0)], [(0, 0), (50, 0), (100, 0)]),
    ],
)
def test_a_cutback_is_one_finding_and_its_fix_removes_it(vertices, mended):
    data = county(road("Oak St", *vertices))
    assert drawn(applied(data, only(data, "geometry.cutback").fix)) == [mended]


def test_a_sharp_turn_is_no_cutback():
    assert codes(county(road("Oak St", (0, 0), (100, 0), (0, 29)))) == []


@pytest.mark.parametrize(
    "vertices",
    [
        [(0, 0), (50, 0), (50, 0), (100, 0)],
        [(0, 0), (50, 0), (49.95, 0), (50.05, 0), (100, 0)],
        [(0, 0), (0.1, 0), (50, 0), (99.9, 0), (100, 0)],
    ],
)
def test_repeated_vertices_are_one_finding_and_the_ends_stay(vertices):
    data = county(road("Oak St", *vertices))
    assert drawn(applied(data, only(data, "geometry.repeated-vertex").fix)) == [[(0, 0), (50, 0), (100, 0)]]


def test_a_repeated_vertex_beside_an_arc():
    shape = wkb("COMPOUNDCURVE ((-50 0, -0.05 0, 0 0), CIRCULARSTRING (0 0, 3 3, 0 6))")
    assert only(county(road("Oak St", geometry=shape)), "geometry.repeated-vertex").message.endswith(": 1.")


@pytest.mark.parametrize(("length", "expected"), [(0.05, ["geometry.short"]), (0.9, ["geometry.short"]), (1, [])])
def test_a_short_segment_is_one_finding(length, expected):
    stops = [-50, 0, length, 50]
    assert codes(county(*(road("Oak St", (a, 0), (b, 0)) for a, b in zip(stops, stops[1:])))) == expected

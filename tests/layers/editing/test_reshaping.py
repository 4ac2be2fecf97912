import pytest
from qgis.core import QgsGeometry

from ng911_qa.layers.editing.reshaping import reshaped
from ng911_qa.layers.features import qgis_geometry
from ng911_qa.model import reshape
from ng911_qa.model.errors import InputError


def wkb(wkt):
    return bytes(QgsGeometry.fromWkt(wkt).asWkb())


def after(wkt, change):
    return qgis_geometry(reshaped(wkb(wkt), change))


MEASURED = "LineStringZM (0 0 10 0, 50 0 20 5, 100 0 40 10)"


@pytest.mark.parametrize(
    ("before", "change", "expected"),
    [
        (MEASURED, reshape.Reverse(), "LineStringZM (100 0 40 10, 50 0 20 5, 0 0 10 0)"),
        (MEASURED, reshape.MoveEnd(False, (101, 1)), "LineStringZM (0 0 10 0, 50 0 20 5, 101 1 40 10)"),
        (MEASURED, reshape.KeepStretch(None, (25, 0)), "LineStringZM (0 0 10 0, 25 0 15 2.5)"),
        (MEASURED, reshape.KeepStretch((50 - 1e-9, 0), None), "LineStringZM (50 0 20 5, 100 0 40 10)"),
        (MEASURED, reshape.KeepStretch(None, (50 + 1e-9, 0)), "LineStringZM (0 0 10 0, 50 0 20 5)"),
        (MEASURED, reshape.DropVertices(((1, 0),)), "LineStringZM (0 0 10 0, 100 0 40 10)"),
        ("MultiLineString ((0 0, 9 0))", reshape.KeepStretch((4, 0), None), "MultiLineString ((4 0, 9 0))"),
        ("MultiLineString ((0 0, 1 0),(2 0, 3 0))", reshape.Reverse(), "MultiLineString ((3 0, 2 0),(1 0, 0 0))"),
        ("MultiLineString ((0 0, 1 0),(2 0, 3 0))", reshape.KeepPart(1), "MultiLineString ((2 0, 3 0))"),
        ("MultiLineString ((1 0, 2 0),(1 0, 0 0))", reshape.MergeParts(), "MultiLineString ((0 0, 1 0, 2 0))"),
        ("MultiLineString ((0 0, 1 0),(2 0, 3 0))", reshape.MergeParts(), "MultiLineString ((0 0, 1 0, 2 0, 3 0))"),
        (
            "MultiLineString ((5 0, 9 0),(0 0, 5 0))",
            reshape.MoveEnd(True, (-1, 0)),
            "MultiLineString ((-1 0, 5 0, 9 0))",
        ),
        ("CircularString (0 0, 50 50, 100 0)", reshape.Reverse(), "CircularString (100 0, 50 50, 0 0)"),
    ],
)
def test_a_line_keeps_its_type_z_and_m(before, change, expected):
    assert after(before, change).asWkt(6) == QgsGeometry.fromWkt(expected).asWkt(6)


@pytest.mark.parametrize(
    "arc",
    ["CircularStringZ (0 0 1, 50 50 2, 100 0 3)", "MultiCurve (CompoundCurve (CircularString (0 0, 50 50, 100 0)))"],
)
def test_a_split_arc_is_two_arcs_that_meet(arc):
    first, second = after(arc, reshape.KeepStretch(None, (20, 40))), after(arc, reshape.KeepStretch((20, 40), None))
    assert all("circularstring" in piece.asWkt().lower() for piece in (first, second))
    assert first.length() + second.length() == pytest.approx(QgsGeometry.fromWkt(arc).length(), abs=1e-3)
    assert [(v.x(), v.y()) for v in (list(first.vertices())[-1], next(iter(second.vertices())))] == [(20, 40)] * 2


@pytest.mark.parametrize(
    ("before", "change", "area"),
    [
        ("Polygon ((0 0, 10 10, 10 0, 0 10, 0 0))", reshape.MakeValid(), 50),
        ("MultiPolygon (((0 0, 2 0, 2 2, 0 2, 0 0)),((1 0, 3 0, 3 2, 1 2, 1 0)))", reshape.MakeValid(), 6),
        ("Polygon ((0 0, 2 0, 2 2, 0 2, 0 0))", reshape.AddArea(wkb("Polygon ((2 0, 3 0, 3 2, 2 2, 2 0))")), 6),
        ("Polygon ((0 0, 2 0, 2 2, 0 2, 0 0))", reshape.RemoveArea(wkb("Polygon ((1 0, 3 0, 3 2, 1 2, 1 0))")), 2),
    ],
)
def test_a_changed_polygon_is_valid(before, change, area):
    polygon = after(before, change)
    assert polygon.isGeosValid()
    assert polygon.area() == pytest.approx(area)


def test_a_fix_that_would_leave_nothing_is_refused():
    square = "Polygon ((0 0, 2 0, 2 2, 0 2, 0 0))"
    with pytest.raises(InputError, match="without a geometry"):
        after(square, reshape.RemoveArea(wkb(square)))

"""Makes a fix's change on the original geometry, keeping a line's curves, Z and M."""

from __future__ import annotations

from qgis.core import (
    QgsAbstractGeometry,
    QgsCompoundCurve,
    QgsCurve,
    QgsGeometry,
    QgsLineString,
    QgsMultiCurve,
    QgsMultiLineString,
    QgsPoint,
    QgsPointXY,
    QgsWkbTypes,
)

from ...model import reshape
from ...model.errors import InputError
from ...model.language import tr
from ...model.reshape import XY, Reshape
from ..features import qgis_geometry

_SHARE_OF_LENGTH_THAT_IS_NOISE = 1e-6
_CHORD_RADIANS = 0.002  # QGIS's own chords are long enough to put a split beside the arc


def reshaped(wkb: bytes | None, change: Reshape) -> bytes:
    """The changed geometry, still a multi-geometry if it was one."""
    original = qgis_geometry(wkb)
    if isinstance(change, reshape.MovePoint):
        return bytes(_point_at(original, change.to).asWkb())
    changed = QgsGeometry() if original.isEmpty() else _changed(QgsGeometry(original), change)
    if changed.isEmpty():
        raise InputError(tr("The fix would leave the feature without a geometry."))
    if original.isMultipart():
        changed.convertToMultiType()
    elif changed.isMultipart() and changed.constGet().partCount() == 1:
        changed.convertToSingleType()
    return bytes(changed.asWkb())


def _point_at(original: QgsGeometry, place: XY) -> QgsGeometry:
    """It keeps its Z and M. A feature that was nowhere gets a plain point."""
    point = QgsPoint() if original.isEmpty() else original.vertexAt(0)
    point.setX(place[0])
    point.setY(place[1])
    moved = QgsGeometry(point)
    if original.isMultipart():
        moved.convertToMultiType()
    return moved


def _changed(geometry: QgsGeometry, change: Reshape) -> QgsGeometry:
    if isinstance(change, reshape.Reverse):
        return _collected([part.reversed() for part in reversed(_parts(geometry))], geometry)
    if isinstance(change, reshape.MoveEnd):
        return _with_end_at(_in_order(geometry), change.at_start, change.to)
    if isinstance(change, reshape.KeepStretch):
        return _stretch(_chained(_parts(geometry)), change)
    if isinstance(change, reshape.DropVertices):
        return _without_vertices(geometry, change.near)
    if isinstance(change, reshape.KeepPart):
        return QgsGeometry(_parts(geometry)[change.index])
    if isinstance(change, reshape.MergeParts):
        return QgsGeometry(_chained(_parts(geometry)))
    if isinstance(change, reshape.AppendLine):
        following = QgsGeometry()
        following.fromWkb(change.wkb)
        return QgsGeometry(_chained([*_parts(geometry), *_parts(following)]))
    return _changed_polygon(geometry, change)


def _parts(geometry: QgsGeometry) -> list[QgsAbstractGeometry]:
    return [part.clone() for part in geometry.constParts()]


def _collected(curves: list[QgsCurve], like: QgsGeometry) -> QgsGeometry:
    if not like.isMultipart():
        return QgsGeometry(curves[0])
    collection = QgsMultiCurve() if QgsWkbTypes.isCurvedType(like.wkbType()) else QgsMultiLineString()
    for curve in curves:
        collection.addGeometry(curve)
    return QgsGeometry(collection)


def _in_order(geometry: QgsGeometry) -> QgsGeometry:
    """A line whose parts meet is checked as one line, so its ends are those of the parts joined."""
    parts = _parts(geometry)
    joined = _chained(parts)
    meet = joined.length() <= geometry.length() * (1 + _SHARE_OF_LENGTH_THAT_IS_NOISE)
    return QgsGeometry(joined) if len(parts) > 1 and meet else geometry


def _chained(parts: list[QgsCurve]) -> QgsCurve:
    """The parts end to end, each put where it is nearest, and turned if that is nearer still."""
    chain, rest = [parts[0].clone()], parts[1:]
    while rest:
        head, tail = chain[0].startPoint(), chain[-1].endPoint()
        _, turned, at_head, index = min(
            (end.distance(part.startPoint() if turned == at_head else part.endPoint()), turned, at_head, index)
            for index, part in enumerate(rest)
            for at_head, end in ((False, tail), (True, head))
            for turned in (False, True)
        )
        part = rest.pop(index)
        chain.insert(0 if at_head else len(chain), part.reversed() if turned else part.clone())
    if len(chain) == 1:
        return chain[0]
    joined = QgsCompoundCurve()
    for piece in (piece for curve in chain for piece in _pieces(curve)):
        if joined.nCurves() and joined.endPoint().distance(piece.startPoint()) > 0:
            joined.addCurve(QgsLineString([joined.endPoint(), piece.startPoint()]))
        joined.addCurve(piece)
    return joined if any(QgsWkbTypes.isCurvedType(part.wkbType()) for part in parts) else joined.curveToLine()


def _pieces(curve: QgsCurve) -> list[QgsCurve]:
    if isinstance(curve, QgsCompoundCurve):
        return [curve.curveAt(index).clone() for index in range(curve.nCurves())]
    return [curve.clone()]


def _with_end_at(line: QgsGeometry, at_start: bool, place: XY) -> QgsGeometry:
    line.moveVertex(*place, 0 if at_start else line.constGet().nCoordinates() - 1)
    return line


def _stretch(curve: QgsCurve, change: reshape.KeepStretch) -> QgsGeometry:
    start = 0.0 if change.start is None else _distance_along(curve, change.start)
    end = curve.length() if change.end is None else _distance_along(curve, change.end)
    if end <= start:
        return QgsGeometry()
    stretch = QgsGeometry(curve.curveSubstring(start, end))
    for at_start, place in ((True, change.start), (False, change.end)):
        if place is not None:
            _drop_double_end(stretch, at_start, curve.length() * _SHARE_OF_LENGTH_THAT_IS_NOISE)
            _with_end_at(stretch, at_start, place)
    return stretch


def _distance_along(curve: QgsCurve, place: XY) -> float:
    line = QgsGeometry(curve.curveToLine(_CHORD_RADIANS))
    return float(line.lineLocatePoint(QgsGeometry(QgsPoint(*place))) * curve.length() / line.length())


def _drop_double_end(line: QgsGeometry, at_start: bool, noise: float) -> None:
    """A cut at a vertex can leave that vertex and, a hair from it, the new end."""
    last = line.constGet().nCoordinates() - 1
    end, beside = (0, 1) if at_start else (last, last - 1)
    if last > 1 and line.vertexAt(end).distance(line.vertexAt(beside)) <= noise:
        line.deleteVertex(end)


def _without_vertices(geometry: QgsGeometry, places: tuple[XY, ...]) -> QgsGeometry:
    for place in places:
        wanted = QgsPointXY(*place)
        nearest = sorted((wanted.sqrDist(one.x(), one.y()), index) for index, one in enumerate(geometry.vertices()))
        inner = next((index for _, index in nearest if min(geometry.adjacentVertices(index)) >= 0), None)
        if inner is not None:
            geometry.deleteVertex(inner)
    return geometry


def _changed_polygon(polygon: QgsGeometry, change: Reshape) -> QgsGeometry:
    changed = _repaired(polygon)
    if isinstance(change, reshape.AddArea):
        changed = changed.combine(_repaired(qgis_geometry(change.wkb)))
    elif isinstance(change, reshape.RemoveArea):
        changed = changed.difference(_repaired(qgis_geometry(change.wkb)))
    return _only_polygons(changed)


def _repaired(polygon: QgsGeometry) -> QgsGeometry:
    if polygon.isGeosValid():
        return polygon
    # Part by part: repaired together, two parts that overlap would cancel each other out.
    return QgsGeometry.unaryUnion([_only_polygons(QgsGeometry(part).makeValid()) for part in _parts(polygon)])


def _only_polygons(geometry: QgsGeometry) -> QgsGeometry:
    pieces = [piece for part in geometry.asGeometryCollection() for piece in part.asGeometryCollection()]
    polygons = [piece for piece in pieces if piece.area() > 0]
    return QgsGeometry.collectGeometry(polygons) if polygons else QgsGeometry()

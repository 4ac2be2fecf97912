"""Draws a finding's evidence over the map, whatever the layers' own styles and visibility."""

from __future__ import annotations

from collections.abc import Callable, Sequence

import numpy as np
import shapely
from qgis.gui import QgsMapCanvas
from qgis.PyQt.QtCore import QRectF, Qt
from qgis.PyQt.QtGui import QColor, QPainter, QPen

from ...geometry.lines import as_complex, as_xy
from ...model.arrays import Array
from ...model.language import tr
from ...model.plane import WGS84
from ...model.units import length_text
from ...model.vocabulary import Meaning, Side
from ..drawing import BOUNDARY, OTHER, PREVIEW, RELATED, STREET, SUBJECT, Sketcher, around, point
from .coordinates import map_crs, to_pixels
from .evidence import Evidence, HouseMark, Part, RoadMark
from .overlay import MapOverlay

COLORS = {Part.OTHER: OTHER, Part.SAME_STREET: STREET, Part.RELATED: RELATED, Part.SUBJECT: SUBJECT}
_WIDTHS = {Part.OTHER: 2.0, Part.SAME_STREET: 2.8, Part.RELATED: 3.6, Part.SUBJECT: 3.6}
_MOST_OTHER_NUMBERS = 20  # of other streets' houses: more would bury the ones that matter
_FROM_THE_END = 26.0  # pixels, as are the rest
_FROM_THE_LINE = 7.0
_SHORTEST_LABELED = 70.0
_VISIBLE_GAP = 14.0
_INSET_SIZE = 190.0
_MAGNIFIED_GAP = 36.0

ToPixels = Callable[[Array], Array]


class EvidenceOverlay(MapOverlay):
    def __init__(self, canvas: QgsMapCanvas) -> None:
        super().__init__(canvas, 110)
        self.evidence: Evidence | None = None
        self.previewed: Sequence[RoadMark] = ()
        self.texts: list[str] = []  # the labels of the last painting

    @property
    def roads(self) -> list[RoadMark]:
        """Those that the finding names."""
        return [road for road in self.evidence.roads if road.part >= Part.RELATED] if self.evidence else []

    def show_evidence(self, evidence: Evidence | None) -> None:
        self.evidence, self.previewed = evidence, ()
        self.update()

    def show_preview(self, roads: Sequence[RoadMark]) -> None:
        self.previewed = roads
        self.update()

    def draw(self, painter: QPainter) -> None:
        view = self._view(self.evidence) if self.evidence else None
        if self.evidence is None or view is None:
            return
        sketcher = Sketcher(painter, self.boundingRect())
        pixels, to_plane = view
        per_meter = float(np.abs(np.diff(pixels(self.evidence.fault + np.array([0, 1], np.int64))))[0])
        inset = QRectF(8, 8, _INSET_SIZE, _INSET_SIZE) if 0 < self.evidence.gap * per_meter < _VISIBLE_GAP else None
        if inset:
            sketcher.keep_clear(complex(inset.center().x(), inset.center().y()), _INSET_SIZE / 2)
        _draw_shapes(sketcher, self.evidence, pixels)
        _draw_labels(sketcher, self.evidence, self.previewed, pixels, to_plane)
        self.texts = sketcher.texts + (_draw_inset(painter, inset, self.evidence) if inset else [])

    def _view(self, evidence: Evidence) -> tuple[ToPixels, ToPixels] | None:
        """From the plane to pixels and back. Within one view, a projection bends by far less than a pixel."""
        plane, crs, center = evidence.data.plane, map_crs(self.canvas) or WGS84, self.canvas.center()
        origin = as_complex(plane.from_crs(np.array([[center.x(), center.y()]]), crs))[0]
        corner, east, north = as_complex(
            to_pixels(self.canvas, plane.to_crs(as_xy(origin + np.array([0, 1, 1j])), crs))
        )
        east, north = east - corner, north - corner
        area = (east.conjugate() * north).imag
        if not np.isfinite(area) or not area:
            return None

        def pixels(places: Array) -> Array:
            return np.asarray(corner + (places - origin).real * east + (places - origin).imag * north)

        def to_plane(spots: Array) -> Array:
            step = spots - corner
            return np.asarray(origin + ((step.conjugate() * north).imag + 1j * (east.conjugate() * step).imag) / area)

        return pixels, to_plane


def _draw_shapes(sketcher: Sketcher, evidence: Evidence, pixels: ToPixels) -> None:
    outlines = (_in_view(sketcher, pixels, line) for area in evidence.areas for line in _lines(area.outline))
    sketcher.lines([part for parts in outlines for part in parts], BOUNDARY, 1.6, Qt.PenStyle.DashLine)
    for part in Part:
        lines = (line for road in evidence.roads if road.part is part for line in road.lines)
        sketcher.lines(
            [seen for line in lines for seen in _in_view(sketcher, pixels, line)], COLORS[part], _WIDTHS[part]
        )
    for road in evidence.roads:
        for end in (end for line in road.lines for end in pixels(line[[0, -1]]).tolist()):
            if road.part or not evidence.shows_ranges:
                sketcher.dot(end, COLORS[road.part], 2.5, hollow=True)
    for house in sorted(evidence.houses, key=lambda one: one.part):
        place = complex(pixels(np.array(house.place)))
        if evidence.shows_ranges:
            bones = [
                seen for end in house.fishbones for seen in _in_view(sketcher, pixels, np.array([house.place, end]))
            ]
            sketcher.lines(bones, COLORS[house.part], 1.6 if house.part >= Part.RELATED else 1, Qt.PenStyle.DotLine)
        sketcher.dot(place, COLORS[house.part], 2.0 + house.part)


def _draw_labels(
    sketcher: Sketcher, evidence: Evidence, previewed: Sequence[RoadMark], pixels: ToPixels, to_plane: ToPixels
) -> None:
    """The ones that the finding is about come first, and so get the best places."""
    sketcher.keep_clear(complex(pixels(np.array(evidence.fault))), 8)
    roads = sorted(evidence.roads, key=lambda one: -one.part)
    houses = sorted(evidence.houses, key=lambda one: (-one.part, abs(one.place - evidence.fault)))
    for call in evidence.calls:
        place = complex(pixels(np.array(call.place)))
        sketcher.dot(place, BOUNDARY, 6, hollow=True)
        sketcher.label(call.text, [*around(place, 30), *around(place, 50)], BOUNDARY, boxed=True, needed=True)
    before = {road.fid: road for road in roads}
    changes_ranges = any(one.fid in before and one.ends != before[one.fid].ends for one in previewed)
    for part in reversed(Part):
        for house in [one for one in houses if one.part is part][: None if part else _MOST_OTHER_NUMBERS]:
            if part or evidence.shows_ranges:
                _label_house(sketcher, house, pixels)
        for road in roads:
            if road.part is part and part and (evidence.shows_ranges or (changes_ranges and part >= Part.RELATED)):
                _label_ranges(sketcher, road, pixels, COLORS[part])
        if part is Part.RELATED:
            for road in previewed:
                _label_preview(sketcher, road, before.get(road.fid), pixels)
            _label_areas(sketcher, evidence, pixels, to_plane)
        if part is Part.SAME_STREET:
            _label_streets(sketcher, roads, pixels)


def _label_house(sketcher: Sketcher, house: HouseMark, pixels: ToPixels) -> None:
    place, is_affected = complex(pixels(np.array(house.place))), house.part >= Part.RELATED
    text = f"{house.number} {house.name}".strip() if house.part is Part.SUBJECT else house.number
    if house.points > 1:
        text = (
            tr("{number} ({count:,} points)").format(number=text, count=house.points)
            if is_affected
            else f"{text} +{house.points - 1}"
        )
    places = around(place, 11 if house.part is Part.SUBJECT else 3 + house.part)
    sketcher.label(
        text, places, COLORS[house.part], boxed=house.part is Part.SUBJECT, needed=house.part is Part.SUBJECT
    )


def _label_ranges(
    sketcher: Sketcher, road: RoadMark, pixels: ToPixels, color: str, kept: RoadMark | None = None
) -> None:
    """`kept` is the road as it is, whose numbers need not be said again."""
    line, is_named = _Measured(pixels(np.concatenate(road.lines))), road.part >= Part.RELATED
    if line.length < _SHORTEST_LABELED and not is_named:
        return
    if color != PREVIEW:
        for share in (1 / 3, 2 / 3) if line.length > 2 * _SHORTEST_LABELED else (0.7,):
            sketcher.arrow(*line.at(line.length * share), color, 1.0 if is_named else 0.75)
    inset = min(_FROM_THE_END, line.length / 4)
    for (end, side), text in road.ends.items():
        if kept is None or kept.ends.get((end, side)) != text:
            spots = [
                line.at(along if end is Meaning.FROM_NUMBER else line.length - along) for along in (inset, 1.8 * inset)
            ]
            turn = -1j if side is Side.LEFT else 1j  # the screen's y runs down
            steps = (_FROM_THE_LINE + 20 * row for row in range(3 if is_named else 1))
            places = [(place, heading * turn * step) for step in steps for place, heading in spots]
            sketcher.label(f"→ {text}" if color == PREVIEW else text, places, color, boxed=True, needed=is_named)


def _label_preview(sketcher: Sketcher, road: RoadMark, before: RoadMark | None, pixels: ToPixels) -> None:
    if not road.lines:
        return
    drawn = np.concatenate(road.lines)
    was = np.concatenate(before.lines) if before else drawn
    runs_as_before = abs(drawn[0] - was[0]) + abs(drawn[-1] - was[-1]) < abs(was[-1] - was[0]) / 2 + 0.01
    is_same_road = before is not None and runs_as_before and (road.ends == before.ends or np.array_equal(drawn, was))
    if not np.array_equal(drawn, was):
        line = _Measured(pixels(drawn))
        place, heading = line.at(line.length / 2)
        if not is_same_road:
            sketcher.arrow(place + heading * 12j, heading, PREVIEW)
        for end in pixels(drawn[[0, -1]]).tolist():
            sketcher.dot(end, PREVIEW, 4.5)
    _label_ranges(sketcher, road, pixels, PREVIEW, before if is_same_road else None)


def _label_streets(sketcher: Sketcher, roads: Sequence[RoadMark], pixels: ToPixels) -> None:
    named: set[str] = set()
    for road in roads:
        name = road.name or (tr("Unnamed road") if road.part >= Part.RELATED else "")
        seen = _in_view(sketcher, pixels, road.lines[0]) if name and name not in named else []
        if seen:
            line = _Measured(seen[0])
            spots = [line.at(line.length * share) for share in (0.5, 0.3, 0.7, 0.15, 0.85)]
            places = [(place, heading * turn) for turn in (6j, -6j, 26j, -26j) for place, heading in spots]
            if sketcher.label(name, places, COLORS[road.part], needed=road.part >= Part.RELATED):
                named.add(name)


def _label_areas(sketcher: Sketcher, evidence: Evidence, pixels: ToPixels, to_plane: ToPixels) -> None:
    box = sketcher.bounds.adjusted(60, 20, -60, -20)
    corners = (box.topLeft(), box.topRight(), box.bottomRight(), box.bottomLeft())
    view = shapely.Polygon(as_xy(to_plane(np.array([complex(one.x(), one.y()) for one in corners], complex))))
    for area in evidence.areas if view.is_valid else ():
        seen = shapely.intersection(area.shape, view)
        if seen.area:
            place = complex(pixels(as_complex(shapely.get_coordinates(seen.point_on_surface())))[0])
            sketcher.label(area.name, [(place, 0), *around(place, 12)], BOUNDARY, needed=True)


def _draw_inset(painter: QPainter, box: QRectF, evidence: Evidence) -> list[str]:
    """The fault magnified, north up."""
    center, per_meter = complex(box.center().x(), box.center().y()), _MAGNIFIED_GAP / evidence.gap

    def pixels(places: Array) -> Array:
        return np.asarray(center + (places - evidence.fault).conjugate() * per_meter)

    painter.save()
    painter.setPen(QPen(QColor(STREET), 1.5))
    painter.setBrush(QColor("white"))
    painter.drawRect(box)
    painter.setClipRect(box)
    sketcher = Sketcher(painter, box)
    _draw_shapes(sketcher, evidence, pixels)
    if evidence.area is not None:
        rings = _lines(evidence.area.boundary)
        sketcher.lines([seen for ring in rings for seen in _in_view(sketcher, pixels, ring)], SUBJECT, 2)
    start = complex(box.left() + 8, box.bottom() - 12)
    sketcher.lines([[start, start + _MAGNIFIED_GAP]], STREET, 2)
    sketcher.label(
        length_text(evidence.data.layers[0], evidence.gap), [(start + _MAGNIFIED_GAP, 4)], STREET, needed=True
    )
    painter.restore()
    return sketcher.texts


class _Measured:
    """A line in pixels."""

    def __init__(self, line: Array) -> None:
        self._line = line
        self._along = np.concatenate([[0], np.abs(np.diff(line)).cumsum(dtype=float)])
        self.length = float(self._along[-1])

    def at(self, distance: float) -> tuple[complex, complex]:
        """A place on it, and the direction there."""
        behind, place, ahead = np.interp(distance + np.array([-4, 0, 4], np.int64), self._along, self._line).tolist()
        return place, (ahead - behind) / (abs(ahead - behind) or 1)


def _in_view(sketcher: Sketcher, pixels: ToPixels, line: Array) -> list[Array]:
    """Qt is very slow to stroke a line that runs millions of pixels off the screen."""
    drawn, box = pixels(line), sketcher.bounds
    if all(
        box.contains(point(one))
        for one in (drawn.real.min() + 1j * drawn.imag.min(), drawn.real.max() + 1j * drawn.imag.max())
    ):
        return [drawn]
    return _lines(
        shapely.clip_by_rect(shapely.linestrings(as_xy(drawn)), box.left(), box.top(), box.right(), box.bottom())
    )


def _lines(shape: shapely.Geometry | None) -> list[Array]:
    lines = (as_complex(shapely.get_coordinates(part)) for part in shapely.get_parts(shape))
    return [line for line in lines if len(line) > 1]

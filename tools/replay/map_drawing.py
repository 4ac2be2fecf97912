"""Draws a scene's roads, ranges, addresses and polygons."""

from __future__ import annotations

import cmath
import re
from collections.abc import Sequence

import shapely
from qgis.PyQt.QtCore import QRectF
from qgis.PyQt.QtGui import QColor, QPainter

from .canvas import Canvas, font
from .versions import Record

LEGEND = (
    "Red: the finding's feature. Blue: related or changed. Teal: new. Black: the rest of their streets. "
    "Ring: the finding's place. Arrows: the way a road is drawn. Ranges stand at the ends of their sides "
    "(… if the end is out of view). Dots: addresses, green if odd, purple if even, gray on other streets. "
    "Tinted: polygons."
)
# By a feature's part in the finding, the most important first.
_COLORS = {"subject": "#d7191c", "new": "#009aa8", "related": "#0b61d6", "street": "#222222", "other": "#858585"}
_WIDTHS = {
    "subject": 3.0,
    "new": 3.0,
    "related": 4.5,
    "street": 2.0,
    "other": 1.2,
}  # so that a road shows under its copy
_FILLS = {"subject": "#18d7191c", "new": "#18009aa8", "related": "#180b61d6"}
_ODD, _EVEN = "#00803c", "#8e24aa"
_AROUND = [cmath.rect(1, cmath.pi * eighth / 4) for eighth in (0, 4, 6, 2, 7, 5, 1, 3)]
_CLOSE_UP_SIDE = 120
_CLOSE_UP_SIZES = 2.5  # from its middle to its edge, in sizes of the fault
_MOST_SHOWN_WITH_OTHER_NUMBERS = 40
_SHORTEST_LABELED_ROAD = 45
_MOST_ALWAYS_LABELED = 4


def draw_map(painter: QPainter, frame: QRectF, scene: Record, moment: str) -> None:
    """`moment` is before or after."""
    painter.save()
    canvas = Canvas(painter, frame, scene["view"], margin=30)
    features = _draw_shapes(canvas, scene, moment)
    canvas.label(moment, [(complex(frame.left() + 4, frame.top() + 11), 1)], font(13, True), "#555555", always=True)
    canvas.scale_bar()
    close_up = _close_up_frame(canvas, scene) if scene["detail_m"] else None
    _draw_labels(canvas, features, canvas.pixels(shapely.Point(scene["place"])))
    if close_up:
        view = shapely.Point(scene["place"]).buffer(_CLOSE_UP_SIZES * scene["detail_m"]).bounds
        detail = Canvas(painter, close_up, view, margin=0)
        _draw_shapes(detail, scene, moment, vertices=True)
        detail.scale_bar()
    painter.restore()


def _close_up_frame(canvas: Canvas, scene: Record) -> QRectF:
    """In the corner that is farthest from what the finding is about."""
    frame, side = canvas.frame, _CLOSE_UP_SIDE
    shapes = [one["shape"] for one in scene["before"] if one["part"] in _FILLS and one["kind"] != "polygon"]
    shown = canvas.pixels(shapely.GeometryCollection([shapely.Point(scene["place"]), *shapely.from_wkt(shapes)]))
    corners = [(frame.right() - side, frame.bottom() - side), (frame.right() - side, frame.top())]
    corners += [(frame.left(), frame.top() + 22), (frame.left(), frame.bottom() - side - 24)]
    left, top = max(corners, key=lambda xy: shown.distance(shapely.Point(xy[0] + side / 2, xy[1] + side / 2)))
    canvas.reserve(shapely.box(left, top, left + side, top + side))
    return QRectF(left, top, side, side)


def _draw_shapes(canvas: Canvas, scene: Record, moment: str, vertices: bool = False) -> list[Record]:
    """Gives the features in view, in pixels, the most important first."""
    canvas.painter.setClipRect(canvas.frame)
    canvas.painter.fillRect(canvas.frame, QColor("white"))
    features = [{**one, "shape": canvas.pixels(shapely.from_wkt(one["shape"]))} for one in scene[moment]]
    features = [one for one in features if canvas.box.intersects(one["shape"])]
    features.sort(key=lambda one: list(_COLORS).index(one["part"]))
    for polygon in _of_kind(features, "polygon")[::-1]:
        color = _COLORS[polygon["part"]] if polygon["part"] in _FILLS else "#b8860b"
        canvas.shape(polygon["shape"], color, 1.2, _FILLS.get(polygon["part"], "#0cb8860b"))
    if scene["area"] and moment == "before":
        canvas.shape(canvas.pixels(shapely.from_wkt(scene["area"])), "#ff8c00", 1.5, "#90ffb000")
    roads = _of_kind(features, "line")[::-1]
    for road in roads:
        canvas.shape(road["shape"], _COLORS[road["part"]], _WIDTHS[road["part"]])
    for road in roads:
        _draw_marks(canvas, road, vertices)
    for point in _of_kind(features, "point")[::-1]:
        spot, part = _spot(point["shape"]), point["part"]
        canvas.dot(spot, 1.2 if part == "other" else 2.2, _number_color(point), _number_color(point))
        if part in _FILLS:
            canvas.dot(spot, 5, _COLORS[part], width=2)
    canvas.dot(_spot(canvas.pixels(shapely.Point(scene["place"]))), 11, "#ff8c00", width=2)
    canvas.shape(canvas.box.exterior, "#777777", 2)
    return features


def _draw_marks(canvas: Canvas, road: Record, vertices: bool) -> None:
    color = _COLORS[road["part"]]
    for line in shapely.get_parts(road["shape"]):
        for x, y in line.coords[1:-1] if vertices else ():
            canvas.dot(complex(x, y), 2, "black", color, 0.7)
        for x, y in (line.coords[0], line.coords[-1]):
            canvas.dot(complex(x, y), 1.5 if road["part"] == "other" else 3, color, "white")
    line, start, end = _visible_stretch(canvas, road)
    if end - start > 16:
        size = {"other": 4, "street": 7}.get(road["part"], 10)
        for share in (0.7 if road["part"] == "subject" else 0.5,) if end - start < 130 else (0.3, 0.7):
            canvas.arrow(*_along(line, start + share * (end - start)), size, color)


def _draw_labels(canvas: Canvas, features: Sequence[Record], place: shapely.Point) -> None:
    """The most important first, since a label that finds no room is left out."""
    points = sorted(_of_kind(features, "point"), key=lambda one: place.distance(one["shape"]))
    canvas.reserve(place.buffer(5))
    for road in _of_kind(features, "line"):
        if road["part"] in _FILLS:
            canvas.reserve(road["shape"])
    named: set[str] = set()
    for parts in (tuple(_FILLS), ("street",), ("other",)):
        roads = [road for road in _of_kind(features, "line") if road["part"] in parts]
        for road in roads:
            _label_ranges(canvas, road, always=road["part"] in _FILLS and road in roads[:_MOST_ALWAYS_LABELED])
        if parts == ("other",):
            _label_names(canvas, roads, named)
        if parts != ("other",) or len(points) <= _MOST_SHOWN_WITH_OTHER_NUMBERS:
            _label_numbers(canvas, [point for part in parts for point in points if point["part"] == part])
        if parts != ("other",):
            _label_names(canvas, roads, named)
        for polygon in (one for one in _of_kind(features, "polygon") if one["part"] in parts):
            spot = _spot(shapely.make_valid(polygon["shape"]).intersection(canvas.box).representative_point())
            spots = [(spot + push * step, push) for step in (0, 15) for push in _AROUND]
            canvas.label(f"[{polygon['name']}]", spots, font(13, True), "#7a5800")


def _label_ranges(canvas: Canvas, road: Record, always: bool) -> None:
    line, start, end = _visible_stretch(canvas, road)
    takes_part, length = road["part"] in _FILLS, end - start
    if not takes_part and length < _SHORTEST_LABELED_ROAD * (2 if road["part"] == "other" else 1):
        return
    style = font(14, True) if takes_part else font(13 if road["part"] == "street" else 11)
    for side, turn in (("left", -1j), ("right", 1j)):  # The page's y runs down.
        if not any(road[side]) or not (
            takes_part or any(number.strip("0") and number[0] != "-" for number in road[side])
        ):
            continue
        for number, at, inward in zip(road[side], (start, end), (1, -1)):
            text = (number or "∅") + ("…" if 1 < at < line.length - 1 else "")
            steps = [min(step, 0.36 * length) for step in (16, 26, 38, 52)]
            places = [_along(line, at + inward * step) for step in steps]
            offsets = (5, 17, 30, 44) if takes_part else (4,)
            spots = [(spot + heading * turn * off, heading * turn) for off in offsets for spot, heading in places]
            canvas.label(text, spots, style, _COLORS[road["part"]], always=always)


def _label_names(canvas: Canvas, roads: Sequence[Record], named: set[str]) -> None:
    for road in sorted(
        roads, key=lambda one: (one["part"] != "subject", -one["shape"].intersection(canvas.box).length)
    ):
        line, start, end = _visible_stretch(canvas, road)
        takes_part = road["part"] in _FILLS
        if takes_part or (road["name"] and road["name"] not in named and end - start > _SHORTEST_LABELED_ROAD):
            heading = _along(line, (start + end) / 2)[1]
            middles = [_along(line, start + share * (end - start))[0] for share in (0.5, 0.35, 0.65)]
            text = f"{road['name']} #{road['fid']}" if takes_part else road["name"]
            text = text.removeprefix(road["name"]).strip() if road["name"] in named else text
            offsets = (8, 20, 34, 48) if takes_part else (4, 14)
            pushes = (heading * -1j, heading * 1j)
            spots = [(spot + push * off, push) for off in offsets for spot in middles for push in pushes]
            color = "#666666" if road["part"] == "other" else _COLORS[road["part"]]
            canvas.label(text, spots, font(13 if takes_part else 12), color, heading)
            named.add(road["name"])


def _label_numbers(canvas: Canvas, points: Sequence[Record]) -> None:
    """Addresses on one spot share a label."""
    stacks: dict[tuple[str, int, int], list[Record]] = {}
    for point in points:
        spot = _spot(point["shape"])
        stacks.setdefault((point["part"], round(spot.real), round(spot.imag)), []).append(point)
    for (part, x, y), stack in stacks.items():
        numbers = list(dict.fromkeys(point["number"] or "∅" for point in stack))
        text = ",".join(numbers[:2]) + ("…" if len(numbers) > 2 else "")
        gap = 7 if part in _FILLS else 3
        spots = [(complex(x, y) + push * gap, push) for push in _AROUND]
        if part in _FILLS:
            canvas.label(text, spots, font(14 if part == "subject" else 12, True), _COLORS[part], 1, part == "subject")
        else:
            canvas.label(text, spots, font(13 if part == "street" else 11), _number_color(stack[0]))


def _number_color(point: Record) -> str:
    digits = re.search(r"\d+", point["number"])
    return "#909090" if point["part"] == "other" or not digits else _ODD if int(digits[0]) % 2 else _EVEN


def _of_kind(features: Sequence[Record], kind: str) -> list[Record]:
    return [feature for feature in features if feature["kind"] == kind]


def _spot(shape: shapely.Geometry) -> complex:
    return complex(*shapely.get_coordinates(shape)[0])


def _visible_stretch(canvas: Canvas, road: Record) -> tuple[shapely.Geometry, float, float]:
    """The road's line, and how far along it it comes into view and leaves it."""
    line = road["shape"]
    inside = shapely.points(shapely.get_coordinates(line.intersection(canvas.box)))
    distances = shapely.line_locate_point(line, inside).tolist() or [0.0]
    first, last = (canvas.box.contains(end) for end in shapely.points(shapely.get_coordinates(line)[[0, -1]]))
    return line, 0.0 if first else min(distances), line.length if last else max(distances)


def _along(line: shapely.Geometry, distance: float) -> tuple[complex, complex]:
    """The spot, and the heading there."""
    behind, spot, ahead = (_spot(line.interpolate(max(distance + step, 0))) for step in (-3, 0, 3))
    return spot, (ahead - behind) / abs(ahead - behind) if ahead != behind else 1

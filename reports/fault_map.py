"""A small picture of where the faults are, as numbers for an inline SVG."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
import shapely

from ..model.arrays import Array, group_by
from ..model.dataset import Dataset
from ..model.finding import Finding, Status
from ..model.plane import METERS_PER_MILE, WGS84
from ..model.vocabulary import GeometryKind, Role, Severity

WIDTH, HEIGHT = 2000, 1150  # at most, in the picture's own units
_MARGIN = 50
_MOST_STROKES = 20_000
_MOST_MARKERS = 1200  # of each severity
_MARKER_CELL = 8
_SMALLEST_SPAN_M = 200.0
_MILES = np.outer(10.0 ** np.arange(-2, 4, dtype=np.int64), (1, 2, 5)).ravel()
_OUTLINE_ROLES = (Role.PROVISIONING, Role.COUNTY, Role.PSAP)


@dataclass(frozen=True)
class FaultMap:
    height: int
    roads: str  # path data
    outline: str
    markers: dict[Severity, list[list[int]]]  # the worst last, to lie on top
    off_map: int
    scale_miles: float
    scale_length: int

    @property
    def is_crowded(self) -> bool:
        return sum(map(len, self.markers.values())) > 300


@dataclass(frozen=True)
class _Frame:
    center: Array
    scale: float
    height: int

    @classmethod
    def around(cls, xy: Array) -> _Frame:
        """Leaves out strays, which would shrink the county to a dot."""
        low, high = np.percentile(xy[:: len(xy) // 20_000 + 1], (2, 98), axis=0)
        reach = max((high - low).max() / 2, _SMALLEST_SPAN_M)
        near = _within(xy, low - reach, high + reach)
        if near.any():
            low, high = np.array([(axis.min(), axis.max()) for axis in (xy[:, 0][near], xy[:, 1][near])], float).T
        span = np.maximum(high - low, _SMALLEST_SPAN_M)
        scale = float(((np.array([WIDTH, HEIGHT]) - 2 * _MARGIN) / span).min())
        return cls((low + high) / 2, scale, round(span[1] * scale) + 2 * _MARGIN)

    def place(self, xy: Array) -> Array:
        x, y = xy[..., 0] - self.center[0], xy[..., 1] - self.center[1]
        return np.stack([x * self.scale + WIDTH / 2, y * -self.scale + self.height / 2], axis=-1)

    def holds(self, placed: Array) -> Array:
        return _within(placed, np.zeros(2), np.array([WIDTH, self.height]))


def _within(xy: Array, low: Array, high: Array) -> Array:
    x, y = xy.T  # NumPy is slow along an axis of two
    return np.asarray((x >= low[0]) & (x <= high[0]) & (y >= low[1]) & (y <= high[1]))


def fault_map(data: Dataset, findings: Sequence[Finding]) -> FaultMap | None:
    """None when no open finding has a place."""
    placed = [finding for finding in findings if finding.lonlat and finding.status is Status.OPEN]
    if not placed:
        return None
    faults = data.plane.from_crs(np.array([finding.lonlat for finding in placed], float), WGS84)
    roads = _edges(data[Role.ROADS].placed.geometry if Role.ROADS in data else [])
    outline = _edges(_outline(data))
    everything = np.concatenate([roads[:, 0], outline[:, 0], faults])
    everything = everything[np.isfinite(everything[:, 0] + everything[:, 1])]
    if not len(everything):
        return None
    frame = _Frame.around(everything)
    spots = frame.place(faults)
    on_map = frame.holds(spots)
    ranks = np.array([finding.severity.rank for finding in placed], np.int64)
    markers = {severity: _thinned(spots[on_map & (ranks == severity.rank)]) for severity in reversed(Severity)}
    lengths = _MILES * METERS_PER_MILE * frame.scale
    bar = int(np.abs(lengths - WIDTH / 8).argmin())
    paths = _path(frame, roads), _path(frame, outline)
    return FaultMap(frame.height, *paths, markers, int((~on_map).sum()), float(_MILES[bar]), round(lengths[bar]))


def _outline(data: Dataset) -> Array:
    polygons = (layer for layer in data.layers if layer.spec.geometry is GeometryKind.POLYGON)
    layer = next(filter(None, [*map(data.get, _OUTLINE_ROLES), *polygons]), None)
    return np.empty(0, object) if layer is None else shapely.get_rings(shapely.get_parts(layer.placed.geometry))


def _edges(lines: Array | list[shapely.Geometry]) -> Array:
    """Each straight piece as its two ends."""
    lines = np.asarray(lines, object)
    has_parts = shapely.get_num_geometries(lines) > 1
    xy, owners = shapely.get_coordinates(
        np.concatenate([lines[~has_parts], shapely.get_parts(lines[has_parts])]), return_index=True
    )
    starts = np.flatnonzero(owners[:-1] == owners[1:])
    return np.asarray(xy.take(np.column_stack([starts, starts + 1]), axis=0))


def _path(frame: _Frame, edges: Array) -> str:
    """Snaps the edges to an ever coarser grid until few enough are left."""
    edges = frame.place(edges)
    edges = edges.reshape(-1, 4).compress(frame.holds(edges[:, 0]) & frame.holds(edges[:, 1]), axis=0)
    for cell in (1, 4, 8, 16, 32):
        strokes = np.rint(edges / cell).astype(np.int64) * cell
        strokes = strokes.compress((strokes[:, 0] != strokes[:, 2]) | (strokes[:, 1] != strokes[:, 3]), axis=0)
        strokes = strokes.take(group_by(*strokes.T).first_row, axis=0)
        if len(strokes) <= _MOST_STROKES:
            break
    pen, steps = None, []
    for x, y, next_x, next_y in strokes[:_MOST_STROKES].tolist():
        steps.append(f"{'' if pen == (x, y) else f'M{x} {y}'}l{next_x - x} {next_y - y}")
        pen = next_x, next_y
    return "".join(steps)


def _thinned(spots: Array) -> list[list[int]]:
    """One marker for those that would cover each other, in ever larger cells until few enough are left."""
    spots, cell = np.rint(spots).astype(np.int64), _MARKER_CELL
    while True:
        kept = spots[group_by(*(spots // cell).T).first_row]
        if len(kept) <= _MOST_MARKERS:
            return list(kept.tolist())
        cell += cell // 2

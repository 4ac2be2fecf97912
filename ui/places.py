"""Between the places of findings and the map."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem
from qgis.gui import QgsMapCanvas

from ..model.arrays import Array
from ..model.finding import Finding
from ..model.plane import WGS84, transform

_NOWHERE = (np.nan, np.nan)


def map_crs(canvas: QgsMapCanvas) -> str:
    crs = canvas.mapSettings().destinationCrs()
    return str(crs.toWkt(QgsCoordinateReferenceSystem.WktVariant.WKT_PREFERRED)) if crs.isValid() else WGS84


def places_of(findings: Sequence[Finding], crs: str) -> Array:
    """NaN for a finding that has no place."""
    return transform(np.array([finding.lonlat or _NOWHERE for finding in findings], float).reshape(-1, 2), WGS84, crs)


def to_pixels(canvas: QgsMapCanvas, xy: Array) -> Array:
    to_screen = canvas.getCoordinateTransform()
    center = canvas.center()
    step = to_screen.mapUnitsPerPixel()
    spots = [to_screen.transform(center.x() + x, center.y() + y) for x, y in ((0, 0), (step, 0), (0, step))]
    origin, east, north = (np.array([spot.x(), spot.y()]) for spot in spots)
    return np.asarray(origin + (xy - np.array([center.x(), center.y()])) / step @ (np.array([east, north]) - origin))


@dataclass(frozen=True)
class Extent:
    """What the map showed at one moment."""

    crs: str
    bounds: tuple[float, float, float, float]

    @classmethod
    def of(cls, canvas: QgsMapCanvas) -> Extent:
        shown = canvas.extent()
        return cls(map_crs(canvas), (shown.xMinimum(), shown.yMinimum(), shown.xMaximum(), shown.yMaximum()))

    def keep(self, findings: Sequence[Finding]) -> list[Finding]:
        xy = places_of(findings, self.crs)
        inside = ((xy >= self.bounds[:2]) & (xy <= self.bounds[2:])).all(axis=1)
        return [findings[row] for row in np.flatnonzero(inside).tolist()]

"""Between the places of findings and the map."""

from __future__ import annotations

from dataclasses import dataclass
from itertools import chain

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem
from qgis.gui import QgsMapCanvas

from ...model.arrays import Array
from ...model.derived import derived
from ...model.plane import WGS84, transform
from ...rules.result import Outcome

_NOWHERE = (np.nan, np.nan)


def map_crs(canvas: QgsMapCanvas) -> str:
    crs = canvas.mapSettings().destinationCrs()
    return str(crs.toWkt(QgsCoordinateReferenceSystem.WktVariant.WKT_PREFERRED)) if crs.isValid() else WGS84


@derived
def places_of(outcome: Outcome, crs: str) -> Array:
    """NaN for a finding that has no place."""
    degrees = chain.from_iterable(finding.lonlat or _NOWHERE for finding in outcome.findings)
    return transform(np.fromiter(degrees, float).reshape(-1, 2), WGS84, crs)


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

    def holds(self, outcome: Outcome) -> Array:
        """Which of its findings are inside."""
        xy = places_of(outcome, self.crs)
        return np.asarray(((xy >= self.bounds[:2]) & (xy <= self.bounds[2:])).all(axis=1))

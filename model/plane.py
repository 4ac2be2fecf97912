"""The local metric plane on which all geometry is checked, and every other use of pyproj.

pyproj crashes QGIS when a `Transformer` or `CRS` is used on a thread that Qt started, so all of them live on one
thread that Python starts.
"""

from __future__ import annotations

from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from functools import lru_cache
from typing import NamedTuple, TypeVar

import numpy as np
import pyproj
import shapely

from .arrays import Array
from .errors import InputError
from .language import tr

T = TypeVar("T")

WGS84 = "EPSG:4326"
METERS_PER_MILE = 1609.344
_METERS_PER_DEGREE = 111_320.0
_MILLIMETER_IN_DEGREES = 1e-8


def _stay_offline() -> None:
    """Some installations let PROJ download datum grids, and the plugin makes no network request."""
    if pyproj.network.is_network_enabled():
        pyproj.network.set_network_enabled(False)


_PROJ_THREAD = ThreadPoolExecutor(1, "ng911-proj", _stay_offline)


class Operation(NamedTuple):
    """A way from one coordinate system to another that the user chose, as a PROJ pipeline with east first."""

    pipeline: str
    is_reversed: bool = False


def _on_proj_thread(work: Callable[[], T]) -> T:
    return _PROJ_THREAD.submit(work).result()


def _horizontal(crs: str) -> pyproj.CRS:
    parsed = pyproj.CRS(crs)
    return parsed.sub_crs_list[0] if parsed.is_compound else parsed


@lru_cache(maxsize=64)
def _transformer(source: str, target: str) -> pyproj.Transformer:
    return pyproj.Transformer.from_crs(_horizontal(source), _horizontal(target), always_xy=True)


@lru_cache(maxsize=16)
def _projection(longitude: float, latitude: float) -> pyproj.Transformer:
    return pyproj.Transformer.from_pipeline(f"+proj=sterea +lon_0={longitude} +lat_0={latitude} +ellps=WGS84")


@lru_cache(maxsize=16)
def _pipeline(steps: str) -> pyproj.Transformer:
    try:
        return pyproj.Transformer.from_pipeline(steps)
    except pyproj.exceptions.ProjError as error:
        problem = tr(
            "The datum transformation chosen in the project cannot be used, perhaps for lack of its grid file: "
            "{steps}. Install the grid, or choose another in the project's properties."
        )
        raise InputError(problem.format(steps=steps)) from error


def _applied(transformer: Callable[[], pyproj.Transformer], xy: Array, direction: str = "FORWARD") -> Array:
    if not len(xy):
        return np.empty((0, 2))
    # pyproj takes an array of one element for a scalar, which NumPy deprecates.
    x, y = (xy[:, 0], xy[:, 1]) if len(xy) > 1 else xy[0].tolist()
    moved = np.column_stack(_on_proj_thread(lambda: transformer().transform(x, y, direction=direction)))
    if not np.isfinite(moved).all():
        moved[~np.isfinite(moved).all(axis=1)] = np.nan
    return moved


@dataclass(frozen=True)
class CrsFacts:
    name: str
    code: str  # such as EPSG:2274, or empty
    meters_per_unit: float
    is_geographic: bool
    area_of_use: tuple[float, float, float, float] | None  # west, south, east, north


@lru_cache(maxsize=64)
def describe_crs(crs: str) -> CrsFacts | None:
    """None for a CRS that is missing, unreadable or not tied to the earth."""

    def describe() -> CrsFacts | None:
        try:
            parsed = _horizontal(crs)
        except pyproj.exceptions.CRSError:
            return None
        if not (parsed.is_geographic or parsed.is_projected) or parsed.name.lower().startswith("undefined"):
            return None
        unit = _METERS_PER_DEGREE if parsed.is_geographic else parsed.axis_info[0].unit_conversion_factor
        code = ":".join(parsed.to_authority() or ())
        area = (pyproj.CRS(code) if code else parsed).area_of_use
        code = WGS84 if code == "OGC:CRS84" else code
        return CrsFacts(parsed.name, code, unit, parsed.is_geographic, area.bounds if area else None)

    return _on_proj_thread(describe) if crs else None


def transform(xy: Array, source: str, target: str, operation: Operation | None = None) -> Array:
    """Coordinates in another CRS, east first. NaN where there is no such place."""
    if operation:
        return _applied(lambda: _pipeline(operation.pipeline), xy, "INVERSE" if operation.is_reversed else "FORWARD")
    first, second = describe_crs(source), describe_crs(target)
    if source == target or (first and second and first.code and first.code == second.code):
        return xy
    return _applied(lambda: _transformer(source, target), xy)


def transformation_name(xy: Array, source: str, target: str) -> str:
    """PROJ's name for the steps that `transform` takes at that place, with their accuracy where it is known."""

    def describe() -> str:
        used = _transformer(source, target)
        used.transform(*xy.tolist())
        if used.description.startswith("unavailable"):  # it chooses among several by the place
            try:
                used = used.get_last_used_operation()
            except (AttributeError, NotImplementedError):  # before PROJ 9.1
                group = pyproj.transformer.TransformerGroup(_horizontal(source), _horizontal(target))
                return " | ".join(one.description for one in group.transformers)
        steps = [step for step in used.description.split(" + ") if not step.startswith("axis order change")]
        name = " + ".join(steps).removesuffix(" (with axis order normalized for visualization)")
        return f"{name} (±{used.accuracy:g} m)" if used.accuracy > 0 else name

    return _on_proj_thread(describe)


def to_lonlat(xy: Array, crs: str) -> Array:
    lonlat = transform(xy, crs, WGS84)
    # Data that crosses the antimeridian is sometimes stored with longitudes past 180.
    possible = (np.abs(lonlat[:, 0]) <= 360) & (np.abs(lonlat[:, 1]) <= 90)
    return lonlat if possible.all() else np.where(possible[:, None], lonlat, np.nan)


def _from_lonlat(lonlat: Array, crs: str) -> Array:
    """Undoes `to_lonlat`. PROJ can choose another datum shift for the way back: a meter off in the Aleutians."""
    xy = transform(lonlat, WGS84, crs)
    if xy is lonlat:
        return xy
    miss = lonlat - transform(xy, crs, WGS84)
    miss[:, 0] = unwrapped(miss[:, 0], 0.0)
    return transform(lonlat + miss, WGS84, crs) if (np.abs(miss) > _MILLIMETER_IN_DEGREES).any() else xy


def unwrapped(longitudes: Array, near: Array | float) -> Array:
    """The same meridians, each within 180° of `near`."""
    return np.asarray(longitudes + 360 * np.round((near - longitudes) / 360))


def is_in_degrees(crs: str) -> bool:
    facts = describe_crs(crs)
    return facts is not None and facts.is_geographic


def _cut_at_antimeridian(shape: shapely.Geometry) -> shapely.Geometry:
    whole = shapely.make_valid(shapely.transform(shape, lambda xy: np.column_stack([xy[:, 0] % 360, xy[:, 1]])))
    west, east = shapely.intersection(whole, [shapely.box(0, -90, 180, 90), shapely.box(180, -90, 360, 90)])
    return shapely.union(west, shapely.transform(east, lambda xy: xy - (360, 0)))


@dataclass(frozen=True)
class Plane:
    """A stereographic projection in meters, centered on the data."""

    longitude: float = 0.0
    latitude: float = 0.0
    seamless_at: float = 0.0  # 180 or -180 for data whose longitudes run on past that, instead of changing sign

    @classmethod
    def around(cls, lonlat: Array) -> Plane:
        """Medians ignore stray features; sines and cosines keep the center right across the antimeridian."""
        lonlat = lonlat[~np.isnan(lonlat).any(axis=1)]
        if not len(lonlat):
            return cls()
        angles = np.radians(lonlat[:, 0])
        longitude = np.degrees(np.arctan2(np.median(np.sin(angles)), np.median(np.cos(angles))))
        seamless = (180.0 * way for way in (1, -1) if (way * lonlat[:, 0] > 180).sum() > (way * lonlat[:, 0] < 0).sum())
        return cls(round(float(longitude), 1), round(float(np.median(lonlat[:, 1])), 1), next(seamless, 0.0))

    def from_crs(self, xy: Array, crs: str) -> Array:
        return _applied(lambda: _projection(self.longitude, self.latitude), to_lonlat(xy, crs))

    def to_crs(self, xy: Array, crs: str = WGS84) -> Array:
        moved = _from_lonlat(_applied(lambda: _projection(self.longitude, self.latitude), xy, "INVERSE"), crs)
        if self.seamless_at and is_in_degrees(crs):
            moved[:, 0] = unwrapped(moved[:, 0], self.seamless_at)
        return moved

    def geometry_to_crs(self, geometry: Array | shapely.Geometry, crs: str = WGS84) -> Array | shapely.Geometry:
        """A shape that would run the long way around the world is cut in two."""
        moved = np.array(shapely.transform(geometry, lambda xy: self.to_crs(xy, crs)), object, ndmin=1)
        if not self.seamless_at and is_in_degrees(crs):
            west, _, east, _ = shapely.bounds(moved).T
            for row in np.flatnonzero(east - west > 180):
                moved[row] = _cut_at_antimeridian(moved[row])
        return moved if np.ndim(geometry) else moved[0]

    def scale_at(self, xy: Array) -> Array:
        """Plane meters for each meter on the ground. Divide a length by it to get the geodesic length."""
        squared_sine = np.sin(np.radians(self.latitude)) ** 2
        radius = 6_356_752.314 / (1 - 0.00669438 * squared_sine)  # the ellipsoid's mean radius of curvature
        return np.asarray(1 + (xy**2).sum(axis=-1) / (4 * radius**2))

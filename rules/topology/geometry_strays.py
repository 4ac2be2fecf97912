"""Features that lie far from all the other data."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from ...addressing.points import addresses_of
from ...addressing.streets import road_name
from ...geometry.lines import as_xy
from ...geometry.strays import center_of_data, strays_of
from ...model.arrays import Array
from ...model.dataset import Dataset
from ...model.finding import Fault
from ...model.language import tr
from ...model.layer import Layer
from ...model.plane import is_in_degrees
from ...model.units import length_text
from ...model.vocabulary import TELEPHONE_ROLES, GeometryKind, Role, Severity
from ..declaration import Reach, rule

_EARTH_RADIUS_KM = 6371.0
_NEAR_THE_DATA_KM = 100.0
# A map of the nation's states or counties is rightly far wider than the data.
_UNJUDGED = (Role.STATE, Role.COUNTY, Role.POSTAL, *TELEPHONE_ROLES)


@rule(
    "geometry.stray",
    Severity.ERROR,
    title="Feature lies far from all other data",
    why="A call from it would be placed far away, and routed to another agency or to none.",
    how="Move it, or its vertex, to its place. Look for empty or swapped coordinates, or a lost minus sign.",
    reach=Reach.LAYER,
    spatial=True,
    watches=(),
)
def stray_geometry(data: Dataset) -> Iterator[Fault]:
    """A point or a vertex is more than `stray_beyond_km` from the roads and points, and farther than they are wide.

    Features that lie together, as on an island, are no strays if there are more than `stray_features`, unless they are
    on another continent or are a whole layer. Other layers than roads and points are judged only across continents.
    """
    for layer in data.layers:
        if layer.role in _UNJUDGED or layer.spec.geometry is GeometryKind.NONE:
            continue
        strays = strays_of(data, layer)
        if not len(strays.rows):
            continue
        center = data.plane.to_crs(as_xy(np.array([center_of_data(data)])))[0]
        kilometers = _kilometers(data.plane.to_crs(as_xy(strays.places)), center)
        stored = data.plane.to_crs(as_xy(strays.places), layer.crs)
        slips = _slips(layer, stored, center)
        if len(strays.rows) == len(layer) > 1 and strays.is_whole.all():
            text = tr("All of {layer} lies about {distance} from the roads.")
            message = text.format(layer=layer.name, distance=length_text(layer, 1000 * float(np.median(kilometers))))
            yield Fault(layer, None, f"{message} {max(sorted(set(slips)), key=slips.count)}".strip())
            continue
        for row, place, is_whole, distance, slip in zip(*(one.tolist() for one in (*strays, kilometers)), slips):
            text = tr("{feature} lies {distance} from the other data.")
            if not is_whole:
                text = tr("{feature} has a vertex {distance} from the other data.")
            message = text.format(feature=_name(layer, row), distance=length_text(layer, 1000 * distance))
            yield Fault(
                layer,
                row,
                f"{message} {slip}".strip(),
                at=(place.real, place.imag),
                addresses=1 if layer.role is Role.ADDRESSES else None,
                cause=f"stray {layer.key} {place.real:.0f} {place.imag:.0f}",
            )


def _name(layer: Layer, row: int) -> str:
    if layer.role is Role.ROADS:
        return road_name(layer, row)
    label = addresses_of(layer).label(row) if layer.role is Role.ADDRESSES else ""
    return label or tr("A feature of {layer}").format(layer=layer.name)


def _slips(layer: Layer, stored: Array, center: Array) -> list[str]:
    """For each place in the layer's own coordinates, the slip that would explain it, if one does."""
    slips = np.full(len(stored), "", object)
    for sentence, meant in (
        (tr("X and Y seem to be swapped."), stored[:, ::-1]),
        (tr("A minus sign seems to be lost or added."), stored * (-1, 1)),
        (tr("A minus sign seems to be lost or added."), stored * (1, -1)),
    ):
        lonlat = layer.plane.to_crs(layer.plane.from_crs(np.ascontiguousarray(meant), layer.crs))
        slips[_kilometers(lonlat, center) < _NEAR_THE_DATA_KM] = sentence
    slips[np.abs(stored).max(axis=1) < (1e-6 if is_in_degrees(layer.crs) else 0.1)] = tr("Its coordinates are 0, 0.")
    return list(slips)


def _kilometers(lonlat: Array, other: Array) -> Array:
    """Over the globe: so far out, the plane stretches."""
    (longitude, latitude), (east, north) = np.radians(lonlat.T), np.radians(other)
    cosine = np.sin(latitude) * np.sin(north) + np.cos(latitude) * np.cos(north) * np.cos(longitude - east)
    return np.asarray(_EARTH_RADIUS_KM * np.arccos(np.clip(cosine, -1, 1)))

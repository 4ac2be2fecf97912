"""Names a feature in a way that outlasts a renumbering of rows, another file format and another CRS."""

from __future__ import annotations

import numpy as np
import shapely

from ..model.arrays import Array
from ..model.layer import Layer
from ..model.text import as_text
from ..model.vocabulary import SUBADDRESS_PARTS, GeometryKind, Meaning, Side
from .streets import lasting_street_keys

_DEGREE_DECIMALS = 5  # about a meter
_OFF_ROUND_FIGURES = 3.1416e-8  # or a coordinate that ends in 5 would be rounded up or down by noise
_DESCRIBING = (Meaning.NUMBER, Meaning.FULL_ADDRESS, Meaning.FROM_NUMBER, Meaning.TO_NUMBER, *SUBADDRESS_PARTS)


def identities(layer: Layer, rows: Array) -> list[str]:
    """Each feature's ID, or for one that has none, where it is and what it is called."""
    naming = layer.binding.naming
    names = layer.text(Meaning.ID).values_at(rows)
    if naming.id_field:
        by_name = layer.table.columns[naming.id_field].text.values_at(rows)
        names = [name if first in (None, "0") else first for first, name in zip(by_name, names)]
    elif layer.field_name(Meaning.ID) in naming.ignored:
        names = [None] * len(rows)
    nameless = np.flatnonzero([name is None for name in names])
    for position, description in zip(nameless.tolist(), descriptions(layer, rows[nameless])):
        names[position] = description
    return names


def descriptions(layer: Layer, rows: Array) -> list[str]:
    if not len(rows):
        return []
    if layer.spec.geometry is GeometryKind.NONE:
        parts = [column.text.values_at(rows) for _, _, column in layer.fields()]
    else:
        parts = [place_names(layer.plane.to_crs(_places(layer, rows))), lasting_street_keys(layer).values_at(rows)]
        ignored = layer.binding.naming.ignored
        meanings = [one for one in _DESCRIBING if layer.has(one) and layer.field_name(one) not in ignored]
        parts += [layer.text(meaning, Side.LEFT).values_at(rows) for meaning in meanings]
    return ["|".join(map(as_text, values)) for values in zip([""] * len(rows), *parts)]


def _places(layer: Layer, rows: Array) -> Array:
    """A polygon's center, because its anchor moves with the vertices that another CRS gives it."""
    places = layer.placed.anchors(rows)
    if layer.spec.geometry is GeometryKind.POLYGON:
        centers = shapely.bounds(shapely.centroid(layer.placed.geometry[rows]))[:, :2]
        places = np.where(np.isnan(centers), places, centers)
    return places


def place_names(lonlat: Array, decimals: int = _DEGREE_DECIMALS) -> list[str]:
    return [f"{x:.{decimals}f},{y:.{decimals}f}" for x, y in (lonlat + _OFF_ROUND_FIGURES).tolist()]


def in_identity_order(layer: Layer, first: Array, second: Array) -> Array:
    """For pairs of rows, whether the first is the one to report on, whatever the order of the rows in the file."""
    names = identities(layer, np.concatenate([first, second]))
    ordered = np.array([a < b for a, b in zip(names[: len(first)], names[len(first) :])], bool)
    tied = np.flatnonzero([a == b for a, b in zip(names[: len(first)], names[len(first) :])])
    ordered[tied] = [a <= b for a, b in zip(descriptions(layer, first[tied]), descriptions(layer, second[tied]))]
    return ordered

"""Names a feature in a way that outlasts a renumbering of rows, another file format and another CRS."""

from __future__ import annotations

from dataclasses import replace

import numpy as np
import shapely

from ..model.arrays import Array
from ..model.layer import Binding, Layer
from ..model.text import as_text
from ..model.vocabulary import SUBADDRESS_PARTS, GeometryKind, Meaning, Side
from .streets import lasting_street_keys

_DEGREE_DECIMALS = 5  # about a meter
_OFF_ROUND_FIGURES = 3.1416e-8  # or a coordinate that ends in 5 would be rounded up or down by noise
_ZERO = "0\x1f"
_DESCRIBING = (Meaning.NUMBER, Meaning.FULL_ADDRESS, Meaning.FROM_NUMBER, Meaning.TO_NUMBER, *SUBADDRESS_PARTS)


def identities(layer: Layer, rows: Array) -> list[str]:
    """Each feature's ID, or for one that has none, where it is and what it is called."""
    is_reread = layer.binding.named_fields is not None
    names = _as_named(layer, rows).text(Meaning.ID).tolist() if is_reread else layer.text(Meaning.ID).values_at(rows)
    nameless = np.flatnonzero([name is None or (is_reread and name == "0") for name in names])
    for position, description in zip(nameless.tolist(), descriptions(layer, rows[nameless])):
        names[position] = f"{_ZERO}{description}" if names[position] else description
    return names


def name_in_findings(identity: str) -> str:
    """Features whose ID is 0 are told apart, but the IDs that users have stored for their findings rest on the 0."""
    return "0" if identity.startswith(_ZERO) else identity


def descriptions(layer: Layer, rows: Array) -> list[str]:
    if not len(rows):
        return []
    if layer.spec.geometry is GeometryKind.NONE:
        parts = [column.text.values_at(rows) for _, _, column in layer.fields()]
    else:
        places = place_names(layer.plane.to_crs(_places(layer, rows)))
        if layer.binding.named_fields is not None:
            layer, rows = _as_named(layer, rows), np.arange(len(rows), dtype=np.int64)
        parts = [places, lasting_street_keys(layer).values_at(rows)]
        parts += [layer.text(meaning, Side.LEFT).values_at(rows) for meaning in _DESCRIBING if layer.has(meaning)]
    return ["|".join(map(as_text, values)) for values in zip([""] * len(rows), *parts)]


def _as_named(layer: Layer, rows: Array) -> Layer:
    """Those rows, read by the names of their fields alone."""
    fields, table = layer.binding.named_fields or (), layer.table.view(rows)
    binding = Binding(table, replace(layer.spec, fields=fields), {field.name: field.name for field in fields})
    return Layer(layer.key, binding, table, layer.crs, layer.plane)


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

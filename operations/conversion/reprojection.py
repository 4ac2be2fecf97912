"""Moves geometry to another coordinate system. Only X and Y change, so curves, Z and M stay."""

from __future__ import annotations

import struct
from collections.abc import Callable, Sequence
from typing import Optional

import numpy as np

from ...model.arrays import Array, expand
from ...model.errors import InputError
from ...model.language import tr
from ...model.layer import Layer
from ...model.placement import sample_lonlat
from ...model.plane import WGS84, Operation, describe_crs, transform, transformation_name
from ...model.profile import Profile
from ...model.shapes import POINT, Shapes
from ...model.vocabulary import GeometryKind
from ...rules.schema.coordinate_system import MARGIN, share_outside

_POINT_LISTS, _RING_LISTS = (2, 8), (3, 17)  # WKB types; the others are lists of geometries
_HAS_Z, _HAS_M = 0x80000000, 0x40000000
_DOUBLE = 8

Run = tuple[int, int, int, bool]  # of coordinates: the offset, how many, the bytes in each, and whether big-endian
# From the source's and the target's coordinate system.
ChosenOperation = Callable[[str, str], Optional[Operation]]


def none_chosen(source: str, target: str) -> None:
    """PROJ then takes the best operation for each place."""


def _has_shapes(layer: Layer) -> bool:
    shapes = layer.table.shapes
    return layer.spec.geometry is not GeometryKind.NONE and shapes is not None and bool(shapes.type_codes.any())


def suits(crs: str, layers: Sequence[Layer], profile: Profile) -> bool:
    """Whether the data lies in the area that the coordinate system is for."""
    facts = describe_crs(crs)
    samples = [sample_lonlat(layer.table, layer.crs) for layer in layers if layer.crs and _has_shapes(layer)]
    if facts is None or facts.area_of_use is None or not samples:
        return facts is not None
    return share_outside(np.concatenate(samples), facts.area_of_use, MARGIN.of(profile)) <= 0.5


def reprojected(layer: Layer, crs: str, chosen: ChosenOperation = none_chosen) -> tuple[Shapes, str]:
    """The layer's geometry, and a sentence that names the transformation if there was one."""
    shapes = layer.table.shapes
    if shapes is None or not _has_shapes(layer):
        return Shapes.of([None] * len(layer)), ""
    source, target = describe_crs(layer.crs), describe_crs(crs)
    if source is None or target is None:
        problem = tr("{layer} cannot be reprojected: its coordinate system is missing or wrong. Assign the right one.")
        raise InputError(problem.format(layer=layer.name))
    if layer.crs == crs or (source.code and source.code == target.code):
        return shapes, ""
    buffer = bytearray(shapes.buffer)
    offsets, is_big_endian = _coordinates(shapes)
    doubles: Array = np.ndarray((len(buffer) - _DOUBLE + 1,), "<f8", buffer, strides=(1,))
    places = np.column_stack([offsets, offsets + _DOUBLE])
    xy = _in_order(doubles[places], is_big_endian)
    operation = chosen(layer.crs, crs)
    moved = transform(xy, layer.crs, crs, operation)
    is_real = np.isfinite(xy).all(axis=1)
    if np.isnan(moved[is_real]).any():
        problem = tr("{layer} has coordinates that cannot be put into {system}. Validate it to find the feature.")
        raise InputError(problem.format(layer=layer.name, system=target.name))
    doubles[places] = _in_order(moved, is_big_endian)
    if operation:
        steps = tr("the transformation chosen in the project, {steps}").format(steps=operation.pipeline)
    else:
        steps = transformation_name(np.median(xy[is_real], axis=0), layer.crs, crs) if is_real.any() else ""
    note = tr("Reprojected from {source} to {target} by: {steps}.")
    return Shapes(bytes(buffer), shapes.starts, shapes.stops), note.format(
        source=source.name, target=target.name, steps=steps
    )


def usual_crs(profile: Profile, layers: Sequence[Layer]) -> str:
    """The standard's, or else the data's own."""
    return next(iter(profile.crs), "") or own_crs(layers)


def own_crs(layers: Sequence[Layer]) -> str:
    return next((layer.crs for layer in layers if layer.crs and _has_shapes(layer)), WGS84)


def _in_order(xy: Array, is_big_endian: Array) -> Array:
    return np.where(is_big_endian[:, None], xy.byteswap(), xy)


def _coordinates(shapes: Shapes) -> tuple[Array, Array]:
    """Where each X is in the buffer."""
    runs: list[Run] = []
    for start in shapes.starts[shapes.type_codes > 0].tolist():
        _walk(shapes.buffer, start, runs)
    starts, counts, sizes, is_big_endian = np.array(runs, np.int64).reshape(-1, 4).T
    run, position = expand(np.zeros_like(counts), counts)
    return starts[run] + position * sizes[run], is_big_endian[run].astype(bool)


def _walk(buffer: bytes, at: int, runs: list[Run]) -> int:
    """Adds the runs of the geometry that starts there, and returns where it ends."""
    is_big_endian = buffer[at] == 0
    word = ">I" if is_big_endian else "<I"
    (code,) = struct.unpack_from(word, buffer, at + 1)
    thousands, kind = divmod(code & 0xFFFF, 1000)
    size = _DOUBLE * (2 + (thousands + 1) // 2 + bool(code & _HAS_Z) + bool(code & _HAS_M))
    at += 5
    if kind == POINT:
        runs.append((at, 1, size, is_big_endian))
        return at + size
    members = 1
    if kind not in _POINT_LISTS:
        (members,), at = struct.unpack_from(word, buffer, at), at + 4
    for _ in range(members):
        if kind in _POINT_LISTS or kind in _RING_LISTS:
            (points,) = struct.unpack_from(word, buffer, at)
            runs.append((at + 4, points, size, is_big_endian))
            at += 4 + points * size
        else:
            at = _walk(buffer, at, runs)
    return at

"""Changes to a geometry, described so that they can be made on the original, keeping its curves, Z and M.

Coordinates and WKB are in the layer's own CRS.
"""

from __future__ import annotations

from dataclasses import dataclass
from typing import Union

XY = tuple[float, float]


@dataclass(frozen=True)
class Reverse:
    """Runs the line the other way."""


@dataclass(frozen=True)
class MoveEnd:
    at_start: bool
    to: XY


@dataclass(frozen=True)
class MovePoint:
    to: XY


@dataclass(frozen=True)
class KeepStretch:
    """Keeps the part of a line between two places on it, which become its exact ends. None is the line's own end."""

    start: XY | None
    end: XY | None


@dataclass(frozen=True)
class DropVertices:
    """Drops the vertex nearest to each place, one for each, and never a line's end."""

    near: tuple[XY, ...]


@dataclass(frozen=True)
class KeepPart:
    index: int


@dataclass(frozen=True)
class MergeParts:
    """Joins a line's parts end to end."""


@dataclass(frozen=True)
class AppendLine:
    """Runs a line on along another, which starts where it ends."""

    wkb: bytes


@dataclass(frozen=True)
class MakeValid:
    """Repairs a polygon."""


@dataclass(frozen=True)
class AddArea:
    wkb: bytes


@dataclass(frozen=True)
class RemoveArea:
    wkb: bytes


Reshape = Union[
    Reverse,
    MoveEnd,
    MovePoint,
    KeepStretch,
    DropVertices,
    KeepPart,
    MergeParts,
    AppendLine,
    MakeValid,
    AddArea,
    RemoveArea,
]

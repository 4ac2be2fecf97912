"""What some fixes change, layer by layer."""

from __future__ import annotations

from dataclasses import dataclass, field

from ...model.fix import AddField, Fix
from ...model.layer import Layer
from .row_changes import RowChange


@dataclass
class LayerChanges:
    layer: Layer
    fields: list[tuple[Fix, AddField]] = field(default_factory=list)
    rows: list[RowChange] = field(default_factory=list)


@dataclass
class Changes:
    layers: dict[str, LayerChanges] = field(default_factory=dict)  # by key
    made: list[Fix] = field(default_factory=list)
    deferred: list[Fix] = field(default_factory=list)  # they clash with an earlier fix, so wait for the next check
    refused: list[tuple[Fix, str]] = field(default_factory=list)  # with the reason

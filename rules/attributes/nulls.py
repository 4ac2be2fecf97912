"""Nulls in text fields, where a standard prefers empty text."""

from __future__ import annotations

from collections.abc import Iterator
from functools import partial

import numpy as np

from ...model.dataset import Dataset
from ...model.finding import Fault
from ...model.fix import Edit, Fix
from ...model.language import tr
from ...model.layer import Layer
from ...model.settings import Setting
from ...model.vocabulary import FieldType, Severity
from ...model.wording import listed_once
from ...repairs.value_edits import LateEdits
from ..declaration import Reach, SkipError, rule
from .habits import map_layers

EMPTY_TEXT = Setting("empty_text_for_null", False, "Whether a text field with no value holds empty text, and not null.")


@rule(
    "attribute.null-text",
    Severity.NOTICE,
    title="Text fields hold nulls",
    why="Some receiving systems fail to load a null, or join it into an address as a word.",
    how="Write empty text in place of null.",
    reach=Reach.ROW,
)
def null_text(data: Dataset) -> Iterator[Fault]:
    """The profile sets `empty_text_for_null`, and text fields of the standard hold nulls: one finding a layer."""
    if not data.setting(EMPTY_TEXT):
        raise SkipError(tr("the standard accepts nulls"))
    for layer in map_layers(data):
        whole, standard = layer.whole, data.profile.layers.get(layer.role)
        texts = {one.name for one in whole.table.fields if one.type is FieldType.TEXT}
        names = [
            name
            for spec, name, column in whole.fields()
            if name in texts and standard and standard.field_named(spec.name) and not column.codes.all()
        ]
        if names:
            rows = np.flatnonzero(~np.all([whole.table.columns[name].codes for name in names], axis=0))
            fix = Fix(tr("Write empty text in place of null"), LateEdits(rows, partial(_emptied, whole, names)))
            message = tr("{layer} has nulls where the standard prefers empty text, in {fields}.")
            yield Fault(layer, None, message.format(layer=layer.name, fields=listed_once(names)), fixes=[fix])


def _emptied(layer: Layer, names: list[str], row: int) -> Edit:
    return layer.set_values(row, {name: "" for name in names if not layer.table.columns[name].codes[row]})

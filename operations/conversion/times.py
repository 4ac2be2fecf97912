"""Dates with the time of day that a standard prescribes."""

from __future__ import annotations

import numpy as np

from ...model.column import Column
from ...model.dataset import Dataset
from ...model.dates import is_no_date, moments
from ...model.language import tr
from ...model.profile import FieldSpec, Profile
from ...model.settings import Setting
from ...model.table import Field
from ...model.vocabulary import FieldType, Meaning
from .losses import Kind
from .piece import Piece

BARE_DATE_HOURS = Setting(
    "bare_date_hours",
    0.0,
    "A bare date is written as this many hours after its start in UTC, and times in whole seconds. 0 for neither.",
)


def timed(data: Dataset, target: Profile, spec: FieldSpec, stored: Field, column: Column) -> Column | None:
    """None where it stays as it is, as when a value is no date."""
    hours = BARE_DATE_HOURS.of(target)
    if not hours or spec.type is not FieldType.DATETIME or not column.codes.any():
        return None
    is_text = stored.type is FieldType.TEXT
    before = moments(column)
    if not (is_text or stored.type in (FieldType.DATE, FieldType.DATETIME)):
        return None
    if is_text and (np.isnat(before) & column.text.filled).any():
        return None
    is_bare = np.full(len(column), stored.type is FieldType.DATE)
    if is_text:
        is_bare = column.text.test(lambda text: len(text) <= len("2020-01-01"))
    after = before + np.where(is_bare & ~is_no_date(before), round(hours * 3600), 0).astype("timedelta64[s]")
    if spec.meaning is Meaning.DATE_UPDATED:  # today's edit cannot have been made this evening
        after = np.minimum(after, np.maximum(before, data.now))
    after = (after + np.timedelta64(500, "ms")).astype("datetime64[s]").astype("datetime64[ms]")
    return Column.of_array(after) if ((after != before) & ~np.isnat(before)).any() else None


def time_message() -> str:
    return tr("Times are rounded to the second, and a bare date gets the standard's time of day.")


def give_times(piece: Piece) -> None:
    for spec in piece.spec.fields:
        stored = piece.source.table.field_named(piece.origins.get(spec.name, ""))
        column = timed(piece.data, piece.target, spec, stored, piece.column(spec)) if stored else None
        if column is not None:
            piece.values[spec.name] = column
            piece.note(Kind.CHANGED, spec, column.filled, time_message())

"""Dates that cannot be read, or cannot be right."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from ...model.arrays import Array, rows_of
from ...model.column import Column
from ...model.dataset import Dataset
from ...model.dates import is_no_date, moments
from ...model.derived import derived
from ...model.finding import Fault
from ...model.language import tr
from ...model.layer import Layer
from ...model.settings import Setting
from ...model.vocabulary import FieldType, Meaning, Severity
from ...model.wording import shown
from ..declaration import Reach, rule
from .field_flaws import CheckedField, report_fields
from .field_values import FieldValues
from .habits import Flaw, report
from .layer_fields import field_called

HOURS_AHEAD = Setting(
    "date_ahead_hours", 14.0, "An edit's time may be this many hours ahead of UTC, since it may be in local time."
)
_PAST_EVENTS = (Meaning.DATE_CREATED, Meaning.DATE_UPDATED, Meaning.GEOMETRY_UPDATED)
_DATE_MEANINGS = (*_PAST_EVENTS, Meaning.EFFECTIVE, Meaning.EXPIRES)
_DATE_TYPES = (FieldType.DATE, FieldType.DATETIME)


@rule(
    "attribute.date",
    Severity.ERROR,
    title="A date is unreadable or impossible",
    why="The receiving system uses the dates to decide which version of a feature is in force.",
    how="Correct the date. In a text field, write it like 2024-05-31T14:30:00Z.",
    reach=Reach.ROW,
)
def date(data: Dataset) -> Iterator[Fault]:
    """A date cannot be read, an edit is dated in the future, or a feature expires before it takes effect.

    Times are compared in UTC, and an edit may be `date_ahead_hours` ahead.
    """
    yield from report_fields(data, _wrong_dates)
    yield from report(data, _expired_before_effective)


def no_date_codes(values: FieldValues) -> list[int]:
    return rows_of(is_no_date(_stamps(values))) if _holds_dates(values) else []


def _holds_dates(values: FieldValues) -> bool:
    is_meant = values.spec.type in _DATE_TYPES or values.spec.meaning in _DATE_MEANINGS
    return is_meant and (values.is_text or values.norm.stored.type in _DATE_TYPES)


@derived
def _stamps(values: FieldValues) -> Array:
    """By code."""
    return moments(Column(np.arange(len(values.column.distinct), dtype=np.int64), values.column.distinct))


def _wrong_dates(field: CheckedField) -> Iterator[Flaw]:
    values = field.values
    if not _holds_dates(values):
        return
    stamps = _stamps(values)

    def unreadable(code: int) -> str:
        return tr("{field} “{value}” cannot be read as a date.").format(
            field=values.name, value=shown(values.meant[code])
        )

    def future(code: int) -> str:
        return tr("{field} is {date}, which is in the future.").format(field=values.name, date=_written(stamps[code]))

    if values.is_text:
        codes = [code for code in rows_of(np.isnat(stamps)) if values.meant[code]]
        yield field.flaw(
            codes, unreadable, kind="unreadable", severity=Severity.WARNING if values.norm.is_guessed else None
        )
    if values.spec.meaning in _PAST_EVENTS:
        latest = field.data.now + np.timedelta64(round(60 * field.data.setting(HOURS_AHEAD)), "m")
        yield field.flaw(rows_of(stamps > latest), future, kind="future")


def _expired_before_effective(data: Dataset, layer: Layer) -> Iterator[Flaw]:
    start, end = (field_called(data, layer, layer.field_name(one)) for one in (Meaning.EFFECTIVE, Meaning.EXPIRES))
    if not (start and end and end.filled_count and _holds_dates(start) and _holds_dates(end)):
        return
    effective, expires = (_stamps(values)[values.column.codes] for values in (start, end))

    def describe(row: int) -> str:
        message = tr("It expires on {expires}, before it takes effect on {effective}.")
        return message.format(expires=_written(expires[row]), effective=_written(effective[row]))

    rows = np.flatnonzero((expires < effective) & ~is_no_date(expires))
    summary = tr("{expires} is before {effective}.").format(expires=end.name, effective=start.name)
    yield Flaw(f"{start.name},{end.name}", rows, end.filled_count, describe, summary=summary)


def _written(stamp: np.datetime64) -> str:
    return str(stamp.astype("datetime64[m]")).replace("T", " ").removesuffix(" 00:00")

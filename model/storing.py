"""Values in the form that a field stores them. Nothing is cut or rounded to fit."""

from __future__ import annotations

import math
from datetime import datetime
from typing import Any

import numpy as np

from .dates import parse_moment
from .errors import InputError
from .language import tr
from .table import Field
from .text import as_number, as_text
from .vocabulary import FieldType


def stored_value(field: Field, value: Any) -> Any:
    value = value.item() if isinstance(value, np.generic) else value
    if value is None or (value == "" and field.type is not FieldType.TEXT):
        return None
    stored = _converted(field.type, value)
    if stored is None or (isinstance(stored, str) and len(stored) > (field.width or len(stored))):
        raise InputError(tr("“{value}” does not fit the field {field}.").format(value=as_text(value), field=field.name))
    return stored


def _converted(kind: FieldType, value: Any) -> Any:
    if kind is FieldType.TEXT:
        return as_text(value)
    if kind in (FieldType.DATE, FieldType.DATETIME):
        moment = parse_moment(value)
        return moment.date() if moment and kind is FieldType.DATE else moment
    if kind is FieldType.INTEGER and isinstance(value, int):
        return value
    number = as_number(value)
    if kind is FieldType.INTEGER:
        return int(number) if number.is_integer() else None
    return None if math.isnan(number) else number


def date_stamp(field: Field, moment: datetime) -> Any:
    """A moment in UTC, as fully as the field can hold it. None if it cannot."""
    if field.type in (FieldType.DATE, FieldType.DATETIME):
        return _converted(field.type, moment)
    forms = [f"{moment:%Y%m%d}"]
    if field.type is FieldType.TEXT:
        forms = [f"{moment:%Y-%m-%dT%H:%M:%SZ}", f"{moment:%Y-%m-%d}", *forms]
    return next((_converted(field.type, form) for form in forms if len(form) <= (field.width or len(form))), None)

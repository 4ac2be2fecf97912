"""Values in the form that a field stores them. Nothing is cut or rounded to fit."""

from __future__ import annotations

import math
from datetime import datetime
from decimal import Decimal
from typing import Any

import numpy as np

from .coding import Coding
from .dates import parse_moment
from .errors import InputError
from .language import tr
from .table import Field
from .text import as_number, as_text, tidy
from .vocabulary import FieldType


def stored_value(field: Field, value: Any) -> Any:
    value = value.item() if isinstance(value, np.generic) else value
    if value is None or (value == "" and field.type is not FieldType.TEXT):
        return None
    if field.coding:
        return _description(field, field.coding, as_text(value))
    stored = _converted(field.type, value)
    if stored is None or (isinstance(stored, str) and len(stored) > (field.width or len(stored))):
        raise InputError(tr("“{value}” does not fit the field {field}.").format(value=as_text(value), field=field.name))
    return stored


def stored_code(field: Field, value: Any, subtype: Any = None) -> Any:
    """What is written for a value of the table. In a coded field, a value that was read as it is stays as it is."""
    coding = field.coding
    if coding is None or value is None:
        return value
    text = as_text(value)
    code = coding.code(text, subtype)
    stored = _converted(coding.type, code or text)
    if stored is None or (code is None and coding.description(stored, subtype) != text):
        raise no_code(field, text)
    return stored


def no_code(field: Field, text: str) -> InputError:
    problem = tr("{field} has no code for “{value}”. Add one to its list of values first.")
    return InputError(problem.format(field=field.name, value=text))


def _description(field: Field, coding: Coding, text: str) -> str | None:
    spelled = coding.spelled(text) if text else None
    if text and spelled is None:
        raise no_code(field, text)
    return spelled


def _converted(kind: FieldType, value: Any) -> Any:
    if kind is FieldType.TEXT:
        return as_text(value)
    if kind in (FieldType.DATE, FieldType.DATETIME):
        moment = parse_moment(value)
        return moment.date() if moment and kind is FieldType.DATE else moment
    if kind is FieldType.INTEGER:
        return stored_integer(value)
    number = as_number(value)
    return None if math.isnan(number) else number


def stored_integer(value: Any) -> int | None:
    """None unless the value is a whole number that 64 bits hold."""
    if not isinstance(value, int) and not as_number(value).is_integer():
        return None
    exact = Decimal(tidy(value) if isinstance(value, str) else value)  # a float would round a long ID
    return int(exact) if -(2**63) <= exact < 2**63 and exact == int(exact) else None


def date_stamp(field: Field, moment: datetime) -> Any:
    """A moment in UTC, as fully as the field can hold it. None if it cannot."""
    if field.type in (FieldType.DATE, FieldType.DATETIME):
        return _converted(field.type, moment)
    forms = [f"{moment:%Y%m%d}"]
    if field.type is FieldType.TEXT:
        forms = [f"{moment:%Y-%m-%dT%H:%M:%SZ}", f"{moment:%Y-%m-%d}", *forms]
    return next((_converted(field.type, form) for form in forms if len(form) <= (field.width or len(form))), None)

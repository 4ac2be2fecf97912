"""Values outside their field's list or bounds."""

from __future__ import annotations

from collections.abc import Iterator
from functools import cache

import numpy as np

from ...model.arrays import rows_of
from ...model.dataset import Dataset
from ...model.finding import Fault
from ...model.language import tr
from ...model.profile import Domain
from ...model.text import as_text
from ...model.vocabulary import HOUSE_NUMBERS, RANGE_ENDS, FieldType, Meaning, Severity
from ...model.wording import shown
from ..declaration import Reach, rule
from .field_flaws import CheckedField, report_fields
from .habits import Flaw
from .legal_values import nearest_legal

_MOST_VALUES_LISTED = 8


@rule(
    "attribute.domain",
    Severity.ERROR,
    title="A value is not one that the standard allows",
    why="The receiving system accepts only the listed values, spelled exactly so.",
    how="Use the listed value. If yours was registered later, add it under domains in a profile file.",
    reach=Reach.ROW,
)
def domain(data: Dataset) -> Iterator[Fault]:
    """A value is not in its field's list, is outside its bounds, or is no number where one is wanted.

    The fix is safe where only case or abbreviation differs. A misspelled word gets the nearest one, but a code gets no
    fix. A negative range end is left to `range.incomplete`. An agency or a place that a state's list lacks is a
    warning, since the state revises such lists.
    """
    return report_fields(data, lambda field: (*_unlisted(field), *_out_of_bounds(field)))


def _unlisted(field: CheckedField) -> Iterator[Flaw]:
    values, listed = field.values, field.values.spec.domain
    if not values.unlisted or listed is None:
        return

    @cache
    def nearest(code: int) -> str | None:
        # A place that the list lacks is no misspelling of the next town.
        return values.unlisted[code] or (None if listed.revised else nearest_legal(values.spec, values.cased[code]))

    def describe(code: int) -> str:
        legal = values.unlisted[code]
        if not legal:
            return _not_listed(values.name, values.meant[code], listed, nearest(code))
        if values.fits(legal):
            message = tr("{field} “{value}” should be written “{legal}”.")
        else:
            message = tr("{field} “{value}” should be written “{legal}”, for which the field is too narrow.")
        return message.format(field=values.name, value=shown(values.meant[code]), legal=legal)

    def change(code: int) -> dict[str, object] | None:
        legal = nearest(code)
        return {values.name: legal} if legal and values.fits(legal) else None

    yield field.flaw(
        values.respelled.keys() & values.unlisted.keys(),
        describe,
        field.to_right_value,
        safe=True,
        cause="attribute.domain",
    )
    severity = Severity.WARNING if listed.revised else None
    yield field.flaw(values.doubtful & values.unlisted.keys(), describe, change, severity=severity)


def _not_listed(name: str, text: str, listed: Domain, nearest: str | None) -> str:
    sentences = [tr("{field} “{value}” is not in the standard's list.").format(field=name, value=shown(text))]
    if nearest:
        sentences.append(tr("The nearest legal value is “{nearest}”.").format(nearest=nearest))
    elif len(listed.values) <= _MOST_VALUES_LISTED:
        sentences.append(tr("The legal values are {values}.").format(values=", ".join(listed.values)))
    if listed.extensible or listed.revised:
        advice = tr("If it is newly registered, accept it in a profile file with: {setting}")
        sentences.append(advice.format(setting=f"domains: {{{listed.name}: [{shown(text)}]}}"))
    return " ".join(sentences)


def _out_of_bounds(field: CheckedField) -> Iterator[Flaw]:
    values, spec = field.values, field.values.spec
    bounds = spec.domain or Domain("")
    low = -np.inf if bounds.minimum is None else bounds.minimum
    high = np.inf if bounds.maximum is None else bounds.maximum
    is_bounded = bounds.minimum is not None or bounds.maximum is not None
    wants_number = spec.type in (FieldType.INTEGER, FieldType.REAL) and not bounds.values
    if values.norm.is_guessed or not (is_bounded or wants_number):
        return
    numbers = values.numbers
    wrong = (numbers < low) | (numbers > high)
    if spec.meaning in RANGE_ENDS:
        wrong &= numbers >= 0
    if spec.meaning in HOUSE_NUMBERS:
        wrong &= (numbers != 0) & (numbers == np.floor(numbers))
    elif spec.type is FieldType.INTEGER and spec.meaning is not Meaning.ELEVATION:
        wrong |= numbers > np.floor(numbers)
    if values.is_text and wants_number and spec.meaning not in HOUSE_NUMBERS:
        wrong |= np.isnan(numbers)

    def describe(code: int) -> str:
        if np.isnan(numbers[code]):
            message = tr("{field} “{value}” is not a number.")
        elif numbers[code] < low:
            message = tr("{field} is {value}, below the least legal value, {low}.")
        elif numbers[code] > high:
            message = tr("{field} is {value}, above the greatest legal value, {high}.")
        else:
            message = tr("{field} is {value}, which is not a whole number.")
        return message.format(field=values.name, value=shown(values.right[code]), low=as_text(low), high=as_text(high))

    codes = [code for code in rows_of(wrong) if code and values.right[code] and values.right[code] not in bounds.values]
    yield field.flaw(codes, describe, kind="bounds")

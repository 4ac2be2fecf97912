"""How text is typed: spaces, stand-ins for null, letter case, barred characters and length."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Iterator
from dataclasses import replace

from ...model.arrays import rows_of
from ...model.dataset import Dataset
from ...model.derived import derived
from ...model.finding import Fault
from ...model.language import tr
from ...model.layer import Layer
from ...model.profile import LetterCase, Obligation
from ...model.text import tidy
from ...model.vocabulary import HOUSE_NUMBERS, FieldType, Meaning, Role, Severity
from ...model.wording import shown
from ...standards.conventions.numbering import numbers_start_at_zero
from ..declaration import Reach, rule
from .dates import no_date_codes
from .field_flaws import CheckedField, report_fields
from .habits import HABIT_FEATURES, Flaw, map_layers
from .id_marks import features_with_no_id
from .layer_fields import fields_of

_LOST_CHARACTER = "\ufffd"
_NOT_TO_BE_CLOSED_UP = re.compile(rf"{_LOST_CHARACTER}|\.[0-9]|[0-9]/[0-9]|[0-9][¼½¾]")  # 2.5 is not 25
_TYPOGRAPHIC = str.maketrans("\u2018\u2019\u201c\u201d\u2013\u2014\u2044", "''\"\"--/")
_BETWEEN_WORDS = "-/\\_,;:|"
_READ_ALOUD = {"&": "and", "+": "and", "@": "at"}
_NAMES_OF_AREAS = (
    *(Meaning.DISPLAY_NAME, Meaning.AGENCY_ID, Meaning.PSAP_NAME),
    *(Meaning.LAW_NAME, Meaning.FIRE_NAME, Meaning.EMS_NAME),
)


@rule(
    "attribute.whitespace",
    Severity.WARNING,
    title="Stray spaces or invisible characters",
    why="They cannot be seen, but a system that compares text exactly finds no match.",
    how="Remove them, and leave single plain spaces between words.",
    reach=Reach.ROW,
)
def whitespace(data: Dataset) -> Iterator[Fault]:
    """A value has leading, trailing, doubled or non-breaking spaces, or control characters, or is only spaces.

    The fix needs review in an ID, and where it is a local field's habit. Spaces between the words of a local agency's
    name are a notice, and so is blank space where it is a local field's usual empty value.
    """
    return report_fields(data, _whitespace)


def _whitespace(field: CheckedField) -> Iterator[Flaw]:
    values = field.values

    def describe(code: int) -> str:
        text = values.written[code]
        if not values.tidied[code]:
            message = tr("{field} holds only blank space, “{value}”, in place of null.")
        elif not text.isprintable():
            message = tr("{field} “{value}” has an invisible character, perhaps pasted in.")
        elif text != text.strip():
            message = tr("{field} “{value}” starts or ends with a space.")
        else:
            message = tr("{field} “{value}” has doubled spaces.")
        return message.format(field=values.name, value=shown(text))

    def may_be_meant(row: int) -> bool:
        """In a local name such as ENGINE  6, the spaces may be there for sorting, or to match another table."""
        code = values.code(row)
        is_local_name = values.norm.is_guessed and values.spec.meaning in _NAMES_OF_AREAS
        return is_local_name and values.written[code].strip() != values.tidied[code]

    cause = "attribute.whitespace"
    untidy = field.flaw(values.untidy, describe, field.to_right_value, safe=not values.is_identifier, cause=cause)
    yield replace(untidy, may_be_meant=may_be_meant)
    spaces = [code for code in values.blanks if values.written[code]]
    is_usual = spaces and values.name in fields_left_blank(field.data, field.layer.whole)
    severity = Severity.NOTICE if is_usual else None
    yield field.flaw(spaces, describe, field.to_right_value, safe=True, kind="blank", severity=severity, cause=cause)


@derived
def fields_left_blank(data: Dataset, layer: Layer) -> list[str]:
    """The local fields in which most empty values are blank space."""
    names = []
    for values in fields_of(data, layer):
        count = len(values.rows([code for code in values.blanks if values.written[code]]))
        if values.norm.is_guessed and count >= data.setting(HABIT_FEATURES) and 2 * count > values.missing.sum():
            names.append(values.name)
    return names


@rule(
    "attribute.placeholder",
    Severity.WARNING,
    title="A placeholder stands in for a value",
    why="Other systems take it for a real value, and show addresses such as “0 NULL”.",
    how="Enter the real value, or clear the field.",
    reach=Reach.ROW,
)
def placeholder(data: Dataset) -> Iterator[Fault]:
    """Text such as `NULL`, `<Null>` or `N/A`, the address number 0, or the date 1899-12-30.

    Such text in a required field is left to `attribute.required`. A mark for "no ID", such as 0, is one finding for
    the layer.
    """
    points, zero_may_be_real = data.get(Role.ADDRESSES), numbers_start_at_zero(data)
    for fault in report_fields(data, _placeholders):
        is_number = points is not None and fault.layer is points and fault.field == points.field_name(Meaning.NUMBER)
        if is_number and zero_may_be_real and fault.value == "0":
            fault.fixes = [replace(fix, doubtful=True) for fix in fault.fixes]
        yield fault
    yield from filter(None, (features_with_no_id(data, layer) for layer in map_layers(data)))


def _placeholders(field: CheckedField) -> Iterator[Flaw]:
    values = field.values
    codes = [*values.placeholders, *no_date_codes(values)]
    if values.spec.meaning is Meaning.NUMBER:
        codes += rows_of(values.numbers == 0)

    def describe(code: int) -> str:
        message = tr("{field} holds “{value}”, which only stands in for a missing value.")
        return message.format(field=values.name, value=shown(values.column.values[code]))

    may_be_empty = values.spec.obligation is not Obligation.MANDATORY
    cause = f"attribute.placeholder {values.spec.meaning or values.name}"
    yield field.flaw(codes, describe, (lambda code: {values.name: None}) if may_be_empty else None, cause=cause)


@rule(
    "attribute.letter-case",
    Severity.WARNING,
    title="Wrong letter case",
    why="A system that compares text exactly finds no match.",
    how="Write the value in the case that the standard asks for.",
    reach=Reach.ROW,
)
def letter_case(data: Dataset) -> Iterator[Fault]:
    """A value is not all in upper case, or all in lower case, where the standard asks for that."""
    return report_fields(data, _letter_case)


def _letter_case(field: CheckedField) -> Iterator[Flaw]:
    values = field.values

    def describe(code: int) -> str:
        if values.norm.case is LetterCase.UPPER:
            message = tr("{field} “{value}” should be in upper case.")
        else:
            message = tr("{field} “{value}” should be in lower case.")
        return message.format(field=values.name, value=shown(values.meant[code]))

    yield field.flaw(
        values.miscased, describe, field.to_right_value, safe=not values.is_identifier, cause="attribute.letter-case"
    )


@rule(
    "attribute.characters",
    Severity.WARNING,
    title="Characters that the standard bars",
    why="Older telephone and dispatch systems cannot store them, so the value will not match there.",
    how="Write the value without them, the same way in every layer and in the MSAG.",
    reach=Reach.ROW,
)
def characters(data: Dataset) -> Iterator[Fault]:
    """A value has a character that the standard bars from its field, or the mark of one lost to a wrong encoding."""
    return report_fields(data, _characters)


def _characters(field: CheckedField) -> Iterator[Flaw]:
    values = field.values
    barred = values.spec.barred_characters + _LOST_CHARACTER
    if values.is_text and values.spec.ascii_only:
        barred += "".join(one for one in set("".join(values.tidied)) if not one.isascii())
    if not values.is_text or values.spec.meaning in HOUSE_NUMBERS or not values.has_any_of(barred):
        return
    finder = re.compile(f"[{re.escape(barred)}]")
    without = str.maketrans({character: _stand_in(character, barred) for character in barred})

    def describe(code: int) -> str:
        text = values.right[code]
        if _LOST_CHARACTER in text:
            message = tr("{field} “{value}” has lost a character, probably by being read in the wrong encoding.")
        else:
            message = tr("{field} “{value}” has characters that the standard bars: {characters}")
        found = " ".join(dict.fromkeys(finder.findall(text)))
        return message.format(field=values.name, value=shown(text), characters=found)

    def change(code: int) -> dict[str, object] | None:
        text = values.right[code]
        if _NOT_TO_BE_CLOSED_UP.search(text):
            return None
        for sign, word in _READ_ALOUD.items():
            if sign in barred:
                text = text.replace(sign, f" {word if any(map(str.islower, text)) else word.upper()} ")
        return {values.name: tidy(text.translate(without)) or None}

    has_list = values.spec.domain is not None and values.spec.domain.values
    codes = [] if has_list else [code for code, text in enumerate(values.right) if finder.search(text)]
    yield field.flaw([code for code in codes if code not in values.doubtful], describe, change)


def _stand_in(character: str, barred: str) -> str:
    """N for Ñ, a straight apostrophe for a curly one, and a space for what stood between words."""
    if character in _BETWEEN_WORDS:
        return " "
    plain = unicodedata.normalize("NFKD", character).translate(_TYPOGRAPHIC)
    return "".join(one for one in plain if one.isascii() and one not in barred)


@rule(
    "attribute.too-long",
    Severity.ERROR,
    title="A value is too long",
    why="The receiving system will cut it short or reject the feature.",
    how="Shorten it, or move what does not belong there to its own field.",
    reach=Reach.ROW,
)
def too_long(data: Dataset) -> Iterator[Fault]:
    """A value has more characters, or a whole number more digits, than the standard's width.

    Stray spaces do not count, and a value that breaks its domain or format is reported there instead.
    """
    return report_fields(data, _too_long)


def _too_long(field: CheckedField) -> Iterator[Flaw]:
    values, spec = field.values, field.values.spec
    if not spec.width:
        return
    if spec.type is FieldType.TEXT and values.is_text:
        codes = rows_of(values.lengths > spec.width)
    elif spec.type is FieldType.INTEGER and not (spec.domain and spec.domain.maximum is not None):
        codes = rows_of(values.numbers >= 10**spec.width)
    else:
        return

    def describe(code: int) -> str:
        message = tr("{field} “{value}” has {length} characters, and the standard allows {width}.")
        text = values.right[code]
        return message.format(field=values.name, value=shown(text), length=len(text), width=spec.width)

    yield field.flaw([code for code in codes if code not in values.unlisted and code not in values.malformed], describe)

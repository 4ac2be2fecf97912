"""Words such as Apartment and Building, where a standard wants them left out or abbreviated."""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from ...addressing.names import lexicon
from ...model.dataset import Dataset
from ...model.finding import Fault
from ...model.fix import Edit
from ...model.language import tr
from ...model.profile import FieldSpec
from ...model.settings import Setting
from ...model.vocabulary import Meaning, Role, Severity
from ...model.wording import shown
from ..declaration import Reach, SkipError, rule
from .field_flaws import CheckedField, report_fields
from .habits import Flaw
from .legal_values import legal_spelling

BARE_SUBADDRESSES = Setting(
    "bare_subaddresses", False, "Whether a building, a floor and a unit number are written without the word for them."
)
ABBREVIATE_UNITS = Setting("abbreviate_unit_types", False, "Whether a unit starts with its postal abbreviation.")

_OWN_WORDS = {Meaning.BUILDING: "Building", Meaning.FLOOR: "Floor"}
_FIRST_WORD = re.compile(r"([^\W\d_]+)\.?(?:[ #]+|(?=[0-9])|$)(.*)")


def split_unit_word(text: str) -> tuple[str, str]:
    """Apartment and 2 for APT 2. Without such a word at the start, nothing and the whole text."""
    parts = _FIRST_WORD.fullmatch(text)
    word = lexicon.expand_unit_type(parts[1]) if parts else None
    return (word, parts[2]) if parts and word else ("", text)


def without_own_word(meaning: Meaning, text: str) -> str:
    """A for the building BLDG A. Further on, as in MORGAN BUILDING, the word is part of a name."""
    word, rest = split_unit_word(text)
    return rest if rest and word == _OWN_WORDS[meaning] else text


def with_postal_abbreviation(unit: str) -> str:
    word, rest = split_unit_word(unit)
    short = lexicon.abbreviate_unit_type(word) or ""
    return unit if re.match(rf"{short}(?![^\W\d_]|\.)", unit.upper()) or not word else f"{short} {rest}".strip()


@rule(
    "attribute.unit-word",
    Severity.WARNING,
    title="A unit's word is misplaced or not abbreviated",
    why="The address is sent on as “Building BLDG A”, or a unit is taken for an address of its own.",
    how="Keep the word for a unit in the unit's type field, in the form that the standard asks for.",
    reach=Reach.ROW,
    needs=[Role.ADDRESSES],
)
def unit_word(data: Dataset) -> Iterator[Fault]:
    """A word such as APT or BLDG stands where, or as, the standard does not want it.

    Under `bare_subaddresses`, a building or a floor starts with its own word, or a number suffix or a unit number
    with a unit's. Under `abbreviate_unit_types`, a unit starts with another spelling than the postal abbreviation.
    """
    if not data.setting(BARE_SUBADDRESSES) and not data.setting(ABBREVIATE_UNITS):
        raise SkipError(tr("the standard has no rule for these words"))
    return report_fields(data, _unit_words)


def _unit_words(field: CheckedField) -> Iterator[Flaw]:
    meaning, is_bare = field.values.spec.meaning, field.data.setting(BARE_SUBADDRESSES)
    if meaning is Meaning.UNIT and field.data.setting(ABBREVIATE_UNITS):
        message = tr("{field} “{value}” should have the postal abbreviation: “{right}”.")
        yield _reworded(field, list(map(with_postal_abbreviation, field.values.right)), message)
    elif is_bare and meaning is not None and meaning in _OWN_WORDS:
        message = tr("{field} “{value}” repeats what the field is for; “{right}” is enough.")
        yield _reworded(field, [without_own_word(meaning, text) for text in field.values.right], message)
    elif is_bare and meaning in (Meaning.NUMBER_SUFFIX, Meaning.UNIT_NUMBER):
        yield _misplaced(field)


def _reworded(field: CheckedField, wanted: list[str], message: str) -> Flaw:
    values = field.values

    def describe(code: int) -> str:
        return message.format(field=values.name, value=shown(values.meant[code]), right=shown(wanted[code]))

    codes = [code for code, text in enumerate(values.right) if text != wanted[code]]
    return field.flaw(codes, describe, lambda code: {values.name: wanted[code]})


def _unit_type_and_rest(types: FieldSpec | None, text: str) -> tuple[str, str]:
    """The type as its own field spells it. A standard may list more of them than the postal service does."""
    parts = _FIRST_WORD.fullmatch(text)
    word = legal_spelling(types, parts[1]) if parts and types else None
    return (word, parts[2]) if parts and word else ("", text)


def _misplaced(field: CheckedField) -> Flaw:
    values, layer = field.values, field.layer
    is_suffix = values.spec.meaning is Meaning.NUMBER_SUFFIX
    kind, number = layer.field_name(Meaning.UNIT_TYPE), layer.field_name(Meaning.UNIT_NUMBER)
    types = layer.spec.field(Meaning.UNIT_TYPE)
    parts = [_unit_type_and_rest(types, text) for text in values.right]
    # PH2 and REAR can be a unit's own number.
    codes = [code for code, (word, _) in enumerate(parts) if word and (is_suffix or " " in values.right[code])]

    def describe(code: int) -> str:
        message = tr("{field} “{value}” has the word for a unit, which belongs in {other}.")
        return message.format(field=values.name, value=shown(values.meant[code]), other=kind or tr("another field"))

    def is_free(row: int) -> bool:
        """Whether the word can move without taking the place of another unit."""
        stored = layer.text(Meaning.UNIT_TYPE)[row]
        is_same = not stored or _unit_type_and_rest(types, stored)[0] == parts[values.code(row)][0]
        return is_same and not (is_suffix and layer.text(Meaning.UNIT_NUMBER)[row])

    def remedy(row: int) -> Edit | None:
        word, rest = parts[values.code(row)]
        if not kind or not number or not is_free(row):
            return None
        return layer.set_values(row, {values.name: None, kind: word, number: rest or None})

    flaw = field.flaw(codes, describe)
    # The apartment REAR 2 has its type already.
    rows = np.array([row for row in flaw.rows.tolist() if is_suffix or is_free(row)], np.intp)
    return replace(flaw, rows=rows, remedy=remedy)

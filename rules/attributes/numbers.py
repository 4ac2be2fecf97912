"""Address numbers that are more, or less, than a whole number."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from ...addressing.names.address_parser import HouseNumber, parse_number, suffix_key
from ...addressing.numbers import block_of, is_double_number
from ...model.arrays import rows_of
from ...model.dataset import Dataset
from ...model.finding import Fault
from ...model.fix import Edit
from ...model.language import tr
from ...model.settings import Setting
from ...model.vocabulary import HOUSE_NUMBERS, RANGE_ENDS, Meaning, Severity
from ...model.wording import shown
from ..declaration import Reach, rule
from .field_flaws import CheckedField, report_fields
from .habits import Flaw
from .layer_fields import field_called

ALLOW_SUFFIX = Setting("allow_number_suffix", False, "An address number field may hold letters too, as in 456B.")


@rule(
    "attribute.number",
    Severity.ERROR,
    title="An address number is not a whole number",
    why="Most systems keep only the digits, so that 123B and 123 become one address.",
    how="Keep the whole number here, and move the rest to the number's prefix or suffix field.",
    reach=Reach.ROW,
)
def number(data: Dataset) -> Iterator[Fault]:
    """An address number or a range end is not a whole number, as `123B` and `2300.5` are not.

    With `allow_number_suffix`, letters and fractions are accepted but decimals are not. In a local field this is a
    warning, as is a suffix that a spreadsheet has turned into a date. Letters and fractions in a local layer that has
    no suffix field are a notice.
    """
    return report_fields(data, lambda field: (*_numbers(field), _fractions_as_dates(field)))


def _fractions_as_dates(field: CheckedField) -> Flaw:
    name, fractions = field.values.name, field.values.fractions_as_dates

    def describe(code: int) -> str:
        message = tr("{field} “{value}” is probably {fraction}, which a spreadsheet has turned into a date.")
        return message.format(field=name, value=field.values.meant[code], fraction=fractions[code])

    return field.flaw(
        fractions, describe, lambda code: {name: fractions[code]}, severity=Severity.WARNING, cause="fractions as dates"
    )


def _numbers(field: CheckedField) -> Iterator[Flaw]:
    values = field.values
    if values.spec.meaning not in HOUSE_NUMBERS:
        return
    is_local = values.norm.is_guessed
    odd_ones = values.numbers != np.floor(values.numbers)
    if values.spec.meaning is Meaning.NUMBER and values.spec.domain is None:
        odd_ones |= values.numbers < 0
    parsed = {code: parse_number(values.right[code]) for code in rows_of(odd_ones) if code and values.right[code]}
    lettered = {code for code, parts in parsed.items() if parts and not parts.suffix.startswith(".")}
    codes = parsed.keys() - lettered if field.data.setting(ALLOW_SUFFIX) else parsed.keys()
    has_nowhere_else = is_local and not field.layer.has(Meaning.NUMBER_SUFFIX)
    mild = codes & lettered if has_nowhere_else else set()

    def describe(code: int) -> str:
        parts = parsed[code]
        if parts is None:
            message = tr("{field} “{value}” is not an address number.")
        elif _is_double(parts):
            message = tr("{field} “{value}” is not a whole number. It may be the two numbers of one building.")
        elif not parts.prefix and not parts.suffix:
            message = tr("{field} “{value}” is not written as a plain whole number.")
        elif parts.prefix:
            message = tr("{field} “{value}” is not a whole number; “{prefix}” belongs in the number's prefix.")
        else:
            message = tr("{field} “{value}” is not a whole number; “{suffix}” belongs in the number's suffix.")
        prefix, suffix = (parts.prefix, _suffix(parts)) if parts else ("", "")
        return message.format(field=values.name, value=shown(values.right[code]), prefix=prefix, suffix=suffix)

    yield field.flaw(mild, describe, severity=Severity.NOTICE, kind="lettered", cause="lettered numbers")
    flaw = field.flaw(codes - mild, describe, severity=Severity.WARNING if is_local else None)
    yield replace(flaw, remedy=lambda row: _moved(field, row, parsed[values.code(row)]))


def _is_double(parts: HouseNumber) -> bool:
    return bool(is_double_number(np.array(block_of(parts.prefix)), np.array(parts.number)))


def _suffix(parts: HouseNumber) -> str:
    return suffix_key(parts.suffix) if parts.suffix.startswith(".") else parts.suffix


def _moved(field: CheckedField, row: int, parts: HouseNumber | None) -> Edit | None:
    """None unless every part has a free field to go to: nothing is ever cut off."""
    if parts is None or _is_double(parts):
        return None
    layer, side = field.layer, field.values.spec.side
    if side and field.values.spec.meaning in RANGE_ENDS:
        ends = (parse_number(layer.text(end, side)[row] or "") for end in RANGE_ENDS)
        if len({end.prefix for end in ends if end and end.prefix}) > 1:
            return None  # a side has one prefix field, and 34-01 to 36-99 needs two
    changes: dict[str, object] = {field.values.name: str(parts.number) if field.values.is_text else parts.number}
    for meaning, text in ((Meaning.NUMBER_PREFIX, parts.prefix), (Meaning.NUMBER_SUFFIX, _suffix(parts))):
        target = field_called(field.data, layer, layer.field_name(meaning, side))
        if not text:
            continue
        if (
            not target
            or not target.fits(text)
            or suffix_key(target.right[target.code(row)]) not in ("", suffix_key(text))
        ):
            return None
        changes[target.name] = target.styled(text)
    return layer.set_values(row, changes)

"""House numbers and address ranges, split into the target's fields or joined for it."""

from __future__ import annotations

import numpy as np

from ...addressing.names.address_parser import HouseNumber, parse_number, suffix_key
from ...addressing.number_readings import with_prefix
from ...addressing.numbers import LEADING_ZERO
from ...addressing.points import points_below_zero
from ...addressing.sides import NO_ADDRESS_MARKER, is_no, sides_below_zero
from ...addressing.streets import parsed_addresses
from ...model.column import combine
from ...model.language import tr
from ...model.text import as_number
from ...model.vocabulary import RANGE_ENDS, FieldType, Meaning, Side
from ...standards.conventions import NO_RANGE
from .losses import Kind
from .piece import Piece, constant, only, replaced


def convert_number(piece: Piece) -> None:
    spec = piece.spec.field(Meaning.NUMBER)
    if spec is None:
        return
    written = piece.text(Meaning.NUMBER).otherwise(piece.text(Meaning.FULL_NUMBER))
    if not written.codes.any():
        piece.text(Meaning.FULL_ADDRESS)  # so that its field counts as converted
        addresses = piece.source.text(Meaning.FULL_ADDRESS)
        written = combine([addresses, parsed_addresses(piece.source).map(lambda one: one.number)], _as_written)
    prefix, suffix = piece.text(Meaning.NUMBER_PREFIX), piece.text(Meaning.NUMBER_SUFFIX)
    parsed = written.map(parse_number)
    whole = piece.text(Meaning.FULL_NUMBER).otherwise(combine([prefix, written, suffix], _joined))
    piece.put(Meaning.FULL_NUMBER, whole)
    piece.put(Meaning.NUMBER_SUFFIX, combine([parsed.map(lambda one: one.suffix), suffix], _both))
    prefix = combine([prefix, parsed.map(lambda one: one.prefix)], _both)
    below_zero = points_below_zero(piece.source) & ~prefix.filled
    prefix = with_prefix(prefix, below_zero, LEADING_ZERO)
    digits = parsed.map(lambda one: str(one.number)).otherwise(written)
    if piece.wants(Meaning.NUMBER_PREFIX):
        piece.put(Meaning.NUMBER_PREFIX, prefix)
        piece.put(Meaning.NUMBER, digits)
        message = tr("Its leading zero makes it another address, and is written as the number's prefix.")
        piece.note_values(Kind.CHANGED, spec, written, below_zero, message)
        if not piece.wants(Meaning.FULL_NUMBER) and spec.type is not FieldType.TEXT:
            has_zero = combine([written, parsed], _has_inner_zero).test(bool)
            piece.note_values(Kind.CHANGED, spec, written, has_zero, tr("A number field cannot hold its leading zero."))
    else:
        piece.put(Meaning.NUMBER, replaced(digits, prefix.filled, combine([whole, prefix, digits], _with_prefix)))
        if spec.type is not FieldType.TEXT:
            piece.note_values(
                Kind.CHANGED, spec, written, below_zero, tr("A number field cannot hold its leading zero.")
            )


def _as_written(address: str | None, number: HouseNumber | None) -> str | None:
    words = (address or "").replace(",", " ").split()
    starts = (" ".join(words[:count]) for count in range(1, len(words) + 1))
    return next((text for text in starts if parse_number(text) == number), None) if number else None


def _joined(prefix: str | None, number: str | None, suffix: str | None = None) -> str | None:
    if number is None:
        return None
    if suffix and suffix_key(number).endswith(suffix_key(suffix)) and not suffix.isdigit():
        suffix = None
    before = f"{prefix}-" if prefix and prefix[-1].isdigit() and prefix != LEADING_ZERO else prefix or ""
    return before + number + (f" {suffix}" if suffix and suffix[0] in "0123456789" else suffix or "")


def _both(first: str | None, second: str | None) -> str | None:
    return f"{first} {second}" if first and second and suffix_key(first) != suffix_key(second) else first or second


def _has_inner_zero(written: str | None, number: HouseNumber | None) -> bool:
    return bool(written and number and number.prefix and written.removeprefix(number.prefix).startswith("0"))


def _with_prefix(whole: str | None, prefix: str | None, digits: str | None) -> str | None:
    number = parse_number(whole or "")
    if whole and number and number.prefix and str(number.number) == digits:
        return whole.removesuffix(number.suffix).rstrip(" -")
    return _joined(prefix, digits)


def convert_ranges(piece: Piece) -> None:
    for side in Side:
        if all(piece.wants(end, side) for end in RANGE_ENDS):
            _clear_markers(piece, side)
            _clear_neighbors_range(piece, side)
            _derive_parity(piece, side)
            _move_prefix(piece, side)


def _clear_markers(piece: Piece, side: Side) -> None:
    marks = (*piece.data.setting(NO_ADDRESS_MARKER), *(NO_RANGE.of(piece.data, piece.source) or ()))
    markers = {-1.0, *(number for number in map(as_number, marks) if abs(number) > 0)}
    ends = [piece.text(end, side) for end in RANGE_ENDS]
    is_blank = ~ends[0].filled & ~ends[1].filled
    has_ranges = any(piece.source.has(end) for end in RANGE_ENDS)
    zeros = constant("0", len(piece))
    for meaning, column in zip(RANGE_ENDS, ends):
        spec = piece.spec.field(meaning, side)
        is_marker = np.isin(column.numbers, list(markers))
        piece.note_values(Kind.CHANGED, spec, column, is_marker, tr("It means “no addresses”, and is written as 0."))
        piece.put(meaning, replaced(column, is_marker, zeros), side)
        if spec and has_ranges:
            piece.fill(spec, zeros, tr("A side with no range is written as 0 to 0."), is_blank & piece.needs(spec))


def _clear_neighbors_range(piece: Piece, side: Side) -> None:
    if piece.wants(Meaning.AUTHORITATIVE, side):
        return
    is_theirs = piece.text(Meaning.AUTHORITATIVE, side).test(is_no)
    if not is_theirs.any():
        return
    span = combine([piece.text(end, side) for end in RANGE_ENDS], lambda *ends: "–".join(end or "0" for end in ends))
    message = tr("The side is a neighbor's, which the target cannot mark. Its range is written as 0 to 0.")
    spec = piece.spec.field(Meaning.FROM_NUMBER, side)
    piece.note_values(Kind.VALUE, spec, span, is_theirs & span.test("0–0".__ne__), message)
    for meaning, value in (*((end, "0") for end in RANGE_ENDS), (Meaning.PARITY, "Z")):
        piece.put(meaning, replaced(piece.text(meaning, side), is_theirs, constant(value, len(piece))), side)


def _derive_parity(piece: Piece, side: Side) -> None:
    parity = combine([piece.text(end, side).map(parse_number) for end in RANGE_ENDS], _parity)
    spec = piece.spec.field(Meaning.PARITY, side)
    if spec:
        piece.fill(spec, parity, tr("Derived from the ends of the range."))
        return
    stored = piece.text(Meaning.PARITY, side)
    differs = combine([stored, parity], lambda flag, ends: flag and flag[0].upper() != ends).test(bool)
    message = tr("The target has no field for parity, and the ends of the range say something else.")
    piece.note_values(Kind.VALUE, piece.spec.field(Meaning.FROM_NUMBER, side), stored, differs, message)


def _parity(*ends: HouseNumber | None) -> str | None:
    if not any(ends):
        return None
    remainders = {end.number % 2 for end in ends if end and end.number}
    return "B" if len(remainders) == 2 else "EO"[remainders.pop()] if remainders else "Z"


def _move_prefix(piece: Piece, side: Side) -> None:
    prefix = piece.text(Meaning.NUMBER_PREFIX, side)
    written = [piece.text(end, side) for end in RANGE_ENDS]
    below_zero = np.split(sides_below_zero(piece.source), 2)[side is Side.RIGHT] & ~prefix.filled
    spec = piece.spec.field(Meaning.FROM_NUMBER, side)
    if not piece.wants(Meaning.NUMBER_PREFIX, side):
        if spec and spec.type is not FieldType.TEXT:
            message = tr("A number field cannot hold its leading zero.")
            piece.note_values(Kind.CHANGED, spec, written[0], below_zero, message)
        for meaning, column in zip(RANGE_ENDS, written):
            piece.put(meaning, combine([only(prefix, column.numbers > 0), column], _joined), side)
        return
    prefix = with_prefix(prefix, below_zero, LEADING_ZERO)
    message = tr("Its leading zero makes it another address, and is written as the number's prefix.")
    piece.note_values(Kind.CHANGED, spec, written[0], below_zero, message)
    parsed = [column.map(parse_number) for column in written]
    # Ends with two prefixes are no range that the target can hold; they are listed when they do not fit their fields.
    agree = combine(parsed, lambda start, end: len({one.prefix for one in (start, end) if one}) < 2).test(bool)
    piece.put(Meaning.NUMBER_PREFIX, prefix.otherwise(only(parsed[0].map(lambda one: one.prefix), agree)), side)
    for meaning, column, number in zip(RANGE_ENDS, written, parsed):
        piece.put(meaning, only(number.map(lambda one: str(one.number)), agree).otherwise(column), side)
        has_suffix = agree & number.test(lambda one: one.suffix)
        message = tr("The end of a range is a whole number, so its suffix is left out.")
        piece.note_values(Kind.CHANGED, piece.spec.field(meaning, side), column, has_suffix, message)

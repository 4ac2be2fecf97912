"""One field's distinct values, taken step by step to what they should be.

Each rule reads its own step, so one cause gives one finding, and every safe fix writes the value of the last step.
"""

from __future__ import annotations

import re
from collections.abc import Callable, Collection, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from itertools import compress, count
from operator import ne, not_

import numpy as np

from ...model.arrays import Array, mask_of, objects, rows_of
from ...model.column import Column
from ...model.derived import derived
from ...model.profile import FieldSpec, Format, LetterCase
from ...model.table import Field
from ...model.text import LONGEST_PLACEHOLDER, as_text, is_placeholder, tidy
from ...model.vocabulary import LINKS, FieldType, Meaning
from .legal_values import is_listed, legal_spelling, listed_number, pattern_of, with_lost_zeros

_IDENTIFIERS = (Meaning.ID, Meaning.SEGMENT_ID, *LINKS)
_FRACTIONS_AS_DATES = {"2-JAN": "1/2", "1-FEB": "1/2", "3-JAN": "1/3", "4-JAN": "1/4", "3-FEB": "2/3", "4-MAR": "3/4"}
_LOCAL_POSTAL_CODE = re.compile(r"[0-9]{5}[- ]?[0-9]{4}|0")


@dataclass(frozen=True)
class Norm:
    """What a field's values are held to."""

    spec: FieldSpec = field(hash=False)
    stored: Field
    is_guessed: bool  # not the standard's: recognized by its name and values
    case: LetterCase | None
    lost_zeros_are_likely: bool
    names: frozenset[str] = frozenset()  # of streets, though they look like placeholders


class FieldValues:
    """Lists are by the column's codes, and so are the collections of values that have a fault."""

    def __init__(self, column: Column, norm: Norm) -> None:
        self.column = column
        self.norm = norm
        self.spec = norm.spec
        self.name = norm.stored.name
        self.is_text = norm.stored.type is FieldType.TEXT
        self.is_identifier = norm.spec.meaning in _IDENTIFIERS

    def code(self, row: int) -> int:
        return int(self.column.codes[row])

    def rows(self, codes: Collection[int]) -> Array:
        if not codes:
            return np.empty(0, np.intp)
        return np.flatnonzero(mask_of(np.array(list(codes)), len(self.column.distinct))[self.column.codes])

    def fits(self, text: str) -> bool:
        return all(len(text) <= width for width in (self.spec.width, self.norm.stored.width) if width)

    @cached_property
    def written(self) -> list[str]:
        values = self.column.values[1:]
        return ["", *(values if self.is_text and self.column.is_tidy_text else map(as_text, values))]

    @cached_property
    def tidied(self) -> list[str]:
        return self.written if not self.is_text or self.column.is_tidy_text else list(map(tidy, self.written))

    @cached_property
    def lengths(self) -> Array:
        return np.fromiter(map(len, self.tidied), np.intp, len(self.tidied))

    @derived
    def has_any_of(self, characters: str) -> bool:
        return any(map("".join(self.tidied).__contains__, characters))

    @cached_property
    def numbers(self) -> Array:
        return Column(np.arange(len(self.column.distinct), dtype=np.int64), self.column.distinct).numbers

    @cached_property
    def blanks(self) -> list[int]:
        return rows_of(self.lengths == 0)[1:] if self.is_text else []

    @cached_property
    def placeholders(self) -> list[int]:
        short = rows_of(self.lengths <= LONGEST_PLACEHOLDER) if self.is_text else []
        found = [
            code for code in short if is_placeholder(self.tidied[code]) and self.tidied[code] not in self.norm.names
        ]
        return [code for code in found if not legal_spelling(self.spec, self.tidied[code])]

    @cached_property
    def missing(self) -> Array:
        """By row: null, blank or a placeholder."""
        return np.asarray(
            (self.column.codes == 0) | mask_of(self.rows(self.blanks + self.placeholders), len(self.column))
        )

    @cached_property
    def filled_count(self) -> int:
        return len(self.column) - int(np.count_nonzero(self.missing))

    @cached_property
    def meant(self) -> list[str]:
        """Tidy, and empty for a placeholder."""
        return _replaced(self.tidied, dict.fromkeys(self.placeholders, ""))

    @cached_property
    def untidy(self) -> list[int]:
        return [code for code in _differing(self.written, self.tidied) if self.meant[code]] if self.is_text else []

    @cached_property
    def cased(self) -> list[str]:
        if not self.norm.case or not self.is_text:
            return self.meant
        return list(map(str.upper if self.norm.case is LetterCase.UPPER else str.lower, self.meant))

    @cached_property
    def miscased(self) -> list[int]:
        return (
            [code for code in _differing(self.meant, self.cased) if code not in self.respelled] if self.is_text else []
        )

    @cached_property
    def unlisted(self) -> dict[int, str | None]:
        """Values that the domain does not list, with their legal spelling if they have one."""
        domain = self.spec.domain
        if domain is None or not domain.values or domain.minimum is not None or domain.maximum is not None:
            return {}
        codes = self.failing(lambda text: is_listed(domain, listed_number(self.spec, text)))
        spellings = {code: legal_spelling(self.spec, self.cased[code]) for code in codes}
        if self.spec.any_case:
            return {code: one for code, one in spellings.items() if (one or "").lower() != self.cased[code].lower()}
        return spellings

    @cached_property
    def malformed(self) -> dict[int, str | None]:
        """Values that break the format, with their lost zeros if that is all."""
        pattern = pattern_of(self.spec)
        if pattern is None:
            return {}
        found = {}
        for code in self.failing(pattern.fullmatch):
            text = self.cased[code]
            padded = with_lost_zeros(self.spec, text)
            padded = padded if padded and pattern.fullmatch(padded) else None
            # A number field cannot hold the zeros, which is the schema's fault and not the value's.
            if not (padded and not self.is_text) and not self._is_local_custom(text) and code not in self.unlisted:
                found[code] = padded
        return found

    @cached_property
    def respelled(self) -> dict[int, str]:
        """The legal spellings that can be written without judgment."""
        if not self.is_text or self.is_identifier:
            return {}
        spellings = self.unlisted | (self.malformed if self.norm.lost_zeros_are_likely else {})
        return {code: text for code, text in spellings.items() if text and self.fits(text)}

    @cached_property
    def fractions_as_dates(self) -> dict[int, str]:
        """Number suffixes that a spreadsheet took for dates, with the fraction that each was."""
        if self.spec.meaning is not Meaning.NUMBER_SUFFIX or not self.is_text:
            return {}
        found = {code: _FRACTIONS_AS_DATES.get(text.upper().lstrip("0")) for code, text in enumerate(self.meant)}
        return {code: fraction for code, fraction in found.items() if fraction}

    @cached_property
    def doubtful(self) -> set[int]:
        """Values that are still illegal after the safe fixes."""
        return {*self.unlisted, *self.malformed, *self.fractions_as_dates} - set(self.respelled)

    @cached_property
    def right(self) -> list[str]:
        """Each value after all of its safe fixes."""
        return _replaced(self.cased, self.respelled)

    @cached_property
    def right_by_row(self) -> Array:
        return np.asarray(objects(self.right)[self.column.codes])

    def failing(self, test: Callable[[str], object]) -> list[int]:
        """The filled values that fail the test once they are tidy and in the right case."""
        return [code for code in compress(count(), map(not_, map(test, self.cased))) if self.cased[code]]

    def styled(self, text: str) -> str:
        """A new value as this field would have it."""
        if self.norm.case:
            text = text.upper() if self.norm.case is LetterCase.UPPER else text.lower()
        return legal_spelling(self.spec, text) or text

    def _is_local_custom(self, text: str) -> bool:
        is_postal = self.spec.format is Format.POSTAL_CODE
        return self.norm.is_guessed and (text == "0" or (is_postal and bool(_LOCAL_POSTAL_CODE.fullmatch(text))))


def _differing(before: Sequence[str], after: Sequence[str]) -> list[int]:
    return [] if before is after else list(compress(count(), map(ne, before, after)))


def _replaced(texts: list[str], changes: dict[int, str]) -> list[str]:
    changed = list(texts) if changes else texts
    for code, text in changes.items():
        changed[code] = text
    return changed

"""Finds the columns that no header names, from their values and their places around the street.

A column is taken only on evidence that a list of customers or of telephone numbers cannot give.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from ....model.language import tr
from ....model.vocabulary import Meaning, Role
from . import values
from .contents import Contents
from .sheet import NotRecordsError, UnreadableError

_SPLIT_TELEPHONE_NUMBERS = ((3, 3, 4), (3, 7))


class Guesser:
    def __init__(self, columns: Sequence[Contents], found: dict[Meaning, int], barred: set[int]) -> None:
        """Adds to `found`, and never takes a column in `barred`."""
        self.columns = columns
        self.found = found
        self.barred = barred | _telephone_columns(columns)

    def address(self, role: Role) -> None:
        if Meaning.STREET_NAME not in self.found and Meaning.FULL_ADDRESS not in self.found:
            self._street(role)
        street = self.found.get(Meaning.STREET_NAME)
        if street is None:
            return
        first = self._beside(street, -1, Meaning.PRE_DIRECTIONAL)
        last = self._beside(self._beside(street, 1, Meaning.POST_TYPE), 1, Meaning.POST_DIRECTIONAL)
        if role is Role.MSAG:
            self._range()
        elif Meaning.NUMBER not in self.found:
            self._house_number(first, last)

    def zones(self, role: Role) -> None:
        if Meaning.MSAG_COMMUNITY not in self.found:
            self._community(has_customers=role is Role.ALI)
        if Meaning.ESN not in self.found:
            self._esn()

    def _free(self) -> list[int]:
        taken = self.barred | set(self.found.values())
        return [index for index, column in enumerate(self.columns) if column.filled and index not in taken]

    def _from(self, index: int, step: int) -> Iterator[int]:
        """The columns that have values, going left or right."""
        places = range(index + step, len(self.columns) if step > 0 else -1, step)
        return (place for place in places if self.columns[place].filled)

    def _next_is(self, index: int, step: int, meaning: Meaning) -> int | None:
        place = next(self._from(index, step), None)
        return place if place is not None and place in self._free() and self.columns[place].could_be(meaning) else None

    def _beside(self, index: int, step: int, meaning: Meaning) -> int:
        """Takes the next column if it fits, and gives the edge of what is taken."""
        place = self.found.get(meaning, self._next_is(index, step, meaning))
        if place is not None:
            self.found[meaning] = place
        return index if place is None else place

    def _street(self, role: Role) -> None:
        worded = [index for index in self._free() if self.columns[index].is_words and self.columns[index].is_full]
        worded = [index for index in worded if not self.columns[index].could_be(Meaning.POST_TYPE)]
        whole = [index for index in worded if self.columns[index].could_be(Meaning.STREET_NAME)]
        streets = [index for index in worded if self._next_is(index, 1, Meaning.POST_TYPE) is not None] or whole
        if len(streets) > 1:
            raise _ambiguous(streets, Meaning.STREET_NAME)
        if streets:
            has_number = role is Role.ALI and streets[0] in whole and Meaning.NUMBER not in self.found
            is_full = has_number and self.columns[streets[0]].could_be(Meaning.FULL_ADDRESS)
            self.found[Meaning.FULL_ADDRESS if is_full else Meaning.STREET_NAME] = streets[0]

    def _house_number(self, first: int, last: int) -> None:
        suffix = self.found.get(Meaning.NUMBER_SUFFIX, self._next_is(first, -1, Meaning.NUMBER_SUFFIX))
        number = self._next_is(first if suffix is None else suffix, -1, Meaning.NUMBER)
        after = self._next_is(last, 1, Meaning.NUMBER)
        low = after if number is None else self._next_is(number, -1, Meaning.NUMBER)
        if low is not None and self._is_range(low) and (number is None or self._has_parity_column()):
            raise NotRecordsError(tr("It has ranges of numbers, so it seems to be an MSAG and not an ALI extract."))
        if number is not None:
            self.found[Meaning.NUMBER] = number
            if suffix is not None:
                self.found[Meaning.NUMBER_SUFFIX] = suffix

    def _has_parity_column(self) -> bool:
        return any(column.is_full and column.could_be(Meaning.PARITY) for column in self.columns)

    def _is_range(self, low: int) -> bool:
        high = self._next_is(low, 1, Meaning.TO_NUMBER)
        if high is None or not self.columns[low].could_be(Meaning.FROM_NUMBER):
            return False
        ends = zip(*(map(values.house_number, self.columns[index].cells) for index in (low, high)))
        rising = [start.number <= end.number for start, end in ends if start and end]
        return bool(rising) and sum(rising) >= 0.9 * len(rising)

    def _range(self) -> None:
        free = self._free()
        if Meaning.FROM_NUMBER not in self.found and Meaning.TO_NUMBER not in self.found:
            lows = [index for index in free if self._is_range(index)]
            # An ESN or a row number beside the range can be below it too, so the odd/even flag decides.
            if len(lows) > 1:
                lows = [low for low in lows if self._parity_follows(low)] or lows
            if len(lows) > 1:
                raise _ambiguous(lows, Meaning.FROM_NUMBER)
            if lows:
                self.found.update({Meaning.FROM_NUMBER: lows[0], Meaning.TO_NUMBER: next(self._from(lows[0], 1))})
        for end, step in ((Meaning.TO_NUMBER, 1), (Meaning.FROM_NUMBER, -1)):
            if end in self.found:
                self._beside(self.found[end], step, Meaning.PARITY)

    def _parity_follows(self, low: int) -> bool:
        return self._next_is(next(self._from(low, 1)), 1, Meaning.PARITY) is not None

    def _community(self, has_customers: bool) -> None:
        worded = [index for index in self._free() if self.columns[index].is_words and self.columns[index].is_full]
        street = self.found.get(Meaning.STREET_NAME, self.found.get(Meaning.FULL_ADDRESS, 0))
        ranked = []
        for index in worded:
            before_state = any(self.columns[place].is_state for place in list(self._from(index, 1))[:1])
            between = range(min(street, index) + 1, max(street, index))
            beside_street = not any(place in worded for place in between)
            follows_street = beside_street and index > street
            column = self.columns[index]
            # A community has many streets, and a customer with many lines has one.
            is_no_name = len(column.counts) < len(self.columns[street].counts) and (
                (column.repeats and follows_street) or (before_state and (column.repeats or follows_street))
            )
            is_no_name |= follows_street and any(column.repeats_more_than(self.columns[one]) for one in worded)
            names_are_elsewhere = not column.is_unique and any(self.columns[one].is_unique for one in worded)
            is_no_name |= before_state and follows_street and names_are_elsewhere
            if is_no_name or (not has_customers and (before_state or beside_street)):
                ranked.append((not before_state, not follows_street, index))
        if ranked:
            self.found[Meaning.MSAG_COMMUNITY] = min(ranked)[-1]

    def _esn(self) -> None:
        fitting = [index for index in self._free() if self.columns[index].could_be(Meaning.ESN)]
        # A row number never repeats, and a class of service has one digit.
        fitting = [index for index in fitting if not self.columns[index].is_unique]
        fitting = [index for index in fitting if not self.columns[index].has_digits(1)] or fitting
        if len(fitting) > 1:
            raise _ambiguous(fitting, Meaning.ESN)
        if fitting:
            self.found[Meaning.ESN] = fitting[0]


def _telephone_columns(columns: Sequence[Contents]) -> set[int]:
    """Also the area code, exchange and line where each has a column."""
    found = {index for index, column in enumerate(columns) if column.is_telephone}
    for digits in _SPLIT_TELEPHONE_NUMBERS:
        for start in range(len(columns) - len(digits) + 1):
            *codes, line = columns[start : start + len(digits)]
            # A spreadsheet drops the line's leading zeros.
            is_line = line.is_telephone if digits[-1] == 7 else line.is_whole_number
            if is_line and all(map(_is_dialing_code, codes)):
                found.update(range(start, start + len(digits)))
                break
    return found


def _is_dialing_code(column: Contents) -> bool:
    return column.is_full and column.share(lambda cell: len(cell) == 3 and "200" <= cell <= "999") > 0.99


def _ambiguous(indexes: Sequence[int], meaning: Meaning) -> UnreadableError:
    message = tr(
        "Any of the columns {columns} could be {meaning}. Add a header row, or give its number under field_map in "
        "your profile."
    )
    return UnreadableError(message.format(columns=", ".join(str(index + 1) for index in indexes), meaning=meaning))

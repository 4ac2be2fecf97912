"""One way to read a layer's fields, while the evidence for it is being weighed."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property

from ...model.arrays import Array
from ...model.layer import Tie
from ...model.table import Table
from ...model.vocabulary import Meaning, Role, Side
from . import synonyms
from .field_names import UNNAMED, Slot, doubt_of, says_nothing
from .samples import Samples, some_rows, texts_at
from .value_tests import TESTS, holds_telephone_numbers
from .words import own_name, words_of

ABANDONED = 0.25  # a field with less than this part of a rival's values is no longer, or not yet, kept up
SAMPLED_ROWS = 300
_BARRING = frozenset(f"{synonyms.OTHER_THING_WORDS} {synonyms.NOT_AN_ADDRESS_WORDS}".split())
_BARRING_ON_POINTS = _BARRING.difference(synonyms.SOURCE_WORDS.split())


@dataclass(eq=False)
class Reading:
    table: Table
    role: Role
    settled: Mapping[Slot, str | None]  # by the standard or by the user; None for "there is none"
    open_fields: Sequence[str]  # those that may be given a meaning, in the table's order. None is private
    wanted: Callable[[Meaning], bool]
    chosen: dict[Slot, str] = field(default_factory=dict)
    range_sets: Sequence[dict[Slot, str]] = ()  # as the names propose them, best first
    follows_standard: bool = False
    ties: dict[Slot, Tie] = field(default_factory=dict)
    _sampled: dict[str, list[str]] = field(default_factory=dict)

    @cached_property
    def samples(self) -> Samples:
        return Samples(self.table.columns.__getitem__)

    @cached_property
    def rows(self) -> Array:
        return some_rows(self.table, SAMPLED_ROWS)

    def texts(self, name: str, rows: Array | None = None) -> list[str]:
        """A field's text in the sampled rows, or in those given."""
        if rows is not None:
            return texts_at(self.table.columns[name], rows)
        if name not in self._sampled:
            self._sampled[name] = texts_at(self.table.columns[name], self.rows)
        return self._sampled[name]

    def field_for(self, meaning: Meaning, side: Side | None = None) -> str:
        """The field that is read for that meaning, if it has any values."""
        name = self.settled.get((meaning, side)) or self.chosen.get((meaning, side), "")
        return name if name and self.samples[name].has_values else ""

    def is_open(self, meaning: Meaning) -> bool:
        return self.wanted(meaning) and all(other is not meaning for other, _ in self.settled)

    def doubt(self, name: str, *meanings: Meaning) -> int:
        return doubt_of(name, self.role, *meanings)

    def is_spare(self, name: str) -> bool:
        return name not in self.chosen.values()

    def could_be(self, name: str, *meanings: Meaning) -> bool:
        """Whether its name allows one of those meanings, or at least does not speak of something else."""
        barring = _BARRING_ON_POINTS if self.role is Role.ADDRESSES else _BARRING
        is_other = not says_nothing(name) and not barring.isdisjoint(words_of(own_name(name)))
        if is_other and self.doubt(name, *meanings) == UNNAMED:
            return False
        return any(self.texts(name)) and not holds_telephone_numbers(self.samples[name])

    def fitting(self, meaning: Meaning, *kin: Meaning) -> list[str]:
        """The open fields whose values could have that meaning."""
        test = TESTS[meaning]
        return [name for name in self.open_fields if self.could_be(name, meaning, *kin) and test(self.samples[name])]

    def choose(self, name: str, meaning: Meaning, side: Side | None = None) -> None:
        """The field loses any other meaning that it had."""
        for slot in [slot for slot, other in self.chosen.items() if other == name]:
            del self.chosen[slot]
        self.chosen[meaning, side] = name

    def tie(self, others: Iterable[str], meaning: Meaning, side: Side | None = None) -> None:
        """Records the fields that are as likely as the chosen one, or that there is none."""
        name = self.chosen.get((meaning, side), "")
        rivals = [other for other in others if other != name]
        self.ties.pop((meaning, side), None)
        if name and rivals:
            self.ties[meaning, side] = Tie(meaning, side, (name, *rivals))


def share(flags: Iterable[object]) -> float:
    """The part that is true; 0 of none."""
    truths = [bool(flag) for flag in flags]
    return sum(truths) / max(len(truths), 1)

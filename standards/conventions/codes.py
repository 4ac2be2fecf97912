"""The words in which the roads say which numbers a side has, and which way the traffic runs."""

from __future__ import annotations

from collections import Counter
from collections.abc import Mapping
from typing import TYPE_CHECKING

from ...addressing.ranges import parity_flags
from ...model.column import Column
from ...model.dataset import Dataset
from ...model.language import tr, translatable
from ...model.layer import Layer
from ...model.vocabulary import Meaning, Role, Side
from ...model.wording import shown
from .declaration import Convention
from .evidence import prevailing, uses

if TYPE_CHECKING:
    from ..profiles.entry import Entry

Words = Mapping[str, str]

_PARITIES = {"O": "odd", "E": "even", "B": "both", "Z": "zero"}
_PARITY_LABELS = {
    "odd": translatable("“{word}” for odd numbers"),
    "even": translatable("“{word}” for even numbers"),
    "both": translatable("“{word}” for both"),
    "zero": translatable("“{word}” for no numbers"),
}
_WAY_LABELS = {
    "forward": translatable("“{word}” along the line"),
    "backward": translatable("“{word}” against it"),
    "both": translatable("“{word}” both ways"),
}
_OPPOSITE_WAYS = {
    "ft": "tf",
    "f": "t",
    "1": "-1",
    "yes": "-1",
    "fromto": "tofrom",
    "forward": "backward",
    "with": "against",
    "positive": "negative",
}
_BOTH_WAYS = frozenset(("b", "both", "twoway", "2way", "bidirectional", "bothways", "no", "0"))


def _described(words: Words, labels: Words) -> str:
    return ", ".join(tr(label).format(word=shown(words[key])) for key, label in labels.items() if key in words)


def _read_words(entry: Entry, labels: Words) -> Words:
    words = {key: value.text() for key, value in entry.keyed(labels).items()}
    if not words:
        raise entry.error(tr("A value is missing here."))
    if len({word.casefold() for word in words.values()}) < len(words):
        raise entry.error(tr("Each of these needs a word of its own."))
    return words


def _parity_words(_: Dataset, roads: Layer) -> Words | None:
    counts = uses(roads.text(Meaning.PARITY, side) for side in Side)
    flags = dict(zip(counts, parity_flags(Column.of(counts)).tolist()))
    words = {
        name: prevailing({word: count for word, count in counts.items() if flags[word] == flag}, 1, 0)
        for flag, name in _PARITIES.items()
    }
    return {name: word for name, word in words.items() if word} or None


PARITY_WORDS: Convention[Words] = Convention(
    "parity_words",
    translatable("Words for parity"),
    (Role.ROADS,),
    _parity_words,
    lambda words: tr("Parity is written {words}.").format(words=_described(words, _PARITY_LABELS)),
    lambda entry: _read_words(entry, _PARITY_LABELS),
)


def parity_word(data: Dataset, flag: str, roads: Layer | None = None) -> str | None:
    """What a fix writes for O, E, B or Z: the standard's word, or else the layer's.

    None where the layer writes whole words, and has none for this flag that the others imply: Odd implies Even and
    Both, but says nothing of a side with no range.
    """
    roads = data[Role.ROADS] if roads is None else roads
    words = PARITY_WORDS.of(data, roads) or {}
    word = words.get(_PARITIES[flag])
    spec = roads.spec.field(Meaning.PARITY, Side.LEFT)
    legal = list(spec.domain.values) if spec and spec.domain else []
    word = dict(zip(parity_flags(Column.of(legal)).tolist(), legal)).get(flag) or word
    if word:
        return word
    if whole := next((other for other in words.values() if len(other) > 1), None):
        is_implied = flag != "Z" and whole.casefold() in _PARITY_LABELS
        return _cased_like(whole, _PARITIES[flag]) if is_implied else None
    return flag.lower() if words and all(map(str.islower, words.values())) else flag


def _one_way_words(_: Dataset, roads: Layer) -> Words | None:
    counts = uses([roads.text(Meaning.ONE_WAY)])
    spelled = {_squeezed(word): word for word in sorted(counts, key=lambda word: (counts[word], word))}
    pairs: Counter[tuple[str, str]] = Counter()
    for forward, backward in _OPPOSITE_WAYS.items():
        # A 1 or a "yes" that has no -1 beside it does not say which way.
        if backward in spelled or (forward in spelled and backward != "-1"):
            pairs[forward, backward] = sum(counts[spelled[one]] for one in (forward, backward) if one in spelled)
    pair = prevailing(pairs, 1, 0)
    if not pair:
        return None
    forward, backward = pair
    words = {
        "forward": spelled.get(forward) or _mirrored(spelled[backward], forward),
        "backward": spelled.get(backward) or _mirrored(spelled[forward], backward),
    }
    both = prevailing({word: counts[word] for key, word in spelled.items() if key in _BOTH_WAYS}, 1, 0)
    return {**words, "both": both} if both else words


def _squeezed(word: str) -> str:
    return word if word == "-1" else "".join(filter(str.isalnum, word.casefold()))


def _mirrored(word: str, opposite: str) -> str:
    """The opposite of a word that the layer holds, written like it: ToFrom for FromTo."""
    if opposite in ("fromto", "tofrom"):
        first, last = (2, 4) if opposite == "fromto" else (4, 2)
        return word[-last:] + word[first:-last] + word[:first]
    return _cased_like(word, opposite)


def _cased_like(example: str, word: str) -> str:
    return word.upper() if example.isupper() else word if example.islower() else word.capitalize()


def _read_ways(entry: Entry) -> Words:
    words = _read_words(entry, _WAY_LABELS)
    if "forward" not in words or "backward" not in words:
        raise entry.error(tr("Give the words for both “forward” and “backward”."))
    return words


ONE_WAY_WORDS: Convention[Words] = Convention(
    "one_way_words",
    translatable("Words for one-way roads"),
    (Role.ROADS,),
    _one_way_words,
    lambda words: tr("Traffic is written {words}.").format(words=_described(words, _WAY_LABELS)),
    _read_ways,
)

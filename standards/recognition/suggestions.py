"""The fields to offer a user for a meaning that recognition could not find."""

from __future__ import annotations

from difflib import SequenceMatcher

from ...model.layer import Layer
from ...model.vocabulary import RANGE_ENDS, Meaning
from .field_names import QUALIFIED, claims
from .samples import Samples
from .value_tests import TESTS, holds_telephone_numbers
from .words import is_private, squashed

_MOST_SUGGESTIONS = 3


def likeliest_fields(layer: Layer, meaning: Meaning) -> list[str]:
    """At most three unused fields whose values could have that meaning, the best first. None is private."""
    table = layer.binding.table
    samples = Samples(table.columns.__getitem__)
    used = set(layer.binding.names.values())
    spare = [field.name for field in table.fields if field.name not in used and not is_private(field.name)]
    test = TESTS.get(meaning, bool)
    fitting = [name for name in spare if samples[name].has_values and test(samples[name])]
    kin = RANGE_ENDS if meaning in RANGE_ENDS else (meaning,)

    def rank(name: str) -> tuple[int, bool, float, str]:
        doubts = [claim.doubt for claim in claims(name, layer.role) if claim.meaning in kin]
        is_unique = not samples[name].repeats()[0]  # as IDs are, and streets and house numbers seldom
        likeness = SequenceMatcher(None, squashed(name), squashed(meaning)).ratio()
        return min(doubts, default=QUALIFIED + 1), is_unique, -likeness, name

    return sorted((name for name in fitting if not holds_telephone_numbers(samples[name])), key=rank)[
        :_MOST_SUGGESTIONS
    ]

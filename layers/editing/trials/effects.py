"""One thing that trying some fixes did to the data."""

from __future__ import annotations

from collections.abc import Mapping
from enum import auto
from typing import NamedTuple

from ....model.finding import Finding
from ....model.vocabulary import Word
from ....rules.live.cut import features_of

Feature = tuple[str, int]  # a layer's key and a fid
Originals = Mapping[Feature, Feature]  # of the features that are new copies of others


class Kind(Word):
    CLEARED = auto()
    ADDED = auto()
    REPEATED = auto()  # a fault that was there: now on both pieces of a split, no longer accepted, or no longer hidden
    MATCHED = auto()
    STRANDED = auto()
    DISCONNECTED = auto()
    SPOILED = auto()
    CRASHED = auto()


class Effect(NamedTuple):
    kind: Kind
    features: frozenset[Feature]  # a new piece stands as its original
    finding: Finding | None = None


def named_by(finding: Finding, originals: Originals) -> frozenset[Feature]:
    return frozenset(originals.get(feature[:2], feature[:2]) for feature in features_of(finding))

"""A fix with the findings that carry it, and the features that it has to do with."""

from __future__ import annotations

from collections.abc import Hashable, Sequence
from dataclasses import dataclass
from functools import cached_property

from ....model.finding import Finding
from ....model.fix import AddFeature, Fix, SetValues, feature_of
from .effects import Feature, named_by


@dataclass(frozen=True, eq=False)
class Candidate:
    fix: Fix
    findings: Sequence[Finding]

    @cached_property
    def edited(self) -> frozenset[Feature]:
        return frozenset(feature[:2] for feature in map(feature_of, self.fix.edits) if feature)

    @cached_property
    def copies(self) -> frozenset[Feature]:
        """The features that it makes new pieces of."""
        return frozenset(edit.copy_of[:2] for edit in self.fix.edits if isinstance(edit, AddFeature))

    @cached_property
    def concerned(self) -> frozenset[Feature]:
        """Another fix of one of these may clear its findings, or change what it should be."""
        return self.edited.union(*(named_by(finding, {}) for finding in self.findings))


def essence(fix: Fix) -> Hashable:
    """The same for fixes that make the same edits. Those of a whole field are too many to compare."""
    return frozenset(map(repr, fix.edits)) if isinstance(fix.edits, tuple) else id(fix.edits)


def size_of(fix: Fix) -> tuple[int, int]:
    """How many features it changes, and how many of their values and shapes."""
    values = sum(len(edit.values) if isinstance(edit, SetValues) else 1 for edit in fix.edits)
    return len(set(map(feature_of, fix.edits))), values

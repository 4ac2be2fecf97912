"""A rule's findings by the features that they name, so that an edit need not look through them all."""

from __future__ import annotations

from collections import defaultdict

from ...model.derived import derived
from ...model.finding import Finding
from ..result import Outcome
from .change import Change
from .cut import Cut, features_of, is_on_a_cut_layer


def findings_within(outcome: Outcome, change: Change, *cuts: Cut) -> list[Finding]:
    """Those that name a feature that was edited or is in one of the cuts, and those that are on no cut layer."""
    by_feature, elsewhere = _positions(outcome)
    positions = set(elsewhere)
    for key, by_fid in by_feature.items():
        edited = change.edits[key].fids if key in change.edits else frozenset()
        for fids in (edited, *(cut.fids(key) for cut in cuts)):
            positions.update(position for fid in by_fid.keys() & fids for position in by_fid[fid])
    return [outcome.findings[position] for position in sorted(positions)]


@derived
def _positions(outcome: Outcome) -> tuple[dict[str, dict[int, list[int]]], list[int]]:
    by_feature: dict[str, dict[int, list[int]]] = defaultdict(lambda: defaultdict(list))
    elsewhere = []
    for position, finding in enumerate(outcome.findings):
        if not is_on_a_cut_layer(finding):
            elsewhere.append(position)
        for layer, fid, _ in features_of(finding):
            by_feature[layer][fid].append(position)
    return by_feature, elsewhere

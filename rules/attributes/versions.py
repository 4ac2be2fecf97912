"""IDs that did not last from an earlier version."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from ...model.arrays import Array
from ...model.dataset import Dataset
from ...model.finding import Fault
from ...model.fix import Fix
from ...model.language import tr
from ...model.units import length_text
from ...model.vocabulary import Severity
from ...model.wording import shown
from ...repairs.value_edits import LateEdits, fix_title
from ..declaration import Reach, SkipError, rule
from ..versions.id_changes import IdHistory, id_history
from ..versions.naming import labels
from ..versions.pairing import pairings


@rule(
    "id.changed",
    Severity.ERROR,
    title="A feature has another ID than in the earlier version",
    why="The receiving system takes it for one feature deleted and another added, and all links to it break.",
    how="Restore the earlier ID. If many changed, find the export or script that makes new IDs.",
    reach=Reach.LAYER,
)
def changed(data: Dataset) -> Iterator[Fault]:
    """A feature with the same place and the same address or name had another ID in the earlier version.

    Small moves and reversed lines do not hide it. Pieces of a split or merged road may have new IDs, and so may
    features that shared one. A change into the standard's pattern is only a notice. If most of a layer's IDs changed,
    or `regenerated_features` of them, that is one finding.
    """
    for history in _histories(data):
        if history.is_regenerated:
            yield _regenerated(history)
            continue
        for row, scoped_row, label in _in_scope(history, history.changed & ~history.reused):
            now = history.now.text[row]
            if now:
                message = tr("{feature} had the {field} “{before}” in the earlier version, and now has “{now}”.")
            else:
                message = tr("{feature} had the {field} “{before}” in the earlier version, and now has none.")
            before = shown(history.earlier_id(row))
            message = message.format(feature=label, field=history.field, before=before, now=shown(now))
            severity = None if history.can_restore(row) else Severity.NOTICE
            fixes = _fixes(history, row)
            yield Fault(history.pairing.layer, scoped_row, message, history.field, now, fixes=fixes, severity=severity)


@rule(
    "id.reused",
    Severity.ERROR,
    title="An ID belonged to another feature in the earlier version",
    why="The receiving system takes it for the old feature, and whatever was linked to that now points here.",
    how="Give the feature the ID that it had before, or a new one if it is new.",
    reach=Reach.LAYER,
)
def reused(data: Dataset) -> Iterator[Fault]:
    """An ID was on another feature in the earlier version, in scope or not.

    A feature that was renumbered, renamed, moved, split or merged and kept its ID is still the same feature. In a
    layer whose IDs were regenerated, this is part of the one finding of `id.changed`.
    """
    for history in _histories(data):
        if history.is_regenerated:
            continue
        pairing, found = history.pairing, list(_in_scope(history, history.reused))
        rows = np.array([row for row, _, _ in found], np.intp)
        owners = history.earlier_owner[rows]
        gaps = np.hypot(*(pairing.ours.placed.anchors(rows) - pairing.theirs.placed.anchors(owners)).T).tolist()
        for (row, scoped_row, label), owner, gap in zip(found, labels(pairing.theirs, owners).tolist(), gaps):
            if gap >= 1:
                message = tr("{feature} has the {field} “{now}”, which belonged to {owner}, {distance} away.")
            else:
                message = tr("{feature} has the {field} “{now}”, which belonged to {owner}.")
            now, owner_label = history.now.text[row], shown(owner or tr("a feature with no name"))
            if owner_label == label:
                owner_label = tr("another feature of that name")
            away = length_text(pairing.layer, gap)
            message = message.format(
                feature=label, field=history.field, now=shown(now), owner=owner_label, distance=away
            )
            if history.changed[row]:
                message += " " + tr("Its own was “{before}”.").format(before=shown(history.earlier_id(row)))
            yield Fault(pairing.layer, scoped_row, message, history.field, now, fixes=_fixes(history, row))


def _histories(data: Dataset) -> list[IdHistory]:
    if data.earlier is None:
        raise SkipError(tr("no earlier version given"))
    histories = [history for pairing in pairings(data) if (history := id_history(pairing, data))]
    if not histories:
        raise SkipError(tr("no layer has an ID field in both versions"))
    return histories


def _in_scope(history: IdHistory, mask: Array) -> Iterator[tuple[int, int, str]]:
    """Each masked row, with its row among those in scope and its name."""
    pairing, rows = history.pairing, np.flatnonzero(mask)
    for row, label in zip(rows.tolist(), labels(pairing.ours, rows).tolist()):
        scoped_row = pairing.layer.table.row_of(pairing.ours.table.fids[row])
        if scoped_row is not None:
            yield row, scoped_row, shown(label or tr("A feature with no name"))


def _fixes(history: IdHistory, row: int) -> list[Fix]:
    edits = history.edits(row)
    if len(edits) > 1:
        return [Fix(tr("Set right the IDs of {count:,} features").format(count=len(edits)), edits)]
    return [Fix(fix_title(edit), edits) for edit in edits]


def regeneration_message(history: IdHistory) -> str:
    if history.changed_count == history.compared:
        message = tr("Every {field} in {layer} was regenerated: all {count:,} features in both versions have another.")
    else:
        message = tr(
            "{field} in {layer} was regenerated: {count:,} of {compared:,} features in both versions have another."
        )
    layer = history.pairing.layer.name
    return message.format(field=history.field, layer=layer, count=history.changed_count, compared=history.compared)


def _regenerated(history: IdHistory) -> Fault:
    layer, message = history.pairing.layer, regeneration_message(history)
    reused_count = int(history.reused.sum())
    if reused_count:
        message += " " + tr("{count:,} now have an ID that was another feature's.").format(count=reused_count)
    if not any(map(history.can_restore, np.flatnonzero(history.changed).tolist())):
        reason = tr("The earlier values of {field} are in another form, so they cannot be restored.")
        message = f"{message} {reason.format(field=history.earlier_field)}"
        return Fault(layer, None, message, history.field, severity=Severity.NOTICE)
    title = tr("Restore {field} throughout the layer").format(field=history.field)
    return Fault(layer, None, message, history.field, fixes=[Fix(title, LateEdits(history.affected, history.edit))])

"""Dates of editing against an earlier version."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from ...model.arrays import Array
from ...model.dataset import Dataset
from ...model.dates import moments
from ...model.finding import Fault
from ...model.language import tr
from ...model.vocabulary import Meaning, Severity
from ...model.wording import listed, shown
from ..declaration import Reach, SkipError, rule
from ..versions.pairing import Pairing, pairings, shared_codes
from ..versions.proximity import SAME_SPOT_M
from .habits import Flaw, report

# A new ID is `id.changed`'s, and stored coordinates only repeat the geometry.
_NO_CHANGE = {Meaning.ID, Meaning.EDITOR, Meaning.DATE_CREATED, Meaning.DATE_UPDATED, Meaning.GEOMETRY_UPDATED}
_NO_CHANGE |= {Meaning.LONGITUDE, Meaning.LATITUDE, Meaning.X, Meaning.Y}
_UNMOVED_M = 0.05


@rule(
    "attribute.date-stale",
    Severity.WARNING,
    title="Changed, but its date of update did not",
    why="A system that loads only what is newer than its last load never gets the change.",
    how="Enter the date of the edit, and have your editing tool stamp it from now on.",
    reach=Reach.LAYER,
)
def date_stale(data: Dataset) -> Iterator[Fault]:
    """A feature's values or geometry differ from the earlier version's, and its date of update is no later.

    Only the fields that the profile or recognition knows are compared. Where geometry has a date of its own, either
    date will do for a move. A blank date is not judged.
    """
    found = _pairings_with(data, Meaning.DATE_UPDATED)
    return report(data, lambda _, layer: _stale(found[layer.key]) if layer.key in found else ())


def _stale(pairing: Pairing) -> Iterator[Flaw]:
    layer, ours, theirs = pairing.layer, pairing.ours, pairing.theirs
    rows, one, other = _in_scope(pairing)
    now, before = _dates(pairing, Meaning.DATE_UPDATED, one, other)
    rows, one, other = (each[now <= before] for each in (rows, one, other))
    changed = {}
    for spec, name, column in ours.fields():
        earlier = theirs.field_name(spec.meaning, spec.side) if spec.meaning else theirs.binding.names.get(spec.name)
        if earlier and spec.meaning not in _NO_CHANGE:
            codes, earlier_codes = shared_codes(column.take(one).text, theirs.table.columns[earlier].take(other).text)
            changed[name] = codes != earlier_codes
    moved = pairing.places.gaps(one, other) > (_UNMOVED_M if ours.crs == theirs.crs else SAME_SPOT_M)
    now, before = _dates(pairing, Meaning.GEOMETRY_UPDATED, one, other)
    changed[tr("the geometry")] = moved & ~(now > before)
    stale = np.flatnonzero(np.any(list(changed.values()), axis=0))
    position, field = dict(zip(rows[stale].tolist(), stale.tolist())), layer.field_name(Meaning.DATE_UPDATED) or ""

    def describe(row: int) -> str:
        names = listed([name for name, differs in changed.items() if differs[position[row]]])
        message = tr("Changed since the earlier version: {names}. But {field} is no later than it was.")
        return message.format(names=names, field=field)

    summary = tr("The feature changed since the earlier version, and {field} did not.").format(field=field)
    yield Flaw(field, rows[stale], len(layer), describe, summary=summary, cause=f"attribute.date-stale {layer.key}")


@rule(
    "attribute.date-created",
    Severity.WARNING,
    title="The date of creation has changed",
    why="It says when the feature was first recorded, so no edit should touch it.",
    how="Restore the earlier date, and see whether your editing tool stamps the wrong field.",
    reach=Reach.LAYER,
    on_request=True,
)
def date_created(data: Dataset) -> Iterator[Fault]:
    """A feature's date of creation is a day or more from the one in the earlier version."""
    found = _pairings_with(data, Meaning.DATE_CREATED)
    return report(data, lambda _, layer: _recreated(found[layer.key]) if layer.key in found else ())


def _recreated(pairing: Pairing) -> Iterator[Flaw]:
    layer, (rows, one, other) = pairing.layer, _in_scope(pairing)
    now, before = _dates(pairing, Meaning.DATE_CREATED, one, other)
    differs = abs(now - before) >= np.timedelta64(1, "D")  # a shapefile drops the time
    earlier = dict(zip(rows[differs].tolist(), pairing.theirs.column(Meaning.DATE_CREATED).values_at(other[differs])))
    field, message = layer.field_name(Meaning.DATE_CREATED) or "", tr("{field} was {before} in the earlier version.")
    yield Flaw(
        field,
        rows[differs],
        len(layer),
        lambda row: message.format(field=field, before=shown(earlier[row])),
        lambda row: layer.set_values(row, {field: earlier[row]}),
    )


def _pairings_with(data: Dataset, meaning: Meaning) -> dict[str, Pairing]:
    if data.earlier is None:
        raise SkipError(tr("no earlier version given"))
    found = {one.layer.key: one for one in pairings(data) if one.ours.has(meaning) and one.theirs.has(meaning)}
    if not found:
        raise SkipError(tr("no layer has that date in both versions"))
    return found


def _in_scope(pairing: Pairing) -> tuple[Array, Array, Array]:
    """Of the features that both versions have: their rows in the checked layer, in ours and in theirs."""
    ours = np.flatnonzero(np.isin(pairing.ours.table.fids, pairing.layer.table.fids))
    rows = np.flatnonzero(pairing.partner[ours] >= 0)
    return rows, ours[rows], pairing.partner[ours[rows]]


def _dates(pairing: Pairing, meaning: Meaning, one: Array, other: Array) -> tuple[Array, Array]:
    return moments(pairing.ours.column(meaning))[one], moments(pairing.theirs.column(meaning))[other]

"""Quick proofs that an edit leaves a costly rule's findings as they were."""

from __future__ import annotations

from collections.abc import Callable

from ...geometry.containment import service_areas
from ...model.column import Column
from ...model.dataset import Dataset
from ...model.layer import Layer
from ...model.vocabulary import SERVICE_ROLES, Meaning, Role
from ..attributes.global_ids import fids_sharing_a_global_id
from ..attributes.habits import map_layers
from .change import Change

_POINTS_MATCHED_AFTER_EACH_EDIT = 20_000


def is_unaffected(code: str, change: Change) -> bool:
    return code in _PROOFS and not change.is_sweeping and _PROOFS[code](change)


def _edits_only_unique_ids(change: Change) -> bool:
    for edit in change.edits.values():
        if any(edit.fids & fids_sharing_a_global_id(layer) for layer in (edit.before, edit.after)):
            return False
    return all(
        _holders(data, text) <= 1
        for edit in change.edits.values()
        for data, (layer, rows) in zip((change.before, change.after), edit.versions)
        for text in filter(None, _ids(layer).values_at(rows))
    )


def _holders(data: Dataset, text: str) -> int:
    columns = [ids for ids in map(_ids, map_layers(data)) if text in ids.numbering]
    return sum(int((ids.codes == ids.numbering[text]).sum()) for ids in columns)


def _edits_only_points_without_parts(change: Change) -> bool:
    parts = change.after.get(Role.LANDMARK_PARTS)
    if parts is None or change.roles != {Role.ADDRESSES}:
        return False
    linked = parts.text(Meaning.ADDRESS_LINK).numbering
    versions = (version for edit in change.edits.values() for version in edit.versions)
    return not any(text in linked for layer, rows in versions for text in filter(None, _ids(layer).values_at(rows)))


def _edits_only_polygons_that_route_no_call(change: Change) -> bool:
    """Zones stand in only for a service that has no layer of its own."""
    if len(change.polygon_edits) < len(change.edits):
        return False
    used = (service_areas(data, role) for data in (change.before, change.after) for role in SERVICE_ROLES)
    return not any(areas.layer.key in change.edits for areas in used if areas)


def _is_a_few_of_very_many(change: Change) -> bool:
    """No proof: a share of all the points may be a little stale until the next full check, as matching them is slow."""
    points = change.after.get(Role.ADDRESSES)
    return points is not None and len(points) > _POINTS_MATCHED_AFTER_EACH_EDIT


def _ids(layer: Layer) -> Column:
    return layer.text(Meaning.ID)


_PROOFS: dict[str, Callable[[Change], bool]] = {
    "input.mismatch": _is_a_few_of_very_many,
    "id.duplicate": _edits_only_unique_ids,
    "id.landmark-parts": _edits_only_points_without_parts,
    "address.misroute": _edits_only_polygons_that_route_no_call,
}

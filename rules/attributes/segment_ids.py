"""The further IDs that some standards give a road, and the stacked roads that share one."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np
import shapely

from ...addressing.meetings.naming import by_identity, road_names
from ...addressing.streets import streets_of
from ...model.arrays import Array, group_by, mask_of
from ...model.column import Column
from ...model.dataset import Dataset
from ...model.finding import Fault
from ...model.language import tr
from ...model.layer import Layer
from ...model.settings import Setting
from ...model.vocabulary import Role, Severity
from ...model.wording import shown
from ..declaration import Reach, SkipError, rule
from .habits import about_feature

SEGMENT_ID_FIELDS: Setting[tuple[str, ...]] = Setting(
    "segment_id_fields", (), "Further fields of roads, as the profile names them, whose values each mean one segment."
)
NAME_KIND_FIELD = Setting("stacked_name_field", "", "The field that says what kind of name each stacked road carries.")
_ONE_LINE_M = 1.0
_MOST_LISTED = 20


@rule(
    "id.segment",
    Severity.WARNING,
    title="A segment's ID is shared wrongly",
    why="Whatever links to the segment by this ID cannot tell which road, or which of its names, is meant.",
    how="Give each segment an ID of its own. Where roads are stacked for their names, say what kind each name is.",
    reach=Reach.LAYER,
    needs=[Role.ROADS],
    reads=[Role.ROADS],
    spatial=True,
)
def shared_segment_id(data: Dataset) -> Iterator[Fault]:
    """Roads that do not lie on one line have the same value, other than 0, in one of `segment_id_fields`.

    Roads that do, and have different names, each need a value in `stacked_name_field`.
    """
    roads = data[Role.ROADS]
    fields = list(filter(None, map(roads.binding.names.get, data.setting(SEGMENT_ID_FIELDS))))
    if not fields:
        raise SkipError(tr("the profile names no segment ID that {layer} has").format(layer=roads.name))
    kind_field = roads.binding.names.get(data.setting(NAME_KIND_FIELD))
    unexplained = np.zeros(len(roads), bool)
    lacks_kind = ~roads.table.columns[kind_field].text.filled if kind_field else unexplained.copy()
    for field in fields:
        ids = roads.table.columns[field].text
        for rows, is_stack in _sharing(roads, ids, lacks_kind):
            if not is_stack:
                yield _unrelated(roads, field, ids, rows)
            elif len(set(streets_of(roads).key.codes[rows].tolist())) > 1:
                unexplained[rows] = lacks_kind[rows]
    for row in np.flatnonzero(unexplained).tolist():
        message = tr("{field} is empty, and the segment has several names.").format(field=kind_field)
        yield Fault(roads, row, about_feature(roads, row, message), kind_field or "", cause=f"id.segment {kind_field}")


def _sharing(roads: Layer, ids: Column, lacks_kind: Array) -> Iterator[tuple[Array, bool]]:
    """The rows of each repeated ID that may be at fault, and whether they lie on one line."""
    groups = group_by(ids.codes)
    rows = np.flatnonzero(ids.filled & (groups.sizes[groups.of_row] > 1) & ~ids.is_among(["0"]))
    repeats = group_by(ids.codes[rows])
    lines = roads.placed.geometry[rows]
    with np.errstate(invalid="ignore"):
        apart = shapely.hausdorff_distance(lines, lines[repeats.first_row[repeats.of_row]]) > _ONE_LINE_M
    for members in repeats.members(mask_of(repeats.of_row[apart | lacks_kind[rows]], len(repeats.first_row))):
        yield rows[members], not apart[members].any()


def _unrelated(roads: Layer, field: str, ids: Column, rows: Array) -> Fault:
    row, *others = by_identity(roads, rows.tolist())
    message = tr("{field} “{value}” is on {count:,} roads that do not lie on one line: {streets}.").format(
        field=field, value=shown(ids[row]), count=len(rows), streets=road_names(roads, [row, *others[:_MOST_LISTED]])
    )
    related = [(roads, other) for other in others[:_MOST_LISTED]]
    cause = f"id.segment {field}"  # a tool that copies the ID on a split does so throughout
    return Fault(roads, row, message, field, ids[row], related, unlisted=others[_MOST_LISTED:], cause=cause)

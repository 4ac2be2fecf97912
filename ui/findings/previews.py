"""What a fix will change, in sentences."""

from __future__ import annotations

import re
from collections.abc import Iterator
from itertools import groupby

import numpy as np
import shapely

from ...layers.editing.change_lines import GEOMETRY, ChangeLine, change_lines
from ...layers.editing.changes import Changes
from ...model.fix import AddFeature, AddRow, AssignId, layer_key_of
from ...model.language import tr
from ...model.layer import Layer
from ...model.placement import Placement
from ...model.shapes import Shapes
from ...model.units import area_text, length_text
from ...model.vocabulary import GeometryKind, Meaning

_LONGEST_VALUE = 120
_BOOKKEEPING = re.compile(r"globalid|shape[_.]+(st)?(leng(th)?|area)(\(\))?", re.IGNORECASE)


def preview_sentences(changes: Changes) -> Iterator[str]:
    """One for each feature. Features that change alike share one."""
    by_feature = groupby(
        filter(_is_worth_saying, change_lines(changes)), key=lambda line: (line.layer, line.feature, line.action)
    )
    clauses = [(key[2], "; ".join(_clause(changes, line) for line in lines)) for key, lines in by_feature]
    for position, ((action, text), alike) in enumerate(groupby(clauses)):
        count = len(list(alike))
        if action == "add":
            sentence = tr("In a new feature, {changes}.")
        elif count > 1:
            sentence = tr("In {count:,} features, {changes}.")
        else:
            sentence = tr("In another feature, {changes}.") if position else tr("Here, {changes}.")
        yield sentence.format(changes=text, count=count)


def _is_worth_saying(line: ChangeLine) -> bool:
    """A geodatabase's own bookkeeping is not."""
    return not _BOOKKEEPING.fullmatch(line.field)


def _clause(changes: Changes, line: ChangeLine) -> str:
    if line.action == "delete":
        return tr("the feature is deleted")
    if line.field == GEOMETRY:
        return _reshaping(changes.layers[layer_key_of(line.fix)].layer, line)
    field, before, after = before_and_after(changes, line)
    if line.action == "add field":
        return tr("the field {field} is added").format(field=field)
    if not line.after:
        return tr("{field} ({before}) is cleared").format(field=field, before=before)
    text = (
        tr("{field} changes from {before} to {after}")
        if line.before and line.action != "add"
        else tr("{field} becomes {after}")
    )
    return text.format(field=field, before=before, after=after)


def _reshaping(layer: Layer, line: ChangeLine) -> str:
    before, after = (_placed(layer, wkb).geometry[0] for wkb in line.shapes)
    sizes = {"before": _size(layer, line.shapes[0]), "after": _size(layer, line.shapes[1])}
    if before is None or after is None or line.action == "add":
        return tr("the shape is new ({after})").format(**sizes)
    if layer.spec.geometry is GeometryKind.POLYGON:
        change = after.area - before.area
        text = tr("the polygon gains {area}") if change > 0 else tr("the polygon loses {area}")
        return text.format(area=area_text(layer, abs(change)))
    old, new = shapely.get_coordinates(before), shapely.get_coordinates(after)
    if len(old) > 1 and np.array_equal(old[::-1], new):
        return tr("the line runs the other way")
    moves = np.hypot(*(old - new).T) if len(old) == len(new) else np.empty(0)
    if np.count_nonzero(moves > 1e-4) == 1:
        text = tr("the point moves {distance}") if len(old) == 1 else tr("an end moves {distance}")
        return text.format(distance=length_text(layer, moves.max()))
    if sizes["before"] == sizes["after"]:
        return tr("the line shifts slightly, and keeps its length")
    return tr("the length changes from {before} to {after}").format(**sizes)


def before_and_after(changes: Changes, line: ChangeLine) -> tuple[str, str, str]:
    """A change's field and its two values, in plain words."""
    if line.action == "add field":
        return line.field, tr("(no such field)"), line.after or tr("(empty)")
    if line.field == GEOMETRY:
        before, after = (_size(changes.layers[layer_key_of(line.fix)].layer, wkb) for wkb in line.shapes)
        return tr("Geometry"), before, tr("deleted") if line.action == "delete" else after
    ids = {
        one.layer.field_name(meaning) for one in changes.layers.values() for meaning in (Meaning.ID, Meaning.SEGMENT_ID)
    }
    if any(isinstance(edit, AddFeature) for edit in line.fix.edits):  # a copied alias links to the new piece
        ids |= {one.layer.field_name(Meaning.ROAD_LINK) for one in changes.layers.values()}
    # A new ID is chosen only when the fix is applied.
    if line.field in ids and any(isinstance(edit, (AssignId, AddFeature, AddRow)) for edit in line.fix.edits):
        return line.field, "" if line.action == "add" else _shown(line.before), tr("a new ID")
    return line.field, _shown(line.before), _shown(line.after)


def _placed(layer: Layer, wkb: bytes | None) -> Placement:
    return Placement(Shapes.of([wkb]), layer.spec.geometry, layer.crs, layer.plane)


def _size(layer: Layer, wkb: bytes | None) -> str:
    placed = _placed(layer, wkb)
    if placed.geometry[0] is None:
        return ""
    if placed.kind is GeometryKind.POINT:
        return tr("a point")
    if placed.kind is GeometryKind.LINE:
        return length_text(layer, placed.lengths[0])
    return area_text(layer, shapely.area(placed.geometry[0]) / layer.plane.scale_at(placed.xy[0]) ** 2)


def _shown(value: str) -> str:
    if len(value) > _LONGEST_VALUE:
        return value[:_LONGEST_VALUE] + "…"
    return f"“{value}”" if value != " ".join(value.split()) else value or tr("(empty)")

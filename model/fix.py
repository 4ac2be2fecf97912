"""A fix as data: the edits that would mend a fault. Nothing here touches a layer."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any, NamedTuple, Union

from .reshape import Reshape
from .vocabulary import FieldType


class FeatureRef(NamedTuple):
    layer: str  # the layer's key in the data set
    fid: int
    feature_id: str = ""  # the standard's ID, where the feature has one


@dataclass(frozen=True)
class SetValues:
    feature: FeatureRef
    values: Mapping[str, Any]  # by the layer's own field names; converted to the field's type when applied


@dataclass(frozen=True)
class SetGeometry:
    feature: FeatureRef
    change: Reshape


@dataclass(frozen=True)
class AddFeature:
    """A copy of a feature as it was before the fix, with other values and geometry. It gets a new ID when applied."""

    copy_of: FeatureRef
    values: Mapping[str, Any] = field(default_factory=dict)
    change: Reshape | None = None


@dataclass(frozen=True)
class AssignId:
    """Gives a feature an unused ID in the profile's pattern, chosen when applied so that two fixes never share one."""

    feature: FeatureRef


@dataclass(frozen=True)
class AddRow:
    """A new row in a table without geometry. It gets a new ID when applied."""

    layer: str
    values: Mapping[str, Any]


@dataclass(frozen=True)
class AddField:
    layer: str
    name: str
    type: FieldType
    width: int | None = None
    copy_from: str | None = None  # the local field whose values it takes


@dataclass(frozen=True)
class DeleteFeature:
    feature: FeatureRef


Edit = Union[SetValues, SetGeometry, AddFeature, AssignId, AddRow, AddField, DeleteFeature]


@dataclass(frozen=True)
class Fix:
    """Edits to one layer, made together as one undo step, with what they ask of the rows that link to a road."""

    title: str
    edits: Sequence[Edit]  # a tuple, or for a whole field a sequence that makes them when first read
    safe: bool = False  # needs no judgment, and never changes an existing ID
    doubtful: bool = False  # another reading is as likely, so only an editor may choose it


def feature_of(edit: Edit) -> FeatureRef | None:
    """The existing feature that an edit changes or copies."""
    if isinstance(edit, (AddRow, AddField)):
        return None
    return edit.copy_of if isinstance(edit, AddFeature) else edit.feature


def layer_key_of(fix: Fix) -> str:
    edit = fix.edits[0]
    if isinstance(edit, (AddRow, AddField)):
        return edit.layer
    return (edit.copy_of if isinstance(edit, AddFeature) else edit.feature).layer

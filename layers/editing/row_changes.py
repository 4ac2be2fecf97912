"""The exact values and geometry that a fix writes to each feature, with new IDs and date stamps."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from datetime import datetime
from functools import cached_property
from itertools import count
from typing import Any
from uuid import uuid4

from ...model import dates
from ...model.dataset import Dataset
from ...model.errors import InputError
from ...model.fix import AddFeature, AddField, AddRow, AssignId, DeleteFeature, FeatureRef, Fix, SetGeometry, SetValues
from ...model.language import tr
from ...model.layer import Layer
from ...model.shapes import Shapes
from ...model.storing import date_stamp, no_code, stored_code, stored_value
from ...model.table import Field
from ...model.vocabulary import Meaning
from ...repairs.new_ids import NewIds
from ...repairs.serial_numbers import next_serial_numbers
from ...rules.versions.naming import earlier_ids
from .reshaping import reshaped

NO_ORIGINAL = -(2**63)  # the fid that a new row has in place of its original's; QGIS's own for "no feature"
_ESRI_GUID_FIELD = "globalid"
# Editor tracking, by the names that ArcGIS Pro and ArcGIS Online give its fields.
_TRACKED_USERS = ("created_user", "last_edited_user", "Creator", "Editor")
_TRACKED_DATES = ("created_date", "last_edited_date", "CreationDate", "EditDate")
_STAMPED = (Meaning.DATE_UPDATED, Meaning.GEOMETRY_UPDATED, Meaning.DATE_CREATED)


@dataclass
class RowChange:
    """One feature's change. `old` is None for a new feature, and `new` is None for a deleted one."""

    fix: Fix
    feature: FeatureRef  # for a new feature, the one that it is a copy of, if any
    old: dict[str, Any] | None
    new: dict[str, Any] | None
    old_shape: bytes | None = None
    new_shape: bytes | None = None  # None leaves the geometry as it is
    stamps: dict[str, Any] = field(default_factory=dict)
    codes: dict[str, Any] = field(default_factory=dict)  # what is stored for the new values of coded fields

    @property
    def values(self) -> dict[str, Any]:
        """All that is to be written."""
        return {**self.stamps, **(self.new or {})}


class RowPlanner:
    """Works out the changes to one layer."""

    def __init__(self, data: Dataset, layer: Layer) -> None:
        self.layer = layer
        self._data = data
        self._table = layer.binding.table
        self._now: datetime = dates.now().astype("datetime64[s]").item()
        self._new_ids: dict[Meaning, NewIds] = {}

    def rows(self, fix: Fix) -> list[RowChange]:
        changed: dict[int, RowChange] = {}
        added = []
        for edit in fix.edits:
            if isinstance(edit, (AddFeature, AddRow)):
                added.append(self._added(fix, edit))
            elif isinstance(edit, AddField):
                self._refuse_what_would_not_fit(edit)
            else:
                self._edit(changed.setdefault(edit.feature.fid, RowChange(fix, edit.feature, {}, {})), edit)
        rows = [row for row in (*changed.values(), *added) if row.new != {} or row.new_shape]
        for row in rows:
            row.stamps, row.codes = self._stamps(row), self._codes(row)
        if not rows:
            self._refuse_respelling(fix)
        return rows

    def _codes(self, change: RowChange) -> dict[str, Any]:
        codes, new = {}, change.new or {}
        for one in self._table.fields:
            if one.coding is None:
                continue
            subtype_field = one.coding.subtype_field
            if change.old is not None and subtype_field in new:
                problem = tr("Another {field} would change what the feature's codes mean. Edit it in its form.")
                raise InputError(problem.format(field=subtype_field))
            if one.name in new:
                is_saved = change.old is not None and subtype_field in self._table.columns
                subtype = self._table.columns[subtype_field][self._row(change.feature)] if is_saved else None
                codes[one.name] = stored_code(one, new[one.name], new.get(subtype_field, subtype))
        return codes

    def _refuse_respelling(self, fix: Fix) -> None:
        """Of a description, which only its domain can change."""
        for name, value in (item for edit in fix.edits if isinstance(edit, SetValues) for item in edit.values.items()):
            if self._field(name).coding and value and stored_value(self._field(name), value) != value:
                raise no_code(self._field(name), value)

    def _refuse_what_would_not_fit(self, added: AddField) -> None:
        for value in self._table.columns[added.copy_from].values if added.copy_from else ():
            stored_value(Field(added.name, added.type, added.width), value)

    def _edit(self, change: RowChange, edit: DeleteFeature | SetValues | AssignId | SetGeometry) -> None:
        row = self._row(edit.feature)
        if isinstance(edit, DeleteFeature):
            change.new, change.old_shape = None, self._shape(row)
        elif isinstance(edit, SetValues):
            self._set(change, row, self._stored(edit.values))
        elif isinstance(edit, AssignId):
            self._set(change, row, self._new_id(Meaning.ID, self._values(row)))
        else:
            change.old_shape = self._shape(row)
            change.new_shape = reshaped(change.new_shape or change.old_shape, edit.change)
            self._set(change, row, self._coordinates(change.new_shape))

    def _coordinates(self, shape: bytes | None) -> dict[str, Any]:
        """Where the points are made from columns, it is those that move."""
        names = self._table.coordinate_fields
        return self._stored(dict(zip(names, Shapes.of([shape]).first_xy[0].tolist()))) if names and shape else {}

    def _set(self, change: RowChange, row: int, values: dict[str, Any]) -> None:
        for name, value in values.items():
            old = self._table.columns[name][row]
            if value != old and change.old is not None and change.new is not None:
                change.old[name], change.new[name] = old, value

    def _added(self, fix: Fix, edit: AddFeature | AddRow) -> RowChange:
        given = self._stored(edit.values)
        if isinstance(edit, AddRow):
            values = {**self._new_id(Meaning.ID, given), **given}
            return RowChange(fix, FeatureRef(self.layer.key, NO_ORIGINAL), None, values)
        row = self._row(edit.copy_of)
        stamped = {*map(self.layer.field_name, _STAMPED), *self._tracking(_TRACKED_DATES)}
        values = {name: value for name, value in self._values(row).items() if name not in stamped}
        values.update(dict.fromkeys(self._tracking(_TRACKED_USERS)))
        guid = self._table.field_named(_ESRI_GUID_FIELD)
        if guid and isinstance(values[guid.name], str):
            values[guid.name] = f"{{{uuid4()}}}".upper() if "{" in values[guid.name] else str(uuid4())
        values.update(self._new_id(Meaning.ID, values))
        values.update((name, next(free)) for name, free in self._serial_numbers.items())
        shape = self._shape(row)
        if edit.change:
            shape = reshaped(shape, edit.change)
            values.update(self._new_id(Meaning.SEGMENT_ID, values) | self._coordinates(shape))
        return RowChange(fix, edit.copy_of, None, {**values, **given}, None, shape)

    @cached_property
    def _serial_numbers(self) -> dict[str, Iterator[int]]:
        return {name: count(first) for name, first in next_serial_numbers(self.layer).items()}

    def _new_id(self, meaning: Meaning, values: dict[str, Any]) -> dict[str, Any]:
        name = self.layer.field_name(meaning)
        if not name:
            return {}
        if meaning not in self._new_ids:
            spent = earlier_ids(self._data, self.layer)
            self._new_ids[meaning] = NewIds(self.layer, self._data.profile, meaning, spent=spent)
        agency = str(values.get(self.layer.field_name(Meaning.DISCREPANCY_AGENCY) or "") or "").strip()
        return self._stored({name: self._new_ids[meaning].next(agency, like=str(values.get(name) or ""))})

    def _stamps(self, change: RowChange) -> dict[str, Any]:
        due = (True, change.new_shape is not None, change.old is None)
        names = [self.layer.field_name(meaning) for meaning, is_due in zip(_STAMPED, due) if is_due]
        names += self._tracking(_TRACKED_DATES) if change.old is None else []
        stamps = {name: date_stamp(self._field(name), self._now) for name in names if name and change.new is not None}
        return {name: stamp for name, stamp in stamps.items() if stamp is not None}

    def _tracking(self, names: Sequence[str]) -> list[str]:
        """A standard's own field of such a name is not Esri's, and may have to be filled."""
        fields = filter(None, map(self._table.field_named, names))
        standard = {self.layer.binding.names.get(one.name) for one in self.layer.spec.fields if one.must_exist}
        return [one.name for one in fields if one.name not in standard]

    def _stored(self, values: Mapping[str, Any]) -> dict[str, Any]:
        return {self._field(name).name: stored_value(self._field(name), value) for name, value in values.items()}

    def _field(self, name: str) -> Field:
        found = self._table.field_named(name)
        if found is None:
            raise InputError(tr("{layer} no longer has the field {field}.").format(layer=self.layer.name, field=name))
        return found

    def _row(self, feature: FeatureRef) -> int:
        row = self._table.row_of(feature.fid)
        if row is None:
            raise InputError(tr("The feature is no longer in {layer}.").format(layer=self.layer.name))
        return row

    def _values(self, row: int) -> dict[str, Any]:
        return {name: column[row] for name, column in self._table.columns.items()}

    def _shape(self, row: int) -> bytes | None:
        return None if self._table.shapes is None else self._table.shapes[row]

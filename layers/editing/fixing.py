"""Applies fixes to loaded layers, through the edit buffer. Saving stays the user's act."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from typing import Any

from qgis.core import (
    QgsFeature,
    QgsGeometry,
    QgsVectorDataProvider,
    QgsVectorLayer,
    QgsVectorLayerUtils,
    QgsWkbTypes,
)

from ...model.coded_tables import coded_like
from ...model.dataset import Dataset
from ...model.errors import InputError
from ...model.fix import AddField, FeatureRef, Fix, feature_of, layer_key_of
from ...model.language import tr
from ...model.layer import Layer
from ...model.storing import stored_value
from ...model.table import Field, Table
from ...model.vocabulary import Meaning
from ..features import qgis_field, qgis_geometry, qgis_value
from ..geodatabases import why_no_new_feature, why_no_new_field
from ..reading.qgis_columns import field_of
from ..reading.snapshot import LayerSnapshot
from .changes import Changes, LayerChanges, changes_of
from .linked_undo import link_steps
from .row_changes import NO_ORIGINAL, RowChange


class StaleFixError(InputError):
    """Features have changed since the check. `fids` has them by layer key, to be checked again."""

    def __init__(self, fids: Mapping[str, set[int]]) -> None:
        super().__init__(tr("The feature has changed since it was checked, so the fix was not applied."))
        self.fids = fids


def why_read_only(layer: QgsVectorLayer) -> str:
    """Empty for a layer that can be edited."""
    capabilities = layer.dataProvider().capabilities() if layer.isValid() else 0
    can_change = capabilities and capabilities & QgsVectorDataProvider.Capability.ChangeAttributeValues
    if layer.isEditable() or (can_change and not layer.readOnly()):
        return ""
    return tr("{layer} is read-only. Save an editable copy, such as a GeoPackage, and check that.").format(
        layer=layer.name()
    )


def apply_fixes(data: Dataset, fixes: Sequence[Fix], layers: Mapping[str, QgsVectorLayer], title: str = "") -> Changes:
    """Makes the fixes as one undo step in each layer, which is found by its key. On an error, no layer is changed."""
    changes = changes_of(data, fixes)
    for key in {*map(layer_key_of, fixes), *changes.layers}:
        if key not in layers:
            raise InputError(tr("{layer} is not loaded, so it cannot be fixed.").format(layer=data.layer(key).name))
        if reason := why_read_only(layers[key]):
            raise InputError(reason)
    for key, layer_changes in changes.layers.items():
        _refuse_unsafe(layers[key], layer_changes)
    named = filter(None, (feature_of(edit) for fix in fixes for edit in fix.edits))
    changed = (row.feature for one in changes.layers.values() for row in one.rows if row.feature.fid != NO_ORIGINAL)
    _refuse_stale(data, [*named, *changed], layers)
    if changes.refused and not changes.made:
        raise InputError(changes.refused[0][1])
    begun = []
    try:
        for key, layer_changes in changes.layers.items():
            _begin(layers[key], title or changes.made[0].title)
            begun.append(layers[key])
            _write(layers[key], layer_changes)
    except Exception:
        for layer in begun:
            layer.destroyEditCommand()
        raise
    for leader, follower in _linked_layers(changes):
        link_steps(layers[leader], layers[follower])
    for layer in begun:
        layer.endEditCommand()
        layer.triggerRepaint()
    return changes


def _linked_layers(changes: Changes) -> set[tuple[str, str]]:
    """The layer of each fix, with each other layer that the fix changes."""
    pairs = {(layer_key_of(row.fix), key) for key, one in changes.layers.items() for row in one.rows}
    return {(leader, follower) for leader, follower in pairs if leader != follower}


def _refuse_unsafe(layer: QgsVectorLayer, changes: LayerChanges) -> None:
    if changes.fields and (reason := why_no_new_field(layer)):
        raise InputError(reason)
    if any(row.old is None for row in changes.rows) and (reason := why_no_new_feature(layer)):
        raise InputError(reason)


def _refuse_stale(data: Dataset, features: Sequence[FeatureRef], layers: Mapping[str, QgsVectorLayer]) -> None:
    touched: dict[str, set[int]] = {}
    for feature in features:
        touched.setdefault(feature.layer, set()).add(feature.fid)
    stale = {}
    for key, fids in touched.items():
        checked, current = data.layer(key).binding.table, LayerSnapshot.of(layers[key]).read_rows(sorted(fids))
        current = coded_like(current, checked)
        if changed := {fid for fid in fids if _state(checked, fid, checked) != _state(current, fid, checked)}:
            stale[key] = changed
    if stale:
        raise StaleFixError(stale)


def _state(table: Table, fid: int, fields_of: Table) -> list[Any] | None:
    row = table.row_of(fid)
    if row is None or not table.columns.keys() >= fields_of.columns.keys():
        return None
    shape = qgis_geometry(None if table.shapes is None or fields_of.coordinate_fields else table.shapes[row])
    shape.convertToMultiType()  # some formats give one geometry as either type
    return [bytes(shape.asWkb()), *(table.columns[name][row] for name in fields_of.columns)]


def _begin(layer: QgsVectorLayer, title: str) -> None:
    if not layer.isEditable() and not layer.startEditing():
        raise InputError(tr("QGIS cannot start editing {layer}.").format(layer=layer.name()))
    layer.beginEditCommand(title)


def _write(layer: QgsVectorLayer, changes: LayerChanges) -> None:
    for _, added in changes.fields:
        _add_field(layer, added, changes.layer)
    for row in changes.rows:
        if row.new is None:
            _succeed(layer, layer.deleteFeature(row.feature.fid))
        elif row.old is None:
            _succeed(layer, layer.addFeature(_new_feature(layer, row, changes.layer)))
        else:
            if row.new_shape and layer.isSpatial():
                _succeed(layer, layer.changeGeometry(row.feature.fid, _fitted(layer, row.new_shape)))
            _succeed(layer, layer.changeAttributeValues(row.feature.fid, _attributes(layer, row)))


def _add_field(layer: QgsVectorLayer, added: AddField, checked: Layer) -> None:
    field, spec = Field(added.name, added.type, added.width), checked.spec.field_named(added.name)
    _succeed(layer, layer.addAttribute(qgis_field(field, bool(spec and spec.is_long_integer))))
    if added.copy_from:
        table, index = checked.binding.table, layer.fields().lookupField(added.name)
        for fid, value in zip(table.fids.tolist(), table.columns[added.copy_from].tolist()):
            if value is not None:
                _succeed(
                    layer, layer.changeAttributeValue(fid, index, qgis_value(stored_value(field, value), field.type))
                )


def _new_feature(layer: QgsVectorLayer, row: RowChange, checked: Layer) -> QgsFeature:
    attributes = _attributes(layer, row)
    index = _counting_key(layer, checked)
    if index is not None:
        attributes.pop(index, None)
        provider = layer.dataProvider()
        if layer.providerType() != "ogr" and not provider.defaultValueClause(layer.fields().fieldOriginIndex(index)):
            attributes[index] = QgsVectorLayerUtils.createUniqueValue(layer, index)
    geometry = _fitted(layer, row.new_shape) if row.new_shape and layer.isSpatial() else QgsGeometry()
    return QgsVectorLayerUtils.createFeature(layer, geometry, attributes)


def _counting_key(layer: QgsVectorLayer, checked: Layer) -> int | None:
    """The part of the primary key in which a copy must differ. None if its new ID is one."""
    names = {index: layer.fields().at(index).name() for index in layer.primaryKeyAttributes()}
    if checked.field_name(Meaning.ID) in names.values():
        return None
    columns = checked.binding.table.columns
    variety = {index: len(columns[name].distinct) if name in columns else math.inf for index, name in names.items()}
    return max(variety, key=variety.__getitem__, default=None)


def _attributes(layer: QgsVectorLayer, row: RowChange) -> dict[int, Any]:
    fields, values = layer.fields(), row.values | row.codes
    by_index = {fields.lookupField(name): value for name, value in values.items()}
    return {
        index: qgis_value(value, field_of(fields.at(index)).type) for index, value in by_index.items() if index >= 0
    }


def _fitted(layer: QgsVectorLayer, wkb: bytes) -> QgsGeometry:
    geometry = qgis_geometry(wkb)
    if QgsWkbTypes.isMultiType(layer.wkbType()):
        geometry.convertToMultiType()
    elif geometry.isMultipart() and geometry.constGet().partCount() > 1:
        problem = tr("The fix would give a feature several parts, which {layer} cannot hold.")
        raise InputError(problem.format(layer=layer.name()))
    # GEOS drops curve types and measures from a polygon, and a database refuses a geometry of another type.
    kind = layer.wkbType()
    if geometry.wkbType() != kind and geometry.area() > 0 and QgsWkbTypes.isMultiType(kind) == geometry.isMultipart():
        return geometry.coerceToType(kind)[0]
    return geometry


def _succeed(layer: QgsVectorLayer, done: bool) -> None:
    if not done:
        raise InputError(tr("{layer} refused the edit, so nothing was changed.").format(layer=layer.name()))

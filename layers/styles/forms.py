"""QGIS forms for a standard's layers, kept in a GeoPackage as their default styles."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

import numpy as np
from qgis.core import (
    QgsDefaultValue,
    QgsEditorWidgetSetup,
    QgsExpression,
    QgsFieldConstraints,
    QgsMapLayer,
    QgsReadWriteContext,
    QgsVectorLayer,
)
from qgis.PyQt.QtXml import QDomDocument

from ...model.column import Column
from ...model.language import tr
from ...model.profile import Condition, FieldSpec, LayerSpec, LetterCase, Obligation
from ...model.table import Field, Table
from ...model.vocabulary import FieldType, GeometryKind, Meaning
from ..features import memory_layer

_NULL_CHOICE = "{2839923C-8B7D-419E-B84B-CA2FE9B80EC7}"  # how QGIS's drop-down spells null
_Constraint = QgsFieldConstraints.Constraint
_Category = QgsMapLayer.StyleCategory


def forms_table(layers: Sequence[tuple[Table, LayerSpec]]) -> Table:
    """The table in which QGIS looks for a layer's default style."""
    rows = [
        {
            "f_table_catalog": "",
            "f_table_schema": "",
            "f_table_name": table.name,
            "f_geometry_column": "" if spec.geometry is GeometryKind.NONE else "geom",
            "styleName": table.name,
            "styleQML": _style(table, spec),
            "styleSLD": None,
            "useAsDefault": 1,
            "description": None,
            "owner": None,
            "ui": None,
            "update_time": None,
        }
        for table, spec in layers
    ]
    special = (Field("useAsDefault", FieldType.INTEGER, stored_as="boolean"), Field("update_time", FieldType.DATETIME))
    fields = {name: Field(name, FieldType.TEXT) for name in rows[0]} | {field.name: field for field in special}
    columns = {name: Column.of(row[name] for row in rows) for name in fields}
    return Table("layer_styles", tuple(fields.values()), columns, np.arange(1, len(rows) + 1, dtype=np.int64))


def _style(table: Table, spec: LayerSpec) -> str:
    layer = memory_layer(table)
    for field in spec.fields:
        _set_up(layer, field, spec)
    document = QDomDocument()
    categories = _Category.Symbology | _Category.Fields | _Category.Forms
    layer.exportNamedStyle(document, QgsReadWriteContext(), categories)
    return str(document.toString())


def _set_up(layer: QgsVectorLayer, field: FieldSpec, spec: LayerSpec) -> None:
    index = layer.fields().indexOf(field.name)
    layer.setFieldAlias(index, field.title)
    if field.domain and field.domain.values:
        choices = [{_label(code, text): code} for code, text in field.domain.values.items()]
        layer.setEditorWidgetSetup(index, QgsEditorWidgetSetup("ValueMap", {"map": [{"": _NULL_CHOICE}, *choices]}))
    if field.default:
        layer.setDefaultValueDefinition(index, QgsDefaultValue(QgsExpression.quotedValue(field.default)))
    if field.meaning is Meaning.DATE_UPDATED:
        layer.setDefaultValueDefinition(index, QgsDefaultValue("now()", True))
    # Soft, so that a feature can be saved before all is known about it, and before it has its ID.
    constraints = []
    if field.obligation is Obligation.MANDATORY and not field.waived_when:
        constraints.append(_Constraint.ConstraintNotNull)
    if field.meaning is Meaning.ID:
        constraints.append(_Constraint.ConstraintUnique)
    tests = list(_tests(field, spec))
    if tests:
        expression = " AND ".join(f"({test})" for test, _ in tests)
        layer.setConstraintExpression(index, expression, " ".join(description for _, description in tests))
        constraints.append(_Constraint.ConstraintExpression)
    for constraint in constraints:
        layer.setFieldConstraint(index, constraint, QgsFieldConstraints.ConstraintStrength.ConstraintStrengthSoft)


def _label(code: str, description: str) -> str:
    return code if description.casefold() in ("", code.casefold()) else f"{code}: {description}"


def _tests(field: FieldSpec, spec: LayerSpec) -> Iterator[tuple[str, str]]:
    name = QgsExpression.quotedColumnRef(field.name)
    if field.waived_when and field.obligation is Obligation.MANDATORY:
        yield f"{name} IS NOT NULL OR ({_all_of(field.waived_when)})", tr("It needs a value.")
    if field.required_when:
        yield f"{name} IS NOT NULL OR NOT ({_all_of(field.required_when)})", tr("This feature needs a value here.")
    for sign, limit, description in (
        (">=", field.domain and field.domain.minimum, tr("The least is {limit:g}.")),
        ("<=", field.domain and field.domain.maximum, tr("The most is {limit:g}.")),
    ):
        if isinstance(limit, (int, float)):
            yield f"{name} IS NULL OR {name} {sign} {limit}", description.format(limit=limit)
    pattern = spec.id_pattern if field.meaning is Meaning.ID else field.pattern
    if pattern:
        whole = QgsExpression.quotedString(f"^(?:{pattern})$")
        yield f"{name} IS NULL OR regexp_match({name}, {whole})", tr("It has to have the standard's form.")
    if field.case is LetterCase.UPPER:
        yield f"{name} IS NULL OR {name} = upper({name})", tr("It has to be in upper case.")


def _all_of(conditions: Sequence[Condition]) -> str:
    return " AND ".join(map(_expression, conditions))


def _expression(condition: Condition) -> str:
    name = QgsExpression.quotedColumnRef(condition.field)
    if condition.blank:
        return f"{name} IS NULL"
    operator, listed = ("IN", condition.one_of) if condition.one_of else ("NOT IN", ("", *condition.none_of))
    values = ", ".join(QgsExpression.quotedString(one.upper()) for one in listed)
    return f"{name} IS NOT NULL AND upper(to_string({name})) {operator} ({values})"

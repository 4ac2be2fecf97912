"""Whether a layer has the standard's fields, and whether they can hold the standard's values."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace

from ...model.dataset import Dataset
from ...model.derived import derived
from ...model.finding import Fault
from ...model.fix import AddField, Fix
from ...model.language import tr, translatable
from ...model.layer import Layer
from ...model.profile import FieldSpec
from ...model.table import Field
from ...model.vocabulary import FieldType, Severity
from ...standards.recognition import likely_field
from ..attributes.habits import map_layers
from ..attributes.obligations import needs_value
from ..declaration import Reach, rule

_TYPES = {
    FieldType.TEXT: translatable("text"),
    FieldType.INTEGER: translatable("whole numbers"),
    FieldType.REAL: translatable("decimal numbers"),
    FieldType.DATE: translatable("dates"),
    FieldType.DATETIME: translatable("dates with times"),
}
# The other types that can stand in for each of the standard's.
_SERVING = {
    FieldType.TEXT: (),
    FieldType.INTEGER: (FieldType.REAL, FieldType.TEXT),
    FieldType.REAL: (FieldType.TEXT,),
    FieldType.DATE: (FieldType.TEXT,),
    FieldType.DATETIME: (FieldType.DATE, FieldType.TEXT),
}
_FORMATS_WITHOUT_SCHEMA = ("geojson", "csv", "xlsx", "ods", "delimitedtext")
_WIDEST_IN_A_SHAPEFILE = 254


@rule(
    "schema.field-missing",
    Severity.ERROR,
    title="A field is missing",
    why="The receiving system looks for the field by name, and may refuse the layer without it.",
    how="Add the field. If one of yours holds its values, name that in a profile's field_map, or convert the layer.",
    reach=Reach.ROW,
)
def field_missing(data: Dataset) -> Iterator[Fault]:
    """A field that the standard wants present, or that some feature needs a value in, is absent."""
    for layer in map_layers(data):
        for spec, likely in _absent_fields(layer.whole):
            sentences = [tr("{layer} has no field {field}.").format(layer=layer.name, field=spec.name)]
            if likely:
                sentences.append(tr("Its values seem to be in {likely}.").format(likely=likely))
                title = tr("Add {field}, with the values of {likely}").format(field=spec.name, likely=likely)
            else:
                title = tr("Add {field}").format(field=spec.name)
            # A field that a profile maps to none may still be in the layer.
            is_free = layer.table.field_named(spec.name) is None
            fixes = [Fix(title, (AddField(layer.key, spec.name, spec.type, spec.width, likely),))] if is_free else []
            yield Fault(layer, None, " ".join(sentences), spec.name, fixes=fixes)


@derived
def _absent_fields(layer: Layer) -> list[tuple[FieldSpec, str | None]]:
    absent = [spec for spec in layer.spec.fields if spec.name not in layer.binding.names]
    wanted = [spec for spec in absent if spec.must_exist or (spec.required_when and needs_value(layer, spec).any())]
    return [(spec, likely_field(layer, spec)) for spec in wanted]


@rule(
    "schema.field-type",
    Severity.ERROR,
    title="A field has the wrong type",
    why="Values change when they are loaded: a number field drops the zeros of ESN 007, and cannot hold 456B.",
    how="Make a field of the standard's type and copy the values to it, or convert the layer.",
    reach=Reach.ROW,
)
def field_type(data: Dataset) -> Iterator[Fault]:
    """A field's type cannot hold the standard's values. Another type that can, such as text for dates, is a notice."""
    for layer, spec, stored in _standard_fields(data):
        if stored.type is spec.type or (stored.type, spec.type) == (FieldType.DATETIME, FieldType.DATE):
            continue
        if spec.is_long_integer and stored.type is FieldType.REAL:
            continue  # a geodatabase has no other type for it
        serves = stored.type in _SERVING[spec.type]
        # Such a format's types are only guessed from the values.
        if layer.table.driver.casefold() in _FORMATS_WITHOUT_SCHEMA and (serves or spec.type is FieldType.REAL):
            continue
        if serves:
            message = tr("{field} is a field for {found}; the standard's is for {wanted}.")
        else:
            message = tr("{field} is a field for {found}, which cannot hold the standard's {wanted}.")
        message = message.format(field=stored.name, found=tr(_TYPES[stored.type]), wanted=tr(_TYPES[spec.type]))
        yield Fault(layer, None, message, stored.name, str(stored.type), severity=Severity.NOTICE if serves else None)


@rule(
    "schema.field-width",
    Severity.NOTICE,
    title="A field is narrower than the standard's",
    why="A longer value that the standard allows would be cut short.",
    how="Widen the field, or convert the layer.",
    reach=Reach.ROW,
)
def field_width(data: Dataset) -> Iterator[Fault]:
    """A text field holds fewer characters than the standard's. A wider one is fine."""
    for layer, spec, stored in _standard_fields(data):
        if spec.type is stored.type is FieldType.TEXT and spec.width and stored.width:
            is_shapefile = "shapefile" in layer.table.driver.casefold()
            if stored.width < (min(spec.width, _WIDEST_IN_A_SHAPEFILE) if is_shapefile else spec.width):
                message = tr("{field} holds {width} characters; the standard's holds {wanted}.")
                message = message.format(field=stored.name, width=stored.width, wanted=spec.width)
                yield Fault(layer, None, message, stored.name, stored.width)


def _standard_fields(data: Dataset) -> Iterator[tuple[Layer, FieldSpec, Field]]:
    for layer in map_layers(data):
        standard = data.profile.layers.get(layer.role)
        for spec in standard.fields if standard else ():
            stored = layer.table.field_named(layer.binding.names.get(spec.name, ""))
            if stored:
                # A coded field is read as its descriptions, but the receiving system gets its codes.
                coding = stored.coding
                yield layer, spec, replace(stored, type=coding.type, width=coding.width) if coding else stored

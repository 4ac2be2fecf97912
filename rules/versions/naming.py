"""What a feature is called, and which layer and ID field of the earlier version go with ours."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ...addressing.names.address_parser import suffix_key
from ...addressing.points import addresses_of
from ...addressing.streets import streets_of
from ...addressing.subaddresses import subaddress_key, subaddress_parts
from ...model.arrays import Array
from ...model.column import Column, joined_with_spaces
from ...model.dataset import Dataset
from ...model.derived import derived
from ...model.errors import InputError
from ...model.language import tr
from ...model.layer import Binding, Layer
from ...model.profile import FieldSpec
from ...model.text import as_text
from ...model.vocabulary import LINKS, TELEPHONE_ROLES, ZONE_OF_ROLE, GeometryKind, Meaning, Role
from ...model.wording import without_telephone_numbers
from ...standards.recognition.words import is_private

_ADDRESSED = (Role.ADDRESSES, Role.ADDRESS_POLYGONS)
_TITLES = (Meaning.DISPLAY_NAME, Meaning.LANDMARK, Meaning.LANDMARK_PART, Meaning.MILEPOST, Meaning.LABEL)


def earlier_layer(data: Dataset, layer: Layer) -> Layer | None:
    """Of several layers of one role, the one with the same name."""
    if data.earlier is None or layer.role in TELEPHONE_ROLES:
        return None
    found = data.earlier.with_roles(layer.role)
    if len(found) > 1 or len(data.with_roles(layer.role)) > 1:
        found = [one for one in found if one.name.casefold() == layer.name.casefold()]
    return found[0] if found else None


def earlier_ids(data: Dataset, layer: Layer) -> Column:
    earlier = earlier_layer(data, layer)
    return Column.nulls(0) if earlier is None else with_ids_like(earlier, layer).text(Meaning.ID)


def with_ids_like(earlier: Layer, layer: Layer) -> Layer:
    """All of the earlier layer's rows. Recognition alone might choose another of its identifiers than ours."""
    binding = identified_by(earlier.binding, layer.field_name(Meaning.ID) or "")
    return earlier.unscoped if binding is earlier.binding else replace(earlier.unscoped, binding=binding)


def with_id_field(data: Dataset, field_name: str) -> Dataset:
    """Both versions with that field as the ID of each layer that has it."""
    if is_private(field_name):
        raise InputError(tr("{field} seems to hold telephone numbers or people's names.").format(field=field_name))

    def rebound(version: Dataset) -> Dataset:
        layers = [one for one in version.layers if one.table.field_named(field_name)]
        if not layers and version is data:
            raise InputError(tr("No layer has the ID field {field}.").format(field=field_name))
        return version.with_bindings({one.key: identified_by(one.binding, field_name) for one in layers})

    return replace(rebound(data), earlier=data.earlier and rebound(data.earlier))


def identified_by(binding: Binding, field_name: str) -> Binding:
    """With that field as its ID, if it has it."""
    field = binding.table.field_named(field_name)
    own = [one for one in binding.spec.fields if one.meaning is Meaning.ID]
    if field is None or any(binding.names.get(one.name) == field.name for one in own):
        return binding
    chosen = FieldSpec(f"{Meaning.ID}.{field.name}", field.type, must_exist=False, meaning=Meaning.ID)
    fields = (*(replace(one, meaning=None) if one in own else one for one in binding.spec.fields), chosen)
    spec = replace(binding.spec, fields=fields, id_pattern=None, id_template=None)
    return replace(binding, spec=spec, names={**binding.names, chosen.name: field.name})


@derived
def id_keys(column: Column) -> Column:
    """Formats differ in the letter case and the braces of a GUID."""
    return column.text.map(lambda text: text.casefold().strip("{}"))


@derived
def name_parts(layer: Layer) -> list[Column]:
    """To compare, whatever the schema. An address starts with its street and its number."""
    street = streets_of(layer).key
    if layer.role in _ADDRESSED:
        address = addresses_of(layer)
        number = Column.of_array(address.number)
        return [street, number, address.ranges.prefix, address.suffix.map(suffix_key), _units(layer).map(_unit_key)]
    if layer.spec.geometry is GeometryKind.NONE:
        return [street, _titles(layer).folded, *(layer.text(link) for link in LINKS)]
    return [street if layer.role is Role.ROADS else _titles(layer).folded]


def labels(layer: Layer, rows: Array) -> Column:
    """To show: an address with its unit, a street, or an agency."""
    street = streets_of(layer).name.take(rows)
    if layer.role not in _ADDRESSED:
        return street.otherwise(_titles(layer).take(rows)).map(without_telephone_numbers)
    address = addresses_of(layer)
    number = Column.of_array(address.number[rows]).map(as_text)
    parts = [address.prefix.take(rows), number, address.suffix.take(rows), street, _units(layer).take(rows)]
    return joined_with_spaces(parts).map(without_telephone_numbers)


@derived
def _units(layer: Layer) -> Column:
    return joined_with_spaces(subaddress_parts(layer, np.arange(len(layer), dtype=np.int64)))


def _unit_key(text: str) -> str:
    """One schema may keep the word Apartment where another has only its number."""
    words = subaddress_key(text).split()
    return " ".join([word for word in words if word not in ("apartment", "unit", "suite")] or words)


@derived
def _titles(layer: Layer) -> Column:
    titles = layer.text(ZONE_OF_ROLE.get(layer.role, Meaning.DISPLAY_NAME))
    for meaning in _TITLES:
        titles = titles.otherwise(layer.text(meaning))
    return titles

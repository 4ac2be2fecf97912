"""A table's field as GDAL is to write it: its type, width, alias and domain, and its values."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

from osgeo import gdal, ogr

from ...model.column import Column
from ...model.dates import parse_moment
from ...model.errors import InputError
from ...model.language import tr
from ...model.profile import Domain, FieldSpec, Obligation
from ...model.storing import stored_integer
from ...model.table import Field
from ...model.text import as_number, as_text
from ...model.vocabulary import FieldType
from ..ogr_types import STORAGES, UTC_FLAG

_OGR_TYPES = {
    FieldType.TEXT: ogr.OFTString,
    FieldType.REAL: ogr.OFTReal,
    FieldType.DATE: ogr.OFTDate,
    FieldType.DATETIME: ogr.OFTDateTime,
}
_INTEGER_LIMITS = {"boolean": (0, 1), "int16": (-(2**15), 2**15 - 1), "": (-(2**31), 2**31 - 1)}
_LARGEST_EXACT_REAL = 2**53
_LARGEST_REAL = 1e308


class OutputField:
    def __init__(
        self, field: Field, column: Column, table_name: str, in_geodatabase: bool, spec: FieldSpec | None = None
    ) -> None:
        self.field = field
        self.is_long = bool(spec and spec.is_long_integer)
        self.codes = column.codes
        self.values: list[Any] = [None, *(_converted(value, field, table_name) for value in column.values[1:])]
        self.in_geodatabase = in_geodatabase
        self.type, self.subtype = self._types()

    def _types(self) -> tuple[int, int]:
        field = self.field
        if field.type is FieldType.TEXT and field.stored_as == "binary":
            return STORAGES["binary"]
        return self._integer_types() if field.type is FieldType.INTEGER else (_OGR_TYPES[field.type], ogr.OFSTNone)

    def _integer_types(self) -> tuple[int, int]:
        """As the source stored it, where the format has that type and it holds the values."""
        wanted = "" if self.in_geodatabase and self.field.stored_as != "int16" else self.field.stored_as
        if wanted == "int64":
            return STORAGES["int64"]
        low, high = min(self.values[1:], default=0), max(self.values[1:], default=0)
        for storage in () if self.is_long else (wanted, ""):
            if storage in _INTEGER_LIMITS and _INTEGER_LIMITS[storage][0] <= low <= high <= _INTEGER_LIMITS[storage][1]:
                return STORAGES.get(storage, (ogr.OFTInteger, ogr.OFSTNone))
        if not self.in_geodatabase:
            return STORAGES["int64"]
        # Only the newest ArcGIS reads 64-bit integers.
        return ogr.OFTReal if max(-low, high) <= _LARGEST_EXACT_REAL else ogr.OFTString, ogr.OFSTNone

    def definition(self, name: str, spec: FieldSpec | None, domains: Domains) -> ogr.FieldDefn:
        definition = ogr.FieldDefn(name, self.type)
        definition.SetSubType(self.subtype)
        if self.field.width and self.field.type is FieldType.TEXT:
            # A geodatabase holds its fields to their widths, and no value may be cut.
            longest = max(map(len, self.values[1:]), default=0) if self.in_geodatabase else 0
            definition.SetWidth(max(self.field.width, longest))
        if spec and self.in_geodatabase and not len(self.codes):
            # A geodatabase keeps no QGIS form, so this is a template's only way to ask for a value.
            definition.SetNullable(spec.obligation is not Obligation.MANDATORY or bool(spec.waived_when))
        if spec and spec.title:
            definition.SetAlternativeName(spec.title)
        if spec and spec.domain:
            definition.SetDomainName(domains.name_of(spec.domain, self.type))
        return definition

    def setter(self, feature: ogr.Feature, index: int) -> Callable[[int], object]:
        """Sets the feature's field to the value of a code."""
        values, set_null = self.values, feature.SetFieldNull
        if self.field.type in (FieldType.DATE, FieldType.DATETIME):
            return lambda code: feature.SetField(index, *values[code]) if code else set_null(index)
        typed = {ogr.OFTString: feature.SetFieldString, ogr.OFTBinary: feature.SetFieldBinaryFromHexString}
        set_value = typed.get(
            self.type, feature.SetFieldInteger64 if self.field.type is FieldType.INTEGER else feature.SetField
        )
        if self.type == ogr.OFTString and self.field.type is FieldType.INTEGER:
            values = list(map(as_text, values))
        return lambda code: set_value(index, values[code]) if code else set_null(index)


class Domains:
    """Adds each domain to a file once."""

    def __init__(self, dataset: gdal.Dataset) -> None:
        self._dataset = dataset
        self._names: dict[tuple[Any, ...], str] = {}

    def name_of(self, domain: Domain, ogr_type: int) -> str:
        """Empty if the field's type cannot have the domain."""
        key = (domain.name, tuple(domain.values.items()), domain.minimum, domain.maximum, ogr_type)
        if key not in self._names:
            name = unused_name(domain.name, {taken.casefold() for taken in self._names.values()})
            made = _field_domain(name, domain, ogr_type)
            if made is not None and not self._dataset.AddFieldDomain(made):
                raise RuntimeError(name)
            self._names[key] = "" if made is None else name
        return self._names[key]


def unused_name(name: str, taken: set[str]) -> str:
    """Adds the name to `taken`, which is in folded case."""
    candidate, number = name, 1
    while candidate.casefold() in taken:
        number += 1
        candidate = f"{name}_{number}"
    taken.add(candidate.casefold())
    return candidate


def _field_domain(name: str, domain: Domain, ogr_type: int) -> ogr.FieldDomain | None:
    is_number = ogr_type in (ogr.OFTInteger, ogr.OFTInteger64, ogr.OFTReal)
    if is_number and (domain.minimum is not None or domain.maximum is not None):
        lowest, highest = (-_LARGEST_REAL, _LARGEST_REAL) if ogr_type == ogr.OFTReal else _INTEGER_LIMITS[""]
        low = lowest if domain.minimum is None else domain.minimum
        high = highest if domain.maximum is None else domain.maximum
        return ogr.CreateRangeFieldDomain(name, name, ogr_type, ogr.OFSTNone, low, True, high, True)
    fits = ogr_type == ogr.OFTString or (is_number and all(code.lstrip("-").isdigit() for code in domain.values))
    if not domain.values or not fits:
        return None
    values = {code: description or code for code, description in domain.values.items()}
    return ogr.CreateCodedFieldDomain(name, name, ogr_type, ogr.OFSTNone, values)


def _converted(value: Any, field: Field, table_name: str) -> Any:
    """GDAL would write a value of the wrong type as 0."""
    if field.type is FieldType.TEXT:
        return as_text(value)
    if field.type in (FieldType.DATE, FieldType.DATETIME):
        moment = parse_moment(value)
        if moment:
            seconds = moment.second + moment.microsecond // 1000 / 1000
            return moment.year, moment.month, moment.day, moment.hour, moment.minute, seconds, UTC_FLAG
    elif field.type is FieldType.INTEGER:
        whole = value if type(value) is int and abs(value) < _LARGEST_EXACT_REAL else stored_integer(value)
        if whole is not None:
            return whole
    else:
        number = as_number(value)
        if number == number or isinstance(value, float):
            return number
    problem = tr("Cannot write “{value}” to {field} in {layer}: the field's type is {type}.")
    raise InputError(problem.format(value=value, field=field.name, layer=table_name, type=field.type))

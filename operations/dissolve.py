"""Makes a service's boundary layer from zones that name their responders, or from a combined layer."""

from __future__ import annotations

from collections import defaultdict
from hashlib import blake2b
from re import fullmatch
from typing import Any, NamedTuple

import numpy as np
import shapely

from ..geometry.boundaries.covers import has_polygons
from ..geometry.boundaries.pieces import polygon_parts
from ..geometry.containment import SERVICE_NAMES, ServiceAreas, service_areas_in, service_urns, specialty_of_urn
from ..model.column import Column
from ..model.dataset import Dataset
from ..model.errors import InputError
from ..model.language import tr
from ..model.profile import FieldSpec, LayerSpec, LetterCase, Obligation, Profile
from ..model.shapes import Shapes
from ..model.storing import date_stamp, stored_value
from ..model.table import Field, Table
from ..model.vocabulary import FieldType, GeometryKind, Meaning, Role
from ..repairs.areas import stored_polygons

# True of the place, whatever the service.
_OF_THE_PLACE = (Meaning.DISCREPANCY_AGENCY, Meaning.COUNTRY, Meaning.STATE, Meaning.COUNTY, Meaning.SUBMIT)
_OF_THE_AGENCY = (
    Meaning.AGENCY_ID,
    Meaning.SERVICE_URI,
    Meaning.SERVICE_URN,
    Meaning.SERVICE_NUMBER,
    Meaning.VCARD_URI,
)
_ID_LIMIT = 10**9


class Dissolved(NamedTuple):
    table: Table
    source: str  # the layer's name
    left_out: int  # zones that name no agency, or have no polygon
    unfilled: list[str]  # mandatory fields that are still blank somewhere


def dissolve(data: Dataset, role: Role, target: Profile) -> Dissolved | None:
    """One feature for each agency, with the target's fields. None where no layer names that service's agencies."""
    layers = [layer for source in (Role.COMBINED_SERVICES, Role.ESZ) for layer in data.with_roles(source)]
    found = (service_areas_in(layer, role) for layer in layers if has_polygons(layer))
    areas = next((one for one in found if one.name.filled.any()), None)
    if areas is None:
        return None
    layer, spec = areas.layer, target.layers[role]
    is_drawn = ~shapely.is_missing(layer.placed.geometry)
    agencies = _agencies(areas, np.flatnonzero(areas.name.filled & is_drawn).tolist())
    records = [_record(data, areas, target, rows) for rows in agencies]
    fields = tuple(Field(one.name, one.type, one.width) for one in spec.fields)
    columns = {field.name: _column(field, [record[field.name] for record in records]) for field in fields}
    merged = [polygon_parts(shapely.union_all(stored_polygons(layer)[rows])) for rows in agencies]
    shapes = Shapes.of([shapely.MultiPolygon(list(parts)).wkb for parts in merged])
    table = Table(
        spec.name,
        fields,
        columns,
        np.arange(1, len(records) + 1, dtype=np.int64),
        GeometryKind.POLYGON,
        shapes,
        layer.crs,
    )
    mandatory = [one.name for one in spec.fields if one.obligation is Obligation.MANDATORY]
    # In a layer with a polygon for each service, the other services' polygons are not missed.
    expected = areas.name.filled | ~service_urns(layer).filled | (layer.role is Role.ESZ)
    left_out = int((expected & ~(areas.name.filled & is_drawn)).sum())
    return Dissolved(table, layer.name, left_out, [name for name in mandatory if not columns[name].filled.all()])


def _agencies(areas: ServiceAreas, rows: list[int]) -> list[list[int]]:
    """The rows of each agency. Calls to one name that go to two URIs stay apart."""
    groups = defaultdict(list)
    for row in rows:
        groups[_agency_key(areas, row)].append(row)
    return [groups[key] for key in sorted(groups)]


def _agency_key(areas: ServiceAreas, row: int) -> tuple[str, ...]:
    if _is_named_in_a_zone(areas, row):
        return (areas.name[row].casefold(),)
    uri, urn = areas.layer.column(Meaning.SERVICE_URI).folded[row], service_urns(areas.layer)[row]
    return areas.name[row].casefold(), uri or "", specialty_of_urn(urn or "")


def _is_named_in_a_zone(areas: ServiceAreas, row: int) -> bool:
    """Then the row's URI and agency ID need not be this service's."""
    return bool(areas.layer.text(SERVICE_NAMES[areas.role])[row])


def _record(data: Dataset, areas: ServiceAreas, target: Profile, rows: list[int]) -> dict[str, Any]:
    spec, constants = target.layers[areas.role], {**target.constants, **data.profile.constants}
    values: dict[Meaning | None, Any] = dict.fromkeys(
        (Meaning.DISPLAY_NAME, SERVICE_NAMES[areas.role]), areas.name[rows[0]]
    )
    for meaning in _OF_THE_PLACE if _is_named_in_a_zone(areas, rows[0]) else (*_OF_THE_PLACE, *_OF_THE_AGENCY):
        agreed = {areas.layer.text(meaning)[row] for row in rows} - {None}
        values[meaning] = agreed.pop() if len(agreed) == 1 else None
    urn = (values.get(Meaning.SERVICE_URN) or "").casefold()
    if spec.service_urns and not urn.startswith(spec.service_urns):
        values[Meaning.SERVICE_URN] = ".".join(filter(None, (spec.service_urns[0], specialty_of_urn(urn))))

    def value_of(field: FieldSpec) -> Any:
        if field.meaning is Meaning.DATE_UPDATED:
            return date_stamp(Field(field.name, field.type, field.width), data.now.astype("datetime64[s]").item())
        text = (
            values.get(field.meaning) or constants.get(field.name) or constants.get(str(field.meaning)) or field.default
        )
        return text.upper() if text and field.case is LetterCase.UPPER else text

    record = {field.name: value_of(field) for field in spec.fields}
    agency, id_field = spec.field(Meaning.DISCREPANCY_AGENCY), spec.field(Meaning.ID)
    if id_field:
        record[id_field.name] = _id(spec, _agency_key(areas, rows[0]), (agency and record[agency.name]) or "")
    return record


def _id(spec: LayerSpec, key: tuple[str, ...], agency: str) -> str | None:
    """Made from the agency's name, so that the next run gives the same ID. None if none fits the pattern."""
    number = int(blake2b("\x1f".join((spec.role, *key)).encode(errors="replace"), digest_size=8).hexdigest(), 16)
    made = (spec.id_template or "{local}").replace("{local}", str(number % _ID_LIMIT)).replace("{agency}", agency)
    return made if spec.id_pattern is None or fullmatch(spec.id_pattern, made) else None


def _column(field: Field, values: list[Any]) -> Column:
    try:
        stored = [stored_value(field, value) for value in values]
    except InputError as error:
        raise InputError(
            tr("{problem} Shorten it in the zones, or choose another standard.").format(problem=error)
        ) from None
    if field.type in (FieldType.DATE, FieldType.DATETIME):
        return Column.of_array(
            np.array(stored, "datetime64[ms]" if field.type is FieldType.DATETIME else "datetime64[D]")
        )
    return Column.of(stored)

"""Small data sets written like a sketch on paper. Coordinates are meters east and north of a spot in Kansas.

    data = county(road("Main St", (0, 0), (100, 0), left=(1, 99)), point(15, "Main St", (15, 10)))
    assert findings(data, "address.wrong-side") == []

Further values are given by meaning (`esn="007"` fills both sides of a road, `esn_left=` one) or by a field's name.
"""

from dataclasses import dataclass, replace

import numpy as np
import shapely

from ng911_qa.addressing.names.street_parser import parse_street
from ng911_qa.model.column import Column
from ng911_qa.model.dataset import Dataset
from ng911_qa.model.layer import Binding
from ng911_qa.model.plane import transform
from ng911_qa.model.profile import FieldSpec, LayerSpec
from ng911_qa.model.shapes import Shapes
from ng911_qa.model.table import Field, Table
from ng911_qa.model.vocabulary import STREET_PARTS, FieldType, GeometryKind, Meaning, Role, Side
from ng911_qa.rules.catalog import select_rules
from ng911_qa.rules.engine import run_rules
from ng911_qa.standards.profiles import load_profile

SKETCH_CRS = "+proj=tmerc +lat_0=39 +lon_0=-98 +datum=WGS84 +units=m +type=crs"
_SHORT_NAMES = {"community": "msag_community"}
_MEANINGS = {meaning.value for meaning in Meaning}
_SIDED = {"from_number", "to_number", "parity", "authoritative", "number_prefix", "esn", "msag_community", "county"}
_SIDED |= {"municipality", "postal_code", "state"}


@dataclass(frozen=True)
class Feature:
    role: Role
    geometry: object  # Shapely, WKT, WKB (taken as it is) or None
    values: dict


def feature(role, geometry=None, **values):
    return Feature(Role(role), geometry, values)


def street_values(name):
    parts = parse_street(name).expanded() if name else ()
    return {str(meaning): part for meaning, part in zip(STREET_PARTS, parts) if part}


def road(name, *vertices, left=(0, 0), right=(0, 0), geometry=None, **values):
    """Without vertices or a geometry, it gets a place of its own, far from every other such road."""
    ends = ("from_number_left", "to_number_left", "from_number_right", "to_number_right")
    shape = shapely.LineString(vertices) if vertices else ... if geometry is None else geometry
    return Feature(Role.ROADS, shape, {**street_values(name), **dict(zip(ends, (*left, *right))), **values})


def point(number, street, at=None, **values):
    shape = ... if at is None else shapely.Point(at)
    return Feature(Role.ADDRESSES, shape, {"number": number, **street_values(street), **values})


def box(role, west, south, east, north, **values):
    return feature(role, shapely.box(west, south, east, north), **values)


def county(*features, profile="nena-2", settings=None, crs=SKETCH_CRS, neighbors=(), now=None):
    """Features with no `id` are numbered by role: roads-1, roads-2. Their fids count from 1."""
    loaded = load_profile(profile) if isinstance(profile, str) else profile
    if settings:
        loaded = replace(loaded, settings={**loaded.settings, **settings})
    return Dataset.build(
        loaded, _bindings(features, loaded, crs, ""), _bindings(neighbors, loaded, crs, "neighbor-"), now=now
    )


def findings(data, rules=""):
    """What those rules find. A crash fails the test, and so does a skip of a rule that is named by its code."""
    result = run_rules(data, select_rules(rules))
    for code, outcome in result.outcomes.items():
        assert not outcome.crashed, outcome.traceback
        assert not (outcome.skipped and code in rules.split(",")), f"{code} was skipped: {outcome.skipped}"
    return result.findings


def subjects(data, rules=""):
    """The IDs of the features that those rules report on, sorted."""
    return sorted(finding.feature.feature_id if finding.feature else "" for finding in findings(data, rules))


def sketch_xy(lonlat):
    """A finding's place, back in the sketch's meters."""
    return tuple(transform(np.array([lonlat], float), "EPSG:4326", SKETCH_CRS)[0].tolist())


def _bindings(features, profile, crs, id_prefix):
    roles = dict.fromkeys(one.role for one in features)
    return [_binding([one for one in features if one.role is role], profile, crs, id_prefix) for role in roles]


def _binding(features, profile, crs, id_prefix):
    role = features[0].role
    spec = profile.layers.get(role) or load_profile("local").layers[role]
    rows = []
    for number, one in enumerate(features, 1):
        row = {}
        for key, value in {"id": f"{id_prefix}{role}-{number}", **one.values}.items():
            spec, names = _fields_for(spec, _SHORT_NAMES.get(key, key), value)
            row.update(dict.fromkeys(names, value))
        rows.append(row)
    values = {field.name: [row.get(field.name) for row in rows] for field in spec.fields}
    fields = tuple(Field(one.name, _stored_type(one, values[one.name]), one.width) for one in spec.fields)
    shapes = Shapes.of([_wkb(one, number, crs) for number, one in enumerate(features)])
    table = Table(
        spec.name,
        fields,
        {name: Column.of(column) for name, column in values.items()},
        np.arange(1, len(rows) + 1),
        spec.geometry,
        *(() if spec.geometry is GeometryKind.NONE else (shapes, crs)),
    )
    return Binding.by_name(table, spec)


def _fields_for(spec: LayerSpec, key, value):
    """The fields that a key means. One that the profile lacks is added, as recognition adds a local field."""
    stem, _, end = key.rpartition("_")
    name, sides = (stem, [Side(end)]) if end in ("left", "right") and stem in _MEANINGS else (key, list(Side))
    kind = _type_of(value) or FieldType.TEXT
    if name not in _MEANINGS:
        added = [] if spec.field_named(key) else [FieldSpec(key, kind, must_exist=False)]
        spec = replace(spec, fields=(*spec.fields, *added))
        return spec, [spec.field_named(key).name]
    meaning = Meaning(name)
    if spec.role is not Role.ROADS or not (name in _SIDED or name != key or spec.field(meaning, Side.LEFT)):
        sides = [None]
    for side in sides:
        if not spec.field(meaning, side):
            added = FieldSpec(f"{name}_{side}" if side else name, kind, must_exist=False, meaning=meaning, side=side)
            spec = replace(spec, fields=(*spec.fields, added))
    return spec, [spec.field(meaning, side).name for side in sides]


def _type_of(value):
    return {int: FieldType.INTEGER, float: FieldType.REAL, str: FieldType.TEXT}.get(type(value))


def _stored_type(spec, values):
    kinds = {_type_of(value) for value in values}
    return next((kind for kind in (FieldType.TEXT, FieldType.REAL) if kind in kinds), spec.type)


def _wkb(one, number, crs):
    shape = one.geometry
    if shape is None or isinstance(shape, bytes):
        return shape
    if shape is ...:
        north = 5000 + 500 * number
        shape = shapely.LineString([(0, north), (200, north)]) if one.role is Role.ROADS else shapely.Point(0, -north)
    shape = shapely.from_wkt(shape) if isinstance(shape, str) else shape
    return shapely.to_wkb(
        shape if crs == SKETCH_CRS else shapely.transform(shape, lambda xy: transform(xy, SKETCH_CRS, crs))
    )

"""Layers, fields and coordinate systems against the standard's."""

from dataclasses import replace

import pytest
import shapely

from ng911_qa.layers.reading.loading import Inputs, load_dataset
from ng911_qa.model.dataset import Dataset
from ng911_qa.model.fix import AddField
from ng911_qa.model.vocabulary import FieldType, GeometryKind, Role, Severity
from ng911_qa.standards.recognition import Offered, recognize
from support.paths import shared_data
from support.sketch import box, county, feature, findings, point, road
from support.value_fixes import with_field, with_table


def severities(data, rule):
    return [one.severity for one in findings(data, rule)]


def renamed(data, names, profile):
    """The first layer, recognized again with its fields renamed or, for None, dropped."""
    table = data.layers[0].table
    kept = {one: names(one.name) for one in table.fields if names(one.name)}
    fields = tuple(replace(one, name=name) for one, name in kept.items())
    table = replace(table, fields=fields, columns={name: table.columns[one.name] for one, name in kept.items()})
    found = recognize([Offered(table, data.layers[0].role)], profile)
    return Dataset.build(found.profile, found.bindings)


@pytest.mark.parametrize("name", ["v2.0a.gdb.zip", "v3.0.gdb.zip", "v3.0.gpkg"])
def test_the_official_templates_are_only_empty(name):
    data = load_dataset(Inputs(dataset=str(shared_data(f"nena-templates/NG911_GISDataModelTemplate_{name}"))))
    assert [one.rule for one in findings(data, "schema,attribute,id")] == ["schema.layer-empty"] * 7


def test_missing_layers():
    data = county(road("Elm St"), box("combined_services", 0, 0, 9, 9))
    found = {one.role: one.severity for one in findings(data, "schema.layer-missing")}
    assert {role for role, severity in found.items() if severity is Severity.ERROR} == {
        "addresses",
        "psap",
        "provisioning",
    }
    assert found[Role.ALIASES] is Severity.NOTICE


def test_local_data_has_no_schema():
    assert findings(county(road("Elm St"), profile="local"), "schema") == []


@pytest.mark.parametrize(("name", "count"), [("ESB_PSAP", 0), ("public.esb_psap", 0), ("PSAP areas", 1)])
def test_a_fixed_layer_name(name, count):
    data = with_table(county(box("psap", 0, 0, 9, 9), profile="wyoming"), name=name)
    assert len(findings(data, "schema.layer-name")) == count


def test_a_free_layer_name():
    assert findings(with_table(county(road("Elm St")), name="Streets"), "schema.layer-name") == []


def test_a_layer_with_nothing_in_scope_is_empty():
    (found,) = findings(county(road("Elm St", expires="2001-01-01")), "schema.layer-empty")
    assert "expired" in found.message


def test_the_wrong_kind_of_layer_is_one_finding():
    data = with_table(county(*[feature("roads", shapely.Point(0, 0))] * 3), geometry_kind=GeometryKind.POINT)
    (found,) = findings(data, "schema.geometry-type")
    assert found.feature is None


def test_a_stray_point_among_lines():
    lines = [road("Elm St"), road("Oak St", geometry="MULTILINESTRING ((0 0, 9 9))"), feature("roads")]
    (found,) = findings(county(*lines, feature("roads", shapely.Point(0, 0))), "schema.geometry-type")
    assert found.feature.fid == 4


@pytest.mark.parametrize(
    ("drawn", "marked", "expected"),
    [
        ("EPSG:4326", "EPSG:4326", []),
        ("EPSG:4326", "OGC:CRS84", []),
        ("EPSG:3419", "EPSG:3419", [Severity.NOTICE]),
        ("EPSG:26913", "EPSG:26913", [Severity.NOTICE]),
        ("EPSG:4326", "", [Severity.ERROR]),
        ("EPSG:3419", "", [Severity.ERROR]),
        ("EPSG:3419", "EPSG:4326", [Severity.ERROR]),
        ("EPSG:4326", "EPSG:2274", [Severity.ERROR]),
        ("EPSG:3857", "EPSG:3419", [Severity.ERROR]),
    ],
)
def test_coordinate_systems(drawn, marked, expected):
    data = with_table(county(point(1, "Elm St", (-60_000, 0)), crs=drawn), crs=marked)
    assert severities(data, "schema.crs") == expected


def test_a_missing_field_is_one_finding_that_names_the_local_one():
    data = county(*(road(name) for name in ("Elm St", "Oak St", "Ash St")))
    data = renamed(data, lambda name: {"St_Name": "STREETNAME", "SpeedLimit": None}.get(name, name), "nena-2")
    (found,) = findings(data, "schema.field-missing")
    assert found.fix.edits == (AddField("roads", "St_Name", FieldType.TEXT, 254, "STREETNAME"),)
    assert [one for one in findings(data, "attribute.required") if one.field == "St_Name"] == []


@pytest.mark.parametrize(("number", "count"), [(12, 1), (None, 0)])
def test_a_conditional_field_is_missed_when_a_feature_needs_it(number, count):
    data = renamed(county(point(number, "")), lambda name: None if name == "St_Name" else name, "nena-2")
    assert len(findings(data, "schema.field-missing")) == count


@pytest.mark.parametrize(
    ("field", "kind", "expected"),
    [
        ("ESN", FieldType.INTEGER, [Severity.ERROR]),
        ("Latitude", FieldType.INTEGER, [Severity.ERROR]),
        ("DateUpdate", FieldType.REAL, [Severity.ERROR]),
        ("DateUpdate", FieldType.TEXT, [Severity.NOTICE]),
        ("Add_Number", FieldType.REAL, [Severity.NOTICE]),
    ],
)
def test_field_types(field, kind, expected):
    assert severities(with_field(county(point(1, "Elm St")), field, type=kind), "schema.field-type") == expected


@pytest.mark.parametrize(("width", "count"), [(60, 1), (254, 0), (1000, 0), (None, 0)])
def test_only_a_narrower_field_is_noticed(width, count):
    assert len(findings(with_field(county(road("Elm St")), "St_Name", width=width), "schema.field-width")) == count


def test_tennessee_from_postgis():
    values = {"id": "KNOX_1", "NAME": "ELM", "TYPE": "ST", "ATTDATE": "2019/04/02 10:55:15.295", "shape_leng": 1.5}
    data = county(road("", left=("1", "99"), right=("0", "0"), **values), profile="tennessee")
    data = renamed(data, str.lower, "auto")
    assert data.profile.name == "tennessee"
    rules = "schema,attribute,id,-schema.layer-missing,-attribute.required"
    assert set(severities(data, rules)) == {Severity.NOTICE}


def test_metadata():
    data = with_table(county(road("Elm St"), profile="idaho"), metadata={"abstract": "Roads", "history": " "})
    assert [one.value for one in findings(data, "schema.metadata")] == ["history"]

"""The NENA profiles against NENA's own file geodatabase templates."""

import re

import pytest
from osgeo import gdal, ogr

from ng911_qa.model.profile import Obligation
from ng911_qa.model.vocabulary import FieldType, GeometryKind, Role
from ng911_qa.standards.profiles import load_profile
from support.paths import shared_data

TYPES = {
    ogr.OFTString: FieldType.TEXT,
    ogr.OFTInteger: FieldType.INTEGER,
    ogr.OFTInteger64: FieldType.INTEGER,
    ogr.OFTReal: FieldType.REAL,
    ogr.OFTDateTime: FieldType.DATETIME,
}
GEOMETRIES = {
    ogr.wkbPoint: GeometryKind.POINT,
    ogr.wkbMultiLineString: GeometryKind.LINE,
    ogr.wkbMultiPolygon: GeometryKind.POLYGON,
    ogr.wkbNone: GeometryKind.NONE,
}
# The registries that the text cites hold more than a template does.
REGISTRIES = {"street_type", "place_type", "marker_unit"}


@pytest.fixture(scope="module", params=[("nena-2", "v2.0a"), ("nena-3", "v3.0")], ids=lambda pair: pair[0])
def edition(request):
    name, version = request.param
    folder = f"NG911_GISDataModelTemplate_{version}.gdb"
    archive = shared_data(f"nena-templates/{folder}.zip")
    return load_profile(name), gdal.OpenEx(f"/vsizip/{archive.as_posix()}/{folder}")


def layer_pairs(edition):
    profile, template = edition
    specs = {spec.name: spec for spec in profile.layers.values()}
    return [(specs[layer.GetName()], layer) for layer in map(template.GetLayer, range(template.GetLayerCount()))]


def own_fields(layer):
    return [field for field in layer.schema if not field.GetName().startswith("Shape_")]


def fields_with_domains(edition):
    for spec, layer in layer_pairs(edition):
        for field in own_fields(layer):
            if field.GetDomainName():
                yield spec, spec.field_named(field.GetName()), edition[1].GetFieldDomain(field.GetDomainName())


def test_layers_are_the_templates(edition):
    pairs = layer_pairs(edition)
    assert set(edition[0].layers) - {spec.role for spec, _ in pairs} <= {Role.OTHER_SERVICE, Role.COMBINED_SERVICES}
    assert [spec.geometry for spec, _ in pairs] == [
        GEOMETRIES[ogr.GT_Flatten(layer.GetGeomType())] for _, layer in pairs
    ]


def test_fields_have_the_templates_names_types_widths_and_obligations(edition):
    for spec, layer in layer_pairs(edition):
        ours = {
            field.name: (
                field.type,
                field.width if field.type is FieldType.TEXT else 0,
                field.obligation is Obligation.MANDATORY,
            )
            for field in spec.fields
        }
        theirs = {
            field.GetName(): (TYPES[field.GetType()], field.GetWidth(), not field.IsNullable())
            for field in own_fields(layer)
        }
        assert ours == theirs, spec.name


def test_domains_are_the_templates(edition):
    compared = 0
    for _, field, domain in fields_with_domains(edition):
        if domain.GetDomainType() == ogr.OFDT_RANGE:
            assert (field.domain.minimum, field.domain.maximum) == (domain.GetMinAsDouble(), domain.GetMaxAsDouble())
        elif domain.GetEnumeration() and field.name != "ServiceURN":
            ours, theirs = set(field.domain.values), set(domain.GetEnumeration())
            assert ours >= theirs if field.domain.name in REGISTRIES else ours == theirs, field.name
            compared += 1
    assert compared > 30


def test_each_responder_urn_of_the_template_belongs_to_its_own_layer_alone(edition):
    services = {Role.LAW: "police|federal", Role.FIRE: "fire", Role.EMS: "ems|ambulance"}
    checked = set()
    for layer, field, domain in fields_with_domains(edition):
        if field.name == "ServiceURN" and layer.role in services:
            for urn in domain.GetEnumeration():
                accepted = any(f"{urn}.".startswith(f"{legal}.") for legal in layer.service_urns)
                assert accepted == bool(re.search(rf":(responder|sos)\.({services[layer.role]})", urn)), urn
            checked.add(layer.role)
    assert checked == set(services)

"""Oklahoma, Kansas and the NAD, held against their sources."""

import csv
import re

import pytest

from ng911_qa.model.vocabulary import Role
from ng911_qa.standards.profiles import load_profile
from support.nena_sources import standard_text


def values(spec):
    return set(spec.domain.values) if spec.domain else set()


def listed(state, domain):
    lines = standard_text(f"{state}/Domains/{domain}_Domains.txt").splitlines()[1:] if domain else ()
    return {line.split("|")[0].strip() for line in lines if line.strip()}


@pytest.mark.parametrize("layer", load_profile("oklahoma").layers.values(), ids=lambda layer: layer.name)
def test_oklahomas_fields_and_domains_are_the_toolkits(layer):
    types = {"TEXT": "text", "LONG": "integer", "SHORT": "integer", "DOUBLE": "real", "DATE": "datetime"}
    rows = [line.split("|") for line in standard_text(f"oklahoma/Fields/{layer.name}.txt").splitlines()[1:]]
    fields = {name: (types[kind], int(width) if width else None) for name, kind, width, _ in rows}
    assert {one.name: (one.type, one.width) for one in layer.fields} == fields
    for name, _, _, domain in rows:
        own, theirs = values(layer.field_named(name)), listed("oklahoma", domain)
        assert own >= theirs if domain in ("AGENCYID", "COUNTY") else own == theirs, name


@pytest.mark.parametrize(
    ("role", "section"), [("addresses", 1), ("roads", 2), ("esz", 3), ("psap", 4), ("provisioning", 6)]
)
def test_oklahomas_obligations_are_the_texts(role, section):
    text = standard_text("oklahoma/standard-2.2-tables.txt").split(f"Section 3.0{section}")[-1].split("Section 3.0")[0]
    rows = re.findall(r"(?m)^\s*(\w+) .*(?:NUMERIC|DATETIME|DECIMAL)\s+\d+\s+([MCOT])\b", text)
    fields = load_profile("oklahoma").layers[Role(role)].fields
    assert {one.name: one.obligation[0].upper() for one in fields} == {
        name: flag.replace("T", "O") for name, flag in rows
    }


def test_kansass_fields_and_domains_are_the_toolboxs():
    roles = {
        "RoadCenterline": "roads",
        "RoadAlias": "aliases",
        "Address": "addresses",
        "ESB": "law",
        "ESZ": "esz",
        "CountyBoundary": "county",
        "AuthoritativeBoundary": "provisioning",
        "MunicipalBoundary": "municipality",
        "Hydrant": "hydrants",
        "Parcel": "parcels",
        "Gate": "gates",
        "Utility": "utilities",
        "Bridge": "bridges",
        "CellSite": "cell_sites",
    }
    rows = list(csv.reader(standard_text("kansas/fields-2.1.csv").splitlines()))[1:]
    theirs = {
        (layer, name): (bool(flag), listed("kansas", domain.replace("HNO", ""))) for layer, name, flag, domain in rows
    }
    layers = load_profile("kansas").layers
    assert theirs == {
        (layer, one.name): (one.obligation == "mandatory", values(one))
        for layer, role in roles.items()
        for one in layers[Role(role)].fields
    }


def test_the_nads_fields_and_domains_are_the_schemas():
    layer = load_profile("nad").layers[Role.ADDRESSES]
    text = standard_text("nad/nad-schema-2023-04.txt").split("Field ")[1:]
    rows = re.findall(r"(?m)^\s*(\w+) .*\n\s*(?:String|GUID): (\d+)", "".join(text))
    assert len(rows) > 45
    assert [(name, width) for name, width in rows if layer.field_named(name).width != int(width)] == []
    for name in ("AddrClass", "DeliverTyp", "St_PreDir", "St_PreTyp", "St_PreSep", "County", "State", "Placement"):
        lines = standard_text(f"nad/domain/Domain_{name}.csv").splitlines()[1:]
        assert values(layer.field_named(name)) == {row[0].strip() for row in csv.reader(lines) if row}, name

"""The NENA profiles against the tables and examples of their texts, field by field."""

import re

import pytest

from ng911_qa.model.profile import LetterCase, Need, Obligation
from ng911_qa.model.vocabulary import FieldType, Meaning, Role
from ng911_qa.standards.profiles import load_profile
from support.nena_sources import field_tables

SERVICES = "psap+law+fire+ems+other_service+combined_services"
PLACES = "state county municipality unincorporated_community neighborhood railroads hydrology_lines hydrology_polygons"
LANDMARKS = "landmark_parts landmark_aliases"
# The file, the first field of each table, and the roles in the order of the tables.
TEXTS = {
    "nena-draft": (
        "nena-sta-006.1-draft.txt",
        "Source",
        f"roads psap {SERVICES} aliases addresses {LANDMARKS} {PLACES} cell_sectors mile_markers",
    ),
    "nena-1": (
        "nena-sta-006.1.1-2020.txt",
        "DiscrpAgID",
        f"roads addresses psap {SERVICES} provisioning aliases {LANDMARKS} {PLACES} cell_sectors mile_markers",
    ),
    "nena-2": (
        "nena-sta-006.2a-2023.txt",
        "DiscrpAgID",
        f"roads aliases addresses {LANDMARKS} {SERVICES} provisioning {PLACES} cell_sectors location_markers",
    ),
    "nena-3": (
        "nena-sta-006.3-2026.txt",
        "DiscrpAgID",
        f"roads addresses address_polygons {SERVICES} provisioning {PLACES} mile_markers location_markers",
    ),
}
OBLIGATIONS = {
    **dict.fromkeys(("M", "Yes"), Obligation.MANDATORY),
    **dict.fromkeys(("C", "Conditional"), Obligation.CONDITIONAL),
    **dict.fromkeys(("O", "No"), Obligation.OPTIONAL),
}
TYPES = {
    **dict.fromkeys(("P", "E", "U", "T", "TEXT"), FieldType.TEXT),
    **dict.fromkeys(("N", "INTEGER"), FieldType.INTEGER),
    **dict.fromkeys(("F", "REAL"), FieldType.REAL),
    **dict.fromkeys(("D", "DATETIME"), FieldType.DATETIME),
}


def facts(obligation, kind, width):
    return obligation, kind, width if kind is FieldType.TEXT else None


@pytest.mark.parametrize("name", TEXTS)
def test_every_field_is_as_its_table_says(name):
    file_name, first_field, order = TEXTS[name]
    profile = load_profile(name)
    checked = set()
    for roles, table in zip(order.split(), field_tables(file_name, first_field)):
        theirs = {key: facts(OBLIGATIONS[need], TYPES[kind], width) for key, (need, kind, width) in table.items()}
        if name == "nena-draft" and roles == "mile_markers":
            theirs["MileMNGUID"] = (Obligation.MANDATORY, FieldType.TEXT, 100)  # its table says number
        if name == "nena-draft":  # the example of 5.1 has seven digits
            theirs |= {key: (*one[:2], 7) for key, one in theirs.items() if key.startswith("AddCode")}
        for role in map(Role, roles.split("+")):
            ours = {spec.name: facts(spec.obligation, spec.type, spec.width) for spec in profile.layers[role].fields}
            assert ours == theirs, role
            checked.add(role)
    assert checked == set(profile.layers)


@pytest.mark.parametrize(
    ("name", "role", "identifier", "legal"),
    [
        ("nena-2", "roads", "urn:emergency:uid:gis:RCL:{AD873541-F41C-409E-A0BE-1B0C583902A4}:example.org", True),
        ("nena-2", "law", "urn:emergency:uid:gis:PolSheriff:3184974-8:system1.example.ca.us", True),
        ("nena-2", "provisioning", "urn:emergency:uid:gis:Prov:1:example.org", True),
        ("nena-2", "provisioning", "urn:emergency:uid:gis:Provisioning:1:example.org", True),
        ("nena-2", "other_service", "urn:emergency:uid:gis:CoastG:1:example.org", True),
        ("nena-2", "roads", "urn:emergency:uid:gis:SSAP:1:example.org", False),
        ("nena-2", "roads", "urn:emergency:uid:gis:RCL::example.org", False),
        ("nena-2", "roads", "urn:emergency:uid:gis:RCL:1:county", False),
        ("nena-2", "roads", "RCL1@example.org", False),
        ("nena-3", "provisioning", "urn:emergency:uid:gis:Prov:1:example.org", False),
        ("nena-3", "hydrology_polygons", "urn:emergency:uid:gis:HydPoly:1:example.org", True),
        ("nena-1", "roads", "RCL6237@911Authority_domain.state.us", True),
        ("nena-1", "roads", "6237@example.org", True),
        ("nena-1", "roads", "RCL6237", False),
    ],
)
def test_id_patterns(name, role, identifier, legal):
    assert bool(re.fullmatch(load_profile(name).layers[Role(role)].id_pattern, identifier)) == legal


def test_editions_differ_in_what_they_require():
    def required(name):
        return {role.value for role, layer in load_profile(name).layers.items() if layer.need is Need.REQUIRED}

    assert required("nena-draft") == {"roads", "psap", "law", "fire", "ems"}
    for name in ("nena-1", "nena-2", "nena-3"):
        assert required(name) == required("nena-draft") | {"addresses", "provisioning"}


@pytest.mark.parametrize(
    ("name", "case", "must_exist"),
    [
        ("nena-draft", None, True),
        ("nena-1", LetterCase.UPPER, False),
        ("nena-2", LetterCase.UPPER, False),
        ("nena-3", None, False),
    ],
)
def test_editions_differ_on_legacy_fields(name, case, must_exist):
    spec = load_profile(name).layers[Role.ROADS].field(Meaning.LEGACY_STREET_NAME)
    assert (spec.case, spec.must_exist) == (case, must_exist)

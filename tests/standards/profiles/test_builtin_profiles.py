"""What must hold of every built-in profile, a new state's too."""

import re

import pytest

from ng911_qa.model.errors import InputError
from ng911_qa.model.vocabulary import FieldType, Meaning, Role, Side
from ng911_qa.standards.profiles import PROFILE_NAMES, load_profile, parse_profile, standard_names
from ng911_qa.standards.profiles.builtin import FOLDER, top_level
from ng911_qa.standards.profiles.policies import change_rules, read_settings

NAMES = (*standard_names(), "local")
DOCS = FOLDER.parents[1] / "docs"
every_profile = pytest.mark.parametrize("name", NAMES)


def strict_keys(name):
    return top_level((FOLDER / f"{name}.yaml").read_text(encoding="utf-8"), f"{name}.yaml", strict=True)


def test_every_listed_profile_has_a_file():
    assert sorted(("auto", *NAMES)) == sorted(PROFILE_NAMES)


@every_profile
def test_rule_codes_are_declared(name):
    rules = strict_keys(name)["rules"]
    assert set(change_rules({}, rules)) == set(rules.value)


@every_profile
def test_settings_are_declared_and_have_their_declared_types(name):
    keys = strict_keys(name)
    declared = read_settings(keys["settings"]) if "settings" in keys else {}
    loaded = load_profile(name).settings
    assert [(loaded[key], type(loaded[key])) for key in declared] == [(v, type(v)) for v in declared.values()]


@every_profile
def test_a_new_id_fits_the_pattern(name):
    for layer in load_profile(name).layers.values():
        if layer.id_pattern and layer.id_template and "{agency}" in layer.id_template:
            agency = "KNOX" if layer.field_named("OIRID") else "example.org"  # Tennessee names the district
            assert re.fullmatch(layer.id_pattern, layer.id_template.format(local="12", agency=agency)), layer.name


@every_profile
def test_defaults_are_legal_and_patterns_compile(name):
    for layer in load_profile(name).layers.values():
        for spec in layer.fields:
            pattern = re.compile(spec.pattern or ".*")
            if spec.default is not None:
                assert pattern.fullmatch(spec.default), spec.name
                assert not (spec.domain and spec.domain.values) or spec.default in spec.domain.values, spec.name


@pytest.mark.parametrize("name", [name for name in NAMES if name.startswith("nena")])
def test_each_domain_value_fits_its_field(name):
    for layer in load_profile(name).layers.values():
        for spec in layer.fields:
            if spec.domain and not spec.domain.extensible and spec.type is FieldType.TEXT:
                assert max(map(len, spec.domain.values)) <= spec.width, spec.name


@pytest.mark.parametrize("name", [name for name in standard_names() if name != "nad"])
def test_roads_and_addresses_carry_the_meanings_that_checks_need(name):
    profile = load_profile(name)
    roads, addresses = profile.layers[Role.ROADS], profile.layers[Role.ADDRESSES]
    assert (profile.name, profile.standard) == (name, name)
    for meaning in (Meaning.ID, Meaning.STREET_NAME):
        assert roads.field(meaning)
        assert addresses.field(meaning)
    for side in Side:
        assert roads.field(Meaning.FROM_NUMBER, side)
        assert roads.field(Meaning.TO_NUMBER, side)


def test_local_has_every_role_and_asks_for_nothing():
    profile = load_profile("local")
    assert profile.standard is None
    assert set(profile.layers) == set(Role)
    assert {(layer.fields, layer.need.value) for layer in profile.layers.values()} == {((), "optional")}
    assert not profile.policy("schema.field-missing").enabled
    assert profile.policy("schema.crs").enabled


def test_an_unknown_profile_names_the_nearest():
    with pytest.raises(InputError, match="“nena-2”"):
        load_profile("nena2")


def test_the_manual_lists_every_role_and_meaning():
    manual = (DOCS / "profiles.md").read_text(encoding="utf-8")
    assert [word for word in (*Role, *Meaning) if f"`{word}`" not in manual] == []


def test_the_manuals_example_loads():
    example = re.search(r"```yaml\n(.*?)```", (DOCS / "profiles.md").read_text(encoding="utf-8"), re.DOTALL)[1]
    profile = parse_profile(example)
    assert profile.field_map[Role.MSAG] == {"street_name": "Street", "esn": "7"}
    assert "Logging Road" in profile.layers[Role.ROADS].field(Meaning.ROAD_CLASS).domain.values

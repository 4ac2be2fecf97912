import codecs
import re
import subprocess
import sys

import pytest

from ng911_qa.model.errors import InputError
from ng911_qa.model.profile import Condition, LetterCase, Need
from ng911_qa.model.vocabulary import Meaning, Role, Severity, Side
from ng911_qa.standards.profiles import (
    dump_user_profile,
    load_profile,
    load_profile_file,
    parse_overlay,
    parse_profile,
    read_overlay,
    standard_names,
)
from support.paths import REPO


def on_nena(text):
    return parse_profile(f"extends: nena-2\n{text}", source="county.yaml")


def road_field(profile, name):
    return profile.layers[Role.ROADS].field_named(name)


def mistake(text):
    with pytest.raises(InputError) as error:
        on_nena(text)
    return str(error.value)


def test_a_profile_keeps_its_standard_and_takes_its_files_name():
    profile = on_nena("")
    assert (profile.name, profile.standard) == ("county", "nena-2")
    assert profile.layers == load_profile("nena-2").layers


@pytest.mark.parametrize("start", ["extends: auto", "format: 1", "extends:"])
def test_auto_lies_on_the_recognized_standard(start):
    assert parse_profile(start, base="nena-3").standard == "nena-3"
    assert parse_profile(start).standard is None
    assert parse_overlay(start).extends is None


def test_a_named_standard_wins_over_the_recognized_one():
    assert parse_profile("extends: NENA-1", base="nena-3").standard == "nena-1"


def test_fields_map_by_name_or_meaning_in_any_case():
    profile = on_nena("field_map: {Roads: {st_name: NAME, ESN.Left: L_ESN, SpeedLimit: none}, ali: {number: 3}}")
    assert profile.field_map == {
        Role.ROADS: {"St_Name": "NAME", "esn.left": "L_ESN", "SpeedLimit": None},
        Role.ALI: {"number": "3"},
    }


def test_added_values_reach_every_field_of_the_domain_and_leave_the_standard_alone():
    profile = on_nena("domains: {St_PosTyp: [Skyway Loop]}")
    values = profile.layers[Role.ADDRESSES].field(Meaning.PRE_TYPE).domain.values
    assert {"Skyway Loop", "Street"} <= set(values)
    assert "Skyway Loop" not in road_field(load_profile("nena-2"), "St_PosTyp").domain.values


@pytest.mark.parametrize("base", [*standard_names(), "local"])
def test_a_profile_by_meanings_loads_on_any_standard(base):
    text = "domains: {street_type: [Skyway]}\nfield_map: {roads: {esn.left: E}}\nconstants: {county: Lake}"
    assert parse_profile(text, base).constants == {"county": "Lake"}


def test_values_stay_as_typed():
    typed = ["NO", "ON", "N", "Y", "off", "007", "1/2", "02139", "1e3", "12:30", "null", "2020-01-01", "1.50"]
    profile = on_nena(f"domains: {{road_class: {{values: [{', '.join(typed)}]}}}}\nconstants: {{esn: 007, state: ON}}")
    assert list(road_field(profile, "RoadClass").domain.values) == typed
    assert profile.constants == {"esn": "007", "state": "ON"}


def test_layers_and_fields_are_added_changed_and_removed():
    profile = on_nena("""
layers:
  railroads: remove
  esz: {like: provisioning, name: Zones, need: optional, fields: {+msag_zone: {obligation: mandatory}}}
  roads:
    out_of_scope: {field: SUBMIT, one_of: N}
    field_defaults: {case: upper}
    fields:
      SUBMIT: {width: 1}
      AUTH_<L|R>: {meaning: authoritative, required_when: ESN_<L|R>}
      Valid_<L|R>: remove
      St_Name: {rename: NAME, width: 60}
      RoadClass: {domain: none, case: none}
""")
    roads = profile.layers[Role.ROADS]
    assert Role.RAILROADS not in profile.layers
    assert profile.layers[Role.ESZ].need is Need.OPTIONAL
    assert profile.layers[Role.ESZ].field(Meaning.ESN).must_exist
    assert roads.out_of_scope == (Condition("SUBMIT", one_of=("N",)),)
    assert roads.field(Meaning.AUTHORITATIVE, Side.RIGHT).required_when == (Condition("ESN_R"),)
    assert roads.field_named("Valid_L") is None
    name = roads.field(Meaning.STREET_NAME)
    assert (name.name, name.width, name.case) == ("NAME", 60, LetterCase.UPPER)
    assert (roads.field_named("RoadClass").domain, roads.field_named("RoadClass").case) == (None, None)
    assert roads.field_named("SpeedLimit").case is None


def test_a_rules_own_line_wins_over_its_family_and_keeps_its_section():
    profile = on_nena("rules: {range.parity: notice, range: OFF, boundary.gap: {roles: {ems: warning, psap: no}}}")
    parity = profile.policy("range.parity")
    assert not profile.policy("range.overlap").enabled
    assert (parity.enabled, parity.severity, parity.section) == (True, Severity.NOTICE, "5.76, 5.77")
    by_role = profile.policy("boundary.gap").by_role
    assert (by_role[Role.EMS], by_role[Role.PSAP]) == (Severity.WARNING, None)


@pytest.mark.parametrize("key", ["settings", "tolerances"])
def test_settings_take_their_declared_types(key):
    settings = on_nena(f"{key}: {{match_rate_percent: 99, allow_number_suffix: Yes, ramp_classes: Slip}}").settings
    assert repr(settings["match_rate_percent"]) == "99.0"
    assert settings["allow_number_suffix"] is True
    assert settings["ramp_classes"] == ("Slip",)
    assert "Stairway" in settings["path_classes"]


def test_every_setting_of_the_manual_is_known_whatever_has_been_imported():
    manual = (REPO / "docs" / "rules.md").read_text(encoding="utf-8").split("\n## Settings")[1]
    script = (
        "from ng911_qa.model.settings import SETTINGS; from ng911_qa.rules.profiles import parse_profile; "
        "parse_profile('settings: {match_rate_percent: 99}'); print(*SETTINGS)"
    )
    known = subprocess.run([sys.executable, "-c", script], capture_output=True, text=True, check=True).stdout.split()
    assert set(re.findall(r"(?m)^\| `(\w+)`", manual)) - set(known) == set()
    assert "version_moved_m" in known


@pytest.mark.parametrize(
    ("text", "line", "words"),
    [
        ("feild_map: {}", 2, "“field_map”"),
        ("field_map:\n  raods: {}", 3, "“roads”"),
        ("field_map:\n  roads:\n    St_Nmae: X", 4, "“St_Name”"),
        ("field_map:\n  roads:\n    esn.lft: X", 4, "“esn.left”"),
        ("field_map:\n  roads:\n    esn: X", 4, "“esn.left”"),
        ("field_map:\n  addresses:\n    esn.left: X", 4, "“esn”"),
        ("field_map:\n  roads:\n    St_Name: A\n    street_name: B", 5, "St_Name"),
        ("field_map:\n  roads:\n    St_Name:NAME", 3, "a space after the colon"),
        ("domains:\n  street_typ: [Foo]", 3, "“street_type”"),
        ("domains:\n  road_class:\n    remove:\n      - Alley\n      - Stairs", 6, "“Stairway”"),
        ("domains:\n  speed_limit: {minimum: 2000}", 3, "above the maximum"),
        ("rules:\n  range.overlaps: off", 3, "“range.overlap”"),
        ("rules:\n  range.overlap: warn", 3, "“warning”"),
        ("settings:\n  match_rate: 3", 3, "“match_rate_percent”"),
        ("settings:\n  match_rate_percent: 101", 3, "above 100"),
        ("settings:\n  match_rate_percent: -1", 3, "negative"),
        ("settings:\n  match_rate_percent: 98,5", 3, "not a number"),
        ("settings:\n  match_rate_percent: nan", 3, "not a number"),
        ("settings:\n  msag_source: road", 3, "“roads”"),
        ("layers:\n  roads:\n    id_pattern: '(a'", 4, "regular expression"),
        ("layers:\n  roads:\n    id_template: '{local.real}'", 4, "ID template"),
        ("layers:\n  roads: Streets", 3, "“layer_map”"),
        ("layers:\n  roads:\n    fields:\n      St_Name: NAME", 5, "“field_map”"),
        ("layers:\n  roads:\n    fields:\n      St_Nmae: {width: 60}", 5, "“St_Name”"),
        ("layers:\n  roads:\n    fields:\n      X: {meaning: id}", 3, "NGUID and X"),
        ("layers:\n  roads:\n    out_of_scope: RoadClas", 3, "“RoadClass”"),
        ("layers:\n  esz: {name: Zones}", 3, "“geometry”"),
        ("constants:\n  DiscrpAg: x", 3, "“DiscrpAgID”"),
        ("crs: WGS 84", 2, "EPSG:4326"),
        ("title: a\ntitle: b", 3, "twice"),
        ("rules:\n\trange.gap: off", 3, "tab"),
        ("title: [a\nname: b", 3, "not valid YAML"),
        ("title: a\n---\ntitle: b", 3, "second document"),
        ("format: 2\nnew_key: 1", 2, "Update the plugin"),
    ],
)
def test_a_mistake_names_its_file_line_and_remedy(text, line, words):
    message = mistake(text)
    assert message.startswith(f"county.yaml, line {line}: ")
    assert words in message


def test_a_yaml_tag_builds_nothing():
    assert on_nena("title: !!python/name:os.getcwd plain").title == "plain"


def test_anchors_and_merge_keys_work():
    field_map = on_nena("field_map: {roads: &a {St_Name: N}, addresses: {<<: *a, number: NO}}").field_map
    assert field_map[Role.ADDRESSES] == {"St_Name": "N", "number": "NO"}


SAVED = "extends: nena-2\nlayer_map:\n  roads: Rues de Montréal\n"


@pytest.mark.parametrize(
    "data",
    [
        SAVED.encode("utf-8-sig"),
        SAVED.encode("utf-16"),
        SAVED.encode("utf-16-le"),
        codecs.BOM_UTF16_BE + SAVED.encode("utf-16-be"),
        SAVED.encode("cp1252"),
        SAVED.replace("\n", "\r\n").encode(),
        SAVED.replace("\n", "\r").encode(),
        SAVED.replace("  ", "\xa0\xa0").encode(),
        f"---\n{SAVED}---\n".encode(),
        f"```yaml\n{SAVED}```\n".encode(),
        SAVED.encode() + b"# caf\xe9\n",
    ],
    ids=["bom", "utf16", "utf16-no-bom", "utf16-be", "cp1252", "crlf", "cr", "nbsp", "dashes", "fence", "mixed"],
)
def test_a_file_reads_the_same_however_it_was_saved(tmp_path, data):
    (tmp_path / "a.yaml").write_bytes(data)
    assert load_profile_file(tmp_path / "a.yaml").layer_map == {Role.ROADS: "Rues de Montréal"}


@pytest.mark.parametrize(
    ("data", "words"), [(None, "cannot be read"), (b"# nothing\n", "is empty"), (b"PK\x03\x04\0\0", "not a YAML text")]
)
def test_a_file_that_is_no_profile_is_named(tmp_path, data, words):
    if data is not None:
        (tmp_path / "a.yaml").write_bytes(data)
    with pytest.raises(InputError, match=rf"a\.yaml.*{words}"):
        load_profile_file(tmp_path / "a.yaml")


def test_a_file_extends_another_beside_it(tmp_path):
    (tmp_path / "région.yaml").write_text("extends: nena-3\nfield_map: {roads: {St_Name: A, id: B}}", encoding="utf-8")
    (tmp_path / "county").mkdir()
    path = tmp_path / "county" / "own.yaml"
    path.write_text("extends: ..\\région.yaml\nfield_map: {roads: {street_name: C}}", encoding="utf-8")
    assert load_profile_file(path).field_map == {Role.ROADS: {"id": "B", "street_name": "C"}}
    assert read_overlay(path).extends == "nena-3"


@pytest.mark.parametrize(("parent", "words"), [("a.yaml", "circle"), ("c.yaml", "no file"), ("nena2", "“nena-2”")])
def test_a_bad_extends_is_reported_where_it_stands(tmp_path, parent, words):
    (tmp_path / "a.yaml").write_text("extends: b.yaml")
    (tmp_path / "b.yaml").write_text(f"format: 1\nextends: {parent}")
    with pytest.raises(InputError, match=rf"b\.yaml, line 2: .*{words}"):
        load_profile_file(tmp_path / "a.yaml")


def test_an_exported_mapping_reads_back():
    layers = {Role.ROADS: "Rues: #1 à 007"}
    fields = {Role.ROADS: {"street_name": "NO", "esn.left": None, "id": "null", "label": "007"}}
    text = dump_user_profile("nena-3", layers, fields)
    profile, overlay = parse_profile(text), parse_overlay(text)
    assert (profile.standard, profile.layer_map, profile.field_map) == ("nena-3", layers, fields)
    assert (overlay.extends, overlay.layer_map, overlay.field_map) == ("nena-3", layers, fields)

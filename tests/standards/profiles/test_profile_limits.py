"""Limits, and seeded damage to a profile: the result is a profile or an InputError, never a crash."""

import random
from collections import Counter

import pytest
import yaml

from ng911_qa.model.errors import InputError
from ng911_qa.standards.profiles import document, load_profile, load_profile_file, parse_overlay, parse_profile
from ng911_qa.standards.profiles.builtin import FOLDER

SAMPLE = """format: 1
extends: nena-2
name: Lake County
crs: [EPSG:4326]
domains:
  road_class: {add: [Trail], remove: [Other], case: upper}
  speed_limit: {minimum: 5, maximum: 85}
groups:
  own: {EDITOR: {width: 50, meaning: editor}}
field_defaults: {must_exist: true}
field_changes: {NGUID: {width: 100}}
layers:
  esz: {like: provisioning, name: Zones, indicator: [Esz], id_template: '{local}', replaced_by: [psap]}
  roads:
    out_of_scope: [{field: EDITOR, one_of: [x]}]
    fields:
      +own: {case: upper}
      A_<L|R>: {pattern: '[0-9]+', required_when: [ESN_<L|R>], parts: [St_Name], rename: B_<L|R>}
      OneWay: remove
rules:
  boundary.gap: {severity: notice, roles: {ems: off}, section: "1"}
settings: {match_rate_percent: 99, ramp_classes: [Ramp]}
layer_map: {roads: Streets}
field_map:
  roads: {St_Name: NAME, esn.left: none}
constants: {county: Lake}
"""
PIECES = [*"[]{}:,-#&*!|>'\"%@`?\t\n \\<+\0\x85é", "<<: ", "*a", "&a ", "---\n", "none", "remove", '"\\ud800"', "1e999"]
VALUES = [
    None,
    "",
    "none",
    "remove",
    "-1",
    "x" * 300,
    "roads",
    "(",
    [],
    {},
    [[]],
    [None],
    [{}],
    {"": None},
    {"a": ["b"]},
]


def outcome(text):
    try:
        parse_overlay(text)
        parse_profile(text)
    except InputError as error:
        return "refused" if str(error).count("profile") else str(error)
    return "loaded"


def test_a_large_file_is_refused(tmp_path):
    (tmp_path / "a.yaml").write_text("#" * (document.MAX_BYTES + 1))
    with pytest.raises(InputError, match="too large"):
        load_profile_file(tmp_path / "a.yaml")


@pytest.mark.parametrize("opening", ["[", "{a: ", "- "])
def test_deep_nesting_is_refused(opening):
    # A newer PyYAML has a limit of its own, which it can reach first.
    with pytest.raises(InputError, match=r"nested more than 20 deep|maximum nesting depth"):
        parse_profile(opening * 100_000)


def test_aliases_that_multiply_are_refused():
    lines = ["a0: &a0 [x, x]", *(f"a{n + 1}: &a{n + 1} [*a{n}, *a{n}]" for n in range(60))]
    with pytest.raises(InputError, match="more than 200,000 values"):
        parse_profile("\n".join(lines))


def test_aliases_count_toward_the_depth():
    lines = ["a0: &a0 [x]", *(f"a{n + 1}: &a{n + 1} [*a{n}]" for n in range(500))]
    with pytest.raises(InputError, match="nested more than 20 deep"):
        parse_profile("\n".join(lines))


def test_an_alias_to_itself_is_refused():
    with pytest.raises(InputError, match="No anchor called a"):
        parse_profile("title: &a [*a]")


def test_a_long_chain_of_files_is_refused(tmp_path):
    for number in range(12):
        (tmp_path / f"{number}.yaml").write_text(f"extends: {number + 1}.yaml")
    with pytest.raises(InputError, match="More than 10 files"):
        load_profile_file(tmp_path / "0.yaml")


def test_the_parser_without_libyaml_reads_the_same(monkeypatch):
    text = (FOLDER / "nena-3.yaml").read_text(encoding="utf-8") + "\nconstants: {esn: '', county: ~}"
    expected = document.Document(text, "a").root
    monkeypatch.setattr(document, "_LOADER", yaml.BaseLoader)
    assert document.Document(text, "a").root == expected


def test_damaged_text_never_crashes():
    chance = random.Random(911)
    outcomes = Counter()
    for _ in range(1000):
        text = SAMPLE
        for _ in range(chance.randint(1, 3)):
            start = chance.randrange(len(text))
            text = text[:start] + chance.choice(["", *PIECES]) + text[start + chance.choice([0, 1, 5]) :]
        outcomes[outcome(text)] += 1
    assert set(outcomes) == {"loaded", "refused"}


def places(value):
    keys = value if isinstance(value, dict) else range(len(value)) if isinstance(value, list) else ()
    for key in list(keys):
        yield value, key
        yield from places(value[key])


def test_a_wrong_value_anywhere_never_crashes_or_changes_the_standard():
    before = repr(load_profile("nena-2"))
    tree = yaml.safe_load(SAMPLE)
    chance = random.Random(911)
    outcomes = Counter()
    for holder, key in list(places(tree)):
        original = holder[key]
        for holder[key] in chance.sample(VALUES, 6):
            outcomes[outcome(yaml.safe_dump(tree, sort_keys=False))] += 1
        holder[key] = original
    assert set(outcomes) == {"loaded", "refused"}
    assert outcome(SAMPLE) == "loaded"
    assert repr(load_profile.__wrapped__("nena-2")) == before

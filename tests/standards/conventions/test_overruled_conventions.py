"""A profile's `conventions`: how they are read, and that each changes findings or fixes."""

import re

import pytest

from ng911_qa.model.errors import InputError
from ng911_qa.model.vocabulary import Role
from ng911_qa.repairs.new_ids import NewIds
from ng911_qa.standards.conventions import CONVENTIONS, LETTER_CASE, listed_conventions
from ng911_qa.standards.profiles import dump_user_profile, load_profile_file, parse_profile
from support.sketch import county, findings, point, road, subjects
from support.value_fixes import changes


def under(conventions, *features):
    return county(*features, profile=parse_profile(f"conventions: {{{conventions}}}"))


def named(name, **parts):
    return point(1, "", street_name=name, **parts)


@pytest.mark.parametrize(
    ("text", "problem"),
    [
        ("even_sides: left", "The nearest valid name is “even_side”"),
        ("even_side: north", "Use one of: left, right"),
        ("even_side: ", "A value is missing"),
        ("even_side: {roads: left}", "One value is expected"),
        ("ranges_rise: mostly", "“mostly” is not known"),
        ("no_range: [0, nil]", "A whole number"),
        ("no_range: []", "A value is missing"),
        ("no_range: 5", "an address number"),
        ("parity_words: {odd: X, even: x}", "a word of its own"),
        ("parity_words: Odd", "key: value"),
        ("one_way_words: {forward: FT}", "both “forward” and “backward”"),
        ("letter_case: {road: upper}", "The nearest valid name is “roads”"),
        ("id_form: RCL", "the part that changes"),
        ("id_form: {number}", "in quotes"),
        ("id_form: '{number}-{number}'", "the part that changes"),
        ("setback_m: 30 m", "is not a number"),
        ("setback_m: -3", "A distance from 0"),
    ],
)
def test_a_mistake_is_named_with_its_line(text, problem):
    with pytest.raises(InputError, match=f"line 3: conventions.*{re.escape(problem)}"):
        parse_profile(f"format: 1\nconventions:\n  {text}\n")


def test_what_is_listed_can_be_saved_as_a_profile_and_is_then_set():
    roads = [road("N Elm St", (0, 0), (900, 0), left=(1, 99), right=(2, 98), parity_left="Odd", one_way="FT")] * 10
    points = [point(1, "", (20 * at, 30), street_name="ELM", id=at // 2) for at in range(12)]
    learned = listed_conventions(county(*roads, *points, profile="local"))
    profile = parse_profile(dump_user_profile("local", {}, {}, {one.name: one.value for one in learned}))
    again = listed_conventions(county(*roads, *points, profile=profile))
    assert [(one.value, one.source) for one in again] == [(one.value, "set") for one in learned]
    assert len(again) == len(CONVENTIONS)


def test_the_docks_choices_keep_the_conventions_of_the_users_file(tmp_path):
    own = tmp_path / "county.yaml"
    own.write_text("conventions: {even_side: left}")
    assert parse_profile(dump_user_profile(str(own), {}, {Role.ROADS: {"esn.left": "E"}})).conventions == {
        "even_side": "left"
    }


def test_a_file_changes_what_it_inherits_layer_by_layer(tmp_path):
    (tmp_path / "region.yaml").write_text("conventions: {letter_case: upper, even_side: left}")
    own = tmp_path / "county.yaml"
    own.write_text("extends: region.yaml\nconventions: {letter_case: {roads: auto}, even_side: auto}")
    data = county(*[road("Elm St"), point(1, "Elm St")] * 2, profile=load_profile_file(own))
    assert [LETTER_CASE.of(data, layer) for layer in data.layers] == ["mixed", "upper"]
    assert "even_side" not in data.profile.conventions


@pytest.mark.parametrize(
    ("convention", "written"),
    [
        ("", {"S", "Ave"}),
        ("directionals: spelled_out", {"South", "Ave"}),
        ("street_types: spelled_out", {"S", "Avenue"}),
        ("letter_case: upper", {"S", "AVE"}),
        ("letter_case: {roads: upper}", {"S", "Ave"}),
    ],
)
def test_words_and_case_decide_what_a_fix_writes(convention, written):
    usual = [named("Oak", pre_directional="S", post_type="Ave")] * 2
    (found,) = findings(under(convention, named("S Elm Avenue"), *usual), "attribute.name-parsing")
    assert set(changes(found).values()) == {"Elm", *written}


@pytest.mark.parametrize(("convention", "count"), [("", 1), ("directionals: abbreviated", 0)])
def test_directionals_decide_whether_a_word_is_a_name(convention, count):
    assert len(findings(under(convention, named("West Elm", pre_directional=None)), "attribute.name-parsing")) == count


@pytest.mark.parametrize(("convention", "copied"), [("", ["X"]), ("no_id: X", ["0"]), ("no_id: []", ["0", "X"])])
def test_the_mark_for_no_id_decides_what_is_a_duplicate(convention, copied):
    assert subjects(under(convention, *(road("Elm St", id=one) for one in "00XX")), "id.duplicate") == copied


@pytest.mark.parametrize(
    ("convention", "form"),
    [("", r"R\d+"), ("id_form: 'CL-{0000}'", r"CL-000\d"), ("id_form: '{guid}'", "[0-9a-f-]{36}")],
)
def test_the_form_of_new_ids(convention, form):
    data = under(convention, road("Elm St", id="R1"), road("Elm St", id="R2"))
    assert re.fullmatch(form, NewIds(data[Role.ROADS], data.profile).next())


@pytest.mark.parametrize(("convention", "wrong"), [("", ["roads-1"]), ("no_range: [0, -9]", [])])
def test_the_mark_for_no_range_is_no_negative_end(convention, wrong):
    assert subjects(under(convention, road("Elm St", left=(-9, -9), right=(2, 8))), "range.incomplete") == wrong

"""A profile's `conventions`: how they are read, and that each changes findings or fixes."""

import re

import pytest

from ng911_qa.addressing.sides import sides_of
from ng911_qa.layers.reading.loading import Inputs, load_dataset
from ng911_qa.model.errors import InputError
from ng911_qa.model.vocabulary import Role
from ng911_qa.repairs.new_ids import NewIds
from ng911_qa.standards.conventions import CONVENTIONS, LETTER_CASE, listed_conventions
from ng911_qa.standards.profiles import dump_user_profile, load_profile_file, parse_profile
from support.applied_fixes import applied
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


@pytest.mark.parametrize(("convention", "count"), [("", 1), ("sides_keep_parity: false", 0)])
def test_whether_sides_keep_parity_decides_whether_mixed_ends_are_a_fault(convention, count):
    assert len(findings(under(convention, road("Elm St", left=(1, 98))), "range.mixed-ends")) == count


@pytest.mark.parametrize(
    ("convention", "count", "reported"), [("ranges_rise: false", 2, 1), ("", 30, 1), ("ranges_rise: true", 30, 30)]
)
def test_whether_ranges_rise_decides_whether_each_falling_one_is_reported(convention, count, reported):
    assert len(findings(under(convention, *[road("Elm St", left=(99, 1))] * count), "range.descending")) == reported


@pytest.mark.parametrize(("convention", "count"), [("range_kind: actual", 1), ("range_kind: potential", 0)])
def test_a_short_block_may_have_all_its_potential_numbers(convention, count):
    assert len(findings(under(convention, road("Elm St", (0, 0), (40, 0), left=(101, 199))), "range.density")) == count


@pytest.mark.parametrize(("side", "left"), [("left", (2, 20)), ("right", (1, 19))])
def test_the_even_side_decides_how_a_falling_range_is_mended(side, left):
    data = under(f"even_side: {side}", road("Elm St", (0, 0), (200, 0), left=(20, 2), right=(19, 1)))
    sides = sides_of(applied(data, findings(data, "range.descending")[0].fix))
    assert (sides.start[0], sides.end[0]) == left


@pytest.mark.parametrize(("convention", "count"), [("", 1), ("no_range: -1", 0)])
def test_a_local_mark_for_no_range_that_is_set_is_not_remarked_on(convention, count):
    roads = [road("Elm St", left=(-1, -1), right=(2, 8))] * 3
    assert len(findings(under(convention, *roads), "range.incomplete")) == count


def test_under_a_standard_the_mark_is_one_finding_all_the_same():
    profile = parse_profile("extends: nena-2\nconventions: {no_range: -1}")
    (found,) = findings(county(road("Elm St", left=(-1, -1), right=(2, 8)), profile=profile), "range.incomplete")
    assert (found.feature, set(changes(found).values())) == (None, {0})


@pytest.mark.parametrize(("convention", "written"), [("", 0), ("no_range: -1", -1), ("no_range: blank", None)])
def test_a_fix_empties_a_side_with_the_mark(convention, written):
    data = under(convention, road("Exit 1", left=(1, 9), road_class="Ramp"))
    assert set(changes(findings(data, "range.on-ramp")[0]).values()) == {written}


@pytest.mark.parametrize(
    ("convention", "retired", "checked"),
    [("", ["Retired"], 4), ("retired: Razed", ["Razed"], 3), ("retired: []", [], 5)],
)
def test_the_marks_for_retired_decide_what_is_checked(convention, retired, checked, tmp_path):
    statuses = ("Active", "Active", "Retired", "Razed", "Razed")
    rows = [f"{at + 1},Elm St,{status},-98.00{at},39.0" for at, status in enumerate(statuses)]
    path = tmp_path / "addresses.csv"
    path.write_text("\n".join(["HOUSE_NUM,STREET,STATUS,LON,LAT", *rows]))
    data = load_dataset(Inputs(str(path), profile_text=f"conventions: {{{convention}}}"))
    assert len(data[Role.ADDRESSES]) == checked
    assert [one.value for one in listed_conventions(data) if one.name == "retired"] == [retired]


@pytest.mark.parametrize(("convention", "count"), [("", 1), ("setback_m: 200", 0)])
def test_the_setback_decides_what_is_far(convention, count):
    houses = [point(1 + 2 * at, "Elm St", (20 * at, 450 if at == 6 else 15)) for at in range(14)]
    data = under(convention, road("Elm St", (0, 0), (280, 0), left=(1, 29)), *houses)
    assert len(findings(data, "address.far")) == count

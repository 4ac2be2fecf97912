"""Parity flags in a layer's own words."""

import pytest

from ng911_qa.model.vocabulary import Severity
from ng911_qa.standards.profiles import parse_profile
from support.sketch import county, findings, road
from support.value_fixes import values_of


def sound(odd, even):
    return road("Elm St", left=(1, 19), right=(2, 20), parity_left=odd, parity_right=even)


def empty(word):
    return road("Oak St", parity=word)


@pytest.mark.parametrize(("odd", "even"), [("Odd", "Even"), ("O", "E"), ("odd", "even")])
def test_a_field_with_no_word_for_an_empty_side_is_one_notice_with_no_fix(odd, even):
    (found,) = findings(county(sound(odd, even), empty(even), empty(odd), profile="local"), "range.parity")
    assert (found.severity, found.feature, found.fixes) == (Severity.NOTICE, None, ())
    assert ": 4." in found.message


def test_a_slip_in_a_field_that_has_the_word_is_fixed_with_it():
    found = findings(county(sound("Odd", "Even"), empty("Zero"), empty("Odd"), profile="local"), "range.parity")
    assert [(*values_of(one.fix).values(), one.fix.safe) for one in found] == [("Zero", True)] * 2
    assert len({one.cause for one in found}) == 1


def test_many_flags_on_empty_sides_are_left_to_the_editor():
    (found,) = findings(county(empty("Z"), *[empty("O")] * 13, profile="local"), "range.parity")
    assert (len(found.fix.edits), found.fix.safe, found.fix.doubtful) == (13, False, True)


def test_the_standards_own_field_needs_its_z():
    found = findings(county(sound("O", "E"), *[empty("O")] * 13), "range.parity")
    assert {(one.severity, one.fix.safe, one.cause) for one in found} == {(Severity.ERROR, True, found[0].cause)}


@pytest.mark.parametrize(("right", "flag"), [((2, 20), "O"), ((21, 39), "O")], ids=["swapped", "both odd"])
def test_where_the_range_may_be_the_mistake_the_flag_is_not_changed_unasked(right, flag):
    found = findings(
        county(road("Elm St", left=(1, 19), right=right, parity_left="E", parity_right=flag)), "range.parity"
    )
    assert found
    assert not any(one.fix.safe for one in found)


def test_a_profile_teaches_its_own_words():
    roads = sound("Impair", "Pair"), road("Oak St", left=(1, 19), parity_left="Pair", parity_right="Aucun")
    assert findings(county(*roads, profile="local"), "range.parity") == []
    profile = parse_profile("conventions: {parity_words: {odd: Impair, even: Pair, zero: Aucun}}")
    (found,) = findings(county(*roads, profile=profile), "range.parity")
    assert list(values_of(found.fix).values()) == ["Impair"]

"""What holds for all of the attribute rules: habits, safe fixes, row order, cuts, and the sample and real data."""

import random
from collections import Counter

import numpy as np
import pytest

from ng911_qa.model.vocabulary import Severity
from ng911_qa.rules.catalog import select_rules
from support.samples import cambridge, sample_county, sample_dataset
from support.sketch import county, findings, point, road
from support.value_fixes import with_fixes

OURS = "schema,attribute,id"
CHOICES = {
    "street_name": ["Main", "MAIN", " main", "Oak  Hill", "Elm St", "O'Neil", "NULL", None],
    "post_type": ["Street", "ST", "st ", "Av.", "Stret", " ", "n/a", None],
    "pre_directional": ["North", "N", "n", "Nrth", None, None],
    "state": ["KS", "tn", "wy ", "", None],
    "esn": ["007", "7", " 7", "x", None],
    "postal_code": ["02139", "2139", "67401-1234", None],
    "msag_community": ["SALINA", "Salina ", None],
}


def worn_county(seed, profile, size):
    rng = random.Random(seed)

    def values(**more):
        return {name: rng.choice(choices) for name, choices in (CHOICES | more).items()}

    addresses = ["12 MAIN ST", "12 n main street ", "9 OAK", " ", None]
    points = [
        point(rng.choice(["12", "12 ", "12B", "0"]), "", (row, 0), **values(full_address=addresses, id=[f"P{row}"]))
        for row in range(size)
    ]
    ends = [(1, 99), (2, 98), (0, 0), (None, None), (None, 0), (0, 9)]
    more = {"parity": ["O", "odd", "z", " ", None], "full_street_name": ["MAIN ST", "oak  hill", None]}
    roads = [
        road("", (row, 9), (row, 99), left=rng.choice(ends), **values(**more, id=[f"R{row}"])) for row in range(size)
    ]
    return points + roads


def safe_fixes(found):
    return [one.fix for one in found if one.fix and one.fix.safe]


def test_a_field_that_is_empty_throughout_is_one_finding():
    data = county(*(point(number, "Main St") for number in range(1, 41)))
    found = findings(data, "attribute.required")
    assert set(Counter(one.field for one in found).values()) == {1}
    assert all(one.feature is None and "40 features" in one.message for one in found)


def test_a_habit_is_one_finding_with_every_edit_and_a_rare_fault_stays_apart():
    data = county(*(point(1, "", street_name="Main", post_type=kind) for kind in ["St"] * 30 + ["Ave"] * 9 + ["Stret"]))
    rare, habit = sorted(findings(data, "attribute.domain"), key=lambda one: one.feature is None)
    assert rare.value == "Stret"
    assert "39 features" in habit.message
    assert Counter(edit.values["St_PosTyp"] for edit in habit.fix.edits) == {"Street": 30, "Avenue": 9}


@pytest.mark.parametrize(("faulty", "sound"), [(5, 0), (30, 31)])
def test_small_layers_and_minorities_are_reported_by_feature(faulty, sound):
    data = county(*(point(1, "", post_type=kind) for kind in ["St"] * faulty + ["Street"] * sound))
    assert len(findings(data, "attribute.domain")) == faulty


@pytest.mark.parametrize("profile", ["nena-2", "tennessee", "wyoming", "idaho", "local"])
@pytest.mark.parametrize(("seed", "size"), [(1, 20), (2, 90)])
def test_safe_fixes_add_no_finding_in_any_order_and_leave_nothing_for_a_second_time(profile, seed, size):
    data = county(*worn_county(seed, profile, size), profile=profile)
    rules = "attribute,id,range.parity,range.incomplete"
    before = findings(data, rules)
    fixes = safe_fixes(one for one in before if not one.rule.startswith("range"))
    assert fixes
    for order in (1, -1):
        after = findings(with_fixes(data, fixes[::order]), rules)
        assert [one.message for one in after if one.id not in {old.id for old in before}] == []
        assert safe_fixes(one for one in after if not one.rule.startswith("range")) == []


@pytest.mark.parametrize("profile", ["nena-2", "tennessee", "local"])
def test_findings_depend_neither_on_row_order_nor_on_a_cut(profile):
    features = worn_county(3, profile, 60)
    data = county(*features, profile=profile)
    rules = "attribute,id.format,-attribute.name-variant"
    whole = findings(data, rules)
    backward = findings(county(*features[::-1], profile=profile), rules)
    assert {(one.id, one.message) for one in backward} == {(one.id, one.message) for one in whole}
    cut = findings(data.take({"roads": np.arange(5), "addresses": np.arange(5)}), rules)
    assert cut == [one for one in whole if one.feature is None or one.feature.fid <= 5]


def test_the_clean_sample_has_only_notices():
    assert {one.severity for one in findings(sample_dataset(), OURS)} <= {Severity.NOTICE}


def test_every_planted_fault_is_found():
    codes = {rule.code for rule in select_rules(OURS)}
    planted = {(fault.rule, fault.feature_id) for fault in sample_county(True).faults if fault.rule in codes}
    found = findings(sample_dataset(True), OURS)
    assert len(planted) > 10
    assert planted <= {
        (one.rule, ref.feature_id) for one in found if one.feature for ref in (one.feature, *one.related)
    }


def test_cambridge():
    found = findings(cambridge("roads", "addresses"), OURS)
    roads = Counter(one.rule for one in found if one.role == "roads")
    assert roads == {"id.duplicate": 10, "attribute.name-parsing": 4, "attribute.full-name": 1}
    assert {one.value for one in found if one.rule == "attribute.number"} == {"2-Jan"}

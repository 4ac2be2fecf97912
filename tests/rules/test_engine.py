from dataclasses import replace

import pytest

from ng911_qa.model.errors import CanceledError, InputError
from ng911_qa.model.progress import Progress
from ng911_qa.rules.catalog import all_rules, select_rules
from ng911_qa.rules.engine import run_rules
from ng911_qa.standards.profiles import parse_profile
from support.sketch import county, findings, point, road

OVERLAPPING = (road("Main St", left=(1, 99), id="a"), road("Main St", left=(51, 151), id="b"))


def codes(expression):
    return {rule.code for rule in select_rules(expression)}


def test_rules_are_chosen_by_family_and_code():
    chosen = codes("range,id.duplicate,-range.gap")
    assert chosen == (codes("range") | {"id.duplicate"}) - {"range.gap"}
    assert codes("-range") == {rule.code for rule in all_rules() if rule.family != "range"}


def test_a_misspelled_rule_names_the_nearest():
    with pytest.raises(InputError, match="overlap”"):
        select_rules("range.overlaps")


def test_a_crash_fails_the_verdict_and_spares_the_other_rules():
    descending, overlap = select_rules("range.descending,range.overlap")
    result = run_rules(county(road("Main St", left=(1, 99))), [replace(descending, check=lambda _: 1 / 0), overlap])
    assert [outcome.status for outcome in result.outcomes.values()] == ["crashed", "passed"]
    assert not result.passed


def test_a_rule_without_its_layer_is_skipped_with_the_reason():
    outcome = run_rules(county(point(1, "Main St")), select_rules("range.overlap")).outcomes["range.overlap"]
    assert (outcome.status, outcome.reason) == ("skipped", "no roads layer")


def test_a_profile_changes_a_severity():
    data = county(*OVERLAPPING, profile=parse_profile("rules: {range.overlap: notice}", "nena-2"))
    result = run_rules(data, select_rules("range.overlap"))
    assert result.counts == {"error": 0, "warning": 0, "notice": 1, "excepted": 0}
    assert result.passed


def test_a_findings_id_outlasts_the_order_of_rows_and_the_crs():
    (first,) = findings(county(*OVERLAPPING), "range.overlap")
    (second,) = findings(county(*reversed(OVERLAPPING), crs="EPSG:4326"), "range.overlap")
    assert first.id == second.id


def test_features_that_share_an_id_have_findings_that_do_not():
    data = county(road("Main St", left=(99, 1), id="same"), road("Elm St", left=(99, 1), id="same"))
    assert len({finding.id for finding in findings(data, "range.descending")}) == 2


def test_cancel_stops_the_run():
    with pytest.raises(CanceledError):
        run_rules(county(*OVERLAPPING), progress=Progress(is_canceled=lambda: True))

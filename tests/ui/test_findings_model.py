import random

import pytest
from qgis.PyQt.QtCore import QPersistentModelIndex, qInstallMessageHandler
from qgis.PyQt.QtTest import QAbstractItemModelTester

from ng911_qa.model.finding import Finding
from ng911_qa.model.vocabulary import Severity
from ng911_qa.rules.catalog import all_rules
from ng911_qa.rules.result import Outcome, Result
from ng911_qa.ui.findings.findings_model import FindingsModel
from ng911_qa.ui.findings.listing import Grouping, grouped
from ng911_qa.ui.findings.ranking import ranked
from support.sketch import county


def finding(number, street="Main", addresses=None, severity=Severity.ERROR):
    return Finding(f"{number:04}", "range.overlap", severity, f"Fault {number}", street=street, addresses=addresses)


def by_street(findings):
    (rule,) = [rule for rule in all_rules() if rule.code == "range.overlap"]
    return grouped(ranked(Result(county(), {rule.code: Outcome(rule, tuple(findings))})), Grouping.STREET)


def rows(model):
    groups = [model.index(row, 0) for row in range(model.rowCount())]
    return [model.index(row, 0, group) for group in groups for row in range(model.rowCount(group))]


@pytest.fixture
def qt_warnings():
    warnings = []
    earlier = qInstallMessageHandler(lambda kind, context, text: warnings.append(text))
    yield warnings
    qInstallMessageHandler(earlier)


@pytest.mark.parametrize("seed", range(3))
def test_an_update_moves_no_row_off_its_finding(qgis_app, qt_warnings, seed):
    rng, model = random.Random(seed), FindingsModel()
    tester = QAbstractItemModelTester(model, QAbstractItemModelTester.FailureReportingMode.Warning)
    pool = [finding(number, f"Street {number % 6}", rng.randrange(9)) for number in range(24)]
    for _ in range(8):
        held = {model.finding(index).id: QPersistentModelIndex(index) for index in rows(model)}
        current = rng.sample(pool, rng.randrange(len(pool)))
        tester.model().show(by_street(current))
        now = {model.finding(index).id: index for index in rows(model)}
        assert now.keys() == {one.id for one in current}
        assert all(index == now[key] if key in now else not index.isValid() for key, index in held.items())
    assert qt_warnings == []


def test_groups_come_by_severity_and_then_by_addresses():
    listed = [finding(1, "Few", 2), finding(2, "Many", 9), finding(3, "Mild", 50, Severity.NOTICE)]
    assert [group.title for group in by_street(listed)] == ["Many", "Few", "Mild"]


def test_a_long_group_is_listed_a_page_at_a_time(qgis_app):
    model = FindingsModel()
    model.show(by_street(finding(number) for number in range(1300)))
    assert len(rows(model)) < 1300
    assert model.is_more(rows(model)[-1])
    assert model.finding(model.index_of("1299")).id == "1299"
    assert not model.is_more(rows(model)[-1])

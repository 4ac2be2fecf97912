import re
from dataclasses import replace
from html.parser import HTMLParser

import pytest

from ng911_qa.addressing.impact import routing_impact
from ng911_qa.reports import fault_map as maps
from ng911_qa.reports.page import percent
from ng911_qa.reports.validation_report import FINDINGS_SHOWN, write_findings_workbook, write_report
from ng911_qa.rules.catalog import select_rules
from ng911_qa.rules.engine import run_rules
from ng911_qa.rules.result import Outcome, Result
from support.algorithms import rows
from support.samples import sample_dataset

SCRIPT = '"><script>alert(1)</script>{{ 7 * 7 }}{0}'


class Page(HTMLParser):
    def __init__(self, result, folder):
        super().__init__()
        self.tags, self.words = [], []
        write_report(result, folder / "report.html")
        self.feed((folder / "report.html").read_text(encoding="utf-8").partition("</style>")[2])
        self.text = " ".join(self.words)

    def handle_starttag(self, tag, attributes):
        self.tags.append((tag, dict(attributes)))

    def handle_data(self, data):
        self.words += data.split()


@pytest.fixture(scope="module")
def result():
    return run_rules(sample_dataset(faults=True))


def with_findings(result, changes):
    """A result of one rule, with a copy of its finding for each set of changes."""
    outcome = result.outcomes["range.overlap"]
    findings = tuple(replace(outcome.findings[0], id=str(number), **one) for number, one in enumerate(changes))
    return Result(result.data, {"range.overlap": Outcome(outcome.rule, findings)})


def test_report_opens_with_the_verdict_and_the_routing_impact(result, tmp_path):
    opening = Page(result, tmp_path).text[:500]
    impact = routing_impact(result.data)
    assert f"Failed: {result.counts['error']} errors to fix" in opening
    assert f"route wrongly or not at all: {impact.affected} of {impact.addresses:,}." in opening


def test_report_explains_each_finding_and_each_skip(result, tmp_path):
    text = Page(result, tmp_path).text
    failed = [outcome.rule for outcome in result.outcomes.values() if outcome.findings]
    wanted = [
        *(words for rule in failed for words in (rule.title, rule.why, rule.how)),
        *(finding.message for finding in result.findings),
        *(outcome.skipped for outcome in result.outcomes.values()),
        *result.data.notes,
        f"In the standard: {result.data.profile.policy('attribute.domain').section}",
        "Address density",
        "Telephone records that match the map",
    ]
    assert [words for words in wanted if " ".join(words.split()) not in text] == []


def test_report_refers_to_nothing_outside_itself(result, tmp_path):
    tags = Page(result, tmp_path).tags
    targets = {f"#{attributes['id']}" for _, attributes in tags if "id" in attributes}
    links = {value for _, attributes in tags for name, value in attributes.items() if name in ("href", "src")}
    assert links
    assert links <= targets


def test_clean_data_passes_without_a_map(tmp_path):
    page = Page(run_rules(sample_dataset(), select_rules("range.overlap")), tmp_path)
    assert "Passed: no errors" in page.text
    assert "svg" not in dict(page.tags)


def test_run_in_which_every_rule_was_skipped_does_not_look_like_a_pass(result, tmp_path):
    skipped = Outcome(result.outcomes["range.overlap"].rule, skipped="no roads layer")
    text = Page(Result(result.data, {"range.overlap": skipped}), tmp_path).text
    assert "Nothing was checked" in text
    assert "Passed" not in text


def test_users_text_stays_text(result, tmp_path):
    hostile = with_findings(result, [{"message": SCRIPT, "layer": SCRIPT, "value": "=1+1"}])
    hostile = replace(
        hostile, data=replace(result.data, notes=(SCRIPT,), profile=replace(result.data.profile, title=SCRIPT))
    )
    page = Page(hostile, tmp_path)
    assert page.text.count(SCRIPT) == 4
    assert "script" not in dict(page.tags)
    write_findings_workbook(hostile, tmp_path / "findings.xlsx")
    [row] = rows(f"{tmp_path / 'findings.xlsx'}|layername=Findings")
    assert (row["value"], row["message"]) == ("=1+1", SCRIPT)


def test_report_lists_the_worst_and_the_workbook_all(result, tmp_path):
    many = with_findings(
        result, [{"message": f"Fault-{count}", "addresses": count, "shared_cause": ""} for count in range(100)]
    )
    text = Page(many, tmp_path).text
    assert re.findall(r"Fault-(\d+)", text) == [str(99 - rank) for rank in range(FINDINGS_SHOWN)]
    assert f"the first {FINDINGS_SHOWN} of 100" in text
    write_findings_workbook(many, tmp_path / "findings.xlsx")
    assert len(rows(f"{tmp_path / 'findings.xlsx'}|layername=Findings")) == 100


def test_stray_fault_does_not_shrink_the_map(result):
    alone, with_stray = (with_findings(result, changes) for changes in ([{}], [{}, {"lonlat": (0.0, 0.0)}]))
    first, second = (maps.fault_map(result.data, one.findings) for one in (alone, with_stray))
    assert (second.markers, second.roads, second.off_map) == (first.markers, first.roads, 1)


def test_large_map_is_thinned(result, monkeypatch):
    monkeypatch.setattr(maps, "_MOST_STROKES", 700)
    monkeypatch.setattr(maps, "_MOST_MARKERS", 5)
    picture = maps.fault_map(result.data, result.findings)
    assert 100 < picture.roads.count("l") <= 700
    assert all(0 < len(spots) <= 5 for spots in picture.markers.values())


def test_rate_just_short_of_the_mark_is_not_rounded_up_to_it():
    assert [percent(value) for value in (97.99, 98, 100 * 0.29, None)] == ["97.9%", "98.0%", "29.0%", "–"]

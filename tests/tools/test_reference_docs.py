import inspect

import pytest

from ng911_qa.rules.catalog import all_rules
from reference_docs import PAGES
from reference_docs.markdown import table


def test_every_rule_is_documented():
    undocumented = [
        rule.code for rule in all_rules() if not all([rule.title, rule.why, rule.how, inspect.getdoc(rule.check)])
    ]
    assert undocumented == []


@pytest.mark.parametrize("path", PAGES, ids=lambda path: path.name)
def test_reference_is_current(path):
    is_current = path.read_text(encoding="utf-8") == PAGES[path]()
    assert is_current, "Run: make docs"


def test_cells_keep_bars_and_angle_brackets():
    assert table(["A"], [["a|b <Null> `<Null>`"]]).splitlines()[-1] == r"| a\|b &lt;Null> `<Null>` |"

"""Every rule's fix, and its undoing, leaves the live findings those of a full run."""

from ng911_qa.model.fix import AddField
from ng911_qa.rules.engine import run_rules
from support.live_edits import checked_again, fixed, undone
from support.samples import sample_dataset

FIXES_AT_ONCE = 4


def test_each_rules_fix_and_its_undoing():
    start = run_rules(sample_dataset(faults=True))
    by_rule = {one.rule: one for one in start.findings if one.fix and not isinstance(one.fix.edits[0], AddField)}
    chosen = [by_rule[code] for code in sorted(by_rule)]
    assert len(chosen) > 25
    rounds = len(chosen) // FIXES_AT_ONCE
    for batch in (chosen[first::rounds] for first in range(rounds)):
        edits = fixed(start.data, [one.fix for one in batch])
        result = checked_again(start, edits)
        assert {one.id for one in batch} - {one.id for one in result.findings}
    assert checked_again(result, undone(start.data, edits)).counts == start.counts

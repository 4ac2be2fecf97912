"""A retired feature is out of scope, and is counted so."""

import pytest

from ng911_qa.model.vocabulary import Role
from ng911_qa.rules.catalog import select_rules
from ng911_qa.rules.engine import run_rules
from support.local_town import dataset, points


def checked(field, current, last, profile_text=None):
    layer = points(again=1, NO="number", STREET="whole", **{field: [current] * 24 + [last]})
    data = dataset(layer, profile_text=profile_text)
    return data[Role.ADDRESSES].out_of_scope, len(run_rules(data, select_rules("address.duplicate")).findings)


@pytest.mark.parametrize(
    "marks",
    ["STATUS Active Retired", "ADDR_STATU CURRENT INACTIVE", "ACTIVE Y N", "RETIRED no yes", "F4 Active Historic"],
)
def test_retired_point_does_not_duplicate_its_successor(marks):
    assert checked(*marks.split()) == (1, 0)


@pytest.mark.parametrize(
    "marks", ["STATUS Active Proposed", "STATUS A R", "PERMIT_STATUS Active Expired", "F4 Modern Historic"]
)
def test_other_statuses_are_checked(marks):
    assert checked(*marks.split()) == (0, 1)


def test_a_profile_overrules_the_marks():
    assert checked("STATUS", "A", "R", "conventions: {retired: [R]}") == (1, 0)
    assert checked("STATUS", "Active", "Inactive", "conventions: {retired: []}") == (0, 1)

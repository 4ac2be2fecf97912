"""What was found on real roads, where each finding was drawn and looked at."""

from collections import Counter

import pytest

from ng911_qa.layers.editing.fixed_copy import fixed_copy
from ng911_qa.layers.reading.loading import Inputs, load_dataset
from ng911_qa.model.vocabulary import Role
from ng911_qa.rules.catalog import select_rules
from support.paths import shared_data
from support.samples import cambridge
from support.sketch import findings


def counts(data):
    return Counter(finding.rule for finding in findings(data, "geometry,network"))


def test_cambridge():
    assert counts(cambridge("roads")) == {
        "geometry.repeated-vertex": 25,
        "network.bifurcation": 15,
        "network.island": 1,
        "network.near-miss": 6,
        "network.unsplit": 2,
    }


@pytest.mark.parametrize("code", ["geometry.repeated-vertex", "network.near-miss", "network.unsplit"])
def test_fixes_mend_cambridge_and_cause_no_new_fault(code):
    data = cambridge("roads")
    fixed = fixed_copy(data, select_rules(code), review=True).result.data
    assert counts(fixed)[code] == 0
    assert not counts(fixed) - counts(data)
    assert fixed[Role.ROADS].placed.lengths.sum() == pytest.approx(data[Role.ROADS].placed.lengths.sum(), abs=3)


def test_a_census_address_range_file_is_one_finding():
    assert counts(load_dataset(Inputs(dataset=str(shared_data("tiger"))))) == {"network.island": 1}

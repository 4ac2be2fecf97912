"""After random edits, one after another, the live findings are those of a full run."""

import os
from functools import cache

import pytest

from ng911_qa.layers.reading.loading import Inputs, load_dataset
from ng911_qa.model.vocabulary import Role
from ng911_qa.rules.catalog import select_rules
from ng911_qa.rules.engine import run_rules
from support.conversions import Converted
from support.live_edits import checked_again
from support.random_editor import RandomEditor
from support.samples import files_of_several_towns, sample_dataset, sample_files

SEEDS = range(int(os.environ.get("NG911_LIVE_SEEDS", "4")))
EDITS = 8
STATES = ("wyoming", "tennessee", "arizona", "idaho")


@cache
def first_result(profile, with_telephone):
    files = sample_files(faults=True)
    extracts = {"msag": str(files.msag), "ali": str(files.ali)} if with_telephone else {}
    return run_rules(load_dataset(Inputs(dataset=str(files.dataset), profile=profile, **extracts)))


@pytest.mark.parametrize("seed", SEEDS)
def test_live_findings_equal_a_full_run(seed):
    result, editor = first_result("local" if seed & 2 else "nena-2", bool(seed & 1)), RandomEditor(seed)
    for _ in range(EDITS):
        result = checked_again(result, editor.edit(result))


@cache
def first_result_under(standard):
    return run_rules(Converted(sample_dataset(faults=True), standard).data)


@pytest.mark.parametrize("seed", SEEDS)
def test_so_they_do_under_each_states_profile(seed):
    result, editor = first_result_under(STATES[seed % len(STATES)]), RandomEditor(seed)
    for _ in range(EDITS // 2):
        result = checked_again(result, editor.edit(result))


@cache
def first_result_in_several_towns():
    data = load_dataset(Inputs(dataset=str(files_of_several_towns().dataset)))
    assert len(data[Role.MUNICIPALITY]) > 2
    return run_rules(data, select_rules("boundary.road-attribute,address.misroute,geometry.empty,geometry.multipart"))


@pytest.mark.parametrize("seed", SEEDS)
def test_so_they_do_after_edits_to_boundaries_where_towns_share_street_names(seed):
    result, editor = first_result_in_several_towns(), RandomEditor(seed, (Role.FIRE, Role.ESZ, Role.MUNICIPALITY))
    for _ in range(EDITS):
        result = checked_again(result, editor.edit(result))

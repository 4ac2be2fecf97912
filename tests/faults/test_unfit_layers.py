"""On data that is unfit in any way, an algorithm gives a result or names the cause. It never crashes."""

from random import Random

import pytest

from ng911_qa.standards.profiles import PROFILE_NAMES
from support.algorithms import rows
from support.every_algorithm import algorithm_names, run_whole
from support.samples import small_files
from support.spoiling import SPOILERS, small_tables, spoiled, with_infinite_vertex, write_county


@pytest.mark.parametrize("seed", range(len(SPOILERS)), ids=[spoiler.__name__ for spoiler in SPOILERS])
def test_nothing_crashes(tmp_path, seed):
    """The profiles and the algorithms take turns: all of them on every case would take many minutes."""
    files = write_county(tmp_path, spoiled([SPOILERS[seed]], 0.7, Random(seed)))
    others = [name for name in algorithm_names() if name not in ("validate", "createtemplate")]
    choices = {"PROFILE": PROFILE_NAMES[seed % len(PROFILE_NAMES)], "EARLIER": small_files().dataset, "LEVEL": "safe"}
    for name in ("validate", others[seed % len(others)]):
        assert run_whole(name, files, tmp_path / "outputs", **choices).crash == ""


def test_infinite_coordinate_is_found_and_named_where_it_cannot_be_copied(tmp_path):
    roads = next(table for table in small_tables() if table.name == "RoadCenterLine")
    files = write_county(tmp_path, [with_infinite_vertex(roads, row=4)])
    checked = run_whole("validate", files, tmp_path, RULES="geometry")
    assert [row["source_fid"] for row in rows(checked.outputs["FINDINGS"]) if row["severity"] == "error"] == [5]
    assert "feature 5 has an infinite coordinate" in run_whole("addressdensity", files, tmp_path).refusal

import shutil
import sqlite3
from contextlib import closing

import pytest
from qgis.core import QgsProcessingException

from ng911_qa.layers.editing.fixed_copy import fixed_copy
from ng911_qa.layers.editing.trials import Bench
from ng911_qa.layers.reading.loading import Inputs, load_dataset, read_tables
from ng911_qa.model.vocabulary import Meaning
from ng911_qa.rules.catalog import all_rules
from sample_county import generate
from support.algorithms import Log, rows, run
from support.samples import sample_dataset, sample_files
from support.sketch import findings


def fixed(tmp_path, **parameters):
    output = tmp_path / "fixed.gpkg"
    results = run("applyfixes", DATASET=sample_files(True).dataset, OUTPUT=output, CHANGES="memory:", **parameters)
    return load_dataset(Inputs(dataset=str(output))), rows(results["CHANGES"])


def test_the_copy_has_every_layer_and_the_input_is_untouched(tmp_path):
    source = sample_files(True).dataset
    before = source.read_bytes()
    data, changes = fixed(tmp_path)
    assert source.read_bytes() == before
    sizes = [{table.name: len(table) for table in read_tables(path)} for path in (source, tmp_path / "fixed.gpkg")]
    assert sizes[0] == sizes[1]
    assert {change["level"] for change in changes} == {"safe"}
    assert ("St_PosTyp", "St", "Street") in [(change["field"], change["before"], change["after"]) for change in changes]
    assert [one.message for one in findings(data) if one.fix and one.fix.safe] == []


def test_review_fixes_are_made_only_for_the_chosen_rules(tmp_path):
    data, changes = fixed(tmp_path, RULES="network.unsplit,network.near-miss,boundary.gap", LEVEL="review")
    assert {change["rule"] for change in changes} == {"network.unsplit", "network.near-miss", "boundary.gap"}
    assert findings(data, "network.unsplit,network.near-miss,boundary.gap") == []
    assert len(findings(data, "id")) == len(findings(sample_dataset(True), "id"))


def test_the_outputs_say_what_each_fix_achieved_and_why_others_were_left():
    log, choices = Log(), {"RULES": "boundary.gap,boundary.overlap", "LEVEL": "review"}
    results = run(
        "applyfixes", log, DATASET=sample_files(True).dataset, CHANGES="memory:", NOT_FIXED="memory:", **choices
    )
    assert (results["FIXED"], results["LEFT"]) == (1, 1)
    assert [(one["rule"], one["trial"]) for one in rows(results["CHANGES"])] == [
        ("boundary.gap", "Clears 1 finding, adds none")
    ]
    assert [(one["rule"], one["obstacle"]) for one in rows(results["NOT_FIXED"])] == [("boundary.overlap", "doubtful")]
    assert "boundary.overlap: 1 not fixed. Another reading is as likely, so an editor must choose." in log.lines


def test_validate_tries_no_fix(monkeypatch):
    monkeypatch.delattr(Bench, "attempt")
    assert run("validate", DATASET=sample_files(True).dataset)["ERRORS"]


def test_the_input_is_never_the_output():
    with pytest.raises(QgsProcessingException, match="is an input"):
        run("applyfixes", DATASET=sample_files(True).dataset, OUTPUT=sample_files(True).dataset)


def test_a_file_in_the_earlier_versions_folder_is_never_the_output(tmp_path):
    earlier = shutil.copy(sample_files().dataset, tmp_path / "county.gpkg")
    with pytest.raises(QgsProcessingException, match="is an input"):
        run("applyfixes", DATASET=sample_files(True).dataset, EARLIER=tmp_path, OUTPUT=earlier)
    assert earlier.read_bytes() == sample_files().dataset.read_bytes()


def test_the_log_names_the_rules_that_were_skipped():
    log = Log()
    run("applyfixes", log, DATASET=sample_files().dataset, RULES="msag.zone")
    assert "Skipped (no MSAG given): msag.zone" in log.lines


def test_a_change_names_the_same_feature_in_the_input_and_in_the_copy(tmp_path):
    source, copy = shutil.copy(sample_files(True).dataset, tmp_path / "county.gpkg"), tmp_path / "fixed.gpkg"
    with closing(sqlite3.connect(source)) as database, database:
        database.execute("DELETE FROM RoadCenterLine WHERE fid = 1")
    changes = rows(run("applyfixes", DATASET=source, OUTPUT=copy, CHANGES="memory:")["CHANGES"])
    named = {one["source_fid"]: one["feature_id"] for one in changes if one["layer"] == "RoadCenterLine"}
    assert named
    for path in (source, copy):
        assert named.items() <= {one["fid"]: one["NGUID"] for one in rows(f"{path}|layername=RoadCenterLine")}.items()


@pytest.mark.parametrize("seed", [1, 2, 3])
def test_safe_fixes_add_no_finding_keep_ids_and_change_nothing_the_second_time(tmp_path, seed):
    data = load_dataset(Inputs(dataset=str(generate(seed=seed, fault_rate=0.2).write(tmp_path).dataset)))
    once = fixed_copy(data, all_rules())
    assert len(once.fixed) > 20
    assert {one.id for one in once.result.findings} < {one.id for one in findings(data)}
    for before, after in zip(data.layers, once.result.data.layers):
        assert before.column(Meaning.ID).tolist() == after.column(Meaning.ID).tolist()
    assert fixed_copy(once.result.data, all_rules()).lines == []

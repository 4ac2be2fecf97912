import pytest
from qgis.core import QgsProcessingException

from ng911_qa.layers.fixed_copy import fixed_copy
from ng911_qa.layers.loading import Inputs, load_dataset, read_tables
from ng911_qa.model.vocabulary import Meaning
from ng911_qa.rules.catalog import all_rules
from sample_county import generate
from support.algorithms import rows, run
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


def test_the_input_is_never_the_output():
    with pytest.raises(QgsProcessingException, match="is an input"):
        run("applyfixes", DATASET=sample_files(True).dataset, OUTPUT=sample_files(True).dataset)


@pytest.mark.parametrize("seed", [1, 2, 3])
def test_safe_fixes_add_no_finding_keep_ids_and_change_nothing_the_second_time(tmp_path, seed):
    data = load_dataset(Inputs(dataset=str(generate(seed=seed, fault_rate=0.2).write(tmp_path).dataset)))
    once = fixed_copy(data, all_rules())
    assert len(once.fixed) > 20
    assert {one.id for one in once.result.findings} < {one.id for one in findings(data)}
    for before, after in zip(data.layers, once.result.data.layers):
        assert before.column(Meaning.ID).tolist() == after.column(Meaning.ID).tolist()
    assert fixed_copy(once.result.data, all_rules()).lines == []

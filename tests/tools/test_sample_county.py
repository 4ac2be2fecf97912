import pytest

from ng911_qa.layers.reading.loading import Inputs, load_dataset, read_tables
from ng911_qa.rules.catalog import all_rules
from sample_county import FAULT_CODES, generate
from support.paths import REPO
from support.samples import sample_county, sample_files
from support.sketch import findings


def checked(county, folder, kind="gpkg"):
    files = county.write(folder, kind)
    return findings(load_dataset(Inputs(dataset=str(files.dataset), msag=str(files.msag), ali=str(files.ali))))


def ids_named_by(finding):
    return {one.feature_id for one in (finding.feature, *finding.related) if one}


@pytest.mark.parametrize(
    ("seed", "addresses", "roads", "kind"), [(1, 1500, 300, "gpkg"), (2, 1500, 300, "gdb"), (3, 9000, 2000, "gpkg")]
)
def test_a_clean_county_has_no_error_or_warning(tmp_path, seed, addresses, roads, kind):
    found = checked(generate(addresses, roads, seed), tmp_path, kind)
    assert [one.message for one in found if one.severity != "notice"] == []


@pytest.mark.parametrize("seed", [1, 2, 3])
def test_every_planted_fault_is_found_and_no_other_error_or_warning(tmp_path, seed):
    county = generate(seed=seed, faults=True)
    found = checked(county, tmp_path)
    missed = [
        fault
        for fault in county.faults
        if not any(one.rule == fault.rule and fault.feature_id in {None, *ids_named_by(one)} for one in found)
    ]
    assert missed == []
    for rule in {one.rule for one in found if one.severity != "notice"}:
        causes = [fault for fault in county.faults if rule in (fault.rule, *fault.also)]
        messages = [one.message for one in found if one.rule == rule and one.severity != "notice"]
        assert len(messages) <= 2 * len(causes), messages  # a road has two sides


def test_faults_are_planted_for_rules_that_exist():
    assert set(FAULT_CODES) <= {rule.code for rule in all_rules()}


def test_the_shipped_copy_is_what_the_generator_makes():
    def contents(path):
        return {table.name: [column.tolist() for column in table.columns.values()] for table in read_tables(path)}

    assert contents(REPO / "sample" / "county.gpkg") == contents(sample_files(True).dataset), "Run `make sample`."
    for name, path in (("msag.csv", sample_files(True).msag), ("ali.csv", sample_files(True).ali)):
        assert (REPO / "sample" / name).read_text(encoding="utf-8") == path.read_text(encoding="utf-8")


def test_a_seed_gives_one_county_and_another_seed_another():
    assert generate(faults=True).faults == sample_county(True).faults != generate(seed=2, faults=True).faults


def test_a_county_too_small_is_refused():
    with pytest.raises(ValueError, match="smallest county"):
        generate(addresses=10)

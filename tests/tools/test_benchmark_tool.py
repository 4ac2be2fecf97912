import re
import sys

import pytest

from benchmark import county
from benchmark.scenarios import chain, validate
from benchmark.timing import measure


def test_benchmark_prints_the_ratio_and_reuses_its_county(tmp_path, monkeypatch, capsys):
    monkeypatch.setattr(county, "CACHE", tmp_path)
    files = county.cached_county(500, 300, 0.05, "gpkg")
    assert county.cached_county(500, 300, 0.05, "gpkg") == files
    validate.run(files, repeats=1)
    printed = capsys.readouterr().out
    assert printed.count("Generating") == 1
    assert re.search(r"validate .* peak \d+ MB\n.* [1-9]\d* findings\n  ratio \d", printed)


def test_chain_of_qgis_algorithms_finds_the_planted_duplicates(tmp_path, monkeypatch, capsys):
    monkeypatch.setattr(county, "CACHE", tmp_path)
    chain.run(county.cached_county(1500, 300, 0.05, "gpkg"), repeats=1)
    printed = capsys.readouterr().out
    assert re.search(r"duplicate attributes .* s, +[1-9]\d* rows", printed)
    assert re.search(r"12 rules ran .*\n  times faster: \d", printed)


def test_failed_command_is_not_timed():
    with pytest.raises(SystemExit, match="no such county"):
        measure([sys.executable, "-c", "raise SystemExit('no such county')"])

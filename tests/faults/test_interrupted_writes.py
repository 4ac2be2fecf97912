"""A full disk, a kill in mid-write, a read-only folder and a lock, for each kind of output."""

import json
import shutil
import sqlite3
import subprocess
import sys
import tempfile
from contextlib import closing
from pathlib import Path

import pytest
from osgeo import gdal
from qgis.core import QgsProcessingException

from ng911_qa.layers.reading.loading import read_tables
from ng911_qa.model.errors import InputError
from support.algorithms import run
from support.data_files import contents
from support.samples import small_files

pytest.importorskip("resource")

CHECK = {"RULES": "attribute", "PROFILE": "nena-2"}
OUTPUTS = {
    "report.html": ("validate", "REPORT", CHECK),
    "findings.xlsx": ("validate", "WORKBOOK", CHECK),
    "summary.json": ("validate", "SUMMARY", CHECK),
    "findings.shp": ("validate", "FINDINGS", CHECK),
    "findings.gpkg": ("validate", "FINDINGS", CHECK),
    "findings.gdb": ("validate", "FINDINGS", CHECK),
    "fixed.gpkg": ("applyfixes", "OUTPUT", CHECK),
    "template.gdb": ("createtemplate", "OUTPUT", {}),
    "submission.zip": ("exportsubmission", "OUTPUT", {"PROFILE": "nena-2", "ALLOW_ERRORS": True}),
}


def endings(cases):
    command = [sys.executable, "-m", "support.cramped_runs", json.dumps(cases, default=str)]
    process = subprocess.run(command, capture_output=True, text=True, check=True, timeout=900)
    return json.loads(process.stdout.splitlines()[-1])


def files_in(folder):
    return {path.relative_to(folder).as_posix(): path.read_bytes() for path in folder.rglob("*") if path.is_file()}


@pytest.fixture(scope="module")
def interrupted(tmp_path_factory):
    """By output, and whether the run was killed: how it ended, and the folder's files before and after."""
    cases, folders, before = {}, {}, {}
    for name, (algorithm, output, more) in OUTPUTS.items():
        first, parameters = tmp_path_factory.mktemp("earlier"), {"DATASET": small_files().dataset, **more}
        run(algorithm, **parameters, **{output: first / name})
        before[name] = files_in(first)
        for is_killed in (False, True):
            folder = folders[name, is_killed] = shutil.copytree(first, first.with_name(f"{first.name} {is_killed}"))
            cases[name, is_killed] = {
                "algorithm": algorithm,
                "parameters": {**parameters, output: folder / name},
                "largest_file": max(map(len, before[name].values())) * 3 // 4,
                "is_killed": is_killed,
            }
    ends = endings(list(cases.values()))
    return {key: (end, before[key[0]], files_in(folders[key])) for key, end in zip(cases, ends)}


@pytest.mark.parametrize("name", OUTPUTS)
def test_full_disk_is_named_and_leaves_only_the_earlier_output(interrupted, name):
    ending, before, after = interrupted[name, False]
    assert ending.startswith("Cannot write")
    assert ".ng911-" not in ending  # the user's file is named, not our draft
    assert "sqlite3" not in ending
    assert after == before


@pytest.mark.parametrize("name", OUTPUTS)
def test_kill_leaves_the_earlier_output(interrupted, name):
    ending, before, after = interrupted[name, True]
    assert ending == "killed"
    assert {path: content for path, content in after.items() if not path.startswith(".ng911-")} == before


def test_layers_of_a_shared_geopackage_outlive_a_full_disk_and_a_kill(tmp_path):
    targets = [shutil.copy(small_files().dataset, tmp_path / name) for name in ("full.gpkg", "killed.gpkg")]
    cases = [
        {
            "algorithm": "addressdensity",
            "parameters": {"DATASET": small_files().dataset, "OUTPUT": f"ogr:dbname='{path}' table=\"density\" (geom)"},
            "largest_file": path.stat().st_size + 8192,
            "is_killed": path.stem == "killed",
        }
        for path in targets
    ]
    full, killed = endings(cases)
    assert (full.partition(": ")[0], killed) == (f"Cannot write {targets[0]}", "killed")
    with pytest.raises(InputError, match="Open it once for editing"):
        read_tables(targets[1])
    gdal.OpenEx(str(targets[1]), gdal.OF_VECTOR | gdal.OF_UPDATE)
    for path in targets:
        assert list(map(contents, read_tables(path))) == list(map(contents, read_tables(small_files().dataset)))


@pytest.fixture
def open_folder():
    """One that another user can enter, unlike pytest's."""
    with tempfile.TemporaryDirectory() as folder:
        yield Path(folder)


def test_read_only_folder_is_read_and_not_written(open_folder):
    plain, logged = (shutil.copy(small_files().dataset, open_folder / name) for name in ("plain.gpkg", "logged.gpkg"))
    with closing(sqlite3.connect(logged)) as database:
        database.execute("PRAGMA journal_mode = WAL")  # as QGIS can leave it
    for path in open_folder.iterdir():
        path.chmod(0o444)
    open_folder.chmod(0o555)
    runs = [{"DATASET": plain}, {"DATASET": logged}, {"DATASET": plain, "SUMMARY": open_folder / "summary.json"}]
    ends = endings([{"algorithm": "validate", "parameters": {**CHECK, **one}, "is_guest": True} for one in runs])
    assert ends[:2] == ["done", "done"]
    assert ends[2].startswith(f"Cannot write {open_folder / 'summary.json'}: Permission denied.")


@pytest.mark.parametrize("name", ["findings.gpkg", "fixed.gpkg"])
def test_geopackage_that_another_program_is_editing_is_not_replaced(tmp_path, name, monkeypatch):
    monkeypatch.setenv("SQLITE_BUSY_TIMEOUT", "10")
    algorithm, output, more = OUTPUTS[name]
    target = shutil.copy(small_files().dataset, tmp_path / name)
    with closing(sqlite3.connect(target)) as database:
        database.execute("UPDATE gpkg_contents SET description = 'unsaved'")
        with pytest.raises(QgsProcessingException, match=r"Cannot write .*(locked|open for editing)"):
            run(algorithm, DATASET=small_files().dataset, **more, **{output: target})
    assert target.read_bytes() == small_files().dataset.read_bytes()

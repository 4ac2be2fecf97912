import configparser
import json
import os
import subprocess
import sys
import zipfile

import pytest

from plugin_zip import build_zip, shipped_files
from support.paths import REPO

UPLOAD_LIMIT_BYTES = 25_000_000


@pytest.fixture(scope="module")
def archive(tmp_path_factory):
    path = tmp_path_factory.mktemp("release") / "ng911_qa.zip"
    build_zip(path)
    with zipfile.ZipFile(path) as opened:
        yield opened


def make_files(folder, names):
    for name in names:
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).write_text(name)


def test_zip_holds_what_runs_in_one_folder(archive):
    needed = ["__init__.py", "metadata.txt", "LICENSE", "README.md", "icon.svg", "sample/county.gpkg"]
    assert {f"ng911_qa/{name}" for name in needed} - set(archive.namelist()) == set()
    assert {name.split("/")[0] for name in archive.namelist()} == {"ng911_qa"}
    assert sum(entry.compress_size for entry in archive.infolist()) < UPLOAD_LIMIT_BYTES


def test_every_package_at_the_root_is_shipped(archive):
    packages = {f"ng911_qa/{path.parent.name}/__init__.py" for path in REPO.glob("*/__init__.py")}
    assert packages - set(archive.namelist()) == set()


def test_zip_has_every_kind_of_file_that_the_code_opens(archive):
    kinds = (
        "ui/pictures/*",
        "reports/templates/**/*.*",
        "standards/**/*.yaml",
        "sample/*.csv",
        "models/*",
        "i18n/*.ts",
    )
    for pattern in kinds:
        needed = {f"ng911_qa/{path.relative_to(REPO).as_posix()}".replace(".ts", ".qm") for path in REPO.glob(pattern)}
        assert needed, pattern
        assert needed - set(archive.namelist()) == set()


def test_development_files_and_leftovers_stay_out(tmp_path):
    wanted = ["docs/x.md", "i18n/fr.qm", "plugin.py", "sample/county.gpkg", "standards/profiles/state.yaml"]
    development = ["Makefile", "tests/test_x.py", "tools/x.py", "i18n/fr.ts", ".dev/x.py"]
    leftovers = ["rules/__pycache__/x.pyc", "rules/.DS_Store", "rules/x.py~", "sample/county.gpkg-wal"]
    make_files(tmp_path, wanted + development + leftovers)
    assert shipped_files(tmp_path) == wanted


def test_zip_does_not_depend_on_file_times_or_modes(tmp_path):
    make_files(tmp_path, ["plugin.py", "model/table.py"])
    build_zip(tmp_path / "first.zip", tmp_path)
    os.utime(tmp_path / "plugin.py", (1e9, 1e9))
    (tmp_path / "plugin.py").chmod(0o700)
    build_zip(tmp_path / "second.zip", tmp_path)
    assert (tmp_path / "first.zip").read_bytes() == (tmp_path / "second.zip").read_bytes()


def test_metadata_has_what_an_upload_needs(archive):
    parser = configparser.ConfigParser()
    parser.read_string(archive.read("ng911_qa/metadata.txt").decode())
    metadata = parser["general"]
    required = ["name", "description", "about", "version", "author", "email", "repository", "tracker", "homepage"]
    assert [key for key in required if not metadata.get(key)] == []
    assert (metadata["qgisMinimumVersion"], metadata["qgisMaximumVersion"]) == ("3.22", "4.99")
    assert metadata.getboolean("hasProcessingProvider")
    assert f"ng911_qa/{metadata['icon']}" in archive.namelist()


def test_bandit_finds_nothing_in_the_zip(archive, tmp_path):
    archive.extractall(tmp_path)
    command = [sys.executable, "-m", "bandit", "--quiet", "--recursive", "-f", "json", "-o", "scan.json", "ng911_qa"]
    subprocess.run(command, cwd=tmp_path, check=False)
    scan = json.loads((tmp_path / "scan.json").read_text())
    assert [f"{hit['filename']}:{hit['line_number']}: {hit['issue_text']}" for hit in scan["results"]] == []
    assert scan["errors"] == []
    assert scan["metrics"]["_totals"]["loc"] > 0

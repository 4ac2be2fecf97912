"""The ways in which users get the plugin, each followed by the main job."""

import json
import subprocess

import pytest

from support.installed_plugin import UserProfile
from support.paths import REPO


def assert_validates_sample(qgis_process, plugin, output):
    run = qgis_process(
        *("run", "ng911:validate", "--"),
        f"DATASET={plugin / 'sample' / 'county.gpkg'}",
        f"MSAG={plugin / 'sample' / 'msag.csv'}",
        f"ALI={plugin / 'sample' / 'ali.csv'}",
        f"REPORT={output / 'report.html'}",
        f"SUMMARY={output / 'summary.json'}",
    )
    assert run.returncode == 0, run.stdout + run.stderr
    summary = json.loads((output / "summary.json").read_text(encoding="utf-8"))
    assert summary["layers"]["roads"]["features"] > 0
    assert summary["counts"]["error"] > 0
    assert {code: rule for code, rule in summary["rules"].items() if rule["status"] == "crashed"} == {}
    assert "</html>" in (output / "report.html").read_text(encoding="utf-8")


@pytest.fixture
def profile(tmp_path):
    return UserProfile(tmp_path / "QGIS profile")


def test_installed_zip_validates_the_sample(profile, tmp_path):
    profile.install_zip()
    profile.qgis_process("plugins", "enable", "ng911_qa")
    assert_validates_sample(profile.qgis_process, profile.plugin, tmp_path)


@pytest.mark.skipif(not (REPO / ".git").is_dir(), reason="this copy of the source has no git history of its own")
def test_clone_of_the_last_commit_validates_the_sample(profile, tmp_path):
    profile.install_clone()
    profile.qgis_process("plugins", "enable", "ng911_qa")
    assert_validates_sample(profile.qgis_process, profile.plugin, tmp_path)


def launch(folder, *arguments):
    command = [REPO / "tools" / "qgis-process", *arguments]
    return subprocess.run(command, cwd=folder, capture_output=True, text=True, check=False)


def test_launcher_finds_the_algorithms_from_any_folder(tmp_path):
    assert "ng911:validate" in launch(tmp_path, "list").stdout


def test_launcher_passes_on_a_failure(tmp_path):
    assert launch(tmp_path, "run", "ng911:nosuchalgorithm").returncode != 0

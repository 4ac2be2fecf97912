import os
import shutil
import subprocess
import venv

import pytest

from support.paths import PRIVATE_PACKAGES, REPO

pytestmark = pytest.mark.usefixtures("qgis_app")  # They need what is set up for QGIS.


@pytest.fixture
def checkout(tmp_path):
    """A small copy under an awkward name. It gets the packages already installed, so that nothing is downloaded."""
    folder = tmp_path / "my check-out é"
    for part in ("tools", (PRIVATE_PACKAGES / "runtime").relative_to(REPO)):
        shutil.copytree(REPO / part, folder / part)
    shutil.copy(REPO / "__init__.py", folder)
    (folder / "processing").mkdir()
    (folder / "processing" / "__init__.py").touch()
    return folder


def run(folder, script, *arguments):
    command = [folder / "tools" / script, *arguments]
    return subprocess.run(command, cwd=folder, capture_output=True, text=True, check=True).stdout.strip()


def where_is(folder, module):
    code = f"import importlib.util, os; print(os.path.realpath(importlib.util.find_spec({module!r}).origin))"
    return run(folder, "python", "-c", code)


def test_moved_checkout_is_still_the_package(checkout):
    run(checkout, "setup", "runtime")
    moved = checkout.rename(checkout.with_name("moved again")).resolve()
    assert where_is(moved, "ng911_qa") == str(moved / "__init__.py")


def test_our_processing_does_not_hide_that_of_qgis(checkout):
    assert where_is(checkout, "processing").endswith("qgis/python/plugins/processing/__init__.py")


def test_second_setup_installs_nothing(checkout):
    run(checkout, "setup", "runtime")
    assert run(checkout, "setup", "runtime") == ""


def test_qgis_process_runs_with_another_python_first_on_the_path(tmp_path):
    venv.create(tmp_path)
    environment = {**os.environ, "PATH": f"{tmp_path / 'bin'}{os.pathsep}{os.environ['PATH']}", "PYTHONPATH": ""}
    command = [REPO / "tools" / "qgis-process", "help", "ng911:validate"]
    run = subprocess.run(command, env=environment, capture_output=True, text=True, check=False)
    assert run.returncode == 0, run.stderr
    assert "FAIL_ON" in run.stdout

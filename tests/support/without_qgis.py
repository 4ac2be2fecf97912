"""A pytest plugin for a Python that has no QGIS or GDAL: `pytest -p support.without_qgis`.

A test or a module skips if it imports one of them, however late or indirectly, or asks for a fixture of pytest-qgis.
So does one that needs Unix: it starts another program, or itself imports a module that Python has only there.
Every other failure stays a failure.
"""

import subprocess
import sys
import traceback
from pathlib import Path

import pytest

ABSENT = ("qgis", "osgeo", "processing")
REASON = "needs QGIS, GDAL or Unix"
TESTS = Path(__file__).parents[1]


def is_for_lack_of_qgis(error):
    if isinstance(error, pytest.FixtureLookupError):
        return (error.argname or "").startswith("qgis_")
    if isinstance(error, ModuleNotFoundError):
        importer = Path(traceback.extract_tb(error.__traceback__)[-1].filename)
        is_unix_only = error.name in sys.stdlib_module_names and importer.is_relative_to(TESTS)
        return is_unix_only or (error.name or "").partition(".")[0] in ABSENT
    # pytest wraps the errors of an import.
    return error is not None and is_for_lack_of_qgis(error.__cause__)


def _skip(report):
    report.outcome, report.longrepr = "skipped", (__file__, 1, f"Skipped: {REASON}")


@pytest.hookimpl(wrapper=True)
def pytest_runtest_protocol():
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(subprocess.Popen, "__init__", lambda *_, **__: pytest.skip("starts another program"))
        return (yield)


@pytest.hookimpl(wrapper=True)
def pytest_make_collect_report(collector):
    report = yield
    call = getattr(report, "call", None)
    if report.failed and call and is_for_lack_of_qgis(call.excinfo.value):
        _skip(report)
    return report


@pytest.hookimpl(wrapper=True)
def pytest_runtest_makereport(item, call):
    report = yield
    if report.failed and call.excinfo and is_for_lack_of_qgis(call.excinfo.value):
        _skip(report)
    return report

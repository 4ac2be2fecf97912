"""A pytest plugin for a Python that has no QGIS or GDAL: `pytest -p support.without_qgis`.

A test or a module skips if it imports one of them, however late or indirectly, or asks for a fixture of pytest-qgis.
A test that starts QGIS in another process says so by asking for `qgis_app`. Every other failure stays a failure.
"""

import pytest

ABSENT = ("qgis", "osgeo", "processing")
REASON = "needs QGIS or GDAL"


def is_for_lack_of_qgis(error):
    if isinstance(error, pytest.FixtureLookupError):
        return (error.argname or "").startswith("qgis_")
    if isinstance(error, ModuleNotFoundError):
        return (error.name or "").partition(".")[0] in ABSENT
    # pytest wraps the errors of an import.
    return error is not None and is_for_lack_of_qgis(error.__cause__)


def _skip(report):
    report.outcome, report.longrepr = "skipped", (__file__, 1, f"Skipped: {REASON}")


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

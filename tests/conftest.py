"""Set-up for every test. pytest-qgis starts QGIS, in a profile of its own, before the tests are collected."""

import pytest


class PlainDirectories:
    """Keeps pytest from importing the root as a package, which can put it on sys.path and hide QGIS's processing."""

    @pytest.hookimpl(tryfirst=True)
    def pytest_collect_directory(self, path, parent):
        return pytest.Dir.from_parent(parent, path=path)


def pytest_configure(config):
    # A hook in this file would apply only below tests/.
    config.pluginmanager.register(PlainDirectories())


@pytest.fixture(autouse=True, scope="session")
def project_wrapper(request):
    """If it were collected with a closed dock, PyQt would drop pytest-qgis's own connection to the project."""
    if request.config.pluginmanager.has_plugin("support.without_qgis"):
        return None
    from qgis.core import QgsProject

    request.getfixturevalue("qgis_app")
    return QgsProject.instance()

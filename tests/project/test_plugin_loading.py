import sys
import types

import pytest
from qgis.core import Qgis, QgsApplication
from qgis.gui import QgsMessageBar

from ng911_qa import classFactory
from ng911_qa.dependencies import installation_advice, missing_dependencies
from support.installed_plugin import UserProfile


def test_nothing_is_missing_after_setup():
    assert missing_dependencies() == []


@pytest.mark.parametrize(
    ("module", "name"),
    [("shapely", "Shapely 2"), ("numpy", "NumPy"), ("pyproj", "pyproj"), ("yaml", "PyYAML"), ("jinja2", "Jinja2")],
)
def test_absent_package_is_named(monkeypatch, module, name):
    assert missing_dependencies() == []
    monkeypatch.setitem(sys.modules, module, None)
    assert f"lacks {name}." in installation_advice(missing_dependencies())


@pytest.mark.parametrize(
    ("module", "old", "enough", "name"),
    [("osgeo", "3.3.2", "3.10.0dev", "GDAL 3.6"), ("numpy", "1.20.1", "1.23.0", "NumPy 1.23")],
)
def test_old_gdal_or_numpy_asks_for_a_newer_qgis_and_not_for_pip(monkeypatch, module, old, enough, name):
    monkeypatch.setattr(f"{module}.__version__", enough)
    assert missing_dependencies() == []
    monkeypatch.setattr(f"{module}.__version__", old)
    monkeypatch.setitem(sys.modules, "shapely", None)
    advice = installation_advice(missing_dependencies())
    assert f"at least {name}," in advice
    assert "pip" not in advice


def test_shapely_that_does_not_know_its_version_is_accepted(monkeypatch):
    monkeypatch.setattr("shapely.__version__", "0+unknown")
    assert missing_dependencies() == []


def test_desktop_without_shapely_loads_and_says_what_to_install(monkeypatch):
    monkeypatch.setitem(sys.modules, "shapely", None)
    bar = QgsMessageBar()
    plugin = classFactory(types.SimpleNamespace(messageBar=lambda: bar))
    plugin.initGui()
    plugin.unload()
    [message] = bar.items()
    assert "shapely>=2" in message.text()
    assert message.level() == Qgis.MessageLevel.Critical


def test_command_line_with_shapely_1_loads_and_says_what_to_install(tmp_path):
    # Shapely 1 has nothing but its version at the top level.
    (tmp_path / "old" / "shapely").mkdir(parents=True)
    (tmp_path / "old" / "shapely" / "__init__.py").write_text('__version__ = "1.8.5"\n')
    profile = UserProfile(tmp_path / "profile", python_path=tmp_path / "old")
    profile.install_zip()
    profile.qgis_process("plugins", "enable", "ng911_qa")
    run = profile.qgis_process("run", "ng911:validate")
    assert run.returncode != 0
    assert "lacks Shapely 2" in run.stderr
    assert "Traceback" not in run.stderr
    assert "error starting plugin" not in run.stderr


def test_provider_is_registered_once_and_removed_on_unload():
    registry = QgsApplication.processingRegistry()
    registered_by_another_test = registry.providerById("ng911")
    plugin = classFactory(None)
    plugin.initProcessing()
    plugin.initProcessing()
    assert [provider.id() for provider in registry.providers()].count("ng911") == 1
    assert registry.algorithmById("ng911:validate") is not None
    plugin.unload()
    assert registry.providerById("ng911") is registered_by_another_test

"""What each part of the plugin may import."""

import ast
import sys
from importlib.util import resolve_name

import pytest

from support.plugin_source import source_trees

PACKAGE = "ng911_qa"
HEIGHTS = {"model": 0, "addressing": 1, "rules": 2, "layers": 3, "reports": 3, "ui": 4, "processing": 4}
ROOT_HEIGHT = 5
FREE_OF_QGIS = ("model/", "addressing/", "rules/")
SHIPPED_WITH_QGIS = {"qgis", "processing", "osgeo", "numpy", "shapely", "pyproj", "yaml", "jinja2", "markupsafe"}
NETWORK = (
    *("socket", "ssl", "http", "urllib.request", "ftplib", "smtplib", "imaplib", "poplib", "xmlrpc"),
    *("qgis.PyQt.QtNetwork", "qgis.core.QgsNetworkAccessManager", "qgis.core.QgsBlockingNetworkRequest"),
    *("qgis.core.QgsFileDownloader", "qgis.core.QgsNetworkContentFetcher"),
)


def imports(tree):
    """Every imported name in full, relative ones with their leading dots."""
    for node in ast.walk(tree):
        if isinstance(node, ast.Import):
            yield from (alias.name for alias in node.names)
        elif isinstance(node, ast.ImportFrom):
            prefix = "." * node.level + (f"{node.module}." if node.module else "")
            yield from (prefix + alias.name for alias in node.names)


def offenders(is_wrong):
    return [
        f"{path}: {name}" for path, tree in source_trees().items() for name in imports(tree) if is_wrong(path, name)
    ]


def is_within(name, *modules):
    return any(name == module or name.startswith(f"{module}.") for module in modules)


def breaks_layering(path, name):
    if not name.startswith("."):
        return False
    folders = path.split("/")[:-1]
    if not folders:
        return False
    target = resolve_name(name, ".".join([PACKAGE, *folders])).split(".")[1]
    return target != folders[0] and HEIGHTS.get(target, ROOT_HEIGHT) >= HEIGHTS[folders[0]]


@pytest.mark.parametrize(
    ("path", "name", "expected"),
    [
        ("model/table.py", "..rules.engine.run", True),
        ("model/table.py", "..plugin", True),
        ("ui/dock.py", "..processing.provider.Provider", True),
        ("rules/family/check.py", "...layers.read", True),
        ("rules/family/check.py", "..engine.run", False),
        ("rules/ranges.py", "..model.table.Table", False),
        ("plugin.py", ".ui.controller.DockController", False),
    ],
)
def test_upward_and_sideways_imports_are_recognized(path, name, expected):
    assert breaks_layering(path, name) is expected


def test_imports_are_found_wherever_they_stand():
    tree = ast.parse("import a.b\nfrom .. import c\ndef late():\n    from .d import e as f")
    assert list(imports(tree)) == ["a.b", "..c", ".d.e"]


def test_each_layer_imports_only_those_below_it():
    assert offenders(breaks_layering) == []


def test_three_lowest_layers_know_nothing_of_qgis():
    assert offenders(lambda path, name: path.startswith(FREE_OF_QGIS) and is_within(name, "qgis", "processing")) == []


def test_pyproj_is_used_in_one_module():
    assert offenders(lambda path, name: is_within(name, "pyproj") and path != "model/plane.py") == []


def test_nothing_imports_a_way_to_the_network():
    assert offenders(lambda _, name: is_within(name, *NETWORK)) == []


def test_absolute_imports_name_only_what_qgis_ships():
    """This also rules out PyQt5 by its own name, and the plugin by its package name."""
    allowed = {"", *SHIPPED_WITH_QGIS, *sys.stdlib_module_names}
    assert offenders(lambda _, name: name.split(".")[0] not in allowed) == []

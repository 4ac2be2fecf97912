"""What each part of the plugin may import."""

import ast
import sys
from graphlib import TopologicalSorter
from importlib.util import resolve_name

import pytest

from ng911_qa.old_paths import MOVED
from support.plugin_source import source_trees

PACKAGE = "ng911_qa"
ROWS = (
    "model",
    "geometry",
    "addressing",
    "standards",
    "repairs",
    "rules",
    "operations",
    "layers reports",
    "ui processing",
)
HEIGHTS = {folder: height for height, row in enumerate(ROWS) for folder in row.split()}
ROOT_HEIGHT = len(ROWS)
FREE_OF_QGIS = tuple(f"{folder}/" for folder, height in HEIGHTS.items() if height < HEIGHTS["layers"])
SHIPPED_WITH_QGIS = {"qgis", "processing", "osgeo", "numpy", "shapely", "pyproj", "yaml", "jinja2", "markupsafe"}
IMPORTS = (ast.Import, ast.ImportFrom)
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
        ("geometry/network.py", "..addressing.streets", True),
        ("standards/profiles/policies.py", "...rules.catalog", True),
        ("repairs/ranges.py", "..rules.addresses.range_faults", True),
        ("operations/splits.py", "..rules.engine", False),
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


def test_the_rows_below_layers_know_nothing_of_qgis():
    assert offenders(lambda path, name: path.startswith(FREE_OF_QGIS) and is_within(name, "qgis", "processing")) == []


def test_every_folder_has_its_row():
    assert {path.split("/")[0] for path in source_trees() if "/" in path} == set(HEIGHTS)


def imported_modules(path, tree):
    package = ".".join([PACKAGE, *path.split("/")[:-1]])
    names = (resolve_name(name, package).split(".")[1:] for name in imports(tree) if name.startswith("."))
    return {file for parts in names for file in ("/".join(parts) + ".py", "/".join(parts[:-1]) + ".py")}


def test_no_modules_import_each_other_in_a_circle():
    trees = source_trees()
    graph = {path: imported_modules(path, tree) & trees.keys() for path, tree in trees.items() if "/" in path}
    lowest = {path: needs for path, needs in graph.items() if not path.startswith("model/")}
    assert set(TopologicalSorter(lowest).static_order()) >= set(lowest)


def test_the_source_uses_no_old_path():
    gone = {old.replace(".", "/") + ".py" for old in MOVED if ":" not in old}
    gone -= {f"{path.rpartition('/')[0]}.py" for path in source_trees()}
    used = {file for path, tree in source_trees().items() for file in imported_modules(path, tree)}
    assert used & gone == set()


def test_pyproj_is_used_in_one_module():
    assert offenders(lambda path, name: is_within(name, "pyproj") and path != "model/plane.py") == []


def test_nothing_imports_a_way_to_the_network():
    assert offenders(lambda _, name: is_within(name, *NETWORK)) == []


def test_absolute_imports_name_only_what_qgis_ships():
    """This also rules out PyQt5 by its own name, and the plugin by its package name."""
    allowed = {"", *SHIPPED_WITH_QGIS, *sys.stdlib_module_names}
    assert offenders(lambda _, name: name.split(".")[0] not in allowed) == []


def test_the_rows_below_layers_load_without_gdal():
    """They import it only where they need it, for curves, so that their tests run on Windows' Python."""
    trees = {path: tree for path, tree in source_trees().items() if path.startswith(FREE_OF_QGIS)}
    at_top = {path: [node for node in tree.body if isinstance(node, IMPORTS)] for path, tree in trees.items()}
    names = ((path, name) for path, nodes in at_top.items() for node in nodes for name in imports(node))
    assert [path for path, name in names if is_within(name, "osgeo")] == []

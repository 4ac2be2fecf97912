"""QGIS 4 runs on Qt 6, where an enum member is found only through its enum's name."""

import ast
import enum
import importlib

import pytest

from support.plugin_source import source_trees
from support.qt6_names import exists_in_qt6, removed_methods

pytestmark = pytest.mark.usefixtures("qgis_app")  # Qt 6's stubs are set up with QGIS.


def qgis_names(tree):
    """Each name from the qgis package that the code uses, in full: "qgis.PyQt.QtCore.Qt.ItemDataRole.UserRole"."""
    imported = {
        alias.asname or alias.name: f"{node.module}.{alias.name}"
        for node in ast.walk(tree)
        if isinstance(node, ast.ImportFrom) and not node.level and node.module.split(".")[0] == "qgis"
        for alias in node.names
    }
    names = set(imported.values())
    for node in ast.walk(tree):
        if isinstance(node, ast.Attribute):
            first, *rest = ast.unparse(node).split(".")
            if first in imported and all(part.isidentifier() for part in rest):
                names.add(".".join([imported[first], *rest]))
    return sorted(names)


def names_used(*prefixes):
    trees = source_trees()
    return [(path, name) for path in trees for name in qgis_names(trees[path]) if name.startswith(prefixes)]


def is_unscoped_qgis_enum(name):
    package, module, *parts = name.split(".")
    if len(parts) != 2:
        return False
    owner = getattr(importlib.import_module(f"{package}.{module}"), parts[0], None)
    value = getattr(owner, parts[1], None)
    is_member = isinstance(value, enum.Enum) or (isinstance(value, int) and type(value) not in (int, bool))
    return is_member and type(value) is not owner


def test_names_are_followed_through_their_imports():
    tree = ast.parse("from qgis.PyQt.QtCore import Qt as Q\nQ.Key.Key_A\nother.Key")
    assert qgis_names(tree) == ["qgis.PyQt.QtCore.Qt", "qgis.PyQt.QtCore.Qt.Key", "qgis.PyQt.QtCore.Qt.Key.Key_A"]


@pytest.mark.parametrize(
    ("name", "expected"),
    [
        ("QtCore.Qt.AlignmentFlag.AlignLeft", True),
        ("QtCore.Qt.AlignLeft", False),
        ("QtCore.Qt.ItemDataRole.AlignLeft", False),
        ("QtWidgets.QTreeView.SelectionMode.ExtendedSelection", True),
        ("QtWidgets.QTreeView.ExtendedSelection", False),
        ("QtWidgets.QDialog.blockSignals", True),
        ("QtCore.pyqtSignal", True),
        ("QtCore.QRegExp", False),
        ("QtWebKit.QWebSettings", False),
    ],
)
def test_qt6_names_are_told_from_qt5_names(name, expected):
    assert exists_in_qt6(name) is expected


def test_unscoped_qgis_enums_are_recognized():
    assert is_unscoped_qgis_enum("qgis.core.QgsFeatureSink.FastInsert")
    assert not is_unscoped_qgis_enum("qgis.core.QgsFeatureSink.Flag.FastInsert")
    assert not is_unscoped_qgis_enum("qgis.core.Qgis.QGIS_VERSION_INT")


def test_every_qt_name_exists_in_qt6():
    used = names_used("qgis.PyQt.")
    assert [(path, name) for path, name in used if not exists_in_qt6(name.removeprefix("qgis.PyQt."))] == []


def test_every_qgis_enum_has_its_scope():
    assert [(path, name) for path, name in names_used("qgis.core.", "qgis.gui.") if is_unscoped_qgis_enum(name)] == []


def test_no_method_that_qt6_removed_is_called():
    pytest.importorskip("PyQt5")
    removed = {name for name in removed_methods() if not name.islower() or name.endswith("_")}  # not a plain word
    assert {"exec_", "toTime_t"} <= removed
    calls = [
        (path, node.func.attr)
        for path, tree in source_trees().items()
        for node in ast.walk(tree)
        if isinstance(node, ast.Call) and isinstance(node.func, ast.Attribute)
        if not ast.unparse(node.func).startswith("Qgs")
    ]
    assert [(path, name) for path, name in calls if name in removed] == []

"""Tells whether a Qt name exists in PyQt6, from its type stubs: PyQt6 cannot be imported beside QGIS's PyQt5."""

import ast
import importlib
from functools import cache

from support.paths import PRIVATE_PACKAGES

STUBS = PRIVATE_PACKAGES / "qt6" / "PyQt6"

# What qgis.PyQt supplies under Qt 6 so that code for Qt 5 goes on working.
SUPPLIED_BY_QGIS = (
    "sip",
    "QtCore.NULL",
    "QtCore.QVariant",
    "QtWidgets.QAction",
    "QtWidgets.QActionGroup",
    "QtWidgets.QShortcut",
)


def exists_in_qt6(name):
    """For a name such as "QtCore.Qt.AlignmentFlag.AlignLeft"."""
    if any(f"{name}.".startswith(f"{supplied}.") for supplied in SUPPLIED_BY_QGIS):
        return True
    module, *parts = name.split(".")
    node = _stub(module)
    for part in parts:
        if not isinstance(node, (ast.Module, ast.ClassDef)):
            break  # The rest are attributes of a value, such as an enum member's `value`.
        node = _member(module, node, part)
    return node is not None


def removed_methods():
    """The names that a class of Qt 5 has as a method, and no class of Qt 6 has at all."""
    old, new = set(), set()
    for module in ("QtCore", "QtGui", "QtWidgets", "QtXml"):
        classes = (one for one in vars(importlib.import_module(f"PyQt5.{module}")).values() if isinstance(one, type))
        old |= {name for one in classes for name in vars(one) if name[0].islower()}
        new |= {getattr(node, "name", None) for node in ast.walk(_stub(module))}
    return old - new


@cache
def _stub(module):
    path = STUBS / f"{module}.pyi"
    return ast.parse(path.read_bytes()) if path.exists() else None


def _member(module, scope, name):
    for node in scope.body:
        if name in _names_defined_by(node):
            return node
    for base in getattr(scope, "bases", []):
        *qualifiers, base_name = ast.unparse(base).split(".")
        base_module = qualifiers[-1] if qualifiers else module
        base_class = _stub(base_module) and _member(base_module, _stub(base_module), base_name)
        if base_class and (inherited := _member(base_module, base_class, name)):
            return inherited
    return None


def _names_defined_by(node):
    if isinstance(node, ast.Assign):
        return [ast.unparse(target) for target in node.targets]
    if isinstance(node, ast.AnnAssign):
        return [ast.unparse(node.target)]
    return [getattr(node, "name", None)]

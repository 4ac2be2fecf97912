"""The `ng911` provider. It loads with no GUI."""

from __future__ import annotations

import pkgutil
from importlib import import_module
from pathlib import Path

from qgis.core import QgsProcessingProvider
from qgis.PyQt.QtGui import QIcon

from . import algorithms
from .base import Algorithm

_ICON = Path(__file__).parents[1] / "icon.svg"


def algorithm_classes() -> list[type[Algorithm]]:
    names = [module.name for module in pkgutil.iter_modules(algorithms.__path__)]
    modules = [import_module(f".{name}", algorithms.__name__) for name in names]
    return [algorithm for module in modules for algorithm in getattr(module, "ALGORITHMS", ())]


class Provider(QgsProcessingProvider):
    def id(self) -> str:
        return "ng911"

    def name(self) -> str:
        return "NG9-1-1 QA"

    def icon(self) -> QIcon:
        return QIcon(str(_ICON))

    def svgIconPath(self) -> str:
        return str(_ICON)

    def loadAlgorithms(self) -> None:
        for algorithm in algorithm_classes():
            self.addAlgorithm(algorithm())

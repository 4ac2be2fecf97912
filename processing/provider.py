"""The `ng911` provider. It loads with no GUI."""

from __future__ import annotations

import pkgutil
from importlib import import_module
from pathlib import Path

from qgis.core import QgsProcessingModelAlgorithm, QgsProcessingProvider
from qgis.PyQt.QtGui import QIcon

from . import algorithms
from .base import Algorithm

_ICON = Path(__file__).parents[1] / "icon.svg"
_MODELS = _ICON.with_name("models")


def algorithm_classes() -> list[type[Algorithm]]:
    names = [module.name for module in pkgutil.iter_modules(algorithms.__path__)]
    modules = [import_module(f".{name}", algorithms.__name__) for name in names]
    return [algorithm for module in modules for algorithm in getattr(module, "ALGORITHMS", ())]


class Provider(QgsProcessingProvider):
    lists_models = False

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
        if self.lists_models:
            for path in sorted(_MODELS.glob("*.model3")):
                model = QgsProcessingModelAlgorithm()
                if model.fromFile(str(path)):
                    self.addAlgorithm(model)

    def list_models(self) -> None:
        """Once the provider is registered, since a model looks its steps up as it is read."""
        self.lists_models = True
        self.refreshAlgorithms()

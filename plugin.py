"""Registers the Processing provider, which needs no GUI, and the dock."""

from __future__ import annotations

import sys
from collections.abc import Callable
from typing import TYPE_CHECKING

from qgis.core import Qgis, QgsApplication, QgsMessageLog

from .dependencies import installation_advice, missing_dependencies
from .layers.translation import install_translation, remove_translation
from .ui import NAME

if TYPE_CHECKING:
    from qgis.gui import QgisInterface

    from .processing.provider import Provider
    from .ui.controller import DockController


class Plugin:
    """qgis_process calls initProcessing alone, with no iface; the desktop calls initGui."""

    def __init__(self, iface: QgisInterface | None) -> None:
        install_translation()
        self.iface = iface
        self.provider: Provider | None = None
        self.controller: DockController | None = None
        self.remove_dataset_input: Callable[[], object] | None = None
        self.missing = missing_dependencies()

    def initProcessing(self) -> None:
        if self.missing:
            self._say_what_to_install()
        elif self.provider is None:
            from .processing.provider import Provider

            provider = Provider()
            if QgsApplication.processingRegistry().addProvider(provider):
                self.provider = provider

    def initGui(self) -> None:
        self.initProcessing()
        if self.provider is not None:
            self.provider.list_models()
        if not self.missing:
            from .processing.dataset_widget import install_dataset_input
            from .ui.controller import DockController

            self.remove_dataset_input = install_dataset_input()
            self.controller = DockController(self.iface)
            self.controller.install()

    def unload(self) -> None:
        if self.controller is not None:
            self.controller.remove()
            self.controller = None
        if self.remove_dataset_input is not None:
            self.remove_dataset_input()
            self.remove_dataset_input = None
        if self.provider is not None:
            QgsApplication.processingRegistry().removeProvider(self.provider)
            self.provider = None
        remove_translation()

    def _say_what_to_install(self) -> None:
        advice = installation_advice(self.missing)
        if self.iface is None:
            sys.stderr.write(advice + "\n")
        else:
            QgsMessageLog.logMessage(advice, NAME, Qgis.MessageLevel.Critical)
            self.iface.messageBar().pushMessage(NAME, advice, Qgis.MessageLevel.Critical, 0)

"""NG9-1-1 QA: checks 9-1-1 map data in QGIS."""

from __future__ import annotations

from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from qgis.gui import QgisInterface

    from .plugin import Plugin


def classFactory(iface: QgisInterface | None) -> Plugin:
    """QGIS's entry point. The import is late so that the lower layers can be used without QGIS."""
    from .plugin import Plugin

    return Plugin(iface)

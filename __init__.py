"""NG9-1-1 QA: checks 9-1-1 map data in QGIS."""

from __future__ import annotations

from typing import TYPE_CHECKING

from . import old_paths
from .model.declarations import DECLARING_MODULES

if TYPE_CHECKING:
    from qgis.gui import QgisInterface

    from .plugin import Plugin

old_paths.install()
DECLARING_MODULES[:] = [
    f"{__name__}.{module}"
    for module in (
        "rules.catalog",
        "rules.causes",
        "rules.exceptions",
        "operations.conversion.submission",
        "operations.versions.differences",
    )
]


def classFactory(iface: QgisInterface | None) -> Plugin:
    """QGIS's entry point. The import is late so that the lower layers can be used without QGIS."""
    from .plugin import Plugin

    return Plugin(iface)

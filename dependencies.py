"""Finds out which of the Python packages that we need this QGIS lacks, and says how to install them."""

from __future__ import annotations

import importlib.util
import re
from pathlib import Path
from typing import NamedTuple

from qgis.core import QgsApplication

from .model.language import tr


class Dependency(NamedTuple):
    name: str
    module: str
    pip_requirements: str  # empty for what is built into QGIS
    oldest: tuple[int, ...] = ()


SHAPELY = Dependency("Shapely 2", "shapely", '"shapely>=2"')
DEPENDENCIES = (
    Dependency("NumPy", "numpy", "numpy"),
    SHAPELY,
    Dependency("pyproj", "pyproj", "pyproj certifi"),
    Dependency("PyYAML", "yaml", "PyYAML"),
    Dependency("Jinja2", "jinja2", "Jinja2 MarkupSafe"),
)
# QGIS's GDAL is built for its NumPy, so neither can be updated alone.
BUILT_IN = (Dependency("GDAL 3.6", "osgeo", "", (3, 6)), Dependency("NumPy 1.23", "numpy", "", (1, 23)))


def missing_dependencies() -> list[Dependency]:
    missing = [dependency for dependency in DEPENDENCIES if not _is_installed(dependency)]
    absent = {dependency.module for dependency in missing}
    return missing + [one for one in BUILT_IN if one.module not in absent and not _is_new_enough(one)]


def installation_advice(missing: list[Dependency]) -> str:
    if outdated := [dependency.name for dependency in missing if not dependency.pip_requirements]:
        return tr(
            "NG9-1-1 QA cannot run because it needs at least {packages}, which this QGIS lacks. "
            "Install a newer build of QGIS."
        ).format(packages=", ".join(outdated))
    # The profile's folder comes first on QGIS's path, and pip may write there even where the system's Python is locked.
    # Without --no-deps, pip would add a NumPy that QGIS's GDAL was not built for.
    folder = Path(QgsApplication.qgisSettingsDirPath(), "python")
    requirements = " ".join(dependency.pip_requirements for dependency in missing)
    return tr(
        "NG9-1-1 QA cannot run because QGIS's Python lacks {packages}. Install what is missing with the OSGeo4W "
        "installer or your system's package manager, or run this with QGIS's Python, and then restart QGIS: {command}"
    ).format(
        packages=", ".join(dependency.name for dependency in missing),
        command=f'python3 -m pip install --no-deps --target "{folder}" {requirements}',
    )


def _is_installed(dependency: Dependency) -> bool:
    # Finding a module, unlike importing it, adds nothing to QGIS's start-up.
    if importlib.util.find_spec(dependency.module) is None:
        return False
    return dependency is not SHAPELY or _shapely_has_arrays()


def _is_new_enough(dependency: Dependency) -> bool:
    """QGIS, or the check of Shapely, has loaded these already."""
    try:
        version = importlib.import_module(dependency.module).__version__
    except ImportError:
        return False
    return tuple(map(int, re.findall(r"\d+", version)[:2])) >= dependency.oldest


def _shapely_has_arrays() -> bool:
    """Some builds of Shapely do not know their version, so look for a function that came with 2.0."""
    try:
        import shapely
    except (ImportError, OSError):
        return False
    return hasattr(shapely, "from_wkb")

"""The codes of a loaded layer's fields: QGIS's value maps, and what its file declares."""

from __future__ import annotations

from contextlib import suppress
from functools import lru_cache
from pathlib import Path

from qgis.core import QgsField, QgsVectorLayer

from ...model.coding import Coding, Descriptions
from ...model.errors import InputError
from ...model.text import as_text
from .file_domains import file_domains
from .ogr_files import DataFile, opened
from .saved_layer import uri_parts

_NULL_CODE = "{2839923C-8B7D-419E-B84B-CA2FE9B80EC7}"  # QGIS's stand-in


def layer_domains(layer: QgsVectorLayer) -> dict[str, Coding]:
    """By field name. A value map that the user has set comes first."""
    saved = {field.name(): _value_map(field) for field in layer.dataProvider().fields()}
    domains = {name: Coding(name, codes) for name, codes in saved.items() if codes} | _geodatabase_domains(layer)
    for field in layer.fields():
        codes = _value_map(field)
        if codes and codes != saved.get(field.name()):
            domains[field.name()] = Coding(field.name(), codes)
    return domains


def _value_map(field: QgsField) -> Descriptions:
    setup = field.editorWidgetSetup()
    entries = setup.config().get("map") if setup.type() == "ValueMap" else None
    pairs = (pair for one in (entries if isinstance(entries, list) else [entries or {}]) for pair in one.items())
    return {as_text(code): text for text, code in pairs if isinstance(code, (str, int, float)) and code != _NULL_CODE}


def _geodatabase_domains(layer: QgsVectorLayer) -> dict[str, Coding]:
    """QGIS knows nothing of subtypes."""
    parts = uri_parts(layer) if layer.providerType() == "ogr" else {}
    path = Path(parts.get("path", ""))
    if path.suffix.lower() == ".gdb":
        with suppress(InputError, OSError):  # reading the features will name the damage
            changed = (path / "a00000004.gdbtable").stat().st_mtime_ns  # the table of definitions
            return _declared(path, parts.get("layerName", parts.get("layerId", 0)), changed)
    return {}


@lru_cache(maxsize=256)
def _declared(path: Path, name: str | int, _changed: int) -> dict[str, Coding]:
    with opened(DataFile(path, str(path))) as file:
        layer = file.dataset.GetLayer(name)
        return {} if layer is None else file_domains(file.dataset, layer)

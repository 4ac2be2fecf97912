"""The file behind a loaded layer, where GDAL alone can give what QGIS would."""

from __future__ import annotations

import codecs
from collections.abc import Sequence
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

import numpy as np
from qgis.core import QgsFields, QgsProviderRegistry, QgsVectorLayer

from ...model.column import Column
from ...model.errors import InputError
from ...model.language import tr
from ...model.progress import Progress
from ...model.table import Table
from .ogr_files import DRIVERS, MAPINFO, SHAPEFILE, DataFile, opened
from .read_values import is_row_number

_PLAIN_URI_PARTS = {"path", "layerName", "layerId"}
_ORIGIN = QgsFields.FieldOrigin


@dataclass(frozen=True)
class SavedLayer:
    file: DataFile
    layer: str | int
    encoding: str
    names: tuple[str | None, ...]  # each field's name in the file; None for one that is not saved yet

    @classmethod
    def of(cls, layer: QgsVectorLayer, indexes: Sequence[int]) -> SavedLayer | None:
        """None if the layer has a filter, a join, a virtual field or an open transaction, or is not such a file."""
        provider, fields = layer.dataProvider(), layer.fields()
        if (
            layer.providerType() != "ogr"
            or provider.storageType() == MAPINFO
            or layer.subsetString()
            or provider.transaction()
        ):
            return None
        parts = uri_parts(layer)
        path = Path(parts.get("path", ""))
        is_plain = parts.keys() <= _PLAIN_URI_PARTS and DRIVERS.get(path.suffix.lower()) == provider.storageType()
        origins = [fields.fieldOrigin(index) for index in indexes]
        if not is_plain or not path.exists() or _ORIGIN.OriginJoin in origins or _ORIGIN.OriginExpression in origins:
            return None
        try:
            encoding = codecs.lookup(provider.encoding()).name if provider.storageType() == SHAPEFILE else ""
        except LookupError:
            return None
        saved = provider.fields()
        names = tuple(
            saved.at(fields.fieldOriginIndex(index)).name() if origin == _ORIGIN.OriginProvider else None
            for index, origin in zip(indexes, origins)
        )
        return cls(
            DataFile(path.absolute(), str(path)), parts.get("layerName", parts.get("layerId", 0)), encoding, names
        )

    def read(self, header: Table, progress: Progress) -> Table:
        """The saved features, with the loaded layer's name, CRS and fields."""
        with opened(self.file, self.encoding) as file:
            layer = file.dataset.GetLayer(self.layer)
            saved = None if layer is None else file.read(layer, replace(file.header(layer), name=header.name), progress)
        if saved is None or not {*self.names} <= {None, *saved.columns}:
            problem = tr("{path} has changed since the layer {layer} was loaded. Reload the layer.")
            raise InputError(problem.format(path=self.file.label, layer=header.name))
        columns = {
            field.name: saved.columns[name] if name else Column(np.zeros(len(saved), np.int32), empty.distinct)
            for field, name, empty in zip(header.fields, self.names, header.columns.values())
        }
        storages = {field.name: field.stored_as for field in saved.fields}
        fields = tuple(
            replace(one, stored_as=storages.get(name or "", "")) for one, name in zip(header.fields, self.names)
        )
        return replace(
            header,
            fields=fields,
            columns=columns,
            fids=saved.fids,
            shapes=saved.shapes,
            notes=saved.notes,
            metadata={**saved.metadata, **header.metadata},
        )


def row_number_index(layer: QgsVectorLayer) -> int | None:
    """The field in which QGIS shows a file's feature IDs."""
    keys = layer.primaryKeyAttributes() if layer.providerType() == "ogr" else []
    return next((index for index in keys if is_row_number(layer.fields().at(index).name())), None)


def file_of(layer: QgsVectorLayer) -> str:
    return str(uri_parts(layer).get("path", ""))


def uri_parts(layer: QgsVectorLayer) -> dict[str, Any]:
    parts = QgsProviderRegistry.instance().decodeUri(layer.providerType(), layer.source())
    return {key: value for key, value in parts.items() if value}

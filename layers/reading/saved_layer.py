"""The file behind a loaded layer, where GDAL alone can give what QGIS would."""

from __future__ import annotations

import codecs
import re
from collections.abc import Mapping, Sequence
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

_PLAIN_URI_PARTS = {"path", "layerName", "layerId", "subset"}
_QUERY = re.compile(r"(select|with)\b", re.IGNORECASE)
_ORIGIN = QgsFields.FieldOrigin


@dataclass(frozen=True)
class SavedLayer:
    file: DataFile
    layer: str | int
    encoding: str
    names: tuple[str | None, ...]  # each field's name in the file; None for one that is not there
    where: str = ""  # the layer's filter

    @classmethod
    def of(cls, layer: QgsVectorLayer, indexes: Sequence[int]) -> SavedLayer | None:
        """None if the layer is a query, has an open transaction, or is not such a file."""
        provider = layer.dataProvider()
        if layer.providerType() != "ogr" or provider.storageType() == MAPINFO or provider.transaction():
            return None
        parts, where = uri_parts(layer), layer.subsetString().strip()
        path, is_shapefile = Path(parts.get("path", "")), provider.storageType() == SHAPEFILE
        is_plain = parts.keys() <= _PLAIN_URI_PARTS and DRIVERS.get(path.suffix.lower()) == provider.storageType()
        # GDAL compares a shapefile's text undecoded.
        if not is_plain or not path.exists() or _QUERY.match(where) or (is_shapefile and not where.isascii()):
            return None
        try:
            encoding = codecs.lookup(provider.encoding()).name if is_shapefile else ""
        except LookupError:
            return None
        file, name = DataFile(path.absolute(), str(path)), parts.get("layerName", parts.get("layerId", 0))
        return cls(file, name, encoding, saved_names(layer, indexes), where)

    def read(self, header: Table, progress: Progress) -> Table | None:
        """The saved features, with the loaded layer's name, CRS and fields. None if only QGIS can apply the filter."""
        try:
            with opened(self.file, self.encoding) as file:
                layer, saved = file.dataset.GetLayer(self.layer), None
                if layer is not None:
                    saved = file.read(layer, replace(file.header(layer), name=header.name), progress, self.where)
        except InputError:
            if self.where:
                return None
            raise
        if saved is None or not {*self.names} <= {None, *saved.columns}:
            problem = tr("{path} has changed since the layer {layer} was loaded. Reload the layer.")
            raise InputError(problem.format(path=self.file.label, layer=header.name))
        storages = {field.name: field.stored_as for field in saved.fields}
        fields = tuple(
            replace(one, stored_as=storages.get(name or "", "")) for one, name in zip(header.fields, self.names)
        )
        return replace(
            header,
            fields=fields,
            columns=header_columns(header, self.names, saved.columns, len(saved)),
            fids=saved.fids,
            shapes=saved.shapes,
            notes=saved.notes,
            metadata={**saved.metadata, **header.metadata},
        )


def saved_names(layer: QgsVectorLayer, indexes: Sequence[int]) -> tuple[str | None, ...]:
    """What the provider calls those fields. None for one that is joined, virtual or not saved yet."""
    fields, saved = layer.fields(), layer.dataProvider().fields()
    return tuple(
        saved.at(fields.fieldOriginIndex(index)).name() if fields.fieldOrigin(index) == _ORIGIN.OriginProvider else None
        for index in indexes
    )


def header_columns(
    header: Table, names: Sequence[str | None], saved: Mapping[str, Column], length: int
) -> dict[str, Column]:
    """The saved columns under the header's names, and nulls for its other fields."""
    return {
        field.name: saved[name] if name else Column(np.zeros(length, np.int32), empty.distinct)
        for field, name, empty in zip(header.fields, names, header.columns.values())
    }


def row_number_index(layer: QgsVectorLayer) -> int | None:
    """The field in which QGIS shows a file's feature IDs."""
    keys = layer.primaryKeyAttributes() if layer.providerType() == "ogr" else []
    return next((index for index in keys if is_row_number(layer.fields().at(index).name())), None)


def file_of(layer: QgsVectorLayer) -> str:
    return str(uri_parts(layer).get("path", ""))


def uri_parts(layer: QgsVectorLayer) -> dict[str, Any]:
    parts = QgsProviderRegistry.instance().decodeUri(layer.providerType(), layer.source())
    return {key: value for key, value in parts.items() if value}

"""Where a loaded layer's features come from, and whether QGIS got all of them."""

from __future__ import annotations

from dataclasses import dataclass
from pathlib import Path

from qgis.core import QgsVectorLayer
from qgis.PyQt.QtCore import QUrl, QUrlQuery

from ...model.table import Table
from .download_errors import OGC_SERVICES, has_failed
from .file_checks import check_file
from .ogr_files import SHAPEFILE
from .saved_layer import file_of, uri_parts
from .short_reads import cut_off_download, short_count

POSTGIS = "postgres"
FEATURE_SERVICE = "arcgisfeatureserver"
_SERVICES = (FEATURE_SERVICE, *OGC_SERVICES)
# Their counts are estimates, or stay as they were when others delete features, or include the deleted ones.
_LOOSE_COUNTERS = (POSTGIS, "mssql", "oracle", "hana", "spatialite", "GPKG", "SQLite", SHAPEFILE)
_GEOMETRY_OPTIONS = ("xField", "yField", "zField", "mField", "wktField", "geomType", "spatialIndex", "watchFile")


@dataclass(frozen=True)
class LayerOrigin:
    name: str
    driver: str  # GDAL's name for the format, or the QGIS provider
    file: Path | None  # if GDAL reads it
    count: int | None  # of the saved features, where the provider can be trusted
    text_source: str  # of delimited text with geometry
    sheet: str  # the layer of the file, if it is named
    has_failed: bool  # an earlier download

    @classmethod
    def of(cls, layer: QgsVectorLayer) -> LayerOrigin:
        provider, kind = layer.dataProvider(), layer.providerType()
        driver = provider.storageType() if kind == "ogr" else kind
        is_counted = driver not in _LOOSE_COUNTERS and (driver in _SERVICES or not layer.subsetString())
        return cls(
            layer.name(),
            driver,
            Path(file_of(layer)) if kind == "ogr" else None,
            provider.featureCount() if is_counted else None,
            layer.source() if kind == "delimitedtext" and layer.isSpatial() else "",
            uri_parts(layer).get("layerName", ""),
            has_failed(layer),
        )

    @property
    def is_service(self) -> bool:
        """Whether reading it is a download."""
        return self.driver in _SERVICES

    def is_from(self, sheet: Table) -> bool:
        return not self.sheet or sheet.source.partition("|layername=")[2] in ("", self.sheet)

    def refuse_damage(self) -> None:
        """QGIS fills in what a shapefile that is cut short lacks with nulls."""
        if self.driver == SHAPEFILE and self.file and self.file.suffix.lower() == ".shp" and self.file.is_file():
            check_file(self.file, str(self.file))

    def unread(self) -> tuple[str, ...]:
        """What never reached the layer."""
        if self.text_source and self.count is not None:
            return short_count(self.name, _text_rows(self.text_source), self.count)
        return cut_off_download(self.file, self.name, self.count) if self.file else ()


def _text_rows(source: str) -> int:
    """QGIS drops the rows whose coordinates it cannot read, and does not count them."""
    url = QUrl.fromEncoded(source.encode())
    query = QUrlQuery(url)
    for option in _GEOMETRY_OPTIONS:
        query.removeAllQueryItems(option)
    query.addQueryItem("geomType", "none")
    url.setQuery(query)
    return int(QgsVectorLayer(bytes(url.toEncoded()).decode(), "", "delimitedtext").featureCount())

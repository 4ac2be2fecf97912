"""Puts a county where `validate` takes it as loaded layers: in PostGIS, or in a project with joins.

It runs as a process of its own, because a child's peak memory starts from its parent's.
"""

from __future__ import annotations

import sys
from pathlib import Path

from osgeo import gdal

POINTS = "SiteStructureAddressPoint"
_SIDE_TABLES = {  # name -> key, and what else it holds
    "inspections": ("NGUID", "fid % 7 AS inspector, DateUpdate AS inspected"),
    "zones": ("ESN", "'Zone ' || ESN AS zone_name"),
}


def layer_names(dataset: Path) -> dict[str, bool]:
    """Whether each has geometry."""
    opened = gdal.OpenEx(str(dataset), gdal.OF_VECTOR)
    layers = map(opened.GetLayer, range(opened.GetLayerCount()))
    return {layer.GetName(): bool(layer.GetGeometryColumn()) for layer in layers}


def copy_to_postgis(dataset: str, address: str) -> None:
    options = ["LAUNDER=NO", "SPATIAL_INDEX=NONE", "FID=fid", "GEOMETRY_NAME=geom"]
    gdal.VectorTranslate(f"PG:{address}", dataset, layerCreationOptions=options)


def write_joined_project(dataset: str, project_path: str) -> None:
    """Its points are joined to a table with a row for each, and to a short list, with QGIS's default of a cache."""
    from qgis.core import QgsApplication, QgsProject, QgsVectorLayer, QgsVectorLayerJoinInfo

    application = QgsApplication([], False)
    application.initQgis()
    project, points = QgsProject.instance(), QgsVectorLayer(f"{dataset}|layername={POINTS}", POINTS)
    project.addMapLayer(points)
    for name, (key, others) in _SIDE_TABLES.items():
        path = str(Path(project_path).with_name(f"{name}.gpkg"))
        query = f"SELECT {key}, {others} FROM {POINTS} GROUP BY {key}"
        gdal.VectorTranslate(path, dataset, SQLStatement=query, layerName=name)
        join = QgsVectorLayerJoinInfo()
        join.setJoinLayer(project.addMapLayer(QgsVectorLayer(path, name)))
        join.setJoinFieldName(key)
        join.setTargetFieldName(key)
        join.setUsingMemoryCache(True)
        if not points.addJoin(join):
            sys.exit(f"{name} cannot be joined")
    project.write(project_path)
    project.clear()


if __name__ == "__main__":
    gdal.UseExceptions()
    {"postgis": copy_to_postgis, "joins": write_joined_project}[sys.argv[1]](*sys.argv[2:])

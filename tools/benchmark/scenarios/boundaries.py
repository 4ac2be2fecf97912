"""The boundary rules on very detailed boundaries and on a statewide layer, with and without snapped edges."""

from __future__ import annotations

import json
import shutil
import sys
from pathlib import Path

import numpy as np
import shapely
from osgeo import ogr, osr

from ..county import County
from ..timing import Command, algorithm_command, compare

_CRS = 26914
_CORNER = np.array([400_000.0, 4_100_000.0])
# Polygons across and up, the side of each in meters, and vertices along a side
_LAYOUTS = {"detailed": (4, 2, 15_000, 6250), "statewide": (50, 40, 10_000, 25)}
_UNSNAPPED_M = 0.05


def run(county: County, repeats: int) -> None:
    folder = county.outputs / "boundaries"
    shutil.rmtree(folder, ignore_errors=True)
    folder.mkdir(parents=True)
    commands: dict[str, Command] = {}
    summaries: dict[str, Path] = {}
    for layout, (across, up, side, vertices) in _LAYOUTS.items():
        polygons = _winding_grid(across, up, side, vertices)
        outline = shapely.coverage_union_all(polygons)
        print(f"  {layout}: {len(polygons):,} polygons, {shapely.get_num_coordinates(polygons).sum():,} vertices")
        for name, drawn in ((layout, polygons), (f"{layout}, off", _shifted(polygons))):
            path, summaries[name] = (folder / f"{len(commands)}.{suffix}" for suffix in ("gpkg", "json"))
            _write(path, {"ProvisioningPolygon": [outline], "FirePolygon": list(drawn)})
            commands[name] = algorithm_command("validate", DATASET=path, RULES="boundary", SUMMARY=summaries[name])
    print(f"  off: each polygon is moved by about {_UNSNAPPED_M} m, so no edge is shared")
    compare(commands, repeats)
    for name, path in summaries.items():
        summary = json.loads(path.read_text(encoding="utf-8"))
        if any(rule["status"] == "crashed" for rule in summary["rules"].values()):
            sys.exit(f"A rule crashed, so the time means nothing: see {path}")
        print(f"  {name}: {sum(summary['counts'].values()):,} findings")


def _winding_grid(across: int, up: int, side: float, vertices: int) -> np.ndarray:
    """Squares whose edges wind like rivers, and are shared exactly."""
    column, row = (index.ravel() * vertices for index in np.meshgrid(np.arange(across), np.arange(up)))
    squares = shapely.segmentize(shapely.box(column, row, column + vertices, row + vertices), 1)

    def wound(steps: np.ndarray) -> np.ndarray:
        steps = steps.round()
        return _CORNER + side / vertices * (steps + 2 * np.sin(steps[:, ::-1] / 5))

    return np.asarray(shapely.transform(squares, wound))


def _shifted(polygons: np.ndarray) -> np.ndarray:
    xy, owner = shapely.get_coordinates(polygons, return_index=True)
    shifts = np.random.default_rng(0).normal(0, _UNSNAPPED_M, (len(polygons), 2))
    return np.asarray(shapely.set_coordinates(polygons.copy(), xy + shifts[owner]))


def _write(path: Path, layers: dict[str, list[shapely.Geometry]]) -> None:
    crs = osr.SpatialReference()
    crs.ImportFromEPSG(_CRS)
    file = ogr.GetDriverByName("GPKG").CreateDataSource(str(path))
    file.StartTransaction()
    for name, polygons in layers.items():
        layer = file.CreateLayer(name, crs, ogr.wkbPolygon)
        layer.CreateField(ogr.FieldDefn("DsplayName", ogr.OFTString))
        for number, polygon in enumerate(polygons, 1):
            feature = ogr.Feature(layer.GetLayerDefn())
            feature.SetField("DsplayName", f"District {number}")
            feature.SetGeometry(ogr.CreateGeometryFromWkb(polygon.wkb))
            layer.CreateFeature(feature)
    file.CommitTransaction()

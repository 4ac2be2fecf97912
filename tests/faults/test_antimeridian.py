"""The faulty sample county, moved to the western Aleutians so that 180° runs through it."""

import re

import numpy as np
import pyproj
import pytest
import shapely

from ng911_qa.layers.reading.loading import read_tables
from ng911_qa.layers.writing.containers import write_tables
from ng911_qa.model.vocabulary import FieldType, GeometryKind
from support.algorithms import rows
from support.every_algorithm import run_whole
from support.samples import sample_files
from support.spoiling import with_column, with_geometry

HOME = "+proj=sterea +lon_0=-99.555 +lat_0=38.236 +ellps=WGS84"
AWAY = "+proj=sterea +lon_0=180 +lat_0=51.9 +ellps=WGS84"
ALASKA_ALBERS = "EPSG:3338"


def moved(xy, crs="EPSG:4326"):
    flat = pyproj.Proj(HOME)(xy[:, 0], xy[:, 1])
    return np.column_stack(pyproj.Transformer.from_crs(AWAY, crs, always_xy=True).transform(*flat))


def cut_in_two(polygon):
    west, east = polygon & shapely.box(170, 0, 180, 90), polygon & shapely.box(180, 0, 190, 90)
    return west | shapely.transform(east, lambda xy: xy - (360, 0))


def moved_table(table, way):
    if table.shapes is None:
        return table
    crs = ALASKA_ALBERS if way == "projected" else "EPSG:4326"
    geometry = shapely.transform(table.shapes.flat, lambda xy: moved(xy, crs))
    eastward = shapely.transform(geometry, lambda xy: xy % (360, np.inf))
    if way == "past 180":
        geometry = eastward
    elif way == "degrees" and table.geometry_kind is GeometryKind.POLYGON:
        geometry = [cut_in_two(one) if one.is_valid else whole for one, whole in zip(eastward, geometry)]
    if "Longitude" in table.columns:
        stated = np.array([table.columns[name].tolist() for name in ("Longitude", "Latitude")], float).T
        for name, values in zip(("Longitude", "Latitude"), moved(stated).T):
            table = with_column(table, name, FieldType.REAL, np.where(np.isfinite(values), values, np.nan))
    return with_geometry(table, geometry, crs=crs)


def county_at(way, folder):
    write_tables(
        folder / "county.gpkg",
        [moved_table(table, way) for table in read_tables(sample_files(True).dataset)],
        keep_fids=True,
    )
    return sample_files(True)._replace(dataset=folder / "county.gpkg")


def outputs_of(files, folder):
    runs = [run_whole(name, files, folder) for name in ("validate", "fishbone")]
    assert [one.crash or one.refusal for one in runs] == ["", ""]
    return {name: path for one in runs for name, path in one.outputs.items()}


@pytest.fixture(scope="module")
def home(tmp_path_factory):
    return outputs_of(sample_files(True), tmp_path_factory.mktemp("home"))


@pytest.fixture(scope="module", params=["degrees", "past 180", "projected"])
def away(request, tmp_path_factory):
    folder = tmp_path_factory.mktemp("away")
    return outputs_of(county_at(request.param, folder), folder)


def findings(outputs):
    listed = rows(outputs["FINDINGS"])
    return sorted(
        (row["rule"], row["layer"] or "", row["source_fid"] or 0) for row in listed if "crs" not in row["rule"]
    )


def ground_measures(path):
    """Each shape's area, or else its length, as a GIS would take it in the layer's own coordinates."""
    (table,) = read_tables(path)
    scale = 1
    if pyproj.CRS(table.crs).is_geographic:
        scale = 111_200 * np.array([np.cos(np.radians(table.shapes.first_xy[0, 1])), 1])
    shapes = shapely.transform(table.shapes.flat, lambda xy: xy * scale)
    assert shapely.is_valid(shapes).all()
    return np.sort(np.where(shapely.area(shapes) > 0, shapely.area(shapes), shapely.length(shapes)))


def test_findings_are_the_same(home, away):
    assert findings(away) == findings(home)


def test_no_area_or_fishbone_runs_around_the_world(home, away):
    for output in ("AREAS", "OUTPUT"):
        assert ground_measures(away[output]) == pytest.approx(ground_measures(home[output]), rel=0.05)


def test_report_has_the_same_map(home, away):
    def picture(outputs):
        page = outputs["REPORT"].read_text(encoding="utf-8")
        return [int(number) for number in re.search(r'viewBox="0 0 (2000) (\d+)"', page).groups()], page.count("<use")

    assert picture(away) == picture(home)

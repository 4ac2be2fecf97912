"""The datum transformation that the user chose in the QGIS project."""

import numpy as np
import pytest
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsPointXY,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProject,
)

from ng911_qa.layers.reading.loading import read_tables
from support.algorithms import Log, run
from support.samples import small_files

WGS84, NAD83 = QgsCoordinateReferenceSystem("EPSG:4326"), QgsCoordinateReferenceSystem("EPSG:4269")
PIPELINE = (
    "+proj=pipeline +step +proj=unitconvert +xy_in=deg +xy_out=rad {} +step +proj=unitconvert +xy_in=rad +xy_out=deg"
)
SHIFT = "+step +proj=cart +ellps=GRS80 +step +proj=helmert +x=-1 +y=2 +z={} +step +inv +proj=cart +ellps=WGS84"


def context_with(source, target, steps):
    project, context = QgsProject(), QgsProcessingContext()
    transforms = project.transformContext()
    transforms.addCoordinateOperation(source, target, PIPELINE.format(steps))
    context.setTransformContext(transforms)
    return context


def points_in(path):
    return next(one for one in read_tables(path) if one.name == "SiteStructureAddressPoint").shapes.first_xy


@pytest.mark.parametrize(
    ("algorithm", "name", "more", "systems"),
    [
        ("convert", "out.gpkg", {}, (WGS84, NAD83)),
        ("convert", "out.gpkg", {}, (NAD83, WGS84)),
        ("exportsubmission", "out.zip", {"ALLOW_ERRORS": True}, (WGS84, NAD83)),
    ],
)
def test_points_land_where_qgis_would_put_them(tmp_path, algorithm, name, more, systems):
    # QGIS caches a transformation by its steps, whichever way they run.
    context, log, source = (
        context_with(*systems, SHIFT.format(systems[0].postgisSrid() / 5000)),
        Log(),
        small_files().dataset,
    )
    run(algorithm, log, context, DATASET=source, CRS=NAD83, OUTPUT=tmp_path / name, **more)
    by_qgis = QgsCoordinateTransform(WGS84, NAD83, context.transformContext())
    expected = np.array([tuple(by_qgis.transform(QgsPointXY(*xy))) for xy in points_in(source).tolist()])
    assert np.abs(expected - points_in(source)).max() > 1e-5
    assert points_in(tmp_path / name) == pytest.approx(expected, abs=1e-8)
    assert "the transformation chosen in the project" in log.text


def test_transformation_without_its_grid_is_not_passed_over(tmp_path):
    context = context_with(WGS84, NAD83, "+step +proj=hgridshift +grids=absent.tif")
    with pytest.raises(QgsProcessingException, match=r"chosen in the project cannot be used.*absent\.tif"):
        run("convert", None, context, DATASET=small_files().dataset, CRS=NAD83, OUTPUT=tmp_path / "out.gpkg")

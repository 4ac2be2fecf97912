"""Features far from all the other data."""

import numpy as np
import pytest
import shapely

from ng911_qa.model.plane import transform
from support.sketch import SKETCH_CRS, box, county, feature, findings, point, road, subjects

TOWN = [road("Elm St", (0, 0), (200, 0), left=(1, 99)), *(point(n, "Elm St", (n, 10)) for n in (11, 21, 31))]


def at_lonlat(number, longitude, latitude):
    geometry = shapely.to_wkb(shapely.Point(longitude, latitude))
    return feature("addresses", geometry, number=number, street_name="Elm")


@pytest.mark.parametrize(
    ("lonlat", "reason"),
    [((0, 0), "Its coordinates are 0, 0."), ((98, 39), "A minus sign seems"), ((-98, -39), "A minus sign seems")],
)
def test_a_stray_point_is_reported_with_its_likely_slip(lonlat, reason):
    (finding,) = findings(county(*TOWN, at_lonlat(41, *lonlat), crs="EPSG:4326"), "geometry.stray")
    assert finding.message.startswith("41 Elm lies")
    assert reason in finding.message


def test_swapped_coordinates_are_named():
    x, y = transform(np.array([[41.0, 10.0]]), SKETCH_CRS, "EPSG:32614")[0]
    (finding,) = findings(county(*TOWN, at_lonlat(41, y, x), crs="EPSG:32614"), "geometry.stray")
    assert finding.message.endswith("X and Y seem to be swapped.")


def test_many_points_at_zero_are_one_cause_even_if_they_are_the_most():
    found = findings(county(*TOWN, *(at_lonlat(n, 0, 0) for n in range(1, 30)), crs="EPSG:4326"), "geometry.stray")
    assert (len(found), len({one.cause for one in found})) == (29, 1)


def test_one_vertex_of_a_road():
    data = county(*TOWN, road("Oak St", (0, 50), (100, 900_000), (200, 50)))
    (finding,) = findings(data, "geometry.stray")
    assert finding.message.startswith("Oak Street has a vertex 90")


def test_a_whole_layer_elsewhere_is_one_finding():
    data = county(TOWN[0], *(at_lonlat(n, 98 + n / 1e4, 39) for n in range(1, 30)), crs="EPSG:4326")
    (finding,) = findings(data, "geometry.stray")
    assert finding.feature is None
    assert "minus sign" in finding.message


def test_a_boundary_with_a_corner_on_another_continent():
    ring = shapely.to_wkb(shapely.Polygon([(-98.1, 38.9), (0, 0), (-97.9, 39.1), (-98.1, 39.1)]))
    assert subjects(county(*TOWN, feature("fire", ring), crs="EPSG:4326"), "geometry.stray") == ["fire-1"]


@pytest.mark.parametrize(
    "others",
    [
        [point(41, "Elm St", (40_000, 0))],
        [point(n, "Bay Rd", (400_000 + 20 * n, 0)) for n in range(1, 30)],
        [road("Highway 1", *((x, 0) for x in range(200, 300_000, 10_000)))],
        [box("psap", -400_000, -300_000, 400_000, 300_000)],
    ],
    ids=["a ranch", "an island", "a long highway", "a statewide boundary"],
)
def test_what_is_only_remote_is_no_stray(others):
    assert findings(county(*TOWN, *others), "geometry.stray") == []

"""The whole topology group finds the same on the faulty sample, however it is stored."""

import random
import re
from dataclasses import replace
from functools import cache
from itertools import combinations

import numpy as np
import pytest
import shapely
from osgeo import gdal

from ng911_qa.layers.reading.loading import Inputs, load_dataset
from ng911_qa.model.dataset import Dataset
from ng911_qa.model.units import uses_feet
from support.geodesy import geodesic_distances
from support.samples import sample_dataset, sample_files
from support.sketch import county, findings, road

MEASURE = re.compile(r"[\d,.]+ (sq )?(k?m²?|ft|mi)(?!\w)")


def described(data):
    return {
        one.id: (one.rule, one.severity, one.message, [ref.feature_id for ref in one.related], len(one.fixes))
        for one in findings(data, "topology")
    }


def places(data):
    """GEOS names one bad spot of an invalid polygon, and rounding decides which, so that place may move."""
    found = sorted(findings(data, "topology,-geometry.invalid"), key=lambda one: one.id)
    return np.array([one.lonlat for one in found if one.lonlat])


@cache
def expected():
    return described(sample_dataset(True)), places(sample_dataset(True))


def without_units(described):
    return {key: (*one[:2], MEASURE.sub("", one[2]), *one[3:]) for key, one in described.items()}


def assert_the_same(data):
    if uses_feet(data.layers[0]):
        assert any(" ft " in one[2] for one in described(data).values())
        assert without_units(described(data)) == without_units(expected()[0])
    else:
        assert described(data) == expected()[0]
    assert geodesic_distances(places(data), expected()[1]).max() < 0.05


def test_the_sample_has_a_fault_for_every_rule_of_the_road_network():
    found = {rule for rule, *_ in expected()[0].values()}
    assert len({rule for rule in found if rule.startswith(("geometry", "network"))}) >= 13
    assert not findings(sample_dataset(), "geometry,network")


@pytest.mark.parametrize("seed", range(2))
def test_row_order(seed):
    data, dice = sample_dataset(True), np.random.default_rng(seed)
    bindings = [replace(one.binding, table=one.table.take(dice.permutation(len(one)))) for one in data.layers]
    assert_the_same(Dataset.build(data.profile, bindings))


@pytest.mark.parametrize("crs", ["EPSG:4269", "EPSG:2274", "EPSG:3857"])
def test_coordinate_system(crs, tmp_path, monkeypatch):
    monkeypatch.setenv("OGR2OGR_USE_ARROW_API", "NO")  # that path of GDAL 3.10 fails on the sample's roads
    path = str(tmp_path / "county.gpkg")
    gdal.VectorTranslate(path, str(sample_files(True).dataset), dstSRS=crs)
    assert_the_same(load_dataset(Inputs(dataset=path)))


@pytest.mark.parametrize(
    ("driver", "name"), [("OpenFileGDB", "county.gdb"), ("ESRI Shapefile", "county"), ("GeoJSON", "")]
)
def test_file_format(driver, name, tmp_path):
    source = gdal.OpenEx(str(sample_files(True).dataset))
    if name:
        gdal.VectorTranslate(str(tmp_path / name), source, format=driver)
    else:
        for layer in (source.GetLayer(index).GetName() for index in range(source.GetLayerCount())):
            gdal.VectorTranslate(str(tmp_path / f"{layer}.geojson"), source, format=driver, layers=[layer])
    assert_the_same(load_dataset(Inputs(dataset=str(tmp_path / name))))


def tangle(seed):
    """Roads on a coarse grid, so that many meet, overlie and fork, with ends knocked a little off."""
    dice = random.Random(seed)

    def spot():
        off = dice.choice([0, 0, 0, 0.05, 1.3])
        return dice.randrange(5) * 31 + dice.uniform(-off, off), dice.randrange(5) * 23 + dice.uniform(-off, off)

    lines = [[spot() for _ in range(dice.choice([2, 2, 3, 4]))] for _ in range(14)]
    lines += [dice.choice(lines)[:: dice.choice([1, -1])] for _ in range(2)]
    return [road(dice.choice(["A St", "B St"]), *line, id=f"road-{number}") for number, line in enumerate(lines)]


@pytest.mark.parametrize("seed", range(6))
def test_a_tangle_of_roads_in_any_order(seed):
    roads = tangle(seed)
    assert described(county(*roads)) == described(county(*random.Random(seed).sample(roads, len(roads))))


@pytest.mark.parametrize("seed", range(5))
def test_every_crossing_that_shapely_finds_is_reported(seed):
    lines = shapely.linestrings(np.random.default_rng(seed).uniform(0, 5000, (12, 2, 2)))
    data = county(*(road("A St", geometry=line) for line in lines))
    assert len(findings(data, "network.unsplit")) == sum(a.crosses(b) for a, b in combinations(lines, 2))

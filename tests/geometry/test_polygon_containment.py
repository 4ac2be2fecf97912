import numpy as np
import pytest
import shapely

from ng911_qa.geometry.containment import NOWHERE, SEVERAL, service_areas
from ng911_qa.geometry.polygon_index import PolygonIndex
from ng911_qa.model.vocabulary import Role
from support.sketch import box, county, point


@pytest.mark.parametrize("count", [500, 20_000])
@pytest.mark.parametrize("seed", range(3))
def test_index_agrees_with_testing_every_pair(seed, count):
    random = np.random.default_rng(seed)
    discs = shapely.buffer(shapely.points(random.uniform(0, 1000, (30, 2))), random.uniform(0.2, 200, 30), quad_segs=2)
    polygons = np.array([*shapely.symmetric_difference(discs[:15], discs[15:]), shapely.box(0, 0, 500, 0.1), None])
    xy = np.concatenate([random.uniform(-400, 1400, (count, 2)), shapely.get_coordinates(polygons), [[np.nan] * 2]])
    expected = np.argwhere(shapely.intersects_xy(polygons[None, :], xy[:, :1], xy[:, 1:]))
    holders = PolygonIndex(polygons).holders(xy)
    assert sorted(zip(*holders.pairs(np.arange(len(xy))))) == list(map(tuple, expected))
    assert (holders.count == np.bincount(expected[:, 0], minlength=len(xy))).all()


def test_index_of_nothing():
    assert not PolygonIndex(np.array([None])).holders(np.zeros((5000, 2))).count.any()


@pytest.mark.parametrize(
    ("role", "west", "east"),
    [
        ("fire", {"display_name": "West"}, {"display_name": "East"}),
        ("esz", {"fire_name": "West"}, {"fire_name": "East"}),
        (
            "combined_services",
            {"display_name": "West", "service_urn": "urn:emergency:responder.fire"},
            {"display_name": "East", "service_urn": "URN:NENA:SERVICE:SOS.FIRE"},
        ),
    ],
)
def test_service_areas_from_each_kind_of_layer(role, west, east):
    points = [point(1, "Oak St", (x, 50)) for x in (10, 95, 150, 300)]
    data = county(box(role, 0, 0, 100, 100, **west), box(role, 90, 0, 200, 100, **east), *points)
    areas = service_areas(data, Role.FIRE)
    code = areas.name.numbering
    assert areas.of_points(data).tolist() == [code["West"], SEVERAL, code["East"], NOWHERE]
    assert service_areas(data, Role.EMS) is None

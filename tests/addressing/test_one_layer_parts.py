import pytest

from ng911_qa.addressing.one_layer_parts import parts_on_one_layer
from ng911_qa.addressing.points import geocoded_points
from ng911_qa.model.vocabulary import Role
from support.sketch import county, findings, point, road, subjects

NAMES = ("Alder", "Birch", "Oak Hill")


def town(on_roads, on_points, *others, names=NAMES):
    features = []
    for block, name in enumerate(names):
        north = 1000 * block
        features.append(road(on_roads.format(name), (0, north), (200, north), left=(101, 199), right=(100, 198)))
        features += [point(number, on_points.format(name), (2 * number - 200, north + 10)) for number in (121, 171)]
    return county(*features, *others)


@pytest.mark.parametrize(
    ("on_roads", "on_points", "recorded_on", "description"),
    [
        ("{} St SW", "{} St", Role.ROADS, "a quadrant"),
        ("NE {} St", "{} St", Role.ROADS, "a quadrant"),
        ("{} St", "{} St SW", Role.ADDRESSES, "a quadrant"),
        ("N {} St", "{} St", Role.ROADS, "a directional before the name"),
        ("{} St", "{} St W", Role.ADDRESSES, "a directional after the name"),
    ],
)
def test_points_are_matched_without_a_part_that_one_layer_lacks(on_roads, on_points, recorded_on, description):
    data = town(on_roads, on_points)
    omitted = parts_on_one_layer(data)
    assert (omitted.recorded_on, omitted.description) == (recorded_on, description)
    assert geocoded_points(data).count.tolist() == [1] * 6
    assert findings(data, "address.street-unknown,address.out-of-range") == []


def test_points_may_lack_both_type_and_quadrant():
    roads = [road(f"{name} St SW", left=(101, 199)) for name in NAMES]
    data = county(*roads, *(point(121, None, street_name=name) for name in NAMES))
    assert parts_on_one_layer(data).description == "a street type and a quadrant"
    assert geocoded_points(data).count.tolist() == [1] * 3


def test_the_points_are_still_checked():
    data = town("{} St SW", "{} St", point(152, "Alder St", (104, 10), id="across"), point(301, "Birch St", id="past"))
    assert subjects(data, "address.wrong-side") == ["across"]
    assert subjects(data, "address.out-of-range") == ["past"]


def test_streets_that_differ_in_their_quadrant_stay_apart():
    data = town(
        "{} St SW",
        "{} St",
        road("Alder St NE", (5000, 0), (5200, 0), left=(101, 199), right=(100, 198)),
        point(151, "Alder St", (5102, 10)),
    )
    matches = geocoded_points(data)
    assert (matches.count.tolist(), matches.target.tolist()) == ([1] * 7, [0, 0, 1, 1, 2, 2, 3])
    assert findings(data, "range.overlap,address") == []


@pytest.mark.parametrize(
    "data",
    [
        lambda: town("{} St SW", "{} St", names=NAMES[:2]),
        lambda: town("{} St SW", "{} St", point(101, "Alder St SW")),
        lambda: town("{} St N", "S {} St"),
    ],
    ids=["a slip on two streets", "the points record it too", "another directional in another place"],
)
def test_a_part_that_is_left_out_here_and_there_is_reported_street_by_street(data):
    data = data()
    assert parts_on_one_layer(data) is None
    assert len(findings(data, "address.street-unknown")) >= 2

"""The array code against plain brute force, on seeded random data."""

import random
import tracemalloc
from dataclasses import replace
from itertools import combinations

import numpy as np
import pytest
import shapely

from ng911_qa.addressing import ranges as range_arrays
from ng911_qa.addressing.density import density_table
from ng911_qa.addressing.fishbones import fishbone_tables
from ng911_qa.addressing.impact import routing_impact
from ng911_qa.addressing.ordering import out_of_order
from ng911_qa.addressing.points import geocoded_points
from ng911_qa.addressing.sides import sides_of
from ng911_qa.addressing.streets import streets_of
from ng911_qa.geometry.lines import as_complex, as_xy, lines_of
from ng911_qa.model.vocabulary import Role
from support.samples import sample_dataset
from support.sketch import county, findings, point, road

STREETS = ["Oak St", "Oak Ave", "N Oak St"]


def random_zone(rng):
    choices = {"county": "XY", "community": "ABC", "postal_code": ["11111", "22222"], "number_prefix": ["W1N"]}
    return {
        name: rng.choice(values) for name, values in choices.items() if rng.random() < (0.5, 0.15)[len(values) == 1]
    }


def random_county(rng):
    def ends():
        return rng.choice([(0, 0), (0, 9), *((rng.randint(1, 60), rng.randint(1, 60)) for _ in range(6))])

    roads, points = [], []
    for n in range(24):
        line = [(200 * (n % 8), 300 * (n // 8)), (200 * (n % 8) + 200, 300 * (n // 8))][:: rng.choice([1, 1, -1])]
        values = {"id": f"r{n}", "left": ends(), "right": ends(), "parity": rng.choice([None, None, "B"])}
        roads.append((STREETS[n // 8], line, values, random_zone(rng)))
    for n in range(80):
        at = rng.randrange(0, 1600, 20), 300 * rng.randrange(3) + rng.choice([-15, 15])
        points.append((rng.randint(1, 65), rng.choice([*STREETS, "Oaak St"]), at, f"p{n}", random_zone(rng)))
    return roads, points


def built(roads, points):
    return county(
        *(road(name, *line, **values, **zone) for name, line, values, zone in roads),
        *(point(number, street, at, id=name, **zone) for number, street, at, name, zone in points),
    )


def held(ends, parity):
    low, high = sorted(ends)
    return set(range(low, high + 1, 1 if parity == "B" or (high - low) % 2 else 2)) if low else set()


def together(one, other):
    def agree(*names):
        return next((one[name] == other[name] for name in names if name in one and name in other), True)

    return (
        agree("county") and agree("community", "postal_code") and one.get("number_prefix") == other.get("number_prefix")
    )


@pytest.mark.parametrize("seed", range(12))
def test_overlaps_and_geocoding_equal_brute_force(seed):
    roads, points = random_county(random.Random(seed))
    data = built(roads, points)
    sides = [
        (name, held(values[side], values["parity"]), zone)
        for side in ("left", "right")
        for name, _, values, zone in roads
    ]

    shared = range_arrays.overlaps(sides_of(data).ranges)
    pairs = zip(shared.first, shared.second, shared.low, shared.high, shared.step)
    assert sorted((i, j, list(range(low, high + 1, step))) for i, j, low, high, step in pairs) == [
        (i, j, sorted(a[1] & b[1]))
        for (i, a), (j, b) in combinations(enumerate(sides), 2)
        if a[0] == b[0] and a[1] & b[1] and together(a[2], b[2])
    ]
    matches = geocoded_points(data)
    assert list(zip(matches.address, matches.target)) == [
        (i, j)
        for i, (number, street, _, _, zone) in enumerate(points)
        for j, (name, numbers, side_zone) in enumerate(sides)
        if street == name and number in numbers and together(zone, side_zone)
    ]


@pytest.mark.parametrize("seed", range(12))
def test_findings_do_not_depend_on_the_order_of_the_rows(seed):
    def described(data):
        found = findings(data, "range,address")
        return sorted((one.id, one.message, one.addresses, [fix.title for fix in one.fixes]) for one in found)

    rng = random.Random(seed)
    roads, points = random_county(rng)
    expected = described(built(roads, points))
    assert len(expected) > 30
    assert described(built(rng.sample(roads, len(roads)), rng.sample(points, len(points)))) == expected


def test_places_along_lines_equal_shapelys():
    rng = np.random.default_rng(1)
    roads = county(*(road("Oak St", *rng.uniform(0, 500, (count, 2))) for count in range(2, 30)))[Role.ROADS]
    rows, xy = rng.integers(0, len(roads), 2000), roads.placed.xy[0] + rng.uniform(-500, 500, (2000, 2))
    geometry, lines = roads.placed.geometry[rows], lines_of(roads)
    seen = lines.project(rows, as_complex(xy))
    assert seen.distance == pytest.approx(shapely.distance(geometry, shapely.points(xy)))
    assert seen.along == pytest.approx(shapely.line_locate_point(geometry, shapely.points(xy)), abs=1e-6)
    spots = shapely.get_coordinates(shapely.line_interpolate_point(geometry, seen.along))
    assert as_xy(lines.at(rows, seen.along)[0]) == pytest.approx(spots, abs=1e-6)


def test_the_houses_set_aside_are_the_fewest():
    rng = np.random.default_rng(2)
    for _ in range(300):
        earliest = rng.integers(0, 12, 7).astype(float)
        latest = earliest + rng.integers(0, 4, 7)

        def in_order(houses, earliest=earliest, latest=latest):
            return all(earliest[i] <= latest[j] for i, j in combinations(houses, 2))

        kept = np.flatnonzero(~out_of_order(np.zeros(7, int), earliest, latest, rng.uniform(0, 99, 7)))
        assert in_order(kept)
        assert not any(map(in_order, combinations(range(7), len(kept) + 1)))


def test_crossings_equal_shapelys():
    rng = random.Random(3)
    houses = [point(n, "Oak St", (rng.uniform(0, 200), rng.uniform(-40, 40))) for n in range(1, 50)]
    table = fishbone_tables(county(road("Oak St", (0, 0), (200, 0), left=(1, 99), right=(2, 198)), *houses)).lines
    lines = table.shapes.flat
    assert table.columns["crossings"].tolist() == [shapely.crosses(line, lines).sum() for line in lines]


def test_a_huge_range_and_a_huge_building_cost_no_more_than_their_rows():
    roads = road("Oak St", (0, 0), (900, 0), left=(1, 999_999)), road("Oak St", (900, 0), (999, 0), left=(1, 999_999))
    units = [point(51, "Oak St", (n % 70, -15 - n // 70), unit=str(n)) for n in range(5000)]
    data = county(*roads, *units, *[point(53, "Oak St", (5, 5))] * 1000)
    tracemalloc.start()
    found, lines = findings(data, "range,address"), fishbone_tables(data).lines
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    assert peak < 5000 * 2000  # bytes; one for each pair of units would be 25 million
    assert (len(geocoded_points(data).target), len(lines)) == (12_000, 6000)
    assert sorted((one.rule, one.addresses) for one in found if one.rule != "range.density") == [
        ("address.duplicate", 1000),
        ("range.overlap", 6000),
    ]
    assert max(len(one.related) for one in found) <= 20


@pytest.mark.parametrize("seed", range(4))
def test_a_cut_with_one_street_gives_that_streets_findings(seed):
    def described(data):
        found = findings(data, "range,address,-address.street-unknown,-address.stacked")
        return sorted((one.id, one.message, one.addresses) for one in found if one.street == "Oak Avenue")

    data = built(*random_county(random.Random(seed)))
    on_street = {key: streets_of(data.layer(key)).key.test("OAK AVE".__eq__) for key in ("roads", "addresses")}
    assert described(data.take({key: np.flatnonzero(rows) for key, rows in on_street.items()})) == described(data) != []


@pytest.mark.parametrize("emptied", [["roads"], ["addresses"], ["roads", "addresses"]])
def test_empty_layers_crash_nothing(emptied):
    data = sample_dataset(True).take(dict.fromkeys(emptied, np.empty(0, int)))
    findings(data, "range,address")
    assert len(fishbone_tables(data).lines) == 0
    assert len(density_table(data)) == len(data[Role.ROADS])
    assert routing_impact(data).misrouted == 0


def test_layers_with_no_usable_crs_are_still_checked_by_their_values():
    data = built(*random_county(random.Random(0)))
    unplaced = replace(data, layers=tuple(replace(layer, crs="") for layer in data.layers))
    rules = {one.rule for one in findings(unplaced, "range,address")}
    assert {"range.overlap", "address.out-of-range", "address.street-unknown", "address.zone-mismatch"} <= rules

import random

import numpy as np
import pytest
from osgeo import ogr

from ng911_qa.addressing.points import geocoded_points
from ng911_qa.addressing.range_sharing import Site, share_range
from ng911_qa.addressing.sides import sides_of
from ng911_qa.model.vocabulary import Meaning, Role, Side
from ng911_qa.repairs.road_edits import flip_road, split_road, swap_range_ends
from support.applied_fixes import applied, drawn, stored
from support.sketch import SKETCH_CRS, county, point, road

LINE = (0, 0), (100, 0)
LEFT = "FromAddr_L", "ToAddr_L"
RANGES = *LEFT, "FromAddr_R", "ToAddr_R"


def split(data, *easts):
    places = data.plane.from_crs(np.array([(east, 0.0) for east in easts]), SKETCH_CRS)
    return applied(data, split_road(data, 0, places))


def numbers_held(data, side):
    """Listed one by one, with a number twice if two pieces hold it."""
    sides = sides_of(data)
    ranges = sides.ranges
    return sorted(
        number
        for at in sides.index(np.arange(len(sides.roads)), side)
        for number in range(ranges.low[at], ranges.high[at] + 1)
        if (ranges.odd if number % 2 else ranges.even)[at]
    )


def random_road(dice, **values):
    written = dice.choice([int, str])
    left, right = ([written(dice.randint(1, dice.choice([3, 12, 300]))) for _ in "ft"] for _ in Side)
    flags = {f"parity_{side}": dice.choice([None, "O", "E", "B", "Z"]) for side in Side}
    return road("Oak St", *LINE, left=left, right=dice.choice([right, right, (0, 0)]), **flags, **values)


@pytest.mark.parametrize("seed", range(30))
def test_the_pieces_hold_each_number_of_the_road_once(seed):
    dice = random.Random(seed)
    points = [point(dice.randint(1, 40), "Oak St", (dice.uniform(0, 100), 5)) for _ in range(dice.randint(0, 9))]
    data = county(random_road(dice), *points)
    pieces = split(data, *dice.sample(range(1, 100), dice.randint(1, 4)))
    for side in Side:
        assert numbers_held(pieces, side) == numbers_held(data, side)
    assert len(set(pieces[Role.ROADS].text(Meaning.ID).tolist())) == len(pieces[Role.ROADS]) > 1


@pytest.mark.parametrize("seed", range(10))
def test_points_in_order_stay_beside_their_piece(seed):
    dice = random.Random(seed)
    numbers = sorted(dice.sample(range(1, 200, 2), 8), reverse=seed % 2)
    easts, cuts = sorted(dice.uniform(0, 100) for _ in numbers), dice.sample(range(1, 100), 3)
    points = [point(number, "Oak St", (east, 8)) for number, east in zip(numbers, easts)]
    pieces = split(county(road("Oak St", *LINE, left=(199, 1) if seed % 2 else (1, 199)), *points), *cuts)
    assert geocoded_points(pieces).target.tolist() == np.searchsorted(sorted(cuts), easts).tolist()


def test_one_stray_point_does_not_outvote_the_others():
    sites = [Site(3, 0.9), Site(21, 0.2), Site(23, 0.3), Site(25, 0.7)]
    assert share_range(1, 99, "O", [0.5], sites) == [(1, 23), (25, 99)]


@pytest.mark.parametrize(
    ("left", "expected"),
    [
        ((100, 198), [(100, 138), (140, 198)]),
        ((198, 100), [(198, 160), (158, 100)]),
        ((1, 100), [(1, 40), (41, 100)]),
        ((7, 7), [(0, 0), (7, 7)]),
        ((0, 98), [(0, 40), (42, 98)]),
        ((0, 0), [(0, 0), (0, 0)]),
        ((-1, -1), [(-1, -1), (-1, -1)]),
        ((None, None), [(None, None), (None, None)]),
        (("100", "198"), [("100", "138"), ("140", "198")]),
        (("001", "099"), [("001", "039"), ("041", "099")]),
        (("N100", "N198"), [("N100", "N138"), ("N140", "N198")]),
    ],
)
def test_a_range_is_shared_by_length_and_written_as_it_was(left, expected):
    assert stored(split(county(road("Oak St", *LINE, left=left)), 40), *LEFT) == expected


def test_a_piece_without_numbers_is_marked_as_the_layer_marks_others():
    others = [road("Elm St", left=(-1, -1), right=(-1, -1), parity="Z")] * 20
    data = county(road("Oak St", *LINE, left=(7, 7), parity_left="O"), *others, profile="local")
    fields = ("from_number_left", "to_number_left", "parity_left")
    assert stored(split(data, 40), *fields)[::21] == [(-1, -1, "Z"), (7, 7, "O")]


def test_levels_nodes_costs_and_potential_ranges_are_shared_too():
    extras = {"FromNode": 5, "ToNode": 6, "Pot_L_From": 1, "Pot_L_To": 99, "Pot_R_From": 0, "Pot_R_To": 0}
    values = {"from_level": 0, "to_level": 1, "forward_cost": 10.0, "backward_cost": -1.0, **extras}
    pieces = split(county(road("Oak St", *LINE, left=(61, 79), **values)), 40)
    assert stored(pieces, "from_level", "to_level", "FromNode", "ToNode") == [(0, 0, 5, None), (0, 1, None, 6)]
    assert np.allclose(stored(pieces, "forward_cost", "backward_cost"), [(4, -1), (6, -1)])
    assert stored(pieces, *LEFT, "Pot_L_From", "Pot_L_To") == [(61, 67, 1, 67), (69, 79, 69, 99)]


def test_places_at_an_end_or_given_twice_make_no_piece():
    data = county(road("Oak St", *LINE))
    assert [line[-1][0] for line in drawn(split(data, 70, 0, 30, 100, 30.001))] == [30, 70, 100]
    assert split_road(data, 0, data[Role.ROADS].placed.xy).edits == ()


def test_a_split_keeps_arcs_z_and_m():
    arc = ogr.CreateGeometryFromWkt("CIRCULARSTRING ZM (-50 -50 1 0, 0 0 2 5, 50 -50 3 10)")
    pieces = split(county(road("Oak St", geometry=bytes(arc.ExportToIsoWkb()))), 0)
    shapes = [ogr.CreateGeometryFromWkb(wkb) for wkb in pieces[Role.ROADS].table.shapes.tolist()]
    assert [(one.HasCurveGeometry(True), one.Is3D(), one.IsMeasured()) for one in shapes] == [(True, True, True)] * 2
    assert sum(one.Length() for one in shapes) == pytest.approx(arc.Length(), abs=0.01)


def test_a_flip_swaps_all_that_has_a_side_or_a_direction():
    unknown = {"LZone": "a", "RZone": "b", "FromStreet": "Elm", "ToStreet": "Ash", "ValidFrom": "x", "ValidTo": "y"}
    values = {"esn_left": "001", "esn_right": "002", "one_way": "FT", "from_level": 0, "to_level": 1, **unknown}
    data = county(road("Oak St", *LINE, left=(1, 99), right=(2, 98), forward_cost=1.0, backward_cost=2.0, **values))
    flipped = applied(data, flip_road(data, 0))
    assert drawn(flipped) == [[(100, 0), (0, 0)]]
    assert stored(flipped, *RANGES, "ESN_L", "OneWay", "from_level", "forward_cost") == [
        (98, 2, 99, 1, "002", "TF", 1, 2)
    ]
    assert stored(flipped, *unknown) == [("b", "a", "Ash", "Elm", "x", "y")]


def test_the_other_ways_to_turn_a_range():
    data = county(road("Oak St", *LINE, left=(1, 99), right=(2, 98)))
    assert stored(applied(data, flip_road(data, 0, swap_ends=False)), *RANGES) == [(2, 98, 1, 99)]
    assert stored(applied(data, flip_road(data, 0, swap_ends=False, swap_sides=False)), *RANGES) == [(1, 99, 2, 98)]
    swapped = applied(data, swap_range_ends(data, 0, [Side.RIGHT]))
    assert (stored(swapped, *RANGES), drawn(swapped)) == ([(1, 99, 98, 2)], drawn(data))


@pytest.mark.parametrize("seed", range(8))
def test_a_flip_keeps_each_number_on_its_side_of_the_ground_and_undoes_itself(seed):
    data = county(random_road(random.Random(seed), one_way="FT"))
    flipped = applied(data, flip_road(data, 0))
    for side in Side:
        assert numbers_held(flipped, side.opposite) == numbers_held(data, side)
    assert sides_of(flipped).start.tolist() == sides_of(data).end.tolist()[::-1]
    names = *RANGES, "Parity_L", "Parity_R", "OneWay"
    assert stored(applied(flipped, flip_road(flipped, 0)), *names) == stored(data, *names)

import numpy as np
import pytest

from ng911_qa.addressing.connections import street_connections
from ng911_qa.geometry.network import network_of
from ng911_qa.model.graphs import close_pairs, components
from support.sketch import county, feature, road


def test_ends_within_a_centimeter_are_one_node():
    network = network_of(
        county(road("A St", (0, 0), (50, 0)), road("A St", (50.008, 0), (90, 0)), road("A St", (90.02, 0), (150, 0)))
    )
    assert network.end_node[0] == network.start_node[1]
    assert network.end_node[1] != network.start_node[2]
    assert network.degree.tolist() == [1, 2, 1, 2, 1, 1]


def test_a_road_without_a_line_has_no_nodes():
    data = county(feature("roads"), feature("roads"))
    assert network_of(data).degree.tolist() == [0, 0, 0, 0]
    assert len(street_connections(data)) == 0


def test_connections_of_a_street_say_which_ends_meet():
    found = street_connections(
        county(
            road("Oak St", (0, 0), (100, 0)),
            road("OAK STREET", (100, 0), (200, 0)),
            road("Oak St", (300, 0), (200, 0)),
            road("Elm St", (100, 0), (100, 100)),
            road("", (0, 0), (0, 100)),
            road("", (0, 100), (0, 200)),
        )
    )
    pairs = zip(found.first, found.second, found.first_at_start, found.same_direction, found.branches)
    assert sorted(pairs) == [(0, 1, False, True, 2), (1, 2, False, False, 2)]


@pytest.mark.parametrize("seed", range(5))
def test_close_pairs_and_components_agree_with_brute_force(seed):
    xy = np.random.default_rng(seed).uniform(0, 12, (150, 2))
    close = np.hypot(*(xy[:, None] - xy).T) <= 1
    first, second = close_pairs(xy, 1)
    assert sorted(map(sorted, zip(first, second))) == np.argwhere(np.triu(close, 1)).tolist()
    for _ in range(8):
        close = close @ close
    assert components(len(xy), first, second).tolist() == close.argmax(axis=1).tolist()

"""On any data, fixes at either level add no error, match no fewer addresses, and leave nothing for a second run."""

import random
from collections import Counter

import numpy as np
import pytest

from ng911_qa.addressing.points import geocoded_points
from ng911_qa.layers.editing.fixed_copy import fixed_copy
from ng911_qa.rules.catalog import all_rules
from ng911_qa.rules.engine import run_rules
from support.sketch import county, point, road

NAMES = "Oak St", "Elm St", "Ash St"


def slipped_block(rng, name, west, north):
    """A block and its houses. The road has a slip or two, of any kind."""
    line, left, right = [(west, north), (west + 100, north)], (west + 1, west + 99), (west + 2, west + 98)
    houses = [
        point(west + step, name, (west + step, north + (9 if step % 2 else -9))) for step in rng.sample(range(5, 95), 4)
    ]
    for slip in rng.sample(range(16), 2):
        if slip == 0:
            line.reverse()
        elif slip == 1:
            left, right = right, left
        elif slip == 2:
            left, right = left[::-1], right[::-1]
        elif slip == 3:
            left = left[0], left[1] + rng.choice([-50, 40, 1000])
        elif slip == 4:
            line[-1] = line[-1][0] - 0.4, north + 0.2
        elif slip == 5:
            line.append((line[-1][0] + (3 if line[0] > line[-1] else -3), north + 0.1))
    return [road(name, *line, left=left, right=right, full_street_name=name + " " * rng.choice([0, 0, 1])), *houses]


def town(seed):
    rng = random.Random(seed)
    blocks = [slipped_block(rng, name, west, 150 * at) for at, name in enumerate(NAMES) for west in (100, 200, 300)]
    avenues = [road(f"{east}th Ave", (east, -50), (east, 300), left=(1, 99), right=(2, 98)) for east in (200, 350)]
    return county(*(one for block in blocks for one in block), *avenues, profile="local")


def errors(result):
    return Counter(one.rule for one in result.findings if one.severity == "error")


@pytest.mark.parametrize(("seed", "review"), [(1, False), (2, True), (3, True)])
def test_fixes_do_no_harm_and_come_to_an_end(seed, review):
    data = town(seed)
    copy = fixed_copy(data, all_rules(), review)
    after = run_rules(copy.result.data)
    assert copy.fixed
    assert not errors(after) - errors(run_rules(data))
    before, now = (geocoded_points(one).count for one in (data, after.data))
    assert np.all(now[before == 1] == 1)
    assert np.all(now[before > 0] > 0)
    assert fixed_copy(after.data, all_rules(), review).lines == []

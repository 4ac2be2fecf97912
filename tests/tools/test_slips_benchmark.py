from collections import Counter

from benchmark.scenarios.slips import table
from benchmark.slips.making import SLIPS, SPLIT
from benchmark.slips.rounds import RULES, play
from ng911_qa.layers.editing.fixed_copy import fixed_copy
from ng911_qa.model.vocabulary import Role
from ng911_qa.repairs.road_edits import flip_road
from ng911_qa.rules.catalog import select_rules
from support.applied_fixes import applied
from support.sketch import county, point, road


def grid():
    features = []
    for street in range(1, 41):
        name, y = f"Road {street}", 100 * street
        for n in range(1, 5):
            ends = {"left": (100 * n + 1, 100 * n + 99), "right": (100 * n, 100 * n + 98)}
            features.append(road(name, (200 * n, y), (200 * n + 200, y), **ends))
            numbers = (100 * n + offset for offset in (10, 11, 50, 51, 90, 91))
            features += [point(number, name, (2 * number, y + (15 if number % 2 else -15))) for number in numbers]
    return county(*features, profile="local")


def test_a_slip_counts_as_restored_only_if_its_street_is():
    data = grid()

    def outcomes(fix):
        return {slip.kind: outcome for slip, outcome in play(data, 1, True, fix)}

    def flip_all(spoiled):
        return applied(spoiled, *(flip_road(spoiled, row) for row in range(len(spoiled[Role.ROADS]))))

    untouched = outcomes(lambda spoiled: spoiled)
    assert untouched.keys() == SLIPS.keys()
    assert set(untouched.values()) <= {"only reported", "not found"}
    assert set(outcomes(flip_all).values()) == {"made wrong"}

    played = play(data, 1, True, lambda spoiled: fixed_copy(spoiled, select_rules(RULES), True).result.data)
    assert Counter(outcome for _, outcome in played)["restored"] >= 9
    assert SPLIT in table(played)

"""What a trial finds, how fixes are ranked, and which of many are made together."""

import re
from dataclasses import replace

import pytest

from ng911_qa.layers.editing.fixed_copy import fixed_copy
from ng911_qa.layers.editing.trials import Bench, Obstacle, choose_fixes, offer_for
from ng911_qa.model.fix import DeleteFeature, Fix, SetGeometry
from ng911_qa.model.reshape import MoveEnd
from ng911_qa.model.vocabulary import Meaning, Role, Side
from ng911_qa.rules.catalog import select_rules
from ng911_qa.rules.engine import run_rules
from ng911_qa.rules.exceptions import accept, apply_exceptions
from support.sketch import county, point, road


def local(*features):
    return county(*features, profile="local")


def oak(name="Oak St", north=0, first=(1, 109), numbers=(105, 107)):
    """Two blocks whose left ranges both hold 101 to 109, and houses on the second."""
    return [
        road(name, (0, north), (200, north), left=first, right=(2, 98)),
        road(name, (200, north), (400, north), left=(101, 199), right=(102, 198)),
        *(point(number, name, (2 * number, north + 9)) for number in numbers),
    ]


def ending(data, row, number, meaning=Meaning.TO_NUMBER, **flags):
    roads = data[Role.ROADS]
    return Fix(str(number), (roads.set_values(row, {roads.field_name(meaning, Side.LEFT): number}),), **flags)


def of_rule(bench, code):
    return [one for one in bench.result.findings if one.rule == code]


def offered(data, *fixes, code="range.overlap"):
    bench = Bench(run_rules(data))
    return offer_for(bench, replace(of_rule(bench, code)[0], fixes=fixes))


def test_a_trial_says_what_the_fix_achieves_and_leaves_the_data_alone():
    data = local(*oak())
    offer = offered(data, ending(data, 0, 99))
    (trial,) = offer.trials
    assert re.fullmatch(r"Clears \d findings?, adds none; 2 more addresses match", trial.summary)
    assert ("range.overlap" in {one.rule for one in trial.cleared}, offer.obstacle) == (True, None)
    assert data[Role.ROADS].column(Meaning.TO_NUMBER, Side.LEFT)[0] == 109


@pytest.mark.parametrize(
    ("number", "obstacle"),
    [(49, Obstacle.STRANDS), (None, Obstacle.STRANDS), (103, Obstacle.NO_CURE), ("x", Obstacle.REFUSED)],
)
def test_a_fix_that_does_harm_or_no_good_is_dropped(number, obstacle):
    data = local(*oak(numbers=(91, 105)))
    offer = offered(data, ending(data, 0, number))
    assert (offer.trials, offer.obstacle) == ([], obstacle)


def test_a_fix_that_adds_an_error_is_dropped():
    data = local(*oak(numbers=()), road("Oak St", (400, 0), (600, 0), left=(201, 299)))
    shifted = Fix("", (*ending(data, 0, 99).edits, *ending(data, 2, 151, Meaning.FROM_NUMBER).edits))
    assert offered(data, shifted).obstacle is Obstacle.ADDS_ERROR


def test_a_fix_that_parts_roads_or_spoils_a_line_is_dropped():
    data = local(*oak(numbers=()), road("Elm St", (400, 0), (400, 90)))
    first, second = data[Role.ROADS].ref(0), data[Role.ROADS].ref(1)
    edits = (
        DeleteFeature(second),
        SetGeometry(first, MoveEnd(False, (150, 0))),
        SetGeometry(first, MoveEnd(True, (200, 0))),
    )
    dropped = offered(data, *(Fix("", (edit,)) for edit in edits)).dropped
    assert [obstacle for _, obstacle in dropped] == [Obstacle.DISCONNECTS, Obstacle.DISCONNECTS, Obstacle.SPOILS]


def test_deleting_a_copy_parts_no_roads():
    copy = road("Oak St", (200, 0), (400, 0), left=(101, 199), right=(102, 198))
    data = local(*oak(first=(1, 99)), copy, road("Elm St", (400, 0), (400, 90)))
    assert offered(data, Fix("", (DeleteFeature(data[Role.ROADS].ref(2)),)), code="geometry.duplicate").obstacle is None


def test_a_fix_that_leaves_a_field_stale_is_dropped():
    houses = [point(number, "Oak St", (2 * number, 9), full_address=f"{number} Oak St") for number in (11, 13, 15)]
    data = local(*oak(first=(1, 99), numbers=()), *houses, point(301, "Oak St", (34, 9), full_address="301 Oak St"))
    points = data[Role.ADDRESSES]
    number = {points.field_name(Meaning.NUMBER): 17}
    fixes = [Fix("", (points.set_values(3, values),)) for values in (number, {**number, "full_address": "301 Oak St"})]
    offer = offered(data, *fixes, code="address.out-of-range")
    assert ([one.fix for one in offer.trials], offer.dropped[0][1]) == (fixes[:1], Obstacle.LEAVES_STALE)


def test_a_later_fix_wins_by_doing_more():
    data = local(*oak(numbers=()), point(203, "Oak St", (399, 9)))
    both = Fix("both", (*ending(data, 0, 99).edits, *ending(data, 1, 203).edits))
    offer = offered(data, ending(data, 0, 99), both)
    assert ([one.fix.title for one in offer.trials], offer.obstacle) == (["both", "99"], None)


@pytest.mark.parametrize(
    ("doubts", "obstacle"),
    [((False, False), Obstacle.DOUBTFUL), ((True, False), Obstacle.DOUBTFUL), ((False, True), None)],
)
def test_equal_readings_have_no_winner_unless_the_rule_doubts_the_others(doubts, obstacle):
    data = local(*oak(numbers=()))
    fixes = ending(data, 1, 111, Meaning.FROM_NUMBER, doubtful=doubts[0]), ending(data, 0, 99, doubtful=doubts[1])
    offer = offered(data, *fixes)
    assert ([one.fix.title for one in offer.trials], offer.obstacle) == (["111", "99"], obstacle)


def test_a_batch_blames_each_harm_on_its_own_fix():
    data = local(*oak(), *oak("Elm St", 60, numbers=(91, 105)), *oak("Ash St", 120))
    bench = Bench(run_rules(data))
    fixes = {"Oak St": ending(data, 0, 99), "Elm St": ending(data, 2, 49), "Ash St": ending(data, 4, 99)}
    due = [replace(one, fixes=(fixes[one.street[:6]],)) for one in of_rule(bench, "range.overlap")]
    choice = choose_fixes(bench, due)
    assert [(one.trial.fix.title, one.trial.matched) for one in choice.made] == [("99", 2), ("99", 2)]
    assert [(one.finding.street[:3], one.obstacle) for one in choice.left] == [("Elm", Obstacle.STRANDS)]


def test_findings_with_one_fix_have_it_made_once():
    data = local(*oak(first=(1, 209)), road("Oak St", (400, 0), (600, 0), left=(201, 299)))
    bench = Bench(run_rules(data))
    due = [replace(one, fixes=(ending(data, 0, 99),)) for one in of_rule(bench, "range.overlap")]
    choice = choose_fixes(bench, due)
    assert (len(due), len(choice.fixes), len(choice.made[0].findings), choice.left) == (2, 1, 2, [])


def test_fixes_that_are_harmful_only_together_are_not_both_made():
    blocks = road("Oak St", (0, 0), (200, 0), left=(1, 49)), road("Oak St", (300, 0), (500, 0), left=(151, 199))
    data = local(*blocks, point(11, "Oak St", (20, 9)), point(61, "Oak St", (190, 9)), point(141, "Oak St", (310, 9)))
    bench = Bench(run_rules(data))
    fixes = {2: ending(data, 0, 119), 3: ending(data, 1, 101, Meaning.FROM_NUMBER)}
    due = [replace(one, fixes=(fixes[one.feature.fid],)) for one in of_rule(bench, "address.out-of-range")]
    choice = choose_fixes(bench, due)
    assert (len(choice.fixes), len(choice.left), choice.result.counts["error"]) == (1, 1, 0)


def test_a_split_that_copies_an_error_is_offered_but_not_made():
    crossing = road("Oak St", (0, 0), (200, 0), left=(1, 99), parity_left="E"), road("Elm St", (100, 0), (100, 90))
    bench = Bench(run_rules(local(*crossing)))
    offer = offer_for(bench, of_rule(bench, "network.unsplit")[0])
    assert (len(offer.trials), offer.obstacle) == (1, Obstacle.REPEATS_ERROR)


def test_an_accepted_finding_can_still_be_fixed_by_hand():
    data = local(*oak(numbers=()))
    result = run_rules(data)
    exceptions = [accept(data, of_rule(Bench(result), "range.overlap")[0], "Known", "editor")]
    bench = Bench(apply_exceptions(result, exceptions), exceptions)
    assert offer_for(bench, replace(of_rule(bench, "range.overlap")[0], fixes=(ending(data, 0, 99),))).trials


def test_a_fix_that_only_trades_one_warning_for_another_is_not_made():
    data = local(*oak(first=(1, 99), numbers=(11, 13, 15)), point(301, "Oak St", (34, 9)))
    points = data[Role.ADDRESSES]
    across_the_road = Fix("", (points.set_values(3, {points.field_name(Meaning.NUMBER): 16}),))
    offer = offered(data, across_the_road, code="address.out-of-range")
    assert (offer.trials[0].summary, offer.obstacle) == (
        "Clears 1 finding, adds 1; 1 more address matches",
        Obstacle.NO_GAIN,
    )


def test_rules_that_were_not_chosen_still_judge_the_fixes():
    side_street = road("Elm St", (100, 90), (100, 0.5))
    data = local(road("Oak St", (0, 0), (200, 0), left=(1, 99), parity_left="E"), side_street)
    copy = fixed_copy(data, select_rules("network.near-miss"), review=True)
    assert (copy.fixed, [one.obstacle for one in copy.left]) == ([], [Obstacle.REPEATS_ERROR])
    assert list(copy.result.outcomes) == ["network.near-miss"]

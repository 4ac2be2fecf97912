"""Each slip is made on a sound street, and the fixes must give that street back."""

import random

import pytest

from ng911_qa.addressing.sides import sides_of
from ng911_qa.geometry.network import network_of
from ng911_qa.layers.editing.fixed_copy import fixed_copy
from ng911_qa.model.vocabulary import Meaning, Role, Severity, Side
from ng911_qa.rules.catalog import select_rules
from support.applied_fixes import applied
from support.sketch import box, county, findings, point, road
from support.value_fixes import values_of

RULES = "range,address"


def block(n, left=None, right=None, reverse=False, name="Oak St", y=0, **values):
    line = [(200 * n, y), (200 * n + 200, y)]
    left, right = left or (100 * n + 1, 100 * n + 99), right or (100 * n, 100 * n + 98)
    return road(name, *(line[::-1] if reverse else line), left=left, right=right, **values)


def houses(*blocks):
    numbers = [100 * n + offset for n in blocks for offset in (10, 11, 50, 51, 90, 91)]
    return [point(number, "Oak St", (2 * number, 15 if number % 2 else -15)) for number in numbers]


def others(even_left=False):
    """Streets that show the layer's conventions."""
    sides = [(101, 199), (100, 198)][:: -1 if even_left else 1]
    return [block(1, *sides, name=f"Road {n}", y=100 * n) for n in range(1, 41)]


def town(*features, **options):
    return county(*features, profile="local", **options)


def state(data):
    """Each road's ranges, and where its line starts."""
    sides, count = sides_of(data), len(data[Role.ROADS])
    starts = network_of(data).xy[:count]
    spans = [(sides[row].span, sides[row + count].span) for row in range(count)]
    return list(zip(spans, (starts - starts[0]).round(-1).tolist()))


def fixed(data):
    """After the clear fix of each cause."""
    fixes = {one.cause: one.fix for one in findings(data, RULES) if one.fix and not one.fix.doubtful}
    return applied(data, *fixes.values())


def titles(finding):
    return [fix.title + "?" * fix.doubtful for fix in finding.fixes]


SLIPS = {
    "line drawn backward": block(2, reverse=True),
    "FROM and TO swapped": block(2, (299, 201), (298, 200)),
    "swapped on one side": block(2, right=(298, 200)),
    "sides swapped": block(2, (200, 298), (201, 299)),
    "digit added": block(2, left=(201, 2799)),
    "digit added at the low end": block(2, right=(2100, 298)),
    "digit dropped": block(2, left=(21, 299)),
    "digit dropped at the high end": block(2, right=(200, 28)),
    "digit mistyped": block(2, left=(201, 399)),
    "last digit mistyped": block(2, left=(201, 296)),
    "digits swapped": block(2, left=(201, 929)),
    "too short": block(2, left=(201, 249)),
    "copied from the segment before": block(2, (101, 199), (100, 198)),
}


@pytest.mark.parametrize("with_points", [False, True])
@pytest.mark.parametrize("slip", SLIPS)
def test_a_slip_is_one_cause_with_one_fix_that_undoes_it(slip, with_points):
    if slip == "too short" and not with_points:
        rest = [block(1), block(3), *others()]
        assert findings(town(*rest, SLIPS[slip]), RULES) == []
        return
    rest = [block(1), block(3), block(4), *others(), *houses(1, 2, 3) * with_points]
    data = town(*rest, SLIPS[slip])
    found = findings(data, RULES)
    assert len({(one.cause, one.fix.title) for one in found}) == 1
    assert state(fixed(data)) == state(town(*rest, block(2)))


def test_applyfixes_mends_several_slips_and_then_rests():
    sound = [*others(), block(1), block(3), block(5), block(7)]
    data = town(*sound, block(2, reverse=True), block(4, left=(401, 4999)), block(6, (699, 601), (698, 600)))
    copy = fixed_copy(data, select_rules(RULES), review=True)
    assert state(copy.result.data) == state(town(*sound, block(2), block(4), block(6)))
    assert list(copy.result.findings) == []


def test_a_middle_range_that_falls_is_swapped_and_its_line_left_alone():
    ranges = [(1, 19), (39, 21), (41, 59)]
    data = town(*(road("Elm St", (100 * n, 0), (100 * n + 100, 0), left=ends) for n, ends in enumerate(ranges)))
    (found,) = findings(data, RULES)
    assert titles(found)[0] == "Swap FROM and TO"


def test_a_whole_street_drawn_backward_keeps_the_usual_side_for_its_even_numbers():
    data = town(*others(), *(block(n, reverse=True) for n in (1, 2, 3)))
    assert state(fixed(data)) == state(town(*others(), block(1), block(2), block(3)))


def test_a_lone_falling_road_has_two_readings_unless_the_layer_has_a_usual_side():
    lone = block(1, (199, 101), (198, 100))
    mixed = [block(1, *[(101, 199), (100, 198)][:: n % 2 or -1], name=f"Road {n}", y=100 * n) for n in range(1, 60)]
    both = {"Flip the line with its left and right fields?", "Swap FROM and TO?"}
    assert set(titles(findings(town(lone, *mixed), RULES)[0])[:2]) == both
    assert titles(findings(town(lone, *others()), RULES)[0])[0] == "Swap FROM and TO"
    assert titles(findings(town(lone, *others(True)), RULES)[0])[0] == "Flip the line with its left and right fields"


@pytest.mark.parametrize(
    ("roads", "title"),
    [
        (
            [road("Elm St", (0, 0), (900, 0), right=(260, 932)), road("Elm St", (0, 20), (900, 20), left=(270, 933))],
            "Change the range 270–933 to 271–933",
        ),
        ([block(1, (513, 599), (500, 598)), block(2, (507, 699), (604, 698))], "Change the range 507–699 to 607–699"),
        (
            [road("Elm St", (0, 0), (300, 0), left=(637, 1799)), road("Elm St", (300, 0), (400, 0), left=(1801, 1839))],
            "Change the range 637–1799 to 1637–1799",
        ),
    ],
)
def test_the_slip_is_mended_and_the_healthy_end_is_not_cut(roads, title):
    assert {titles(one)[0] for one in findings(town(*roads), RULES)} == {title}


def test_equally_likely_readings_are_all_doubtful():
    data = town(road("Elm St", (0, 0), (100, 0), left=(21, 41)), road("Elm St", (100, 0), (200, 0), left=(41, 61)))
    (found,) = findings(data, RULES)
    assert sorted(titles(found)) == ["Change the range 21–41 to 21–39?", "Change the range 41–61 to 43–61?"]


def pieces(*lines, left=(2, 60), right=(1, 59)):
    return [road("Elm St", (start, 0), (end, 0), left=left, right=right) for start, end in lines]


def test_a_range_copied_by_a_split_is_shared_out_by_length():
    data = town(*pieces((0, 100), (100, 300), (300, 600)))
    assert len({one.cause for one in findings(data, RULES)}) == 1
    assert [spans for spans, _ in state(fixed(data))] == [("2–10", "1–9"), ("12–30", "11–29"), ("32–60", "31–59")]


def test_each_house_stays_on_the_piece_that_it_stands_by():
    data = town(*pieces((0, 100), (100, 200)), point(44, "Elm St", (90, 15)), point(46, "Elm St", (110, 15)))
    assert [left for (left, _), _ in state(fixed(data))] == ["2–44", "46–60"]


def test_a_sliver_is_not_given_a_block_of_its_own():
    sliver = road("Oak St", (400, 0), (404, 0), left=(101, 199), right=(100, 198))
    after = road("Oak St", (404, 0), (600, 0), left=(301, 399), right=(300, 398))
    found = findings(town(*others(), block(1), sliver, after), "range.overlap")
    assert {title[:20] for one in found for title in titles(one)} == {"Share the ranges out"}


def test_copies_that_fork_are_one_cause_with_no_fix():
    spur = road("Elm St", (100, 0), (100, 90), left=(2, 60), right=(1, 59))
    found = findings(town(*pieces((0, 100), (100, 200)), spur), RULES)
    assert (len(found), {(one.cause, one.fixes) for one in found}) == (6, {(found[0].cause, ())})


def test_an_emptied_side_gets_the_layers_words():
    flags = {"parity_left": "E", "parity_right": "O"}
    twins = [road("Elm St", (x, 0), (x + 100, 0), left=(8, 8), right=(1, 19), id="same", **flags) for x in (0, 100)]
    roads = fixed(county(*twins, point(8, "Elm St", (150, 15))))[Role.ROADS]
    assert roads.column(Meaning.PARITY, Side.LEFT).tolist() == ["Z", "E"]
    assert roads.column(Meaning.FROM_NUMBER, Side.LEFT).tolist() == [0, 8]


def test_a_lone_house_just_past_the_end_is_offered_an_extension_and_a_wild_number_is_not():
    for number, offered in ((212, ["Change the range 100–198 to 100–212"]), (4512, [])):
        (found,) = findings(town(block(1), point(number, "Oak St", (395, -15))), RULES)
        assert [fix.title for fix in found.fixes][:1] == offered


def test_namesakes_far_apart_keep_their_ranges_and_get_their_zones():
    def street(x, high):
        return road("Elm St", (x, 0), (x + 200, 0), left=(2, high), postal_code=None)

    twins = street(0, 64), street(5200, 62)
    (found,) = findings(county(*twins), "range")
    assert (" km apart" in found.message, found.fixes) == (True, ())
    zips = (
        box("postal", -500, -500, 2000, 500, postal_code="38001"),
        box("postal", 2000, -500, 6000, 500, postal_code="38002"),
    )
    data = county(*twins, *zips)
    assert findings(fixed(data), "range") == []
    assert state(fixed(data)) == state(data)


SOUND = {
    "court": [road("Elm Ct", (0, 0), (80, 0), left=(38, 22), right=(2, 18))],
    "court numbered in ones": [road("Elm Ct", (0, 0), (80, 0), left=(1, 6), right=(12, 7))],
    "sides that run as their houses do": [
        road("Elm Ln", (0, 0), (60, 0), left=(10, 6), right=(1, 5)),
        *(point(n, "Elm Ln", at) for n, at in ((10, (9, 9)), (6, (50, 9)), (1, (9, -9)), (5, (50, -9)))),
    ],
    "loop with one side far ahead": [
        road("Elm Cir", (0, 0), (100, -100), (200, 0), left=(1, 29), right=(2, 40)),
        road("Elm Cir", (200, 0), (100, 100), left=(31, 41), right=(42, 58)),
        road("Elm Cir", (100, 100), (0, 0), left=(43, 99), right=(60, 98)),
    ],
    "two branches that count from where they part": [
        road("Elm Pk", (0, 0), (100, 0), left=(1, 31), right=(2, 50)),
        road("Elm Pk", (0, 0), (50, 100), left=(101, 141), right=(100, 150)),
        road("Elm Pk", (50, 100), (200, 100), (100, 0), left=(221, 271), right=(220, 280)),
    ],
    "a new numbering on other sides": [block(1, (51, 69), (52, 68)), block(2, (530, 548), (531, 549))],
    "potential ranges on short blocks": [
        *others(),
        road("Elm St", (0, -100), (150, -100), left=(101, 399), right=(100, 398)),
    ],
    "a side with both kinds of houses": [
        road("Elm Pl", (0, 0), (100, 0), left=(1, 4)),
        *(point(n, "Elm Pl", (20 * n, 12)) for n in (1, 2, 3, 4)),
    ],
    "mixed ends as a habit": [road(f"Road {n}", left=(1, 20)) for n in range(12)],
    "mixed ends with the flag B": [road("Elm St", left=(1, 20), parity_left="B")],
}


@pytest.mark.parametrize("name", SOUND)
def test_unusual_numbering_that_is_no_fault(name):
    assert findings(town(*SOUND[name]), RULES) == []


def test_mixed_ends():
    (found,) = findings(town(block(1), block(2, left=(201, 298), right=(0, 0))), RULES)
    assert (found.rule, found.severity) == ("range.mixed-ends", Severity.WARNING)
    assert list(values_of(found.fix).values()) == [201, 299]


def test_a_reversed_line_is_seen_across_segments_without_a_range():
    connector = road("Oak St", (400, 0), (600, 0))
    (found,) = findings(town(block(1), connector, block(3, (201, 299), (200, 298), reverse=True)), RULES)
    assert (found.rule, titles(found)[0]) == ("range.direction", "Flip only the line")


def test_a_road_without_a_line_is_still_judged_by_its_numbers():
    lineless = road("Oak St", geometry="LINESTRING EMPTY", left=(201, 2999), right=(200, 298))
    found = findings(town(block(1), lineless, block(3)), "range.overlap")
    assert {titles(one)[0] for one in found} == {"Change the range 201–2999 to 201–299"}


@pytest.mark.parametrize("seed", range(8))
def test_causes_and_fixes_do_not_depend_on_the_order_of_the_rows(seed):
    chance = random.Random(seed)

    def ends(n, parity):
        span = [chance.choice([100 * n + parity] * 4 + [chance.randrange(1, 900)]), 100 * n + 98 + parity]
        return tuple(span[:: chance.choice([1, 1, 1, -1])])

    features = [block(n, ends(n, 1), ends(n, 0), chance.random() < 0.2, id=f"r{n}") for n in range(1, 8)]
    features += [point(n, "Oak St", (2 * n, 15), id=f"p{n}") for n in range(105, 790, 46)]

    def said(features):
        return sorted((one.id, one.cause, titles(one)) for one in findings(town(*features), RULES))

    assert said(features) == said(chance.sample(features, len(features)))


def apart(n, by, left=None, right=None, reverse=False):
    line = [(200 * n + by / 2, 0), (200 * n + 200 - by / 2, 0)]
    left, right = left or (100 * n + 1, 100 * n + 99), right or (100 * n, 100 * n + 98)
    return road("Oak St", *(line[::-1] if reverse else line), left=left, right=right)


@pytest.mark.parametrize("by", [0.2, 25])
def test_a_street_is_followed_across_a_near_miss_or_a_median(by):
    spoiled = town(apart(1, by), apart(2, by, reverse=True), apart(3, by))
    assert [one.rule for one in findings(spoiled, RULES)] == ["range.direction"]
    assert state(fixed(spoiled)) == state(town(apart(1, by), apart(2, by), apart(3, by)))


def test_segments_far_apart_or_side_by_side_do_not_follow_each_other():
    assert not findings(town(apart(1, 60), apart(2, 60, reverse=True), apart(3, 60)), RULES)
    assert not findings(town(block(1), block(1, (201, 299), (200, 298), y=20)), RULES)


def test_the_rest_of_the_street_shows_which_of_two_segments_has_its_sides_swapped():
    rest = [block(5), block(7), block(9)]
    spoiled = town(block(1), block(2, (200, 298), (201, 299)), *rest)
    assert state(fixed(spoiled)) == state(town(block(1), block(2), *rest))


def test_sides_that_run_opposite_ways_are_made_to_fall_where_all_others_do():
    falling = [block(1, (199, 101), (198, 100), name=f"Road {n}", y=100 * n) for n in range(1, 61)]
    spoiled = town(block(1, (199, 101), (100, 198)), *falling)
    assert state(fixed(spoiled))[0][0] == ("199–101", "198–100")


def test_a_copied_actual_range_gets_the_numbers_between_its_neighbors():
    copied = (3, 19), (4, 18)
    spoiled = town(block(1, *copied, ESN_L="1"), block(2, *copied, ESN_L="2"), block(3, (61, 75), (66, 80), ESN_L="3"))
    assert state(fixed(spoiled))[1][0] == ("21–59", "20–64")

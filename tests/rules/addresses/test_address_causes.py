"""Who is blamed, and which findings are one cause."""

import pytest

from ng911_qa.addressing.fishbones import fishbone_summary, fishbone_tables
from ng911_qa.model.vocabulary import Role, Severity
from support.sketch import box, county, findings, point, road

OAK = road("Oak St", (0, 0), (200, 0), left=(1, 99), right=(2, 98))
NEXT = road("Oak St", (200, 0), (400, 0), left=(101, 199), right=(100, 198))


def house(number, x=None, y=None, **values):
    at = 2 * number if x is None else x, (15 if number % 2 else -15) if y is None else y
    return point(number, "Oak St", at, **values)


TOWN = [house(n) for n in (*range(10, 90, 14), *range(11, 90, 14))]


def found(*features, rules="address"):
    return sorted((one.rule, one.role) for one in findings(county(*features), rules))


def causes(*features, rules="address"):
    """How many findings each cause has."""
    keys = [one.cause for one in findings(county(*features), rules)]
    return sorted(map(keys.count, set(keys)))


def test_houses_in_order_along_another_segment_are_one_finding_on_the_range():
    out = road("Oak St", (300, 0), (0, 0), (0, -90), left=(1, 99), right=(2, 98))
    back = road("Oak St", (0, -90), (300, -90), left=(151, 199), right=(150, 198))
    near = [house(n, 300 - 4 * n, -20) for n in (5, 21, 43, 63)]
    far = [house(n, x, -64) for n, x in ((87, 80), (91, 120), (95, 160), (99, 200))]
    assert found(out, back, *near, *far) == [("address.wrong-block", Role.ROADS)]
    assert ("address.wrong-block", Role.ADDRESSES) not in found(out, back, *near, far[-1])


def test_a_row_of_houses_that_leaves_the_road_is_not_out_of_order():
    along = [house(n) for n in (11, 31, 47, 49, 51)]
    assert found(OAK, *along, house(53, 50, 62), house(55, 0, 109)) == []
    assert found(OAK, *along, house(53, 50, 62), house(55)) == [("address.out-of-order", Role.ADDRESSES)]


def test_neighbors_inside_a_hook_are_not_out_of_order():
    hook = road("Oak St", (0, 0), (200, 0), (200, 40), (150, 40), left=(1, 99))
    assert found(hook, house(11), house(31), house(61, 160, 24), house(63, 175, 14), house(65, 185, 13)) == []


@pytest.mark.parametrize(("setback", "severity"), [(15, Severity.WARNING), (55, Severity.NOTICE)])
def test_disorder_on_a_back_lot_is_a_notice(setback, severity):
    data = county(OAK, house(91, 10, setback), *map(house, (11, 31, 51, 71)))
    assert [one.severity for one in findings(data, "address")] == [severity]


def test_there_is_no_side_far_off_a_roads_end_unless_the_street_runs_on():
    assert found(OAK, house(11), house(97, 195, -60)) == []
    assert found(OAK, NEXT, house(11), house(97, 195, -60)) == [("address.wrong-side", Role.ADDRESSES)]
    assert found(OAK, house(11), house(97, 195, -15)) == [("address.wrong-side", Role.ADDRESSES)]


def test_a_court_numbered_around_has_no_wrong_side():
    court = road("Oak St", (0, 0), (90, 0), left=(1, 7), right=(2, 8))
    around = [house(n, 20 * n, 15) for n in (1, 2, 3, 4)] + [house(n, 20 * (9 - n), -15) for n in (5, 6, 7, 8)]
    assert found(court, *around, rules="address.wrong-side") == []


def test_houses_all_around_a_loop_have_no_wrong_side_but_all_along_a_straight_road_they_do():
    loop = road("Oak St", (0, 0), (100, 0), (100, 20), (0, 20), left=(2, 8), right=(1, 7))
    odd = [house(n, 10 * n + 10, -15) for n in (1, 3, 5)]
    assert found(loop, *odd, *(house(n, 90 - 10 * n, 35) for n in (2, 4, 6))) == []
    assert found(OAK, *(house(n, y=15) for n in (11, 20, 31, 40, 51, 60))) == [("address.wrong-side", Role.ROADS)]


@pytest.mark.parametrize(("north", "severities"), [(120, []), (220, [Severity.NOTICE]), (500, [Severity.WARNING])])
def test_a_point_far_from_a_town_block(north, severities):
    assert [one.severity for one in findings(county(OAK, *TOWN, house(51, y=north)), "address.far")] == severities


@pytest.mark.parametrize(("drive", "count"), [(700, 0), (4000, 1)])
def test_a_long_rural_drive_is_not_far(drive, count):
    highway = road("Oak St", (0, 0), (3000, 0), left=(1, 99), right=(2, 98))
    farms = [house(n, 30 * n) for n in (*range(10, 90, 14), *range(11, 90, 14))]
    assert len(findings(county(highway, *farms, house(51, 1530, drive)), "address")) == count


def test_a_campus_with_one_point_by_the_road_is_not_far():
    assert found(OAK, *TOWN, house(51), house(51, y=500, building="Gym")) == []


def test_a_far_row_of_houses_is_blamed_on_the_road():
    row = [house(91 + 2 * n, 600 + 30 * n) for n in range(4)]
    assert found(OAK, *TOWN, *row) == [("address.far", Role.ROADS)]


def test_a_stray_is_reported_once_and_its_fishbone_is_not_matched():
    data = county(OAK, *TOWN, house(51, 900_000, 15), box("psap", -500, -500, 900, 500))
    assert [one.rule for one in findings(data, "address,geometry.stray")] == ["geometry.stray"]
    summary, tables = fishbone_summary(data), fishbone_tables(data)
    assert (summary["matched"], summary["unmatched"], summary["reasons"]) == (len(TOWN), 1, {"stray": 1})
    assert (len(tables.lines), tables.unmatched.columns["reason"].tolist()) == (len(TOWN), ["stray"])


def test_a_misroute_shares_the_cause_of_the_misplaced_point():
    areas = box("psap", -500, -500, 900, 0, display_name="South"), box("psap", -500, 0, 900, 500, display_name="North")
    assert causes(OAK, *TOWN, house(51, y=-15), *areas) == [2]


def test_a_street_whose_ranges_miss_its_houses_is_one_cause_but_two_slips_are_two():
    misnumbered = [house(7000 + n, 2 * n) for n in (10, 11, 50, 51, 90, 91, 110, 111, 150, 151)]
    assert len(causes(OAK, NEXT, *misnumbered)) == 1
    assert causes(OAK, NEXT, *TOWN, house(7001, 30), house(9001, 330)) == [1, 1]


def test_one_wrong_name_is_one_cause_in_all_its_zones():
    points = [point(n, "Zebra Ct", (n, 40), postal_code=f"6700{n % 2}") for n in range(1, 9)]
    assert causes(OAK, *points, point(1, "Yak Ct", (0, 60))) == [1, 2]


def test_points_beyond_the_roads_area_are_one_cause():
    def street(name, north):
        return [point(n, name, (20 * n, north)) for n in (1, 3, 5)]

    beyond = [one for n, name in enumerate(("Ash St", "Elm St", "Yew St")) for one in street(name, 900 + 100 * n)]
    assert causes(OAK, *TOWN, *beyond, *street("Fir St", 30)) == [1, 3]
    assert causes(OAK, *TOWN, *beyond[:6]) == [1, 1]


@pytest.mark.parametrize(("sites", "expected"), [(3, [1, 1, 1, 1]), (20, [1, 20])])
def test_several_points_on_a_site_are_one_cause_where_that_is_the_habit(sites, expected):
    farms = [point(n, "Oak St", (1000 * n + 100 + east, 100)) for n in range(1, sites + 1) for east in (0, 7)]
    copied = [point(99, "Oak St", (0, 0))] * 2
    assert causes(*farms, *copied, rules="address.duplicate") == expected


@pytest.mark.parametrize(("north", "rule"), [(300, "address.zone-mismatch"), (25_000, "address.out-of-range")])
def test_a_namesake_in_another_town_is_no_zone_mismatch(north, rule):
    data = county(road("Oak St", (0, 0), (200, 0), left=(1, 99), community="A"), house(51, y=north, community="B"))
    assert [(one.rule, bool(one.fixes)) for one in findings(data, "address")] == [(rule, north < 1000)]


def test_zones_confused_along_a_street_are_one_cause_and_the_houses_are_not_rewritten():
    side = road("Oak St", (0, 0), (200, 0), left=(1, 99), right=(2, 98), community="A")
    both = findings(county(side, *(house(n, community="B") for n in (10, 11, 30, 31, 50, 51))), "address")
    assert [[fix.doubtful for fix in one.fixes] for one in both] == [[False, True]] * 2
    assert both[0].cause == both[1].cause


def test_a_point_without_the_quadrant_stands_by_the_nearest_road_of_its_name():
    names = "Oak St", "Elm St", "Ash St", "Yew St"
    roads = [road(f"{name} SW", (0, 300 * n), (200, 300 * n), left=(1, 99)) for n, name in enumerate(names)]
    points = [point(11, name, (22, 300 * n + 15)) for n, name in enumerate(names)]
    namesake = road("Oak St NE", (0, 9000), (200, 9000), left=(301, 399))
    (one,) = findings(county(*roads, namesake, *points, house(401, 100)), "address")
    assert (one.rule, [ref.feature_id for ref in one.related]) == ("address.out-of-range", ["roads-1"])

"""Levels, one-ways, needless detail, sparse ranges, parcels, odd values, stale dates, sounds and zones' agencies."""

from dataclasses import replace

import pytest

from ng911_qa.addressing.names.sounds import sound_of
from ng911_qa.model.profile import RulePolicy
from ng911_qa.rules.catalog import select_rules
from ng911_qa.rules.engine import run_rules
from ng911_qa.standards.profiles import load_profile
from support.applied_fixes import applied, drawn, stored
from support.sketch import box, county, feature, findings, point, road, subjects
from support.versions import two_versions

A, B, C = (0, 0), (200, 0), (400, 0)
OLD, NEW = "2020-01-01T00:00:00Z", "2021-01-01T00:00:00Z"


def asking_for(code):
    profile = load_profile("nena-2")
    return replace(profile, rules={**profile.rules, code: RulePolicy()})


def on_levels(name, start, end, levels):
    return road(name, start, end, from_level=levels[0], to_level=levels[1])


def test_a_street_that_steps_to_another_level():
    data = county(on_levels("Main St", A, B, (0, 1)), on_levels("Main St", B, C, (0, 0)))
    (found,) = findings(data, "network.level")
    assert [fix.doubtful for fix in found.fixes] == [True, True]
    assert all(findings(applied(data, fix), "network.level") == [] for fix in found.fixes)


def test_a_cross_street_shows_which_level_is_wrong():
    cross = on_levels("Oak St", B, (200, 200), (0, 0))
    data = county(on_levels("Main St", A, B, (0, 0)), on_levels("Main St", B, C, (1, 0)), cross)
    (found,) = findings(data, "network.level")
    assert (found.feature.feature_id, [fix.doubtful for fix in found.fixes]) == ("roads-2", [False])


@pytest.mark.parametrize(
    "second",
    [("Main St", B, C, (1, 0)), ("Main St", C, B, (0, 1)), ("Main St", B, C, (None, 0)), ("Oak St", B, C, (0, 0))],
)
def test_levels_that_continue_or_say_nothing(second):
    assert findings(county(on_levels("Main St", A, B, (0, 1)), on_levels(*second)), "network.level") == []


@pytest.mark.parametrize(("ways", "words"), [(("FT", "TF"), "no way out"), (("TF", "FT"), "no way in")])
def test_one_ways_head_to_head_or_tail_to_tail(ways, words):
    data = county(road("Main St", A, B, one_way=ways[0]), road("Main St", B, C, one_way=ways[1]))
    (found,) = findings(data, "network.one-way")
    assert words in found.message
    assert [findings(applied(data, fix), "network.one-way") for fix in found.fixes if fix.doubtful] == [[], []]


@pytest.mark.parametrize(
    "others",
    [
        [road("Main St", B, C, one_way="FT")],
        [road("Main St", B, C, one_way=None)],
        [road("Route 9", A, B, one_way="FT")],
        [road("Main St", B, C, one_way="TF"), road("Oak St", B, (200, 200), one_way="B")],
        [road("Main St", B, C, one_way="TF"), road("Oak St", (200, -200), (200, 200), one_way="B")],
    ],
)
def test_one_ways_with_a_way_through(others):
    assert findings(county(road("Main St", A, B, one_way="FT"), *others), "network.one-way") == []


def test_a_needless_node_is_merged_away():
    halves = road("Mill Rd", B, C, length=200.0), road("Mill Rd", A, B, length=200.0)
    data = county(*halves, profile=asking_for("network.pseudo-node"))
    (found,) = findings(data, "network.pseudo-node")
    merged = applied(data, found.fix)
    assert (drawn(merged), stored(merged, "NGUID", "length")) == ([[A, B, C]], [("roads-2", 400.0)])


@pytest.mark.parametrize(
    "others",
    [
        [road("Mill Rd", B, C, speed_limit=25)],
        [road("Mill Rd", B, C, surface="gravel")],
        [road("Mill Rd", B, C, left=(1, 99))],
        [road("Mill Rd", B, C), road("Oak St", B, (200, 200))],
        [road("Mill Rd", B, C), box("fire", -9, -9, 200, 9), box("fire", 200, -9, 409, 9)],
        [road("Mill Rd", B, C), feature("aliases", road_link="roads-2", street_name="Old Mill")],
    ],
)
def test_a_node_with_a_reason(others):
    data = county(road("Mill Rd", A, B), *others, profile=asking_for("network.pseudo-node"))
    assert findings(data, "network.pseudo-node") == []


def test_a_rule_on_request_says_that_it_did_not_run():
    result = run_rules(county(road("Mill Rd", A, B), road("Mill Rd", B, C)), select_rules("network.pseudo-node"))
    assert "not turned on" in result.outcomes["network.pseudo-node"].skipped


def test_many_vertices_are_a_fault_only_where_the_shape_does_not_need_them():
    straight = road("Main St", *((x, 0) for x in range(150)))
    winding = road("Hill Rd", *((5 * x, 50 + x % 2) for x in range(150)))
    short = road("Oak St", *((x, 90) for x in range(50)))
    assert subjects(county(straight, winding, short), "geometry.complex") == ["roads-1"]


@pytest.mark.parametrize(
    ("left", "right", "found"),
    [
        ((401, 403), (400, 402), ["roads-4"]),
        ((401, 441), (400, 440), []),
        ((401, 401), (0, 0), []),
        ((401, 403), (400, 498), []),
    ],
)
def test_a_sparse_block(left, right, found):
    blocks = [((n + 1, n + 99), (n, n + 98)) for n in (100, 200, 300)] + [(left, right)]
    roads = (
        road("Main St", (200 * n, 0), (200 * n + 200, 0), left=one, right=other)
        for n, (one, other) in enumerate(blocks)
    )
    assert subjects(county(*roads, profile="arizona"), "range.sparse") == found


@pytest.mark.parametrize(
    ("number", "at", "count"),
    [
        (1, (20, 20), 0),
        (1, (20, -3), 0),
        (1, (20, -20), 1),
        (1, (20, -900), 0),
        (1, (70, 20), 1),
        (1, (42, 20), 0),
        (5, (70, 20), 0),
    ],
)
def test_a_point_and_its_parcel(number, at, count):
    lots = (
        box("parcels", x, 0, x + 40, 40, number=n, street_name="Main", post_type="Street") for n, x in ((1, 0), (3, 40))
    )
    assert len(findings(county(point(number, "Main St", at), *lots), "address.off-site")) == count


def houses(count, **values):
    return [point(number, "Main St", **values) for number in range(1, count + 1)]


@pytest.mark.parametrize(
    ("others", "name", "severities"),
    [(1, "b.example", ["warning"]), (1, "A.EXAMPLE", []), (9, "b.example", []), (1, "unknown.invalid", ["error"])],
)
def test_an_odd_agency(others, name, severities):
    data = county(*houses(30, discrepancy_agency="a.example"), *houses(others, discrepancy_agency=name))
    assert [str(one.severity) for one in findings(data, "attribute.agency")] == severities


@pytest.mark.parametrize(
    ("others", "code", "name", "count"),
    [(1, "67401", "Solomon", 1), (1, "67401", "SALINA", 0), (1, "67480", "Solomon", 0), (9, "67401", "Bavaria", 0)],
)
def test_an_odd_postal_community(others, code, name, count):
    usual = houses(30, postal_code="67401", postal_community="Salina")
    found = findings(county(*usual, *houses(others, postal_code=code, postal_community=name)), "attribute.postal-pair")
    assert [(one.fix.doubtful, *one.fix.edits[0].values.values()) for one in found] == [(True, "Salina")] * count


@pytest.mark.parametrize(
    ("end", "values", "said"),
    [
        (B, {"left": (1, 79), "date_updated": OLD}, ["ToAddr_L"]),
        ((200, 1), {"left": (1, 99), "date_updated": OLD}, ["the geometry"]),
        (B, {"left": (1, 79), "date_updated": NEW}, []),
        (B, {"left": (1, 79)}, []),
        (B, {"left": (1, 99), "date_updated": OLD}, []),
    ],
)
def test_a_change_needs_a_new_date(end, values, said):
    data = two_versions([road("Main St", A, B, left=(1, 99), date_updated=OLD)], [road("Main St", A, end, **values)])
    assert [one.message.split(": ")[2].partition(".")[0] for one in findings(data, "attribute.date-stale")] == said


@pytest.mark.parametrize(
    "pair", ["MAIN MAINE", "BEACH BEECH", "SMITH SMYTH", "REED REID", "WRIGHT RITE", "GREEN GREENE"]
)
def test_names_that_sound_alike(pair):
    assert len(set(map(sound_of, pair.split()))) == 1


@pytest.mark.parametrize("pair", ["BELL BALL", "C K", "DUKE DUCK", "PINE PENN", "LAKE LOCK", "11TH 1TH", "MANN MAIN"])
def test_names_that_do_not(pair):
    assert len(set(map(sound_of, pair.split()))) == 2


@pytest.mark.parametrize(
    ("other", "count"),
    [
        (road("Beech St", community="ALDER"), 1),
        (road("Beech St", community="BIRCH"), 0),
        (road("Beech Ave", community="ALDER"), 0),
        (road("Beech St", B, C, community="ALDER"), 0),
    ],
)
def test_streets_that_sound_alike(other, count):
    assert len(findings(county(road("Beach St", A, B, community="ALDER"), other), "attribute.sound-alike")) == count


@pytest.mark.parametrize(
    ("named", "count"), [("Birch PD", 1), ("Alder County SO", 1), ("ALDER PD", 0), ("City of Alder", 0), ("APD", 0)]
)
def test_a_zone_that_names_another_agency(named, count):
    law = box("law", 0, 0, 100, 100, display_name="Alder Police Department")
    data = county(box("esz", 0, 0, 100, 100, esn="101", law_name=named), law)
    assert len(findings(data, "boundary.zone-responders")) == count


@pytest.mark.parametrize(("esn", "fire", "count"), [("102", "West", 1), ("101", "West", 0), ("102", "East", 0)])
def test_two_esns_with_the_same_agencies(esn, fire, count):
    services = [box(role, 0, 0, 200, 100, display_name="County") for role in ("law", "ems")]
    services += [box("fire", 0, 0, 100, 100, display_name="West"), box("fire", 100, 0, 200, 100, display_name=fire)]
    zones = box("esz", 0, 0, 100, 100, esn="101"), box("esz", 100, 0, 200, 100, esn=esn)
    assert len(findings(county(*zones, *services, profile="wyoming"), "boundary.zone-responders")) == count


def test_the_state_and_the_unincorporated_community_leave_other_findings_their_ids():
    areas = [
        box("state", -900, -900, 900, 900, state="KS"),
        box("municipality", -900, -900, 900, 900, municipality="Alder"),
    ]
    areas.append(box("unincorporated_community", -90, -90, 90, 90, unincorporated_community="Hope"))
    sound = point(3, "Main St", (20, 9), state="KS", municipality="Alder", unincorporated_community="Hope")

    def found(**values):
        wrong = point(1, "Main St", (9, 9), municipality="Birch", **values)
        return {one.field: one.id for one in findings(county(wrong, sound, *areas), "boundary.point-attribute")}

    before, after = found(state="KS"), found(state="NE", unincorporated_community="Faith")
    assert after["Inc_Muni"] == before["Inc_Muni"]
    assert (set(before), set(after)) == ({"Inc_Muni"}, {"Inc_Muni", "State,Uninc_Comm"})


def test_a_state_that_is_spelled_out_on_the_polygon_is_not_compared():
    data = county(road("Main St", A, B, state="KS"), box("state", -900, -900, 900, 900, state="Kansas"))
    assert [(one.feature, str(one.severity)) for one in findings(data, "boundary.road-attribute")] == [(None, "notice")]

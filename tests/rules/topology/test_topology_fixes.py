"""Fixes of lines and areas that could do harm, and the causes that findings share."""

import pytest
import shapely

from ng911_qa.layers.editing.fixed_copy import fixed_copy
from ng911_qa.rules.catalog import select_rules
from support.applied_fixes import applied, drawn, stored
from support.sketch import box, county, feature, findings, point, road

CROSS_STREET = road("Elm St", (100, -90), (100, 0)), road("Elm St", (100, 0), (100, 90))


def causes(data, rules):
    found = findings(data, rules)
    return len(found), len({one.cause for one in found})


@pytest.mark.parametrize("step", [1, -1])
def test_a_hook_past_a_junction_is_cut_off_and_the_junction_stays(step):
    data = county(road("Oak St", *[(0, 0), (90, 0), (100, 0), (96, 0.2)][::step]), *CROSS_STREET)
    cutback, unsplit = findings(data, "geometry.cutback,network.unsplit")
    assert (cutback.cause, unsplit.fix.doubtful) == (unsplit.cause, True)
    after = applied(data, cutback.fix)
    assert drawn(after)[0] == [(0, 0), (90, 0), (100, 0)][::step]
    assert findings(after, "geometry,network") == []


def test_a_spike_that_comes_back_to_its_junction_loses_its_tip():
    data = county(road("Oak St", (0, 0), (104, 0.2), (100, 0)), *CROSS_STREET)
    assert drawn(applied(data, findings(data, "geometry.cutback")[0].fix))[0] == [(0, 0), (100, 0)]


@pytest.mark.parametrize(("gap", "end"), [(0, (100, 0)), (6, (100, 0)), (50, (96, 0.2))])
def test_the_vertex_that_reaches_for_another_road_stays(gap, end):
    data = county(road("Oak St", (0, 0), (100, 0), (96, 0.2)), road("Elm St", (100 + gap, -90), (100 + gap, 90)))
    assert drawn(applied(data, findings(data, "geometry.cutback")[0].fix))[0] == [(0, 0), end]


@pytest.mark.parametrize(
    ("through", "joining", "left", "count"),
    [
        ("Union RR", "", (0, 0), 0),
        ("Union RR", "Mill RR Spur", (0, 0), 0),
        ("Union RR", "", (1, 9), 1),
        ("Railroad St", "", (0, 0), 1),
    ],
)
def test_railroads_need_no_node_between_them(through, joining, left, count):
    lines = road("", (0, 0), (200, 0), street_name=through, left=left), road("", (99, 0), (99, 80), street_name=joining)
    assert len(findings(county(*lines), "network.unsplit")) == count


@pytest.mark.parametrize(
    ("profile", "left", "severity"),
    [("local", (0, 0), "notice"), ("local", (1, 9), "error"), ("nena-2", (0, 0), "error")],
)
def test_a_local_road_without_a_range_may_run_outside(profile, left, severity):
    data = county(box("provisioning", 0, 0, 99, 99), road("Oak St", (50, 50), (300, 50), left=left), profile=profile)
    assert [one.severity for one in findings(data, "boundary.outside")] == [severity]


def test_a_hook_between_two_junctions_has_no_fix():
    data = county(road("Oak St", (0, 0), (100, 0), (90, 1)), road("Ash St", (90, 1), (50, 60)), *CROSS_STREET)
    assert findings(data, "geometry.cutback")[0].fixes == ()


@pytest.mark.parametrize("stub", [[(99.6, 0.3), (99.58, 0.3)], [(99.6, 0.3), (100.3, 0.4)]])
def test_both_ends_of_a_stub_are_not_snapped_to_one_node(stub):
    data = county(road("Oak St", (0, 0), (100, 0)), road("Oak St", (100, 0), (200, 0)), road("Oak St", *stub))
    assert [one.fixes for one in findings(data, "network.near-miss")] == [()]


@pytest.mark.parametrize(("side", "has_fix"), [(60, True), (400, False), (20_000, False)])
def test_a_large_hole_may_be_an_enclave(side, has_fix):
    ring = shapely.box(-1000, -1000, 30_000, 30_000) - shapely.box(0, 0, side, side)
    assert bool(findings(county(feature("psap", ring)), "boundary.gap")[0].fixes) == has_fix


@pytest.mark.parametrize(("width", "doubtful"), [(1, [False, True]), (50, [True, True])])
def test_only_a_seam_goes_to_either_polygon_unasked(width, doubtful):
    data = county(box("psap", 0, 0, 500 + width, 900), box("psap", 500, 0, 900, 900))
    assert [fix.doubtful for fix in findings(data, "boundary.overlap")[0].fixes] == doubtful


def test_the_pieces_of_a_road_take_the_zones_beside_them():
    zones = box("esz", -50, -200, 100, 200, esn="001"), box("esz", 100, -200, 250, 200, esn="002")
    data = county(road("Oak St", (0, 0), (200, 0), left=(1, 99), esn_left="001"), *zones)
    after = applied(data, findings(data, "network.boundary-unsplit")[0].fix)
    assert stored(after, "ESN_L", "ESN_R") == [("001", None), ("002", None)]
    assert findings(after, "boundary.road-attribute") == []


def test_the_offset_halves_of_a_cross_street_get_one_node():
    halves = road("Elm St", (100, 90), (100, 0)), road("Elm St", (100.3, 0), (100.3, -90))
    data = county(road("Oak St", (0, 0), (200, 0)), *halves, profile="local")
    copy = fixed_copy(data, select_rules("network.unsplit"), review=True)
    assert (len(copy.fixed), len(drawn(copy.result.data))) == (2, 4)
    assert findings(copy.result.data, "geometry,network") == []


def test_misses_too_small_to_see_are_one_cause():
    side_streets = [road("Elm St", (x, 90), (x, gap)) for x, gap in ((50, 0.03), (100, 0.05), (150, 0.9))]
    assert causes(county(road("Oak St", (0, 0), (200, 0)), *side_streets), "network.near-miss") == (3, 2)


def test_a_road_that_runs_through_its_junctions_is_one_cause():
    side_streets = [road("Elm St", (x, 90), (x, 0)) for x in (50, 100, 150)]
    assert causes(county(road("Oak St", (0, 0), (200, 0)), *side_streets), "network.unsplit") == (3, 1)


def test_a_street_and_its_points_in_the_wrong_zone_are_one_cause():
    zones = box("esz", -50, -200, 250, 200, esn="001"), box("esz", 250, -200, 900, 200, esn="002")
    street = road("Oak St", (0, 0), (100, 0), left=(1, 99), esn="002"), point(11, "Oak St", (11, 9), esn="002")
    data = county(*zones, *street, point(5, "Elm St", (0, 99), esn="002"))
    assert causes(data, "boundary.point-attribute,boundary.road-attribute") == (3, 2)

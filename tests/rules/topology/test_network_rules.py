import pytest

from support.applied_fixes import applied, drawn, stored
from support.sketch import box, county, findings, road, sketch_xy, subjects

TOPOLOGY = "geometry,network"
MAIN = road("Main St", (0, 0), (100, 0), left=(1, 99))
MAIN_IN_TWO = road("Main St", (0, 0), (50, 0)), road("Main St", (50, 0), (100, 0))
ACROSS = (50, -50), (50, 50)


def codes(*features, **options):
    return sorted(finding.rule for finding in findings(county(*features, **options), TOPOLOGY))


def mended(data, code):
    """The data after the fix of its one finding, which must leave none."""
    (finding,) = findings(data, TOPOLOGY)
    assert finding.rule == code
    fixed = applied(data, finding.fix)
    assert not findings(fixed, TOPOLOGY)
    return fixed


@pytest.mark.parametrize("crs", ["EPSG:4326", "EPSG:3419", "EPSG:26914"])
@pytest.mark.parametrize("tail", [[(50, 2.9)], [(50, 0.02)], [(50, -2)], [(50, -0.5), (50, -1.5)]])
def test_an_end_short_of_a_road_or_past_it_is_snapped_and_the_road_split(tail, crs):
    fixed = mended(county(MAIN, road("Elm St", (50, 50), *tail), crs=crs), "network.near-miss")
    assert stored(fixed, "FromAddr_L", "ToAddr_L") == [(1, 49), (0, 0), (51, 99)]
    west, side, east = (line.coords for line in fixed.layers[0].table.shapes.flat)
    assert west[-1] == side[-1] == east[0]


@pytest.mark.parametrize(
    ("end", "message"),
    [
        ((50, 1.5), "Elm Street stops 1.5 m short of Main Street."),
        ((50, -2), "Elm Street runs 2.0 m past Main Street without joining it."),
        ((51, 0), "Elm Street ends on Main Street, 1.0 m from that road's node."),
    ],
)
def test_an_end_near_a_node_goes_to_the_node(end, message):
    data = county(*MAIN_IN_TWO, road("Elm St", (50, 50), end))
    assert [one.message for one in findings(data, TOPOLOGY)] == [message]
    assert drawn(mended(data, "network.near-miss"))[2:] == [[(50, 50), (50, 0)]]


@pytest.mark.parametrize(
    "other",
    [[(101, 0), (200, 0)], [(99, 0), (200, 0)], [(98, -2), (98, 90)], [(97.5, -2.5), (97.5, 90)], [(98, 0), (98, 90)]],
)
def test_two_ends_that_miss_each_other_are_one_finding(other):
    assert len(drawn(mended(county(MAIN, road("Elm St", *other)), "network.near-miss"))) == 2


def test_a_loop_that_misses_its_own_stem():
    for last in (1, -1):
        data = county(road("Oak Ct", (0, 0), (100, 0), (100, 40), (60, 40), (60, last)))
        assert drawn(mended(data, "network.near-miss"))[0][-1] == (60, 0)


def test_dead_ends_and_stubs_are_no_fault():
    assert codes(*MAIN_IN_TWO, road("Elm St", (50, 0), (50, 2))) == []
    assert codes(*MAIN_IN_TWO, road("Elm St", (50, 0), (50, 1.2)), road("Elm St", (50, 1.2), (50, 2.5))) == []
    assert codes(MAIN, road("Elm St", (0, 0), (0, 50), (50, 50), (50, 3.1))) == []


def test_the_near_miss_distance_is_a_setting():
    assert codes(MAIN, road("Elm St", (50, 50), (50, 4)), settings={"near_miss_m": 5.0}) == ["network.near-miss"]


def test_a_dead_end_under_a_bridge_is_no_near_miss():
    bridge = road("Main St", (0, 0), (100, 0), from_level=1, to_level=1)
    assert codes(bridge, road("Elm St", (50, 50), (50, 1), from_level=0, to_level=0)) == []


def test_stacked_roads_are_snapped_and_split_together():
    stacks = [
        road(name, *line, segment_id=segment)
        for segment, line, names in (("1", [(0, 0), (100, 0)], "AB"), ("2", [(50, 50), (50, 1)], "CD"))
        for name in names
    ]
    fixed = mended(county(*stacks, profile="tennessee"), "network.near-miss")
    assert sorted(stored(fixed, "SEGID")) == [("1",), ("1",), ("1-2",), ("1-2",), ("2",), ("2",)]


@pytest.mark.parametrize(
    ("others", "segments"),
    [
        ([ACROSS], 4),
        ([[(50, 0), (50, 50)]], 3),
        ([[(50, -50), (50, 0)], [(50, 0), (50, 50)]], 4),
        ([ACROSS, [(0, -50), (100, 50)]], 6),
    ],
)
def test_a_junction_without_a_node_is_one_finding(others, segments):
    data = county(MAIN, *(road(f"Elm{number} St", *line) for number, line in enumerate(others)))
    assert sketch_xy(findings(data, "network.unsplit")[0].lonlat) == pytest.approx((50, 0), abs=0.01)
    assert len(drawn(mended(data, "network.unsplit"))) == segments


def test_roads_that_share_only_a_vertex_are_unsplit():
    assert codes(road("A St", (0, 0), (50, 0), (99, 9)), road("B St", (50, 50), (50, 0), (59, -50))) == [
        "network.unsplit"
    ]


def test_roads_that_share_a_node_and_cross_elsewhere():
    assert codes(MAIN, road("Elm St", (0, 0), (30, 30), (60, -30))) == ["network.unsplit"]
    assert codes(MAIN, road("Elm St", (0, 0), (0.5, 0.3), (1, -0.3), (30, -30))) == []


@pytest.mark.parametrize("profile", ["wyoming", "tennessee", "idaho"])
@pytest.mark.parametrize(("levels", "count"), [((1, 1), 0), ((0, 1), 0), ((0, 0), 1), ((None, None), 1)])
def test_levels_show_an_overpass(profile, levels, count):
    ground = road("Main St", (0, 0), (100, 0), from_level=0, to_level=0)
    other = road("Elm St", *ACROSS, from_level=levels[0], to_level=levels[1])
    assert codes(ground, other, profile=profile) == ["network.unsplit"] * count


def test_a_road_that_comes_down_onto_another_needs_a_node():
    ground = road("Main St", (0, 0), (100, 0), from_level=0, to_level=0)
    assert codes(ground, road("Elm St", (50, 50), (50, 0), from_level=1, to_level=0)) == ["network.unsplit"]
    assert codes(ground, road("Elm St", (50, 50), (50, 0), from_level=0, to_level=1)) == []


@pytest.mark.parametrize(
    ("name", "road_class", "count"),
    [
        ("Elm St", "Primary", 0),
        ("Elm St", "Ramp", 0),
        ("Elm St", "Bike Path or Trail", 0),
        ("Interstate 70", None, 0),
        ("Harbor Bridge", None, 0),
        ("Bridge St", None, 1),
        ("Elm St", "Secondary", 1),
    ],
)
def test_without_levels_the_kind_of_road_shows_an_overpass(name, road_class, count):
    assert codes(MAIN, road(name, *ACROSS, road_class=road_class)) == ["network.unsplit"] * count


def test_no_bridge_explains_a_ramp_that_ends_on_a_road_or_a_freeway_on_its_level():
    assert codes(MAIN, road("Exit 5", (50, 50), (50, 0), road_class="Ramp")) == ["network.unsplit"]
    elsewhere = road("Oak St", (0, 0), (0, 50), from_level=0, to_level=1)
    assert codes(MAIN, elsewhere, road("I 70", *ACROSS, road_class="Primary")) == ["network.unsplit"]


@pytest.mark.parametrize(("ground", "over", "count"), [(300, 306, 0), (300, 301, 1), (0, 6, 0), (0, 306, 1)])
def test_z_shows_an_overpass_unless_it_was_never_entered(ground, over, count):
    roads = road("A St", (0, 0, ground), (100, 0, ground)), road("B St", (50, -50, over), (50, 50, over))
    assert codes(*roads) == ["network.unsplit"] * count


def test_an_island_is_one_finding_for_all_its_roads():
    data = county(MAIN, road("Oak St", (0, 50), (20, 50)), road("Elm St", (20, 50), (40, 50)))
    (finding,) = findings(data, TOPOLOGY)
    assert (finding.rule, finding.feature.feature_id, len(finding.related)) == ("network.island", "roads-2", 1)


def test_a_path_and_a_road_from_the_next_county_are_not_islands():
    assert codes(MAIN, road("Oak Trl", (0, 50), (20, 50), road_class="Bridle Path")) == []
    area = box("provisioning", -50, -50, 200, 200)
    assert codes(MAIN, area, road("Oak St", (0, 199), (0, 150))) == []
    assert codes(MAIN, area, road("Oak St", (0, 190), (0, 150))) == ["network.island"]


def test_a_layer_that_is_mostly_islands_is_one_finding():
    assert subjects(county(*(road("Oak St") for _ in range(30))), TOPOLOGY) == [""]


STEM = road("Oak St", (-100, 0), (0, 0))


def oak(*lines, **values):
    return [road("Oak St", *line, **values) for line in lines]


def test_a_fork():
    (finding,) = findings(county(STEM, *oak([(0, 0), (70, 35)], [(0, 0), (70, -35)])), TOPOLOGY)
    assert (finding.message, len(finding.related)) == ("3 branches of Oak Street meet here.", 2)


@pytest.mark.parametrize(
    "rest",
    [
        oak([(0, 0), (20, 20), (40, 0), (20, -20), (0, 0)]),
        oak([(0, 0), (20, 20), (40, 0)], [(40, 0), (20, -20), (0, 0)], [(40, 0), (140, 0)]),
        oak([(0, 0), (0, 90)], [(0, 90), (200, 0)], [(200, 0), (0, -90)], [(0, -90), (0, 0)]),
        oak([(0, 0), (70, 35)], [(70, -35), (0, 0)], one_way="FT"),
        [*oak([(0, 0), (30, 8), (90, 8)], [(0, 0), (30, -8), (90, -8)]), road("Elm St", (90, 8), (90, -8))],
        [*oak([(0, 0), (100, 0)]), *oak([(0, 0), (0, 100)], road_class="Ramp")],
        [*oak([(0, 0), (100, 0)]), road("N Oak St", (0, 0), (0, 100))],
    ],
    ids=["loop on a stem", "roundabout", "large loop", "one-way pair", "divided road", "ramp", "another street"],
)
def test_what_only_looks_like_a_fork(rest):
    assert codes(STEM, *rest) == []


@pytest.mark.parametrize("name", ["", "Driveway", "Private Rd"])
def test_roads_without_a_real_name_may_fork(name):
    assert codes(*(road(name, (0, 0), end) for end in [(90, 0), (0, 90), (-90, 0)])) == []

"""What the map and the street strip show of a finding, on layers with no style."""

import pytest
from qgis.PyQt.QtGui import QImage, QPainter

from ng911_qa.ui.findings.ladder import ladder_of
from ng911_qa.ui.map.evidence import evidence_of
from support.sketch import box, county, findings, point, road

HOUSES = [point(n, "Elm St", (x, 15)) for n, x in ((3, 10), (21, 105), (25, 130))]


def elm(second_left=(21, 39)):
    return [
        road("Elm St", (0, 0), (100, 0), left=(1, 21), right=(2, 20)),
        road("Elm St", (100, 0), (200, 0), left=second_left, right=(22, 40)),
        road("Oak St", (100, 0), (100, -80)),
    ]


def shown(editor, rule, *features):
    """The texts on the map and on the strip."""
    editor.sketch(*features)
    editor.select(rule)
    image = QImage(editor.canvas.size(), QImage.Format.Format_ARGB32)
    painter = QPainter(image)
    editor.dock.spotlight.labels.draw(painter)
    painter.end()
    editor.dock.strip.grab()
    return editor.dock.spotlight.labels.texts, editor.dock.strip.texts


def test_an_overlap_shows_names_ranges_houses_and_the_fix(editor):
    on_map, on_strip = shown(editor, "range.overlap", *elm(), *HOUSES, point(21, "Elm St", (105, 15), unit="B"))
    assert {"Elm Street", "Oak Street", "1", "21", "39", "40", "3", "25", "21 (2 points)", "→ 19"} <= set(on_map)
    assert {"1", "21→19", "39", "3", "25"} <= set(on_strip)


def test_a_gap_of_centimeters_is_magnified_and_has_no_strip(editor):
    on_map, _ = shown(editor, "network.near-miss", *elm((23, 39))[:2], road("Oak St", (100, -0.05), (100, -80)))
    assert "0.05 m" in on_map
    assert editor.dock.strip.isHidden()


def test_a_misroute_shows_both_places_and_the_names_on_both_sides(editor):
    zones = box("fire", -50, -200, 100, 200, display_name="West"), box("fire", 100, -200, 300, 200, display_name="East")
    on_map, _ = shown(editor, "address.misroute", *elm((23, 39)), point(3, "Elm St", (150, 15)), *zones)
    assert {"By its point: East", "By the range: West", "East", "West", "3 Elm Street"} <= set(on_map)


@pytest.mark.parametrize("order", [(0, 1, 2), (2, 0, 1)])
def test_the_ladder_rises_to_the_right_however_the_segments_are_drawn(order):
    roads = [
        road("Elm St", (300, 0), (200, 0), left=(2, 20), right=(1, 21)),
        road("Elm St", (100, 0), (200, 0), left=(39, 21), right=(40, 22)),
        road("Elm St", (100, 0), (0, 0), left=(42, 60), right=(41, 59)),
    ]
    data = county(*(roads[one] for one in order), point(45, "Elm St", (75, 15)))
    rungs = ladder_of(evidence_of(data, findings(data, "range.overlap")[0]), 5)
    below = [rung.number(rung.road.ends, at_start, above=False) for rung in rungs for at_start in (True, False)]
    assert below == ["1", "21", "21", "39", "41", "59"]
    assert [(rung.is_reversed, rung.is_joined) for rung in rungs] == [(False, False), (True, True), (False, True)]
    (house,) = rungs[2].houses
    assert (house.mark.number, round(house.share, 2), house.is_above) == ("45", 0.25, False)


def test_a_narrow_ladder_keeps_the_segments_that_the_finding_names():
    blocks = [
        road("Elm St", (50 * n, 0), (50 * n + 50, 0), left=(20 * n + 1, 20 * n + 19 + 2 * (n == 5))) for n in range(9)
    ]
    data = county(*blocks)
    rungs = ladder_of(evidence_of(data, findings(data, "range.overlap")[0]), 3)
    assert len(rungs) == 3
    assert {6, 7} < {rung.road.fid for rung in rungs}

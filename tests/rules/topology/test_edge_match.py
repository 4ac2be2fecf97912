import pytest

from support.boundaries import AREA, fixed, related_ids
from support.sketch import box, county, findings, point, road

RULE = "network.edge-match"


def ours(end=1000, **values):
    return road("Main St", (500, 500), (end, 500), **values)


def theirs(name="Main St", start=1000, **values):
    return road(name, (start, 500), (1500, 500), **values)


def test_matching_neighbors():
    neighbors = box("provisioning", 1000, 300, 2000, 1700), theirs(left=(101, 199))
    assert findings(county(AREA, ours(left=(1, 99)), neighbors=neighbors), RULE) == []


@pytest.mark.parametrize(("end", "name"), [((992, 500), "Main St"), ((1004, 502), "Main St"), ((998, 500), "Elm St")])
def test_road_misses_and_its_fix_snaps(end, name):
    data = county(road("Main St", (500, 500), end), neighbors=[theirs(name)])
    [finding] = findings(data, RULE)
    assert related_ids(finding) == ["neighbor-roads-1"]
    assert findings(fixed(data, finding.fix), RULE) == []


def test_dead_end_near_another_street_is_no_miss():
    assert findings(county(ours(992), neighbors=[theirs("Elm St")]), RULE) == []


def test_their_road_stops_short_of_our_border_road():
    [finding] = findings(county(road("Line Rd", (1000, 0), (1000, 1000)), neighbors=[theirs(start=1002)]), RULE)
    assert finding.message == "Line Road and the neighbor's Main Street miss each other by 2.0 m."


def test_range_repeated_across_the_border():
    data = county(ours(left=(1, 99), county="A"), neighbors=[theirs(left=(91, 199), county="B")])
    [finding] = findings(data, RULE)
    assert finding.message == "Main Street, left side 1–99, repeats 91–99 of the neighbor's 91–199."


def test_same_numbers_in_another_community_or_far_away():
    other_town, far = theirs(left=(1, 99), community="B"), road("Main St", left=(1, 99))
    assert findings(county(ours(left=(1, 99), community="A"), neighbors=[other_town, far]), RULE) == []


def test_wyoming_border_road_in_both_counties_data():
    line, ranges = ((1000, 0), (1000, 1000)), {"left": (500, 598), "right": (501, 599)}
    first = road("County Line Rd", *line, **ranges, authoritative_left="Y", authoritative_right="N")
    second = road("County Line Rd", *line, **ranges, authoritative_left="N", authoritative_right="Y")
    assert findings(county(first, neighbors=[second], profile="wyoming"), RULE) == []


@pytest.mark.parametrize(("west", "words", "inside"), [(1020, "gap of 20,000 m²", 1010), (970, "by 30,000 m²", 990)])
def test_boundaries_that_miss_are_reported_once_for_all_layers(west, words, inside):
    neighbors = [box(role, west, 0, 2000, 1000) for role in ("provisioning", "psap")]
    data = county(AREA, box("psap", 0, 0, 1000, 1000), point(1, "Oak St", (inside, 9)), neighbors=neighbors)
    [finding] = findings(data, RULE)
    assert words in finding.message
    assert (finding.addresses, finding.role) == (1, "provisioning")
    assert [one.role for one in findings(fixed(data, finding.fix), RULE)] == ["psap"]


@pytest.mark.parametrize("corners", [(1500, 0, 2000, 1000), (1000, 1000, 2000, 2000), (-5000, -5000, 5000, 5000)])
def test_distant_diagonal_and_statewide_neighbors(corners):
    assert findings(county(AREA, neighbors=[box("provisioning", *corners)]), RULE) == []

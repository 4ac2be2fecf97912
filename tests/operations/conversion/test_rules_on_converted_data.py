"""What a state's own conventions must not be reported as."""

from support.sketch import county, feature, point, road, subjects


def test_no_match_is_no_orphan_on_a_point_but_is_one_in_an_alias():
    points = point(1, "A St", road_link="NO_MATCH"), point(3, "A St", road_link="gone")
    alias = feature("aliases", street_name="B", road_link="NO_MATCH")
    data = county(road("A St"), *points, alias, profile="wyoming")
    assert subjects(data, "id.orphan") == ["addresses-2", "aliases-1"]


def test_a_pre_type_that_tennessee_has_no_code_for_may_stand_in_the_name():
    roads = (road("", street_name=name) for name in ("STATE HIGHWAY 9", "HIGHWAY 9"))
    assert subjects(county(*roads, profile="tennessee"), "attribute.name-parsing") == ["roads-2"]


def test_the_values_of_a_neighbors_side_are_not_ours_to_check():
    roads = (road("A St", authoritative_right=flag, msag_community_right="NONE") for flag in "NY")
    assert subjects(county(*roads, profile="wyoming"), "attribute.placeholder") == ["roads-2"]

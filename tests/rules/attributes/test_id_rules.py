"""IDs, and the links that hold them."""

import pytest

from ng911_qa.model.fix import AssignId
from ng911_qa.model.vocabulary import Severity
from ng911_qa.standards.profiles import parse_profile
from support.sketch import box, county, feature, findings, point, road, subjects
from support.value_fixes import changes


def nguid(indicator, local=1):
    return f"urn:emergency:uid:gis:{indicator}:{local}:example.org"


@pytest.mark.parametrize("order", [1, -1])
def test_the_later_copy_gets_the_new_id(order):
    pair = [road("Elm St", id="A", date_updated="2020-01-01"), road("Oak St", id="A ", date_updated="2024-01-01")]
    (found,) = findings(county(*pair[::order]), "id.duplicate")
    assert (found.street, type(found.fix.edits[0]), found.fix.safe) == ("Oak Street", AssignId, False)


def test_missing_ids_are_no_duplicates():
    assert findings(county(*(road("Elm St", id=value) for value in (None, None, "N/A", "N/A"))), "id.duplicate") == []


def test_only_global_ids_are_compared_across_layers():
    (found,) = findings(county(road("Elm St", id=nguid("RCL")), point(1, "Elm St", id=nguid("RCL"))), "id.duplicate")
    assert found.role == "addresses"
    local = county(road("Elm St", id="KNOX_1"), point("1", "Elm St", id="KNOX_1"), profile="tennessee")
    assert findings(local, "id.duplicate") == []


def test_an_id_in_every_row_is_one_finding():
    (found,) = findings(county(*(point(number, "Elm St", id="0") for number in range(1, 41))), "id.duplicate")
    assert len(found.fix.edits) == 39


@pytest.mark.parametrize("indicator", ["Prov", "Provisioning"])
def test_both_provisioning_indicators_are_accepted(indicator):
    assert findings(county(box("provisioning", 0, 0, 9, 9, id=nguid(indicator))), "id.format") == []


def test_an_id_of_the_older_form_keeps_its_number_unless_that_is_taken():
    ids = ("RCL7@example.org", "RCL8@example.org", nguid("RCL", 8))
    first, second = sorted(
        findings(county(*(road("Elm St", id=one) for one in ids)), "id.format"), key=lambda f: f.value
    )
    assert changes(first) == {"NGUID": nguid("RCL", 7)}
    assert isinstance(second.fix.edits[0], AssignId)


@pytest.mark.parametrize(("pattern", "wrong"), [("R[1-4][0-9]", ["R5", "R50"]), ("R[0-9]{2}", ["R5"])])
def test_a_pattern_may_tell_digits_apart(pattern, wrong):
    profile = parse_profile(f"extends: nena-2\nlayers: {{roads: {{id_pattern: '{pattern}'}}}}")
    data = county(*(road("Elm St", id=one) for one in ("R10", "R5", "R50")), profile=profile)
    assert subjects(data, "id.format") == wrong


def test_an_alias_of_a_deleted_or_retired_road():
    roads = [road("Elm St", id="kept"), road("Oak St", id="retired", expires="2001-01-01")]
    aliases = [feature("aliases", road_link=link) for link in ("kept ", "retired", "deleted", None)]
    found = findings(county(*roads, *aliases), "id.orphan")
    assert {one.value: one.severity for one in found} == {"deleted": Severity.ERROR, "retired": Severity.WARNING}


def test_tennessees_points_link_to_the_segment_id():
    points = [point("1", "Elm St", A_SEGID="S1", R_SEGID=link) for link in ("S1", "S2")]
    (found,) = findings(county(road("Elm St", SEGID="S1"), *points, profile="tennessee"), "id.orphan")
    assert (found.field, found.value) == ("R_SEGID", "S2")


def test_a_wyoming_highway_needs_an_alias():
    names = ("US Highway 87", "Interstate 80", "Main St")
    alias = feature("aliases", road_link="roads-2", street_name="I80")
    data = county(*map(road, names), road("", street_name="US 287"), alias, profile="wyoming")
    (found,) = findings(data, "id.alias-missing")
    assert (changes(found)["RCL_NGUID"], changes(found)["ASt_Name"]) == ("roads-1", "US 87")


def test_a_state_highways_alias_has_the_states_code():
    data = county(road("State Highway 225"), feature("aliases"), profile="wyoming")
    assert changes(findings(data, "id.alias-missing")[0])["ASt_Name"] == "WY 225"


def test_a_road_class_may_need_an_alias():
    roads = [road("Main St", road_class="Primary"), road("Elm St", road_class="Local")]
    settings = {"alias_required_classes": ("PRIMARY",)}
    data = county(*roads, feature("aliases"), profile="wyoming", settings=settings)
    assert subjects(data, "id.alias-missing") == ["roads-1"]


@pytest.mark.parametrize(("orders", "wrong"), [((1, 2), []), ((2, 1), ["addresses-1"]), ((None, 1), [])])
def test_landmark_parts_make_the_name(orders, wrong):
    def part(text, order, **links):
        return feature(
            "landmark_parts", landmark_part=text, landmark_part_order=order, address_link="addresses-1", **links
        )

    data = county(
        point(1, "Elm St", landmark="Reed Library, State University"),
        feature("landmark_aliases", landmark="The Stacks"),
        *map(part, ("Reed Library", "State University"), orders),
        part("The Stacks", 1, landmark_alias_link="landmark_aliases-1"),
    )
    assert subjects(data, "id.landmark-parts") == wrong

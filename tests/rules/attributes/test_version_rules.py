import random
from dataclasses import replace

import pytest
import shapely

from ng911_qa.layers.editing.changes import changes_of
from ng911_qa.layers.editing.fixed_copy import with_changes
from ng911_qa.model.vocabulary import Meaning, Role, Severity
from ng911_qa.rules.catalog import select_rules
from ng911_qa.rules.engine import run_rules
from support.sketch import box, feature, findings, point, road
from support.sketch import county as one_version
from support.versions import two_versions

RULES = "id.changed,id.reused"


def found(earlier, current, **options):
    return sorted(
        (one.rule, one.feature.feature_id) for one in findings(two_versions(earlier, current, **options), RULES)
    )


def fixed_ids(data, fixes, role=Role.ADDRESSES):
    return with_changes(data, changes_of(data, fixes))[role].unscoped.text(Meaning.ID).tolist()


def oak(*xs, y=0, name="Oak St", **values):
    return road(name, *((x, y) for x in xs), **values)


def house(number, x, nguid, street="Oak St", **values):
    return point(number, street, (x, 20), id=nguid, **values)


def test_both_rules_are_skipped_without_an_earlier_version():
    result = run_rules(one_version(house(1, 0, "a")), select_rules(RULES))
    assert {outcome.skipped for outcome in result.outcomes.values()} == {"no earlier version given"}


@pytest.mark.parametrize(
    ("earlier", "current"),
    [
        (house(1, 0, "a"), house(1, 0, "b")),
        (house(1, 0, "a"), house(1, 90, "b")),
        (house(1, 0, "a", unit="Apt 2"), house(1, 0, "b", unit="#2")),
        (oak(0, 200, id="a"), oak(200, 120, 0, id="b")),
        (oak(0, 200, id="a"), oak(0, 203, id="b", y=6)),
        (oak(0, 200, id="a", name=""), oak(0, 200, id="b", name="")),
        (box("fire", 0, 0, 900, 900, id="a"), box("fire", 0, 0, 900, 1000, id="b")),
        (feature("aliases", id="a", street_name="Elm"), feature("aliases", id="b", street_name="Elm")),
    ],
)
def test_the_same_feature_with_a_new_id(earlier, current):
    assert found([earlier], [current]) == [("id.changed", "b")]


@pytest.mark.parametrize(
    ("earlier", "current"),
    [
        (house(1, 0, "a"), house(7, 40, "a", "Elm St")),
        (house(1, 0, "a"), house(901, 900, "a")),
        (oak(0, 200, id="a"), oak(800, 1000, id="a")),
        (oak(0, 200, id="a"), road("Elm St", (200, 0), (200, 300), id="a")),
        (box("fire", 0, 0, 900, 900, id="a"), box("fire", 2000, 0, 2900, 900, id="a")),
    ],
)
def test_an_id_on_another_feature(earlier, current):
    assert found([earlier], [current]) == [("id.reused", "a")]


INNOCENT = {
    "renumbered": ([house(1, 0, "a")], [house(3, 0, "a")]),
    "renumbered and moved to its roof": ([house(1, 0, "a")], [house(3, 60, "a")]),
    "renumbered along the street": ([house(1, 0, "a"), house(3, 9, "b")], [house(3, 0, "a"), house(5, 9, "b")]),
    "readdressed": ([house(1, 0, "a")], [house(70, 5, "a", "Elm St")]),
    "moved far": ([house(1, 0, "a")], [house(1, 3000, "a")]),
    "its address in another town": ([house(1, 0, "a")], [house(1, 3000, "b")]),
    "another unit": ([house(1, 0, "a", unit="1")], [house(1, 0, "b", unit="2")]),
    "look-alikes": ([house(1, 0, "a"), house(1, 0, "b")], [house(1, 0, "b"), house(1, 0, "a")]),
    "a shared ID mended": ([house(1, 0, "a"), house(3, 50, "a")], [house(1, 0, "a"), house(3, 50, "b")]),
    "a copied ID": ([house(1, 0, "a")], [house(1, 0, "a"), house(901, 900, "a")]),
    "a GUID from another format": ([house(1, 0, "{AB-12}")], [house(1, 0, "ab-12")]),
    "geometry lost": ([house(1, 0, "a")], [replace(house(3, 0, "a"), geometry=None)]),
    "renamed": ([oak(0, 200, id="a")], [oak(0, 200, id="a", name="Elm St")]),
    "split": ([oak(0, 200, id="a")], [oak(0, 100, id="a"), oak(100, 200, id="b")]),
    "split, the stub keeps it": ([oak(0, 200, id="a")], [oak(0, 5, id="a"), oak(5, 200, id="b")]),
    "split, both new": ([oak(0, 200, id="a")], [oak(0, 5, id="b"), oak(5, 200, id="c")]),
    "merged": ([oak(0, 5, id="a"), oak(5, 200, id="b")], [oak(0, 200, id="a")]),
    "merged under a new ID": ([oak(0, 5, id="a"), oak(5, 200, id="b")], [oak(0, 200, id="c")]),
    "the next short segment": ([oak(0, 10, id="a")], [oak(10, 20, id="b")]),
    "a district split": (
        [box("fire", 0, 0, 900, 900, id="a")],
        [box("fire", 0, 0, 900, 100, id="a"), box("fire", 0, 100, 900, 900, id="b")],
    ),
    "retired for a successor": (
        [house(1, 0, "a")],
        [house(1, 0, "a", expires="2020-01-01"), house(1, 0, "b")],
    ),
}


@pytest.mark.parametrize("case", INNOCENT)
def test_ordinary_edits_are_no_alarm(case):
    assert found(*INNOCENT[case]) == []


def test_a_retired_features_id_may_not_be_used_again():
    assert found([house(1, 0, "a", expires="2020-01-01")], [house(901, 900, "a")]) == [("id.reused", "a")]


def test_another_crs_and_schema_hide_nothing():
    earlier = [house(1, 0, "a"), house(3, 30, "b"), oak(0, 200, id="r")]
    current = [house(3, 30, "b"), house(1, 0, "c"), oak(0, 200, id="r")]
    assert found(earlier, current, profile="tennessee", crs="EPSG:4326") == [("id.changed", "c")]


def test_a_lost_id_is_restored():
    data = two_versions([house(1, 0, "a")], [house(1, 0, None)])
    (finding,) = findings(data, RULES)
    assert "1 Oak Street had the NGUID “a” in the earlier version, and now has none" in finding.message
    assert not finding.fix.safe
    assert fixed_ids(data, [finding.fix]) == ["a"]


def test_a_change_into_the_standards_pattern_is_a_notice_without_a_fix():
    new = "urn:emergency:uid:gis:SSAP:1:example.org"
    (finding,) = findings(two_versions([house(1, 0, "SSAP1@example.org")], [house(1, 0, new)]), RULES)
    assert (finding.severity, finding.fix) == (Severity.NOTICE, None)


def test_swapped_units_are_swapped_back_by_either_fix():
    earlier = [house(1, 0, "a", unit="1"), house(1, 0, "b", unit="2")]
    data = two_versions(earlier, [house(1, 0, "b", unit="1"), house(1, 0, "a", unit="2")])
    assert [fixed_ids(data, [one.fix]) for one in findings(data, RULES)] == [["a", "b"], ["a", "b"]]


@pytest.mark.parametrize("seed", range(8))
def test_no_fix_makes_a_duplicate_and_row_order_does_not_count(seed):
    chance = random.Random(seed)
    earlier = [house(2 * n + 1, 200 * n, f"P{n + 10}") for n in range(10)]
    ids = chance.sample([f"P{n + 10}" for n in range(14)], 10)
    current = [house(2 * n + 1, 200 * n, one) for n, one in zip(range(2, 12), ids)]
    data = two_versions(earlier, current, profile="local", current_profile="local")
    faults = findings(data, RULES)
    assert faults
    for finding in faults:
        assert len(set(fixed_ids(data, [finding.fix]))) == 10
    shuffled = two_versions(earlier[::-1], chance.sample(current, 10), profile="local", current_profile="local")
    assert [(one.id, one.message) for one in findings(shuffled, RULES)] == [(one.id, one.message) for one in faults]


def test_regenerated_ids_are_one_finding_with_a_fix_for_all():
    earlier = [house(2 * n + 1, 20 * n, f"P{n + 100}") for n in range(40)]
    current = [house(999, -900, "P100"), *(house(2 * n + 1, 20 * n, f"P{n + 101}") for n in range(40))]
    data = two_versions(earlier, current, profile="local", current_profile="local")
    (finding,) = findings(data, RULES)
    assert (finding.rule, finding.feature) == ("id.changed", None)
    assert "all 40 features" in finding.message
    new, *restored = fixed_ids(data, [finding.fix])
    assert restored == [f"P{n + 100}" for n in range(40)]
    assert new not in restored


def test_where_ids_were_regenerated_a_renumbered_point_is_known_by_its_place():
    earlier = [house(2 * n + 1, 20 * n, f"P{n + 100}") for n in range(40)]
    current = [house(2 * n + 1 + 500 * (n in (7, 8)), 20 * n, f"P{n + 101}") for n in range(40)]
    data = two_versions(earlier, current, profile="local", current_profile="local")
    assert fixed_ids(data, [findings(data, RULES)[0].fix]) == [f"P{n + 100}" for n in range(40)]


def test_a_large_stack_of_look_alikes_is_paired_off():
    earlier, current = ([house(1, 0, f"{letter}{n}") for n in range(300)] for letter in "ab")
    assert "all 300 features" in findings(two_versions(earlier, current), RULES)[0].message


def test_empty_and_multipart_geometry_do_no_harm():
    parts = shapely.MultiLineString([[(0, 0), (50, 0)], [(60, 0), (90, 0)]])
    earlier = [road("Oak St", geometry=parts, id="a"), road("Elm St", geometry="LINESTRING EMPTY", id="e")]
    current = [road("Oak St", geometry=parts, id="b"), road("Elm St", (0, 9), (9, 9), id="e")]
    assert found(earlier, current) == [("id.changed", "b")]

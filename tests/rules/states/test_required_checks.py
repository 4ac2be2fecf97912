"""Checks that single standards ask for, on the small data sets that show them and on sketches."""

import pytest

from support.applied_fixes import applied
from support.sketch import box, county, feature, findings, point, road, subjects
from support.standard_cases import PROFILES, case_file
from support.versions import two_versions

A, B, C = (0, 0), (200, 0), (400, 0)
EARLIER = {"id_dateupdate": "id_ok", "tn_gpsdate": "tn_early"}
# The rule, and the severities of its findings.
CASES = {
    "dr_lm_both": ("id.landmark-links", ["error"]),
    "dr_lm_noid": ("attribute.required", ["error"]),
    "dr_lm_noparts": ("id.landmark-links", ["error"] * 2),
    "dr_lm_order": ("id.landmark-links", ["error"] * 2),
    "dr_cell_bad": ("attribute.format", ["error"] * 2),
    "dr_esb_state": ("boundary.state-line", ["warning"] * 4),
    "dr_alias_legacy_type": ("attribute.domain", ["error"]),
    "az_fire_overlap": ("boundary.overlap", ["notice"]),
    "az_lowdensity": ("range.sparse", ["notice"]),
    "az_lrdiff": ("range.density-sides", ["notice"]),
    "az_parity_mixed": ("attribute.review", ["notice"]),
    "az_premod": ("attribute.name-modifier", ["notice"] * 5),
    "az_point_no_address": ("address.incomplete", ["error"] * 2),
    "az_state_side": ("boundary.road-attribute", ["error"]),
    "az_unnamed": ("attribute.review", ["notice"] * 3),
    "az_oneway_blank": ("attribute.review", ["notice"] * 3),
    "az_unknown_invalid": ("attribute.agency", ["error"] * 3),
    "az_esz_names": ("boundary.zone-responders", ["warning"] * 2),
    "az_bif_lrsfix": ("network", []),
    "az_gate": ("network", []),
    "wy_service_range": ("attribute.review", ["warning"] * 2),
    "wy_flags": ("attribute.review", ["warning"]),
    "wy_esz_same_combo": ("boundary.zone-responders", ["warning"]),
    "id_dateupdate": ("attribute.date-stale", ["warning"]),
    "id_misc": ("id.segment,attribute.domain", ["error", "warning", "warning"]),
    "tn_segid_dup": ("id.segment", ["warning"]),
    "tn_stack_no_nametype": ("id.segment", ["warning"] * 2),
    "tn_gpsdate": ("attribute.date-created", ["warning"]),
}


def loaded(name, folder):
    from ng911_qa.layers.reading.loading import Inputs, load_dataset

    return load_dataset(Inputs(dataset=case_file(name, folder), profile=PROFILES[name[:2]]))


@pytest.mark.parametrize("name", CASES)
def test_a_case_gives_its_findings(name, tmp_path):
    data, (rules, severities) = loaded(name, tmp_path), CASES[name]
    if name in EARLIER:
        data = data.with_earlier(data.profile, [one.binding for one in loaded(EARLIER[name], tmp_path).layers])
    assert sorted(str(one.severity) for one in findings(data, rules)) == severities


@pytest.mark.parametrize(("orders", "count"), [((1, 2), 0), ((2, 5), 1)])
def test_landmark_parts_count_from_one(orders, count):
    parts = (feature("landmark_parts", address_link="addresses-1", landmark_part_order=n) for n in orders)
    data = county(point(1, "Main St", landmark="Sun Dome"), point(3, "Main St"), *parts, profile="nena-draft")
    found = findings(data, "id.landmark-links")
    assert [findings(applied(data, one.fix), "id.landmark-links") for one in found] == [[]] * count


@pytest.mark.parametrize(("east", "count"), [(100, 0), (100.01, 0), (150, 1)])
def test_a_service_that_reaches_into_the_next_state(east, count):
    states = box("state", 0, 0, 100, 100, state="AZ"), box("state", 100, 0, 200, 100, state="NM")
    data = county(*states, box("fire", 0, 0, east, 100), profile="nena-draft")
    assert len(findings(data, "boundary.state-line")) == count


@pytest.mark.parametrize(("mark", "count"), [(None, 1), ("NC", 0)])
def test_a_marked_fork(mark, count):
    roads = road("Main St", A, B), road("Main St", B, C), road("Main St", B, (300, 100), LRS_FIX=mark)
    assert len(findings(county(*roads, profile="arizona"), "network.bifurcation")) == count


@pytest.mark.parametrize(
    ("name", "profile", "count"), [("Gate", "arizona", 0), ("Gate Rd", "arizona", 1), ("Gate", "nena-2", 1)]
)
def test_a_gate_needs_no_node(name, profile, count):
    data = county(road("Main St", A, B), road(name, (100, -20), (100, 20)), profile=profile)
    assert len(findings(data, "network.unsplit")) == count


def test_a_modifier_in_its_own_field_or_as_the_whole_name_is_right():
    names = [("Old School", None), ("School", "Old"), ("Old", None), ("Oldham", None)]
    roads = (road(None, street_name=name, pre_modifier=modifier) for name, modifier in names)
    assert subjects(county(*roads, profile="arizona"), "attribute.name-modifier") == ["roads-1"]


@pytest.mark.parametrize(("line", "kind", "count"), [((A, B), 2, 0), ((B, A), 2, 0), ((A, B), None, 1), ((B, C), 2, 1)])
def test_only_stacked_roads_share_a_segment_id(line, kind, count):
    roads = road("Main St", A, B, SEGID="S1", NAMETYPE=1), road("Hwy 54", *line, SEGID="S1", NAMETYPE=kind)
    assert len(findings(county(*roads, profile="tennessee"), "id.segment")) == count


@pytest.mark.parametrize(("now", "count"), [("2018-01-15T00:00:00", 0), ("2022-01-15T20:10:30", 1)])
def test_a_date_of_creation_is_restored(now, count):
    earlier, current = ([point(1, "Main St", A, date_created=date)] for date in ("2018-01-15T20:10:30", now))
    data = two_versions(earlier, current, "tennessee", current_profile="tennessee")
    found = findings(data, "attribute.date-created")
    assert [findings(applied(data, one.fix), "attribute.date-created") for one in found] == [[]] * count

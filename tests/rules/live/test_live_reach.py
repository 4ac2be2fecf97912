"""Edits whose effect lies far from them: on another street, in another town, or all over a layer."""

import gc
import weakref
from datetime import datetime

import shapely

from ng911_qa.rules.catalog import select_rules
from ng911_qa.rules.engine import run_rules
from ng911_qa.rules.live import recheck
from support.live_edits import changed, checked_again, deleted, there_and_back
from support.sketch import box, county, feature, point, road

FAR = 20_000


def streets(count, **values):
    """Far from each other, and from the origin."""
    return [road(f"Far{'x' * n} Rd", (0, FAR + n * 900), (99, FAR + n * 900), **values) for n in range(count)]


def test_a_fault_becomes_the_habit_one_edit_at_a_time():
    data = county(*(point(number, "", post_type="Street") for number in range(1, 51)))
    result = run_rules(data, select_rules("attribute.domain"))
    for fid in range(1, 27):
        result = checked_again(result, changed(result.data, "addresses", fid, {"St_PosTyp": "St"}))
        assert len(result.findings) == (fid if fid <= 25 else 1)


def test_a_fault_becomes_the_habit_as_sound_features_are_deleted():
    data = county(*(point(1, "", post_type=kind) for kind in ["St"] * 30 + ["Street"] * 30))
    before, after = there_and_back(data, "attribute.domain", deleted(data, "addresses", 60))
    assert (len(before), len(after)) == (30, 1)


def test_one_zip_code_decides_whether_others_lost_their_zeros():
    data = county(*(point(1, "Main St", postal_code=code) for code in ("2139", "02139", "67401", "67402")))
    before, after = there_and_back(data, "attribute.format", changed(data, "addresses", 2, {"Post_Code": "67403"}))
    assert [one.fix is None for one in (*before, *after)] == [False, True]


def test_one_side_decides_whether_minus_one_is_a_marker():
    data = county(*streets(2, left=(-1, -1), right=(2, 98)))
    before, after = there_and_back(data, "range.incomplete", deleted(data, "roads", 1))
    assert [one.feature is None for one in (*before, *after)] == [True, False]


def test_the_first_level_turns_a_far_freeway_crossing_into_a_fault():
    crossing = road("Interstate 70", (-99, 0), (99, 0)), road("Oak St", (0, -99), (0, 99))
    data = county(*crossing, *streets(1, from_level=0, to_level=0))
    level = data.layer("roads").field_name("from_level")
    before, after = there_and_back(data, "network.unsplit", changed(data, "roads", 3, {level: 1}))
    assert (len(before), len(after)) == (0, 1)


def test_deleting_a_road_orphans_its_alias_and_the_points_that_use_it():
    alias = feature("aliases", road_link="mill", street_name="County Road 12")
    data = county(road("Mill Rd", left=(1, 99), id="mill"), *streets(1), alias, point(5, "County Road 12", (-FAR, 0)))
    before, after = there_and_back(data, "id.orphan,address.street-unknown", deleted(data, "roads", 1))
    assert (before, sorted(one.rule for one in after)) == ([], ["address.street-unknown", "id.orphan"])


def test_a_point_of_the_meant_street_decides_the_fix_for_a_misspelled_street():
    points = point(51, "Mapel St", (50, 10)), point(51, "Maple St", (FAR, 10))
    data = county(road("Maple St", (0, 0), (99, 0), left=(1, 99)), *points)
    before, after = there_and_back(data, "address.street-unknown", deleted(data, "addresses", 2))
    assert [one.fix is None for one in (*before, *after)] == [True, False]


def test_a_telephone_record_is_explained_by_a_street_of_another_name():
    records = [feature("ali", number=11, full_street_name=name) for name in ("N MAIN AVE", "OBRIEN ST")]
    data = county(road("N Main St", left=(1, 99)), road("O'Brien St", (0, FAR), (99, FAR), left=(1, 99)), *records)
    before, after = there_and_back(data, "ali", changed(data, "roads", 1, {"FromAddr_L": 21}))
    assert "It would match as" in before[-1].message
    assert "lacks that number" in after[-1].message
    _, after = there_and_back(data, "ali", changed(data, "roads", 2, {"FromAddr_L": 21}))
    assert [one.value for one in after if one.rule == "ali.match-rate"] == ["0.00%"]


def test_an_expiry_date_brings_the_successor_into_scope():
    day = datetime(2090, 1, 1)
    data = county(road("Oak St", left=(1, 99), expires=day), road("Oak St", left=(1, 99), effective=day))
    before, after = there_and_back(data, "range.overlap", changed(data, "roads", 1, {"Expire": None}))
    assert (len(before), len(after)) == (0, 1)


def test_a_freed_id_changes_another_features_fix():
    taken = "urn:emergency:uid:gis:RCL:12:example.org"
    data = county(road("Oak St", id="RCL12@example.org"), road("Elm St", (0, FAR), (99, FAR), id=taken))
    (before,), (after,) = there_and_back(data, "id.format", deleted(data, "roads", 2))
    assert taken not in before.fix.title
    assert taken in after.fix.title


def test_a_moved_boundary_reaches_the_points_that_it_passes_over():
    zones = box("esz", -999, -999, 0, 999, esn="001"), box("esz", 0, -999, 999, 999, esn="002")
    data = county(*zones, point(1, "Oak St", (-500, 0), esn="001"), point(2, "Elm St", (900, 0), esn="002"))
    before, after = there_and_back(data, "boundary", changed(data, "esz", 1, shape=shapely.box(0, 0, 1, 1)))
    assert {one.rule for one in after} > {one.rule for one in before}


def test_a_far_point_is_measured_to_the_new_provisioning_boundary():
    data = county(box("provisioning", 0, 0, 999, 999), point(1, "Oak St", (5000, 500)))
    edits = changed(data, "provisioning", 1, shape=shapely.box(0, 0, 2000, 999))
    (before,), (after,) = there_and_back(data, "boundary.outside", edits)
    assert ("4.0 km" in before.message, "3.0 km" in after.message) == (True, True)


def test_a_snap_to_the_neighbors_road_mends_the_edge_match():
    data = county(road("Oak St", (0, 0), (99, 0)), *streets(2), neighbors=[road("Oak St", (101, 0), (200, 0))])
    edits = changed(data, "roads", 1, shape=shapely.LineString([(0, 0), (101, 0)]))
    before, after = there_and_back(data, "network.edge-match", edits)
    assert (len(before), len(after)) == (1, 0)


def test_hundreds_of_edits_at_once():
    data = county(road("Oak St", left=(1, 99)), *(point(number, "Oak St", (number, 9)) for number in range(1, 300)))
    before, after = there_and_back(data, "address", deleted(data, "addresses", *range(2, 300)))
    assert len(after) < len(before)


def test_earlier_versions_are_not_kept_alive():
    data = county(road("Oak St", left=(1, 99)), point(5, "Oak St", (5, 9)))
    result, earlier = run_rules(data), []
    del data
    for number in (7, 9, 11):
        earlier += [weakref.ref(result.data), weakref.ref(result.data.layer("addresses"))]
        result = recheck(result, changed(result.data, "addresses", 1, {"Add_Number": number}))
    gc.collect()
    assert [reference() for reference in earlier] == [None] * 6


def test_a_new_point_with_a_taken_id_is_a_duplicate_and_one_with_a_free_id_is_not():
    data = county(point(1, "Main St", id="a"), point(3, "Main St", id="b"))
    field = data.layer("addresses").field_name("id")
    for new_id, count in (("a", 1), ("c", 0)):
        before, after = there_and_back(data, "id.duplicate", changed(data, "addresses", 2, {field: new_id}, new_fid=9))
        assert (len(before), len(after)) == (0, count)


def test_a_landmarks_name_is_held_against_its_parts_and_another_points_is_not():
    words = enumerate(("Town", "Hall"), 1)
    parts = [
        feature("landmark_parts", address_link="a", landmark_part=word, landmark_part_order=n) for n, word in words
    ]
    data = county(point(1, "Main St", id="a", landmark="Town Hall"), point(3, "Main St", id="b"), *parts)
    field = data.layer("addresses").field_name("landmark")
    for fid, count in ((1, 1), (2, 0)):
        before, after = there_and_back(data, "id.landmark-parts", changed(data, "addresses", fid, {field: "Library"}))
        assert (len(before), len(after)) == (0, count)

"""Full names and stored coordinates."""

import numpy as np
import pytest

from ng911_qa.model.plane import transform
from support.sketch import SKETCH_CRS, county, findings, point
from support.value_fixes import changes

HERE = (1234.5, 2345.6)


def tennessee(**values):
    return county(point("12", "", **{"PREDIR": "N", "NAME": "MAIN", "TYPE": "ST", **values}), profile="tennessee")


def at(crs, east=0.0):
    return transform(np.array([[HERE[0] + east, HERE[1]]]), SKETCH_CRS, crs)[0].tolist()


@pytest.mark.parametrize(
    "values",
    [
        {"ADDRESS": "12 N MAIN ST"},
        {"ADDRESS": "12 North Main Street"},
        {"ADDRESS": "12 N MAIN ST APT 4", "UNIT_TYPE": "APT", "UNIT_NUM": "4"},
        {"ADDRESS": "12 1/2 N MAIN ST", "STNUMSUF": "1/2"},
        {"ADDR_ESN": "12 N MAIN ST 007", "ESN": "7"},
        {"ADDR_ESN": "12 N MAIN ST #4 007", "ESN": "007", "UNIT_NUM": "4"},
        {"ADDRESS": "12 N MAIN ST", "NAME": None},
        {"ADDRESS": None},
    ],
)
def test_a_full_address_that_agrees(values):
    assert findings(tennessee(**values), "attribute.full-name") == []


@pytest.mark.parametrize(
    ("stored", "safe"),
    [("14 N MAIN ST", True), ("12 S MAIN ST", True), ("12 MAIN ST", True), ("12 N MAIN ST APT 4", False)],
)
def test_a_stale_full_address_is_joined_again(stored, safe):
    (found,) = findings(tennessee(ADDRESS=stored), "attribute.full-name")
    assert (changes(found), found.fix.safe) == ({"ADDRESS": "12 N MAIN ST"}, safe)


def test_it_is_joined_from_the_mended_parts_and_is_the_fields_only_finding():
    found = findings(tennessee(TYPE="Street ", ADDRESS=" 12 oak st"), "attribute")
    assert [changes(one) for one in found if one.field == "ADDRESS"] == [{"ADDRESS": "12 N MAIN ST"}]


def test_an_illegal_part_is_not_spread_without_review():
    (found,) = findings(tennessee(TYPE="STRET", ADDRESS="12 N MAIN ST"), "attribute.full-name")
    assert not found.fix.safe


def test_a_local_field_is_checked_only_if_it_does_join_the_parts():
    def local(template):
        agreeing = [point(number, "Main St", full_address=template.format(number)) for number in range(1, 10)]
        return county(*agreeing, point(10, "Main St", full_address="10 Oak St"), profile="local")

    assert [one.value for one in findings(local("{} Main St"), "attribute.full-name")] == ["10 Oak St"]
    assert findings(local("{} Main St, Salina"), "attribute.full-name") == []


@pytest.mark.parametrize("crs", [SKETCH_CRS, "EPSG:4326", "EPSG:3419"])
@pytest.mark.parametrize(("east", "decimals", "count"), [(0, 7, 0), (2, 7, 0), (0, 4, 0), (4, 7, 1), (20, 4, 1)])
def test_stored_latitude_and_longitude(crs, east, decimals, count):
    longitude, latitude = (round(degrees, decimals) for degrees in at("EPSG:4326", east))
    data = county(point(1, "Main St", HERE, longitude=longitude, latitude=latitude), crs=crs)
    found = findings(data, "attribute.coordinates")
    assert len(found) == count
    for one in found:
        assert list(changes(one).values()) == pytest.approx(at("EPSG:4326"), abs=1e-7)


def test_swapped_coordinates_are_one_finding_that_says_so():
    longitude, latitude = at("EPSG:4326")
    data = county(point(1, "Main St", HERE, longitude=latitude, latitude=longitude))
    (found,) = findings(data, "attribute.coordinates,attribute.domain")
    assert "swapped" in found.message


@pytest.mark.parametrize("stored_in", ["EPSG:4326", "EPSG:3419"])
def test_x_and_y_are_in_degrees_or_the_layers_system(stored_in):
    points = [point(1, "Main St", HERE, **dict(zip("xy", at(stored_in, east)))) for east in (0, 0, 30)]
    (found,) = findings(county(*points, profile="local", crs="EPSG:3419"), "attribute.coordinates")
    assert list(changes(found).values()) == pytest.approx(at(stored_in), rel=1e-8)


def test_local_x_and_y_in_an_unknown_system_are_left_alone():
    x, y = at("EPSG:26914")
    assert findings(county(point(1, "Main St", HERE, x=x, y=y), profile="local"), "attribute.coordinates") == []


def test_tennessees_state_plane_fields_hold_in_an_export_to_degrees():
    x, y = at("EPSG:2274")
    stale = point("1", "", HERE, X_SP=x, Y_SP=y, LON="-98.5", LAT="39.5")
    (found,) = findings(county(stale, profile="tennessee", crs="EPSG:4326"), "attribute.coordinates")
    assert changes(found) == dict(zip(("LON", "LAT"), (f"{degrees:.7f}" for degrees in at("EPSG:4326"))))

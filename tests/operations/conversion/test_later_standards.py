"""Converting to Oklahoma, Kansas and the NAD, and what their rules then say."""

import re
import zipfile

import numpy as np
import pytest

from ng911_qa.layers.reading.loading import Inputs, load_dataset
from ng911_qa.operations.conversion.national_grid import national_grid
from ng911_qa.repairs.new_ids import NewIds
from ng911_qa.rules.engine import run_rules
from support.algorithms import run
from support.conversions import Converted
from support.paths import shared_data
from support.samples import sample_files
from support.sketch import box, county, findings, point, road

# The sample's agencies and places are made up, and it has no contact for its discrepancy agency.
CONTACT = "Avcard_URI=https://example.org/vcard; ServiceURI=sip:gis@example.org"
MAIN = road("Main St", (0, 0), (100, 0), left=(1, 99), right=(2, 98))


@pytest.mark.parametrize("standard", ["oklahoma", "kansas", "nad"])
def test_the_clean_sample_is_recognized_passes_and_exports(standard, tmp_path):
    there, values = tmp_path / "there.gdb", CONTACT if standard == "oklahoma" else ""
    run("convert", DATASET=sample_files().dataset, TARGET=standard, VALUES=values, OUTPUT=there)
    result = run_rules(load_dataset(Inputs(dataset=str(there))))
    assert (result.data.profile.name, result.passed) == (standard, True), result.findings[:3]
    assert {one.rule for one in result.findings} - {"schema.metadata"} == {"attribute.domain"}
    assert run("exportsubmission", DATASET=there, OUTPUT=tmp_path / "out.zip")["PASSED"]
    with zipfile.ZipFile(tmp_path / "out.zip") as archive:
        catalog = archive.read("out.gdb/a00000004.gdbtable")
    assert (b"<CatalogPath>\\NG911\\" in catalog) == (standard != "nad")


def test_points_get_their_segment_side_and_psap_and_an_unmatched_one_stays_an_error():
    psaps = [box("psap", -50, south, 150, south + 100, display_name=name) for south, name in ((0, "N"), (-100, "S"))]
    points = [point(11, "Main St", (10, 10)), point(12, "Main St", (10, -10)), point(500, "Main St", (90, 10))]
    done = Converted(county(MAIN, *points, *psaps), "oklahoma")
    main = "ROAD_CENTERLINE_roads-1@gis.example.org"
    assert done.values("roads", "NGUID_RDCL", "PSAP_L", "PSAP_R") == [(main, "N", "S")]
    assert done.values("addresses", "RCLMatch", "RCLSide", "PSAP") == [
        (main, "L", "N"),
        (main, "R", "S"),
        (None, None, "N"),
    ]
    assert [one.severity for one in findings(done.data, "address.out-of-range")] == ["error"]


def test_roads_without_ranges_link_nothing():
    done = Converted(county(road("Main St", (0, 0), (100, 0)), point(11, "Main St", (10, 10))), "kansas")
    assert done.values("addresses", "RCLMATCH", "RCLSIDE") == [(None, None)]


def test_exception_marks_and_counties_are_translated():
    source = county(road("Main St", exception="EXCEPTION INSIDE", county="Kay"), profile="kansas")
    assert Converted(source, "oklahoma").values("roads", "TopoExcept", "County_L") == [
        ("INSIDE_EXCEPTION", "KAY COUNTY")
    ]


def test_a_place_that_the_list_lacks_is_a_warning_without_a_guess_and_a_wrong_case_an_error():
    towns = [point(1, "", municipality=name) for name in ("ABILENE", "Abilene", "ABILENA")]
    found = findings(county(*towns, profile="kansas"), "attribute.domain")
    assert {(one.value, one.severity, bool(one.fixes)) for one in found} == {
        ("Abilene", "error", True),
        ("ABILENA", "warning", False),
    }


def test_a_uuid_lasts_differs_between_agencies_and_is_kept_where_there_is_one():
    kept = "{550e8400-e29b-11d4-a716-446655440000}"
    source = county(
        point(1, "Main St", id="7", county="Acadia Parish"), point(3, "Main St", id=kept, county="Kay County")
    )
    first, again, other = (
        Converted(source, "nad", f"constants: {{discrepancy_agency: {name}}}").values(
            "addresses", "UUID", "DataSet_ID", "County"
        )
        for name in ("Kay", "Kay", "Noble")
    )
    assert first == again
    assert re.fullmatch(r"\{[-0-9a-f]{36}\}", first[0][0])
    assert first[0][0] != other[0][0]
    assert (first[0][1:], first[1]) == (("7", "Acadia Parish"), (kept, kept, "Kay"))


def test_the_national_grid_is_that_of_the_schemas_example():
    washington_monument, nowhere = (-77.0352, 38.8895), (np.nan, np.nan)
    grid = national_grid(np.array([washington_monument, nowhere])).tolist()
    assert re.fullmatch(r"18SUJ234\d\d064\d\d", grid[0])
    assert grid[1] is None


def test_a_nad_neighborhood_needs_a_municipality_and_excludes_a_community():
    points = [
        point(1, "Main St", municipality="Alder", neighborhood="Hill"),
        point(3, "Main St", municipality="Unincorporated", unincorporated_community="Hill"),
        point(5, "Main St", municipality="Unincorporated", neighborhood="Hill"),
        point(7, "Main St", municipality="Alder", neighborhood="Hill", unincorporated_community="Dale"),
    ]
    found = findings(county(*points, profile="nad"), "attribute.prescribed")
    assert {(one.feature.fid, one.field) for one in found} == {(3, "Nbrhd_Comm"), (4, "Uninc_Comm")}


def test_a_new_nad_point_gets_a_uuid():
    data = county(point(1, "Main St", id=None), profile="nad")
    assert re.fullmatch(r"\{[-0-9a-f]{36}\}", NewIds(data.layers[0], data.profile).next())


def test_stephens_county_is_converted_from_its_filled_fields():
    source = load_dataset(Inputs(dataset=str(shared_data("agencies/stephens-ok.gpkg"))))
    done = Converted(source, "oklahoma", "constants: {discrepancy_agency: psap.5730.ok.gov, county: Stephens}")
    assert source.profile.name == "local"
    assert set(done.values("roads", "State_L", "County_R", "SUBMIT")) == {("OK", "STEPHENS COUNTY", "Y")}
    assert done.values("roads", "Add_L_To") == source.layers[0].table.columns["left_to"].tolist()


def test_kansass_service_layers_share_no_id():
    areas = [box(role, 0, 0, 100, 100, id="1") for role in ("law", "fire", "esz")]
    assert len(findings(county(*areas, profile="kansas"), "id.duplicate")) == 1
    done = Converted(county(*areas, profile="local"), "kansas")
    assert done.values("law", "NGESBID") != done.values("fire", "NGESBID")
    assert done.values("esz", "NGESZID") == ["1"]

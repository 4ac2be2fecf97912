"""Arizona's delivery, aliases in a road's own fields, and the national layers."""

from datetime import datetime

import numpy as np

from ng911_qa.layers.reading.loading import read_tables
from ng911_qa.operations.conversion.submission import submission
from support.algorithms import rows, run
from support.conversions import Converted
from support.sketch import box, county, feature, point, road
from support.standard_cases import case_file

ELM = road("Elm St", (0, 0), (200, 0), left=(1, 99), right=(2, 98))


def sent(*features, profile="arizona", **options):
    return {
        spec.role: table.columns for table, spec in submission(county(*features, profile=profile), **options).layers
    }


def test_one_point_is_sent_for_an_address_with_its_roads_id():
    access = {"placement": "Property Access"}
    points = (
        point(1, "Elm St", (10, 30), placement="Structure"),
        point(1, "Elm St", (10, 5), **access),
        point(3, "Elm St", (20, 5), **access),
        point(5, "Elm St", (30, 30), expires="2999-01-01"),
        point(5, "Elm St", (30, 5), **access),
        point(501, "Elm St", (90, 30)),
    )
    columns = sent(ELM, *points)["addresses"]
    assert columns["Add_Number"].tolist() == [1, 3, 5, 5, 501]
    assert columns["RCL_NGUID"].tolist() == [*["roads-1"] * 4, ""]
    assert len(sent(ELM, *points, profile="nena-1")["addresses"]["Add_Number"]) == 6


def test_unnamed_roads_and_trails_are_left_out_on_request_unless_they_have_addresses():
    roads = [road("", road_class=name) for name in ("Local", "Ramp")]
    roads += [road("Rim Trail", road_class="Trail", left=left) for left in ((0, 0), (1, 9))]
    assert len(sent(*roads)["roads"]["RCL_NGUID"]) == 4
    assert sent(*roads, without_unnamed_roads=True)["roads"]["RCL_NGUID"].tolist() == ["roads-2", "roads-4"]


def test_the_msag_community_fills_a_blank_a4_unless_the_communities_are_drawn():
    points = (
        point(1, "Elm St", community="ELOY"),
        point(3, "Elm St", community="ELOY", unincorporated_community="Toltec"),
    )
    assert sent(*points)["addresses"]["Uninc_Comm"].tolist() == ["ELOY", "Toltec"]
    assert sent(*points, box("unincorporated_community", 0, 0, 9, 9))["addresses"]["Uninc_Comm"].tolist() == [
        "",
        "Toltec",
    ]


def test_a_bare_date_gets_five_in_the_afternoon_but_no_time_to_come():
    dates = "2019-05-02", "2019-05-02T10:00:00.700Z", "2026-01-01", None
    data = county(
        *(road("Elm St", date_updated=one) for one in dates),
        profile="arizona",
        now=np.datetime64("2026-01-01T09:00", "ms"),
    )
    expected = [datetime(2019, 5, 3), datetime(2019, 5, 2, 10, 0, 1), datetime(2026, 1, 1, 9), None]
    assert submission(data).layers[0][0].columns["DateUpdate"].tolist() == expected
    assert Converted(data, "arizona").values("roads", "DateUpdate") == expected
    assert Converted(data, "nena-1").values("roads", "DateUpdate")[0] == datetime(2019, 5, 2)


def test_alias_fields_become_rows_once_each():
    roads = (
        road("Main St", ALT_NAME="State Route 87^Main Street^Old Hwy"),
        road("Elm St", ALT_NAME="N/A", ALTITUDE="Oak"),
    )
    known = feature("aliases", street_name="Old", post_type="Highway", road_link="roads-1")
    done = Converted(county(*roads, known), "nena-2")
    main = done.values("roads", "NGUID")[0]
    assert done.values("aliases", "RCL_NGUID", "ASt_PreTyp", "ASt_Name") == [
        (main, None, "Old"),
        (main, "State Route", "87"),
    ]
    assert ("ALT_NAME", "") not in done.losses("field")


def converted(name, target, folder):
    output = folder / "converted.gpkg"
    run("convert", DATASET=case_file(name, folder), TARGET=target, AGENCY="example.org", OUTPUT=output)
    found = rows(run("checkattributes", DATASET=output, PROFILE=target, FINDINGS="memory:")["FINDINGS"])
    errors = {one["layer"] for one in found if one["severity"] == "error"}
    return {table.name: table.columns for table in read_tables(output)}, errors


def test_arizonas_alt_names(tmp_path):
    layers, faulty = converted("az_altname", "arizona", tmp_path)
    assert layers["StreetNameAliasTable"]["ASt_Name"].tolist() == ["87", "OLD TUCSON", "87"]
    assert "StreetNameAliasTable" not in faulty


def test_idahos_alias_fields(tmp_path):
    layers, faulty = converted("id_alias", "nena-2", tmp_path)
    assert (layers["StreetNameAliasTable"]["ASt_Name"].tolist(), faulty) == (["55"], set())


def test_idaho_keeps_its_zones():
    assert Converted(county(ELM, box("esz", 0, 0, 9, 9, esn="186"), profile="local"), "idaho").values("esz", "ESN") == [
        "186"
    ]


def test_the_national_layers(tmp_path):
    layers, faulty = converted("dr_fra_nhd", "nena-draft", tmp_path)
    rail = layers["RailroadCenterlines"]
    assert [rail[name][0] for name in ("RS_NGUID", "RLOWN", "RLOP")] == ["300123", "UP", "AMTK"]
    assert (layers["HydrologyLine"]["HS_Name"][0], layers["HydrologyPolygon"]["HP_Type"][0]) == ("Willow Creek", "390")
    assert not faulty


def test_arizonas_cases_of_points(tmp_path):
    run("exportsubmission", DATASET=case_file("az_two_export", tmp_path), OUTPUT=tmp_path / "az.zip")
    points = next(one for one in read_tables(tmp_path / "az.zip") if one.name == "SiteStructureAddressPoints")
    assert (len(points), points.columns["RCL_NGUID"].text.filled.all()) == (3, True)
    found = rows(run("validate", DATASET=case_file("az_link", tmp_path), FINDINGS="memory:")["FINDINGS"])
    assert "address.link" in {one["rule"] for one in found}

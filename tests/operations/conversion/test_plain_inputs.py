"""A submission with no profile file: plain inputs, stand-ins, long numbers and metadata."""

from dataclasses import replace

import pytest
from osgeo import ogr
from qgis.core import QgsProcessingException

from ng911_qa.layers.reading.loading import read_tables
from ng911_qa.layers.reading.metadata_items import items_of_pairs
from ng911_qa.layers.writing.containers import write_tables
from ng911_qa.operations.conversion.submission import submission
from support.algorithms import Log, run
from support.conversions import Converted
from support.sketch import county, point, road


@pytest.fixture
def own(tmp_path):
    data = county(road("Elm St", (0, 0), (200, 0), left=(1, 99), right=(2, 98)), profile="local", crs="EPSG:4326")
    write_tables(tmp_path / "own.gpkg", [data.layers[0].table])
    return tmp_path / "own.gpkg"


def first_road(path):
    return {name: column[0] for name, column in read_tables(path)[0].columns.items()}


def test_what_is_missing_is_asked_for_and_can_be_typed(own, tmp_path):
    log, output = Log(), tmp_path / "id.gpkg"
    run("convert", log, DATASET=own, TARGET="idaho", STATE="ID", OUTPUT=output)
    assert "Fill in “Your agency” (AGENCY), “Name of the county” (COUNTY_NAME), and convert again." in log.lines
    (tmp_path / "old.yaml").write_text("constants: {County_L: Old County}")
    given = {"AGENCY": "gis.example.org", "STATE": "id", "COUNTY_NAME": "Ada County", "VALUES": "municipality=Boise"}
    run("convert", DATASET=own, TARGET="idaho", TARGET_FILE=tmp_path / "old.yaml", OUTPUT=output, **given)
    values = first_road(output)
    assert [values[name] for name in ("State_L", "County_L", "IncMuni_R")] == ["ID", "Ada County", "Boise"]
    assert run("exportsubmission", DATASET=output, PROFILE="idaho", OUTPUT=tmp_path / "id.zip")["PASSED"]


@pytest.mark.parametrize(("values", "problem"), [("Nope=1", "no field Nope"), ("ESS_ID", "not a field and its value")])
def test_a_wrong_value_is_named(own, tmp_path, values, problem):
    with pytest.raises(QgsProcessingException, match=problem):
        run("convert", DATASET=own, TARGET="arizona", VALUES=values, OUTPUT=tmp_path / "az.gpkg")


@pytest.mark.parametrize(
    ("standard", "given"), [("nena-2", {"AGENCY": "example.org"}), ("tennessee", {"DISTRICT": "KNOX"})]
)
def test_ids_with_no_agency_never_leave_and_a_second_conversion_mends_them(own, tmp_path, standard, given):
    first, second = tmp_path / "first.gpkg", tmp_path / "second.gpkg"
    export = {"PROFILE": standard, "ALLOW_ERRORS": True, "OUTPUT": tmp_path / "out.zip"}
    run("convert", DATASET=own, TARGET=standard, OUTPUT=first)
    with pytest.raises(QgsProcessingException, match="stands in for your agency"):
        run("exportsubmission", DATASET=first, **export)
    assert not export["OUTPUT"].exists()
    run("convert", DATASET=first, TARGET=standard, OUTPUT=second, **given)
    run("exportsubmission", DATASET=second, **export)
    assert export["OUTPUT"].exists()


def test_a_word_for_no_value_is_sent_as_null():
    data = county(point(1, "Elm St", unit="N/A", placement="Unknown"), point(3, "Elm St", unit="2"))
    ((points, _),) = submission(data).layers
    assert (points.columns["Unit"].tolist(), points.columns["Placement"][0]) == ([None, "2"], "Unknown")


@pytest.mark.parametrize("suffix", ["gpkg", "gdb"])
def test_a_template_holds_ten_digits(tmp_path, suffix):
    run("createtemplate", PROFILE="arizona", OUTPUT=tmp_path / f"empty.{suffix}")
    dataset = ogr.Open(str(tmp_path / f"empty.{suffix}"))
    for layer, name in (("CellSectorLocation", "ESRD_ESRK"), ("MSAGCommunityBoundary", "MCN_ID")):
        feature = ogr.Feature(dataset.GetLayerByName(layer).GetLayerDefn())
        feature.SetFieldInteger64(feature.GetFieldIndex(name), 5121112123)
        assert feature[name] == 5121112123


def test_a_geodatabase_carries_its_metadata(tmp_path):
    names = ("title", "abstract", "purpose", "keywords", "contacts", "history", "constraints", "crs", "extent")
    items = {name: f"The {name} & more é" + " word" * 200 for name in names}
    write_tables(tmp_path / "out.gdb", [replace(county(road("Elm St")).layers[0].table, metadata=items)])
    assert read_tables(tmp_path / "out.gdb")[0].metadata == items


def test_the_purpose_may_end_the_abstract():
    assert items_of_pairs({"abstract": "Roads.\nPurpose: routing calls."})["purpose"] == "routing calls."
    assert "purpose" not in items_of_pairs({"abstract": "Roads for no purpose."})


def test_wyomings_labels_are_in_proper_case():
    done = Converted(county(road("NE 1ST ST"), road("McAdam Ave"), point(12, "E ELM ST", unit="APT B")), "wyoming")
    assert done.values("roads", "St_Name", "LABEL") == [("1ST", "NE 1st St"), ("MCADAM", "McAdam Ave")]
    assert done.values("addresses", "AddrFull", "AddrBase") == [("12 E Elm St Apt B", "12 E Elm St")]

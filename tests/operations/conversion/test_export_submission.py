"""`exportsubmission`."""

import json
import resource
import signal
import zipfile
from dataclasses import replace

import pytest
from qgis.core import QgsProcessingException

from ng911_qa.layers.exception_store import change_exceptions
from ng911_qa.layers.reading.loading import Inputs, load_dataset, read_tables
from ng911_qa.layers.writing.containers import write_tables
from ng911_qa.model.column import Column
from ng911_qa.model.plane import describe_crs
from ng911_qa.model.table import Field
from ng911_qa.model.vocabulary import FieldType, Role
from ng911_qa.operations.conversion.submission import submission
from ng911_qa.rules.exceptions import accept
from support.algorithms import Log, run
from support.conversions import Converted
from support.samples import sample_dataset, sample_files
from support.sketch import county, feature, findings, point, road


def saved(path, standard="nena-2", crs="", role="addresses", name=None, **first_values):
    """The clean sample, with other values in the first feature of one layer."""
    tables = []
    for table, spec in Converted(sample_dataset(), standard, "", crs=crs).result.layers:
        fields, columns = list(table.fields), dict(table.columns)
        for field, value in first_values.items() if spec.role == role else ():
            fields += [] if field in columns else [Field(field, FieldType.TEXT)]
            columns[field] = Column.of([value, *columns.get(field, Column.nulls(len(table))).tolist()[1:]])
        tables.append(
            replace(table, name=(spec.role == role and name) or table.name, fields=tuple(fields), columns=columns)
        )
    write_tables(path, tables)
    return path


def test_the_zip_has_the_standards_names_system_and_report_and_nothing_private(tmp_path):
    private = {"OWNER": "Ann Example", "X1": "555-010-0111", "Addtl_Loc": "Rear, call (555) 010-0122"}
    source = saved(tmp_path / "own.gpkg", crs="EPSG:26914", name="Address_Points", **private)
    log = Log()
    results = run("exportsubmission", log, DATASET=source, ALI=sample_files().ali, OUTPUT=tmp_path / "county.zip")
    assert (results["PASSED"], results["ERRORS"]) == (True, 0)
    with zipfile.ZipFile(tmp_path / "county.zip") as archive:
        assert archive.namelist() == ["county.gpkg", "report.html", "summary.json"]
        everything = b"".join(map(archive.read, archive.namelist())) + log.text.encode()
        assert json.loads(archive.read("summary.json"))["ali"]
    customer = sample_files().ali.read_text().splitlines()[1].split(",")[:2]
    assert [text for text in ("Ann Example", "010-0111", "010-0122", *customer) if text.encode() in everything] == []
    points = next(table for table in read_tables(tmp_path / "county.zip") if table.name == "SiteStructureAddressPoint")
    assert (describe_crs(points.crs).code, points.columns["Addtl_Loc"][0]) == ("EPSG:4326", "Rear, call")
    assert "NAD83 to WGS 84" in log.text


def test_wyoming_gets_a_geodatabase_without_what_is_held_back(tmp_path):
    source = saved(tmp_path / "own.gpkg", "wyoming", SUBMIT="N", St_Name="not checked")
    run("exportsubmission", DATASET=source, OUTPUT=tmp_path / "wy.zip")
    data = load_dataset(Inputs(dataset=str(tmp_path / "wy.zip")))
    points = data[Role.ADDRESSES].binding.table
    assert (data.profile.name, points.driver, len(points)) == ("wyoming", "OpenFileGDB", 1499)


def test_a_successor_is_sent_and_an_expired_road_and_its_alias_are_not():
    change = "2999-01-01"
    roads = (
        road("Old St", expires=change),
        road("New St", effective=change),
        road("Gone St", id="x", expires="2001-01-01"),
    )
    aliases = (
        feature("aliases", street_name="Gone", road_link="x"),
        feature("aliases", street_name="Old", road_link="roads-1"),
    )
    (sent, _), (sent_aliases, _) = submission(county(*roads, *aliases)).layers
    assert (sent.columns["St_Name"].tolist(), sent_aliases.columns["ASt_Name"].tolist()) == (["Old", "New"], ["Old"])


def test_a_gates_owner_is_not_sent_though_the_standard_has_the_field():
    ((gates, _),) = submission(county(feature("gates", "POINT (0 0)", G_OWNER="Ann Example"), profile="wyoming")).layers
    assert gates.columns["G_OWNER"].tolist() == [None]


def test_an_error_stops_it_unless_it_is_allowed_or_excepted(tmp_path):
    source = saved(tmp_path / "own.gpkg", crs="EPSG:26914", name="Address_Points", Placement="Guess")
    output = tmp_path / "county.zip"
    with pytest.raises(QgsProcessingException, match=r"The data: FAILED.*Nothing was exported"):
        run("exportsubmission", DATASET=source, OUTPUT=output)
    assert not output.exists()
    assert run("exportsubmission", DATASET=source, ALLOW_ERRORS=True, OUTPUT=output)["ERRORS"] == 1
    data = load_dataset(Inputs(dataset=str(source)))
    change_exceptions(
        tmp_path / "accepted.gpkg", [accept(data, one, "known", "me") for one in findings(data, "attribute.domain")]
    )
    assert run("exportsubmission", DATASET=source, EXCEPTIONS=tmp_path / "accepted.gpkg", OUTPUT=output)["PASSED"]


def test_the_reprojected_copy_is_checked_again(tmp_path):
    source = saved(tmp_path / "kansas.gpkg", "tennessee")
    with pytest.raises(QgsProcessingException, match="The exported copy: FAILED"):
        run("exportsubmission", DATASET=source, CRS="EPSG:2274", OUTPUT=tmp_path / "tn.zip")
    assert [path.name for path in tmp_path.iterdir()] == ["kansas.gpkg"]


def test_local_data_is_refused(tmp_path):
    write_tables(tmp_path / "own.gpkg", [county(point(1, "A St"), profile="local").layers[0].table])
    with pytest.raises(QgsProcessingException, match="Convert it first"):
        run("exportsubmission", DATASET=tmp_path / "own.gpkg", OUTPUT=tmp_path / "county.zip")


def test_a_cancel_or_a_full_disk_leaves_the_earlier_zip(tmp_path):
    output, source = tmp_path / "county.zip", sample_files().dataset
    output.write_bytes(b"earlier")
    log = Log()
    log.progressChanged.connect(lambda percent: percent > 40 and log.cancel())
    assert run("exportsubmission", log, DATASET=source, OUTPUT=output) == {}
    limits, handler = resource.getrlimit(resource.RLIMIT_FSIZE), signal.signal(signal.SIGXFSZ, signal.SIG_IGN)
    resource.setrlimit(resource.RLIMIT_FSIZE, (200_000, limits[1]))
    try:
        with pytest.raises(QgsProcessingException, match="Cannot write"):
            run("exportsubmission", DATASET=source, OUTPUT=output)
    finally:
        resource.setrlimit(resource.RLIMIT_FSIZE, limits)
        signal.signal(signal.SIGXFSZ, handler)
    assert [(path.name, path.read_bytes()) for path in tmp_path.iterdir()] == [("county.zip", b"earlier")]


def test_an_accepted_finding_leaves_as_geocomms_code(tmp_path):
    source, accepted, own = saved(tmp_path / "own.gpkg", Placement="Roof"), tmp_path / "ok.gpkg", tmp_path / "own.yaml"
    own.write_text("settings: {geocomm_field: GC_Exception}")
    data = load_dataset(Inputs(dataset=str(source)))
    change_exceptions(accepted, [accept(data, one, "known", "me") for one in findings(data, "attribute.domain")])
    output = tmp_path / "county.zip"
    assert run("exportsubmission", DATASET=source, PROFILE_FILE=own, EXCEPTIONS=accepted, OUTPUT=output)["PASSED"]
    codes = {table.name: table.columns["GC_Exception"].values[1:] for table in read_tables(output)}
    assert {name: list(found) for name, found in codes.items() if len(found)} == {"SiteStructureAddressPoint": ["101"]}

"""`convert` and the shipped model, on files."""

import json
import subprocess
from collections import Counter
from dataclasses import replace

import pytest
from qgis.core import QgsProcessingException

from ng911_qa.addressing.points import addresses_of
from ng911_qa.addressing.sides import sides_of
from ng911_qa.addressing.streets import streets_of
from ng911_qa.layers.reading.loading import Inputs, load_dataset, read_tables
from ng911_qa.layers.writing.containers import write_tables
from ng911_qa.model.vocabulary import Meaning, Role
from ng911_qa.reports.workbook import Sheet, write_workbook
from ng911_qa.rules.engine import run_rules
from ng911_qa.standards.profiles import FIRST_STANDARDS, load_profile
from support.algorithms import Log, rows, run
from support.conversions import Converted
from support.paths import REPO
from support.samples import cambridge, sample_dataset, sample_files
from support.sketch import box, county, findings, point, road

# Only the county knows which of Arizona's two MSAG entities it is.
CONSTANTS = {"arizona": "ESS_ID=002"}


def addresses_and_ranges(data):
    points, sides = data[Role.ADDRESSES], sides_of(data)
    numbers = addresses_of(points)
    texts = [numbers.prefix, numbers.suffix, streets_of(points).key]
    texts += [points.column(meaning).folded for meaning in (Meaning.UNIT, Meaning.ESN, Meaning.MSAG_COMMUNITY)]
    addresses = zip(numbers.number.tolist(), *(one.tolist() for one in texts))
    ranges = zip(sides.ranges.street.tolist(), sides.start.tolist(), sides.end.tolist(), sides.flag.tolist())
    return list(addresses), [one if one[1] else one[1:] for one in ranges]  # Wyoming adds RAMP to a ramp's name


@pytest.mark.parametrize("standard", FIRST_STANDARDS)  # test_later_standards.py has the rest
def test_the_clean_sample_passes_under_each_standard_and_comes_back(standard, tmp_path):
    there, back = tmp_path / f"there.{load_profile(standard).submission_format}", tmp_path / "back.gpkg"
    run("convert", DATASET=sample_files().dataset, TARGET=standard, VALUES=CONSTANTS.get(standard), OUTPUT=there)
    result = run_rules(load_dataset(Inputs(dataset=str(there))))
    assert result.data.profile.name == standard
    assert result.passed, result.findings[:3]
    # The sample's agencies are not in .wy.us, and it has no metadata.
    warned = {finding.rule for finding in result.findings if finding.severity == "warning"}
    assert warned <= ({"attribute.format"} if standard == "wyoming" else set())
    assert run("exportsubmission", DATASET=there, OUTPUT=tmp_path / "sent.zip")["PASSED"]
    run("convert", DATASET=there, TARGET="nena-2", OUTPUT=back)
    returned = load_dataset(Inputs(dataset=str(back)))
    assert addresses_and_ranges(returned) == addresses_and_ranges(sample_dataset())
    places = [data[Role.ADDRESSES].table.shapes.first_xy for data in (returned, sample_dataset())]
    assert abs(places[0] - places[1]).max() < 1e-8  # a geodatabase has a grid


def test_converting_to_its_own_standard_changes_no_value():
    source = sample_dataset()
    for table, spec in Converted(source, "nena-2", "").result.layers:
        for name, column in table.columns.items():
            before = source[spec.role].table.columns[name].tolist()
            assert column.tolist() == (pytest.approx(before) if name in ("Longitude", "Latitude") else before), name


def test_cambridge_keeps_its_own_errors_and_gains_none():
    constants = "constants: {discrepancy_agency: example.org, state: MA, county: Middlesex County}"
    done = Converted(cambridge(), "nena-3", constants)
    before, after = (findings(data) for data in (cambridge(), done.data))
    notices_without_a_standard = ("address.incomplete", "boundary.outside")
    of_the_map = (*notices_without_a_standard, "range.overlap", "network.near-miss", "boundary.gap", "boundary.overlap")

    def errors_of_the_map(found):
        counted = (one.rule for one in found if one.severity == "error" or one.rule in notices_without_a_standard)
        return Counter(rule for rule in counted if rule in of_the_map)

    assert errors_of_the_map(after) == errors_of_the_map(before)
    others = {
        (one.rule, one.value if one.rule == "attribute.domain" else one.field)
        for one in after
        if one.rule not in of_the_map and one.severity == "error"
    }
    assert others == {
        *(("attribute.domain", kind) for kind in ("YARD", "COMPLEX", "TOWERS", "WALKWAY")),
        *(("attribute.required", field) for field in ("Agency_ID", "ServiceURI", "AVcard_URI")),
        *(("range.incomplete", f"FromAddr_{side},ToAddr_{side}") for side in "LR"),
        ("schema.layer-missing", ""),
    }


def test_losses_are_in_the_table_and_the_log(tmp_path):
    log = Log()
    results = run(
        "convert", log, DATASET=sample_files().dataset, TARGET="arizona", OUTPUT=tmp_path / "az.gpkg", LOSSES="memory:"
    )
    losses = {
        (row["kind"], row["layer"], row["field"] or row["to_field"]): row["features"] for row in rows(results["LOSSES"])
    }
    assert losses["layer", "PostalCodePolygon", None] == 4
    assert losses["field", "RoadCenterLine", "FromLevel"] == 300
    assert losses["missing", "EmergencyServiceZone", "ESS_ID"] == 12
    assert "EmergencyServiceZone.ESS_ID (12)" in log.text


def save(path, **layers):
    write_tables(
        path, [replace(county(one, profile="local").layers[0].table, name=name) for name, one in layers.items()]
    )
    return path


def test_sources_are_appended_and_none_is_overwritten(tmp_path):
    first = tmp_path / "first.gdb"
    write_tables(first, [county(road("Oak St", id="1")).layers[0].table])
    second = tmp_path / "second.gdb"
    write_tables(second, [county(road("Elm St", id="1"), profile="wyoming", crs="EPSG:26914").layers[0].table])
    run("convert", DATASET=first, APPEND=[str(second)], TARGET="nena-3", OUTPUT=tmp_path / "all.gpkg")
    (roads,) = read_tables(tmp_path / "all.gpkg")
    assert roads.columns["St_Name"].tolist() == ["Oak", "Elm"]
    assert len(set(roads.columns["NGUID"].tolist())) == 2
    with pytest.raises(QgsProcessingException, match="is an input"):
        run("convert", DATASET=first, APPEND=[str(second)], OUTPUT=second)


@pytest.fixture
def systems(tmp_path):
    cochise = point(None, "", (0, 0), F1="12", F2="N Main St")
    pima = point(None, "", (50, 0), A="Oak", B="AVE", C=7)
    return save(tmp_path / "systems.gpkg", Ad_Cochise=cochise, Ad_Pima=pima)


@pytest.mark.parametrize(
    "sheet",
    [
        b"Pima,NG field,Cochise\nFID,OBJECTID,OID\nC,Add_Number,F1\nA,St_Name,F2\nB,St_PosTyp,\n",
        b"NG field,Cochise,Pima\nAdd_Number,F1,C\nSt_Name,F2,A\nSt_PosTyp,,B\nUnit,N/A,\n",
        "Address points\n\nNG field;Type;Cochise;Pima\nAdd_Number;N;f1;C\nStreetName;T;F2; A \nSt_PosTyp;T;;B".encode(
            "utf-16"
        ),
    ],
)
def test_a_field_mapping_spreadsheet_maps_each_system(systems, sheet, tmp_path):
    (tmp_path / "map.csv").write_bytes(sheet)
    run("convert", DATASET=systems, FIELD_MAP=tmp_path / "map.csv", TARGET="arizona", OUTPUT=tmp_path / "az.gpkg")
    found = [
        (row["Add_Number"], row["St_PreDir"], row["St_Name"], row["St_PosTyp"]) for row in rows(tmp_path / "az.gpkg")
    ]
    assert found == [(12, "North", "Main", "Street"), (7, None, "Oak", "Avenue")]


@pytest.mark.parametrize(
    ("sheet", "message"),
    [
        ("NG,Pima\nAdd_Number,C\nSt_Name,NOPE\n", "gives “NOPE” for St_Name, but the layer Ad_Pima"),
        ("NG,Yuma\nAdd_Number,X\nSt_Name,Y\n", "No column of the field map fits.*Yuma"),
        ("Add_Number,C\nSt_Name,A\n", "no row of system names"),
        ("a,b\n1,2\n", "maps no fields"),
    ],
)
def test_a_bad_field_map_names_the_cause(systems, sheet, message, tmp_path):
    (tmp_path / "map.csv").write_text(sheet)
    with pytest.raises(QgsProcessingException, match=message):
        run("convert", DATASET=systems, FIELD_MAP=tmp_path / "map.csv", OUTPUT=tmp_path / "az.gpkg")
    assert not (tmp_path / "az.gpkg").exists()


def test_a_workbooks_tabs_tell_the_layers_apart(tmp_path):
    area = box("fire", 0, 0, 9, 9, N="Station 1", U="sip:one@example.org")
    source = save(tmp_path / "own.gpkg", St_Pima=road("", S="Oak Ave", F=1, T=9), F_Pima=area)
    tabs = [
        Sheet("Read me", ["Notes"], [["Fill in your column."]]),
        Sheet("Schema_Streets", ["NG", "Pima"], [["St_Name", "S"], ["FromAddr_L", "F"], ["ToAddr_L", "T"]]),
        Sheet("Schema_Fire", ["NG", "Pima"], [["DsplayName", "N"], ["ServiceURI", "U"]]),
    ]
    write_workbook(tmp_path / "map.xlsx", tabs)
    run("convert", DATASET=source, FIELD_MAP=tmp_path / "map.xlsx", TARGET="arizona", OUTPUT=tmp_path / "az.gpkg")
    tables = {table.name: table.columns for table in read_tables(tmp_path / "az.gpkg")}
    assert [tables["RoadCenterlines"][name][0] for name in ("St_PosTyp", "ToAddr_L", "Parity_L")] == ["Avenue", 9, "O"]
    assert tables["FireBoundary"]["ServiceURI"][0] == "sip:one@example.org"


def test_the_shipped_model_runs_in_qgis_process(tmp_path):
    outputs = {"applyfixes:data": "data.gpkg", "validate:summary": "summary.json", "fishbone:fishbones": "lines.gpkg"}
    arguments = [f"DATASET={sample_files().dataset}", "TARGET=nena-3"]
    arguments += [f"{name}={tmp_path / file}" for name, file in outputs.items()]
    command = [REPO / "tools" / "qgis-process", "run", REPO / "models" / "convert_and_check.model3", "--", *arguments]
    finished = subprocess.run(command, capture_output=True, text=True, check=False)
    assert finished.returncode == 0, finished.stderr
    summary = json.loads((tmp_path / "summary.json").read_text())
    assert (summary["profile"], summary["passed"]) == ("nena-3", True)
    assert len(rows(tmp_path / "lines.gpkg")) == summary["layers"]["addresses"]["features"] == 1500

"""Every algorithm, in a folder with an awkward name, on data with markup, formulas and customers in it."""

import csv
import re
import shutil
import zipfile
from dataclasses import replace

import pytest

from ng911_qa.model.vocabulary import FieldType
from support.every_algorithm import algorithm_names, run_whole
from support.samples import small_files
from support.spoiling import small_tables, with_column, write_county

AWKWARD = ("<script>alert(1)</script>", "=1+1", "@SUM(A1)", '"><img src=x onerror=alert(1)>', "O'Hara {0} %s")
PRIVATE = re.compile(r"555\W?01\d\d|Zebulon|SAMPLE CUSTOMER", re.IGNORECASE)
# These are the user's own layer, with every field that it had.
COPIES = {("applyfixes", "OUTPUT"), ("populatefromboundaries", "OUTPUT_ADDRESSES")}
AWKWARD_FIELDS = ("St_Name", "LSt_Name", "MSAGComm", "MSAGComm_L", "DsplayName", "NGUID", "Unit")


def with_awkward_text(table):
    for name in set(AWKWARD_FIELDS) & set(table.columns):
        values = table.columns[name].tolist()
        values[::7] = [AWKWARD[row % len(AWKWARD)] for row in range(len(values[::7]))]
        table = with_column(table, name, FieldType.TEXT, values)
    if table.name == "SiteStructureAddressPoint":
        for name, text in (("Phone", "200-555-01{:02}"), ("CUST_NAME", " Zebulon  Pike {}"), ("TN", "20055501{:02}")):
            table = with_column(table, name, FieldType.TEXT, [text.format(row % 100) for row in range(len(table))])
    if table.name == "EmergencyServiceZone":
        for name in ("PSAP", "LAW", "FIRE", "EMS"):
            table = with_column(table, name, FieldType.TEXT, [AWKWARD[row % 2] for row in range(len(table))])
    return table


@pytest.fixture(scope="module")
def files(tmp_path_factory):
    folder = tmp_path_factory.mktemp("text") / "Comté d'Añasco & 北 #1 (100%)"
    folder.mkdir()
    files = write_county(folder, map(with_awkward_text, small_tables()))
    msag, ali = (shutil.copy(path, folder / f"é {path.name}") for path in (files.msag, files.ali))
    return files._replace(msag=msag, ali=ali)


@pytest.fixture(scope="module", params=algorithm_names())
def done(request, files):
    more = {"EARLIER": small_files().dataset, "LEVEL": "safe"}
    before = [path.read_bytes() for path in (files.dataset, files.msag, files.ali)]
    done = run_whole(request.param, files, files.dataset.with_name("résultats"), ".csv", **more)
    assert [path.read_bytes() for path in (files.dataset, files.msag, files.ali)] == before
    return done


def parts_of(path):
    """The text of a file, or of each file in a zip or a workbook."""
    if not zipfile.is_zipfile(path):
        return {path.name: path.read_bytes().decode("utf-8-sig", "replace")}
    with zipfile.ZipFile(path) as archive:
        return {name: archive.read(name).decode(errors="replace") for name in archive.namelist()}


def test_every_output_is_written_and_text_stays_text(done):
    assert (done.crash, done.refusal) == ("", "")
    for name, text in (part for path in done.outputs.values() for part in parts_of(path).items()):
        if name.endswith((".html", ".xml")):
            assert re.findall(r"<script>alert|<img src=x|<f[ >]", text) == [], name
        elif name.endswith(".csv"):
            cells = [cell for row in csv.reader(text.splitlines(keepends=True)) for cell in row]
            assert [cell for cell in cells if cell.lstrip().startswith(("=", "@"))] == [], name


def test_customers_reach_no_output_and_no_log(done):
    assert PRIVATE.findall(done.log.text) == []
    for output, path in done.outputs.items():
        if (done.name, output) not in COPIES:
            assert [name for name, text in parts_of(path).items() if PRIVATE.search(text)] == [], output


@pytest.mark.parametrize("name", ["validate", "convert"])
def test_customers_are_not_taken_for_missing_fields(tmp_path, name):
    """With no ID, number or landmark of its own, the layer's other fields are searched for one."""
    roads, points = (with_awkward_text(table) for table in small_tables() if table.name.startswith(("Road", "Site")))
    kept = [field for field in points.fields if field.name in ("St_Name", "Phone", "CUST_NAME", "TN")]
    files = write_county(tmp_path, [roads, replace(points, fields=tuple(kept))])
    done = run_whole(name, files, tmp_path / "outputs", ".csv", PROFILE="local")
    texts = [text for path in done.outputs.values() for text in parts_of(path).values()]
    assert (done.crash, done.refusal) == ("", "")
    assert PRIVATE.findall("".join([done.log.text, *texts])) == []

import zipfile
from xml.etree import ElementTree

import numpy as np
import pytest
from osgeo import gdal

from ng911_qa.model.errors import CanceledError, InputError
from ng911_qa.model.progress import Progress
from ng911_qa.reports import workbook
from ng911_qa.reports.workbook import Sheet, write_workbook


@pytest.fixture
def path(tmp_path):
    return tmp_path / "book.xlsx"


def read(path):
    """As GDAL reads it, once every part has proved to be well-formed XML."""
    with zipfile.ZipFile(path) as archive:
        for name in archive.namelist():
            ElementTree.fromstring(archive.read(name))
    book = gdal.OpenEx(str(path), allowed_drivers=["XLSX"])
    sheets = map(book.GetLayer, range(book.GetLayerCount()))
    return {sheet.GetName(): [list(row.items().values()) for row in sheet] for sheet in sheets}


def sheet_xml(path):
    with zipfile.ZipFile(path) as archive:
        return archive.read("xl/worksheets/sheet1.xml").decode()


def test_values_keep_their_types_and_their_columns(path):
    rows = [["007", 7, 1.5], [None, np.int64(8), float("nan")], [" Peña <b> & ", 9, np.float64(2.5)]]
    write_workbook(path, [Sheet("Data", ["text", "whole", "real"], rows)])
    assert read(path) == {"Data": [["007", 7, 1.5], [None, 8, None], [" Peña <b> & ", 9, 2.5]]}


def test_formula_is_text(path):
    write_workbook(path, [Sheet("Data", ["text", "n"], [["=1+1", 1], ["</t></is><f>1</f>", 2]])])
    assert read(path)["Data"] == [["=1+1", 1], ["</t></is><f>1</f>", 2]]
    assert "<f>" not in sheet_xml(path)


def test_text_that_excel_would_refuse_or_misread_is_made_safe(path):
    write_workbook(path, [Sheet("Data", ["text", "n"], [["a\x00b\x0b\udc80", 1], ["x" * 40_000, 2], ["_x0041_", 3]])])
    rows = read(path)["Data"]
    assert (rows[0][0], len(rows[1][0])) == ("a\ufffdb\ufffd\ufffd", 32_767)
    assert "_x005F_x0041_" in sheet_xml(path)


def test_header_is_frozen_and_filters_every_column_and_row(path):
    write_workbook(path, [Sheet("Data", [f"c{number}" for number in range(28)], [range(28)] * 1500)])
    assert read(path)["Data"] == [list(range(28))] * 1500
    assert 'state="frozen"' in sheet_xml(path)
    assert '<autoFilter ref="A1:AB1501"/>' in sheet_xml(path)


@pytest.mark.parametrize(("count", "sizes"), [(3, [3]), (4, [3, 1]), (7, [3, 3, 1])])
def test_rows_past_the_limit_continue_on_another_sheet(path, monkeypatch, count, sizes):
    monkeypatch.setattr(workbook, "MOST_ROWS", 3)
    write_workbook(path, [Sheet("Data", ["n"], ([number] for number in range(count)))])
    sheets = read(path)
    assert {name: len(rows) for name, rows in sheets.items()} == dict(zip(["Data", "Data (2)", "Data (3)"], sizes))
    assert [row[0] for rows in sheets.values() for row in rows] == list(range(count))


def test_sheet_names_are_legal_and_distinct(path):
    write_workbook(path, [Sheet(name, ["n"], [[1]]) for name in ("a/b & c", "x" * 40, "X" * 40)])
    assert list(read(path)) == ["a b & c", "x" * 31, "X" * 27 + " (2)"]


def test_cancel_leaves_the_earlier_workbook(path):
    write_workbook(path, [Sheet("Data", ["n"], [[1]])])
    with pytest.raises(CanceledError):
        write_workbook(path, [Sheet("Data", ["n"], [[2]])], Progress(is_canceled=lambda: True))
    assert read(path) == {"Data": [[1]]}


def test_unwritable_place_is_named(path):
    path.write_text("a file, not a folder")
    with pytest.raises(InputError, match="Cannot write"):
        write_workbook(path / "book.xlsx", [Sheet("Data", ["n"], [])])

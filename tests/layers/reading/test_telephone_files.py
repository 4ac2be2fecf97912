"""A file as the telephone company sends it gives the clean file's records."""

import csv
import random
import re
import zipfile

import pytest
from osgeo import gdal

from ng911_qa.model.errors import InputError
from support.telephone import read, values_of, write_text, write_xlsx

HEADER = ["TN", "Customer Name", "House #", "House # Suffix", "Dir", "Street", "Suffix", "Community", "ST", "ESN"]
ROWS = [
    ["615-555-0101", "ZELDA QUIRK", "12", "", "N", "MAIN", "ST", "ASHWICK", "TN", "007"],
    ["615-555-0102", "QUIRK, YVES", "14", "1/2", "", "PEÑA", "RD", "ASHWICK", "TN", "007"],
    ["615-555-0103", "XAVIER QUIRK LANE", "1300", "", "", "COUNTY RD 3", "LN", "BAYDALE", "TN", "012"],
    ["615-555-0104", "QUIRK WIRELESS", "5", "", "", "WIRELESS", "WAY", "BAYDALE", "TN", "012"],
    ["615-555-0105", "WILMA QUIRK", "77", "", "W", "EXCHANGE", "ST", "ASHWICK", "TN", "007"],
]
RECORDS = [
    (None, 12, None, "N MAIN ST", "ASHWICK", "007"),
    (None, 14, "1/2", "PEÑA RD", "ASHWICK", "007"),
    (None, 1300, None, "COUNTY RD 3 LN", "BAYDALE", "012"),
    (None, 5, None, "WIRELESS WAY", "BAYDALE", "012"),
    (None, 77, None, "W EXCHANGE ST", "ASHWICK", "007"),
]
MSAG_HEADER = ["Dir", "Street Name", "Low", "High", "O/E", "Community", "ESN"]
MSAG_ROWS = [
    ["N", "MAIN ST", "100", "199", "B", "ASHWICK", "7"],
    ["", "COUNTY RD 3 LN", "1", "99", "O", "ASHWICK", "7"],
    ["", "OAK AVE", "200", "298", "E", "ASHWICK", "12"],
]
RANGES = [
    (None, 100, 199, "B", "N MAIN ST", "ASHWICK", "007"),
    (None, 1, 99, "O", "COUNTY RD 3 LN", "ASHWICK", "007"),
    (None, 200, 298, "E", "OAK AVE", "ASHWICK", "012"),
]
PRIVATE = re.compile(r"QUIRK|ZELDA|YVES|555.?01", re.IGNORECASE)


@pytest.fixture
def file(tmp_path):
    return tmp_path / "extract.csv"


def everything_in(binding):
    table = binding.table
    return repr((binding.notes, table.notes, table.metadata, [column.values for column in table.columns.values()]))


def junk(street, number=""):
    return ["615-555-0199", "QUIRK", number, "", "", street, "", "ASHWICK", "TN", "999"]


@pytest.mark.parametrize("separator", ",;|\t")
@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "cp1252"])
@pytest.mark.parametrize("header", [[HEADER], []])
def test_separators_and_encodings_with_and_without_a_header(file, separator, encoding, header):
    binding = read(write_text(file, [*header, *ROWS], separator, encoding))
    assert values_of(binding) == RECORDS
    assert not PRIVATE.search(everything_in(binding))


def test_one_windows_byte_does_not_spoil_the_rest(file):
    file.write_bytes(write_text(file, [HEADER, *ROWS]).read_bytes().replace(b"ZELDA", b"Z\xc9LDA"))
    assert values_of(read(file)) == RECORDS


def test_short_files_without_a_header_or_a_state(file):
    assert values_of(read(write_text(file, [[*row[:8], row[9]] for row in ROWS]))) == RECORDS
    assert values_of(read(write_text(file, MSAG_ROWS[:2]), "msag")) == RANGES[:2]


def test_column_is_recognized_however_many_rows_are_set_aside(file):
    rows = [["Address", "ESN"], ["12 N MAIN ST", "7"], *[[mark, "7"] for mark in ("VOIP", "WIRELESS CALLER", "--")]]
    assert values_of(read(write_text(file, rows))) == [(None, 12, None, "N MAIN ST", None, "007")]


def test_state_file_without_a_header_has_more_communities_than_streets(file):
    rows = [[ROWS[0][0], f"CUSTOMER {n}", *ROWS[n % 5][2:7], f"TOWN {n % 60}", "TN", "7"] for n in range(100)]
    assert values_of(read(write_text(file, rows)))[0][3:] == ("N MAIN ST", "TOWN 0", "007")


def test_mapping_is_printed(file):
    assert "number = column 3 (“House #”)" in read(write_text(file, [HEADER, *ROWS])).notes[0]
    assert "street_name = column 6 (by its values)" in read(write_text(file, ROWS)).notes[0]


def test_title_repeated_header_and_footer_are_set_aside_and_rows_keep_their_numbers(file):
    rows = [["TN extract for Zelda Quirk"], [], HEADER, *ROWS[:2], [], HEADER, *ROWS[2:], ["Total", "", "5"]]
    binding = read(write_text(file, rows))
    assert values_of(binding) == RECORDS
    assert binding.table.fids.tolist() == [4, 5, 8, 9, 10]
    assert binding.table.metadata == {"set_aside.heading": "1", "set_aside.text": "1"}


def test_rows_with_no_place_are_set_aside_and_counted(file):
    marked = [junk("VOIP CALLER", "1"), junk("Wireless"), junk("FOREIGN EXCHANGE"), junk("--"), junk("", "VOIP")]
    binding = read(write_text(file, [HEADER, *ROWS, *marked, ["--------"] * 10]))
    assert values_of(binding) == RECORDS
    assert "dashed rows: 6 (rows 7, 8, 9, 10, 11, …)" in binding.notes[-1]


def test_record_without_a_number_is_kept_so_that_it_counts_as_unmatched(file):
    assert values_of(read(write_text(file, [HEADER, *ROWS, junk("ELM ST")])))[-1][1:4] == (None, None, "ELM ST")


@pytest.mark.parametrize("esn", ["7", "007", "7.0", "00007", '="007"', "'007", " 7\u00a0", "7,0"])
def test_spellings_of_an_esn(file, esn):
    assert values_of(read(write_text(file, [HEADER, [*ROWS[0][:-1], esn]]))) == RECORDS[:1]


@pytest.mark.parametrize("number", ["1300.0", "1,300", "0000001300", "1300.00", "1.3E+03", "１３００"])
def test_spellings_of_a_house_number(file, number):
    assert values_of(read(write_text(file, [HEADER, [*ROWS[2][:2], number, *ROWS[2][3:]]]))) == RECORDS[2:3]


@pytest.mark.parametrize("header", [[["Name", "Phone", "Address", "City", "ESN"]], []])
def test_whole_address_in_one_column(file, header):
    rows = [[row[1], row[0], " ".join(filter(None, row[2:7])), row[7], row[9]] for row in ROWS] * 2
    assert values_of(read(write_text(file, [*header, *rows]))) == RECORDS * 2


@pytest.mark.parametrize("header", [[MSAG_HEADER], []])
def test_msag_with_the_type_in_the_name_and_rows_with_no_range(file, header):
    no_range = [["", "ELM ST", "", "", "", "ASHWICK", "7"], ["", "ASH ST", "0", "0", "B", "ASHWICK", "7"]]
    binding = read(write_text(file, [*header, *MSAG_ROWS, *no_range]), "msag")
    assert values_of(binding) == RANGES
    assert binding.table.metadata == {"set_aside.no_range": "2"}


def test_thousands_points_but_not_decimals(file):
    for number, expected in (("1.300", (1300, None)), ("13.5", (13, ".5"))):
        rows = [HEADER, ROWS[0], [*ROWS[2][:2], number, *ROWS[2][3:]]]
        assert values_of(read(write_text(file, rows)))[1][1:3] == expected


@pytest.mark.parametrize("header", [[HEADER], []])
def test_column_that_only_one_row_of_a_long_file_fills(file, header):
    rows = [*header, *[ROWS[2], ROWS[3]] * 1000, ROWS[2], ROWS[0], ROWS[1]]
    assert values_of(read(write_text(file, rows)))[-2:] == RECORDS[:2]


def test_workbook_with_a_cover_a_continuation_and_numbers_as_numbers(tmp_path):
    rows = [[int(cell) if cell.isdigit() else cell for cell in row] for row in ROWS]
    cover = [["Prepared for Zelda Quirk", "615-555-0101"]]
    path = write_xlsx(tmp_path / "a.xlsx", Cover=cover, North=[["Title"], [], HEADER, *rows[:3]], South=rows[3:], No=[])
    binding = read(path)
    assert values_of(binding) == RECORDS
    assert binding.table.columns["sheet"].tolist() == ["North"] * 3 + ["South"] * 2
    assert (binding.table.fids % 10**8).tolist() == [4, 5, 6, 1, 2]
    assert "“Cover” was left out" in binding.notes[0]
    assert not PRIVATE.search(everything_in(binding))


def test_sheet_that_repeats_the_others_counts_once(tmp_path):
    path = write_xlsx(tmp_path / "a.xlsx", A=[HEADER, *ROWS[:2]], B=[HEADER, *ROWS[2:]], TN_All=[HEADER, *ROWS])
    assert values_of(read(path)) == RECORDS


def test_one_workbook_with_both_files(tmp_path):
    path = write_xlsx(tmp_path / "a.xlsx", MSAG=[MSAG_HEADER, *MSAG_ROWS], ALI=[HEADER, *ROWS])
    assert (values_of(read(path)), values_of(read(path, "msag"))) == (RECORDS, RANGES)


@pytest.mark.parametrize(("driver", "name"), [("XLSX", "a.xlsx"), ("ODS", "a.ods"), ("ESRI Shapefile", "a.dbf")])
def test_files_that_gdal_writes(file, tmp_path, driver, name):
    gdal.VectorTranslate(str(tmp_path / name), str(write_text(file, [MSAG_HEADER, *MSAG_ROWS])), format=driver)
    binding = read(tmp_path / name, "msag")
    assert (values_of(binding), binding.table.fids.tolist()) == (RANGES, [2, 3, 4])


def test_name_of_the_file_does_not_decide_its_format(tmp_path):
    assert values_of(read(write_text(tmp_path / "a.xls", [HEADER, *ROWS], "\t"))) == RECORDS
    assert values_of(read(write_xlsx(tmp_path / "a.csv", A=[HEADER, *ROWS]))) == RECORDS


def test_profile_overrides_by_header_and_by_number(file):
    write_text(file, [["A", "B", "C", "D", "ESN"], *[[row[2], row[5], row[7], row[9], "1"] for row in ROWS]])
    binding = read(file, number="a", legacy_street_name="B", msag_community=None, esn="4")
    assert values_of(binding)[0] == (None, 12, None, "MAIN", None, "007")


@pytest.mark.parametrize(
    ("field_map", "cause"),
    [
        ({"street_name": "1"}, "customers' details"),
        ({"street_name": "Customer Name"}, "customers' details"),
        ({"esn": "Zone"}, "“Zone” for esn"),
        ({"esn": "40"}, "none of the 10 columns"),
        ({"speed_limit": "3"}, "“speed_limit”"),
    ],
)
def test_field_map_that_cannot_be_right(file, field_map, cause):
    with pytest.raises(InputError, match=cause):
        read(write_text(file, [HEADER, *ROWS]), **field_map)


def test_two_columns_that_could_be_the_esn_are_not_guessed_between(file):
    write_text(file, [[*row, "31"] for row in ROWS])
    with pytest.raises(InputError, match="columns 10, 11 could be esn"):
        read(file)
    assert values_of(read(file, esn="10")) == RECORDS


def test_split_telephone_number_is_never_a_house_number_or_an_esn(file):
    assert values_of(read(write_text(file, [[*row[0].split("-"), *row[1:]] for row in ROWS]))) == RECORDS
    with pytest.raises(InputError, match="No column was recognized as number"):
        read(write_text(file, [[*row[0].split("-"), *row[5:]] for row in ROWS]))


@pytest.mark.parametrize("lines_each", [1, 20])
@pytest.mark.parametrize("order", [(2, 5, 6, 1, 9), (2, 5, 6, 1, 8, 9), (1, 2, 5, 6, 9)])
def test_customers_beside_the_street_are_not_the_community(file, order, lines_each):
    binding = read(write_text(file, [[row[column] for column in order] for row in ROWS * lines_each]))
    assert not PRIVATE.search(everything_in(binding))


def test_row_shifted_by_an_unquoted_comma_is_set_aside(file):
    rows = [[*row[2:7], row[1], row[7], row[9]] for row in [HEADER, *ROWS * 4]]
    lines = [",".join(row) for row in rows if "YVES" not in row[5]]
    file.write_text("\n".join([*lines, ",".join(rows[2])]), encoding="utf-8")
    binding = read(file)
    assert binding.table.metadata == {"set_aside.unreadable": "1"}
    assert not PRIVATE.search(everything_in(binding))


def test_stray_quotation_mark_loses_no_row_and_a_cell_may_have_two_lines(file):
    text = write_text(file, [HEADER, *ROWS], "|").read_bytes()
    file.write_bytes(text.replace(b"ZELDA", b'"ZELDA'))
    assert values_of(read(file)) == RECORDS
    binding = read(write_text(file, [HEADER, [ROWS[0][0], "ZELDA\nQUIRK", *ROWS[0][2:]], *ROWS[1:]]))
    assert (values_of(binding), binding.table.fids.tolist()) == (RECORDS, [2, 3, 4, 5, 6])


@pytest.mark.parametrize("street", ["CALL 615-555-0101", "X" * 200_000], ids=["telephone", "huge"])
def test_street_that_is_no_street_is_set_aside(file, street):
    binding = read(write_text(file, [HEADER, *ROWS, junk(street, "1")]))
    assert (values_of(binding), binding.table.metadata) == (RECORDS, {"set_aside.unreadable": "1"})


@pytest.mark.parametrize(
    ("rows", "role", "cause"),
    [
        ([], "ali", "is empty"),
        ([HEADER], "ali", "no rows with an address"),
        ([HEADER, *ROWS], "msag", "seems to be an ALI"),
        ([MSAG_HEADER, *MSAG_ROWS], "ali", "seems to be an MSAG"),
        (MSAG_ROWS, "ali", "seems to be an MSAG"),
        ([row[:2] for row in ROWS], "ali", "No column was recognized as street_name, number"),
        ([[" ".join(" ".join(row).replace(",", "").split())] for row in ROWS], "ali", "only one column"),
        ([[*HEADER, "ESN"], *[[*row, "1"] for row in ROWS]], "ali", "columns 10, 11 are all headed as esn"),
    ],
)
def test_errors_name_the_cause_and_quote_no_cell(file, rows, role, cause):
    with pytest.raises(InputError, match=cause) as error:
        read(write_text(file, rows), role)
    assert not PRIVATE.search(str(error.value).replace(str(file), ""))


@pytest.mark.parametrize(
    ("content", "cause"),
    [(b"PK\x03\x04 cut short", "damaged"), (b"\xd0\xcf\x11\xe0" + bytes(600), "password"), (b"%PDF-1.4", "neither")],
    ids=["zip", "xls", "pdf"],
)
def test_broken_files(file, content, cause):
    file.write_bytes(content)
    with pytest.raises(InputError, match=cause):
        read(file)


def test_missing_file_and_folder(file):
    for path, cause in ((file, "No such file"), (file.parent, "is a folder")):
        with pytest.raises(InputError, match=cause):
            read(path)


@pytest.mark.parametrize(
    ("content", "cause"), [(" " * 20_000_000, "unpacks to 19 MB"), ("<!DOCTYPE a []><a/>", "entities")], ids=["a", "b"]
)
def test_workbook_that_would_expand_without_bound(file, content, cause):
    with zipfile.ZipFile(file, "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("xl/workbook.xml", "<a/>")
        archive.writestr("xl/_rels/workbook.xml.rels", content)
    with pytest.raises(InputError, match=cause):
        read(file)


@pytest.mark.parametrize("seed", range(40))
def test_any_mix_of_habits_gives_the_clean_records(tmp_path, seed):
    rng = random.Random(seed)
    order = list(range(len(HEADER)))
    has_header = rng.random() < 0.6
    if has_header and rng.random() < 0.5:
        order = [7, 9, 2, 3, 4, 5, 6, 1, 0, 8]
    rows = [[rng.choice(["{}", " {}", "{}  "]).format(row[column]) for column in order] for row in ROWS * 6]
    for extra in ([], [junk("VOIP")[column] for column in order], *[[HEADER[column] for column in order]] * has_header):
        rows.insert(rng.randrange(len(rows)), extra)
    rows = [
        *[["Extract of 2024-05-01"], []] * rng.randrange(2),
        *[[HEADER[column] for column in order]] * has_header,
        *rows,
    ]
    rows += [["30 records"]] * rng.randrange(2)
    if rng.random() < 0.3:
        path = write_xlsx(tmp_path / "a.xlsx", Sheet1=rows)
    else:
        style = rng.choice(",;|\t"), rng.choice(["utf-8", "utf-16", "cp1252"]), rng.choice(["\n", "\r\n", "\r"])
        path = write_text(tmp_path / "a.txt", rows, *style, quoting=rng.choice([csv.QUOTE_ALL, csv.QUOTE_MINIMAL]))
    assert values_of(read(path)) == RECORDS * 6


@pytest.mark.parametrize("seed", range(6))
def test_damaged_file_is_read_or_refused_and_never_gives_away_a_customer(tmp_path, seed):
    rng = random.Random(seed)
    rows = [*[HEADER] * (seed % 2), *ROWS * 4]
    path = tmp_path / "a"
    original = (write_xlsx(path, A=rows) if seed > 3 else write_text(path, rows)).read_bytes()
    for _ in range(60):
        content = bytearray(original)
        for _ in range(rng.randint(1, 6)):
            at = rng.randrange(len(content))
            content[at : at + rng.randrange(3)] = rng.choice([b",", b",,,,", b'"', b"\n", b"\0", b"\xff", b"", b";"])
        path.write_bytes(content)
        try:
            shown = everything_in(read(path))
        except InputError as error:
            shown = str(error).replace(str(path), "")
        assert not PRIVATE.search(shown), bytes(content)

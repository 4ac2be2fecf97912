"""Fixed-width files, totals, and columns whose meaning is in doubt."""

import pytest

from ng911_qa.layers.reading.telephone_files import read_telephone_file
from ng911_qa.model.errors import InputError
from ng911_qa.model.vocabulary import Role
from support.algorithms import rows, run
from support.sketch import county, road
from support.telephone import read, values_of, write_text

RECORDS = [
    ("121", "N", "ALDER", "ST", "QUILLTON", "007", "DOE, JANE"),
    ("1250", "", "BIRCH", "AVE", "QUILLTON", "007", "PEÑA, JOSÉ"),
    ("7", "W", "MARTIN LUTHER KING JR", "BLVD", "QUILLTON", "012", "ROE, RICHARD"),
    ("14002", "", "CEDAR HILL", "RD", "PELL CITY", "012", "POE, MARY"),
    ("350", "S", "FENN", "LN", "PELL CITY", "105", "MOE, AL"),
    ("352", "S", "FENN", "LN", "PELL CITY", "105", "LOE, VI"),
]
EXPECTED = [(None, int(one[0]), None, " ".join(filter(None, one[1:4])), *one[4:6]) for one in RECORDS]
HEADER = ("House Number", "Dir", "Street Name", "Type", "Community", "ESN", "Customer Name")


def nena_record(number, directional, street, street_type, community, esn, name):
    address = f"{number:10}{'':4}{directional:2}{street:60}{street_type:4}{'':2}{community:32}KS"
    return f"I2005550100{address}{'BACK DOOR OF DOE':60}{name:32}10    {esn:5}2005550199".ljust(511) + "*"


def written(tmp_path, lines, line_end="\r\n"):
    path = tmp_path / "ali.txt"
    path.write_bytes("".join(line + line_end for line in lines).encode())
    return path


def assert_nothing_personal(shown):
    assert not any(word in repr(shown) for word in ("DOE", "JANE", "JOSÉ", "RICHARD", "555"))


@pytest.mark.parametrize("line_end", ["\r\n", "\n", ""])
def test_nena_version_2(tmp_path, line_end):
    lines = ["UHL010126 QUILL TELEPHONE".ljust(512), *(nena_record(*one) for one in RECORDS), "UTL010126".ljust(512)]
    binding = read(written(tmp_path, lines, line_end))
    assert values_of(binding) == EXPECTED
    assert binding.table.fids.tolist() == [2, 3, 4, 5, 6, 7]
    assert_nothing_personal(binding.notes)


@pytest.mark.parametrize("saved", [lambda line: f'"{line}"', lambda line: line[:230].rstrip()], ids=["quoted", "cut"])
def test_nena_records_as_other_programs_save_them(tmp_path, saved):
    assert values_of(read(written(tmp_path, [saved(nena_record(*one)) for one in RECORDS]))) == EXPECTED


def test_a_name_that_is_too_long_shifts_no_digit_into_the_esn(tmp_path):
    lines = [nena_record(*one).replace("JANE", "JANET") for one in RECORDS]
    assert values_of(read(written(tmp_path, lines))) == EXPECTED[1:]


def test_columns_that_are_counted_in_bytes(tmp_path):
    lines = [nena_record(*one).replace("JOSÉ  ", "JOSÉ") for one in RECORDS]
    assert values_of(read(written(tmp_path, lines))) == EXPECTED


@pytest.mark.parametrize("lost", [1, 20, 34, 70, 94, 100, 160])
def test_a_record_that_has_slipped_is_set_aside(tmp_path, lost):
    lines = [nena_record(*one) for one in RECORDS]
    lines[0] = lines[0][:40] + lines[0][40 + lost :]
    binding = read(written(tmp_path, lines))
    assert values_of(binding) == EXPECTED[1:]
    assert binding.table.metadata == {"set_aside.unreadable": "1"}


@pytest.mark.parametrize("form", ["{:14}{:5}{:24}{:6}{:14}{:5}{}", "{:>12} {:4}{:22}{:5}{:10}{:>4}  {}"])
@pytest.mark.parametrize("header", [[HEADER], []], ids=["header", "no header"])
def test_other_columns_that_line_up(tmp_path, form, header):
    lines = [f"{'200-555-0100' if one in RECORDS else 'Phone':14}" + form.format(*one) for one in header + RECORDS * 2]
    binding = read(written(tmp_path, ["ALI EXTRACT 2026", "", *lines]))
    assert values_of(binding) == EXPECTED * 2
    assert_nothing_personal(binding.notes)


def test_a_fixed_width_msag(tmp_path):
    lines = ["STREET          LOW  HIGH O/E COMMUNITY   ESN", "N ALDER ST        1   199 B   PELL CITY   007"]
    assert values_of(read(written(tmp_path, lines), "msag")) == [(None, 1, 199, "B", "N ALDER ST", "PELL CITY", "007")]


def test_a_refusal_quotes_no_cell(tmp_path):
    with pytest.raises(InputError) as refusal:
        read(written(tmp_path, [f"2005550100   {one[-1]:20}RESD   1" for one in RECORDS]))
    assert_nothing_personal(str(refusal.value).replace(str(tmp_path), ""))


@pytest.mark.parametrize(
    ("last", "kept"),
    [
        (("Total", 471, "", "", 112), 2),
        (("", 9, "Grand total:", "", 112), 2),
        (("", 471, "", "", 112), 2),
        (("200-555-0102", 15, "", "TARN", 105), 3),
        (("200-555-0102", 15, "TOTAL WAY", "TARN", 105), 3),
    ],
)
def test_a_total_is_no_record(tmp_path, last, kept):
    records = [("200-555-0100", 121, "ALDER ST", "TARN", 7), ("200-555-0101", 350, "FENN LN", "TARN", 105), last]
    path = write_text(tmp_path / "ali.csv", [("Phone", "House Number", "Street Name", "Community", "ESN"), *records])
    assert len(read(path).table) == kept


@pytest.mark.parametrize("on_map", ["N ALDER ST", "ALDER ST N"])
@pytest.mark.parametrize("order", [(0, 1, 2, 3), (3, 2, 0, 1)])
def test_the_map_decides_where_a_lone_directional_goes(tmp_path, on_map, order):
    table = [("Street Name", "Suffix", "Dir", "House Number"), ("ALDER", "ST", "N", "121")]
    path = write_text(tmp_path / "ali.csv", [[row[at] for at in order] for row in table])
    data = county(road(on_map, left=(101, 199)), profile="local")
    binding = read_telephone_file(path, Role.ALI, data.profile, [data[Role.ROADS].binding])
    assert binding.table.columns["full_street_name"].tolist() == [on_map]


def wide_msag(tmp_path, between):
    header = ["Street Name", "Low", "High", *(f"c{at}" for at in range(between)), "Community", "ESN"]
    return write_text(tmp_path / "msag.csv", [header, ["ALDER ST", 100, 199, *"x" * between, "TARN", 7]])


def test_a_very_wide_file_is_read_or_the_cause_is_named(tmp_path):
    assert values_of(read(wide_msag(tmp_path, 260), "msag"))[0][-2:] == ("TARN", "007")
    with pytest.raises(InputError, match="past the first 512"):
        read(wide_msag(tmp_path, 600), "msag")


def test_an_msag_row_may_run_from_block_to_block(tmp_path):
    header = ("Street Name", "Low", "High", "Odd/Even")
    msag = write_text(
        tmp_path / "msag.csv", [header, ("QUILL AVE", "34-01", "35-99", "O"), ("QUILL AVE", "36-01", "36-49", "O")]
    )
    roads = tmp_path / "roads.geojson"
    roads.write_text(
        '{"type": "FeatureCollection", "features": [{"type": "Feature", "properties": {"FULLNAME": "Quill Ave", '
        '"L_FROM": "34-51", "L_TO": "36-99", "R_FROM": "0", "R_TO": "0"}, '
        '"geometry": {"type": "LineString", "coordinates": [[-97.5, 38.5], [-97.49, 38.5]]}}]}'
    )
    results = run("comparemsag", DATASET=roads, MSAG=msag, OUTPUT="memory:", MAP_RANGES="memory:")
    first, second = rows(results["OUTPUT"])
    assert "34-01–35-99 QUILL AVE: no road holds 34-01–34-49 odd" in first["detail"]
    assert second["status"] == "matched"
    assert "The MSAG lacks 36-51–36-99 odd" in rows(results["MAP_RANGES"])[0]["detail"]

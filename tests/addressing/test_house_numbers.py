"""Numbers as agencies write them, from the fields to the findings and the fixes."""

import pytest

from ng911_qa.addressing.names.address_parser import parse_number
from ng911_qa.addressing.points import addresses_of, geocoded_points, matched_numbers
from ng911_qa.addressing.sides import sides_of
from ng911_qa.addressing.telephone.msag_building import build_msag
from ng911_qa.model.vocabulary import Meaning, Role
from ng911_qa.repairs.road_edits.piece_ranges import piece_ranges
from ng911_qa.rules.catalog import select_rules
from ng911_qa.rules.engine import run_rules
from support.conversions import Converted
from support.live_edits import changed, checked_again
from support.sketch import county, findings, point, road, subjects

LINE = (0, 0), (300, 0)
QUEENS = road("Quill Ave", *LINE, left=("34-51", "36-09"), right=("34-52", "36-10"))


def local(*features):
    return county(*features, profile="local")


@pytest.mark.parametrize("text", ["1201.00000000000", "1,201", "1201,00", "+1201", "1201.", "1.201E+03", " 1201.0 "])
def test_a_whole_number_is_read_however_it_is_written(text):
    data = local(road("Alder St", *LINE, left=(text, "1299.00000000000")), point(1251, "Alder St", (150, -12)))
    assert sides_of(data).start[0] == 1201
    assert subjects(data, "address.wrong-side") == ["addresses-1"]


@pytest.mark.parametrize("text", ["12,5", "1,20,1", "1.2345E+02"])
def test_other_figures_are_no_house_numbers(text):
    assert parse_number(text) is None


@pytest.mark.parametrize(
    ("ends", "number", "written"),
    [(("1.000", "99.000"), 97, "97.000"), (("N1", "N99"), 97, "N97"), (("34-01", "36-99"), 3503, "35-03")],
)
def test_a_new_end_is_written_like_the_old_one(ends, number, written):
    assert sides_of(local(road("Alder St", left=ends)))[0].written(Meaning.TO_NUMBER, number) == written


def test_a_range_holds_every_block_between_its_ends():
    places = {"34-61": 20, "35-01": 95, "35-99": 280, "36-05": 292}
    data = local(QUEENS, *(point(number, "Quill Ave", (x, 10)) for number, x in places.items()))
    assert matched_numbers(data).tolist() == [3461, 3501, 3599, 3605]
    assert addresses_of(data[Role.ADDRESSES]).label(1) == "35-01 Quill Avenue"
    assert findings(data, "address,range.descending,range.overlap") == []


@pytest.mark.parametrize("number", ["34-49", "36-11", "37-01", "3501"])
def test_it_holds_nothing_else(number):
    assert geocoded_points(local(QUEENS, point(number, "Quill Ave"))).count.tolist() == [0]


def test_it_overlaps_a_range_of_a_block_within_it():
    assert len(findings(local(QUEENS, road("Quill Ave", left=("35-01", "35-99"))), "range.overlap")) == 1
    assert findings(local(QUEENS, road("Quill Ave", left=("36-11", "36-99"))), "range.overlap") == []


def test_splitting_it_loses_no_block():
    values = piece_ranges(local(road("Quill Ave", *LINE, left=("34-01", "37-99"))), 0, [0.5])
    assert (values["from_number_left"], values["to_number_left"]) == (["34-01", "36-01"], ["35-99", "37-99"])


def test_its_msag_has_a_row_for_each_block():
    columns = build_msag(local(QUEENS), Role.ROADS).columns
    rows = zip(*(columns[name].tolist() for name in ("number_prefix", "low", "high")))
    assert {(prefix, low) for prefix, low, _ in rows} >= {("34", 51), ("35", 1), ("36", 1)}
    assert max(columns["high"].tolist()) == 99


def test_a_live_check_sees_a_range_begin_to_span_blocks():
    roads = road("Quill Ave", *LINE, left=("34-01", "34-99")), road("Quill Ave", left=("35-01", "35-99"))
    data = local(*roads, point("35-11", "Quill Ave"))
    result = run_rules(data, select_rules("range,address"))
    after = checked_again(result, changed(data, "roads", 1, {"to_number_left": "35-21"}))
    assert "range.overlap" in {finding.rule for finding in after.findings}


def test_a_double_number_matches_at_its_first():
    places = {"912-914": 36, "920-22": 66, "940-2": 128}
    points = (point(number, "Quill St", (x, -10)) for number, x in places.items())
    data = county(road("Quill St", *LINE, right=(900, 998)), *points)
    assert matched_numbers(data).tolist() == [912, 920, 940]
    assert findings(data, "address") == []
    assert [finding.fix for finding in findings(data, "attribute.number")] == [None] * 3


@pytest.mark.parametrize(
    ("number", "others"),
    [("34-11", []), ("34-36", [road("Quill St", right=("33-02", "33-98"))])],
    ids=["falls", "blocks"],
)
def test_other_hyphens_make_no_double_number(number, others):
    data = local(road("Quill St", left=(1, 99), right=(2, 98)), *others, point(number, "Quill St"))
    assert geocoded_points(data).count.tolist() == [0]


def portland(*numbers):
    roads = road("SW Quill St", left=("101", "199")), road("SW Quill St", left=("0101", "0199"))
    return local(*roads, *(point(number, "SW Quill St") for number in numbers))


def test_a_lone_leading_zero_makes_another_address():
    data = portland("151", "0151", "121")
    assert geocoded_points(data).target.tolist() == [0, 1, 0]
    assert addresses_of(data[Role.ADDRESSES]).label(1) == "0151 Southwest Quill Street"
    assert findings(data, "address.duplicate,range.overlap") == []


def test_padding_does_not():
    assert len(findings(portland("151", "0151", "0121", "0131"), "address.duplicate")) == 1


@pytest.mark.parametrize(("ends", "numbers"), [(("101", "199"), ("0151", "121")), (("0101", "0199"), ("151", "121"))])
def test_a_zero_on_one_layer_only_still_matches(ends, numbers):
    data = local(road("Elm St", left=ends), road("Oak St", left=("1", "99")), *(point(n, "Elm St") for n in numbers))
    assert geocoded_points(data).count.tolist() == [1, 1]


def test_converting_keeps_the_zero_and_says_so():
    converted = Converted(portland("151", "0151", "121"), "nena-2")
    assert converted.values("addresses", "AddNum_Pre", "Add_Number") == [(None, 151), ("0", 151), (None, 121)]
    assert "0151" in {value for _, value in converted.losses("changed")}
    assert findings(converted.data, "address.duplicate,range.overlap,address.out-of-range") == []

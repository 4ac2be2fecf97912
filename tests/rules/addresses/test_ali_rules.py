"""The ALI extract against the roads and the points."""

import pytest

from ng911_qa.addressing.telephone.ali import ali_summary
from ng911_qa.addressing.telephone.ali_problems import ranked_corrections
from ng911_qa.addressing.telephone.lookup import Tally
from ng911_qa.model.vocabulary import Role
from ng911_qa.reports.ali_tables import record_table, unmatched_lists
from support.sketch import county, findings, point, road, sketch_xy
from support.telephone import ali

TOWN = {"esn": "007", "community": "ASHWICK"}
MAP = (
    road("North Main Street", (0, 0), (100, 0), left=(1, 99), **TOWN),
    point(11, "North Main Street", (11, 10), **TOWN),
)


def counts(matched=0, tied=0, unmatched=0):
    return {"records": matched + tied + unmatched, "matched": matched, "tied": tied, "unmatched": unmatched}


def test_summary_counts_records_by_layer_and_kind_of_zone():
    data = county(
        *MAP,
        road("North Main Street", left=(91, 199), **TOWN),
        *[ali(11, "N MAIN ST", esn="7", community="Ashwick")] * 2,
        ali(11, "N MAIN ST", esn="8", community="ASHWICK"),
        ali(95, "N MAIN ST", **TOWN),
    )
    assert ali_summary(data) == {
        "roads": {"esn": counts(2, 1, 1), "community": counts(3, 1)},
        "addresses": {"esn": counts(2, 0, 2), "community": counts(3, 0, 1)},
    }


def test_layer_that_is_absent_has_no_counts():
    assert ali_summary(county(MAP[0], ali(11, "N MAIN ST")))["addresses"] == {}
    assert ali_summary(county(*MAP)) == {}


@pytest.mark.parametrize(
    ("units", "expected"), [([None, "1", "2"], counts(1)), (["1", "2"], counts(tied=1)), ([None, None], counts(tied=1))]
)
def test_units_tie_only_without_one_point_for_the_building(units, expected):
    data = county(*(point(11, "Main St", unit=unit) for unit in units), ali(11, "MAIN ST"))
    assert ali_summary(data)["addresses"]["esn"] == expected


def test_a_range_holds_a_half_number_but_a_point_needs_the_half():
    record = ali(11, "N MAIN ST", number_suffix="1/2")
    assert "No address point" in findings(county(*MAP, record), "ali.unmatched")[0].message
    assert findings(county(*MAP, point(11, "N Main St", number_suffix="½"), record), "ali.unmatched") == []


def test_legacy_names_and_names_without_punctuation_match():
    legacy = {"legacy_street_name": "CR 12"}
    data = county(
        road("Harvest Road", left=(1, 99), **legacy),
        point(5, "Harvest Road", **legacy),
        road("Lee-O'Brien Road", left=(1, 99)),
        point(5, "Lee-O'Brien Road"),
        ali(5, "COUNTY RD 12"),
        ali(5, "LEE OBRIEN RD"),
    )
    assert findings(data, "ali") == []


@pytest.mark.parametrize(
    ("record", "reason", "words"),
    [
        (ali(11, "TANNERY RD"), "street", "No road is named TANNERY RD."),
        (ali(11, "N MAINE ST"), "street", "It would match as North Main Street."),
        (ali(11, "S MAIN ST"), "directional", "It would match as North Main Street."),
        (ali(11, "N MAIN AVE"), "type", "It would match as North Main Street."),
        (ali(141, "N MAIN ST"), "number", "The nearest is 1–99 on North Main Street"),
        (ali(12, "N MAIN ST"), "parity", "other parity"),
        (ali(11, "N MAIN ST", esn="9"), "zone", "is in ESN 007, ASHWICK."),
        (ali(None, "N MAIN ST"), "incomplete", "no usable house number"),
        (ali(11, None), "incomplete", "no street"),
    ],
)
def test_reasons(record, reason, words):
    data = county(*MAP, record)
    (finding,) = findings(data, "ali.unmatched")
    assert words in finding.message
    assert record_table(data).columns["reason"].tolist() == [reason]


def test_records_at_one_address_are_one_finding_on_the_road():
    (finding,) = findings(county(*MAP, *[ali(13, "N MAIN ST", **TOWN)] * 3), "ali.unmatched")
    assert finding.message.startswith("13 N MAIN ST (ESN 007, ASHWICK), in 3 rows (1, 2, 3): No address point")
    assert sketch_xy(finding.lonlat) == pytest.approx((50, 0), abs=0.1)


@pytest.mark.parametrize(("matching", "expected"), [(49, []), (48, ["97.96%"])])
def test_match_rate_at_the_mark(matching, expected):
    data = county(*MAP, *[ali(11, "N MAIN ST")] * matching, ali(13, "N MAIN ST"))
    assert [finding.value for finding in findings(data, "ali.match-rate")] == expected


def test_rate_just_short_of_the_mark_does_not_read_as_the_mark():
    assert Tally(97_999, 0, 2_001).rounded_rate(98) == 97.99


def test_arizonas_example_for_esn_27():
    tally = Tally(matched=127, tied=0, unmatched=1)
    assert (tally.rounded_rate(98), round(tally.share(tally.unmatched), 2)) == (99.22, 0.78)


def test_corrections_are_ranked_by_their_gain():
    data = county(*MAP, *[ali(11, "MAIN ST")] * 3, ali(13, "N MAIN ST"), ali(15, "N MAIN ST"), ali(1, "ELM ST"))
    assert [(one.records, one.gains[Role.ROADS], one.text) for one in ranked_corrections(data)] == [
        (3, 3, "Use one name: the records have MAIN ST, and the map has North Main Street."),
        (2, 0, "Add the missing address points on N MAIN ST."),
        (1, 1, "Add ELM ST to the map, or have the telephone company correct it."),
    ]


def test_cross_check_of_roads_and_points():
    data = county(
        *MAP, point(2, "Elm St"), ali(11, "N MAIN ST"), ali(13, "N MAIN ST"), ali(2, "ELM ST"), ali(4, "ELM ST")
    )
    assert {failed: [one.address for one in rows] for failed, rows in unmatched_lists(data).items()} == {
        (Role.ADDRESSES,): ["13 N MAIN ST"],
        (Role.ROADS,): ["2 ELM ST"],
        (Role.ROADS, Role.ADDRESSES): ["4 ELM ST"],
    }

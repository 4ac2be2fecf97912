import re

import pytest

from ng911_qa.model.errors import InputError
from ng911_qa.model.vocabulary import Role
from ng911_qa.repairs.new_ids import NewIds
from support.sketch import county, road


def new_ids(ids, profile, **values):
    data = county(*(road("Main St", id=one, **values) for one in ids), profile=profile)
    return NewIds(data[Role.ROADS], data.profile)


@pytest.mark.parametrize(
    ("profile", "ids", "agency", "expected"),
    [
        ("nena-2", [None], "co911.example.org", r"urn:emergency:uid:gis:RCL:\d+:co911.example.org"),
        ("nena-2", ["old-1", "old-2"], "example.org", r"urn:emergency:uid:gis:RCL:\d+:example.org"),
        ("nena-1", ["RD1@co911.org", "RD2@co911.org"], "co911.org", r"RD\d+@co911.org"),
        ("tennessee", ["WILSON_1", "WILSON_22"], None, r"WILSON_\d+"),
        ("local", [1, 2], None, r"\d+"),
        ("local", [f"{{{n}B29FC40-CA47-1067-B31D-00DD010662DA}}" for n in "12"], None, r"\{[0-9A-F-]{36}\}"),
    ],
)
def test_a_new_id_follows_the_layer_or_else_the_standard(profile, ids, agency, expected):
    assert re.fullmatch(expected, new_ids(ids, profile, discrepancy_agency=agency).next())


def test_the_id_of_a_deleted_feature_is_not_given_out_again():
    given_then_deleted = new_ids(["R1", "R2"], "local").next()
    assert new_ids(["R1", "R2"], "local").next() not in ("R1", "R2", "R3", given_then_deleted)


def test_each_feature_gets_its_own_agency():
    ids = new_ids([f"urn:emergency:uid:gis:RCL:{n}:a.org" for n in (1, 2)], "nena-2")
    assert ids.next("b.org").endswith(":b.org")
    assert ids.next().endswith(":a.org")


def test_with_no_agency_the_message_says_where_to_give_one():
    with pytest.raises(InputError, match="discrepancy_agency"):
        new_ids([None], "nena-2").next()


@pytest.mark.parametrize(
    ("form", "expected"),
    [("12{:02}-01", r"12[12]\d-01"), ("RD{:05}", r"RD000\d\d"), ("T7/{}0", r"T7/\d\d"), ("3001{:02}", r"3001\d\d")],
)
def test_a_layer_that_counts_its_features_is_counted_on(form, expected):
    ids = [form.format(number) for number in range(1, 8)]
    new = new_ids([*ids, ids[0] + "A", form.format(220256258751), "0", "0"], "local").next()
    assert re.fullmatch(expected, new)
    assert new not in ids


def test_a_count_gives_out_neither_a_number_twice_nor_the_next_one_that_may_have_been_deleted():
    ids = [f"SEG{number}" for number in range(501, 510)]
    first, second = (new_ids(ids, "local").next() for _ in range(2))
    assert "SEG510" < first < second < "SEG530"


def test_where_each_street_has_its_own_count_a_copy_stays_in_its_streets():
    ids = new_ids([f"{street}_St_{number}" for street in ("Elm", "Oak", "Ash") for number in (1, 2, 3)], "local")
    assert [ids.next(like="Oak_St_2"), ids.next(like="Oak_St_2"), ids.next(like="Ash_St_1")] == [
        "Oak_St_4",
        "Oak_St_5",
        "Ash_St_4",
    ]

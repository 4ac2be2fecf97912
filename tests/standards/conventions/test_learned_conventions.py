"""What is learned from a data set, and when the evidence is too thin."""

import json

import numpy as np
import pytest

from ng911_qa.addressing.names.street_parser import parse_street
from ng911_qa.model.vocabulary import Meaning, Role
from ng911_qa.standards.conventions import (
    CONVENTIONS,
    EVEN_SIDE,
    SETBACK,
    as_written,
    listed_conventions,
    street_as_written,
)
from support.live_edits import changed, there_and_back
from support.sketch import county, point, road


def roads(count, name="Elm St", **values):
    return [road(name, **values)] * count


def spelled(count=3, **parts):
    return [point(1, "", **{"street_name": "Elm", **parts})] * count


def blocks(first, last, step=100):
    return [road("Elm St", left=(base + first, base + last)) for base in range(100, 100 + 12 * step, step)]


def with_ids(*ids):
    return [road("Elm St", id=one) for one in ids]


def houses(*distances):
    return [road("Elm St", (0, 0), (900, 0)), *(point(1, "Elm St", (20 * at, far)) for at, far in enumerate(distances))]


EVEN_LEFT, EVEN_RIGHT = {"left": (2, 20), "right": (1, 19)}, {"left": (1, 19), "right": (2, 20)}


@pytest.mark.parametrize(
    ("name", "features", "value"),
    [
        ("even_side", roads(4, **EVEN_LEFT) + roads(1, **EVEN_RIGHT), "left"),
        ("even_side", roads(3, left=(20, 2), right=(19, 1)), "right"),
        ("even_side", roads(3, left=(1, 19)), "right"),
        ("even_side", roads(6, **EVEN_LEFT) + roads(4, **EVEN_RIGHT), "unknown"),
        ("even_side", roads(2, **EVEN_LEFT), "unknown"),
        ("sides_keep_parity", roads(5, **EVEN_LEFT) + roads(1, left=(1, 20)), True),
        ("sides_keep_parity", roads(5, **EVEN_LEFT) + roads(10, left=(1, 20)), False),
        ("sides_keep_parity", roads(2, left=(1, 20)), "unknown"),
        ("ranges_rise", roads(5, **EVEN_LEFT) + roads(1, left=(19, 1)), True),
        ("ranges_rise", roads(20, **EVEN_LEFT) + roads(25, left=(19, 1)), False),
        ("ranges_rise", roads(3, left=(19, 1)), "unknown"),
        ("range_kind", blocks(1, 99), "potential"),
        ("range_kind", blocks(1, 33, step=34), "potential"),
        ("range_kind", blocks(7, 43), "actual"),
        ("range_kind", blocks(1, 99)[:4], "unknown"),
        ("no_range", roads(2, left=(1, 19)), ["0"]),
        ("no_range", roads(2, left=(1, 19), right=(-1, -1)), ["-1"]),
        ("no_range", roads(2, left=(1, 19), right=(None, None)), ["blank"]),
        ("no_range", roads(2, **EVEN_LEFT), "unknown"),
        (
            "parity_words",
            roads(2, parity_left="Odd", parity_right="Even") + roads(1, parity_left="ODD"),
            {"odd": "Odd", "even": "Even"},
        ),
        (
            "one_way_words",
            roads(1, one_way="FT") + roads(2, one_way="B"),
            {"forward": "FT", "backward": "TF", "both": "B"},
        ),
        ("one_way_words", roads(1, one_way="To-From"), {"forward": "From-To", "backward": "To-From"}),
        ("one_way_words", roads(1, one_way=1) + roads(1, one_way=-1), {"forward": "1", "backward": "-1"}),
        ("one_way_words", roads(2, one_way=1) + roads(2, one_way=0), "unknown"),
        ("directionals", spelled(pre_directional="N."), "abbreviated"),
        ("directionals", spelled(post_directional="WEST"), "spelled_out"),
        ("directionals", spelled(street_name="West Elm", pre_directional=None), "unknown"),
        ("street_types", spelled(post_type="Av") + spelled(9, post_type="Way"), "abbreviated"),
        ("street_types", spelled(post_type="St") + spelled(post_type="Street"), "unknown"),
        ("letter_case", spelled(street_name="ELM") + roads(2), {"roads": "mixed", "addresses": "upper"}),
        ("letter_case", spelled(street_name="100"), "unknown"),
        ("id_form", with_ids("1218-01", "1219-01", "1300-01", "1300-01A"), "{number}-01"),
        ("id_form", with_ids("RD0007@co911.org", "RD0012@co911.org", "RD1300@co911.org"), "RD{0000}@co911.org"),
        ("id_form", with_ids(*(f"{{{n}B29FC40-CA47-1067-B31D-00DD010662DA}}" for n in "12")), "{{GUID}}"),
        ("id_form", with_ids("Elm_1", "Oak_1", "Ash_2"), "unknown"),
        ("no_id", with_ids(0, 0, 5, 5), ["0"]),
        ("no_id", with_ids(0, 1, 2), "unknown"),
        ("setback_m", houses(*[28] * 11, 200), 30),
        ("setback_m", houses(*[9] * 12, *[3000] * 20), 10),
        ("setback_m", houses(*[9] * 12) + [point(1, "Oak St", (50, 150))] * 20, 10),
        ("setback_m", houses(28, 28), "unknown"),
    ],
)
def test_what_is_learned(name, features, value):
    (one,) = (one for one in listed_conventions(county(*features, profile="local")) if one.name == name)
    assert json.loads(json.dumps(one.value)) == value
    assert one.source == ("unknown" if value == "unknown" else "learned")
    assert one.sentence.endswith(".")


def test_only_the_conventions_of_the_given_layers_are_listed():
    assert [one.name for one in listed_conventions(county(road("Elm St"), point(1, "Elm St")))] == list(CONVENTIONS)
    assert "even_side" not in [one.name for one in listed_conventions(county(point(1, "Elm St")))]


def test_a_cut_has_the_conventions_of_the_whole():
    data = county(*roads(1, **EVEN_RIGHT), *roads(4, **EVEN_LEFT), *houses(*[28] * 12))
    cut = data.take({"roads": np.array([0]), "addresses": np.array([0])})
    assert (EVEN_SIDE.of(cut), SETBACK.of(cut)) == ("left", 30)


def test_an_edit_that_tips_a_convention_changes_findings_elsewhere():
    data = county(
        *spelled(1, street_name="West Ash"),
        *spelled(1, pre_directional="N"),
        *spelled(1, street_name="Oak"),
        profile="local",
    )
    edit = changed(data, "addresses", 3, {data[Role.ADDRESSES].field_name(Meaning.PRE_DIRECTIONAL): "S"})
    assert list(map(len, there_and_back(data, "attribute.name-parsing", edit))) == [1, 0]


def test_pasting_a_global_id_is_seen_at_once():
    guids = [f"{n}b29fc40-ca47-1067-b31d-00dd010662da" for n in "123"]
    data = county(*(road("Elm St", GlobalID=guid) for guid in guids))
    assert list(map(len, there_and_back(data, "id.duplicate", changed(data, "roads", 3, {"GlobalID": guids[0]})))) == [
        0,
        1,
    ]


@pytest.mark.parametrize(
    ("usual", "written"),
    [
        ({"street_name": "ELM", "pre_directional": "S", "post_type": "ST"}, "NW MCADAM AVE"),
        ({"street_name": "Elm", "pre_directional": "S", "post_type": "St"}, "NW McAdam Ave"),
        ({"street_name": "Elm", "pre_directional": "South", "post_type": "Street"}, "Northwest McAdam Avenue"),
    ],
)
def test_a_name_is_written_as_the_layer_would(usual, written):
    data = county(*spelled(**usual), profile="local")
    assert street_as_written(data, data[Role.ADDRESSES], parse_street("NORTHWEST McAdam Av")).full == written


def test_the_standards_list_outranks_the_layers_habit():
    data = county(*spelled(post_type="ST"))
    assert as_written(data, data[Role.ADDRESSES], Meaning.POST_TYPE, "ST") == "Street"

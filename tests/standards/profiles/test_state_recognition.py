"""The profile `auto` on the states' data as it is really kept."""

from dataclasses import replace

import pytest

from ng911_qa.model.table import Field
from ng911_qa.model.vocabulary import FieldType, Role
from ng911_qa.standards.profiles import load_profile, standard_names
from ng911_qa.standards.recognition import Offered, recognize
from support.recognition_tables import meanings, table, template


def layer(standard, role):
    return load_profile(standard).layers[Role(role)]


def recognized(*tables):
    return recognize([Offered(one) for one in tables])


def chosen(*tables):
    return recognized(*tables).profile.name


@pytest.mark.parametrize("standard", [name for name in standard_names() if name != "nad"])
def test_roads_alone_tell_the_standard(standard):
    expected = "nena-1" if standard == "arizona" else standard  # Arizona's roads are NENA's
    assert chosen(template(layer(standard, "roads"), "output")) == expected


@pytest.mark.parametrize("standard", ["tennessee", "wyoming", "oklahoma", "kansas", "nad"])
def test_address_points_alone_tell_the_state(standard):
    assert chosen(template(layer(standard, "addresses"), "output")) == standard


def test_tennessee_from_postgis():
    values = {
        "l_f_add": ["101"],
        "city_r": ["ALDER"],
        "attdate": ["2019/04/02 10:55:15.295"],
        "gid": [1],
        "notes": ["x"],
    }
    roads = template(layer("tennessee", "roads"), "public.centerlines", str.lower, ["TFCOST", "FTCOST"], **values)
    found = recognized(replace(roads, fields=tuple(Field(one.name, FieldType.TEXT) for one in roads.fields)))
    assert found.profile.name == "tennessee"
    bound = meanings(found.bindings[0])
    assert [bound[key] for key in ("id", "segment_id", "from_number.left", "msag_community.right", "date_updated")] == [
        "oirid",
        "segid",
        "l_f_add",
        "city_r",
        "attdate",
    ]


def test_local_roads_with_tennessees_common_names_are_local():
    ranges = {"L_F_ADD": [1], "L_T_ADD": [9], "R_F_ADD": [2], "R_T_ADD": [8]}
    assert chosen(table("roads", "line", SEGID=[1], PREDIR=["N"], NAME=["ELM"], TYPE=["ST"], **ranges)) == "local"


@pytest.mark.parametrize("others", [(), ("addresses", "psap")])
def test_idaho_without_its_supplemental_fields(others):
    roads = layer("idaho", "roads")
    bare = template(roads, without=[one.name for one in roads.fields if one.section == "3.4"])
    assert chosen(bare, *(template(layer("idaho", role)) for role in others)) == "idaho"


def test_idaho_from_a_shapefile():
    found = recognized(template(layer("idaho", "roads"), rename=lambda name: name[:10], without=["Alias_Name2"]))
    assert (found.profile.name, found.bindings[0].names["DateEffective"]) == ("idaho", "DateEffect")


@pytest.mark.parametrize("edition", ["nena-1", "nena-2"])
def test_a_few_extra_fields_do_not_make_nena_a_state(edition):
    extras = dict.fromkeys(("Comments", "Block", "STATUS", "NOTES", "LABEL"), ("x",))
    assert chosen(template(layer(edition, "roads"), **extras)) == edition


@pytest.mark.parametrize("role", ["esz", "msag_community"])
def test_either_transitional_layer_tells_arizona(role):
    assert chosen(template(layer("nena-1", "roads")), template(layer("arizona", role))) == "arizona"


def test_wyoming_under_the_names_of_its_descriptions():
    names = {"NGUID": "NGSEGID"}
    found = recognized(template(layer("wyoming", "roads"), rename=lambda name: names.get(name, name)))
    assert (found.profile.name, meanings(found.bindings[0])["id"]) == ("wyoming", "NGSEGID")

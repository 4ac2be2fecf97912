"""The fields that are offered when a meaning was not found."""

from ng911_qa.model.dataset import Dataset
from ng911_qa.model.vocabulary import Meaning, Role
from ng911_qa.standards.recognition import Offered, likeliest_fields, recognize
from support.recognition_tables import table

UNMAPPED = "field_map: {addresses: {number: null, street_name: null, full_street_name: null}}"


def points(**columns):
    found = recognize([Offered(table("layer", "point", **columns), Role.ADDRESSES)], "local", profile_text=UNMAPPED)
    return Dataset.build(found.profile, found.bindings)[Role.ADDRESSES]


def test_fields_whose_values_fit_are_offered_best_first():
    layer = points(F1=[1, 2, 3, 4], F2=["Oak St", "Elm St"], F3=[12, 14, 12, 7], HOUSENUM=[5, 6, 7, 8], F4=[9, 8, 7, 6])
    assert likeliest_fields(layer, Meaning.NUMBER)[:2] == ["HOUSENUM", "F3"]
    assert len(likeliest_fields(layer, Meaning.NUMBER)) == 3
    assert likeliest_fields(layer, Meaning.STREET_NAME) == ["F2"]


def test_private_fields_are_never_offered():
    layer = points(OWNER=["Jane Doe", "Richard Roe"], PHONE=[5550101, 5550102], F1=["406-555-0101", "406-555-0102"])
    assert likeliest_fields(layer, Meaning.STREET_NAME) == likeliest_fields(layer, Meaning.NUMBER) == []

"""Numbers too long for a field, or for Python's `int`, and text as other systems save it."""

import pytest

from ng911_qa.layers.reading.telephone_files.values import whole_number
from ng911_qa.model.errors import InputError
from ng911_qa.model.storing import stored_value
from ng911_qa.model.table import Field
from ng911_qa.model.vocabulary import FieldType, Role
from ng911_qa.standards.profiles.user import parse_profile

ENDLESS = "9" * 5000
NUMBER = Field("number", FieldType.INTEGER)


@pytest.mark.parametrize(("value", "stored"), [("9007199254740993", 2**53 + 1), (" 12.0", 12), (-7.0, -7), (True, 1)])
def test_whole_number_is_stored_exactly(value, stored):
    assert stored_value(NUMBER, value) == stored


@pytest.mark.parametrize("value", [2**63, 1e19, "9" * 30, ENDLESS, "9007199254740993.5"], ids=lambda one: str(one)[:20])
def test_number_that_no_field_holds_is_refused(value):
    with pytest.raises(InputError, match="does not fit"):
        stored_value(NUMBER, value)


def test_endless_digits_are_no_house_number_and_no_setting():
    assert whole_number(ENDLESS) is None
    with pytest.raises(InputError, match="max_addresses_per_mile"):
        parse_profile(f"extends: nena-2\nsettings:\n  max_addresses_per_mile: {ENDLESS}")


def test_profile_with_carriage_returns_and_decomposed_accents():
    profile = parse_profile("```yaml\rextends: nena-2\rlayer_map:\r  roads: Chausse\u0301es\r```\r")
    assert profile.layer_map[Role.ROADS] == "Chauss\u00e9es"

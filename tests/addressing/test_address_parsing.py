import pytest

from ng911_qa.addressing.names.address_parser import parse_address, parse_number, suffix_key


@pytest.mark.parametrize(
    ("text", "parts"),
    [
        (" 123 ", ("", 123, "")),
        ("123.0", ("", 123, "")),
        ("223B", ("", 223, "B")),
        ("789-C", ("", 789, "C")),
        ("1263 1/2", ("", 1263, "1/2")),
        ("12-1/2", ("", 12, "1/2")),
        ("1263½", ("", 1263, "½")),
        ("2300.5", ("", 2300, ".5")),
        ("W10N 123", ("W10N", 123, "")),
        ("N89W16758", ("N89W", 16758, "")),
        ("3W2N-4551", ("3W2N-", 4551, "")),
        ("0N123", ("0N", 123, "")),
        ("A19", ("A", 19, "")),
        ("75-6214", ("75-", 6214, "")),
        ("194-03½", ("194-", 3, "½")),
        *((text, None) for text in ("", "5th", "-1", "1/2", "Main", "12 Main", "9" * 5000)),
    ],
    ids=lambda value: str(value)[:20],
)
def test_house_number(text, parts):
    assert parse_number(text) == parts


def test_suffix_key():
    assert suffix_key("½") == suffix_key(" 1/2") == suffix_key(".5")
    assert suffix_key("-c") == suffix_key("C") != suffix_key("D")


@pytest.mark.parametrize(
    "parts",
    [
        "1200|S 300 W||",
        "1600|Pennsylvania Avenue||",
        "119 1/2|Elm Street||",
        "75-6214|Kailua Place||",
        "A19|route 117||",
        "N89 W16758|Appleton Ave||",
        "12|Main St|Apt|4",
        "12|Main St N|Suite|710",
        "12|Broadway|Apartment|C2",
        "12|Main St|Penthouse|",
        "12|Main St|Bldg|2 Apt 4",
        "12|E St||",
        "12|A St||",
        "12|N Main St||",
        "12|Avenue N||",
        "12|Avenue North||",
        "12|St Johns Ave||",
        "12 B|Main St||",
        "12|5th Ave||",
        "12|I 90||",
        "12|Ocean Front Walk||",
        "12|N Front St||",
        "12|Old Post Office Rd||",
        "12|Rue Ste Catherine||",
        "|5th Ave||",
        "|48e Rue Ouest||",
        "|County Road 12||",
    ],
)
def test_address(parts):
    number, street, unit_type, unit = parts.split("|")
    address = parse_address(parts.replace("|", " "))
    assert (address.number, address.street.full, *address[2:]) == (parse_number(number), street, unit_type, unit)


def test_number_sign_starts_a_unit_unless_it_numbers_the_road():
    assert parse_address("12 Main St #4")[2:] == ("", "4")
    assert parse_address("12 Main St, Apt. #4")[2:] == ("Apt.", "4")
    address = parse_address("12 County Road #4")
    assert (address.street.name, address.unit) == ("4", "")

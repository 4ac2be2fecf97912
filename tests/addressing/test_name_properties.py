import random

from ng911_qa.addressing.names import lexicon
from ng911_qa.addressing.names.address_parser import parse_address, parse_number
from ng911_qa.addressing.names.spelling import NearSpellings, likeness
from ng911_qa.addressing.names.street_parser import parse_street, street_core, street_key

VOCABULARY = """
Main Oak Johns Old New North South East West N E NW St Saint Street Ave Avenue Rd Road Highway Hwy County Co State US
I CR Route Park Creek Mt Loop Ext Bypass Spur of the de la Rue Calle Ouest A 12 300 5th Number Apt Front
"""
WORDS = VOCABULARY.split()
JUNK = [*"aZéß٣²½19 \t\n\0.,-#/'<=", "St", " N ", "I-", " Apt ", "CR", "\u0301", "\ud800", "😀"]


def junk(count):
    rng = random.Random(1)
    for _ in range(count):
        yield "".join(rng.choices(JUNK, k=rng.randint(0, 10)))
        yield " ".join(rng.choices(WORDS, k=rng.randint(1, 6)))


def street_names(count):
    rng = random.Random(2)
    types = sorted(lexicon.TYPE_OF_WORD)
    routes = sorted(lexicon.ROUTE_OF_SPELLING)
    for _ in range(count):
        name = rng.choice(["Main", "Saint Johns", "Birch Creek", "5th", "Park", "Lake View", "North Shore", "Old Mill"])
        middle = rng.choice(
            [
                f"{name} {rng.choice(types)}",
                f"{name} {rng.choice(['St', 'Avenue', 'Rd'])}",
                f"{rng.choice(['E', 'North', 'A'])} {rng.choice(['St', 'Avenue', 'Rd'])}",
                f"{rng.choice(routes)} {rng.choice(['12', '3A', '3 Lane'])}",
                rng.choice(["Avenue of the Pines", "Ave B", "Broadway", "Camino del Sol"]),
            ]
        )
        before = rng.choice(["", "", "N", "Southwest", "Old", "Old West"])
        after = rng.choice(["", "", "S", "Northeast", "Ext", "East Extension"])
        yield f"{before} {middle} {after}"


def letters(text):
    return [character for character in text if character.isalnum()]


def test_any_text_is_parsed_without_losing_a_letter():
    near = NearSpellings(map(street_key, junk(100)))
    for text in junk(3000):
        assert letters(parse_street(text).full) == letters(text)
        assert street_core(text).full == street_key(text)
        assert 0 <= likeness(street_key(text), near.nearest(street_key(text)) or "") <= 1
        address = parse_address(text)
        rest = letters(address.street.full + address.unit_type + address.unit)
        assert "".join(letters(text)).endswith("".join(rest))
        assert address.number or rest == letters(text)


def test_case_spacing_and_periods_do_not_change_the_key():
    rng = random.Random(3)
    for _ in range(4000):
        words = rng.choices(WORDS, k=rng.randint(1, 6))
        untidy = " ".join(rng.choice([word.upper(), word.lower(), f"{word}.", f" {word}\t"]) for word in words)
        assert street_key(untidy) == street_key(" ".join(words)), untidy


def test_every_form_of_a_name_has_its_key():
    for text in street_names(6000):
        street = parse_street(text)
        forms = [street.expanded().full, street.abbreviated().full, " ".join(street.legacy()), street_key(text)]
        assert {street_key(form) for form in forms} == {street_key(text)}, (text, forms)


def test_very_long_text_is_parsed_whole():
    for piece in ("N ", "A.", "1", "County Road ", "I-"):
        text = piece * 20_000
        assert letters(parse_address(text).street.full) == letters(text)
        assert parse_number(text) is None

import random

import pytest

from ng911_qa.addressing.names.spelling import NearSpellings, likeness
from ng911_qa.addressing.names.street_parser import street_key

STREETS = (
    "Main St;Main Ave;5th St;Elm St;Avenue A;O'Brien Hwy;Stud Horse Rd;Massachusetts Ave;County Road 112;N Lake Dr"
)


@pytest.mark.parametrize(
    ("text", "meant"),
    [
        ("Mian St", "Main St"),
        ("Maine Ave", "Main Ave"),
        ("Masachusets Ave", "Massachusetts Ave"),
        ("OBrien Hwy", "O'Brien Hwy"),
        ("Studhorse Rd", "Stud Horse Rd"),
        ("Fifth St", "5th St"),
        ("Lake Dr", "N Lake Dr"),
        *((text, "") for text in ("6th St", "15th St", "Elk St", "Avenue B", "County Road 113", "Maine Ct", "")),
    ],
)
def test_nearest(text, meant):
    assert NearSpellings(map(street_key, STREETS.split(";"))).nearest(street_key(text)) == (street_key(meant) or None)


def test_order_of_keys_does_not_decide_a_tie():
    keys = ["MARL ST", "MARK ST", "MART ST"]
    assert NearSpellings(keys).nearest("MARX ST") == NearSpellings(keys[::-1]).nearest("MARX ST") == "MARK ST"


def edit_distance(a, b):
    table = [[i + j for j in range(len(b) + 1)] for i in range(len(a) + 1)]
    for i in range(1, len(a) + 1):
        for j in range(1, len(b) + 1):
            table[i][j] = min(table[i - 1][j] + 1, table[i][j - 1] + 1, table[i - 1][j - 1] + (a[i - 1] != b[j - 1]))
            if i > 1 and j > 1 and a[i - 2 : i] == b[j - 2 : j][::-1]:
                table[i][j] = min(table[i][j], table[i - 2][j - 2] + 1)
    return table[-1][-1]


def test_likeness_follows_edit_distance():
    rng = random.Random(1)
    for _ in range(2000):
        a, b = ("".join(rng.choices("ABC", k=rng.randint(0, 8))) for _ in range(2))
        assert likeness(a, b) == pytest.approx(1 - edit_distance(a, b) / max(len(a), len(b), 1))


def test_different_numbers_are_not_alike():
    assert likeness("5TH ST", "6TH ST") == 0

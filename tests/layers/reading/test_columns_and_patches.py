import random
from datetime import datetime

import numpy as np
import pytest

from ng911_qa.layers.reading import text_coding
from ng911_qa.layers.reading.read_values import column_of
from ng911_qa.model.shapes import Shapes
from ng911_qa.model.table import Field, Table
from ng911_qa.model.table_edits import with_rows
from ng911_qa.model.vocabulary import FieldType
from support.data_files import values

FIELDS = (Field("t", FieldType.TEXT), Field("n", FieldType.INTEGER), Field("d", FieldType.DATETIME))


@pytest.mark.parametrize("collide", [False, True])
@pytest.mark.parametrize("seed", range(12))
def test_text_is_coded_exactly(seed, collide, monkeypatch):
    if collide:
        monkeypatch.setattr(text_coding, "_MIXER", np.uint64(0))
    dice, coder, expected = random.Random(seed), text_coding.TextCoder(), []
    for longest in dice.choices([0, 1, 7, 8, 9, 16, 60, 200], k=4):
        pool = [
            None,
            *("".join(dice.choices("abé", k=dice.randint(0, longest))) + "tail" * (longest > 9) for _ in range(9)),
        ]
        batch = dice.choices(pool, k=dice.randint(1, 60))
        stored = [(text or "").encode() for text in batch]
        coder.add(b"".join(stored), np.cumsum([0, *map(len, stored)]), np.array([text is not None for text in batch]))
        expected += batch
    column = coder.column()
    assert column.tolist() == expected
    assert len(set(column.values)) == len(column.values)


def table_of(rows):
    columns = {field.name: column_of([row[at] for row in rows.values()], field.type) for at, field in enumerate(FIELDS)}
    return Table(
        "t", FIELDS, columns, np.array(list(rows), np.int64), shapes=Shapes.of([row[3] for row in rows.values()])
    )


@pytest.mark.parametrize("seed", range(20))
def test_patched_table_equals_one_read_afresh(seed):
    dice = random.Random(seed)

    def rows(fids):
        choices = (["", "a", "b", "c"], range(5), [datetime(2020, 1, day) for day in (1, 2, 3)], [b"x", b"yy"])
        return {fid: [dice.choice([None, *one]) for one in choices] for fid in fids}

    expected = rows(range(dice.randint(0, 6)))
    table = table_of(expected)
    for _ in range(6):
        changed, deleted = (
            rows(dice.sample(range(-3, 8), dice.randint(0, 3))),
            dice.sample(range(-3, 8), dice.randint(0, 2)),
        )
        expected = {fid: row for fid, row in expected.items() if fid in changed or fid not in deleted} | changed
        table, fresh = with_rows(table, table_of(changed), deleted), table_of(expected)
        assert (table.fids.tolist(), values(table), table.shapes.tolist()) == (
            list(expected),
            values(fresh),
            fresh.shapes.tolist(),
        )
        assert all(len(set(column.values)) == len(column.values) for column in table.columns.values())


def test_what_an_edit_leaves_alone_is_shared():
    table = table_of({1: ["a", 1, None, b"x"], 2: ["b", 2, None, b"y"]})
    patched = with_rows(table, table_of({2: ["b", 3, None, b"y"]}))
    assert [patched.columns[name] is table.columns[name] for name in "tnd"] == [True, False, True]
    assert patched.shapes is table.shapes
    assert values(table)["n"] == [1, 2]


def test_many_rows_deleted_at_once():
    table = table_of({fid: ["a", fid, None, b"x"] for fid in range(300)})
    patched = with_rows(table, table_of({299: ["b", 7, None, None], -1: ["c", 8, None, None]}), range(1, 299))
    assert (patched.fids.tolist(), values(patched)["n"]) == ([0, 299, -1], [0, 7, 8])

import numpy as np
import pytest

from ng911_qa.model.arrays import best_in_group, group_by, join, join_between
from ng911_qa.model.column import Column, combine, concatenate, joined_with_spaces


@pytest.mark.parametrize("seed", range(10))
def test_groups_equal_those_of_a_dictionary(seed):
    rng = np.random.default_rng(seed)
    keys = [rng.integers(-3, 3, 400) * scale for scale in (1, 2**40, 2**59)]
    numbering = {}
    expected = [numbering.setdefault(key, len(numbering)) for key in zip(*(key.tolist() for key in keys))]
    assert group_by(*keys).of_row.tolist() == expected


@pytest.mark.parametrize("seed", range(5))
def test_joins_equal_a_loop_over_all_pairs(seed):
    rng = np.random.default_rng(seed)
    lows, keys = rng.integers(0, 30, 40), rng.integers(0, 30, 50)
    highs = lows + rng.integers(-2, 5, 40)
    pairs = [(i, j) for i in range(40) for j in range(50)]
    assert sorted(zip(*join(lows, keys))) == [(i, j) for i, j in pairs if lows[i] == keys[j]]
    assert sorted(zip(*join_between(lows, highs, keys))) == [(i, j) for i, j in pairs if lows[i] <= keys[j] <= highs[i]]


def test_later_costs_break_ties():
    assert best_in_group(np.array([1, 0, 1, 1]), np.array([5, 9, 2, 2]), np.array([0, 0, 7, 3])).tolist() == [1, 3]


def test_text_sets_aside_spaces_and_stand_ins_for_null():
    stored = Column.of([" Main\u00a0 St ", "", " ", "<Null>", "N/A", None, 7.0, "Nan"])
    assert stored.text.tolist() == ["Main St", None, None, None, None, None, "7", "Nan"]


def test_a_function_sees_each_distinct_value_once():
    seen = []
    Column.of(["a", "b", "a", None] * 50).map(seen.append)
    assert seen == ["a", "b"]


def test_nan_is_null_and_zero_has_one_sign():
    column = Column.of_array(np.array([0.0, -0.0, np.nan, 2.5]))
    assert column.tolist() == [0.0, 0.0, None, 2.5]
    assert len(column.distinct) == 3


def test_columns_with_different_codes_combine_by_value():
    first, second = Column.of(["a", None, "b"]), Column.of(["b", "c", None])
    assert concatenate([first, second]).tolist() == ["a", None, "b", "b", "c", None]
    assert first.otherwise(second).tolist() == ["a", "c", "b"]
    assert joined_with_spaces([first, second]).tolist() == ["a b", "c", "b"]
    assert combine([first, second], lambda *values: values.count(None)).tolist() == [0, 1, 1]


@pytest.mark.parametrize("count", [2, 500])
def test_few_rows_of_a_long_column_are_taken_like_many(count):
    values = [None if row % 7 == 0 else row * 3 for row in range(1000)]
    rows = np.random.default_rng(0).integers(0, 1000, count)
    rows[0] = 7
    wanted = [values[row] for row in rows]
    for column in (Column.of(values), Column.of_array(np.array(values, float))):
        assert column.take(rows).tolist() == column.values_at(rows) == wanted
        assert column.take(rows).values[1:] == sorted(set(filter(None, wanted)))


@pytest.mark.parametrize("spread", [1, -1, 10**9])
def test_join_finds_every_pair_whatever_the_size_of_the_keys(spread):
    left, right = np.random.default_rng(0).integers(0, 30, (2, 50)) * spread
    pairs = [(i, j) for i, one in enumerate(left) for j, other in enumerate(right) if one == other]
    assert list(zip(*join(left, right))) == pairs

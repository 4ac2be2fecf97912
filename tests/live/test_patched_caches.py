"""What is carried over an edit equals what would be worked out afresh."""

import random

import numpy as np
import pytest

from ng911_qa.model.column import Column
from ng911_qa.model.table_edits import Patch


@pytest.mark.parametrize("spoiled", [[], [" padded", "N/A", None]])
def test_a_long_columns_text_and_numbering_follow_edits(spoiled):
    rng = random.Random(1)
    values = {fid: f"feature number {fid}" for fid in range(1100)}
    column = Column.of(values.values())
    for step in range(60):
        assert column.text.tolist() == Column.of(values.values()).text.tolist()
        assert column.numbering == {value: code for code, value in enumerate(column.values)}
        assert set(column.values) == {None, *values.values()}
        fids = [*rng.sample(list(values), 2), *list(values)[-2:], 2000 + step]
        choices = [f"new feature {step}", f"other feature {step}", rng.choice(list(values.values())), *spoiled]
        new = {fid: rng.choice(choices) for fid in fids if rng.random() < 0.7}
        patch = Patch(np.array(list(values)), np.array(list(new), int), fids)
        column = patch.applied(column, Column.of(new.values()))
        values = {fid: value for fid, value in (values | new).items() if fid in new or fid not in fids}
        assert column.tolist() == list(values.values())

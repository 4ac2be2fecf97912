"""What is carried over an edit equals what would be worked out afresh."""

import random

import numpy as np
import pytest
import shapely

from ng911_qa.model.column import Column
from ng911_qa.model.shapes import Shapes
from ng911_qa.model.table import Table
from ng911_qa.model.table_edits import Patch, with_rows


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


def test_validity_follows_edits():
    square, bow_tie = shapely.box(0, 0, 1, 1), shapely.Polygon([(0, 0), (1, 1), (1, 0), (0, 1)])

    def polygons(by_fid):
        return Table("zones", (), {}, np.array(list(by_fid)), shapes=Shapes.of([one.wkb for one in by_fid.values()]))

    before = polygons({1: square, 2: bow_tie, 3: bow_tie, 4: square})
    assert before.shapes.is_valid.tolist() == [True, False, False, True]
    after = with_rows(before, polygons({1: bow_tie, 2: square, 5: bow_tie}), deleted=[3])
    assert after.shapes.is_valid.tolist() == [False, True, True, False]

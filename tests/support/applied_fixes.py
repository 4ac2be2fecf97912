"""A sketch as it is after some fixes."""

from dataclasses import replace

import numpy as np
import shapely

from ng911_qa.layers.editing.changes import changes_of
from ng911_qa.layers.editing.fixed_copy import with_changes
from ng911_qa.model.vocabulary import Role


def applied(data, *fixes):
    profile = replace(
        data.profile,
        constants={"discrepancy_agency": "COUNTY" if data.profile.name == "tennessee" else "county.example"},
    )  # for new IDs
    changes = changes_of(replace(data, profile=profile), fixes)
    assert not changes.refused, changes.refused
    assert not changes.deferred
    return with_changes(data, changes)


def drawn(data):
    """Each road's stored vertices, to the centimeter."""
    lines = data[Role.ROADS].table.shapes.flat
    return [list(map(tuple, np.round(shapely.get_coordinates(line), 2).tolist())) for line in lines]


def stored(data, *names):
    """Each road's values of those fields."""
    return list(zip(*(data[Role.ROADS].table.columns[name].tolist() for name in names)))

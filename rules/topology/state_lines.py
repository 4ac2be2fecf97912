"""Service boundaries that reach into a second state."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np
import shapely

from ...geometry.boundaries.covers import has_polygons
from ...geometry.boundaries.pieces import is_wider, polygon_parts
from ...geometry.boundaries.territory import TOLERANCE
from ...geometry.containment import polygon_names
from ...model.dataset import Dataset
from ...model.finding import Fault
from ...model.language import labeled, tr
from ...model.vocabulary import SERVICE_ROLES, Meaning, Role, Severity
from ...model.wording import listed_once
from ..declaration import Reach, rule

_SERVICES = (*SERVICE_ROLES, Role.COMBINED_SERVICES, Role.OTHER_SERVICE)


@rule(
    "boundary.state-line",
    Severity.WARNING,
    title="Service boundary is not split at the state line",
    why="A polygon names one state, and each state's system loads only its own polygons.",
    how="Split the polygon at the state line, and give each piece its own state and ID.",
    reach=Reach.LAYER,
    needs=[(Role.STATE, Meaning.STATE)],
    reads=(Role.STATE, *_SERVICES),
    spatial=True,
    on_request=True,
)
def state_line(data: Dataset) -> Iterator[Fault]:
    """A PSAP's or a responder's polygon has parts wider than `boundary_tolerance_m` in two states."""
    states = data[Role.STATE]
    names, tolerance = states.column(Meaning.STATE).text.map(str.upper), data.setting(TOLERANCE)
    for layer in filter(has_polygons, data.with_roles(*_SERVICES)):
        rows, touched = states.placed.tree.query(layer.placed.geometry, predicate="intersects")
        for row in np.flatnonzero(np.bincount(rows) > 1).tolist():
            own = touched[rows == row]
            parts = shapely.intersection(states.placed.geometry[own], layer.placed.geometry[row])
            found = {names[one] for one, part in zip(own, parts) if is_wider(polygon_parts(part), tolerance).any()}
            if len(found - {None}) > 1:
                message = tr("It lies in {states}.").format(states=listed_once(found - {None}))
                yield Fault(layer, row, labeled(polygon_names(layer)[row], message))

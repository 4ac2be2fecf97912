"""Roads that are drawn on top of each other."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np
import shapely

from ...addressing.meetings.contacts import Contacts
from ...addressing.meetings.grades import on_other_levels
from ...addressing.meetings.naming import by_identity
from ...addressing.meetings.overlays import Overlays, overlays_of
from ...addressing.sides import sides_of
from ...addressing.streets import road_name, streets_of
from ...geometry.lines import as_xy
from ...model.arrays import Array
from ...model.dataset import Dataset
from ...model.finding import Fault
from ...model.fix import DeleteFeature, Fix
from ...model.language import tr
from ...model.settings import Setting
from ...model.shapes import despite_repeated_vertices
from ...model.units import length_text
from ...model.vocabulary import Meaning, Role, Severity
from ...repairs.road_edits.stored_places import is_one_line
from ..declaration import Reach, rule

ALLOW_STACKED_ROADS = Setting(
    "allow_stacked_roads", False, "Roads with one segment ID may lie on each other, to carry other names or ranges."
)


@rule(
    "geometry.duplicate",
    Severity.ERROR,
    title="Roads lie on each other",
    why="A place on the road has two records, so a call can be given either name or range.",
    how="Delete the copy, or trim the stretch that they share. Put a road's second name in the alias table.",
    needs=[Role.ROADS],
    reach=Reach.NEIGHBORHOOD,
    reads=[Role.ROADS, Role.ADDRESSES, Role.ALIASES],
    spatial=True,
    affects_addresses=True,
)
def duplicate_road(data: Dataset) -> Iterator[Fault]:
    """A road lies within `duplicate_within_m` of another, either way round: all of it, or over `duplicate_stretch_m`.

    A shorter stretch counts where it is the very same line for over `near_miss_m`. Decks on different levels are no
    fault. With `allow_stacked_roads`, neither are roads that share a segment ID and differ in name or range.
    """
    roads, overlays = data[Role.ROADS], overlays_of(data)
    if not len(overlays.upper):
        return
    upper, lower = overlays.strands.row[overlays.upper], overlays.strands.row[overlays.lower]
    says_the_same = _say_the_same(data, upper, lower)
    segment = roads.text(Meaning.SEGMENT_ID).codes
    is_stack = (segment[upper] != 0) & (segment[upper] == segment[lower]) & ~says_the_same
    faulty = ~(is_stack & data.setting(ALLOW_STACKED_ROADS)) & ~_are_decks(data, overlays)

    # Of several drawings of one line, each but the first is reported once.
    pairs: dict[tuple[int, int], dict[int, int]] = {}
    for at in np.flatnonzero(faulty & (overlays.is_copy | overlays.is_original[overlays.upper])).tolist():
        beneath = int(overlays.strands.row[overlays.original[overlays.lower[at]]])
        pairs.setdefault((int(upper[at]), beneath), {})[int(lower[at])] = at
    for (row, _), choices in pairs.items():
        other = by_identity(roads, choices)[0]
        at = choices[other]
        if overlays.is_copy[at]:
            message = tr("{street} has the same line as {other}.")
        elif overlays.is_covered[at]:
            message = tr("All {length} of {street} lie on a longer segment of {other}.")
        else:
            message = tr("{street} runs on top of {other} for {length}.")
        is_spare = overlays.is_copy[at] and says_the_same[at] and is_one_line(roads, row)
        yield Fault(
            roads,
            row,
            message.format(
                street=road_name(roads, row),
                other=road_name(roads, other),
                length=length_text(roads, overlays.shared[at]),
            ),
            related=[(roads, other)],
            at=None if overlays.is_covered[at] else as_xy(overlays.place[[at]])[0],
            fixes=[Fix(tr("Delete this copy"), (DeleteFeature(roads.ref(row)),))] if is_spare else [],
        )


def _say_the_same(data: Dataset, rows: Array, others: Array) -> Array:
    """One street with the same two ranges, on whichever sides."""
    ranges, street = sides_of(data).ranges, streets_of(data[Role.ROADS]).key.codes
    spans = np.sort((ranges.low + 1j * ranges.high).reshape(2, -1), axis=0)
    return np.asarray((street[rows] == street[others]) & (spans[:, rows] == spans[:, others]).all(axis=0))


@despite_repeated_vertices
def _are_decks(data: Dataset, overlays: Overlays) -> Array:
    """Judged at both ends of the upper road, so that a copy of a road that climbs is not taken for a deck."""
    strands, upper, lower = overlays.strands, overlays.upper, overlays.lower
    apart = []
    for ends in (upper, upper + len(strands)):
        places = strands.end_place[ends]
        below = shapely.line_locate_point(strands.lines[lower], shapely.points(as_xy(places)))
        apart.append(
            on_other_levels(data, Contacts(upper, strands.along[strands.end_vertex[ends]], lower, below, places))
        )
    return np.asarray(apart[0] & apart[1])

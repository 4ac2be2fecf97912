"""Roads that run well into two zones, and where to split them."""

from __future__ import annotations

from collections import defaultdict
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np

from ...model.arrays import Array, mask_of
from ...model.column import Column, combine, joined_with_spaces
from ...model.dataset import Dataset
from ...model.derived import derived
from ...model.language import tr
from ...model.layer import Layer
from ...model.settings import Setting
from ...model.vocabulary import SERVICE_ROLES, Meaning, Role
from ..containment import SERVICE_NAMES, SEVERAL, polygon_names, polygons_at, service_areas_in
from ..lines import Samples, drawn_lines_of
from .contacts import contacts
from .coverage import Cover
from .edges import Edges, edges_of
from .territory import in_territory, road_allowance

RIGHT_OF_WAY = Setting(
    "right_of_way_m", 30.0, "A boundary this close to an intersection is taken to follow the edge of the cross street."
)
_SAMPLE_SPACING_M = 10.0


@dataclass(frozen=True, eq=False)
class Division:
    """Polygons as zones. Two with one name are one zone."""

    cover: Cover
    name: Column  # by row of the layer; null for a polygon that takes no part

    @cached_property
    def codes(self) -> Array:
        return self.name.folded.codes

    @cached_property
    def borders(self) -> Edges:
        return edges_of(self.cover.layer.placed).around(self.codes)

    def at(self, xy: Array) -> Array:
        """Each place's zone; 0 for none and SEVERAL for an overlap."""
        return polygons_at(self.cover.layer, xy).among(self.codes > 0).agreed(self.codes, 0, SEVERAL)

    @cached_property
    def names(self) -> dict[int, str]:
        return self.name.first_in_groups(self.codes)

    def name_of(self, code: int) -> str:
        return self.names[code] if code else tr("no municipality")


class Crossing(NamedTuple):
    """A road's passage from one zone into the next."""

    zones: tuple[str, str]
    along: list[float]  # where to split it
    near_start: bool  # within `right_of_way_m` of the road's start
    near_end: bool


@derived
def division_of(layer: Layer, service: Role | None) -> Division:
    cover = Cover(layer, service)
    if cover.role in SERVICE_ROLES:
        return Division(cover, service_areas_in(layer, cover.role).name)
    if layer.role is Role.COMBINED_SERVICES:
        responders = [layer.text(meaning) for meaning in SERVICE_NAMES.values()]
        return Division(cover, combine(responders, lambda *names: " / ".join(filter(None, names))))
    names = polygon_names(layer)
    if layer.role is Role.ESZ:
        names = joined_with_spaces([names, layer.text(Meaning.MSAG_COMMUNITY)])
    return Division(cover, names)


@derived
def crossings_of(data: Dataset, cover: Cover) -> dict[int, list[Crossing]]:
    """By road. A stretch counts only where it is well clear of the border, so a road along a border crosses nothing."""
    roads, division, allowance = data[Role.ROADS], division_of(*cover), road_allowance(data)
    met = contacts(roads, division.borders, allowance)
    if not len(met.row):
        return {}
    samples = drawn_lines_of(roads).samples(np.unique(met.row), _SAMPLE_SPACING_M)
    zone = division.at(samples.xy)
    kept = np.flatnonzero(zone >= 0 if cover.role is Role.MUNICIPALITY else zone > 0)
    kept = _of_roads_that_change(samples, zone, kept)
    kept = kept[~division.borders.within(samples.xy[kept], allowance)]
    kept = kept[in_territory(data, samples.xy[kept])]

    order = np.lexsort((met.along, met.row))
    rows, places = met.row[order], met.along[order]
    reach, lengths = data.setting(RIGHT_OF_WAY), drawn_lines_of(roads).length
    found = defaultdict(list)
    for before, after in _changes(samples, zone, kept).tolist():
        row = int(samples.row[before])
        between = places[np.searchsorted(rows, row) : np.searchsorted(rows, row, "right")]
        between = between[(between > samples.along[before]) & (between < samples.along[after])]
        # Between the first and the last, the road follows the border or crosses a strip of something else.
        first, last = between[[0, -1]].tolist() if len(between) else [samples.along[[before, after]].mean()] * 2
        names = division.name_of(zone[before]), division.name_of(zone[after])
        found[row].append(Crossing(names, [first, last], last <= reach, first >= lengths[row] - reach))
    return dict(found)


def _changes(samples: Samples, zone: Array, kept: Array) -> Array:
    """Pairs of samples that follow each other on a road, in different zones."""
    pairs = np.column_stack([kept[:-1], kept[1:]])
    before, after = pairs.T
    return np.asarray(pairs[(samples.row[before] == samples.row[after]) & (zone[before] != zone[after])])


def _of_roads_that_change(samples: Samples, zone: Array, kept: Array) -> Array:
    changing = mask_of(samples.row[_changes(samples, zone, kept)[:, 0]], samples.row[-1] + 1)
    return np.asarray(kept[changing[samples.row[kept]]])

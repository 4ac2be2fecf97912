"""What a change to a road asks of the rows that link to it."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from typing import Any

import numpy as np

from ...addressing.geocoder import road_ids
from ...model.arrays import Array
from ...model.dataset import Dataset
from ...model.fix import AddFeature, Edit
from ...model.layer import Layer
from ...model.vocabulary import Meaning, Role


def copied_aliases(data: Dataset, row: int, piece: Mapping[str, Any]) -> Iterator[Edit]:
    """A road's aliases, for the new piece of it that has those values."""
    roads, aliases = data[Role.ROADS], data.get(Role.ALIASES)
    new_id = piece.get(roads.field_name(Meaning.SEGMENT_ID) or roads.field_name(Meaning.ID) or "")
    if aliases is not None and new_id and (link := aliases.field_name(Meaning.ROAD_LINK)):
        for alias in _linked_rows(aliases, roads, row).tolist():
            yield AddFeature(aliases.ref(alias), {link: new_id})


def _linked_rows(layer: Layer, roads: Layer, row: int) -> Array:
    links, road_id = layer.text(Meaning.ROAD_LINK), road_ids(roads)[row]
    return np.flatnonzero(links.codes == (links.numbering.get(road_id) or -1))

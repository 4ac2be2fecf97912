"""The segments of a street that follow each other."""

from __future__ import annotations

from ..geometry.network import Connections, network_of
from ..model.dataset import Dataset
from ..model.derived import derived
from ..model.vocabulary import Role
from .streets import streets_of


@derived
def street_connections(data: Dataset) -> Connections:
    """Connected segments of one street, as `streets_of` keys it. Zones and number prefixes are not compared."""
    return network_of(data).connections(streets_of(data[Role.ROADS]).key.codes)

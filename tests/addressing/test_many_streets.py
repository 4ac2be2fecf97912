"""Keys that are a count times a limit pass 32 bits after a few streets. These fail first under `make test-windows`."""

from ng911_qa.addressing.telephone.msag_building import build_msag
from ng911_qa.model.vocabulary import Role
from support.sketch import county, road

NAMES = ["Ash", "Birch", "Cedar", "Dogwood", "Elm", "Fir", "Gum", "Hazel", "Ivy", "Juniper", "Larch", "Maple"]


def test_msag_keeps_the_distant_blocks_of_every_street_apart():
    roads = [
        road(
            f"{name} St", (low, 200 * row), (low + 100, 200 * row), left=(low + 1, low + 99), right=(low + 2, low + 98)
        )
        for row, name in enumerate(NAMES)
        for low in (100, 200, 900)
    ]
    columns = build_msag(county(*roads), Role.ROADS).columns
    rows = list(zip(*(columns[name].tolist() for name in ("street_name", "low", "high"))))
    assert rows == [(name.upper(), *ends) for name in NAMES for ends in ((101, 299), (901, 999))]

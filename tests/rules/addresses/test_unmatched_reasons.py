import numpy as np
import pytest

from ng911_qa.addressing.geocoder import road_geocoder
from ng911_qa.addressing.points import addresses_of, geocoded_points
from ng911_qa.addressing.reasons import explain
from ng911_qa.addressing.sides import sides_of
from ng911_qa.model.vocabulary import Role
from support.sketch import county, point, road

ROADS = (
    road("Oak St", left=(101, 199), right=(100, 198), community="A"),
    road("Oak St", left=(301, 399), community="A"),
    road("Oak St", left=(501, 599), community="B"),
    road("N Main St", left=(1, 99)),
    road("S Main St", left=(101, 199)),
    road("Harrison Ave", left=(1, 99)),
    road("Bare Ln"),
)
CASES = [
    (None, "Oak St", "incomplete", None, None),
    (12, None, "incomplete", None, None),
    (511, "Oak St", "zone", "501–599", None),
    (350, "Oak St", "parity", "301–399", None),
    (203, "Oak St", "number", "101–199", None),
    (291, "Oak St", "number", "301–399", None),
    (290, "Oak St", "number", "100–198", None),
    (901, "Oak St", "number", "301–399", None),
    (200, "Harrison Ave", "number", "1–99", None),
    (5, "Bare Ln", "number", None, None),
    (151, "Main St", "directional", "101–199", "S MAIN ST"),
    (51, "Main St", "directional", "1–99", "N MAIN ST"),
    (51, "Harrison Rd", "type", "1–99", "HARRISON AVE"),
    (51, "Harison Ave", "street", "1–99", "HARRISON AVE"),
    (51, "Zebra Ave", "street", None, None),
]


@pytest.mark.parametrize("cases", [CASES, *([case] for case in CASES), []])
def test_each_unmatched_address_gets_its_reason_alone_or_among_others(cases):
    data = county(*ROADS, point(101, "Oak St"), *(point(*case[:2], community="A") for case in cases))
    rows = np.flatnonzero(geocoded_points(data).count == 0)
    found = explain(road_geocoder(data), addresses_of(data[Role.ADDRESSES]).ranges.take(rows))
    spans = [None if side < 0 else sides_of(data)[side].span for side in found.target]
    assert list(zip(found.reason.tolist(), spans, found.suggestion.tolist())) == [case[2:] for case in cases]

"""Whether a made-up town is understood under an agency's field names, and whether it passes if it is not."""

from __future__ import annotations

import json
from pathlib import Path
from typing import NamedTuple
from zlib import crc32

from ng911_qa.addressing.names.street_parser import street_key
from ng911_qa.addressing.points import addresses_of
from ng911_qa.addressing.streets import streets_of
from ng911_qa.model.dataset import Dataset
from ng911_qa.model.vocabulary import Role
from ng911_qa.rules.catalog import select_rules
from ng911_qa.rules.engine import run_rules
from ng911_qa.standards.recognition import Offered, recognize

from .made_up_towns import Schema, made_up_town

FIELD_NAMES = Path(__file__).resolve().parents[3] / "shared" / "data" / "agencies" / "field-names.json"


class Outcome(NamedTuple):
    is_understood: bool
    passes: bool  # which it never should, as faults are planted


def schemas(held_out: bool) -> list[Schema]:
    """Recognition may be tuned on one part only, so that the other shows how it does on names that it has not seen."""
    every = json.loads(FIELD_NAMES.read_text(encoding="utf-8"))
    return [one for one in every if crc32(" ".join(sorted(map(str.lower, one))).encode()) % 2 == held_out]


def outcome(schema: Schema, seed: str, with_roads: bool = True, nameless: bool = False) -> Outcome:
    """Understood means that every point has its true number and street, and that the planted faults are found."""
    town = made_up_town(schema, seed, nameless)
    found = recognize([Offered(town.points), *([Offered(town.roads)] if with_roads else [])])
    data = Dataset.build(found.profile, found.bindings)
    points = data[Role.ADDRESSES]
    read = list(zip(addresses_of(points).number.tolist(), streets_of(points).key.tolist()))
    if read == [(number, street_key(street)) for number, street in town.addresses]:
        findings = run_rules(data, select_rules("address.duplicate,address.out-of-range")).findings
        reported = {(one.rule, ref.fid) for one in findings for ref in (one.feature, *one.related) if ref}
        planted = {("address.duplicate", row) for row in town.duplicate}
        planted |= {("address.out-of-range", town.stray)} if with_roads else set()
        if planted <= reported:
            return Outcome(True, False)
    return Outcome(False, run_rules(data).passed)

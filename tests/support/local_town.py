"""A town of three streets, two blocks each, whose layers have whatever fields a test asks for."""

from dataclasses import replace

import shapely

from ng911_qa.model.dataset import Dataset
from ng911_qa.model.shapes import Shapes
from ng911_qa.rules.catalog import select_rules
from ng911_qa.rules.engine import run_rules
from ng911_qa.standards.recognition import Offered, recognize

from .recognition_tables import meanings, table
from .sketch import SKETCH_CRS

STREETS = [("N", "Alder", "St"), ("S", "Birch", "Ave"), ("W", "Cedar", "Rd")]
_SEGMENTS = [(street, base) for street in range(3) for base in (100, 200)]
_HOUSES = [(street, base + step) for street, base in _SEGMENTS for step in (11, 34, 57, 82)]


def _street_values(street):
    direction, name, kind = STREETS[street]
    return {"dir": direction, "name": name, "type": kind, "whole": f"{name} {kind}", "grid": 100 * street + 100}


def _layer(name, kind, rows, shapes, fields):
    """A field is given as a list of values, as the name of one of the town's values, or as a template of them."""

    def values(given):
        if isinstance(given, list):
            return given
        return [row[given] if given in row else given.format(**row) for row in rows]

    columns = {field: (values(given) * len(rows))[: len(rows)] for field, given in fields.items()}
    return replace(table(name, kind, **columns), shapes=Shapes.of([one.wkb for one in shapes]), crs=SKETCH_CRS)


def roads(**fields):
    """Odd numbers are on the left."""
    rows = [
        {**_street_values(street), "lf": base + 1, "lt": base + 99, "rf": base, "rt": base + 98}
        for street, base in _SEGMENTS
    ]
    lines = [
        shapely.LineString([(2 * base, 150 * street), (2 * base + 200, 150 * street)]) for street, base in _SEGMENTS
    ]
    return _layer("roads", "line", rows, lines, fields)


def plain_roads(**fields):
    return roads(**(fields or {"FULLNAME": "whole"}), L_FROM="lf", L_TO="lt", R_FROM="rf", R_TO="rt")


def points(again=0, **fields):
    """The last points have the address of the first, so many times again."""
    houses = _HOUSES + _HOUSES[:1] * again
    rows = [{**_street_values(street), "number": number, "row": row} for row, (street, number) in enumerate(houses, 1)]
    spots = [
        shapely.Point(2 * number, 150 * street + (1 if number % 2 else -1) * (15 + row / 2))
        for row, (street, number) in enumerate(houses)
    ]
    return _layer("addresses", "point", rows, spots, fields)


def only_last(*values):
    """For the points that repeat an address."""
    return [None] * len(_HOUSES) + list(values)


def dataset(*tables, profile_text=None):
    found = recognize([Offered(one) for one in tables], profile_text=profile_text)
    return Dataset.build(found.profile, found.bindings, notes=found.notes)


def read(*tables):
    """The meanings of the first table's fields."""
    return next(meanings(one.binding) for one in dataset(*tables).layers if one.binding.table is tables[0])


def faults(*tables):
    """The rules of addresses, ranges, IDs and inputs that report something."""
    return {one.rule for one in run_rules(dataset(*tables), select_rules("address,range,id,input")).findings}

"""How many agencies' field names are understood, and the time that recognition takes on the county."""

from __future__ import annotations

import time
from collections.abc import Callable
from dataclasses import replace
from statistics import median

from ng911_qa.layers.reading.loading import read_tables
from ng911_qa.model.table import Table
from ng911_qa.standards.recognition import Offered, recognize

from ..county import County
from ..understanding import FIELD_NAMES, outcome, schemas


def run(county: County, repeats: int) -> None:
    _print_times(county, repeats)
    if not FIELD_NAMES.exists():
        print(f"  {FIELD_NAMES} is absent.")
        return
    for title, held_out, with_roads, nameless in (
        ("names tuned on", False, True, False),
        ("names held out", True, True, False),
        ("held out, no roads", True, False, False),
        ("F1, F2, ...", True, True, True),
        ("F1, F2, no roads", True, False, True),
    ):
        towns = [(one, f"{row} {turn}") for row, one in enumerate(schemas(held_out)) for turn in range(repeats)]
        outcomes = [outcome(schema, seed, with_roads, nameless) for schema, seed in towns]
        understood, passing = map(sum, zip(*outcomes))
        share = understood / len(outcomes)
        print(
            f"  {title:<20}{understood} of {len(outcomes)} towns understood ({share:.1%}); {passing} of the rest pass"
        )


def _print_times(county: County, repeats: int) -> None:
    tables = read_tables(county.dataset)
    namings: dict[str, tuple[str, Callable[[int, str], str]]] = {
        "as it is": ("auto", lambda position, name: name),
        "as local data": ("local", lambda position, name: name),
        "F1, F2, ...": ("auto", lambda position, name: f"F{position}"),
    }
    for title, (profile, rename) in namings.items():
        offered = [Offered(_renamed(table, rename)) for table in tables]
        seconds = []
        for _ in range(repeats):
            start = time.process_time()
            recognize(offered, profile)
            seconds.append(time.process_time() - start)
        print(f"  {title:<20}CPU {seconds[0]:.2f} s the first time, {median(seconds):.2f} s in the median")


def _renamed(table: Table, rename: Callable[[int, str], str]) -> Table:
    names = {field.name: rename(position, field.name) for position, field in enumerate(table.fields, 1)}
    fields = tuple(replace(field, name=names[field.name]) for field in table.fields)
    return replace(table, fields=fields, columns={new: table.columns[old] for old, new in names.items()})

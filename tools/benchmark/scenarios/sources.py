"""`validate` from PostGIS, and with the points filtered or joined, beside `validate` on the plain GeoPackage."""

from __future__ import annotations

import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from support.postgres import running_postgres  # type: ignore[import-untyped]

from ..county import County
from ..loaded_sources import POINTS, layer_names
from ..timing import PYTHON, Command, compare, measure, ratio
from .validate import check_outcome, command

_FILTER = "\"State\" IS NOT 'ZZ'"  # every point passes, so that the checks have the same work


def run(county: County, repeats: int) -> None:
    names = ("GeoPackage", "filtered", "joined", "PostGIS")
    plain, filtered, joined, served = runs = [county._replace(outputs=county.outputs / name) for name in names]
    with tempfile.TemporaryDirectory() as folder, from_postgis(served) as postgis:
        project = Path(folder, "joins.qgs")
        measure([PYTHON, "-m", "benchmark.loaded_sources", "joins", county.dataset, project])
        commands = (
            command(plain),
            command(filtered, ADDRESSES=f"{county.dataset}|layername={POINTS}|subset={_FILTER}"),
            _in_project(command(joined, ADDRESSES=POINTS), project),
            postgis,
        )
        first, *others = compare(dict(zip(names, commands)), repeats, county.clear_outputs)
    for one in runs:
        check_outcome(one)
    for name, cost in zip(names[1:], others):
        print(f"  {name}: {ratio(cost, first)} times the GeoPackage's")


def _in_project(plain: Command, project: Path) -> Command:
    parameters = plain.index("--")
    return [*plain[:parameters], f"--PROJECT_PATH={project}", *plain[parameters:]]


@contextmanager
def from_postgis(county: County) -> Iterator[Command]:
    """The command that takes every layer from a server on this machine, whose CPU time and memory are not counted."""
    with running_postgres() as server:
        measure([PYTHON, "-m", "benchmark.loaded_sources", "postgis", county.dataset, server.address()])
        server.sql("VACUUM ANALYZE")
        sources = [
            f'OTHER_LAYERS=postgres://{server.address()} key=\'fid\' table="public"."{name}"{" (geom)" * has_geometry}'
            for name, has_geometry in layer_names(county.dataset).items()
        ]
        yield [*(one for one in command(county) if not str(one).startswith("DATASET=")), *sources]

"""A county in memory, and how a clean one is put together."""

from __future__ import annotations

import shutil
import tempfile
from dataclasses import dataclass, field
from pathlib import Path
from typing import NamedTuple

import numpy as np

from . import schema
from .addresses import add_landmarks, address_table
from .boundaries import boundary_layers, service_zones
from .extracts import ali_table, msag_table, write_extract
from .layout import FEWEST_ROADS, Layout
from .roads import road_table, street_aliases
from .table import Registrar, Table

FEWEST_ADDRESSES = 100
FORMATS = ("gpkg", "gdb")


class PlantedFault(NamedTuple):
    """`rule` must report the feature with this NGUID, as its subject or as a related feature.

    `feature_id` is None where no feature is at fault: a gap, or a row of the MSAG or ALI file.
    `also` names the other rules that the same fault may rightly set off.
    """

    rule: str
    layer: str
    feature_id: str | None
    description: str
    also: tuple[str, ...] = ()


class CountyFiles(NamedTuple):
    dataset: Path
    msag: Path
    ali: Path


@dataclass
class County:
    tables: dict[str, Table]
    registrar: Registrar
    layout: Layout
    faults: list[PlantedFault] = field(default_factory=list)

    def write(self, folder: str | Path, file_format: str = "gpkg") -> CountyFiles:
        """Write county.gpkg or county.gdb, msag.csv and ali.csv. Earlier ones are replaced once all are complete."""
        from .writing import write_geodatabase, write_geopackage  # Only these need GDAL.

        if file_format not in FORMATS:
            raise ValueError(f"Unknown format {file_format!r}: choose {' or '.join(FORMATS)}.")
        folder = Path(folder)
        folder.mkdir(parents=True, exist_ok=True)
        files = CountyFiles(folder / f"county.{file_format}", folder / "msag.csv", folder / "ali.csv")
        with tempfile.TemporaryDirectory(dir=folder) as scratch:
            write_layers = write_geodatabase if file_format == "gdb" else write_geopackage
            write_layers(self.tables, Path(scratch, files.dataset.name))
            for name, path in ((schema.MSAG, files.msag), (schema.ALI, files.ali)):
                write_extract(self.tables[name], schema.EXTRACT_HEADINGS[name], Path(scratch, path.name))
            if files.dataset.is_dir():
                shutil.rmtree(files.dataset)
            for path in files:
                Path(scratch, path.name).replace(path)
        return files


def clean_county(addresses: int, roads: int, rng: np.random.Generator) -> County:
    if roads < FEWEST_ROADS or addresses < FEWEST_ADDRESSES:
        raise ValueError(f"The smallest county has {FEWEST_ADDRESSES} addresses and {FEWEST_ROADS} roads.")
    registrar = Registrar(rng)
    layout = Layout(roads, rng)
    zones = service_zones(layout)
    centerlines = registrar.register(schema.ROADS, road_table(layout, zones))
    points = registrar.register(schema.ADDRESSES, address_table(addresses, centerlines, zones, rng))
    others = {**boundary_layers(zones), schema.STREET_ALIASES: street_aliases(layout, centerlines)}
    tables = {
        schema.ROADS: centerlines,
        schema.ADDRESSES: points,
        **{name: registrar.register(name, table) for name, table in others.items()},
        **add_landmarks(points, registrar, rng),
        schema.MSAG: msag_table(centerlines, zones),
        schema.ALI: ali_table(points, rng),
    }
    return County(tables, registrar, layout)

"""Where an output is to go, and the refusal of one that would destroy an input."""

from __future__ import annotations

import re
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from pathlib import Path

from qgis.core import QgsDataSourceUri

from ..model.errors import InputError
from ..model.language import tr

CONTAINERS = (".gpkg", ".sqlite", ".gdb")  # formats in which a layer is written beside the others
_PROVIDER = re.compile(r"[A-Za-z]{3,}:")
_SHAPEFILE_PARTS = (".shp", ".dbf", ".shx", ".prj", ".cpg")


@dataclass(frozen=True)
class Destination:
    path: Path
    layer: str = ""  # empty for an output that takes the whole file

    @classmethod
    def of_sink(cls, text: str) -> Destination | None:
        """None for a layer in memory or in a database server."""
        if text.startswith("ogr:"):
            uri = QgsDataSourceUri(text.removeprefix("ogr:"))
            path, layer = (uri.database(), uri.table()) if uri.database() else (text.removeprefix("ogr:"), "")
        elif _PROVIDER.match(text):
            return None
        else:
            path, _, layer = text.partition("|layername=")
        return cls(Path(path), layer or Path(path).stem)

    @property
    def shares_its_file(self) -> bool:
        return bool(self.layer) and self.path.suffix.lower() in CONTAINERS


def refuse_overwriting(outputs: Mapping[str, Destination], sources: Iterable[str]) -> None:
    """`sources` are paths, or QGIS's names for layers in files."""
    for source in filter(None, sources):
        read = Path(source.partition("|")[0])
        for name, output in outputs.items():
            if _is_part_of(output.path, read):
                message = tr("{output} would be written to {path}, which is an input. Choose another file.")
                raise InputError(message.format(output=name, path=output.path))


def refuse_collisions(outputs: Mapping[str, Destination]) -> None:
    earlier: dict[str, Destination] = {}
    for name, output in outputs.items():
        for other_name, other in earlier.items():
            side_by_side = output.shares_its_file and other.shares_its_file
            if _same(output.path, other.path) and not (side_by_side and output.layer.lower() != other.layer.lower()):
                message = tr("{first} and {second} would both be written to {path}. Choose two files.")
                raise InputError(message.format(first=other_name, second=name, path=output.path))
        earlier[name] = output


def _is_part_of(output: Path, read: Path) -> bool:
    if read.suffix.lower() in _SHAPEFILE_PARTS and output.suffix.lower() in _SHAPEFILE_PARTS:
        return _same(output.with_suffix(read.suffix), read)
    geodatabases = [folder for folder in (read, *read.parents) if folder.suffix.lower() == ".gdb"]
    if any(_same(folder, geodatabase) for geodatabase in geodatabases for folder in (output, *output.parents)):
        return True
    # A folder that is replaced takes its contents with it.
    return _same(output, read) or (read.is_absolute() and any(_same(output, folder) for folder in read.parents))


def _same(first: Path, second: Path) -> bool:
    try:
        return first.samefile(second)
    except (OSError, ValueError):
        return first.absolute() == second.absolute()

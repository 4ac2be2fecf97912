"""Where an output is to go, and which files it must keep clear of."""

from __future__ import annotations

import os
import re
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from pathlib import Path

from qgis.core import QgsDataSourceUri

from ...model.errors import InputError
from ...model.language import tr

CONTAINERS = (".gpkg", ".sqlite", ".gdb")  # formats in which a layer is written beside the others
_PROVIDER = re.compile(r"[A-Za-z]{3,}:")
_ARCHIVE = re.compile(r"(/vsi(zip|gzip|tar|7z|rar)/\{?)+")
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


def files_of(source: str) -> list[Path]:
    """What is read for a path, or for QGIS's name for a layer: a shapefile has parts, and a geodatabase is a folder."""
    path = _on_disk(source)
    parts = map(path.with_suffix, _SHAPEFILE_PARTS) if path.suffix.lower() in _SHAPEFILE_PARTS else ()
    return [path, *parts, *(folder for folder in path.parents if folder.suffix.lower() == ".gdb")]


def _on_disk(source: str | Path) -> Path:
    """A file in an archive is taken to lie under it, as in a folder."""
    text = str(source).partition("|")[0]
    archive = _ARCHIVE.match(text)
    return Path(text[archive.end() :].replace("}", "", archive[0].count("{")) if archive else text)


def refuse_collisions(outputs: Mapping[str, Destination]) -> None:
    earlier: dict[str, Destination] = {}
    for name, output in outputs.items():
        for other_name, other in earlier.items():
            is_same_file = output.path.resolve() == other.path.resolve()
            side_by_side = output.shares_its_file and other.shares_its_file
            if is_same_file and not (side_by_side and output.layer.lower() != other.layer.lower()):
                message = tr("{first} and {second} would both be written to {path}. Choose two files.")
                raise InputError(message.format(first=other_name, second=name, path=output.path))
        earlier[name] = output


def refuse_overwriting(output: str | Path, sources: Iterable[str | Path]) -> None:
    """Raises `InputError` if the output is one of the inputs, holds one, or lies in a geodatabase that is one."""
    target = Path(os.path.realpath(output))
    for source in filter(None, sources):
        given = Path(os.path.realpath(_on_disk(source)))
        inside = target.parents if given.suffix.lower() == ".gdb" else ()
        if any(_same(target, one) for one in (given, *given.parents)) or any(_same(given, one) for one in inside):
            raise InputError(
                tr("{path} is an input of this run. Choose another name for the output.").format(path=output)
            )


def _same(first: Path, second: Path) -> bool:
    try:
        return first.samefile(second)
    except OSError:
        return False

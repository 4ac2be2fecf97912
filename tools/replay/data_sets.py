"""Finds the data sets to replay."""

from __future__ import annotations

import hashlib
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
SHARED_DATA = ROOT.parent / "shared" / "data"
DEFAULT_PLACES = (SHARED_DATA / "cambridge", SHARED_DATA / "agencies")
LABELS_FILE = "labels.csv"

_SUFFIXES = (".gpkg", ".gdb", ".zip", ".shp", ".geojson", ".csv")
_CAMBRIDGE = {
    "ROADS": "centerlines_2015.geojson",
    "ADDRESSES": "address_points_2015.gpkg",
    "PROVISIONING": "city_boundary.geojson",
    "FIRE": "fire_engine_districts.geojson",
    "LAW": "police_response_districts.geojson",
    "POSTAL": "zip_codes.geojson",
}


class ReplayError(Exception):
    """A mistake in what was asked for."""


@dataclass(frozen=True)
class DataSet:
    name: str
    inputs: Mapping[str, str]  # paths, by the algorithms' parameters

    def digest(self) -> str:
        """The same for the same files, wherever they lie."""
        digest = hashlib.sha256()
        for parameter, path in sorted(self.inputs.items()):
            for file in _files_of(Path(path)):
                digest.update(f"{parameter} {file.name} ".encode() + hashlib.sha256(file.read_bytes()).digest())
        return digest.hexdigest()


def find_data_sets(places: Sequence[Path], names: Sequence[str] = ()) -> list[DataSet]:
    """A place is a data set, or a folder of them. `names` keeps those whose name starts with one of them."""
    found = [data_set for place in places for data_set in _data_sets_at(place.resolve())]
    known = [data_set.name for data_set in found]
    for name in known:
        if known.count(name) > 1:
            raise ReplayError(f"Two data sets are called {name}. Replay them one at a time.")
    for name in names:
        if not any(one.startswith(name) for one in known):
            raise ReplayError(f"No data set is called {name}. There are: {', '.join(known)}.")
    if not found:
        raise ReplayError(f"There is no data set in {', '.join(map(str, places))}.")
    return [data_set for data_set in found if not names or data_set.name.startswith(tuple(names))]


def _data_sets_at(place: Path) -> Iterator[DataSet]:
    if not place.exists():
        raise ReplayError(f"{place} does not exist.")
    if place.is_file() or place.suffix.lower() == ".gdb" or _is_cambridge(place):
        yield _data_set(place)
        return
    for path in sorted(place.iterdir()):
        if (path.is_dir() or path.suffix.lower() in _SUFFIXES) and path.name != LABELS_FILE and path.name[0] != ".":
            yield _data_set(path)


def _data_set(path: Path) -> DataSet:
    if _is_cambridge(path):
        return DataSet(path.name, {parameter: str(path / file) for parameter, file in _CAMBRIDGE.items()})
    # DATASET takes no CSV file, and one can hold no geometry but points.
    return DataSet(path.stem, {"ADDRESSES" if path.suffix.lower() == ".csv" else "DATASET": str(path)})


def _is_cambridge(folder: Path) -> bool:
    """Its folder holds two years' roads, so the layers have to be given one by one."""
    return all((folder / file).exists() for file in _CAMBRIDGE.values())


def _files_of(path: Path) -> list[Path]:
    if path.is_dir():
        return sorted(file for file in path.rglob("*") if file.is_file())
    if path.suffix.lower() == ".shp":
        return sorted(file for file in path.parent.iterdir() if file.stem == path.stem and file.is_file())
    return [path]

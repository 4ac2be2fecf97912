"""Finds the data files in what a user gives: a file, a geodatabase, a folder or a zip."""

from __future__ import annotations

import os
import re
import zipfile
import zlib
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from itertools import islice
from pathlib import Path, PurePosixPath

from ...model.errors import InputError
from ...model.files import scratch_folder
from ...model.language import tr
from ...model.progress import Progress
from ...model.table import Field
from ...model.vocabulary import FieldType, GeometryKind
from ...standards.recognition.layer_contents import is_own_output
from .file_checks import GEODATABASE_CATALOG, is_mapinfo_layer, json_driver, sidecar
from .ogr_files import DRIVERS, DataFile
from .passed_over import PassedOver, roles_by_name
from .read_values import empty_table
from .spreadsheets import SPREADSHEETS

LARGEST_UNPACKED_BYTES = 50 * 10**9
LARGEST_EXPANSION = 500  # times the zip's size; a shapefile with wide, empty fields reaches about 100
ALWAYS_UNPACKED_BYTES = 10**9
MOST_ZIP_ENTRIES = 100_000
DEEPEST_ZIP = 2
DEEPEST_FOLDER = 4

_REMOTE = re.compile(r"[a-z][a-z0-9+.-]+:/|[/\\]vsi[a-z0-9_]+[/\\?]", re.IGNORECASE)
_SIDECARS = (".shx", ".prj", ".cpg", ".xml", ".qmd", ".gpkg-wal", ".dat", ".map", ".id", ".ind", ".mid")
_UNPACKED = {*DRIVERS, *SPREADSHEETS, *_SIDECARS, ".zip"}
_OTHER_FORMATS = re.compile(
    r"\.(km[lz]|gml|gpx|mdb|accdb|sqlite|geodatabase|dxf|dwg|dgn|e00|sdf|osm|pbf|vrt|(geo)?parquet|topojson|geojson[ls]"
    r"|[lmp]pkx?|7z|rar|tar|t?gz)"
)
_MOST_FOLDERS_LOOKED_INTO = 500  # of those that are not read, only to name their data


def local_path(given: str | Path) -> Path:
    """The file or folder that exists under that name. A file inside a geodatabase stands for the geodatabase."""
    if _REMOTE.match(str(given)):
        raise InputError(tr("{path} is not a file on this computer. Download it first.").format(path=given))
    path = Path(os.path.abspath(given))  # noqa: PTH100 - resolving a link would change the suffix
    if not os.path.exists(path):  # noqa: PTH110 - Path.exists raises on a name that is too long
        raise InputError(tr("There is no file or folder {path}.").format(path=given))
    return path.parent if path.parent.suffix.lower() == ".gdb" and path.is_file() else path


@contextmanager
def data_files(
    given: str | Path, progress: Progress, passed_over: list[PassedOver] | None = None
) -> Iterator[list[DataFile]]:
    """Zips are unpacked for the length of the block, which checks their checksums and makes reading fast.

    The data that is seen but not offered is added to `passed_over`.
    """
    passed_over = [] if passed_over is None else passed_over
    path = local_path(given)
    with ExitStack() as stack:
        try:
            files = list(_Search(stack, progress, passed_over).given(path))
        except OSError as error:
            problem = tr("Cannot read {path}: {cause}.")
            raise InputError(problem.format(path=error.filename or path, cause=error.strerror or error)) from error
        if not files:
            raise nothing_to_read(path, [one.reason for one in passed_over])
        yield files


def nothing_to_read(path: Path, causes: list[str]) -> InputError:
    problem = tr("{path} holds no GeoPackage, file geodatabase, shapefile, GeoJSON file or table of points.")
    return InputError(" ".join([problem.format(path=path), *list(dict.fromkeys(causes))[:5]]))


class _Search:
    def __init__(self, stack: ExitStack, progress: Progress, passed_over: list[PassedOver]) -> None:
        self.passed_over = passed_over
        self.stack = stack
        self.progress = progress
        self.unpacked_bytes = 0

    def given(self, path: Path) -> Iterator[DataFile]:
        suffix = path.suffix.lower()
        if suffix in (".dbf", ".shx", ".prj") and (shapes := sidecar(path, ".shp")):
            yield DataFile(shapes, shapes.as_posix())
        elif suffix == ".zip" and path.is_file():
            yield from self._zip(DataFile(path, path.as_posix()), 1)
        elif path.is_dir() and suffix != ".gdb":
            yield from self._folder(path, path.as_posix(), 0, 0)
        elif suffix in DRIVERS or suffix in SPREADSHEETS:
            yield DataFile(path, path.as_posix())
        else:
            problem = tr(
                "{path} is not a GeoPackage, file geodatabase, shapefile, GeoJSON file, spreadsheet or zip. "
                "If QGIS can open it, choose it as a single layer, such as ROADS."
            )
            raise InputError(problem.format(path=path))

    def _folder(self, folder: Path, address: str, depth: int, zips: int) -> Iterator[DataFile]:
        """The files of the shallowest level that has any: deeper folders tend to hold backups. A zip is read whole."""
        self.progress.check()
        entries = [DataFile(one, f"{address}/{one.name}") for one in sorted(folder.iterdir()) if not _is_hidden(one)]
        files = [entry for entry in entries if _is_data(entry.path)]
        yield from files
        for entry in (entry for entry in entries if entry not in files):
            suffix, is_folder = entry.path.suffix.lower(), entry.path.is_dir()
            if not is_folder and suffix != ".zip":
                if suffix in SPREADSHEETS:  # these lie beside data of every kind, so they do not end the search
                    yield entry
                else:
                    self._note_other_file(entry.path)
            elif files and not (zips and is_folder):
                self._note_spare(entry.path)
            elif depth >= DEEPEST_FOLDER:
                self._note_too_deep(entry.path)
            elif is_folder:
                yield from self._folder(entry.path, entry.address, depth + 1, zips)
            else:
                yield from self._zip(entry, zips + 1)

    def _note_other_file(self, path: Path) -> None:
        suffix = path.suffix.lower()
        if suffix == ".kml" and _is_own_kml(path):
            return
        if _OTHER_FORMATS.fullmatch(suffix):
            self._note_other_format(path.name)
        elif suffix == ".shx" and not (sidecar(path, ".shp") or sidecar(path, ".dbf")):
            reason = tr("{name} is only part of a shapefile. Copy all of its files together.")
            self.passed_over.append(PassedOver(path.name, reason.format(name=path.name), is_damaged=True))
        elif suffix == ".json" and roles_by_name(path.stem):
            reason = tr("{name} holds no features. Download or export it again.")
            self.passed_over.append(PassedOver(path.name, reason.format(name=path.name), is_spare=True))

    def _note_other_format(self, name: str) -> None:
        reason = tr("{name} is in a format that is not read. Save it as a GeoPackage, or choose it as a layer.")
        self.passed_over.append(PassedOver(name, reason.format(name=name)))

    def _note_spare(self, place: Path) -> None:
        reason = tr(
            "The data in {name} is not read, as there is other data beside it. To check it, move it up one folder."
        )
        self.passed_over += [PassedOver(one, reason.format(name=place.name), True) for one in _data_within(place)]

    def _note_too_deep(self, place: Path) -> None:
        reason = tr("The data in {name} is not read: only {count} levels of folders are searched. Move it higher up.")
        reason = reason.format(name=place.name, count=DEEPEST_FOLDER)
        self.passed_over += [PassedOver(one, reason) for one in _data_within(place)]

    def _zip(self, file: DataFile, zips: int) -> Iterator[DataFile]:
        if zips > DEEPEST_ZIP:
            raise InputError(tr("{path} is inside too many other zips. Unzip it first.").format(path=file.label))
        folder = self.stack.enter_context(scratch_folder())
        address = f"/vsizip/{{{file.address}}}" if zips > 1 else f"/vsizip/{file.address}"
        try:
            with zipfile.ZipFile(file.path) as archive:
                is_geodatabase = GEODATABASE_CATALOG in archive.namelist()  # zipped without its folder
                folder = folder / "unpacked.gdb" if is_geodatabase else folder
                for entry in self._wanted(archive, file, everything=is_geodatabase):
                    self.progress.check()
                    archive.extract(entry, folder)
        except (zipfile.BadZipFile, zlib.error, EOFError, UnicodeDecodeError) as error:
            raise InputError(file.unreadable(str(error))) from error
        except RuntimeError as error:
            problem = tr("{path} has a password, or a kind of compression that cannot be read. Unzip it first.")
            raise InputError(problem.format(path=file.label)) from error
        yield from [DataFile(folder, address)] if is_geodatabase else self._folder(folder, address, 0, zips)

    def _wanted(self, archive: zipfile.ZipFile, file: DataFile, everything: bool) -> list[zipfile.ZipInfo]:
        entries = archive.infolist()
        for entry in entries:
            entry.filename = entry.filename.replace("\\", "/")  # as older PowerShell writes them
        wanted = [entry for entry in entries if everything or _is_unpacked(PurePosixPath(entry.filename.lower()))]
        for name in (PurePosixPath(entry.filename) for entry in entries):
            if _OTHER_FORMATS.fullmatch(name.suffix.lower()) and not _is_hidden(Path(name.name)):
                self._note_other_format(name.name)
        size = sum(entry.file_size for entry in wanted)
        self.unpacked_bytes += size
        allowed = max(ALWAYS_UNPACKED_BYTES, LARGEST_EXPANSION * file.path.stat().st_size)
        if len(entries) > MOST_ZIP_ENTRIES or size > allowed or self.unpacked_bytes > LARGEST_UNPACKED_BYTES:
            problem = tr("{path} would unpack to {count:,} files and {size:,} bytes, over the limit. Unzip it first.")
            raise InputError(problem.format(path=file.label, count=len(entries), size=self.unpacked_bytes))
        return wanted


def _data_within(place: Path) -> list[str]:
    """The paths of the data files in a folder or a zip, from its own name on."""
    if place.is_dir():
        folders = islice(os.walk(place), _MOST_FOLDERS_LOOKED_INTO)
        names = [
            Path(top, name).relative_to(place).as_posix() for top, inner, files in folders for name in inner + files
        ]
    else:
        try:
            with zipfile.ZipFile(place) as archive:
                names = archive.namelist()
        except (zipfile.BadZipFile, OSError, UnicodeDecodeError):
            return [place.name]
    paths = (PurePosixPath(place.name, name.replace("\\", "/").lstrip("/")) for name in names)
    wholes = (one.parent if one.parent.suffix.lower() == ".gdb" else one for one in paths)
    suffixes = {*DRIVERS, ".csv", ".xlsx", ".zip"} - {".json", ".dbf"}
    return sorted({str(one) for one in wholes if one.suffix.lower() in suffixes and not one.name.startswith(".")})


def _is_own_kml(path: Path) -> bool:
    """Findings are often saved so, for Google Earth."""
    with path.open("rb") as stream:
        names = re.findall(r'<SimpleField name="(\w+)"', stream.read(8192).decode("ascii", "replace"))
    return is_own_output(empty_table("", [Field(name, FieldType.TEXT) for name in names], GeometryKind.NONE))


def _is_unpacked(name: PurePosixPath) -> bool:
    return name.suffix in _UNPACKED or name.parent.suffix == ".gdb"


def _is_hidden(path: Path) -> bool:
    return path.name.startswith((".", "~$")) or path.name == "__MACOSX"


def _is_data(path: Path) -> bool:
    suffix = path.suffix.lower()
    if suffix not in DRIVERS or path.is_dir() != (suffix == ".gdb"):
        return False
    if suffix == ".json":
        return bool(json_driver(path))
    if suffix == ".tab":
        return is_mapinfo_layer(path)
    return suffix != ".dbf" or not (sidecar(path, ".shp") or sidecar(path, ".tab"))

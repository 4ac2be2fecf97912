"""Finds the data files in what a user gives: a file, a geodatabase, a folder or a zip."""

from __future__ import annotations

import os
import re
import tempfile
import zipfile
import zlib
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from pathlib import Path, PurePosixPath

from ...model.errors import InputError
from ...model.language import tr
from ...model.progress import Progress
from .file_checks import GEODATABASE_CATALOG, sidecar
from .ogr_files import DRIVERS, DataFile

LARGEST_UNPACKED_BYTES = 50 * 10**9
LARGEST_EXPANSION = 500  # times the zip's size; a shapefile with wide, empty fields reaches about 100
ALWAYS_UNPACKED_BYTES = 10**9
MOST_ZIP_ENTRIES = 100_000
DEEPEST_ZIP = 2
DEEPEST_FOLDER = 4

_REMOTE = re.compile(r"[a-z][a-z0-9+.-]+:/|[/\\]vsi[a-z0-9_]+[/\\?]", re.IGNORECASE)
_UNPACKED = {*DRIVERS, ".shx", ".prj", ".cpg", ".xml", ".qmd", ".zip", ".gpkg-wal"}
_GEOJSON_MARK = re.compile(rb'"Feature(Collection)?"')


def local_path(given: str | Path) -> Path:
    """The file or folder that exists under that name. A file inside a geodatabase stands for the geodatabase."""
    if _REMOTE.match(str(given)):
        raise InputError(tr("{path} is not a file on this computer. Download it first.").format(path=given))
    path = Path(os.path.abspath(given))  # noqa: PTH100 - resolving a link would change the suffix
    if not os.path.exists(path):  # noqa: PTH110 - Path.exists raises on a name that is too long
        raise InputError(tr("There is no file or folder {path}.").format(path=given))
    return path.parent if path.parent.suffix.lower() == ".gdb" and path.is_file() else path


@contextmanager
def data_files(given: str | Path, progress: Progress) -> Iterator[list[DataFile]]:
    """Zips are unpacked for the length of the block, which checks their checksums and makes reading fast."""
    path = local_path(given)
    with ExitStack() as stack:
        try:
            files = list(_Search(stack, progress).given(path))
        except OSError as error:
            problem = tr("Cannot read {path}: {cause}.")
            raise InputError(problem.format(path=error.filename or path, cause=error.strerror or error)) from error
        if not files:
            problem = tr("{path} holds no GeoPackage, file geodatabase, shapefile or GeoJSON file.")
            raise InputError(problem.format(path=path))
        yield files


class _Search:
    def __init__(self, stack: ExitStack, progress: Progress) -> None:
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
        elif suffix in DRIVERS:
            yield DataFile(path, path.as_posix())
        else:
            problem = tr(
                "{path} is not a GeoPackage, file geodatabase, shapefile, GeoJSON file or zip. "
                "If QGIS can open it, choose it as a single layer, such as ROADS."
            )
            raise InputError(problem.format(path=path))

    def _folder(self, folder: Path, address: str, depth: int, zips: int) -> Iterator[DataFile]:
        """The files of the shallowest level that has any: deeper folders tend to hold backups. A zip is read whole."""
        self.progress.check()
        entries = [DataFile(one, f"{address}/{one.name}") for one in sorted(folder.iterdir()) if not _is_hidden(one)]
        files = [entry for entry in entries if _is_data(entry.path)]
        yield from files
        if (files and not zips) or depth >= DEEPEST_FOLDER:
            return
        for entry in entries:
            if entry.path.is_dir() and entry not in files:
                yield from self._folder(entry.path, entry.address, depth + 1, zips)
            elif entry.path.suffix.lower() == ".zip" and not files:
                yield from self._zip(entry, zips + 1)

    def _zip(self, file: DataFile, zips: int) -> Iterator[DataFile]:
        if zips > DEEPEST_ZIP:
            raise InputError(tr("{path} is inside too many other zips. Unzip it first.").format(path=file.label))
        folder = Path(self.stack.enter_context(tempfile.TemporaryDirectory(prefix="ng911-")))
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
        size = sum(entry.file_size for entry in wanted)
        self.unpacked_bytes += size
        allowed = max(ALWAYS_UNPACKED_BYTES, LARGEST_EXPANSION * file.path.stat().st_size)
        if len(entries) > MOST_ZIP_ENTRIES or size > allowed or self.unpacked_bytes > LARGEST_UNPACKED_BYTES:
            problem = tr("{path} would unpack to {count:,} files and {size:,} bytes, over the limit. Unzip it first.")
            raise InputError(problem.format(path=file.label, count=len(entries), size=self.unpacked_bytes))
        return wanted


def _is_unpacked(name: PurePosixPath) -> bool:
    return name.suffix in _UNPACKED or name.parent.suffix == ".gdb"


def _is_hidden(path: Path) -> bool:
    return path.name.startswith(".") or path.name == "__MACOSX"


def _is_data(path: Path) -> bool:
    suffix = path.suffix.lower()
    if suffix not in DRIVERS or path.is_dir() != (suffix == ".gdb"):
        return False
    if suffix == ".json":
        with path.open("rb") as stream:
            return bool(_GEOJSON_MARK.search(stream.read(4096)))
    return suffix != ".dbf" or sidecar(path, ".shp") is None

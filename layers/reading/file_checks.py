"""Finds the damage that GDAL passes over, or reports in words that do not name the cause."""

from __future__ import annotations

import mmap
import re
import shutil
import struct
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from ...model.errors import InputError
from ...model.files import scratch_folder
from ...model.language import tr

_SQLITE_MARK = b"SQLite format 3\0"
_SHAPEFILE_MARK = b"\0\0\x27\x0a"
_LINKED_CRS = re.compile(rb'"crs"\s*:\s*\{[^}]{0,1000}?"(href|url)"', re.IGNORECASE)
_GEOJSON_MARK = re.compile(rb'"Feature(Collection)?"')
_ESRI_MARK = re.compile(rb'"(esriGeometry\w+|esriFieldType\w+|fieldAliases)"|"features"\s*:\s*\[\s*\{\s*"attributes"')
_FEATURES_MARK = re.compile(rb'"features"\s*:\s*\[\s*\{\s*"(geometry|properties|id|bbox)"')
_MAPINFO_REFERENCE = re.compile(rb"create\s+view|open\s+table|IsSeamless", re.IGNORECASE)
_MAPINFO_TABLE = re.compile(rb"\btype\s+(native|linked|dbf)\b", re.IGNORECASE)
_PARTS = {
    ".shp": (".shp", ".shx", ".dbf", ".prj", ".cpg"),
    ".dbf": (".dbf", ".cpg"),
    ".tab": (".tab", ".dat", ".dbf", ".map", ".id", ".ind"),
    ".mif": (".mif", ".mid"),
}
GEODATABASE_CATALOG = "a00000001.gdbtable"


def check_file(path: Path, label: str) -> None:
    """`label` is the file's name for the user."""
    try:
        damage = _damage(path)
    except OSError as error:
        damage = f"{error.strerror or error}."
    if damage:
        raise InputError(tr("Cannot read {path}. {cause}").format(path=label, cause=damage))


def sidecar(path: Path, suffix: str) -> Path | None:
    """In any letter case, since Windows makes no difference."""
    wanted = path.with_suffix(suffix)
    if wanted.is_file():
        return wanted
    name = wanted.name.casefold()
    try:
        return next((one for one in path.parent.iterdir() if one.name.casefold() == name and one.is_file()), None)
    except OSError:
        return None


@contextmanager
def openable(path: Path) -> Iterator[Path]:
    """GDAL finds a layer's files only if their endings are all small letters or all capitals. Others are copied."""
    parts = [one for suffix in _PARTS.get(path.suffix.lower(), ()) if (one := sidecar(path, suffix))]
    if all(one.stem == path.stem and (one.suffix.islower() or one.suffix.isupper()) for one in parts):
        yield path
        return
    with scratch_folder() as folder:
        try:
            for one in parts:
                shutil.copyfile(one, Path(folder, path.stem + one.suffix.lower()))
        except OSError as error:
            raise InputError(tr("Cannot read {path}: {cause}.").format(path=path, cause=error.strerror)) from error
        yield Path(folder, path.stem + path.suffix.lower())


def json_driver(path: Path) -> str:
    """Empty for JSON that holds no features."""
    start = _start(path, 4096)
    if _GEOJSON_MARK.search(start):
        return "GeoJSON"
    return "ESRIJSON" if _ESRI_MARK.search(start) else "GeoJSON" if _FEATURES_MARK.search(start) else ""


def is_mapinfo_layer(path: Path) -> bool:
    """A .tab file may also be tab-separated text, or place a picture."""
    start = _start(path, 4096).lower()
    return b"!table" in start and b"raster" not in start


def _damage(path: Path) -> str:
    suffix = path.suffix.lower()
    if suffix == ".gdb":
        return _geodatabase_damage(path)
    if not path.stat().st_size:
        return tr("The file is empty.")
    checks = {".gpkg": _geopackage_damage, ".shp": _shapefile_damage, ".dbf": _table_damage}
    checks |= dict.fromkeys((".json", ".geojson", ".esrijson"), _geojson_damage)
    checks |= {".tab": _mapinfo_damage, ".mif": _interchange_damage}
    return checks[suffix](path) if suffix in checks else ""


def _start(path: Path, size: int) -> bytes:
    with path.open("rb") as stream:
        return stream.read(size).ljust(size, b"\0")


def _shortfall(path: Path, expected: int) -> str:
    size = path.stat().st_size
    damage = tr("{name} is cut short: it has {size:,} of {expected:,} bytes. Copy or download it again.")
    return damage.format(name=path.name, size=size, expected=expected) if size < expected else ""


def _missing(name: str) -> str:
    return tr("Its file {name} is missing. Copy all of its files together.").format(name=name)


def _geopackage_damage(path: Path) -> str:
    # On POSIX, closing a file drops all of this process's locks on it, so one that SQLite has open is left alone.
    if any(path.with_name(path.name + log).exists() for log in ("-wal", "-journal")):
        return ""
    header = _start(path, 100)
    if not header.startswith(_SQLITE_MARK):
        return tr("It is not a GeoPackage, whatever its name says.")
    page_size, changes, pages, pages_valid_for = struct.unpack(">16xH6xII60xI4x", header)
    return _shortfall(path, pages * (65536 if page_size == 1 else page_size)) if changes == pages_valid_for else ""


def _shapefile_damage(path: Path) -> str:
    index, attributes = sidecar(path, ".shx"), sidecar(path, ".dbf")
    if index is None or attributes is None:
        return _missing(path.with_suffix(".shx" if attributes else ".dbf").name)
    if _start(path, 4) != _SHAPEFILE_MARK:
        return tr("It is not a shapefile, whatever its name says.")
    shape_bytes, index_bytes = (2 * struct.unpack(">24xI", _start(one, 28))[0] for one in (path, index))
    damage = _shortfall(path, shape_bytes) or _shortfall(index, max(index_bytes, 100)) or _dbase_damage(attributes)
    shapes, records = (index_bytes - 100) // 8, struct.unpack("<4xI", _start(attributes, 8))[0]
    if damage or shapes == records:
        return damage
    damage = tr("It has {shapes:,} shapes but {records:,} records, so its files are from different versions.")
    return damage.format(shapes=shapes, records=records)


def _table_damage(path: Path) -> str:
    return _missing(path.with_suffix(".shp").name) if sidecar(path, ".shx") else _dbase_damage(path)


def _dbase_damage(path: Path) -> str:
    records, header_size, record_size = struct.unpack("<4xIHH", _start(path, 12))
    return _shortfall(path, max(header_size + records * record_size, 32))


def _geojson_damage(path: Path) -> str:
    with path.open("rb") as stream, mmap.mmap(stream.fileno(), 0, access=mmap.ACCESS_READ) as content:
        if content[:2] in (b"\xff\xfe", b"\xfe\xff"):
            return tr("It is saved as UTF-16. Save it as UTF-8.")
        if not content[:4096].removeprefix(b"\xef\xbb\xbf").lstrip().startswith(b"{"):
            return tr("It is not GeoJSON, whatever its name says.")
        if _LINKED_CRS.search(content):  # GDAL would fetch it
            return tr(
                "Its coordinate system is a link, and links are never followed. Save it again with the CRS's name."
            )
    return ""


def _mapinfo_damage(path: Path) -> str:
    definition = path.read_bytes()
    if _MAPINFO_REFERENCE.search(definition) or not _MAPINFO_TABLE.search(definition):  # GDAL would follow it anywhere
        return tr("It only refers to other files. Load it in QGIS, and choose it as a single layer.")
    needed = [".dbf" if sidecar(path, ".dbf") else ".dat"]
    needed += [".map", ".id"] if sidecar(path, ".map") or sidecar(path, ".id") else []
    return next((_missing(path.with_suffix(one).name) for one in needed if not sidecar(path, one)), "")


def _interchange_damage(path: Path) -> str:
    return "" if sidecar(path, ".mid") else _missing(path.with_suffix(".mid").name)


def _geodatabase_damage(path: Path) -> str:
    if not path.is_dir():
        return tr("A file geodatabase is a folder, and this is a file.")
    names = {entry.name.lower(): entry for entry in path.iterdir()}
    pairs = {".gdbtable": ".gdbtablx", ".gdbtablx": ".gdbtable"}
    partners = (one.stem + pairs[one.suffix] for one in map(Path, sorted(names)) if one.suffix in pairs)
    for name in (GEODATABASE_CATALOG, *partners):
        if name not in names:
            return _missing(name)
    tables = (entry for name, entry in sorted(names.items()) if name.endswith(".gdbtable"))
    return next(
        filter(None, (_shortfall(one, max(struct.unpack("<24xQ", _start(one, 32))[0], 40)) for one in tables)), ""
    )

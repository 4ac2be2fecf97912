"""A bad input gives an error that names the cause, and never a shorter table."""

import hashlib
import json
import math
import random
import shutil
import sqlite3
import struct
import threading
import zipfile
from contextlib import closing
from http.server import BaseHTTPRequestHandler, HTTPServer
from pathlib import Path

import pytest
from osgeo import gdal, ogr

from ng911_qa.layers.reading import data_files, read_values
from ng911_qa.layers.reading.loading import read_tables
from ng911_qa.model.errors import InputError
from support.data_files import FORMATS, REAL, TEXT, points, values, write_addresses, write_layer


def refusal(path):
    with pytest.raises(InputError) as caught:
        read_tables(path)
    return str(caught.value)


def cut(path, share):
    path.write_bytes(path.read_bytes()[: int(path.stat().st_size * share)])


def zipped(folder):
    return Path(shutil.make_archive(str(folder), "zip", folder))


def test_missing_empty_and_foreign_files(tmp_path):
    assert "There is no file" in refusal(tmp_path / "gone.gpkg")
    assert "There is no file" in refusal(tmp_path / ("long" * 200))
    assert "holds no GeoPackage" in refusal(tmp_path)
    (tmp_path / "a.docx").write_text("words")
    assert "is not a GeoPackage, file geodatabase" in refusal(tmp_path / "a.docx")
    for suffix in ("gpkg", "geojson", "shp"):
        path = write_addresses(tmp_path / f"a.{suffix}")
        path.write_text("")
        assert "is empty" in refusal(path)
        path.write_text("<html>Sign in</html>")
        assert "whatever its name says" in refusal(path)


def test_file_is_named_with_the_braces_that_it_has(tmp_path):
    inner = tmp_path / "outer" / "inner"
    inner.mkdir(parents=True)
    (inner / "{a}.gpkg").touch()
    assert f"read {inner}/{{a}}.gpkg." in refusal(inner)
    assert f"read {inner}.zip/{{a}}.gpkg." in refusal(zipped(inner))
    shutil.rmtree(inner)
    assert f"read {inner.parent}.zip/inner.zip/{{a}}.gpkg." in refusal(zipped(inner.parent))


@pytest.mark.parametrize("share", [0.01, 0.5, 0.98])
@pytest.mark.parametrize("part", ["gpkg", "shp", "shx", "dbf", "geojson", "zip", "fgb"])
def test_truncated_file(tmp_path, part, share):
    folder = tmp_path / "county"
    folder.mkdir()
    path = write_addresses(folder / f"a.{part if part in ('gpkg', 'geojson', 'fgb') else 'shp'}", 300)
    path = zipped(folder) if part == "zip" else path
    cut(path.with_suffix(f".{part}"), share)
    message = refusal(path)
    assert path.name in message
    assert "cut short" in message or "damaged or incomplete" in message


@pytest.mark.parametrize("part", ["shx", "dbf"])
def test_shapefile_without_one_of_its_files(tmp_path, part):
    path = write_addresses(tmp_path / "a.shp")
    path.with_suffix(f".{part}").unlink()
    assert f"a.{part} is missing" in refusal(path)


def test_shapefile_without_its_shapes_is_no_table(tmp_path):
    write_addresses(tmp_path / "a.shp").unlink()
    assert "a.shp is missing" in refusal(tmp_path)


def test_shapefile_without_a_projection_has_no_crs(tmp_path):
    path = write_addresses(tmp_path / "a.shp")
    path.with_suffix(".prj").write_text("not a projection")
    assert [(len(table), table.crs) for table in read_tables(path)] == [(3, "")]
    path.with_suffix(".prj").unlink()
    assert [(len(table), table.crs) for table in read_tables(path)] == [(3, "")]


def test_shapefile_with_the_records_of_another_version(tmp_path):
    path = write_addresses(tmp_path / "a.shp")
    write_addresses(tmp_path / "b.shp", 2).with_suffix(".dbf").replace(path.with_suffix(".dbf"))
    assert "3 shapes but 2 records" in refusal(path)


def test_geodatabase_with_any_file_missing_or_cut_is_whole_or_refused(tmp_path):
    whole = write_addresses(write_addresses(tmp_path / "a.gdb", 50), 50, name="b")
    expected = [values(table) for table in read_tables(whole)]
    refused = set()
    for number, part in enumerate(sorted(whole.iterdir())):
        for damage in ("missing", "both missing", "cut"):
            copy = shutil.copytree(whole, tmp_path / f"{damage}{number}.gdb")
            for one in copy.glob(f"{part.stem}.*" if damage == "both missing" else part.name):
                cut(one, 0.5) if damage == "cut" else one.unlink()
            try:
                assert [values(table) for table in read_tables(copy)] == expected, (damage, part.name)
            except InputError:
                refused.add((damage, part.name))
    assert {(damage, "a00000009.gdbtable") for damage in ("missing", "both missing", "cut")} <= refused


def test_geopackage_with_any_page_overwritten_is_whole_or_refused(tmp_path):
    whole = write_addresses(tmp_path / "a.gpkg", 400, options=["SPATIAL_INDEX=NO"])
    expected, content, refused = [values(table) for table in read_tables(whole)], whole.read_bytes(), 0
    for start in range(4096, len(content), 4096):
        path = tmp_path / f"{start}.gpkg"
        path.write_bytes(content[:start] + random.Random(start).randbytes(4096) + content[start + 4096 :])
        try:
            assert [values(table) for table in read_tables(path)] == expected
        except InputError:
            refused += 1
    assert refused > 5


def test_geopackage_whose_table_was_dropped(tmp_path):
    path = write_addresses(write_addresses(tmp_path / "a.gpkg"), name="lost")
    with closing(sqlite3.connect(path)) as database:
        database.execute("DROP TABLE lost")
    assert "lost" in refusal(path)


@pytest.mark.parametrize("stale", [1, 90])
def test_geopackage_with_a_stale_count_is_read_whole(tmp_path, stale):
    path = write_addresses(tmp_path / "a.gpkg")
    with closing(sqlite3.connect(path)) as database, database:
        database.execute("UPDATE gpkg_ogr_contents SET feature_count = ?", [stale])
    assert len(read_tables(path)[0]) == 3


def test_locked_geopackage(tmp_path, monkeypatch):
    monkeypatch.setenv("SQLITE_BUSY_TIMEOUT", "10")
    path = write_addresses(tmp_path / "a.gpkg")
    with closing(sqlite3.connect(path)) as database:
        database.execute("BEGIN EXCLUSIVE")
        assert "locked by another program" in refusal(path)


@pytest.mark.parametrize("suffix", [*FORMATS, "wal.gpkg"])
def test_reading_changes_no_file(tmp_path, suffix):
    folder = tmp_path / "Comté d'Évora 道 {1}"
    folder.mkdir()
    path = write_addresses(folder / f"été.{suffix}", name="sites")
    if suffix == "wal.gpkg":
        with closing(sqlite3.connect(path)) as database:
            database.execute("PRAGMA journal_mode = WAL")

    def digests():
        return {one: hashlib.sha256(one.read_bytes()).digest() for one in folder.rglob("*") if one.is_file()}

    before = digests()
    assert len(read_tables(path)[0]) == len(read_tables(zipped(folder))[0]) == 3
    assert digests() == before


def test_nan_is_null_in_a_field_and_kept_in_a_coordinate(tmp_path):
    path = write_layer(tmp_path / "a.shp", points(2), real=(REAL, [math.nan, 1.5]))
    content = path.read_bytes()
    path.write_bytes(content[:112] + struct.pack("<d", math.nan) + content[120:])
    (table,) = read_tables(path)
    assert values(table) == {"real": [None, 1.5]}
    assert [math.isnan(x) for x in table.shapes.first_xy[:, 0]] == [True, False]


def test_text_that_is_not_utf_8(tmp_path):
    path = write_layer(tmp_path / "a.gpkg", None, street=(TEXT, ["Peña", "x"]))
    with closing(sqlite3.connect(path)) as database, database:
        database.execute("UPDATE a SET street = CAST(? AS TEXT) WHERE fid = 2", ["Peña".encode("cp1252")])
    (table,) = read_tables(path)
    assert (values(table), table.columns["street"].values) == ({"street": ["Peña", "Peña"]}, [None, "Peña"])
    assert "street" in table.notes[0]


def test_value_over_the_limit(tmp_path):
    path = write_layer(tmp_path / "a.gpkg", None, notes=(TEXT, ["x" * (read_values.LONGEST_VALUE + 1)]))
    assert "notes of a has a value of 10,000,001" in refusal(path)


def test_zip_that_expands_too_far(tmp_path):
    path = tmp_path / "a.zip"
    with zipfile.ZipFile(path, "w") as archive:
        archive.writestr("a.gpkg", "x")
        archive.infolist()[0].file_size = data_files.ALWAYS_UNPACKED_BYTES + 1
    assert "over the limit" in refusal(path)


def test_zip_with_a_flipped_byte_or_a_password(tmp_path):
    path = tmp_path / "a.zip"
    with zipfile.ZipFile(path, "w") as archive:
        archive.write(write_addresses(tmp_path / "a.geojson"), "a.geojson")
    path.write_bytes(path.read_bytes().replace(b"Alder", b"Elder"))
    assert "CRC" in refusal(path)
    with zipfile.ZipFile(path, "w") as archive:
        archive.writestr("a.gpkg", "x")
        archive.infolist()[0].flag_bits |= 1
    assert "password" in refusal(path)


@pytest.fixture
def server():
    """A web server of our own on loopback, and the requests that it gets."""
    requests = []

    class Recorder(BaseHTTPRequestHandler):
        def log_request(self, *_):
            requests.append(self.path)

    with HTTPServer(("127.0.0.1", 0), Recorder) as listener:
        threading.Thread(target=listener.serve_forever, args=[0.01]).start()
        yield f"http://127.0.0.1:{listener.server_port}/a.geojson", requests
        listener.shutdown()


def test_no_input_causes_a_request(tmp_path, server):
    url, requests = server
    for address in (url, f"/vsicurl/{url}", f"/vsizip//vsicurl/{url}.zip"):
        assert "not a file on this computer" in refusal(address)
    virtual = (
        f'<OGRVRTDataSource><OGRVRTLayer name="a"><SrcDataSource>{url}</SrcDataSource></OGRVRTLayer></OGRVRTDataSource>'
    )
    linked = json.dumps(
        {"type": "FeatureCollection", "crs": {"type": "link", "properties": {"href": url}}, "features": []}
    )
    for name, content in (("a.vrt", virtual), ("a.gpkg", virtual), ("a.json", virtual), ("a.geojson", linked)):
        (tmp_path / name).write_text(content)
        assert name in refusal(tmp_path / name)
    assert requests == []


@pytest.mark.parametrize("raises", [False, True])
def test_gdals_exception_mode_is_left_as_another_plugin_set_it(tmp_path, raises):
    earlier = {module: module.GetUseExceptions() for module in (gdal, ogr)}
    path = write_addresses(tmp_path / "a.geojson")
    try:
        for module in earlier:
            module.UseExceptions() if raises else module.DontUseExceptions()
        assert len(read_tables(write_addresses(tmp_path / "a.gpkg"))[0]) == 3
        cut(path, 0.7)
        assert "damaged" in refusal(path)
        assert [bool(module.GetUseExceptions()) for module in earlier] == [raises, raises]
    finally:
        for module, raised in reversed(earlier.items()):
            module.UseExceptions() if raised else module.DontUseExceptions()

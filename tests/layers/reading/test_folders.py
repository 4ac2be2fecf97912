"""Each data file in a folder or a zip is read or named, and only one that matters is listed as unread."""

import json
import shutil

import pytest
from osgeo import gdal

from ng911_qa.layers.reading.loading import Inputs, load_dataset, load_layers, read_tables
from ng911_qa.layers.writing.containers import write_tables
from ng911_qa.model.errors import InputError
from ng911_qa.model.vocabulary import Role
from support.data_files import TEXT, values, wkts, write_addresses, write_layer

SITES = "ADD_NUM,ST_NAME,LAT,LON\n12,Elm St,46,-110\n"


@pytest.fixture
def folder(tmp_path):
    (tmp_path / "county").mkdir()
    write_layer(tmp_path / "county" / "roads.shp", ["LINESTRING (-110 46,-110.001 46)"], STREET=(TEXT, ["Elm St"]))
    return tmp_path / "county"


def put(folder, name, text):
    (folder / name).parent.mkdir(parents=True, exist_ok=True)
    (folder / name).write_text(text)


def unread(path):
    return [one.name for one in load_dataset(Inputs(str(path))).unread]


@pytest.mark.parametrize(
    ("name", "text", "cause"),
    [
        ("addresses.kml", "<kml/>", "format that is not read"),
        ("export.mdb", "x", "format that is not read"),
        ("addresses.gpkg", "<html>Sign in</html>", "whatever its name says"),
        ("addresses.xlsx", "x", "damaged"),
        ("addresses.json", '{"error": {"code": 499}}', "holds no features"),
        ("addresses.shx", "x", "part of a shapefile"),
        ("addresses.tab", '!table\nOpen Table "other"\ncreate view a', "refers to other files"),
        ("list.csv", "ADD_NUM,ST_NAME\n12,Elm St\n", "no coordinates"),
        ("addresses.csv", "ADD_NUM,ST_NAME,PHONE,LAT,LON\n12,Elm St,406-555-0101,46,-110\n", "telephone numbers"),
    ],
)
def test_file_that_could_not_be_used(folder, name, text, cause):
    put(folder, name, text)
    for given in (folder, shutil.make_archive(str(folder), "zip", folder)):
        data = load_dataset(Inputs(str(given)))
        ((found, reason),) = data.unread
        assert (found, name in reason, cause in reason, reason in data.notes) == (name, True, True, True)


def test_clutter_leaves_the_check_complete(folder):
    for name, text in {
        "README.txt": "Our roads.\nAsk us, any time.",
        "map.pdf": "%PDF",
        "roads.qml": "<qgis/>",
        "roads.kml": "<kml/>",
        "check.kml": '<kml><SimpleField name="rule"/><SimpleField name="severity"/></kml>',
        "parcels.dwg": "x",
        "trails.gpkg": "",
        "budget.csv": "item,cost\nsigns,5\n",
        "msag.csv": "LOW,HIGH,STREET,ESN\n1,99,ELM ST,7\n",
        "findings.csv": "rule,severity,address,lon,lat\na,error,12 Elm St,-110,46\n",
        "~$addresses.xlsx": "lock",
        "backup/addresses.geojson": "{}",
        "2019/roads.geojson": "{}",
    }.items():
        put(folder, name, text)
    data = load_dataset(Inputs(str(folder)))
    assert (data.unread, [layer.name for layer in data.layers]) == ((), ["roads"])
    assert all(name in " ".join(data.notes) for name in ("roads.kml", "parcels.dwg", "budget.csv", "2019"))


def test_layer_in_a_subfolder_or_zip_is_missed_only_if_its_role_is(folder):
    (folder / "points").mkdir()
    write_addresses(folder / "points" / "addresses.shp")
    assert unread(folder) == ["addresses.shp"]
    shutil.make_archive(str(folder / "points"), "zip", folder / "points")
    shutil.rmtree(folder / "points")
    assert unread(folder) == ["addresses.shp"]
    put(folder, "sites.csv", SITES)
    assert unread(folder) == []


def test_spreadsheet_does_not_hide_the_folders_beside_it(folder):
    put(folder.parent, "addresses.csv", SITES)
    assert [table.name for table in read_tables(folder.parent)] == ["addresses", "roads"]


def test_damaged_file_stops_a_copy(folder):
    put(folder, "addresses.gpkg", "x")
    with pytest.raises(InputError, match=r"addresses\.gpkg"):
        load_layers(Inputs(str(folder)), everything=True)


@pytest.mark.parametrize(
    ("name", "text"),
    [
        ("ALI.csv", SITES.replace("Elm", "Secret")),
        ("extract.csv", "TN,CUSTOMER,ADD_NUM,ST_NAME,LAT,LON\n4065550101,Secret,12,Elm St,46,-110\n"),
        ("export.csv", "4065550101,Secret,12,Elm St\n4065550102,Secret,14,Elm St\n"),
    ],
)
def test_telephone_records_are_neither_read_nor_quoted(folder, name, text):
    put(folder, name, text)
    loaded = load_layers(Inputs(str(folder)), everything=True)
    assert (len(loaded.recognition.bindings), loaded.others, loaded.unread) == (1, (), ())
    assert "Secret" not in " ".join(loaded.recognition.notes)


def test_data_below_the_deepest_folder(folder):
    deep = folder.parent / "top" / "a" / "b" / "c" / "d" / "e"
    deep.mkdir(parents=True)
    write_addresses(deep / "sites.geojson")
    with pytest.raises(InputError, match="only 4 levels of folders"):
        read_tables(folder.parent / "top")
    shutil.copytree(folder, folder.parent / "top" / "lines")
    assert unread(folder.parent / "top") == ["sites.geojson"]


@pytest.mark.parametrize("suffix", ["tab", "mif"])
def test_mapinfo(folder, suffix):
    source = write_addresses(folder.parent / "addresses.geojson")
    gdal.VectorTranslate(str(folder / f"addresses.{suffix}"), str(source), format="MapInfo File")
    for given in (folder, shutil.make_archive(str(folder), "zip", folder)):
        data = load_dataset(Inputs(str(given)))
        assert (values(data[Role.ADDRESSES].table), data.unread) == (values(read_tables(source)[0]), ())


@pytest.mark.parametrize("is_cut", [False, True])
def test_esri_json(folder, is_cut):
    answer = {
        "geometryType": "esriGeometryPoint",
        "spatialReference": {"wkid": 4326},
        "fields": [{"name": "ADDRESS", "type": "esriFieldTypeString", "length": 50}],
        "features": [{"attributes": {"ADDRESS": "12 Elm St"}, "geometry": {"x": -110, "y": 46}}],
        "exceededTransferLimit": is_cut,
    }
    put(folder, "addresses.json", json.dumps(answer))
    table = load_dataset(Inputs(str(folder)))[Role.ADDRESSES].table
    assert (values(table), wkts(table), len(table.unread)) == ({"ADDRESS": ["12 Elm St"]}, ["POINT (-110 46)"], is_cut)


def test_endings_in_any_letter_case(folder):
    (expected,) = read_tables(folder)
    for part in list(folder.iterdir()):
        part.rename(part.with_name(("Roads" if part.suffix == ".prj" else "roads") + part.suffix.title()))
    for given in (folder, folder / "roads.Shp", shutil.make_archive(str(folder), "zip", folder)):
        (table,) = read_tables(given)
        assert (values(table), wkts(table), table.crs) == (values(expected), wkts(expected), expected.crs)


@pytest.mark.parametrize(
    ("name", "written"), [("(2024) Addresses",) * 2, ("#1 'sites'",) * 2, ("gpkg_sites", "layer_gpkg_sites")]
)
def test_layer_name_that_a_geopackage_does_not_like(tmp_path, name, written):
    write_tables(tmp_path / "copy.gpkg", read_tables(write_addresses(tmp_path / f"{name}.geojson")))
    assert [(table.name, len(table)) for table in read_tables(tmp_path / "copy.gpkg")] == [(written, 3)]
    dataset = gdal.OpenEx(str(tmp_path / "copy.gpkg"))
    dataset.GetLayer(0).SetSpatialFilterRect(-110.000005, 45, -109.999995, 47)
    assert dataset.GetLayer(0).GetFeatureCount() == 1

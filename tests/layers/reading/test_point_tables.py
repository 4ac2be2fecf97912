"""A table with coordinates is a layer of points, however it is given and however it was saved."""

import shutil

import numpy as np
import pytest
from osgeo import gdal
from qgis.core import QgsVectorLayer

from ng911_qa.layers.editing.fixing import apply_fixes
from ng911_qa.layers.reading.loading import Inputs, load_dataset, read_tables
from ng911_qa.layers.reading.point_tables import coordinate_pairs
from ng911_qa.layers.reading.snapshot import LayerSnapshot
from ng911_qa.model.column import Column
from ng911_qa.model.coordinates import coordinates_of
from ng911_qa.model.errors import InputError
from ng911_qa.model.fix import FeatureRef, Fix, SetValues
from ng911_qa.model.table_edits import with_rows
from ng911_qa.model.vocabulary import Role
from support.algorithms import run
from support.data_files import TEXT, contents, values, wkts, write_addresses, write_layer
from support.loaded_layers import dataset_of
from support.paths import shared_data

CLEAN = "ADD_NUM,ST_NAME,ZIP,Latitude,Longitude\n12,Peña  St,02139,38.5,-97.25\n14,Elm St,02139,38.75,-97.5\n"
POINTS = ["POINT (-97.25 38.5)", "POINT (-97.5 38.75)"]
SAVED = {
    "plain": CLEAN.encode(),
    "windows": CLEAN.replace("\n", "\r\n").encode("cp1252"),
    "decimal commas": CLEAN.replace(",", ";").replace(".", ",").encode("utf-8-sig"),
    "units and total": CLEAN.replace("\n", "\n,,,deg,deg\n", 1).encode() + b"Total,2,,,\n",
    "negatives in brackets": CLEAN.replace("-97.25", "(97.25)").replace("-97.5", "97.5-").encode(),
    "title and blank rows": f"Address list,,,,\n,,,,\n{CLEAN},,,,\n".encode(),
}


def saved(tmp_path, content=SAVED["plain"], name="addresses.csv"):
    (tmp_path / name).write_bytes(content)
    return tmp_path / name


def converted(tmp_path, suffix):
    path = tmp_path / f"addresses.{suffix}"
    gdal.VectorTranslate(str(path), str(saved(tmp_path)), format="ESRI Shapefile" if suffix == "dbf" else suffix)
    (tmp_path / "addresses.csv").unlink()
    return path


def every_way(path):
    layer = QgsVectorLayer(str(path), path.stem)
    zipped = shutil.make_archive(str(path.parent), "zip", path.parent)
    ways = [Inputs(str(given)) for given in (path, path.parent, zipped)]
    return [
        load_dataset(one)[Role.ADDRESSES] for one in (*ways, Inputs("", [(LayerSnapshot.of(layer), Role.ADDRESSES)]))
    ]


@pytest.mark.parametrize("form", [*SAVED, "xlsx", "gpkg"])
def test_every_way_gives_the_same_points(tmp_path, form):
    for layer in every_way(saved(tmp_path, SAVED[form]) if form in SAVED else converted(tmp_path, form)):
        table = layer.table
        assert (wkts(table), table.crs, table.unread) == (POINTS, "EPSG:4326", ())
        assert (values(table)["ST_NAME"], values(table)["ZIP"]) == (["Peña  St", "Elm St"], ["02139"] * 2)


@pytest.mark.parametrize("suffix", ["csv", "xlsx"])
def test_file_and_loaded_layer_have_the_same_feature_ids(tmp_path, suffix):
    first, *_, last = every_way(saved(tmp_path) if suffix == "csv" else converted(tmp_path, suffix))
    assert contents(first.table) == contents(last.table)


@pytest.mark.parametrize(
    ("names", "pair"),
    [
        ("POINT_X POINT_Y", ("POINT_X", "POINT_Y")),
        ("Lat Long X Y", ("X", "Y")),
        ("LAT_DD LON_DD", ("LON_DD", "LAT_DD")),
        ("Y_COORD X_COORD", ("X_COORD", "Y_COORD")),
        ("LONG_NAME PLAT XSTREET YEAR", None),
        ("FROM_X FROM_Y TO_X TO_Y", None),
    ],
)
def test_names_of_coordinates(names, pair):
    assert next(iter(coordinate_pairs(names.split())), None) == pair


def test_coordinates_as_people_write_them():
    written = [
        "-97.5",
        " \N{MINUS SIGN}97,5 ",
        "97.5° W",
        "W 97 30",
        "97°30'00\"W",
        "2,100,000.5",
        "north",
        "97 75",
        None,
    ]
    np.testing.assert_array_equal(coordinates_of(Column.of(written)), [*[-97.5] * 5, 2100000.5, *[np.nan] * 3])


def test_filled_pair_in_degrees_is_used_in_either_order(tmp_path):
    for text in (
        "X,Y,LAT,LON\n,,38.5,-97.25",
        "X,Y,LAT,LON\n2100000,400000,38.5,-97.25",
        "X,Y\n38.5,-97.25",
        "WKT,N,MARK,ACTIVE\nPOINT (-97.25 38.5),1,X,Y",
    ):
        assert wkts(read_tables(saved(tmp_path, text.encode()))[0]) == POINTS[:1]


def test_projected_system_is_never_guessed(tmp_path):
    path = saved(tmp_path, b"ADD_NUM,ST_NAME,X,Y\n12,Elm St,577400,5094500\n")
    for layer in every_way(path):
        assert (layer.crs, "nothing says which system" in layer.table.unread[0]) == ("", True)
    other = write_addresses(tmp_path / "other.shp", epsg=26912)
    other.with_suffix(".prj").replace(path.with_suffix(".prj"))
    for part in tmp_path.glob("other.*"):
        part.unlink()
    for layer in every_way(path):
        assert ("UTM zone 12N" in layer.crs, layer.table.unread) == (True, ())


def test_file_that_qgis_cannot_open_is_still_a_single_layer(tmp_path):
    roads = write_layer(tmp_path / "lines.shp", ["LINESTRING (-97.25 38.5,-97.5 38.75)"], STREET=(TEXT, ["Oak  St"]))
    for part in list(tmp_path.iterdir()):
        part.rename(part.with_suffix(part.suffix.title()))
    sites = saved(tmp_path, CLEAN.replace(",", "\t").encode("utf-16"), "list.csv")
    run("applyfixes", ROADS=roads.with_suffix(".Shp"), ADDRESSES=sites, OUTPUT=tmp_path / "fixed.gpkg")
    tables = {table.name: table for table in read_tables(tmp_path / "fixed.gpkg")}
    assert (len(tables["lines"]), wkts(tables["list"])) == (1, POINTS)


def test_table_without_coordinates_says_so(tmp_path):
    with pytest.raises(InputError, match=r"addresses\.csv has no coordinates"):
        read_tables(saved(tmp_path, b"ADD_NUM,ST_NAME\n12,Elm St\n"))


def test_fixed_copy_keeps_every_row_and_column(tmp_path):
    path = saved(tmp_path, f"{CLEAN}16,Elm St,,unknown,,a cell with no heading\n".encode())
    run("applyfixes", DATASET=path, OUTPUT=tmp_path / "fixed.gpkg")
    (before,), (after,) = read_tables(path), read_tables(tmp_path / "fixed.gpkg")
    assert values(after) == {**values(before), "ST_NAME": ["Peña St", "Elm St", "Elm St"]}
    assert (values(after)["field_6"][2], wkts(after)) == ("a cell with no heading", [*POINTS, None])


def test_loaded_table_is_fixed_in_its_edit_buffer_and_its_points_follow(tmp_path):
    layer = QgsVectorLayer(str(saved(tmp_path)), "addresses")
    data, layers = dataset_of([layer])
    table = data[Role.ADDRESSES].table
    fid = int(table.fids[0])
    apply_fixes(data, [Fix("Move", (SetValues(FeatureRef("addresses", fid), {"Latitude": 39.5}),))], layers)
    patched = with_rows(table, LayerSnapshot.of(layer).read_rows([fid]))
    assert wkts(patched) == wkts(LayerSnapshot.of(layer).read_as_points()) == ["POINT (-97.25 39.5)", POINTS[1]]


def test_real_table_of_points():
    path = shared_data("agencies/cameron-pa.csv")
    layer = load_dataset(Inputs(str(path)))[Role.ADDRESSES]
    assert len(layer.binding.table) == QgsVectorLayer(str(path)).featureCount()
    assert np.isfinite(layer.placed.xy).all()

import resource
import signal
from dataclasses import replace
from datetime import date, datetime

import numpy as np
import pytest
from osgeo import gdal, ogr, osr
from qgis.core import QgsVectorLayer

from ng911_qa.layers.reading.loading import read_tables
from ng911_qa.layers.reading.read_values import column_of, empty_table
from ng911_qa.layers.writing.containers import write_tables
from ng911_qa.layers.writing.destinations import refuse_overwriting
from ng911_qa.model.column import Column
from ng911_qa.model.errors import CanceledError, InputError
from ng911_qa.model.profile import Domain, FieldSpec
from ng911_qa.model.progress import Progress
from ng911_qa.model.shapes import Shapes
from ng911_qa.model.table import Field, Table
from ng911_qa.model.vocabulary import FieldType, GeometryKind
from support.data_files import BIG, BOOLEAN, points, values, wkts, write_layer

VALUES = {
    Field("street", FieldType.TEXT, 20): ["Peña", "", None, "'; --"],
    Field("number", FieldType.INTEGER): [7, 7, None, -(2**31)],
    Field("real", FieldType.REAL): [0.1, None, 1e300, 0.0],
    Field("edited", FieldType.DATETIME): [datetime(2024, 3, 10, 2, 30, 15), None, None, datetime(1975, 1, 2, 3)],
}


def table_of(shapes, columns=VALUES, kind=GeometryKind.POINT, name="sites"):
    wkbs = Shapes.of([wkt and bytes(ogr.CreateGeometryFromWkt(wkt).ExportToIsoWkb()) for wkt in shapes])
    filled = {field.name: column_of(column, field.type) for field, column in columns.items()}
    return Table(name, tuple(columns), filled, np.arange(len(shapes)) * 2 + 5, kind, wkbs, "EPSG:26912")


SITES = table_of(["POINT (1 2)", None, "POINT (3 4)", "POINT (5 6)"])


@pytest.fixture(params=["gpkg", "gdb"])
def path(request, tmp_path):
    return tmp_path / f"Comté.{request.param}"


def test_round_trip(path):
    names = replace(SITES, name="names", shapes=None, geometry_kind=GeometryKind.NONE, crs="")
    empty = replace(empty_table("roads", SITES.fields, GeometryKind.LINE), crs="EPSG:4326")
    write_tables(path, [SITES, names, empty], keep_fids=True)
    found = {table.name: table for table in read_tables(path)}
    for table in (SITES, names, empty):
        copy = found[table.name]
        assert (copy.fields, values(copy), copy.geometry_kind) == (table.fields, values(table), table.geometry_kind)
        assert copy.fids.tolist() == table.fids.tolist()
    assert found["sites"].shapes.first_xy[[0, 2]].round(3).tolist() == [[1, 2], [3, 4]]
    assert osr.SpatialReference(found["sites"].crs).GetAuthorityCode(None) == "26912"
    assert QgsVectorLayer(found["sites"].source).featureCount() == 4


def test_curves_heights_and_measures_beside_straight_lines(path):
    shapes = ["LINESTRING ZM (0 0 1 2,1 1 3 4)", "CIRCULARSTRING ZM (0 0 1 2,1 1 1 2,2 0 1 2)"]
    write_tables(path, [table_of(shapes, {}, GeometryKind.LINE)])
    straight, arc = map(ogr.CreateGeometryFromWkt, wkts(read_tables(path)[0]))
    assert (straight.Length(), arc.Length()) == pytest.approx((2**0.5, np.pi), abs=1e-3)
    assert all((arc.HasCurveGeometry(True), arc.Is3D(), arc.IsMeasured(), straight.Is3D(), straight.IsMeasured()))


def test_geopackage_copy_keeps_narrow_types(tmp_path):
    columns = {
        "flag": (BOOLEAN, [1, 0]),
        "small": (BIG, [1]),
        "big": (BIG, [2**60 + 1]),
        "day": (ogr.OFTDate, ["1960-01-02"]),
    }
    (table,) = read_tables(write_layer(tmp_path / "a.gpkg", points(2), **columns))
    write_tables(tmp_path / "b.gpkg", [table])
    (copy,) = read_tables(tmp_path / "b.gpkg")
    assert values(copy) == {"flag": [1, 0], "small": [1, 1], "big": [2**60 + 1] * 2, "day": [date(1960, 1, 2)] * 2}
    assert [field.stored_as for field in copy.fields] == ["boolean", "int64", "int64", ""]


def test_nothing_is_cut_or_lost_to_a_clash_of_names(path):
    columns = {
        Field("fid", FieldType.TEXT, 2): ["longer than two"] * 2,
        Field("OBJECTID", FieldType.INTEGER): [4, 4],
        Field("geom", FieldType.INTEGER): [2**40, 1],
    }
    table = table_of(points(2), columns)
    write_tables(path, [table, replace(table, name="SITES")])
    copies = {copy.name: list(values(copy).values()) for copy in read_tables(path)}
    assert copies == {name: list(values(table).values()) for name in ("sites", "SITES_2")}


def test_unsaved_features_are_numbered_after_the_others(path):
    write_tables(path, [replace(SITES, fids=np.array([3, 9, -1, -2]))], keep_fids=True)
    assert read_tables(path)[0].fids.tolist() == [3, 9, 10, 11]


@pytest.mark.parametrize("fids", [[0, 1, 2, 3], [1, 2, 3, 2**40], [7, 7, 8, 9]])
def test_fids_that_a_file_may_not_hold_are_not_kept(path, fids):
    write_tables(path, [replace(SITES, fids=np.array(fids))], keep_fids=True)
    assert read_tables(path)[0].fids.tolist() == [1, 2, 3, 4]


def test_domains_and_titles(path):
    specs = [
        FieldSpec("street", title="Street Name", domain=Domain("Names", {"A": "Alder", "B": ""})),
        FieldSpec("number", FieldType.INTEGER, domain=Domain("Numbers", minimum=0, maximum=999)),
    ]
    write_tables(path, [SITES, replace(SITES, name="more")], {"sites": specs, "more": specs})
    dataset = gdal.OpenEx(str(path))
    street, number = dataset.GetLayerByName("more").schema[:2]
    assert dataset.GetFieldDomain(street.GetDomainName()).GetEnumeration() == {"A": "Alder", "B": "B"}
    assert dataset.GetFieldDomain(number.GetDomainName()).GetMaxAsDouble() == 999
    assert street.GetAlternativeName() == "Street Name" or path.suffix == ".gpkg"  # there only from GDAL 3.7
    assert values(read_tables(path)[0]) == values(SITES)


def test_failures_leave_the_earlier_file_whole(path):
    write_tables(path, [SITES])
    with pytest.raises(CanceledError):
        write_tables(path, [SITES.take([0])], progress=Progress(is_canceled=lambda: True))
    with pytest.raises(InputError, match=r"“456B” to number"):
        write_tables(path, [replace(SITES, columns={**SITES.columns, "number": Column.of([1, 2, 3, "456B"])})])
    assert (len(read_tables(path)[0]), list(path.parent.iterdir())) == (4, [path])


@pytest.mark.parametrize("room", [2_000, 120_000, 300_000])
def test_full_disk_leaves_the_earlier_file_whole(path, room):
    write_tables(path, [SITES])
    large = table_of(points(400), {Field("notes", FieldType.TEXT): ["x" * 1000] * 400})
    limits, handler = resource.getrlimit(resource.RLIMIT_FSIZE), signal.signal(signal.SIGXFSZ, signal.SIG_IGN)
    resource.setrlimit(resource.RLIMIT_FSIZE, (room, limits[1]))
    try:
        with pytest.raises(InputError, match="Cannot write"):
            write_tables(path, [large])
    finally:
        resource.setrlimit(resource.RLIMIT_FSIZE, limits)
        signal.signal(signal.SIGXFSZ, handler)
    assert (len(read_tables(path)[0]), list(path.parent.iterdir())) == (4, [path])


def test_other_formats_are_refused(tmp_path):
    with pytest.raises(InputError, match=r"must end in \.gpkg or \.gdb"):
        write_tables(tmp_path / "a.shp", [SITES])


def test_no_input_is_overwritten(path):
    write_tables(path, [SITES])
    link = path.with_name("link" + path.suffix)
    link.symlink_to(path)
    for output in (path, link, path.parent):
        with pytest.raises(InputError, match="is an input"):
            refuse_overwriting(output, ["", f"{path}|layername=sites"])
    refuse_overwriting(path.with_name("copy.gpkg"), [path, path.parent])

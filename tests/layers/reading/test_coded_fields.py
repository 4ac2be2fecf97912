"""Codes that say nothing are read as their descriptions, and only codes are ever written."""

import pytest
from osgeo import gdal, ogr
from qgis.core import QgsCoordinateTransformContext, QgsEditorWidgetSetup, QgsVectorLayer

from ng911_qa.layers.editing.changed_data import with_changes
from ng911_qa.layers.editing.changes import changes_of
from ng911_qa.layers.editing.fixing import apply_fixes
from ng911_qa.layers.features import memory_layer
from ng911_qa.layers.reading.loading import Inputs, load_dataset, read_tables
from ng911_qa.layers.reading.snapshot import LayerSnapshot
from ng911_qa.layers.writing.containers import write_tables
from ng911_qa.layers.writing.destinations import Destination
from ng911_qa.layers.writing.layer_files import write_layer_file
from ng911_qa.model.errors import InputError
from ng911_qa.model.fix import AddFeature, FeatureRef, Fix, SetValues
from ng911_qa.model.profile import FieldSpec
from ng911_qa.model.progress import Progress
from ng911_qa.model.table_edits import with_rows
from ng911_qa.model.vocabulary import FieldType, Role
from support.data_files import INTEGER, TEXT, contents, points, values, write_layer
from support.loaded_layers import dataset_of

TYPES = {"0": "<None>", "1": "St", "2": "Ave", "3": "Rd", "4": "St"}
CODES = [1, 2, 4, 0, 9, None]
READ = ["St", "Ave", "St", None, "9", None]


def coded(path, name="ST_TYPE", domain=TYPES, codes=CODES, kind=INTEGER, **more):
    plain = {"ADD_NUM": (INTEGER, range(1, 9)), "ST_NAME": (TEXT, ["Elm"]), **more}
    write_layer(path, points(len(codes)), "addresses", **plain, **{name: (kind, codes)})
    dataset = gdal.OpenEx(str(path), gdal.OF_VECTOR | gdal.OF_UPDATE)
    dataset.AddFieldDomain(ogr.CreateCodedFieldDomain("Kinds", "", kind, ogr.OFSTNone, domain))
    field, layer = ogr.FieldDefn(name, kind), dataset.GetLayer(0)
    field.SetDomainName("Kinds")
    layer.AlterFieldDefn(len(plain), field, ogr.ALTER_DOMAIN_FLAG)
    return path


def stored(source, name="ST_TYPE"):
    layer = source if isinstance(source, QgsVectorLayer) else QgsVectorLayer(str(source))
    found = (feature[name] for feature in sorted(layer.getFeatures(), key=lambda one: (one.id() < 0, one.id())))
    return [value if isinstance(value, (int, str)) else None for value in found]


def setting(fid, **new):
    return Fix("Set", (SetValues(FeatureRef("addresses", fid), new),))


def read_every_way(path):
    snapshot, (table,) = LayerSnapshot.of(QgsVectorLayer(str(path))), read_tables(path)
    assert contents(snapshot.read()) == contents(snapshot.read_through_qgis())
    assert values(table) == values(snapshot.read()) == values(snapshot.read_rows(table.fids))
    return values(table)


@pytest.mark.parametrize("suffix", ["gpkg", "gdb"])
def test_domain_is_read_and_copied(tmp_path, suffix):
    path = coded(tmp_path / f"a.{suffix}")
    assert read_every_way(path)["ST_TYPE"] == READ
    data = load_dataset(Inputs(str(path)))
    fixed = with_changes(data, changes_of(data, [setting(2, ST_TYPE="RD")]))[Role.ADDRESSES].binding.table
    write_tables(tmp_path / "copy.gpkg", [fixed])
    assert stored(tmp_path / "copy.gpkg") == stored(memory_layer(fixed)) == [1, 3, 4, 0, 9, None]
    assert read_every_way(tmp_path / "copy.gpkg")["ST_TYPE"] == ["St", "Rd", *READ[2:]]


@pytest.mark.parametrize(
    ("name", "domain", "expected"),
    [
        ("ST_TYPE", {"01": "Street", "02": "Avenue"}, "Street"),
        ("ST_TYPE", {"A": "Street", "B": "Avenue", "C": "Road"}, "Street"),
        ("ST_TYPE", {"1": "1 - Street", "2": "2 - Avenue"}, "Street"),
        ("STATUS", {"1": "Retired", "2": "Active"}, "Retired"),
        ("ESN", {"1": "101", "2": "102"}, "101"),
        ("ST_TYPE", {"ST": "Street", "AVE": "Avenue"}, "ST"),
        ("SIDES", {"O": "Odd", "E": "Even"}, "O"),
        ("ESN", {"101": "Ashby Fire", "102": "County Fire"}, "101"),
        ("ZIP", {"02139": "Cambridge", "02143": "Somerville"}, "02139"),
        ("STATUS", {"730": "Active", "734": "Proposed"}, "730"),
        ("STRUCTYPE", {"1": "House", "2": "Duplex"}, "1"),
    ],
)
def test_only_codes_that_say_nothing_are_described(tmp_path, name, domain, expected):
    path = coded(tmp_path / "a.gpkg", name, domain, [next(iter(domain))], TEXT)
    assert read_every_way(path)[name] == [expected]


def test_value_map_and_edit_buffer(tmp_path):
    columns = {"ADD_NUM": (INTEGER, [1, 2]), "ST_NAME": (TEXT, ["Elm"]), "ST_TYPE": (INTEGER, [1, 2])}
    layer = QgsVectorLayer(str(write_layer(tmp_path / "addresses.shp", points(2), **columns)), "addresses")
    entries = [{text: code} for code, text in TYPES.items()]
    layer.setEditorWidgetSetup(2, QgsEditorWidgetSetup("ValueMap", {"map": entries}))
    data, layers = dataset_of([layer])
    for value in ("Blvd", "3", "ST"):
        with pytest.raises(InputError, match=f"ST_TYPE has no code for “{value}”"):
            apply_fixes(data, [setting(0, ST_TYPE=value)], layers)
    apply_fixes(data, [setting(0, ST_TYPE="Rd"), Fix("Copy", (AddFeature(FeatureRef("addresses", 1)),))], layers)
    assert stored(layer) == [3, 2, 2]
    assert values(LayerSnapshot.of(layer).read())["ST_TYPE"] == ["Rd", "Ave", "Ave"]


def with_subtypes(path):
    dataset = gdal.OpenEx(str(path), gdal.OF_VECTOR | gdal.OF_UPDATE, open_options=["LIST_ALL_TABLES=YES"])
    dataset.AddFieldDomain(ogr.CreateCodedFieldDomain("Rural", "", INTEGER, ogr.OFSTNone, {"1": "Rd", "2": "St"}))
    del dataset
    dataset = gdal.OpenEx(str(path), gdal.OF_VECTOR | gdal.OF_UPDATE, open_options=["LIST_ALL_TABLES=YES"])
    subtypes = "".join(
        f"<Subtype><SubtypeName>{name}</SubtypeName><SubtypeCode>{code}</SubtypeCode><FieldInfos><SubtypeFieldInfo>"
        f"<FieldName>ST_TYPE</FieldName><DomainName>{domain}</DomainName></SubtypeFieldInfo></FieldInfos></Subtype>"
        for code, name, domain in ((1, "Town", "Kinds"), (2, "Farm &amp; ranch", "Rural"))
    )
    items = dataset.GetLayerByName("GDB_Items")
    item = next(one for one in items if one["Name"] == "addresses")
    start, mark, end = item["Definition"].rpartition("</")
    item["Definition"] = f"{start}<SubtypeFieldName>AREA</SubtypeFieldName><Subtypes>{subtypes}</Subtypes>{mark}{end}"
    items.SetFeature(item)
    return path


def test_subtypes_with_a_domain_each(tmp_path):
    path = with_subtypes(coded(tmp_path / "a.gdb", codes=[1, 1], AREA=(INTEGER, [1, 2])))
    found = read_every_way(path)
    assert (found["AREA"], found["ST_TYPE"]) == (["Town", "Farm & ranch"], ["St", "Rd"])
    data = load_dataset(Inputs(str(path)))
    changes = changes_of(data, [setting(2, ST_TYPE="Ave"), setting(1, AREA="Farm & ranch"), setting(2, ST_TYPE="St")])
    assert (len(changes.refused), [row.codes for row in changes.layers["addresses"].rows]) == (2, [{"ST_TYPE": 2}])
    write_tables(tmp_path / "copy.gpkg", [with_changes(data, changes)[Role.ADDRESSES].binding.table])
    assert (stored(tmp_path / "copy.gpkg"), stored(tmp_path / "copy.gpkg", "AREA")) == ([1, 2], [1, 2])


def test_standards_field_is_written_as_descriptions(tmp_path):
    specs = {"addresses": [FieldSpec("ST_TYPE", FieldType.TEXT)]}
    write_tables(tmp_path / "b.gpkg", read_tables(coded(tmp_path / "a.gpkg")), specs)
    assert stored(tmp_path / "b.gpkg") == READ


def test_layer_added_to_a_file_brings_its_own_domain(tmp_path):
    (table,) = read_tables(coded(tmp_path / "a.gpkg"))
    target = coded(tmp_path / "b.gpkg", domain={"1": "Way", "2": "Loop"}, codes=[1])
    write_layer_file(Destination(target, "more"), table, QgsCoordinateTransformContext(), Progress())
    assert [values(one)["ST_TYPE"] for one in read_tables(target)] == [["Way"], READ]


def test_codes_that_the_users_profile_lists_stay_codes(tmp_path):
    layer = QgsVectorLayer(str(coded(tmp_path / "a.gpkg", "KIND")), "addresses")
    text = "extends: local\ndomains: {Kind: {values: ['0', '1', '2', '3', '4']}}\n"
    text += "layers: {addresses: {fields: {KIND: {type: integer, domain: Kind}}}}"
    data, layers = dataset_of([layer], profile_text=text)
    apply_fixes(data, [setting(1, KIND=3)], layers)
    patched = with_rows(data[Role.ADDRESSES].table, LayerSnapshot.of(layer).read_rows([1, 3]))
    assert values(patched)["KIND"] == [3, *CODES[1:]]

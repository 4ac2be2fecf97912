import shutil

import pytest
from qgis.core import QgsVectorLayer

from ng911_qa.layers.reading.loading import Inputs, load_dataset, load_layers, read_tables
from ng911_qa.layers.reading.metadata_items import items_of_xml
from ng911_qa.layers.reading.snapshot import LayerSnapshot
from ng911_qa.model.errors import CanceledError, InputError
from ng911_qa.model.progress import Progress
from ng911_qa.model.vocabulary import Meaning, Role
from support.data_files import INTEGER, TEXT, values, write_addresses, write_layer
from support.paths import shared_data

SQUARE = ["POLYGON ((-111 45,-109 45,-109 47,-111 47,-111 45))"]


@pytest.fixture
def county(tmp_path):
    path = write_addresses(tmp_path / "county.gpkg", name="addresses")
    write_layer(path, ["LINESTRING (577400 5094500,577500 5094500)"], "roads", epsg=26912, STREET=(TEXT, ["Alder St"]))
    return write_layer(path, SQUARE, "parcels", PIN=(INTEGER, [1]))


def test_layers_in_two_systems_meet_and_others_are_named_but_not_read(county):
    said, percents = [], []
    data = load_dataset(Inputs(dataset=str(county)), Progress(percents.append, said.append))
    assert abs(data[Role.ROADS].placed.xy[0] - data[Role.ADDRESSES].placed.xy[0]).max() < 200
    assert said == list(data.notes)
    assert "These layers are not checked: parcels." in said
    assert (percents, percents[-1]) == (sorted(percents), 100)
    for everything, rows in ((False, 0), (True, 1)):
        assert [len(table) for table in load_layers(Inputs(dataset=str(county)), everything=everything).others] == [
            rows
        ]


def test_single_layer_overrides_and_neighbors_stand_apart(county, tmp_path):
    mine = QgsVectorLayer(str(write_addresses(tmp_path / "mine.shp", 5)), "mine")
    theirs = write_layer(tmp_path / "psap.geojson", SQUARE, NAME=(TEXT, ["Next door"]))
    inputs = Inputs(str(county), [(LayerSnapshot.of(mine), Role.ADDRESSES)], neighbors=str(theirs))
    data = load_dataset(inputs)
    assert [(layer.name, len(layer)) for layer in data.layers] == [("roads", 1), ("mine", 5)]
    assert [layer.role for layer in data.neighbors] == [Role.PSAP]


def test_nothing_to_check_and_cancel(county, tmp_path):
    with pytest.raises(InputError, match="No layer was found"):
        load_dataset(Inputs())
    parks = str(write_layer(tmp_path / "parks.shp", SQUARE, n=(INTEGER, [1])))
    with pytest.raises(InputError, match=r"was recognized .*: parks"):
        load_dataset(Inputs(dataset=parks))
    with pytest.raises(InputError, match="neighbors' data"):
        load_dataset(Inputs(dataset=str(county), neighbors=parks))
    with pytest.raises(CanceledError):
        load_dataset(Inputs(dataset=str(county)), Progress(is_canceled=lambda: True))


def test_geodatabase_however_it_is_packed(tmp_path):
    folder = tmp_path / "export" / "2024"
    folder.mkdir(parents=True)
    path = write_addresses(folder / "county.gdb")
    (tmp_path / "outer").mkdir()
    nested = shutil.make_archive(str(tmp_path / "outer" / "nested"), "zip", tmp_path / "export")
    bare = shutil.make_archive(str(tmp_path / "bare.gdb"), "zip", path)
    twice = shutil.make_archive(str(tmp_path / "twice"), "zip", tmp_path / "outer")
    for given in (f"{path}/", path / "gdb", tmp_path / "export", nested, bare, twice):
        (table,) = read_tables(given)
        assert values(table)["HOUSENUM"] == [1, 2, 3]
        assert QgsVectorLayer(table.source).featureCount() == 3, given


def test_folder_is_read_without_its_backups_and_clutter(tmp_path):
    (tmp_path / "old").mkdir()
    for name in ("a.shp", "b.geojson", "old/c.shp"):
        write_addresses(tmp_path / name)
    (tmp_path / "summary.json").write_text('{"format": 1}')
    (tmp_path / "._a.shp").write_text("macOS")
    assert [table.name for table in read_tables(tmp_path)] == ["a", "b"]


@pytest.mark.parametrize(
    ("name", "field"), [("ALI", "F1"), ("extract", "TN"), ("MSAG", "CUSTOMER"), ("tn_2024", "NAME")]
)
def test_telephone_records_in_a_data_set_are_never_read(county, name, field):
    write_layer(county, None, name, **{field: (TEXT, ["406-555-0101"])})
    assert [table.name for table in read_tables(county)] == ["addresses", "roads", "parcels"]
    assert any(f"{name} seems to hold telephone records" in note for note in load_dataset(Inputs(str(county))).notes)


def test_agency_telephone_on_a_boundary_is_no_telephone_record(tmp_path):
    assert len(read_tables(write_layer(tmp_path / "TN_PSAP.gpkg", SQUARE, PHONE=(TEXT, ["911"])))) == 1


def test_metadata_of_a_shapefile_and_of_a_geopackage(tmp_path):
    path = write_addresses(tmp_path / "a.shp")
    (tmp_path / "a.shp.xml").write_text(
        "<metadata><Esri><lineage>CopyFeatures</lineage></Esri><idinfo><title>Sites</title><purpose>REQUIRED: A summary"
        "</purpose></idinfo><idAbs>&lt;DIV&gt;Every site&lt;/DIV&gt;</idAbs>"
        "<idPoC><rpOrgName>GIS</rpOrgName></idPoC></metadata>"
    )
    assert read_tables(path)[0].metadata == {"title": "Sites", "abstract": "Every site", "contacts": "GIS"}
    layer = QgsVectorLayer(f"{write_addresses(tmp_path / 'b.gpkg')}|layername=b")
    metadata = layer.metadata()
    metadata.setTitle("Saved in QGIS")
    metadata.setHistory(["Surveyed"])
    layer.setMetadata(metadata)
    layer.saveDefaultMetadata()
    items = read_tables(tmp_path / "b.gpkg")[0].metadata
    assert (items["title"], items["history"], "abstract" in items) == ("Saved in QGIS", "Surveyed", False)
    assert items_of_xml("<gmd:abstract><gco:CharacterString>ISO</gco:CharacterString></gmd:abstract>") == {
        "abstract": "ISO"
    }


@pytest.mark.parametrize("folder", ["cambridge", "tiger"])
def test_real_data_needs_no_configuration(folder):
    data = load_dataset(Inputs(dataset=str(shared_data(folder))))
    assert data.profile.name == "local"
    assert all(
        map(
            data[Role.ROADS].has,
            (Meaning.FULL_STREET_NAME, Meaning.FROM_NUMBER, Meaning.TO_NUMBER, Meaning.POSTAL_CODE),
        )
    )

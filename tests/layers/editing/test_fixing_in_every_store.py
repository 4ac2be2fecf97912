"""Validate, fix, undo and save where editors really keep their roads."""

import pytest
from osgeo import gdal
from qgis.core import QgsVectorLayer

from ng911_qa.layers.editing.fixing import apply_fixes
from ng911_qa.model.errors import InputError
from support.algorithms import run
from support.loaded_layers import dataset_of
from support.postgres import running_postgres
from support.samples import sample_files
from support.sketch import findings

RULES = "network.unsplit,network.near-miss,range.overlap,range.parity,range.descending"
KEYS = {
    "serial": "fid",
    "text that is the ID": "nguid",
    "other text": "code",
    "composite with the ID": "county_l,nguid",
    "composite": "region,fid",
    "composite with no default": "region,number",
}


@pytest.fixture(scope="module")
def server():
    with running_postgres() as running:
        connection = f"PG:dbname=postgres host=127.0.0.1 port={running.port} user=postgres"
        copy_roads(connection, "PostgreSQL", layerCreationOptions=["GEOMETRY_NAME=geom"])
        yield running


def copy_roads(destination, driver, **options):
    source = str(sample_files(True).dataset)
    assert gdal.VectorTranslate(str(destination), source, format=driver, layers=["RoadCenterLine"], **options)


def postgis_roads(server, key):
    server.sql(
        "DROP TABLE IF EXISTS roads; CREATE TABLE roads (LIKE roadcenterline INCLUDING DEFAULTS);"
        "INSERT INTO roads SELECT * FROM roadcenterline;"
        "ALTER TABLE roads ADD region text DEFAULT 'west', ADD code text DEFAULT md5(random()::text);"
        "ALTER TABLE roads ADD number int; UPDATE roads SET number = fid;"
        f"ALTER TABLE roads ADD PRIMARY KEY ({key})"
    )
    return server.layer("roads", key)


def check_fix_undo_and_save(roads):
    def found():
        data, by_key = dataset_of([roads])
        return data, by_key, findings(data, RULES)

    data, by_key, faults = found()
    fixes, count = [fault.fix for fault in faults], roads.featureCount()
    assert {fault.rule for fault in faults} == set(RULES.split(","))
    apply_fixes(data, fixes, by_key)
    assert found()[2] == []
    roads.undoStack().undo()
    assert [fault.id for fault in found()[2]] == [fault.id for fault in faults]
    apply_fixes(data, fixes, by_key)
    assert roads.commitChanges(), roads.commitErrors()
    saved = QgsVectorLayer(roads.source(), roads.name(), roads.providerType())
    assert saved.featureCount() > count
    assert findings(dataset_of([saved])[0], RULES + ",id.duplicate") == []


@pytest.mark.parametrize("key", KEYS.values(), ids=KEYS)
def test_in_postgis(server, key):
    check_fix_undo_and_save(postgis_roads(server, key))


def test_the_algorithm_finds_in_postgis_what_it_finds_in_the_file(server):
    in_file = run("validate", ROADS=f"{sample_files(True).dataset}|layername=RoadCenterLine", RULES=RULES)
    in_database = run("validate", ROADS=postgis_roads(server, "region,fid"), RULES=RULES)
    assert (in_database["ERRORS"], in_database["WARNINGS"]) == (in_file["ERRORS"], in_file["WARNINGS"]) != (0, 0)


@pytest.mark.parametrize(
    ("name", "driver"), [("roads.shp", "ESRI Shapefile"), ("roads.gdb", "OpenFileGDB"), ("roads.geojson", "GeoJSON")]
)
def test_in_a_file(tmp_path, name, driver):
    copy_roads(tmp_path / name, driver)
    check_fix_undo_and_save(QgsVectorLayer(str(tmp_path / name), "roads"))


def test_enterprise_geodatabase_keeps_its_object_ids_to_itself(server):
    postgis_roads(server, "fid")
    server.sql("ALTER TABLE roads ALTER fid DROP DEFAULT; ALTER TABLE roads RENAME fid TO objectid")
    roads = server.layer("roads", "objectid")
    data, by_key = dataset_of([roads])
    split, change = (findings(data, rule)[0].fix for rule in ("network.unsplit", "range.parity"))
    server.sql("CREATE SCHEMA sde; CREATE TABLE sde.sde_table_registry (table_name text)")
    try:
        with pytest.raises(InputError, match="hands out its own object IDs"):
            apply_fixes(data, [change, split], by_key)
        assert not roads.isEditable()
        assert apply_fixes(data, [change], by_key).made == [change]
        roads.rollBack()
    finally:
        server.sql("DROP SCHEMA sde CASCADE")
    assert apply_fixes(data, [split], by_key).made == [split]  # a table that was only copied from Esri's
    roads.rollBack()

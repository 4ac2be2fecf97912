from concurrent.futures import ThreadPoolExecutor
from datetime import datetime

import pytest
from qgis.core import QgsApplication, QgsFeature, QgsGeometry, QgsProject, QgsVectorLayer

from ng911_qa.layers.reading import saved_postgis
from ng911_qa.layers.reading.snapshot import LayerSnapshot
from ng911_qa.model.errors import CanceledError, InputError
from ng911_qa.model.progress import Progress
from ng911_qa.processing.job import without_secrets
from support.algorithms import Log, run
from support.data_files import values
from support.postgres import running_postgres
from support.snapshots import read_by_columns

ROWS = 2500  # QGIS fetches 2,000 at a time


@pytest.fixture(scope="module")
def server():
    with running_postgres() as server:
        server.sql(
            f"""CREATE TABLE sites AS SELECT n, n::bigint * 10000000000 AS big, -n AS negative,
            'id ' || n AS nguid, n / 10 AS tens, n % 10 AS ones, n = 1 AS flag,
            '2024-01-01 20:00-07'::timestamptz AS edited, 'Peña'::varchar(9) AS street,
            ST_Point(-110, 46, 4326)::geometry(Point, 4326) AS geom FROM generate_series(1, {ROWS}) n;
            CREATE TABLE keyless AS SELECT * FROM sites; CREATE VIEW seen AS SELECT * FROM sites;
            ALTER TABLE sites ADD PRIMARY KEY (n)"""
        )
        yield server


@pytest.fixture(autouse=True)
def small_batches(monkeypatch):
    monkeypatch.setattr(saved_postgis, "_BATCH_ROWS", 1000)


@pytest.mark.parametrize("key", ["n", "big", "negative", "nguid", "tens,ones", ""])
def test_any_key_gives_the_fids_that_qgis_uses(server, key):
    layer = server.layer("seen" if key else "keyless", key)
    snapshot = LayerSnapshot.of(layer)
    table = read_by_columns(layer)
    row_of = {number: row for row, number in enumerate(values(table)["n"])}
    first = {name: column[row_of[1]] for name, column in values(table).items()}
    assert (len(table), first["flag"], first["street"], first["edited"]) == (ROWS, 1, "Peña", datetime(2024, 1, 2, 3))
    assert layer.getFeature(int(table.fids[row_of[42]]))["nguid"] == "id 42"
    assert values(snapshot.read_rows(table.fids[[row_of[42]]])) == values(table.take([row_of[42]]))


def test_rows_added_by_someone_else_are_no_error(server):
    server.sql("CREATE TABLE growing AS SELECT * FROM sites LIMIT 2")
    snapshot = LayerSnapshot.of(server.layer("growing", "n"))
    server.sql("INSERT INTO growing SELECT * FROM sites WHERE n = 3")
    assert len(snapshot.read()) == 3


TYPES = {
    "text": ["", " a\tb\n\\N ", "Peña 道", "NULL"],
    "char(5)": ["a", ""],
    "uuid": ["a0eebc99-9c0b-4ef8-bb6d-6bb9bd380a11"],
    "placement": ["Site"],
    "zip": ["00101"],
    "smallint": ["-7", "0"],
    "bigint": ["9223372036854775807"],
    "boolean": ["true", "false"],
    "real": ["0.1", "NaN", "Infinity"],
    "double precision": ["-99.57741608400001", "1e-300", "-0"],
    "numeric(12,3)": ["101", "-0.125"],
    "date": ["2024-02-29", "1899-12-30", "infinity", "12000-01-01"],
    "timestamp": ["2024-03-10 02:30:01", "2024-01-01 10:00:00.123549", "2024-01-01 10:00:00.9996", "-infinity"],
    "timestamptz": ["2024-03-10 23:30:00.0005-07", "1899-12-30 00:00Z", "0001-01-01 00:00Z", "infinity"],
    "time": ["10:30:00"],
    "money": ["1.5"],
    "jsonb": ['{"a": [1]}'],
    "integer[]": ["{1,2}"],
    "bytea": ["\\x00ff"],
}


@pytest.mark.parametrize("zone", ["UTC", "Asia/Kolkata"])
def test_values_of_every_type(server, zone):
    name = f"types in {zone}"
    columns = [f'(ARRAY[$${"$$, $$".join(some)}$$])[n]::{kind} AS "a ""{kind}"""' for kind, some in TYPES.items()]
    server.sql(
        f"""DROP TYPE IF EXISTS placement, zip CASCADE; CREATE TYPE placement AS ENUM ('Site');
        CREATE DOMAIN zip AS varchar(5); CREATE ROLE "{zone}" LOGIN SUPERUSER;
        ALTER ROLE "{zone}" SET timezone = '{zone}';
        CREATE TABLE "{name}" AS SELECT n, geom, {", ".join(columns)} FROM sites WHERE n <= 5"""
    )
    found = values(read_by_columns(server.layer(name, "n", user=zone)))
    assert found['a "text"'] == [*TYPES["text"], None]
    assert found['a "timestamptz"'][0].replace(microsecond=0) == datetime(2024, 3, 11, 6, 30)


@pytest.mark.parametrize("code", [30, 31])
def test_text_with_the_characters_that_mark_the_others(server, code):
    server.sql(f"CREATE TABLE marked{code} AS SELECT n, geom, chr({code}) AS note FROM sites LIMIT 2")
    assert values(LayerSnapshot.of(server.layer(f"marked{code}", "n")).read())["note"] == [chr(code)] * 2


def test_filter_view_query_and_table_without_geometry(server):
    server.sql("CREATE VIEW evens AS SELECT * FROM sites WHERE n % 2 = 0 ORDER BY n DESC")
    view = server.layer("evens", "n")
    assert view.setSubsetString("evens.nguid LIKE 'id 1_' OR n = 2")
    assert values(read_by_columns(view))["n"] == [2, 10, 12, 14, 16, 18]
    for table, count in (('"(SELECT * FROM sites WHERE n < 4)" (geom)', 3), ('"public"."evens"', ROWS // 2)):
        layer = QgsVectorLayer(f"{server.address()} key='n' table={table}", "sites", "postgres")
        assert len(read_by_columns(layer)) == count


@pytest.mark.parametrize("key", ["n", "name"])
def test_column_of_mixed_geometry_gives_what_the_layer_shows(server, key):
    shapes = "'SRID=4326;POINT(1 2)', NULL, 'SRID=4326;CIRCULARSTRING Z(0 0 1,1 1 1,2 0 1)', 'SRID=3857;POINT(3 4)'"
    server.sql(
        f"""CREATE VIEW mixed_{key} AS SELECT n, 'a' || n AS name, (ARRAY[{shapes}])[n % 4 + 1]::geometry AS geom
        FROM generate_series(1, 8) n"""
    )
    shown = values(read_by_columns(server.layer(f"mixed_{key}", key, "srid=4326 type=Point")))["n"]
    assert {4, 8} <= set(shown) <= {1, 4, 5, 8}


def test_unsaved_edits(server):
    layer = server.layer("sites", "n")
    layer.setSubsetString("n < 5")
    assert layer.startEditing()
    layer.deleteFeature(1)
    layer.changeAttributeValue(2, layer.fields().indexOf("street"), "Elm")
    layer.changeGeometry(3, QgsGeometry.fromWkt("POINT (5 6)"))
    layer.addFeature(QgsFeature(layer.fields()))
    assert values(read_by_columns(layer))["street"] == ["Elm", "Peña", "Peña", None]
    layer.rollBack()


@pytest.mark.filterwarnings("ignore:QgsProject.setAutoTransaction")
def test_edits_in_an_open_transaction(server):
    server.sql("CREATE TABLE edited AS SELECT * FROM sites LIMIT 2; ALTER TABLE edited ADD PRIMARY KEY (n)")
    project = QgsProject()
    project.setAutoTransaction(True)
    layer = project.addMapLayer(server.layer("edited", "n"))
    assert layer.startEditing()
    layer.changeAttributeValue(2, layer.fields().indexOf("street"), "Elm")
    assert values(LayerSnapshot.of(layer).read())["street"] == ["Peña", "Elm"]
    layer.rollBack()


@pytest.mark.parametrize(
    "failing", ["SELECT *, 1 / (n - {row}) AS x FROM sites", "SELECT * FROM sites WHERE 1 / (n - {row}) < 9"]
)
def test_view_that_fails_part_way(server, failing):
    server.sql(f"DROP VIEW IF EXISTS failing; CREATE VIEW failing AS {failing.format(row=-1)}")
    snapshot = LayerSnapshot.of(server.layer("failing", "n"))
    server.sql(f"CREATE OR REPLACE VIEW failing AS {failing.format(row=ROWS - 9)}")
    with pytest.raises(InputError, match="Only part of failing"):
        snapshot.read()


def test_cancel_while_the_server_works(server):
    server.sql("CREATE VIEW slow AS SELECT * FROM sites WHERE n < 3")
    snapshot = LayerSnapshot.of(server.layer("slow", "n"))
    server.sql("CREATE OR REPLACE VIEW slow AS SELECT sites.* FROM sites, pg_sleep(20) WHERE n < 3")
    sleepers, seen = "SELECT count(*) FROM pg_stat_activity WHERE wait_event = 'PgSleep'", []

    def has_begun():
        seen.append(int(server.sql(sleepers)))
        return any(seen)

    with ThreadPoolExecutor(1) as thread, pytest.raises(CanceledError):
        thread.submit(snapshot.read, Progress(is_canceled=has_begun)).result(timeout=10)


def test_password_reaches_no_log_or_output(server, tmp_path):
    server.require_password("editor", "hunter2")
    layer, log, heard = server.layer("sites", "n", "password='hunter2'", "editor"), Log(), []
    layer.setSubsetString("n < 9")
    read_by_columns(layer)
    hear = QgsApplication.messageLog().messageReceived.connect(lambda message, *_: heard.append(message))
    run("validate", log, ADDRESSES=layer, REPORT=tmp_path / "a.html", SUMMARY=tmp_path / "a.json")
    QgsApplication.messageLog().messageReceived.disconnect(hear)
    texts = [log.text, *heard, *(path.read_text() for path in tmp_path.iterdir()), repr(LayerSnapshot.of(layer))]
    assert "hunter2" not in "".join(texts)


@pytest.mark.parametrize("way", ["read", "read_through_qgis"])
def test_server_that_stops_in_mid_read(server, way):
    snapshot = LayerSnapshot.of(server.layer("sites", "n"))
    try:
        with pytest.raises(InputError, match="Only part of sites"):
            getattr(snapshot, way)(Progress(on_percent=lambda percent: server.stop()))
        with pytest.raises(InputError, match="Only part of sites"):
            snapshot.read_rows([1])
    finally:
        server.start()


@pytest.mark.parametrize("secret", ["password='hun ter2'", "password=hunter2", "https://a:hunter2@", "?token=hunter2"])
def test_source_that_cannot_be_opened_is_named_without_its_password(secret):
    assert "ter2" not in without_secrets(f"dbname=a {secret} table=b")
    assert without_secrets(f"dbname=a {secret} table=b").endswith(" table=b")

from datetime import datetime

import pytest

from ng911_qa.layers.reading.snapshot import LayerSnapshot
from ng911_qa.model.errors import InputError
from ng911_qa.model.progress import Progress
from support.data_files import values
from support.postgres import running_postgres

ROWS = 6000  # QGIS fetches 2,000 at a time


@pytest.fixture(scope="module")
def server():
    with running_postgres() as server:
        server.sql(
            f"""CREATE TABLE sites AS SELECT n, 'id ' || n AS nguid, n / 10 AS tens, n % 10 AS ones, n = 1 AS flag,
            '2024-01-01 20:00-07'::timestamptz AS edited, 'Peña'::varchar(9) AS street,
            ST_Point(-110, 46, 4326)::geometry(Point, 4326) AS geom FROM generate_series(1, {ROWS}) n"""
        )
        yield server


@pytest.mark.parametrize("key", ["n", "nguid", "tens,ones"])
def test_any_key_gives_the_fids_that_qgis_uses(server, key):
    layer = server.layer("sites", key)
    snapshot = LayerSnapshot.of(layer)
    table = snapshot.read()
    first = {name: column[0] for name, column in values(table).items()}
    assert (len(table), first["flag"], first["street"], first["edited"]) == (ROWS, 1, "Peña", datetime(2024, 1, 2, 3))
    assert layer.getFeature(int(table.fids[41]))["nguid"] == "id 42"
    assert values(snapshot.read_rows(table.fids[41:42])) == values(table.take([41]))


def test_rows_added_by_someone_else_are_no_error(server):
    server.sql("CREATE TABLE growing AS SELECT * FROM sites LIMIT 2")
    snapshot = LayerSnapshot.of(server.layer("growing", "n"))
    server.sql("INSERT INTO growing SELECT * FROM sites WHERE n = 3")
    assert len(snapshot.read()) == 3


def test_server_that_stops_in_mid_read(server):
    snapshot = LayerSnapshot.of(server.layer("sites", "n"))
    try:
        with pytest.raises(InputError, match="Only part of sites"):
            snapshot.read(Progress(on_percent=lambda percent: server.stop()))
        with pytest.raises(InputError, match="Only part of sites"):
            snapshot.read_rows([1])
    finally:
        server.start()

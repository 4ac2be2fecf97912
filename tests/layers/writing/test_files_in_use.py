"""Outputs that would take the place of what someone has open."""

import os
import zipfile
from pathlib import Path

import pytest
from qgis.core import QgsCoordinateTransformContext, QgsProcessingException, QgsProject, QgsVectorLayer

from ng911_qa.layers.reading.loading import read_tables
from ng911_qa.layers.writing.containers import write_tables
from ng911_qa.layers.writing.destinations import Destination, files_of, refuse_overwriting
from ng911_qa.layers.writing.existing_geodatabases import changing
from ng911_qa.layers.writing.layer_files import write_layer_file
from ng911_qa.model.errors import InputError
from ng911_qa.model.progress import CanceledError, Progress
from ng911_qa.model.vocabulary import GeometryKind
from support.algorithms import rows, run
from support.recognition_tables import table
from support.samples import sample_files


def notes(name, *texts):
    return table(name, GeometryKind.NONE, note=list(texts))


def add_layer(path, name, *texts, progress=None):
    context = QgsCoordinateTransformContext()
    return write_layer_file(Destination(path, name), notes(name, *texts), context, progress or Progress())


def files_in(folder):
    return {path: path.read_bytes() for path in folder.rglob("*") if path.is_file()}


@pytest.fixture
def geodatabase(tmp_path):
    write_tables(tmp_path / "work.gdb", [notes("precious", "earlier", *["filler" * 40] * 500)])
    return tmp_path / "work.gdb"


def test_edit_of_another_qgis_outlives_a_new_layer(geodatabase):
    geodatabase.chmod(0o2770)
    edited = QgsVectorLayer(f"{geodatabase}|layername=precious")
    assert edited.startEditing()
    assert edited.changeAttributeValue(1, edited.fields().lookupField("note"), "edited")
    add_layer(geodatabase, "findings", "first")
    add_layer(geodatabase, "findings", "second")
    assert edited.commitChanges()
    del edited
    assert {one.name: one.columns["note"][0] for one in read_tables(geodatabase)} == {
        "precious": "edited",
        "findings": "second",
    }
    assert geodatabase.stat().st_mode & 0o7777 == 0o2770
    assert list(geodatabase.parent.iterdir()) == [geodatabase]


def test_what_another_program_saves_meanwhile_is_kept(geodatabase):
    def write_both():
        with changing(geodatabase) as copy:
            (copy / "a00000001.gdbtable").write_text("ours")
            (geodatabase / "a00000001.gdbtable").write_text("theirs")

    with pytest.raises(InputError, match="changed it meanwhile"):
        write_both()
    assert (geodatabase / "a00000001.gdbtable").read_text() == "theirs"


WRITERS = {
    "a layer": lambda path: add_layer(path, "findings", "new"),
    "the whole": lambda path: write_tables(path, [notes("findings", "new")]),
}


@pytest.mark.parametrize("write", WRITERS.values(), ids=WRITERS)
def test_geodatabase_that_arcgis_has_locked_is_refused(geodatabase, write):
    (geodatabase / "_gdb.GIS-7.4120.9876.sr.lock").touch()
    before = files_in(geodatabase.parent)
    with pytest.raises(InputError, match="ArcGIS has it locked"):
        write(geodatabase)
    assert files_in(geodatabase.parent) == before


@pytest.mark.parametrize(("algorithm", "output"), [("validate", "FINDINGS"), ("applyfixes", "OUTPUT")])
def test_geodatabase_that_is_open_in_the_project_is_refused(geodatabase, algorithm, output):
    parameters = {"DATASET": sample_files().dataset, "RULES": "id.duplicate", output: geodatabase}
    before = files_in(geodatabase.parent)
    layer = QgsProject.instance().addMapLayer(QgsVectorLayer(f"{geodatabase}|layername=precious"))
    try:
        with pytest.raises(QgsProcessingException, match="open in this project"):
            run(algorithm, **parameters)
    finally:
        QgsProject.instance().removeMapLayer(layer)
    assert files_in(geodatabase.parent) == before
    run(algorithm, **parameters)
    assert files_in(geodatabase.parent) != before


@pytest.mark.skipif(not Path("/proc/self/fd").is_dir(), reason="needs a list of the open files")
@pytest.mark.parametrize("name", ["out.shp", "out.csv", "out.gpkg", "out.gdb"])
def test_cancel_leaves_no_file_open(tmp_path, name):
    shares = []
    progress = Progress(shares.append, print, lambda: len(shares) > 1)
    with pytest.raises(CanceledError) as held:
        add_layer(tmp_path / name, "out", *map(str, range(9000)), progress=progress)
    assert held.tb
    assert [one for one in map(os.path.realpath, Path("/proc/self/fd").iterdir()) if str(tmp_path) in one] == []


@pytest.mark.parametrize(
    "source", ["/vsizip/{}/a/roads.shp", "/vsizip/{{{}}}/roads.gpkg|layername=a", "/vsizip/{{/vsizip/{}/b.zip}}/a.shp"]
)
def test_zip_is_an_input_however_gdal_names_its_member(tmp_path, source):
    archive = tmp_path / "county.zip"
    archive.touch()
    for sources in (files_of(source.format(archive)), [source.format(archive)]):
        with pytest.raises(InputError, match="is an input"):
            refuse_overwriting(archive, sources)
        refuse_overwriting(tmp_path / "other.zip", sources)


def test_zip_of_a_loaded_layer_is_not_exported_over(tmp_path):
    archive = tmp_path / "county.zip"
    with zipfile.ZipFile(archive, "w") as zipped:
        zipped.write(sample_files().dataset, "county.gpkg")
    roads = QgsVectorLayer(f"/vsizip/{archive}/county.gpkg|layername=RoadCenterLine")
    with pytest.raises(QgsProcessingException, match="is an input"):
        run("exportsubmission", ROADS=roads, ALLOW_ERRORS=True, OUTPUT=archive)


def test_text_file_of_a_loaded_layer_is_not_written_over(tmp_path):
    (tmp_path / "p.csv").write_text("Number,Street,Long,Lat\n15,Main St,-99.5,38.2\n")
    points = QgsVectorLayer(
        f"{(tmp_path / 'p.csv').as_uri()}?xField=Long&yField=Lat&crs=EPSG:4326", "p", "delimitedtext"
    )
    with pytest.raises(QgsProcessingException, match="is an input"):
        run("validate", ADDRESSES=points, FINDINGS=tmp_path / "p.csv")
    assert [row["Street"] for row in rows(tmp_path / "p.csv")] == ["Main St"]

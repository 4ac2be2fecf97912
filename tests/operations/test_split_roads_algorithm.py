import pytest
from osgeo import ogr
from qgis.core import QgsProcessingException, QgsWkbTypes

from ng911_qa.layers.writing.containers import write_tables
from support.algorithms import qgis_process, rows, run
from support.samples import sample_files
from support.sketch import box, county, point, road

AGENCY = {"discrepancy_agency": "county.example"}
MAIN = road("Main St", (0, 0), (300, 0), left=(1, 299), right=(2, 300), esn="001", **AGENCY)
CROSS = road("Elm St", (100, -50), (100, 50), **AGENCY)
ZONES = box("esz", -99, -99, 200, 99, esn="001"), box("esz", 200, -99, 400, 99, esn="002")


@pytest.fixture
def saved(tmp_path):
    def save(*features):
        write_tables(tmp_path / "county.gpkg", [layer.binding.table for layer in county(*features).layers])
        return {"DATASET": tmp_path / "county.gpkg", "PROFILE": "nena-2", "OUTPUT": "memory:"}

    return save


def main_ranges(results):
    return sorted((row["FromAddr_L"], row["ToAddr_L"]) for row in rows(results["OUTPUT"]) if row["St_Name"] == "Main")


@pytest.mark.parametrize(
    ("options", "ranges"),
    [
        ({}, [(1, 99), (101, 199), (201, 299)]),
        ({"BOUNDARIES": "none"}, [(1, 99), (101, 299)]),
        ({"BOUNDARIES": "ESZ", "CROSSINGS": False}, [(1, 199), (201, 299)]),
        ({"BOUNDARIES": "none", "CROSSINGS": False}, [(1, 299)]),
    ],
)
def test_a_road_is_split_once_at_all_the_chosen_places(saved, options, ranges):
    results = run("splitroads", **saved(MAIN, CROSS, *ZONES), **options)
    assert main_ranges(results) == ranges
    ids = [row["NGUID"] for row in rows(results["OUTPUT"])]
    assert len(set(ids)) == len(ids) == 2 + results["ADDED"]
    assert {"roads-1", "roads-2"} <= set(ids)


def test_address_points_decide_where_the_range_is_cut(saved):
    results = run("splitroads", **saved(MAIN, CROSS, point(41, "Main St", (120, 9))))
    assert main_ranges(results) == [(1, 39), (41, 299)]


def test_a_boundary_beside_a_cross_street_makes_no_stub(saved):
    cross = road("Elm St", (197, -50), (197, 50), **AGENCY)
    assert len(main_ranges(run("splitroads", **saved(MAIN, cross, *ZONES)))) == 2


def test_an_overpass_stays_whole(saved):
    freeway = road("I 70", (100, -50), (100, 50), road_class="Primary", **AGENCY)
    assert run("splitroads", **saved(MAIN, freeway))["SPLIT"] == 0


def test_curves_z_and_m_are_kept(saved):
    arc = ogr.CreateGeometryFromWkt("COMPOUNDCURVE ZM (CIRCULARSTRING ZM (0 0 1 0, 150 30 1 5, 300 0 1 10))")
    side = ogr.CreateGeometryFromWkt("COMPOUNDCURVE ZM ((100 -50 1 0, 100 50 1 10))")
    roads = [
        road(name, geometry=bytes(one.ExportToIsoWkb()), **AGENCY) for name, one in (("Main St", arc), ("Elm St", side))
    ]
    layer = run("splitroads", **saved(*roads))["OUTPUT"]
    shapes = [feature.geometry() for feature in layer.getFeatures()]
    assert sorted(shape.constGet().hasCurvedSegments() for shape in shapes) == [False, False, True, True]
    assert all(QgsWkbTypes.hasZ(shape.wkbType()) and QgsWkbTypes.hasM(shape.wkbType()) for shape in shapes)


def test_its_output_feeds_a_check_which_finds_nothing_left(tmp_path):
    dataset, rules = sample_files(True).dataset, "network.unsplit,network.boundary-unsplit"
    assert run("validate", DATASET=dataset, RULES=rules)["WARNINGS"] >= 2
    split = run("splitroads", DATASET=dataset, OUTPUT="TEMPORARY_OUTPUT")["OUTPUT"]
    assert run("validate", DATASET=dataset, ROADS=split, RULES=rules)["WARNINGS"] == 0
    others = {"DATASET": dataset, "RULES": "id.duplicate,id.format,range.overlap,range.parity"}
    assert run("validate", ROADS=split, **others)["ERRORS"] == run("validate", **others)["ERRORS"]


def test_bad_input_names_its_cause(saved):
    with pytest.raises(QgsProcessingException, match=r"“fire”\. The data has: esz"):
        run("splitroads", **saved(MAIN, *ZONES), BOUNDARIES="fire")
    with pytest.raises(QgsProcessingException, match="no roads layer"):
        run("splitroads", **saved(*ZONES))


def test_from_the_command_line(saved, tmp_path):
    finished = qgis_process("splitroads", **{**saved(MAIN, CROSS), "OUTPUT": tmp_path / "split.gpkg"})
    assert finished.returncode == 0, finished.stderr
    assert len(rows(tmp_path / "split.gpkg")) == 4

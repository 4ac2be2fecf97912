import pytest
import shapely
from qgis.core import QgsProcessingException

from ng911_qa.layers.features import memory_layer
from ng911_qa.layers.reading.loading import Inputs, load_dataset
from ng911_qa.layers.writing.containers import write_tables
from ng911_qa.model.vocabulary import Role
from support.algorithms import Log, rows, run
from support.boundaries import AREA
from support.samples import sample_files
from support.sketch import box, county, feature, findings, point, road

ZONES = (
    box("esz", 0, 0, 500, 1000, esn=1, community="SALINA", law_name="Sheriff", fire_name="West", psap_name="Saline"),
    box("esz", 500, 0, 900, 1000, esn=2, community="GYPSUM", law_name="SHERIFF", fire_name="East", psap_name="Saline"),
)
TOWN = box("municipality", 100, 100, 400, 400, municipality="Salina")


def saved(tmp_path, *features, **options):
    path = tmp_path / "county.gpkg"
    write_tables(path, [layer.binding.table for layer in county(*features, crs="EPSG:4326", **options).layers])
    return path


def populate(path, **parameters):
    outputs = {"OUTPUT_ADDRESSES": "memory:", "OUTPUT_ROADS": "memory:"}
    return run("populatefromboundaries", DATASET=path, **{"PROFILE": "nena-2", **outputs, **parameters})


@pytest.mark.parametrize(("mode", "third"), [("empty", "009"), ("overwrite", "002")])
def test_points_are_filled(tmp_path, mode, third):
    points = [point(1, "Oak St", (x, 200), esn=esn) for x, esn in ((200, None), (950, None), (600, "009"))]
    expired = point(7, "Oak St", (200, 200), expires="2001-01-01")
    path = saved(tmp_path, AREA, *ZONES, TOWN, expired, *points)
    before = path.read_bytes()
    results = populate(path, MODE=mode)
    filled = rows(results["OUTPUT_ADDRESSES"])
    assert [row["ESN"] for row in filled] == [None, "001", None, third]
    assert [row["Inc_Muni"] for row in filled] == [None, "Salina", "Unincorporated", "Unincorporated"]
    assert [row["DateUpdate"] is not None for row in filled] == [False, True, True, True]
    assert results["UNDECIDED"] == 2
    assert path.read_bytes() == before


def test_each_side_is_filled_and_a_road_that_needs_a_split_is_left_alone(tmp_path):
    border, across = road("Main St", (500, 100), (500, 900)), road("Oak St", (100, 500), (600, 500))
    results = populate(saved(tmp_path, AREA, *ZONES, border, across), FIELDS="esn")
    filled = rows(results["OUTPUT_ROADS"])
    assert [(row["ESN_L"], row["ESN_R"], row["MSAGComm_L"]) for row in filled] == [("001", "002", None), (None,) * 3]
    assert (results["CHANGED"], results["UNDECIDED"]) == (2, 2)


def test_overwriting_spares_a_side_whose_address_is_in_another_zone(tmp_path):
    jones = road("Jones Rd", (400, 500), (400, 520), right=(51, 51), esn_right="002")
    results = populate(saved(tmp_path, *ZONES, jones, point(51, "Jones Rd", (550, 510))), MODE="overwrite")
    assert [(row["ESN_L"], row["ESN_R"]) for row in rows(results["OUTPUT_ROADS"])] == [("001", "002")]


def test_overwriting_changes_nothing_in_the_clean_sample_and_mends_the_faulty_one():
    assert populate(sample_files().dataset, MODE="overwrite")["CHANGED"] == 0
    faulty = sample_files(True).dataset
    filled = populate(faulty, MODE="overwrite")
    layers = {"ADDRESSES": filled["OUTPUT_ADDRESSES"], "ROADS": filled["OUTPUT_ROADS"]}
    rules = "boundary.point-attribute,boundary.road-attribute"
    assert run("validate", DATASET=faulty, RULES=rules, FINDINGS="memory:")["ERRORS"] >= 2
    assert run("validate", DATASET=faulty, RULES=rules, FINDINGS="memory:", **layers)["ERRORS"] == 0


def test_refusals(tmp_path):
    path = saved(tmp_path, AREA, point(1, "Oak St", (5, 5)))
    with pytest.raises(QgsProcessingException, match="No boundary layer has a zone field"):
        populate(path)
    with pytest.raises(QgsProcessingException, match="“zip” is not one of the zones"):
        populate(path, FIELDS="zip")
    with pytest.raises(QgsProcessingException, match="nothing to dissolve"):
        run("dissolvezones", DATASET=path, OUTPUT_FIRE="memory:")
    with pytest.raises(QgsProcessingException, match="input"):
        populate(path, OUTPUT_ADDRESSES=path)


def local_zones():
    zones = [
        box("esz", 500 * index, 0, 500 * index + 500, 1000, ESN=f"00{index + 1}", PSAP="Saline", LAW=law, FIRE=fire)
        for index, (law, fire) in enumerate([("Sheriff", "West"), ("SHERIFF", "East"), ("Police", None)])
    ]
    return memory_layer(county(*zones, crs="EPSG:3419").layers[0].table)


def test_zones_are_dissolved_into_each_service(tmp_path):
    log = Log()
    outputs = {f"OUTPUT_{name}": tmp_path / f"{name}.gpkg" for name in ("PSAP", "LAW", "FIRE", "EMS")}
    results = run("dissolvezones", log, ESZ=local_zones(), **outputs)
    assert [row["DsplayName"] for row in rows(results["OUTPUT_LAW"])] == ["Police", "Sheriff"]
    assert {row["ServiceURN"] for row in rows(results["OUTPUT_FIRE"])} == {"urn:emergency:service:responder.fire"}
    assert "OUTPUT_EMS" not in results
    for line in ("No EMS layer was made", "FirePolygon: 1 left out", "ServiceURI"):
        assert line in log.text
    data = load_dataset(Inputs(dataset=str(tmp_path)))
    [psap] = data[Role.PSAP].placed.geometry
    assert (shapely.get_num_geometries(psap), psap.area) == (1, pytest.approx(1.5e6, rel=1e-4))
    assert findings(data, "boundary") == []


@pytest.mark.parametrize(
    "target", ["nena-draft", "nena-1", "nena-2", "nena-3", "arizona", "idaho", "tennessee", "wyoming"]
)
def test_every_standard_is_a_target(target):
    fire = rows(run("dissolvezones", ESZ=local_zones(), TARGET=target, OUTPUT_FIRE="memory:")["OUTPUT_FIRE"])
    assert [name in str(list(row.values())).lower() for row, name in zip(fire, ("east", "west"))] == [True, True]


def test_combined_layer_keeps_its_agencies_values_and_gets_the_same_ids_each_time(tmp_path):
    def area(service, geometry, name):
        values = {"service_uri": f"sip:{name}@example.org", "discrepancy_agency": "example.org", "display_name": name}
        return feature(
            "combined_services", geometry, service_urn=f"urn:emergency:service:responder.{service}", **values
        )

    bowtie = shapely.Polygon([(0, 0), (500, 500), (500, 0), (0, 500)])
    path = saved(
        tmp_path, area("fire", bowtie, "a"), area("fire", shapely.box(500, 0, 900, 500), "a"), area("ems", bowtie, "b")
    )
    [first], [second] = (rows(run("dissolvezones", DATASET=path, OUTPUT_FIRE="memory:")["OUTPUT_FIRE"]) for _ in "12")
    assert first["ServiceURI"] == "sip:a@example.org"
    assert first["NGUID"] == second["NGUID"]
    assert first["NGUID"].endswith(":example.org")

import json

import numpy as np
import pytest
import shapely
from qgis.core import QgsProcessingException, QgsRenderContext

from ng911_qa.addressing.density import density_summary, density_table
from ng911_qa.addressing.fishbones import fishbone_summary, fishbone_tables
from ng911_qa.addressing.streets import streets_of
from ng911_qa.layers.writing.containers import write_tables
from ng911_qa.model.plane import transform
from ng911_qa.model.vocabulary import Role
from support.algorithms import rows, run, run_and_load
from support.samples import sample_dataset, sample_files
from support.sketch import SKETCH_CRS, county, feature, point, road

OAK = road("Oak St", (0, 0), (100, 0), (100, 100), left=(1, 101), right=(102, 2))


def columns(table, *names):
    return list(zip(*(table.columns[name].tolist() for name in names)))


def legend(layer):
    """How many features each class of the style draws."""
    renderer, context = layer.renderer(), QgsRenderContext()
    renderer.startRender(context, layer.fields())
    labels = {item.ruleKey(): item.label() for item in renderer.legendSymbolItems()}
    drawn = []
    for one in layer.getFeatures():
        context.expressionContext().setFeature(one)
        drawn += [labels[key] for key in renderer.legendKeysForFeature(one, context)]
    renderer.stopRender(context)
    assert len(drawn) == layer.featureCount()
    return {label: drawn.count(label) for label in drawn}


@pytest.mark.parametrize("crs", [SKETCH_CRS, "EPSG:4326", "EPSG:3419"])
def test_a_fishbone_ends_at_the_interpolated_place_and_not_the_nearest(crs):
    table = fishbone_tables(
        county(OAK, point(76, "Elm St"), point(21, "Oak St", (10, 40)), point(22, "Oak St", (120, 60)), crs=crs)
    ).lines
    drawn = transform(shapely.get_coordinates(table.shapes.flat), table.crs, SKETCH_CRS)
    assert drawn == pytest.approx(np.array([(10, 40), (40, 0), (120, 60), (100, 60)]), abs=0.01)
    assert columns(table, "address_id", "road_id", "side", "status", "length_m") == [
        ("addresses-2", "roads-1", "L", "matched", 50.0),
        ("addresses-3", "roads-1", "R", "matched", 20.0),
    ]
    assert table.fids.tolist() == [2, 3]


def test_each_fishbone_of_a_divided_road_goes_to_the_carriageway_with_its_parity():
    roads = road("Oak St", (0, 10), (200, 10), left=(1, 99)), road("Oak St", (0, -10), (200, -10), right=(2, 98))
    data = county(
        *roads, point(51, "Oak St", (100, 25)), point(50, "Oak St", (100, -25)), point(20, "Oak St", (40, 40))
    )
    assert columns(fishbone_tables(data).lines, "road_id", "status") == [
        ("roads-1", "matched"),
        ("roads-2", "matched"),
        ("roads-2", "wrong-side"),
    ]


def test_features_without_geometry_match_but_get_no_line():
    nowhere = feature("roads", None, street_name="Elm", from_number_left=1, to_number_left=9)
    data = county(
        OAK, nowhere, point(3, "Elm"), feature("addresses", None, number=3, street_name="Oak", post_type="St")
    )
    summary = fishbone_summary(data)
    assert (summary["matched"], summary["lines"], summary["longest_m"]) == (2, 0, None)


def test_a_cut_gives_a_streets_rows_as_the_whole_does():
    data = sample_dataset(True)
    names = ("address_id", "road_id", "status", "length_m", "crossings")
    whole = fishbone_tables(data).lines
    expected = dict(zip(whole.fids.tolist(), columns(whole, *names)))
    for street in ("CALLOWAY LN", "E MAIN ST", "WILLOWBANK RD", "NO SUCH ST"):
        cut = data.take(
            {key: np.flatnonzero(streets_of(data.layer(key)).key.test(street.__eq__)) for key in ("roads", "addresses")}
        )
        table = fishbone_tables(cut).lines
        assert columns(table, *names) == [expected[fid] for fid in cut[Role.ADDRESSES].table.fids.tolist()]


def test_fishbone_outputs(tmp_path):
    outputs = {
        "OUTPUT": tmp_path / "lines.gpkg",
        "UNMATCHED": tmp_path / "rest.gpkg",
        "SUMMARY": tmp_path / "summary.json",
    }
    run("fishbone", DATASET=sample_files(True).dataset, **outputs)
    lines, rest, summary = (
        rows(outputs["OUTPUT"]),
        rows(outputs["UNMATCHED"]),
        json.loads(outputs["SUMMARY"].read_text()),
    )
    assert len(lines) + len(rest) == summary["addresses"] == len(sample_dataset(True)[Role.ADDRESSES])
    assert {"wrong-side", "wrong-block", "out-of-order", "backward", "tied", "matched"} == {
        one["status"] for one in lines
    }
    assert {"street", "number"} <= {one["reason"] for one in rest}
    assert any("Kingmill Farm Drive" in (one["nearest"] or "") for one in rest if one["reason"] == "street")
    assert summary["longest_m"] == max(one["length_m"] for one in lines)
    assert summary["unmatched_percent"] == round(100 * len(rest) / summary["addresses"], 2)


def test_fishbones_and_unmatched_points_load_styled():
    dataset = sample_files(True).dataset
    assert legend(run_and_load("fishbone", "OUTPUT", DATASET=dataset))["Wrong side"] == 1
    assert legend(run_and_load("fishbone", "UNMATCHED", DATASET=dataset, OUTPUT="memory:"))["Street not found"] >= 1


def test_fishbone_names_the_layer_that_it_lacks(tmp_path):
    write_tables(tmp_path / "roads.gpkg", [county(OAK)[Role.ROADS].table])
    with pytest.raises(QgsProcessingException, match="no addresses layer"):
        run("fishbone", DATASET=tmp_path / "roads.gpkg", OUTPUT="memory:")


def test_arizonas_hundred_addresses_in_a_tenth_of_a_mile():
    data = county(road("Oak St", (0, 0), (160.9344, 0), left=(100, 199), right=(148, 100), len_mi=9.0), road("Elm St"))
    table = density_table(data)
    names = "ADDMIN_L", "ADDMAX_L", "ADDMIN_R", "ADDMAX_R", "ADDDENS_L", "ADDDENS_R", "LEN_MI", "LRDensDiff"
    assert tuple(field.name for field in table.fields[-8:]) == names
    assert columns(table, *names) == [(100, 199, 100, 148, 1000, 490, 0.1, 510), (*[None] * 6, 0.124274, None)]
    assert "len_mi" not in table.columns
    summary = density_summary(data, 900)
    assert [(one.low, one.sides) for one in summary.histogram if one.sides] == [(450, 1), (900, 1)]
    assert [one.street for one in summary.worst] == ["Oak Street"]
    assert density_summary(county(road("Elm St"))) is None


def test_density_loads_graduated_and_reports_the_worst(tmp_path):
    report = tmp_path / "density.html"
    layer = run_and_load("addressdensity", "OUTPUT", DATASET=sample_files(True).dataset, THRESHOLD=4000, REPORT=report)
    assert layer.featureCount() == len(sample_dataset(True)[Role.ROADS])
    assert legend(layer)["Over 10,000 a mile"] == 1
    assert "101–1999" in report.read_text(encoding="utf-8")


def test_a_threshold_of_zero_is_refused():
    with pytest.raises(QgsProcessingException, match="above 0"):
        run("addressdensity", DATASET=sample_files().dataset, THRESHOLD=0, OUTPUT="memory:")

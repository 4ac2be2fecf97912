"""The inputs that all the algorithms share, as `validate` takes them."""

import json
import shutil

import pytest
from qgis import processing
from qgis.core import (
    QgsFeatureRequest,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingFeatureSourceDefinition,
    QgsProcessingModelAlgorithm,
    QgsProcessingModelChildAlgorithm,
    QgsProcessingModelChildParameterSource,
    QgsProject,
    QgsVectorLayer,
)

from support.algorithms import Log, register_provider, run
from support.samples import sample_county, sample_files


@pytest.fixture
def county(tmp_path):
    return shutil.copy(sample_files().dataset, tmp_path / "county.gpkg")


@pytest.fixture
def roads(county):
    layer = QgsVectorLayer(f"{county}|layername=RoadCenterLine", "roads")
    QgsProject.instance().addMapLayer(layer)
    yield layer
    QgsProject.instance().removeMapLayer(layer)


@pytest.fixture
def summary(tmp_path):
    def summarize(**parameters):
        run("validate", RULES="range.overlap", SUMMARY=tmp_path / "summary.json", **parameters)
        return json.loads((tmp_path / "summary.json").read_text())

    return summarize


def test_dataset_may_be_a_folder_or_a_geodatabase(tmp_path, summary):
    geodatabase = sample_county().write(tmp_path / "in", "gdb").dataset
    expected = summary(DATASET=sample_files().dataset)["layers"]
    assert expected["roads"] == {"name": "RoadCenterLine", "features": 300, "out_of_scope": 0}
    assert summary(DATASET=geodatabase)["layers"] == summary(DATASET=geodatabase.parent)["layers"] == expected


def test_profile_is_given_by_name(county, summary):
    assert summary(DATASET=county)["profile"] == "nena-2"
    assert summary(DATASET=county, PROFILE="local")["profile"] == "local"
    with pytest.raises(QgsProcessingException, match="PROFILE"):
        summary(DATASET=county, PROFILE="nena-9")


def test_selected_features_replace_the_datasets_layer(county, roads, summary):
    roads.selectByIds([1, 2, 3])
    selected = QgsProcessingFeatureSourceDefinition(roads.id(), selectedFeaturesOnly=True)
    layers = summary(DATASET=county, ROADS=selected)["layers"]
    assert (layers["roads"]["features"], layers["addresses"]["features"]) == (3, 1500)


def test_feature_limit_is_honored(roads, summary):
    limited = QgsProcessingFeatureSourceDefinition(roads.id(), False, 7)
    assert summary(ROADS=limited)["layers"]["roads"]["features"] == 7


def test_other_layers_are_recognized(county, summary):
    assert list(summary(OTHER_LAYERS=[f"{county}|layername=RoadCenterLine"])["layers"]) == ["roads"]


@pytest.mark.parametrize("check", ["GeometryAbortOnInvalid", "GeometrySkipInvalid"])
def test_invalid_geometry_is_neither_refused_nor_skipped(tmp_path, summary, check):
    bow_tie = {"type": "Polygon", "coordinates": [[[0, 0], [0.01, 0.01], [0.01, 0], [0, 0.01], [0, 0]]]}
    (tmp_path / "fire.geojson").write_text(json.dumps({"type": "Feature", "properties": {}, "geometry": bow_tie}))
    context = QgsProcessingContext()
    context.setInvalidGeometryCheck(getattr(QgsFeatureRequest.InvalidGeometryCheck, check))
    assert summary(FIRE=tmp_path / "fire.geojson", context=context)["layers"]["fire"]["features"] == 1


def test_layer_may_be_another_algorithms_output_in_a_model(tmp_path, roads):
    register_provider()
    model, source = QgsProcessingModelAlgorithm("model"), QgsProcessingModelChildParameterSource
    steps = {
        "native:extractbyexpression": {
            "INPUT": source.fromStaticValue(roads.id()),
            "EXPRESSION": source.fromStaticValue("$id <= 10"),
        },
        "ng911:checkaddresses": {
            "ROADS": source.fromChildOutput("extractbyexpression", "OUTPUT"),
            "SUMMARY": source.fromStaticValue(str(tmp_path / "summary.json")),
        },
    }
    for name, sources in steps.items():
        child = QgsProcessingModelChildAlgorithm(name)
        child.setChildId(name.partition(":")[2])
        for parameter, value in sources.items():
            child.addParameterSources(parameter, [value])
        model.addChildAlgorithm(child)
    processing.run(model, {})
    assert json.loads((tmp_path / "summary.json").read_text())["layers"]["roads"]["features"] == 10


@pytest.mark.parametrize(
    "output", ["{}", "ogr:dbname='{}' table=\"findings\" (geom)", "{.parent}/../{.parent.name}/county.gpkg"]
)
@pytest.mark.parametrize("given_as", ["file", "folder", "layer"])
def test_output_that_is_an_input_is_refused(county, given_as, output):
    inputs = {
        "file": {"DATASET": county},
        "folder": {"DATASET": county.parent},
        "layer": {"ROADS": f"{county}|layername=RoadCenterLine"},
    }
    with pytest.raises(QgsProcessingException, match=r"county\.gpkg is an input"):
        run("validate", FINDINGS=output.format(county, county), **inputs[given_as])
    assert not QgsVectorLayer(f"{county}|layername=findings").isValid()


def test_workbook_may_not_replace_the_telephone_extract(county, tmp_path):
    (tmp_path / "ali.xlsx").write_text("precious")
    with pytest.raises(QgsProcessingException, match="is an input"):
        run("validate", DATASET=county, ALI=tmp_path / "ali.xlsx", WORKBOOK=tmp_path / "ali.xlsx")
    assert (tmp_path / "ali.xlsx").read_text() == "precious"


def test_outputs_may_lie_in_the_folder_that_is_read_run_after_run(county, summary):
    first, second = (summary(DATASET=county.parent, FINDINGS=county.parent / "findings.gpkg") for _ in range(2))
    assert first["layers"] == second["layers"]


def test_two_outputs_may_share_a_geopackage_but_not_a_layer(county, tmp_path):
    path = tmp_path / "out.gpkg"
    with pytest.raises(QgsProcessingException, match="FINDINGS and AREAS would both be written"):
        run("checkschema", DATASET=county, FINDINGS=path, AREAS=path)
    results = run("checkschema", DATASET=county, FINDINGS=path, AREAS=f"ogr:dbname='{path}' table=\"areas\" (geom)")
    assert [QgsVectorLayer(results[name]).geometryType() for name in ("FINDINGS", "AREAS")] == [0, 2]


@pytest.mark.parametrize(
    ("parameters", "message"),
    [
        ({}, "(?i)no .*layer|nothing"),
        ({"DATASET": "absent.gpkg"}, r"absent\.gpkg"),
        ({"RULES": "range.overlop"}, "The nearest is “range.overlap”"),
        ({"EXCEPTIONS": "absent.gpkg"}, "exceptions file absent.gpkg does not exist"),
    ],
)
def test_mistake_is_named_without_a_traceback(parameters, message):
    with pytest.raises(QgsProcessingException, match=message) as refusal:
        run("validate", **parameters)
    assert "Traceback" not in str(refusal.value)


def test_cancel_writes_nothing(county, tmp_path):
    log = Log()
    log.progressChanged.connect(lambda percent: percent > 40 and log.cancel())
    assert run("validate", log, DATASET=county, REPORT=tmp_path / "report.html") == {}
    assert not (tmp_path / "report.html").exists()

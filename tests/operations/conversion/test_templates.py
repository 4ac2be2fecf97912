"""`createtemplate`, and its layers as QGIS loads them."""

import pytest
from qgis.core import QgsFeature, QgsFieldConstraints, QgsProcessingException, QgsVectorLayer, QgsVectorLayerUtils

from ng911_qa.layers.reading.loading import Inputs, load_dataset
from ng911_qa.standards.profiles import load_profile, standard_names
from support.algorithms import run
from support.sketch import findings


def template(path, layer, **parameters):
    run("createtemplate", OUTPUT=path, **parameters)
    loaded = QgsVectorLayer(f"{path}|layername={layer}")
    assert loaded.isValid()
    return loaded


def choices(layer, name):
    setup = layer.editorWidgetSetup(layer.fields().indexOf(name))
    assert setup.type() == "ValueMap"
    return {code for choice in setup.config()["map"] for code in choice.values()}


def accepts(layer, name, **values):
    feature = QgsFeature(layer.fields())
    feature.setValid(True)
    for field, value in values.items():
        feature[field] = value
    return QgsVectorLayerUtils.validateAttribute(layer, feature, layer.fields().indexOf(name))[0]


@pytest.mark.parametrize("ending", ["gpkg", "gdb"])
@pytest.mark.parametrize("standard", standard_names())
def test_a_template_is_its_own_standard_and_lacks_only_features_and_metadata(standard, ending, tmp_path):
    run("createtemplate", PROFILE=standard, OUTPUT=tmp_path / f"new.{ending}")
    data = load_dataset(Inputs(dataset=str(tmp_path / f"new.{ending}")))
    assert data.profile.name == standard
    assert {layer.role for layer in data.layers} == set(load_profile(standard).layers)
    assert {finding.rule for finding in findings(data, "schema")} - {"schema.metadata"} == {"schema.layer-empty"}


@pytest.mark.parametrize("ending", ["gpkg", "gdb"])
def test_forms_have_drop_downs_aliases_and_mandatory_fields(ending, tmp_path):
    roads = template(tmp_path / f"new.{ending}", "RoadCenterLine", PROFILE="nena-3", CRS="EPSG:26914")
    assert choices(roads, "Parity_L") >= {"O", "E", "B", "Z"}
    assert roads.fields().field("St_Name").alias() == "Street Name"
    assert (
        roads.fields().field("St_Name").constraints().constraints() & QgsFieldConstraints.Constraint.ConstraintNotNull
    )
    assert accepts(roads, "St_PreDir")
    assert roads.crs().authid() == "EPSG:26914"
    assert roads.renderer() is not None


def test_a_geopackages_forms_check_values_and_conditions(tmp_path):
    roads = template(tmp_path / "new.gpkg", "RoadCenterline", PROFILE="wyoming")
    assert accepts(roads, "St_Name", St_Name="MAIN")
    assert not accepts(roads, "St_Name", St_Name="Main")
    assert accepts(roads, "SpeedLimit", SpeedLimit=55)
    assert not accepts(roads, "SpeedLimit", SpeedLimit=-5)
    assert accepts(roads, "PostCode_L", PostCode_L="82001")
    assert not accepts(roads, "PostCode_L", PostCode_L="820011")
    assert accepts(roads, "St_PosMod")
    assert not accepts(roads, "St_PosMod", RoadClass="RAMP")
    assert accepts(roads, "County_L", AUTH_L="N")
    assert not accepts(roads, "County_L")
    assert QgsVectorLayerUtils.createFeature(roads)["State_L"] == "WY"
    aliases = QgsVectorLayer(f"{tmp_path / 'new.gpkg'}|layername=RoadAlias")
    assert not accepts(aliases, "ASt_Name")


def test_a_users_profile_adds_its_values(tmp_path):
    (tmp_path / "own.yaml").write_text("extends: nena-2\ndomains: {RoadClass: [Logging Road]}")
    roads = template(tmp_path / "new.gpkg", "RoadCenterLine", PROFILE_FILE=tmp_path / "own.yaml")
    assert "Logging Road" in choices(roads, "RoadClass")


def test_a_profile_with_no_schema_or_another_format_is_refused(tmp_path):
    (tmp_path / "own.yaml").write_text("extends: local")
    with pytest.raises(QgsProcessingException, match="has no schema"):
        run("createtemplate", PROFILE_FILE=tmp_path / "own.yaml", OUTPUT=tmp_path / "new.gpkg")
    with pytest.raises(QgsProcessingException, match="must end in"):
        run("createtemplate", OUTPUT=tmp_path / "new.shp")

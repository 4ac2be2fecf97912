"""Profiles made from templates."""

import pytest
from osgeo import gdal, ogr, osr
from qgis.core import QgsProcessingException

from ng911_qa.model.vocabulary import Meaning, Role, Side
from ng911_qa.standards.profiles import load_profile, load_profile_file, standard_names
from support.algorithms import Log, rows, run
from support.data_files import write_plain_layer
from support.paths import REPO, shared_data


def profile_of(template, tmp_path, log=None):
    return run("createprofile", log, TEMPLATE=template, OUTPUT=tmp_path / "state.yaml")["OUTPUT"]


@pytest.mark.parametrize("name", standard_names())
def test_a_standards_own_template_gives_that_standard_back(name, tmp_path):
    made = load_profile_file(
        profile_of(run("createtemplate", PROFILE=name, OUTPUT=tmp_path / "t.gpkg")["OUTPUT"], tmp_path)
    )
    assert (made.standard, made.layers) == (name, load_profile(name).layers)


@pytest.mark.parametrize(("version", "name"), [("2.0a", "nena-2"), ("3.0", "nena-3")])
def test_nenas_templates_find_what_the_built_in_profiles_find(version, name, tmp_path):
    data = REPO / "sample" / "county.gpkg"  # a version 2 county: version 3 finds much in it
    profile = profile_of(shared_data("nena-templates") / f"NG911_GISDataModelTemplate_v{version}.gdb.zip", tmp_path)
    found = [
        {
            one["id"]
            for one in rows(
                run("validate", DATASET=data, RULES="schema,attribute.domain", FINDINGS="memory:", **given)["FINDINGS"]
            )
        }
        for given in ({"PROFILE": name}, {"PROFILE_FILE": profile})
    ]
    assert found[0] == found[1] != set()


def own_template(path):
    dataset, crs = gdal.GetDriverByName("GPKG").Create(str(path), 0, 0, 0, gdal.GDT_Unknown), osr.SpatialReference()
    crs.ImportFromEPSG(4326)
    dataset.AddFieldDomain(
        ogr.CreateCodedFieldDomain("Paved: yes/no", "", ogr.OFTString, 0, {"YES": "Yes", "NO": "No"})
    )
    roads = dataset.CreateLayer("Centerlines", crs, ogr.wkbLineString)
    for name in ("ROAD_NAME", "L_ADD_FROM", "L_ADD_TO", "R_ADD_FROM", "R_ADD_TO", "HARD_TOP", "Shape_Length"):
        field = ogr.FieldDefn(name, ogr.OFTInteger if "ADD" in name else ogr.OFTString)
        field.SetWidth(0 if "ADD" in name else 30)
        field.SetNullable(name != "ROAD_NAME")
        field.SetDomainName("Paved: yes/no" if name == "HARD_TOP" else "")
        roads.CreateField(field)
    dataset.CreateLayer("Snowplow_Routes", crs, ogr.wkbPolygon)
    return path


def test_a_state_with_its_own_names(tmp_path):
    log = Log()
    path = profile_of(own_template(tmp_path / "Utopia.gpkg"), tmp_path, log)
    roads = load_profile_file(path).layers[Role.ROADS]
    assert (roads.name, roads.id_pattern, roads.field(Meaning.TO_NUMBER, Side.RIGHT).name) == (
        "Centerlines",
        None,
        "R_ADD_TO",
    )
    assert (roads.field(Meaning.STREET_NAME).obligation, roads.field(Meaning.STREET_NAME).width) == ("mandatory", 30)
    assert roads.field_named("Shape_Length") is None
    assert "Snowplow_Routes" in log.text
    assert "HARD_TOP" in log.text
    ends = {"L_ADD_FROM": [1], "L_ADD_TO": [9], "R_ADD_FROM": [2], "R_ADD_TO": [8]}
    write_plain_layer(
        tmp_path / "Centerlines.gpkg", ["LINESTRING (-98 39, -97.99 39)"], ROAD_NAME=[""], HARD_TOP=["MAYBE"], **ends
    )
    found = run("checkattributes", DATASET=tmp_path / "Centerlines.gpkg", PROFILE_FILE=path, FINDINGS="memory:")[
        "FINDINGS"
    ]
    assert {(one["rule"], one["field"]) for one in rows(found)} == {
        ("attribute.domain", "HARD_TOP"),
        ("attribute.required", "ROAD_NAME"),
    }


def test_a_file_that_is_no_template_is_refused(tmp_path):
    with pytest.raises(QgsProcessingException, match="is no template"):
        profile_of(REPO / "sample" / "msag.csv", tmp_path)
    write_plain_layer(tmp_path / "lakes.gpkg", ["POLYGON ((0 0, 1 0, 1 1, 0 0))"], DEPTH=[3])
    with pytest.raises(QgsProcessingException, match=r"recognized.*lakes"):
        profile_of(tmp_path / "lakes.gpkg", tmp_path)

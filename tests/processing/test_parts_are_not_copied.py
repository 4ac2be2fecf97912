"""What is made from part of a layer would pass for the whole, so only a check goes on with one."""

import json

import pytest
from qgis.core import QgsProcessingException

from ng911_qa.processing.base import DatasetAlgorithm
from ng911_qa.processing.layer_base import LayerAlgorithm
from support.algorithms import register_provider, run
from support.data_files import write_addresses
from support.every_algorithm import algorithm_names

_CHOICES = {"AGENCY": "example.org", "FIELD": "STREET", "ALLOW_ERRORS": True}


@pytest.fixture
def whole(tmp_path):
    return write_addresses(tmp_path / "addresses.geojson")


@pytest.fixture
def part(whole):
    path = whole.with_name("address points.geojson")
    path.write_text(json.dumps({**json.loads(whole.read_text()), "exceededTransferLimit": True}))
    return path


def test_every_tool_but_the_checks_refuses_a_part(part, whole, tmp_path):
    lines = tmp_path / "roads.geojson"
    road = {"type": "Feature", "properties": {}, "geometry": {"type": "LineString", "coordinates": [[0, 0], [1, 1]]}}
    lines.write_text(json.dumps({"type": "FeatureCollection", "exceededTransferLimit": True, "features": [road]}))
    offered = {"DATASET": part, "INPUT": lines, "EARLIER": whole, "MSAG": whole, "ALI": whole, **_CHOICES}
    folder = tmp_path / "outputs"
    folder.mkdir()
    for name in sorted({*algorithm_names()} - {"validate"}):
        tool = register_provider().algorithm(name)
        if not isinstance(tool, (DatasetAlgorithm, LayerAlgorithm)):
            continue
        inputs = {key: value for key, value in offered.items() if tool.parameterDefinition(key)}
        for one in tool.destinationParameterDefinitions():
            inputs[one.name()] = folder / f"{one.name()}.{one.defaultFileExtension()}"
        with pytest.raises(QgsProcessingException, match=r"cut off.*Nothing was written"):
            run(name, **inputs)
    assert not list(folder.iterdir())


def test_part_of_the_earlier_version(part, whole):
    assert run("validate", DATASET=whole, RULES="id")["VERDICT"] == "passed"
    assert run("validate", DATASET=whole, EARLIER=part, RULES="id")["VERDICT"] == "incomplete"
    with pytest.raises(QgsProcessingException, match="cut off"):
        run("assignids", INPUT=whole, EARLIER=part, AGENCY="example.org", OUTPUT="memory:")


def test_points_in_an_unknown_system_are_all_there(tmp_path):
    path = tmp_path / "addresses.csv"
    path.write_text("HOUSENUM,STREET,X,Y\n1,Elm St,500000,4000000\n")
    assert run("applyfixes", DATASET=path, OUTPUT=tmp_path / "a.gpkg")["OUTPUT"]

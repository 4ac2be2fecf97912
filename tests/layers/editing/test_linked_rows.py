"""A split or a flip of a road reaches the rows that link to it."""

import gc

import numpy as np
import pytest
from qgis.core import QgsVectorLayer
from qgis.PyQt import sip

from ng911_qa.layers.editing.fixing import apply_fixes
from ng911_qa.layers.reading.loading import read_tables
from ng911_qa.model.errors import InputError
from ng911_qa.model.vocabulary import Meaning, Role
from ng911_qa.repairs.road_edits import flip_road, split_road
from support.algorithms import rows, run
from support.applied_fixes import applied
from support.loaded_layers import dataset_of
from support.sketch import county, feature, findings, point, road
from support.versions import saved

LINE = (0, 0), (100, 0)
AGENCY = {"discrepancy_agency": "gis.example.org"}


def oak(name="Oak St", **values):
    return road(name, *LINE, left=(1, 99), right=(2, 98), **AGENCY, **values)


def alias(name, link="roads-1", **values):
    return feature("aliases", street_name=name, road_link=link, **AGENCY, **values)


def house(number, side, link="roads-1", street="Oak St"):
    return point(number, street, (number, 9 if number % 2 else -9), road_link=link, road_side=side)


def halved(data):
    return split_road(data, 0, data[Role.ROADS].placed.anchors(np.array([0])))


def stored_sides(data):
    return data[Role.ADDRESSES].column(Meaning.ROAD_SIDE).tolist()


def test_a_new_piece_gets_the_roads_aliases_so_its_points_still_match():
    aliases = alias("Depot"), alias("Gone", expires="2001-01-01"), alias("Other", "roads-2")
    data = county(oak(), road("Elm St"), *aliases, point(91, "Depot", (90, 9)))
    after = applied(data, halved(data))
    table = after[Role.ALIASES].unscoped
    new_id = after[Role.ROADS].text(Meaning.ID)[2]
    assert table.text(Meaning.STREET_NAME).tolist() == ["Depot", "Gone", "Other", "Depot"]
    assert table.text(Meaning.ROAD_LINK).tolist() == ["roads-1", "roads-1", "roads-2", new_id]
    assert findings(after, "id.duplicate,id.orphan,address.out-of-range") == []


@pytest.mark.parametrize(("swap_sides", "expected"), [(True, ["R", "l", "N", "L"]), (False, ["L", "r", "N", "L"])])
def test_a_points_stored_side_follows_its_range(swap_sides, expected):
    points = house(11, "L"), house(12, "r"), house(13, "N"), house(15, "L", "roads-2", "Elm St")
    data = county(oak(), road("Elm St", left=(1, 99)), *points, profile="wyoming")
    after = applied(data, flip_road(data, 0, swap_sides=swap_sides))
    assert stored_sides(after) == expected
    assert findings(after, "address.link") == []


def test_the_points_of_a_stacked_road_keep_their_side():
    roads = oak(segment_id="S1"), oak("Hwy 9", segment_id="S1")
    data = county(*roads, house(11, "L", "S1"), house(13, "L", "S1", "Hwy 9"), profile="tennessee")
    assert stored_sides(applied(data, flip_road(data, 0))) == ["R", "L"]


@pytest.fixture
def crossing(tmp_path):
    return saved(tmp_path / "in.gpkg", oak(), road("Elm St", (50, -50), (50, 50), **AGENCY), alias("Depot"))


def test_in_the_edit_buffer_both_layers_change_or_neither(crossing):
    loaded = [QgsVectorLayer(f"{crossing}|layername={table.name}", table.name) for table in read_tables(crossing)]
    data, layers = dataset_of(loaded)
    layers["aliases"].setReadOnly(True)
    with pytest.raises(InputError, match="read-only"):
        apply_fixes(data, [halved(data)], layers)
    assert layers["roads"].featureCount() == 2
    layers["aliases"].setReadOnly(False)
    apply_fixes(data, [halved(data)], layers)
    assert [layer.undoStack().count() for layer in loaded] == [1, 1]
    assert all(layer.commitChanges() for layer in loaded)
    ids = [one["NGUID"] for one in layers["roads"].getFeatures() if one["St_Name"] == "Oak"]
    assert [one["RCL_NGUID"] for one in layers["aliases"].getFeatures()] == ids


@pytest.fixture
def split_layers(crossing):
    loaded = [QgsVectorLayer(f"{crossing}|layername={table.name}", table.name) for table in read_tables(crossing)]
    data, layers = dataset_of(loaded)
    apply_fixes(data, [halved(data)], layers)
    gc.collect()
    return layers["roads"], layers["aliases"]


def test_one_undo_in_the_roads_takes_back_the_aliases_and_one_redo_restores_them(split_layers):
    roads, aliases = split_layers
    for step, counts in ((roads.undoStack().undo, (2, 1)), (roads.undoStack().redo, (3, 2)), (roads.rollBack, (2, 1))):
        step()
        assert (roads.featureCount(), aliases.featureCount()) == counts


@pytest.mark.parametrize("since", ["edited", "saved", "undone and edited"])
def test_aliases_that_were_worked_on_since_are_left_alone(split_layers, since):
    roads, aliases = split_layers
    if since == "undone and edited":
        aliases.undoStack().undo()
    if since == "saved":
        assert aliases.commitChanges(False)
    aliases.changeAttributeValue(1, aliases.fields().lookupField("ASt_Name"), "Station")
    before = [one.attributes() for one in aliases.getFeatures()]
    roads.undoStack().undo()
    assert (roads.featureCount(), [one.attributes() for one in aliases.getFeatures()]) == (2, before)
    assert sum("Station" in values for values in before) == 1


def test_a_split_is_undone_after_the_alias_table_is_removed(split_layers):
    roads, aliases = split_layers
    sip.delete(aliases)
    roads.undoStack().undo()
    assert roads.featureCount() == 2


def test_splitroads_writes_the_aliases(crossing):
    results = run("splitroads", DATASET=crossing, OUTPUT="memory:", ALIASES="memory:")
    ids = [row["NGUID"] for row in rows(results["OUTPUT"]) if row["St_Name"] == "Oak"]
    assert ([row["RCL_NGUID"] for row in rows(results["ALIASES"])], len(ids)) == (ids, 2)


def test_applyfixes_copies_the_aliases(crossing, tmp_path):
    choices = {"RULES": "network.unsplit", "LEVEL": "review", "PROFILE": "local"}  # no error for a piece to copy
    run("applyfixes", DATASET=crossing, OUTPUT=tmp_path / "out.gpkg", **choices)
    assert len({row["RCL_NGUID"] for row in rows(f"{tmp_path / 'out.gpkg'}|layername=StreetNameAliasTable")}) == 2

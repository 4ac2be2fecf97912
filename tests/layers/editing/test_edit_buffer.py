from dataclasses import replace
from datetime import datetime, timedelta, timezone

import numpy as np
import pytest
from qgis.core import QgsFeature, QgsGeometry, QgsVectorLayer

from ng911_qa.layers.editing.change_lines import change_lines
from ng911_qa.layers.editing.fixing import StaleFixError, apply_fixes
from ng911_qa.layers.reading.snapshot import LayerSnapshot
from ng911_qa.model.errors import InputError
from ng911_qa.model.fix import AddField, Fix, SetGeometry
from ng911_qa.model.reshape import MoveEnd
from ng911_qa.model.vocabulary import FieldType, Meaning, Role
from ng911_qa.repairs.road_edits import split_road
from support.loaded_layers import dataset_of, loaded_sample
from support.samples import sample_county
from support.sketch import findings


@pytest.fixture
def layers(tmp_path):
    loaded = loaded_sample(tmp_path)
    yield loaded
    for layer in loaded.values():
        layer.rollBack()


def contents(layer):
    return {feature.id(): (feature.attributes(), feature.geometry().asWkt()) for feature in layer.getFeatures()}


def renaming(data, row, **values):
    return Fix("Rename", (data[Role.ROADS].set_values(row, values),))


def test_a_split_is_one_undo_step_and_is_not_saved(layers):
    data, by_key = dataset_of(layers.values())
    roads, before = by_key["roads"], contents(by_key["roads"])
    apply_fixes(data, [split_road(data, 0, data[Role.ROADS].placed.anchors(np.array([0])))], by_key)
    assert (roads.featureCount(), roads.dataProvider().featureCount()) == (len(before) + 1, len(before))
    assert roads.undoStack().count() == 1
    roads.undoStack().undo()
    assert contents(roads) == before


def test_the_new_piece_has_its_own_id_and_key_and_both_are_stamped(layers):
    data, by_key = dataset_of(layers.values())
    apply_fixes(data, [split_road(data, 0, data[Role.ROADS].placed.anchors(np.array([0])))], by_key)
    assert by_key["roads"].commitChanges(), by_key["roads"].commitErrors()
    after = dataset_of(layers.values())[0]
    roads = after[Role.ROADS]
    assert roads.text(Meaning.ID)[0] == data[Role.ROADS].text(Meaning.ID)[0]
    assert [one.id for one in findings(after, "id")] == [one.id for one in findings(data, "id")]
    now = datetime.now(timezone.utc).replace(tzinfo=None)
    assert all(abs(roads.column(Meaning.DATE_UPDATED)[row] - now) < timedelta(minutes=10) for row in (0, -1))


def test_every_fix_of_a_planted_fault_removes_its_finding(layers):
    data, by_key = dataset_of(layers.values())
    planted = {fault.rule for fault in sample_county(True).faults}
    fixable = {one.rule: one for one in findings(data) if one.fixes and one.rule in planted}
    assert len(fixable) > 25
    left = []
    for finding in fixable.values():
        for fix in finding.fixes:
            changes = apply_fixes(data, [fix], by_key)
            tables = {key: LayerSnapshot.of(by_key[key]).read() for key in changes.layers}
            edited = data.with_bindings({key: replace(data.layer(key).binding, table=tables[key]) for key in tables})
            left += [(one.rule, fix.title) for one in findings(edited, finding.rule) if one.id == finding.id]
            for key in changes.layers:
                by_key[key].undoStack().undo()
    assert left == []


def test_a_fix_of_a_feature_that_has_changed_is_refused(layers):
    data, by_key = dataset_of(layers.values())
    roads, fid = by_key["roads"], data[Role.ROADS].ref(3).fid
    roads.startEditing()
    roads.changeAttributeValue(fid, roads.fields().lookupField("SpeedLimit"), 7)
    with pytest.raises(StaleFixError) as refusal:
        apply_fixes(data, [renaming(data, 3, St_Name="Other")], by_key)
    assert refusal.value.fids == {"roads": {fid}}
    assert roads.getFeature(fid)["St_Name"] != "Other"


def test_a_read_only_layer_says_so(layers):
    data, by_key = dataset_of(layers.values())
    by_key["roads"].setReadOnly(True)
    with pytest.raises(InputError, match="RoadCenterLine is read-only"):
        apply_fixes(data, [renaming(data, 3, St_Name="Other")], by_key)


@pytest.mark.parametrize("values", [{"ESN_L": "123456"}, {"FromAddr_L": "12B"}, {"FromAddr_L": 12.5}])
def test_a_value_is_never_cut_to_fit(layers, values):
    data, by_key = dataset_of(layers.values())
    with pytest.raises(InputError, match="does not fit"):
        apply_fixes(data, [renaming(data, 3, St_Name="Other", **values)], by_key)
    assert not by_key["roads"].isModified()


def test_of_two_fixes_of_one_field_the_second_waits(layers):
    data, by_key = dataset_of(layers.values())
    fixes = [renaming(data, 3, St_Name="First"), renaming(data, 3, St_Name="Second"), renaming(data, 3, ESN_L="999")]
    changes = apply_fixes(data, fixes, by_key)
    assert changes.deferred == [fixes[1]]
    written = [(line.field, line.after) for line in change_lines(changes)]
    assert written == [("St_Name", "First"), ("LSt_Name", "FIRST"), ("ESN_L", "999")]
    assert by_key["roads"].undoStack().count() == 1


def test_a_new_field_takes_the_local_fields_values(layers):
    data, by_key = dataset_of(layers.values())
    apply_fixes(data, [Fix("Add", (AddField("roads", "Name2", FieldType.TEXT, 254, "St_Name"),))], by_key)
    assert all(feature["Name2"] == feature["St_Name"] for feature in by_key["roads"].getFeatures())


def test_a_snap_keeps_the_arc_z_and_m():
    layer = QgsVectorLayer("CompoundCurveZM?crs=EPSG:26914&field=FULLNAME:string", "roads", "memory")
    arc = "CompoundCurveZM (CircularStringZM (500000 4000000 1 2, 500050 4000050 3 4, {} 4000000 5 6))"
    feature = QgsFeature(layer.fields())
    feature.setAttributes(["Arc Road"])
    feature.setGeometry(QgsGeometry.fromWkt(arc.format(500100)))
    layer.dataProvider().addFeature(feature)
    data, by_key = dataset_of([layer])
    apply_fixes(data, [Fix("Snap", (SetGeometry(data[Role.ROADS].ref(0), MoveEnd(False, (500102, 4e6))),))], by_key)
    assert layer.getFeature(1).geometry().asWkb() == QgsGeometry.fromWkt(arc.format(500102)).asWkb()

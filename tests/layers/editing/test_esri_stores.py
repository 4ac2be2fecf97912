"""Fixes in layers that Esri's software also edits."""

from datetime import datetime

import numpy as np
import pytest
from osgeo import gdal
from qgis.core import QgsVectorLayer

from ng911_qa.layers.editing.changes import changes_of
from ng911_qa.layers.editing.fixing import apply_fixes
from ng911_qa.layers.features import qgis_field
from ng911_qa.model.errors import InputError
from ng911_qa.model.fix import AddField, Fix
from ng911_qa.model.table import Field
from ng911_qa.model.vocabulary import FieldType, Role
from ng911_qa.repairs.road_edits import split_road
from support.loaded_layers import dataset_of
from support.samples import sample_files
from support.sketch import county, road


def split(data):
    return split_road(data, 0, data[Role.ROADS].placed.anchors(np.array([0])))


@pytest.mark.parametrize(
    ("users", "dates"),
    [
        (("created_user", "LAST_EDITED_USER"), ("created_date", "LAST_EDITED_DATE")),
        (("Creator", "Editor"), ("CreationDate", "EditDate")),
    ],
)
def test_new_piece_has_its_own_editor_tracking(users, dates):
    tracking = dict.fromkeys(users, "JDOE") | dict.fromkeys(dates, "2011-03-04T05:06:07Z")
    data = county(road("Main St", (0, 0), (100, 0), left=(1, 99), surveyor="JDOE", **tracking), profile="local")
    changes = changes_of(data, [split(data)])
    assert changes.refused == []
    [piece] = [row.values for row in changes.layers["roads"].rows if row.old is None]
    assert [piece[name] for name in (*users, "surveyor")] == [None, None, "JDOE"]
    assert all(int(piece[name][:4]) >= datetime.now().year - 1 for name in dates)


def geometry_flags(geodatabase):
    stored = max(geodatabase.glob("*.gdbtable")).read_bytes()
    return stored.rpartition("SHAPE".encode("utf-16-le") + b"\0\7\0")[2][0]


def test_new_field_is_refused_exactly_where_gdal_would_spoil_the_geometry_field(tmp_path):
    path, options = tmp_path / "roads.gdb", {"layerCreationOptions": ["GEOMETRY_NAME=SHAPE"]}
    gdal.VectorTranslate(
        str(path), str(sample_files().dataset), format="OpenFileGDB", layers=["RoadCenterLine"], **options
    )
    roads, as_esri_writes_them = QgsVectorLayer(str(path), "roads"), 7
    data, by_key = dataset_of([roads])
    assert geometry_flags(path) == as_esri_writes_them
    try:
        apply_fixes(data, [Fix("Add", (AddField("roads", "Added", FieldType.TEXT, 10),))], by_key)
        refusal = ""
    except InputError as error:
        refusal = str(error)
        assert not roads.isEditable()
        assert roads.startEditing()
        assert roads.addAttribute(qgis_field(Field("Added", FieldType.TEXT, 10)))
    assert roads.commitChanges()
    assert ("Add the field in ArcGIS Pro" in refusal) == (geometry_flags(path) != as_esri_writes_them)

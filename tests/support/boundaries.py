"""Additions to the sketches, for tests of boundaries."""

from dataclasses import replace

from ng911_qa.layers.editing.reshaping import reshaped
from ng911_qa.model.dataset import Dataset
from ng911_qa.model.shapes import Shapes

from .sketch import box, county

AREA = box("provisioning", 0, 0, 1000, 1000)


def related_ids(finding):
    return [feature.feature_id for feature in finding.related]


def mixed_crs(features, role, crs):
    """The sketch with one role's layer reprojected, vertex by vertex."""
    pairs = zip(county(*features).layers, county(*features, crs=crs).layers)
    layers = [moved if moved.role == role else layer for layer, moved in pairs]
    return Dataset.build(county(*features).profile, [layer.binding for layer in layers])


def fixed(data, fix):
    """The data set after a fix that changes one geometry."""
    [edit] = fix.edits
    binding = data.layer(edit.feature.layer).binding
    wkbs, row = binding.table.shapes.tolist(), binding.table.row_of(edit.feature.fid)
    wkbs[row] = reshaped(wkbs[row], edit.change)
    table = replace(binding.table, shapes=Shapes.of(wkbs))
    return data.with_bindings({edit.feature.layer: replace(binding, table=table)})

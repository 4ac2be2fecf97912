from dataclasses import replace

import numpy as np
import pytest
import shapely

from ng911_qa.geometry.boundaries.pieces import NOISE_M, mean_widths
from ng911_qa.model.dataset import Dataset
from ng911_qa.model.plane import transform
from ng911_qa.model.shapes import Shapes
from ng911_qa.model.vocabulary import Role
from support.samples import cambridge, sample_county, sample_dataset
from support.sketch import findings

RULES = "boundary,network.boundary-unsplit"


def test_cambridge_fire_districts_agree_with_the_reference_figures():
    data = cambridge("provisioning", "fire")
    districts, [city] = data[Role.FIRE].placed.geometry, data[Role.PROVISIONING].placed.geometry
    parts = shapely.get_parts(city - shapely.union_all(districts))
    large = parts[shapely.area(parts) > 1]
    wide = large[mean_widths(large) > 0.1]
    shared = shapely.intersection(*districts[np.array(np.triu_indices(len(districts), 1))])
    shared = shared[shapely.area(shared) > 1]
    assert (len(large), len(wide), len(shared)) == (19, 17, 4)

    gaps, overlaps, [slivers] = (findings(data, f"boundary.{kind}") for kind in ("gap", "overlap", "sliver"))
    assert len(gaps) == 17
    # All but 3 of the reference's other parts (198 with GEOS 3.11) are thinner than the noise.
    assert (mean_widths(parts) > NOISE_M).sum() == 17 + 3
    # Two of its four pairs overlap in hairlines, about 2 mm in mean width.
    assert len(overlaps) == (mean_widths(shared) > 0.01).sum() == 2
    assert slivers.message.endswith("(gaps: 3; overlaps: 2).")


def test_clean_sample_has_no_finding():
    assert findings(sample_dataset(), RULES) == []


def test_each_planted_fault_is_found():
    planted = {fault.rule for fault in sample_county(True).faults if "boundary" in fault.rule}
    assert len(planted) == 8
    assert {finding.rule for finding in findings(sample_dataset(True), RULES)} == planted


def faulty_sample():
    return sample_dataset(True)


def shuffled_and_reprojected(data, seed):
    random = np.random.default_rng(seed)
    bindings = []
    for layer in data.layers:
        table = layer.binding.table.take(random.permutation(len(layer.binding.table)))
        if table.shapes is not None:
            crs = str(random.choice(["EPSG:4326", "EPSG:3857", "EPSG:5070", "ESRI:102005"]))
            moved = shapely.transform(table.shapes.flat, lambda xy, old=layer.crs, new=crs: transform(xy, old, new))
            table = replace(table, shapes=Shapes.of(shapely.to_wkb(moved).tolist()), crs=crs)
        bindings.append(replace(layer.binding, table=table))
    return Dataset.build(data.profile, bindings, now=data.now)


@pytest.mark.parametrize(("source", "seed"), [(faulty_sample, 0), (faulty_sample, 1), (cambridge, 0)])
def test_findings_do_not_change_with_row_order_or_crs(source, seed):
    def seen(data):
        return {(one.rule, one.id, one.severity, one.addresses, len(one.fixes)): one for one in findings(data, RULES)}

    before, after = seen(source()), seen(shuffled_and_reprojected(source(), seed))
    assert {key: one.message for key, one in before.items() if key not in after} == {}
    assert {key: one.message for key, one in after.items() if key not in before} == {}

"""Whether a layer says where on the earth it is, and says it truly."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from ...model.arrays import Array
from ...model.dataset import Dataset
from ...model.finding import Fault
from ...model.language import tr
from ...model.layer import Layer
from ...model.placement import sample_lonlat
from ...model.plane import WGS84, CrsFacts, describe_crs
from ...model.settings import Setting
from ...model.vocabulary import GeometryKind, Severity
from ..attributes.habits import map_layers
from ..declaration import Reach, rule

MARGIN = Setting(
    "crs_margin_degrees", 5.0, "A layer may lie this far outside the area that its coordinate system is for."
)
_SAMPLE_SIZE = 200


@rule(
    "schema.crs",
    Severity.ERROR,
    title="The coordinate system is missing or wrong",
    why="Features land in the wrong place, or nowhere, when they are combined with other data.",
    how="Assign the coordinate system that the layer was drawn in. Then reproject it, or export a submission.",
    reach=Reach.ROW,
)
def coordinate_system(data: Dataset) -> Iterator[Fault]:
    """A layer has no coordinate system, or coordinates that are impossible in it or far outside its area.

    A valid system that is not the one for a submission is a notice.
    """
    accepted = [facts for facts in map(describe_crs, data.profile.crs) if facts]
    for layer in map_layers(data):
        if layer.spec.geometry is GeometryKind.NONE or layer.table.shapes is None:
            continue
        facts = describe_crs(layer.table.crs)
        problem = _problem(data, layer.whole, facts)
        system = _name(facts) if facts else ""
        if problem:
            yield Fault(layer, None, problem.format(layer=layer.name, system=system), value=system)
        elif facts and accepted and not any(_name(one) == system or one.name == facts.name for one in accepted):
            message = tr("{layer} is in {system}; a submission must be in {wanted}.")
            message = message.format(layer=layer.name, system=system, wanted=_name(accepted[0]))
            yield Fault(layer, None, message, value=system, key="submission", severity=Severity.NOTICE)


def _name(facts: CrsFacts) -> str:
    return facts.code or facts.name


def _problem(data: Dataset, layer: Layer, facts: CrsFacts | None) -> str | None:
    if facts is None and layer.crs:
        return tr("{layer} has no coordinate system. It was checked as longitude and latitude.")
    if facts is None:
        return tr("{layer} has no coordinate system, so its geometry was not checked.")
    if not layer.crs:
        return tr("The coordinates of {layer} are impossible in {system}; it was probably drawn in another system.")
    rows = np.arange(0, len(layer), len(layer) // _SAMPLE_SIZE + 1, dtype=np.int64)
    sample = replace(layer.table, shapes=layer.placed.shapes.take(rows))
    lonlat = sample_lonlat(sample, layer.crs)
    if facts.area_of_use is None or np.isnan(lonlat).all():
        return None
    if not facts.is_geographic and _look_like_degrees(sample_lonlat(sample, WGS84)):
        return tr("{layer} is marked as {system}, but its coordinates look like longitude and latitude.")
    if share_outside(lonlat, facts.area_of_use, data.setting(MARGIN)) > 0.5:
        return tr("{layer} lies far outside the area of {system}; it was probably drawn in another system.")
    return None


def _look_like_degrees(xy: Array) -> bool:
    return not np.isnan(xy).any()


def share_outside(lonlat: Array, area: tuple[float, float, float, float], margin: float) -> float:
    west, south, east, north = area
    width = (east - west) % 360 or 360  # the area may cross the antimeridian
    within = (lonlat[:, 0] - west + margin) % 360 <= width + 2 * margin
    within &= (lonlat[:, 1] >= south - margin) & (lonlat[:, 1] <= north + margin)
    return 1 - float(within.mean())

"""Boundaries fill the provisioning area, once."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import replace

import shapely

from ...geometry.boundaries.covers import BOUNDARY_ROLES, INFORMAL_ROLES
from ...geometry.boundaries.pieces import mean_widths, place_key, polygon_parts, size_text, spot_in
from ...model.dataset import Dataset
from ...model.finding import Fault
from ...model.language import tr
from ...model.layer import Layer
from ...model.settings import Setting
from ...model.vocabulary import Role, Severity
from ..declaration import Reach, SkipError, rule
from .seams import Seams, counting_addresses, gaps_of, overlaps_of

SEAM_WIDTH = Setting(
    "seam_width_m", 5.0, "A gap or overlap up to this mean width is a badly drawn edge, which either polygon may take."
)
ENCLAVE_WIDTH = Setting("enclave_width_m", 100.0, "A gap above this mean width may be an enclave, and has no fix.")


@rule(
    "boundary.gap",
    Severity.ERROR,
    title="Gap in a boundary layer",
    why="A call from a place that no polygon holds cannot be routed by its location, or gets no responder.",
    how="Give the area to the agency that serves it. The fix offers the polygons around it, longest border first.",
    reach=Reach.LAYER,
    watches=[],
    reads=(*BOUNDARY_ROLES, Role.ADDRESSES),
    spatial=True,
)
def gap(data: Dataset) -> Iterator[Fault]:
    """Part of the provisioning area is in no polygon of a layer; without a provisioning boundary, a layer has a hole.

    The gap is larger than `sliver_area_m2` and wider on average than `sliver_width_m` (or ten times as wide somewhere).
    PSAP, law, fire, EMS, ESZ, MSAG community, county and state layers must cover, and each service of a combined
    layer. A profile adds a role by giving it a severity under `roles`. A gap wider than `enclave_width_m` has no fix.
    Which of several polygons gets one that is wider than `seam_width_m` is left to an editor.
    """
    return counting_addresses(data, [fault for seams in _some(gaps_of(data)) for fault in _graded(data, seams, "gap")])


@rule(
    "boundary.overlap",
    Severity.ERROR,
    title="Boundaries overlap",
    why="A call from a place that two polygons hold may go to either agency.",
    how="Take the area from the polygon that should not have it, or delete a copy.",
    reach=Reach.LAYER,
    watches=[],
    reads=(*BOUNDARY_ROLES, Role.ADDRESSES),
    spatial=True,
)
def overlap(data: Dataset) -> Iterator[Fault]:
    """Two polygons of a layer overlap by more than a sliver: one finding for the pair.

    Polygons of different services, such as ground and air ambulances, may overlap. For postal areas, neighborhoods
    and unincorporated communities it is a warning.
    """
    found = _some(overlaps_of(data))
    return counting_addresses(data, [fault for seams in found for fault in _graded(data, seams, "overlap")])


@rule(
    "boundary.sliver",
    Severity.NOTICE,
    title="Slivers between boundaries",
    why="Slivers hardly affect routing, but show that edges are not snapped, and other validators may reject them.",
    how="Snap the polygons to each other and to the provisioning boundary, and edit with topological editing on.",
    reach=Reach.LAYER,
    reads=BOUNDARY_ROLES,
    spatial=True,
)
def sliver(data: Dataset) -> Iterator[Fault]:
    """A layer has gaps or overlaps too small or thin to be reported one by one: one finding for the layer.

    Anything thinner than 2 mm is numerical noise, and is not counted.
    """
    gaps: dict[Layer, list[shapely.Geometry]] = defaultdict(list)
    overlaps: dict[Layer, list[shapely.Geometry]] = defaultdict(list)
    for seams in _some([*gaps_of(data), *overlaps_of(data)]):
        (gaps if seams.are_gaps else overlaps)[seams.cover.layer] += seams.slivers
    for layer in data.layers:
        if gaps[layer] or overlaps[layer]:
            area = shapely.MultiPolygon([*gaps[layer], *overlaps[layer]])
            message = tr("{layer} has slivers of {size} in all (gaps: {gaps:,}; overlaps: {overlaps:,}).").format(
                layer=layer.name, size=size_text(area, layer), gaps=len(gaps[layer]), overlaps=len(overlaps[layer])
            )
            yield Fault(layer, None, message, at=spot_in(area), area=area, key="slivers", cause=_seams_cause(layer))


def _some(found: list[Seams]) -> list[Seams]:
    if not found:
        raise SkipError(tr("no boundary layer that it applies to"))
    return found


def _graded(data: Dataset, seams: Seams, kind: str) -> list[Fault]:
    """A service in a combined layer is graded as its own layer would be."""
    role, by_role = seams.cover.role, data.profile.policy(f"boundary.{kind}").by_role
    severity = by_role.get(role, Severity.WARNING if role in INFORMAL_ROLES else None)
    return [replace(_by_width(data, fault, seams), severity=severity) for fault in seams.faults]


def _by_width(data: Dataset, fault: Fault, seams: Seams) -> Fault:
    """The shapes cannot tell which agency serves an area. It hardly matters for a seam.

    A layer's seams have one cause, edges that were not snapped. So has one hole in several layers.
    """
    width, layer = mean_widths(polygon_parts(fault.area)).max(), seams.cover.layer
    is_seam, is_enclave = width <= data.setting(SEAM_WIDTH), seams.are_gaps and width > data.setting(ENCLAVE_WIDTH)
    is_clear = is_seam or len(fault.fixes) == 1
    fixes = [replace(fix, doubtful=rank > 0 or not is_clear) for rank, fix in enumerate(fault.fixes)]
    cause = _seams_cause(layer) if is_seam else f"area {seams.are_gaps} {place_key(fault.area, layer.plane)}"
    return replace(fault, fixes=() if is_enclave else fixes, cause=cause)


def _seams_cause(layer: Layer) -> str:
    return f"boundary.sliver {layer.key}"

"""Splits all the roads that lack a node at a junction or a boundary, each in one go."""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import replace

import numpy as np

from ..geometry.boundaries.covers import BOUNDARY_ROLES
from ..geometry.boundaries.territory import OVERRUN
from ..model.dataset import Dataset
from ..model.errors import InputError
from ..model.finding import Status
from ..model.fix import AddFeature, Fix
from ..model.language import tr
from ..model.progress import Progress
from ..model.reshape import XY, KeepStretch
from ..model.vocabulary import Role
from ..repairs.road_edits import split_road
from ..rules.catalog import select_rules
from ..rules.declaration import SkipError, require
from ..rules.engine import run_rules
from ..rules.exceptions import Acceptance, apply_exceptions
from ..rules.result import Result
from ..rules.topology.boundary_unsplit import SPLIT_AT

_AT_JUNCTIONS, _AT_BOUNDARIES = "network.unsplit", "network.boundary-unsplit"


def boundary_roles(data: Dataset, names: str) -> Sequence[str]:
    """The roles in a list such as `esz,municipality`. An empty one means the profile's, and `none` means none."""
    roles = [name for name in re.split(r"[,;\s]+", names.lower()) if name]
    if roles in ([], ["none"]):
        return () if roles else data.setting(SPLIT_AT)
    present = [str(role) for role in BOUNDARY_ROLES if role in data]
    for role in roles:
        if role not in present:
            problem = tr("There is no boundary layer with the role “{role}”. The data has: {roles}.")
            raise InputError(problem.format(role=role, roles=", ".join(present) or tr("none")))
    return roles


def split_fixes(
    data: Dataset,
    at_junctions: bool,
    boundaries: Sequence[str],
    exceptions: Iterable[Acceptance] = (),
    progress: Progress | None = None,
) -> list[Fix]:
    """A fix for each road. The places are those of the two rules' open findings, so an excepted overpass is kept."""
    try:
        require(data, Role.ROADS, placed=True)
    except SkipError as reason:
        raise InputError(tr("The roads cannot be split: {reason}.").format(reason=reason)) from None
    progress = progress or Progress()
    # Asked for by name, the splits are made even where the profile turns their rules off.
    policies = {code: one for code, one in data.profile.rules.items() if code not in (_AT_JUNCTIONS, _AT_BOUNDARIES)}
    settings = {**data.profile.settings, SPLIT_AT.name: tuple(boundaries)}
    data = replace(data, profile=replace(data.profile, rules=policies, settings=settings))
    rules = select_rules(f"{_AT_BOUNDARIES},{_AT_JUNCTIONS}" if at_junctions else _AT_BOUNDARIES)
    result = apply_exceptions(run_rules(data, rules, progress.part(0, 0.6)), list(exceptions))
    for outcome in result.outcomes.values():
        if outcome.crashed:
            raise InputError(tr("The roads cannot be split: {reason}.").format(reason=outcome.crashed))

    roads = data[Role.ROADS]
    junctions, borders = _places(result, _AT_JUNCTIONS), _places(result, _AT_BOUNDARIES)
    fixes = []
    for row in sorted({*junctions, *borders}):
        progress.check()
        nodes, edges = (data.plane.from_crs(np.reshape(one[row], (-1, 2)), roads.crs) for one in (junctions, borders))
        # A boundary that runs along the cross street needs no stub of its own.
        apart = [edge for edge in edges if (np.hypot(*(nodes - edge).T) > data.setting(OVERRUN)).all()]
        fixes.append(split_road(data, row, [*nodes, *apart]))
    return [fix for fix in fixes if fix.edits]


def _places(result: Result, code: str) -> dict[int, list[XY]]:
    """By row, where the new pieces of that rule's fixes start."""
    row_of = {fid: row for row, fid in enumerate(result.data[Role.ROADS].table.fids.tolist())}
    places = defaultdict(list)
    for finding in result.findings:
        if finding.rule == code and finding.status is Status.OPEN and finding.fix:
            for edit in finding.fix.edits:
                if isinstance(edit, AddFeature) and isinstance(edit.change, KeepStretch) and edit.change.start:
                    places[row_of[edit.copy_of.fid]].append(edit.change.start)
    return places

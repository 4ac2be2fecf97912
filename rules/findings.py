"""Turns a rule's faults into findings: gives each an ID, a place on the earth and a count of addresses."""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import replace
from hashlib import blake2b
from typing import NamedTuple

import numpy as np
import shapely

from ..addressing.identity import identities, name_in_findings, place_names
from ..addressing.points import addresses_on_roads
from ..addressing.streets import streets_of
from ..model.arrays import Array, objects
from ..model.dataset import Dataset
from ..model.finding import Fault, Finding
from ..model.fix import FeatureRef
from ..model.layer import Layer
from ..model.text import as_text
from ..model.vocabulary import Meaning, Role, Severity
from ..model.wording import without_telephone_numbers
from .declaration import Rule

_NOWHERE = (np.nan, np.nan)


class _Feature(NamedTuple):
    ref: FeatureRef
    identity: str
    street: str
    anchor: Sequence[float]


def findings_of(data: Dataset, rule: Rule, graded: Sequence[tuple[Fault, Severity]]) -> list[Finding]:
    faults = [fault for fault, _ in graded]
    features = _features(faults)
    subjects = [None if one.layer is None or one.row is None else features[one.layer, one.row] for one in faults]
    places = data.plane.to_crs(np.array([*map(_place, faults, subjects)], float).reshape(-1, 2))
    areas = data.plane.geometry_to_crs(objects([fault.area for fault in faults]))
    findings = []
    for position, ((fault, severity), subject, (x, y)) in enumerate(zip(graded, subjects, places.tolist())):
        layer = fault.layer
        role = fault.role if layer is None else layer.role
        related = sorted((features[other] for other in fault.related), key=lambda feature: feature.identity)
        if subject:
            about = name_in_findings(subject.identity)
        else:
            about = "" if fault.area is None or fault.key else place_names(places[position : position + 1])[0]
        parts = [rule.code, as_text(role if layer is None else layer.key), about, fault.field.casefold(), fault.key]
        findings.append(
            Finding(
                id=digest([*parts, *(name_in_findings(feature.identity) for feature in related)]),
                rule=rule.code,
                severity=severity,
                message=without_telephone_numbers(fault.message),
                role=role,
                layer="" if layer is None else layer.name,
                layer_key="" if layer is None else layer.key,
                feature=subject.ref if subject else None,
                related=tuple(feature.ref for feature in related),
                street=subject.street if subject else "",
                field=fault.field,
                value=without_telephone_numbers(as_text(fault.value), "…"),
                lonlat=None if x != x else (x, y),
                area=areas[position],
                addresses=_addresses(data, fault) if rule.affects_addresses else fault.addresses,
                fixes=tuple(fix for fix in fault.fixes if fix.edits),
                unlisted=tuple(layer.table.fids[list(fault.unlisted)].tolist()) if layer and fault.unlisted else (),
                shared_cause=fault.cause and digest(["cause", fault.cause]),
            )
        )
    return findings


def digest(parts: Iterable[str]) -> str:
    return blake2b("\x1f".join(parts).encode(errors="replace"), digest_size=8).hexdigest()


def with_unique_ids(findings: Sequence[Finding]) -> tuple[Finding, ...]:
    """Numbers the findings that came out with one ID, as those of two features that share an ID do."""
    sharing = Counter(finding.id.partition("-")[0] for finding in findings)
    unique = []
    twins = defaultdict(list)
    for finding in findings:
        stem = finding.id.partition("-")[0]
        if sharing[stem] > 1:
            twins[stem].append(finding)
        else:
            unique.append(finding if finding.id == stem else replace(finding, id=stem))
    for stem, group in twins.items():
        group.sort(key=_twin_order)
        unique += [replace(twin, id=f"{stem}-{number}") for number, twin in enumerate(group, 1)]
    return tuple(unique)


def _twin_order(finding: Finding) -> tuple[list[float], str, str, int]:
    place = [round(degrees, 6) for degrees in finding.lonlat or ()]
    return place, finding.value, finding.message, finding.feature.fid if finding.feature else 0


def _features(faults: Sequence[Fault]) -> dict[tuple[Layer, int], _Feature]:
    """Looks up all the features that the faults name, one layer at a time."""
    rows_by_layer: dict[Layer, set[int]] = defaultdict(set)
    for fault in faults:
        if fault.layer is not None and fault.row is not None:
            rows_by_layer[fault.layer].add(fault.row)
        for layer, row in fault.related:
            rows_by_layer[layer].add(row)
    features = {}
    for layer, wanted in rows_by_layer.items():
        rows = np.array(sorted(wanted))
        for row, fid, feature_id, identity, street, anchor in zip(
            rows.tolist(),
            layer.table.fids[rows].tolist(),
            layer.text(Meaning.ID).values_at(rows),
            identities(layer, rows),
            streets_of(layer).name.values_at(rows),
            layer.placed.anchors(rows).tolist(),
        ):
            features[layer, row] = _Feature(
                FeatureRef(layer.key, fid, feature_id or ""), identity, street or "", anchor
            )
    return features


def _place(fault: Fault, subject: _Feature | None) -> Sequence[float] | Array:
    if fault.at is not None:
        return fault.at
    if fault.area is not None and not fault.area.is_empty:
        return tuple(shapely.point_on_surface(fault.area).coords[0])
    return subject.anchor if subject else _NOWHERE


def _addresses(data: Dataset, fault: Fault) -> int | None:
    if fault.addresses is not None or fault.layer is None or fault.row is None:
        return fault.addresses
    if fault.layer.role is Role.ADDRESSES:
        return 1
    if fault.layer is data.get(Role.ROADS) and Role.ADDRESSES in data:
        return int(addresses_on_roads(data)[fault.row])
    return None

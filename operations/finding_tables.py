"""Findings as tables, for the FINDINGS and AREAS layers and the workbook."""

from __future__ import annotations

import struct
from collections.abc import Callable, Sequence
from dataclasses import replace
from typing import Any

import numpy as np
import shapely

from ..model.column import Column
from ..model.dataset import Dataset
from ..model.finding import Finding
from ..model.fix import FeatureRef
from ..model.plane import WGS84
from ..model.shapes import POINT, Shapes
from ..model.table import Field, Table
from ..model.vocabulary import FieldType, GeometryKind
from ..rules.causes import Causes

_POINT_WKB = struct.Struct("<BIdd")
_LITTLE_ENDIAN = 1


def _related(finding: Finding) -> str:
    """A feature without an ID is named by its layer and fid, such as `roads#12`."""
    return " ".join(other.feature_id or f"{other.layer.replace(' ', '_')}#{other.fid}" for other in finding.related)


_READERS: dict[str, Callable[[Finding], Any]] = {
    "id": lambda finding: finding.id,
    "rule": lambda finding: finding.rule,
    "severity": lambda finding: finding.severity.value,
    "role": lambda finding: finding.role.value if finding.role else None,
    "layer": lambda finding: finding.layer or None,
    "source_fid": lambda finding: finding.feature.fid if finding.feature else None,
    "feature_id": lambda finding: finding.feature.feature_id or None if finding.feature else None,
    "related": lambda finding: _related(finding) if finding.related else None,
    "field": lambda finding: finding.field or None,
    "value": lambda finding: finding.value or None,
    "message": lambda finding: finding.message,
    "addresses": lambda finding: finding.addresses,
    "fix": lambda finding: finding.fixes[0].title if finding.fixes else None,
    "status": lambda finding: finding.status.value,
    "street": lambda finding: finding.street or None,
    "cause": lambda finding: finding.cause,
}
_INTEGERS = ("source_fid", "addresses")
FIELDS = tuple(Field(name, FieldType.INTEGER if name in _INTEGERS else FieldType.TEXT) for name in _READERS)


def with_source_fids(findings: Sequence[Finding], data: Dataset) -> Sequence[Finding]:
    """For a file: with a service's object IDs in the place of QGIS's feature IDs."""
    tables = {layer.key: layer.table for layer in data.layers if layer.table.object_id_field}

    def renumbered(feature: FeatureRef) -> FeatureRef:
        row = tables[feature.layer].row_of(feature.fid) if feature.layer in tables else None
        return feature if row is None else feature._replace(fid=int(tables[feature.layer].source_fids[row]))

    if not tables:
        return findings
    return [
        replace(one, feature=one.feature and renumbered(one.feature), related=tuple(map(renumbered, one.related)))
        for one in findings
    ]


def finding_values(finding: Finding, causes: Causes | None = None) -> list[Any]:
    """In the order of `FIELDS`."""
    return [read(finding) for read in _readers(causes).values()]


def _readers(causes: Causes | None) -> dict[str, Callable[[Finding], Any]]:
    return {**_READERS, "cause": causes.of} if causes else _READERS


def findings_table(findings: Sequence[Finding], causes: Causes | None = None) -> Table:
    """A point at each fault, and no geometry for one that has no place."""
    points = [_POINT_WKB.pack(_LITTLE_ENDIAN, POINT, *one.lonlat) if one.lonlat else None for one in findings]
    return _table("findings", findings, GeometryKind.POINT, points, causes)


def areas_table(findings: Sequence[Finding], causes: Causes | None = None) -> Table:
    """The shapes of the gaps and overlaps."""
    outlined = [(finding, _polygons(finding.area)) for finding in findings if finding.area is not None]
    areas = [(finding, area) for finding, area in outlined if not area.is_empty]
    return _table(
        "areas", [finding for finding, _ in areas], GeometryKind.POLYGON, [area.wkb for _, area in areas], causes
    )


def _polygons(area: shapely.Geometry) -> shapely.MultiPolygon:
    parts = shapely.get_parts(shapely.get_parts(area))
    return shapely.MultiPolygon([part for part in parts if isinstance(part, shapely.Polygon)])


def _table(
    name: str, findings: Sequence[Finding], kind: GeometryKind, wkbs: Sequence[bytes | None], causes: Causes | None
) -> Table:
    columns = {field: Column.of(map(read, findings)) for field, read in _readers(causes).items()}
    return Table(name, FIELDS, columns, np.arange(1, len(findings) + 1, dtype=np.int64), kind, Shapes.of(wkbs), WGS84)

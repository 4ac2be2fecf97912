"""The metadata of a layer that is written: the source's, with what the writing itself made true."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import replace

import numpy as np
import shapely

from ...model.plane import describe_crs
from ...model.table import Table


def with_metadata(table: Table, source: Mapping[str, str], reprojections: Sequence[str]) -> Table:
    """`reprojections` are the sentences that name the transformations."""
    items = {**source, "history": " ".join(filter(None, (source.get("history"), *dict.fromkeys(reprojections))))}
    if facts := describe_crs(table.crs):
        items["crs"] = f"{facts.name} ({facts.code})" if facts.code else facts.name
        items["extent"] = _extent(table)
    return replace(table, metadata={item: text for item, text in items.items() if text})


def _extent(table: Table) -> str:
    if table.shapes is None or not table.shapes.type_codes.any():
        return ""
    bounds = shapely.total_bounds(table.shapes.flat)
    return "{:.6f},{:.6f} : {:.6f},{:.6f}".format(*bounds) if np.isfinite(bounds).all() else ""

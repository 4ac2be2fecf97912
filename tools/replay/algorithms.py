"""Runs an algorithm through Processing, and reads its outputs."""

from __future__ import annotations

import time
from collections.abc import Mapping
from pathlib import Path
from typing import Any

from osgeo import ogr
from qgis.core import QgsApplication, QgsProcessingContext, QgsProcessingFeedback

_DEGREE_DECIMALS = 7


class RefusalError(Exception):
    """The plugin would not take the data, and said why."""


class _Errors(QgsProcessingFeedback):
    def __init__(self) -> None:
        super().__init__()
        self.lines: list[str] = []

    def reportError(self, error: str, fatalError: bool = False) -> None:
        self.lines.append(error)


def run(algorithm: str, inputs: Mapping[str, str], **parameters: object) -> dict[str, Any]:
    """Its results, with `seconds`: by the clock, and of the processor."""
    values = {**inputs, **{name: str(value) for name, value in parameters.items()}}
    context, errors = QgsProcessingContext(), _Errors()
    clock, processor = time.perf_counter(), time.process_time()
    instance = QgsApplication.processingRegistry().createAlgorithmById(f"ng911:{algorithm}")
    results, succeeded = instance.run(values, context, errors)
    if not succeeded:
        cause = "\n".join(errors.lines).strip()
        raise RuntimeError(cause) if "Traceback" in cause else RefusalError(cause)
    return {**results, "seconds": [time.perf_counter() - clock, time.process_time() - processor]}


def read_rows(path: Path) -> list[dict[str, Any]]:
    """The features of an output. A point's coordinates are under `place`."""
    source = ogr.Open(str(path))
    rows = []
    for feature in source.GetLayer(0):
        row, point = feature.items(), feature.GetGeometryRef()
        if point is not None and not point.IsEmpty():
            row["place"] = [round(degrees, _DEGREE_DECIMALS) for degrees in point.GetPoint_2D()]
        rows.append(row)
    return rows

"""Runs the algorithms on one data set, and notes what they came to."""

from __future__ import annotations

import hashlib
import json
import re
import tempfile
from collections import Counter
from collections.abc import Mapping, Sequence
from datetime import datetime, timedelta, timezone
from pathlib import Path
from typing import Any

from . import inspection
from .algorithms import RefusalError, read_rows, run
from .repeatable_ids import repeatable_ids
from .versions import Record

LEVELS = ("safe", "review")
_GEOMETRY = "(geometry)"
_MADE_UP_ID = re.compile(r"[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}|\d{9,}", re.IGNORECASE)


def record_check(inputs: Mapping[str, str], labeled_ids: Sequence[str] = ()) -> Record:
    record = _validated(inputs)
    data = inspection.load(inputs)
    record["fields"] = inspection.recognized_fields(data)
    record["fix_edits"] = {
        finding.id: sorted(
            _edit(line.layer, line.feature and line.feature.fid, line.action, line.field, line.before, line.after)
            for line in inspection.lines_of(inspection.changes_of_fix(data, finding))
        )
        for finding in inspection.findings_among(data, labeled_ids)
    }
    return record


def record_fixes(inputs: Mapping[str, str]) -> Record:
    return {level: _fixed(inputs, level) for level in LEVELS}


def _validated(inputs: Mapping[str, str]) -> Record:
    with tempfile.TemporaryDirectory() as scratch:
        findings, summary_file = Path(scratch, "findings.gpkg"), Path(scratch, "summary.json")
        seconds = run("validate", inputs, FINDINGS=findings, SUMMARY=summary_file)["seconds"]
        summary = json.loads(summary_file.read_text(encoding="utf-8"))
        matching = _matching(inputs, Path(scratch)) if {"roads", "addresses"} <= set(summary["layers"]) else None
        return {"summary": summary, "findings": read_rows(findings), "matching": matching, "seconds": seconds}


def _matching(inputs: Mapping[str, str], scratch: Path) -> dict[str, int] | None:
    try:
        run("fishbone", inputs, SUMMARY=scratch / "fishbone.json")
    except RefusalError:
        return None
    summary = json.loads((scratch / "fishbone.json").read_text(encoding="utf-8"))
    return {name: summary[name] for name in ("addresses", "matched", "tied")} if summary["addresses"] else None


def _fixed(inputs: Mapping[str, str], level: str) -> Record:
    """The changes; and if there are any, a check of the copy under `after`, and a second run's changes."""
    with tempfile.TemporaryDirectory() as scratch, repeatable_ids():
        copy, changes, again = (Path(scratch, f"{name}.gpkg") for name in ("copy", "changes", "again"))
        results = run("applyfixes", inputs, LEVEL=level, OUTPUT=copy, CHANGES=changes)
        record = {"fixed": results["FIXED"], "seconds": results["seconds"], "changes": _changes(changes)}
        if not record["changes"]:
            return record
        copied = {
            name: str(copy) if name == "DATASET" else f"{copy}|layername={Path(path).stem}"
            for name, path in inputs.items()
        }
        try:
            record["after"] = _validated(copied)
            run("applyfixes", copied, LEVEL=level, OUTPUT=Path(scratch, "second.gpkg"), CHANGES=again)
            record["second_run"] = dict(Counter(rule for rule, _ in _changes(again)))
        except RefusalError as error:
            record["copy_refused"] = str(error).replace(scratch, "")
        return record


def _changes(path: Path) -> list[list[str]]:
    """Each change's rule, and the change in words."""
    parts = ("layer", "source_fid", "action", "field", "before", "after")
    return [[row["rule"], _edit(*(row[part] for part in parts))] for row in read_rows(path)]


def _edit(layer: str, fid: Any, action: str, field: str, before: str | None, after: str | None) -> str:
    before, after = (_lasting(field, value or "") for value in (before, after))
    return f"{action} {layer}{'' if fid is None else f'#{fid}'} {field}: {before!r} -> {after!r}"


def _lasting(field: str, value: str) -> str:
    """A value without the time, or new IDs, which all shift when one more is given out."""
    if field == _GEOMETRY:
        return value and f"{value.count(',') + 1} vertices, {hashlib.sha256(value.encode()).hexdigest()[:8]}"
    now = datetime.now(timezone.utc)
    if value.startswith(tuple(f"{now + timedelta(days):%Y-%m-%d}" for days in (-1, 0, 1))):
        return "(now)"
    return _MADE_UP_ID.sub("(ID)", value)

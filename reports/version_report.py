"""The comparison of a data set with its earlier version, as a page, a workbook and a summary."""

from __future__ import annotations

from collections.abc import Iterator
from pathlib import Path
from typing import Any

import numpy as np

from ..addressing.telephone.lookup import MATCH_RATE
from ..model.dataset import Dataset
from ..model.language import tr
from ..model.table import Table
from ..model.vocabulary import TELEPHONE_ROLES
from ..operations.finding_tables import findings_table
from ..operations.versions.differences import Differences, differences
from ..operations.versions.tables import added_table, changed_table, removed_table
from ..operations.versions.trend import Trend
from ..rules.attributes.versions import regeneration_message
from ..rules.result import Result
from ..rules.versions.id_changes import IdHistory
from .page import write_page
from .workbook import Sheet

_MOST_SHOWN = 50
_EXAMPLES = 3


def regenerations(data: Dataset) -> list[str]:
    histories = (history for layer in differences(data) for history in layer.identifiers)
    return [regeneration_message(history) for history in histories if history.is_regenerated]


def totals(data: Dataset) -> dict[str, int]:
    return {kind: sum(layer.counts[kind] for layer in differences(data)) for kind in ("added", "removed", "changed")}


def cautions(result: Result) -> Iterator[str]:
    """What was not compared, which must not be taken for unchanged."""
    data, layers = result.data, differences(result.data)
    earlier = data.earlier or data
    if earlier.profile.standard != data.profile.standard:
        caution = tr("The earlier version is under {earlier} and the current one under {current}, whose rules differ.")
        yield caution.format(earlier=earlier.profile.name, current=data.profile.name)
    for version, compared, caution in (
        (data, {one.pairing.ours.key for one in layers}, tr("Only in the current version, so not compared: {layers}.")),
        (earlier, {one.pairing.theirs.key for one in layers}, tr("Only in the earlier version: {layers}.")),
    ):
        names = [one.name for one in version.layers if one.key not in compared and one.role not in TELEPHONE_ROLES]
        if names:
            yield caution.format(layers=", ".join(names))
    for one in layers:
        if not one.identifiers:
            yield tr("{layer} has no ID field in both versions.").format(layer=one.pairing.ours.name)
        if not (one.pairing.ours.crs and one.pairing.theirs.crs):
            caution = tr(
                "{layer} has no usable coordinate system in a version, so its features are paired by ID alone."
            )
            yield caution.format(layer=one.pairing.ours.name)
    for outcome in result.outcomes.values():
        if outcome.reason:
            yield tr("{rule} did not run: {reason}.").format(rule=outcome.rule.code, reason=outcome.reason)


def write_version_report(path: str | Path, result: Result, trend: Trend) -> None:
    data, layers = result.data, differences(result.data)
    names = [", ".join(getattr(one.pairing, side).name for one in layers[:2]) for side in ("ours", "theirs")]
    write_page(
        path,
        "versions.html",
        tr("Comparison with the earlier version"),
        names[0]
        if names[0] == names[1]
        else tr("{current} against {earlier}").format(current=names[0], earlier=names[1]),
        result=result,
        ids_checked=not any(outcome.reason for outcome in result.outcomes.values()),
        regenerations=regenerations(data),
        totals=totals(data),
        cautions=list(cautions(result)),
        layers=layers,
        layer_sheet=_layer_sheet(layers),
        id_sheet=_id_sheet(layers),
        rate_sheet=_rate_sheet(data, trend),
        trend=trend,
        new=trend.new,
        resolved=trend.resolved,
        fields=[row for layer in layers for row in _field_rows(layer)],
        added=_first_rows(added_table(layers), "layer", "name", "feature_id"),
        removed=_first_rows(removed_table(layers), "layer", "name", "feature_id"),
        notes=data.notes,
        most=_MOST_SHOWN,
    )


def version_sheets(result: Result, trend: Trend) -> Iterator[Sheet]:
    layers = differences(result.data)
    yield _layer_sheet(layers)
    yield _id_sheet(layers)
    yield Sheet.of(findings_table(result.findings), tr("ID findings"))
    yield Sheet.of(added_table(layers), tr("Added"))
    yield Sheet.of(removed_table(layers), tr("Removed"))
    yield Sheet.of(changed_table(layers), tr("Changed"))
    rows = [[one.rule.code, one.earlier, one.current, len(one.new), len(one.resolved)] for one in trend.rules]
    yield Sheet(tr("Rules"), [tr("Rule"), tr("Earlier"), tr("Current"), tr("New"), tr("Resolved")], rows)
    yield Sheet.of(findings_table(trend.new), tr("New findings"))
    yield Sheet.of(findings_table(trend.resolved), tr("Resolved findings"))
    yield _rate_sheet(result.data, trend)
    notes = (*regenerations(result.data), *cautions(result), *result.data.notes)
    yield Sheet(tr("Notes"), [tr("Note")], [[note] for note in notes])


def version_summary(result: Result, trend: Trend) -> dict[str, Any]:
    data = result.data
    by_rule = {
        one.rule.code: {
            "earlier": one.earlier,
            "current": one.current,
            "new": len(one.new),
            "resolved": len(one.resolved),
        }
        for one in trend.rules
    }
    return {
        "profile": data.profile.name,
        "earlier_profile": (data.earlier or data).profile.name,
        "passed": result.passed,
        "counts": totals(data),
        "layers": {one.pairing.layer.key: _layer_summary(one) for one in differences(data)},
        "rules": {code: {"status": str(one.status), "count": one.open_count} for code, one in result.outcomes.items()},
        "findings": {
            "new": len(trend.new),
            "resolved": len(trend.resolved),
            "rules": by_rule,
            "not_compared": {outcome.rule.code: outcome.reason for outcome in trend.uncompared},
        },
        "match_rates": {
            name: {"earlier": before.as_dict(), "current": now.as_dict()} for name, (before, now) in trend.rates.items()
        },
    }


def _layer_summary(layer: Differences) -> dict[str, Any]:
    return {
        "name": layer.pairing.ours.name,
        **layer.counts,
        "fields": {change.field: len(change.rows) for change in layer.changes},
        "added_fields": layer.added_fields,
        "removed_fields": layer.removed_fields,
        "identifiers": {one.field: {**_id_counts(one), "regenerated": one.is_regenerated} for one in layer.identifiers},
    }


def _id_counts(history: IdHistory) -> dict[str, int]:
    kept, reused = history.compared - history.changed_count, int(history.reused.sum())
    return {"values_in_both": history.in_both, "kept": kept, "changed": history.changed_count, "reused": reused}


def _layer_sheet(layers: list[Differences]) -> Sheet:
    header = [tr("Layer"), tr("Earlier"), tr("Current"), tr("Added"), tr("Removed"), tr("Changed"), tr("Unchanged")]
    return Sheet(tr("Layers"), header, [[one.pairing.ours.name, *one.counts.values()] for one in layers])


def _id_sheet(layers: list[Differences]) -> Sheet:
    header = [tr("Layer"), tr("Field"), tr("Values in both"), tr("Kept"), tr("Changed"), tr("On another feature")]
    rows = [[one.pairing.ours.name, ids.field, *_id_counts(ids).values()] for one in layers for ids in one.identifiers]
    return Sheet(tr("Identifiers"), header, rows)


def _rate_sheet(data: Dataset, trend: Trend) -> Sheet:
    titles = {
        "addresses.roads": tr("Address points on the roads' ranges"),
        "ali.roads.esn": tr("ALI on the roads, by ESN"),
        "ali.roads.community": tr("ALI on the roads, by community"),
        "ali.addresses.esn": tr("ALI on the address points, by ESN"),
        "ali.addresses.community": tr("ALI on the address points, by community"),
        "msag.rows": tr("MSAG rows on the map"),
        "msag.map": tr("The map in the MSAG"),
    }
    mark = data.setting(MATCH_RATE)
    header = [tr("Match"), tr("Earlier %"), tr("Current %"), tr("Unmatched earlier"), tr("Unmatched now")]
    rows = [
        [titles[name], *(one.rounded_rate(mark) for one in both), *(one.unmatched for one in both)]
        for name, both in trend.rates.items()
    ]
    return Sheet(tr("Match rates"), header, rows)


def _field_rows(layer: Differences) -> Iterator[tuple[str, str, int, list[tuple[Any, ...]]]]:
    """Each field that changed, the commonest first, with a few examples."""
    examples = list(_rows(changed_table([layer], _EXAMPLES), "field", "name", "before", "after"))
    for change in sorted(layer.changes, key=lambda change: -len(change.rows)):
        own = [example[1:] for example in examples if example[0] == change.field]
        yield layer.pairing.ours.name, change.field, len(change.rows), own


def _first_rows(table: Table, *fields: str) -> list[tuple[Any, ...]]:
    return list(_rows(table.take(np.arange(min(len(table), _MOST_SHOWN), dtype=np.int64)), *fields))


def _rows(table: Table, *fields: str) -> Iterator[tuple[Any, ...]]:
    return zip(*(table.columns[field].tolist() for field in fields))

"""The words of the detail pane, as rich text. Everything that comes from the data is escaped."""

from __future__ import annotations

from collections.abc import Iterator
from html import escape
from itertools import islice

import shapely

from ...layers.editing.change_lines import GEOMETRY, ChangeLine, change_lines
from ...layers.editing.changes import Changes
from ...layers.editing.trials import Obstacle, Offer, Trial
from ...model.dataset import Dataset
from ...model.finding import Finding, Status
from ...model.fix import AddFeature, AddRow, AssignId, layer_key_of
from ...model.language import figure, labeled, tr
from ...model.layer import Layer
from ...model.placement import Placement
from ...model.shapes import Shapes
from ...model.vocabulary import GeometryKind, Meaning
from ...reports.tallies import label
from ...rules.declaration import RULES
from ...rules.exceptions import Acceptance

_MOST_LINES = 30
_LONGEST_VALUE = 120
_MOST_ADDED_FINDINGS = 3


def finding_text(data: Dataset, finding: Finding, exception: Acceptance | None, about_fix: str) -> str:
    rule = RULES[finding.rule]
    facts = [finding.layer, finding.feature.feature_id if finding.feature else ""]
    if finding.addresses:
        facts.append(tr("Addresses affected: {count:,}").format(count=finding.addresses))
    return "".join(
        [
            f"<p><b>{escape(labeled(label(finding.severity), tr(rule.title)))}</b><br>",
            f"{_verbatim(finding.message)}</p>",
            _exception_text(exception) if finding.status is Status.EXCEPTED else "",
            about_fix,
            _rule_text(data, finding.rule),
            f"<p><small>{escape(' · '.join(filter(None, (rule.code, *facts))))}</small></p>",
        ]
    )


def group_text(data: Dataset, code: str) -> str:
    return f"<p><b>{escape(tr(RULES[code].title))}</b></p>{_rule_text(data, code)}<p><small>{code}</small></p>"


def fix_text(changes: Changes, title: str, is_safe: bool, edits_not_shown: int = 0) -> str:
    heading = tr("Safe fix:") if is_safe else tr("Fix to review:")
    rows = [*islice(_rows(changes), _MOST_LINES)]
    table = "".join("<tr>" + "".join(f"<td>{cell}&nbsp;&nbsp;</td>" for cell in row) + "</tr>" for row in rows)
    remarks = [reason for _, reason in changes.refused]
    if any(row.new_shape for one in changes.layers.values() for row in one.rows):
        remarks.append(tr("The map shows the new geometry in green."))
    if edits_not_shown:
        remarks.append(tr("And {count:,} more features.").format(count=edits_not_shown))
    ending = "".join(f"<p><i>{escape(remark)}</i></p>" for remark in remarks)
    return f"<p style='margin-bottom:2px'><b>{escape(heading)}</b> {escape(title)}</p><table>{table}</table>{ending}"


def trying_text() -> str:
    return f"<p><i>{escape(tr('Trying the fix…'))}</i></p>"


def trial_text(offer: Offer, trial: Trial) -> str:
    is_open_choice = offer.obstacle is Obstacle.DOUBTFUL
    doubt = f"<br><i>{escape(Obstacle.DOUBTFUL.text)}</i>" if is_open_choice else ""
    return f"<p><b>{escape(tr('Tried:'))}</b> {escape(trial.summary)}.{_added_text(trial)}{doubt}</p>"


def dropped_text(offer: Offer) -> str:
    """Why there is no fix. Beside one that works, the others would only distract."""
    return "".join(
        f"<p><b>{escape(tr('Not offered:'))}</b> {escape(trial.fix.title)}<br>"
        f"{escape(trial.refusal or obstacle.text)}{_added_text(trial)}</p>"
        for trial, obstacle in (() if offer.trials else offer.dropped)
    )


def _added_text(trial: Trial) -> str:
    worst = sorted(trial.added, key=lambda finding: finding.urgency)[:_MOST_ADDED_FINDINGS]
    return "".join(f"<br><small>+ {_verbatim(labeled(label(one.severity), one.message))}</small>" for one in worst)


def before_and_after(changes: Changes, line: ChangeLine) -> tuple[str, str, str]:
    """A change's field and its two values, in plain words."""
    if line.action == "add field":
        return line.field, tr("(no such field)"), line.after or tr("(empty)")
    if line.field == GEOMETRY:
        before, after = (_size(changes.layers[layer_key_of(line.fix)].layer, wkb) for wkb in line.shapes)
        return tr("Geometry"), before, tr("deleted") if line.action == "delete" else after
    ids = {
        one.layer.field_name(meaning) for one in changes.layers.values() for meaning in (Meaning.ID, Meaning.SEGMENT_ID)
    }
    if any(isinstance(edit, AddFeature) for edit in line.fix.edits):  # a copied alias links to the new piece
        ids |= {one.layer.field_name(Meaning.ROAD_LINK) for one in changes.layers.values()}
    # A new ID is chosen only when the fix is applied.
    if line.field in ids and any(isinstance(edit, (AssignId, AddFeature, AddRow)) for edit in line.fix.edits):
        return line.field, "" if line.action == "add" else _shown(line.before), tr("a new ID")
    return line.field, _shown(line.before), _shown(line.after)


def _rows(changes: Changes) -> Iterator[tuple[str, ...]]:
    first = next((row.feature for one in changes.layers.values() for row in one.rows), None)
    for line in change_lines(changes):
        field, before, after = before_and_after(changes, line)
        if line.action == "add":
            field, before = tr("New feature: {field}").format(field=field), ""
        elif line.feature and line.feature != first:
            field = tr("Other feature: {field}").format(field=field)
        yield escape(field), _verbatim(before), "→", f"<b>{_verbatim(after)}</b>"


def _size(layer: Layer, wkb: bytes | None) -> str:
    placed = Placement(Shapes.of([wkb]), layer.spec.geometry, layer.crs, layer.plane)
    if placed.geometry[0] is None:
        return ""
    if placed.kind is GeometryKind.POINT:
        return tr("a point")
    if placed.kind is GeometryKind.LINE:
        return figure(placed.lengths[0], ",.1f") + " m"
    return figure(shapely.area(placed.geometry[0]) / layer.plane.scale_at(placed.xy[0]) ** 2, ",.0f") + " m²"


def _shown(value: str) -> str:
    if len(value) > _LONGEST_VALUE:
        return value[:_LONGEST_VALUE] + "…"
    return f"“{value}”" if value != " ".join(value.split()) else value or tr("(empty)")


def _verbatim(text: str) -> str:
    return f"<span style='white-space:pre-wrap'>{escape(text)}</span>"


def _rule_text(data: Dataset, code: str) -> str:
    rule, section = RULES[code], data.profile.policy(code).section
    parts = [(tr("Why it matters:"), tr(rule.why)), (tr("What to do:"), tr(rule.how))]
    if section:
        source = tr("{standard}, section {section}").format(standard=tr(data.profile.title), section=section)
        parts.append((tr("Asked for by:"), source))
    return "".join(f"<p><b>{escape(heading)}</b> {escape(text)}</p>" for heading, text in parts)


def _exception_text(exception: Acceptance | None) -> str:
    if exception is None:
        return f"<p><i>{escape(tr('Accepted by the exception field of the feature.'))}</i></p>"
    day = exception.accepted or "?"  # a row written by hand may have none
    sentences = [tr("Accepted by {author} on {date}: {reason}").format(date=day, **vars(exception))]
    if exception.expires:
        sentences.append(tr("Expires after {date}.").format(date=exception.expires))
    return f"<p><i>{'<br>'.join(map(escape, sentences))}</i></p>"

"""The words of the detail pane, as rich text. Everything that comes from the data is escaped."""

from __future__ import annotations

from html import escape
from itertools import islice

from ...layers.editing.changes import Changes
from ...layers.editing.trials import Obstacle, Offer, Trial
from ...model.dataset import Dataset
from ...model.finding import Finding, Status
from ...model.language import labeled, tr
from ...reports.tallies import label
from ...rules.declaration import RULES
from ...rules.exceptions import Acceptance
from .previews import preview_sentences

_MOST_SENTENCES = 12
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
            f"<p><small>{escape(' · '.join(filter(None, facts)))}</small></p>",
        ]
    )


def group_text(data: Dataset, code: str) -> str:
    return f"<p><b>{escape(tr(RULES[code].title))}</b></p>{_rule_text(data, code)}"


def cause_text(count: int) -> str:
    """For the pane, above the finding that leads them."""
    text = tr("These {count:,} findings have one cause. Fix and Except act on them all.")
    return f"<p><i>{escape(text.format(count=count))}</i></p>"


def fix_text(changes: Changes, title: str, is_safe: bool, edits_not_shown: int = 0) -> str:
    heading = tr("Safe fix:") if is_safe else tr("Fix to review:")
    sentences = "<br>".join(map(_verbatim, islice(preview_sentences(changes), _MOST_SENTENCES)))
    remarks = [reason for _, reason in changes.refused]
    if edits_not_shown:
        remarks.append(tr("And {count:,} more features.").format(count=edits_not_shown))
    ending = "".join(f"<p><i>{escape(remark)}</i></p>" for remark in remarks)
    return f"<p><b>{escape(heading)}</b> {escape(title)}<br>{sentences}</p>{ending}"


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

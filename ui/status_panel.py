"""The top of the dock: what was recognized, the progress, the verdict, and the latest message."""

from __future__ import annotations

from collections.abc import Callable
from html import escape

from qgis.PyQt.QtCore import pyqtSignal
from qgis.PyQt.QtWidgets import QHBoxLayout, QProgressBar, QVBoxLayout, QWidget

from ..layers.styles.findings import LOOKS
from ..model.dataset import Dataset
from ..model.errors import InputError
from ..model.language import tr
from ..model.role_names import role_name
from ..model.vocabulary import Severity
from ..reports.tallies import skipped_by_reason
from ..reports.verdict import coverage, headline, skipped_lines
from ..rules.result import Result, RuleStatus, Verdict
from ..standards.conventions import listed_conventions
from .icons import theme_icon
from .session import Session
from .setup.open_questions import OpenQuestions
from .widgets import action, plain_label, tint, tool_button

_COLORS = {
    Verdict.PASSED: "#1a8f3f",
    Verdict.FAILED: LOOKS[Severity.ERROR].color,
    Verdict.INCOMPLETE: LOOKS[Severity.WARNING].color,
}
_LAYERS_NAMED = 2


class StatusPanel(QWidget):
    said = pyqtSignal()

    def __init__(self, session: Session, parent: QWidget | None = None) -> None:
        super().__init__(parent)
        self._session = session
        self.recognized, self.verdict, self.message = plain_label(), plain_label(), plain_label()
        self.questions = OpenQuestions(session, self)
        self.routing = plain_label()
        self.message_row = QHBoxLayout()
        self.message_row.addWidget(self.message, 1)
        self.progress = QProgressBar(self)
        self.cancel = tool_button(action(self, tr("Cancel"), session.background.cancel, theme_icon("mTaskCancel")))
        running, layout = QHBoxLayout(), QVBoxLayout(self)
        running.addWidget(self.progress)
        running.addWidget(self.cancel)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.setSpacing(4)
        layout.addWidget(self.recognized)
        layout.addLayout(running)
        layout.addWidget(self.verdict)
        layout.addWidget(self.routing)
        layout.addWidget(self.questions)
        layout.addLayout(self.message_row)
        session.recognition_changed.connect(self._show_recognition)
        session.result_changed.connect(self._show_verdict)
        session.remarked.connect(self.say)
        session.failed.connect(self.complain)
        session.background.busy_changed.connect(self._show_progress)
        session.background.progressed.connect(self.progress.setValue)
        self.say("")
        self._show_recognition()
        self._show_progress()

    def say(self, text: str, severity: Severity = Severity.NOTICE) -> None:
        self.message.setText(text)
        self.message.setVisible(bool(text))
        tint(self.message, LOOKS[severity].color)
        self.said.emit()

    def complain(self, text: str) -> None:
        self.say(text, Severity.WARNING)

    def guarded(self, command: Callable[[], object]) -> Callable[[], None]:
        """The command, with its refusal shown here."""

        def run() -> None:
            self.say("")
            try:
                command()
            except InputError as error:
                self.complain(str(error))

        return run

    def _show_progress(self) -> None:
        is_running = self._session.running_scope is not None
        self.progress.setValue(0)
        self.progress.setVisible(is_running)
        self.cancel.setVisible(is_running)
        self._show_verdict()

    def _show_recognition(self) -> None:
        recognition = self._session.recognition
        self.recognized.setVisible(recognition is not None)
        if recognition:
            names = [binding.table.name for binding in recognition.bindings]
            sentence = tr("Standard: {profile}. Layers: {layers} and {count} more.")
            if len(names) <= _LAYERS_NAMED:
                sentence = tr("Standard: {profile}. Layers: {layers}.")
            listed = {"layers": ", ".join(names[:_LAYERS_NAMED]), "count": len(names) - _LAYERS_NAMED}
            self.recognized.setText(
                sentence.format(profile=tr(recognition.profile.title) or recognition.profile.name, **listed)
            )
            roles = [f"{role_name(one.spec.role)}: {one.table.name}" for one in recognition.bindings]
            self.recognized.setToolTip(_lines([tr(recognition.profile.title), *roles]))

    def _show_verdict(self) -> None:
        session, result = self._session, self._session.result
        self.verdict.setVisible(result is not None)
        self.routing.setText(_routing_line(result) if result else "")
        self.routing.setVisible(bool(self.routing.text()))
        if result:
            stale = tr("Edits since the last check are not included.") if session.is_behind else ""
            self.verdict.setText("\n".join(filter(None, (headline(result), session.scope.remark, stale))))
            self.verdict.setToolTip(coverage_text(result))
            tint(self.verdict, _COLORS[result.verdict], is_bold=True)


def _routing_line(result: Result) -> str:
    """The report's figure, taken from the findings, which are kept current at no further cost."""
    outcome = result.outcomes.get("address.misroute")
    if outcome is None or outcome.reason:
        return ""
    count = sum(finding.addresses or 0 for finding in outcome.findings)
    return tr("Addresses from which a call would route wrongly or not at all: {count:,}").format(count=count)


def unchecked_text(result: Result) -> str:
    """For the first screen, with no rule codes."""
    lines = [
        tr("“{rule}” could not be checked, through a defect of the plugin.").format(rule=tr(outcome.rule.title))
        for outcome in result.with_status(RuleStatus.CRASHED)
    ]
    wanting = [
        reason
        for reason, rules in skipped_by_reason(result).items()
        if result.data.profile.policy(rules[0].code).enabled
    ]
    if wanting:
        lines.append(tr("Some checks were left out: {reasons}.").format(reasons="; ".join(wanting)))
    return _lines(lines)


def coverage_text(result: Result) -> str:
    """Which rules did not run, and why."""
    crashed = [
        tr("Crashed: {rule} ({cause})").format(rule=outcome.rule.code, cause=outcome.crashed)
        for outcome in result.with_status(RuleStatus.CRASHED)
    ]
    return _lines([coverage(result), *crashed, *skipped_lines(result)])


def conventions_text(data: Dataset) -> str:
    known = [one for one in listed_conventions(data) if one.source != "unknown"]
    lines = [f"{one.sentence} {tr('(set in the profile)') if one.source == 'set' else ''}".strip() for one in known]
    title = tr("The data's conventions")
    return f"<p style='margin:6px 0 0'><b>{escape(title)}</b></p>{_lines(lines)}<p></p>" if known else ""


def _lines(texts: list[str]) -> str:
    return "".join(f"<p style='margin:3px 0'>{escape(text)}</p>" for text in texts)

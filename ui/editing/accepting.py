"""Accepts the selected findings as exceptions, or withdraws those."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from pathlib import Path

from ...layers.reading.saved_layer import file_of
from ...model.dataset import Dataset
from ...model.finding import Finding, Status
from ...model.language import tr
from ...rules.exception_marks import is_marked
from ...rules.exceptions import Acceptance, accept
from ..findings.findings_list import FindingsList
from ..session import Session
from ..status_panel import StatusPanel
from ..widgets import ask
from .exception_dialog import ExceptionDialog
from .history import History

_MOST_NAMED = 5


@dataclass(frozen=True)
class Accepting:
    _session: Session
    _findings: FindingsList
    _status: StatusPanel
    _history: History

    def accept(self) -> None:
        findings, result = [one for one in self._findings.chosen if one.status is Status.OPEN], self._session.result
        if not findings or result is None:
            return
        about = [one.message for one in findings[:_MOST_NAMED]]
        if findings[_MOST_NAMED:]:
            about.append(tr("And {count:,} more findings.").format(count=len(findings) - _MOST_NAMED))
        dialog = ExceptionDialog("\n".join(about), self._exceptions_path(), self._findings)

        def save() -> None:
            why, who, path = dialog.reason.text().strip(), dialog.author.text().strip(), dialog.file.filePath()
            added = [self._lasting(one, accept(result.data, one, why, who, dialog.expires)) for one in findings]
            ids = [one.finding_id for one in added]
            self._session.change_exceptions(path, add=added)
            self._history.note(lambda: self._session.change_exceptions(path, remove=ids))
            self._status.say(tr("Accepted as exceptions: {count:,}.").format(count=len(ids)))

        ask(dialog, self._status.guarded(save))

    def _lasting(self, finding: Finding, exception: Acceptance) -> Acceptance:
        """Today's data cannot give the fingerprint of a finding that arises later."""
        is_later = self._session.is_later(finding)
        return replace(exception, finding_id=finding.id.partition("@")[0], fingerprint="") if is_later else exception

    def withdraw(self) -> None:
        if self._session.result:
            ids, path = withdrawable(self._session.result.data, self._findings.chosen), self._exceptions_path()
            withdrawn = [one for one in self._session.exceptions if one.finding_id in ids]
            self._session.change_exceptions(path, remove=ids)
            self._history.note(lambda: self._session.change_exceptions(path, add=withdrawn))

    def _exceptions_path(self) -> str:
        """Beside the project, or else beside the data."""
        session = self._session
        files = [session.project.absoluteFilePath(), *map(file_of, session.layers().values())]
        beside = Path(next(filter(None, files), Path.home() / "ng911"))
        return session.choices.exceptions or str(beside.with_name(f"{beside.stem}_exceptions.gpkg"))


def withdrawable(data: Dataset, findings: Sequence[Finding]) -> set[str]:
    return {
        one.exception_id.partition("@")[0]
        for one in findings
        if one.status is not Status.OPEN and not is_marked(data, one)
    }

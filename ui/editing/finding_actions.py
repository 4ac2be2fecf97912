"""What an editor can do with the current finding: go on, fix it, accept it, or open its feature."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from pathlib import Path

from qgis.core import QgsVectorLayer
from qgis.gui import QgisInterface
from qgis.PyQt.QtCore import QObject, Qt
from qgis.PyQt.QtWidgets import QAction

from ...layers.editing.trials import Choice
from ...layers.reading.saved_layer import file_of
from ...model.finding import Finding, Status
from ...model.fix import Fix
from ...model.language import tr
from ...rules.exceptions import accept, is_marked
from ..findings.detail_pane import DetailPane
from ..findings.findings_list import FindingsList
from ..icons import theme_icon
from ..session import Session
from ..status_panel import StatusPanel
from ..widgets import action, ask
from .exception_dialog import ExceptionDialog
from .fix_all_dialog import FixAllDialog


class FindingActions(QObject):
    def __init__(
        self, iface: QgisInterface, session: Session, findings: FindingsList, detail: DetailPane, status: StatusPanel
    ) -> None:
        super().__init__(findings)
        self._iface, self._session = iface, session
        self._findings, self._detail, self._status = findings, detail, status
        self.previous = self._add(tr("Previous finding"), lambda: findings.step(-1), "mActionArrowUp", Qt.Key.Key_P)
        self.next = self._add(tr("Next finding"), lambda: findings.step(1), "mActionArrowDown", Qt.Key.Key_N)
        self.fix = self._add(tr("Fix"), self._fix, "mIconSuccess", Qt.Key.Key_F)
        self.fix_all = self._add(tr("Fix all safe in this group…"), self._fix_all, "mActionMultiEdit")
        self.accept = self._add(tr("Except…"), self._accept, "mActionNewBookmark", Qt.Key.Key_E)
        self.reopen = self._add(tr("Withdraw the exception"), self._reopen, "mActionUndo")
        self.open_form = self._add(tr("Open the feature's form"), self._open_form, "mActionFormView")
        self.select = self._add(tr("Select in the attribute table"), self._select, "mActionOpenTableSelected")
        findings.current_changed.connect(self.enable)
        session.background.busy_changed.connect(self.enable)
        session.trials.busy_changed.connect(self.enable)
        detail.previewed.connect(self.enable)
        self.enable()

    def enable(self) -> None:
        finding, result = self._findings.finding, self._session.result
        # A fix is worked out from the last check, so none is offered while the next one runs.
        is_current = result is not None and not (self._session.background.is_busy or self._session.trials.is_busy)
        is_open = finding is not None and finding.status is Status.OPEN
        has_feature = self._subject() is not None
        self.previous.setEnabled(bool(self._findings.shown))
        self.next.setEnabled(bool(self._findings.shown))
        self.fix.setEnabled(is_current and self._detail.fix is not None)
        self.fix_all.setEnabled(is_current and any(self._with_safe_fixes()))
        self.accept.setEnabled(is_open)
        self.reopen.setEnabled(bool(finding and result and not is_open and not is_marked(result.data, finding)))
        self.open_form.setEnabled(has_feature)
        self.select.setEnabled(has_feature)

    def _add(self, text: str, slot: Callable[[], None], icon: str, key: Qt.Key | None = None) -> QAction:
        made = action(self._findings, text, self._status.guarded(slot), theme_icon(icon))
        self._findings.tree.addAction(made)
        if key is not None:
            self._findings.keys[int(key)] = made
            made.setToolTip(f"{text} ({chr(int(key))})")
        return made

    def _fix(self) -> None:
        if self._detail.fix:
            self._apply([self._detail.fix])

    def _apply(self, fixes: list[Fix], title: str = "") -> None:
        changes = self._session.fix(fixes, title)
        self._detail.show_offer(None)  # it was tried on the data as it was
        for key in reversed(changes.layers) if changes else ():
            self._iface.setActiveLayer(self._session.layers()[key])  # QGIS's Undo and Save act on that one

    def _with_safe_fixes(self) -> Iterator[Finding]:
        group = self._findings.group
        for finding in group.findings if group else ():
            if finding.fixes and finding.fixes[0].safe and finding.status is Status.OPEN:
                yield replace(finding, fixes=tuple(fix for fix in finding.fixes if fix.safe))

    def _fix_all(self) -> None:
        self._fix_together(list(self._with_safe_fixes()), tr("Fix all safe"))

    def _fix_together(self, findings: Sequence[Finding], title: str) -> None:
        """Tries their fixes, and asks before it makes the clear winners."""

        def confirm(choice: Choice) -> None:
            dialog = FixAllDialog(choice.changes, self._findings, title, choice.left)
            ask(dialog, self._status.guarded(lambda: self._apply(choice.fixes, title)))

        self._session.choose_fixes(findings, confirm)

    def _accept(self) -> None:
        finding, result = self._findings.finding, self._session.result
        if finding is None or result is None:
            return
        dialog = ExceptionDialog(finding.message, self._exceptions_path(), self._findings)

        def save() -> None:
            why, who = dialog.reason.text().strip(), dialog.author.text().strip()
            exception = accept(result.data, finding, why, who, dialog.expires)
            self._session.change_exceptions(dialog.file.filePath(), add=[exception])

        ask(dialog, self._status.guarded(save))

    def _reopen(self) -> None:
        if self._findings.finding:
            self._session.change_exceptions(self._exceptions_path(), remove=[self._findings.finding.exception_id])

    def _exceptions_path(self) -> str:
        """Beside the project, or else beside the data."""
        session = self._session
        files = [session.project.absoluteFilePath(), *map(file_of, session.layers().values())]
        beside = Path(next(filter(None, files), Path.home() / "ng911"))
        return session.choices.exceptions or str(beside.with_name(f"{beside.stem}_exceptions.gpkg"))

    def _subject(self) -> tuple[QgsVectorLayer, int] | None:
        finding = self._findings.finding
        layer = self._session.layers().get(finding.layer_key) if finding else None
        return (layer, finding.feature.fid) if layer is not None and finding and finding.feature else None

    def _open_form(self) -> None:
        if subject := self._subject():
            layer, fid = subject
            self._iface.openFeatureForm(layer, layer.getFeature(fid), False, False)

    def _select(self) -> None:
        finding, subject = self._findings.finding, self._subject()
        if finding and subject:
            layer, fid = subject
            layer.selectByIds([fid, *(other.fid for other in finding.related if other.layer == finding.layer_key)])
            self._iface.setActiveLayer(layer)
            self._iface.showAttributeTable(layer, "is_selected()")

"""What is wrong, why it matters, and the fix as before and after."""

from __future__ import annotations

from dataclasses import replace

from qgis.PyQt.QtCore import pyqtSignal
from qgis.PyQt.QtWidgets import QComboBox, QTextBrowser, QVBoxLayout, QWidget

from ...layers.editing.changes import Changes, changes_of
from ...model.dataset import Dataset
from ...model.finding import Finding
from ...model.fix import Fix
from ...rules.exceptions import Acceptance
from .explanation import finding_text, fix_text

_MOST_EDITS_PREVIEWED = 12


class DetailPane(QWidget):
    previewed = pyqtSignal(object)  # the chosen fix's `Changes`, or None

    def __init__(self, parent: QWidget | None = None) -> None:
        super().__init__(parent)
        self.text = QTextBrowser(self)
        self.text.setOpenLinks(False)
        self.alternatives = QComboBox(self)
        self.alternatives.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
        self.alternatives.activated.connect(self._explain)
        self._subject: tuple[Dataset, Finding, Acceptance | None] | None = None
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.setSpacing(3)
        layout.addWidget(self.text)
        layout.addWidget(self.alternatives)
        self.show_text("")

    @property
    def fix(self) -> Fix | None:
        fixes = self._subject[1].fixes if self._subject else ()
        return fixes[self.alternatives.currentIndex()] if fixes else None

    def show_text(self, html: str) -> None:
        self._subject = None
        self.alternatives.hide()
        self.text.setHtml(html)

    def show_finding(self, data: Dataset, finding: Finding, exception: Acceptance | None) -> None:
        is_same = self._subject is not None and self._subject[1].id == finding.id
        chosen = self.alternatives.currentText() if is_same else ""
        self._subject = data, finding, exception
        self.alternatives.clear()
        self.alternatives.addItems([fix.title for fix in finding.fixes])
        self.alternatives.setCurrentIndex(max(self.alternatives.findText(chosen), 0))
        self.alternatives.setVisible(len(finding.fixes) > 1)
        self._explain()

    def _explain(self) -> None:
        if self._subject is None:
            return
        fix, about_fix = self.fix, ""
        changes: Changes | None = None
        if fix:
            shown = fix.edits[:_MOST_EDITS_PREVIEWED]
            changes = changes_of(self._subject[0], [replace(fix, edits=shown)])
            about_fix = fix_text(changes, fix.title, fix.safe, len(fix.edits) - len(shown))
        self.text.setHtml(finding_text(*self._subject, about_fix))
        self.previewed.emit(changes)

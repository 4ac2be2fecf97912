"""What is wrong, why it matters, and the fix as before and after."""

from __future__ import annotations

from dataclasses import replace

from qgis.PyQt.QtCore import pyqtSignal
from qgis.PyQt.QtWidgets import QComboBox, QTextBrowser, QVBoxLayout, QWidget

from ...layers.editing.changes import Changes, changes_of
from ...layers.editing.trials import Offer, Trial
from ...model.dataset import Dataset
from ...model.finding import Finding
from ...model.fix import Fix
from ...rules.exceptions import Acceptance
from .explanation import dropped_text, finding_text, fix_text, trial_text, trying_text

_MOST_EDITS_PREVIEWED = 12


class DetailPane(QWidget):
    previewed = pyqtSignal(object)  # the chosen fix's `Changes`, or None

    def __init__(self, parent: QWidget | None = None) -> None:
        super().__init__(parent)
        self.text = QTextBrowser(self)
        self.text.setOpenLinks(False)
        self.alternatives = QComboBox(self)
        self.alternatives.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
        self.alternatives.activated.connect(self._choose)
        self._subject: tuple[Dataset, Finding, Acceptance | None] | None = None
        self._offer: Offer | None = None
        self._above = ""
        self._chosen = ""  # the title of the fix that the editor picked for this finding
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.setSpacing(3)
        layout.addWidget(self.text)
        layout.addWidget(self.alternatives)
        self.show_text("")

    @property
    def fix(self) -> Fix | None:
        """None until the finding's fixes have been tried."""
        return self._trial.fix if self._trial else None

    @property
    def _trial(self) -> Trial | None:
        return self._offer.trials[self.alternatives.currentIndex()] if self._offer and self._offer.trials else None

    def show_text(self, html: str) -> None:
        self._subject = None
        self.show_offer(None)
        self.text.setHtml(html)

    def show_finding(self, data: Dataset, finding: Finding, exception: Acceptance | None, above: str = "") -> None:
        self._above = above
        if self._subject is None or self._subject[1].id != finding.id:
            self._chosen = ""
        self._subject = data, finding, exception
        self.show_offer(None)

    def show_offer(self, offer: Offer | None) -> None:
        self._offer = offer
        self.alternatives.clear()
        self.alternatives.addItems([trial.fix.title for trial in offer.trials] if offer else [])
        self.alternatives.setCurrentIndex(max(self.alternatives.findText(self._chosen), 0))
        self.alternatives.setVisible(self.alternatives.count() > 1)
        self._explain()

    def _choose(self) -> None:
        self._chosen = self.alternatives.currentText()
        self._explain()

    def _explain(self) -> None:
        changes: Changes | None = None
        if self._subject:
            data, finding, _ = self._subject
            about_fix = dropped_text(self._offer) if self._offer else trying_text() if finding.fixes else ""
            if self._offer and self._trial:
                fix = self._trial.fix
                shown = fix.edits[:_MOST_EDITS_PREVIEWED]
                changes = changes_of(data, [replace(fix, edits=shown)])
                preview = fix_text(changes, fix.title, fix.safe, len(fix.edits) - len(shown))
                about_fix = preview + trial_text(self._offer, self._trial) + about_fix
            self.text.setHtml(self._above + finding_text(*self._subject, about_fix))
        self.previewed.emit(changes)

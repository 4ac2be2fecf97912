"""Asks why a finding is accepted, by whom and for how long."""

from __future__ import annotations

from datetime import date

from qgis.core import QgsApplication, QgsSettings
from qgis.gui import QgsFileWidget
from qgis.PyQt.QtCore import QDate
from qgis.PyQt.QtWidgets import (
    QCheckBox,
    QDateEdit,
    QDialog,
    QDialogButtonBox,
    QFormLayout,
    QLineEdit,
    QWidget,
)

from ...model.language import tr
from ..widgets import ok_and_cancel, plain_label

_AUTHOR = "ng911_qa/author"


class ExceptionDialog(QDialog):
    def __init__(self, about: str, path: str, parent: QWidget) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("Accept as an exception"))
        self.reason = QLineEdit(self)
        self.author = QLineEdit(QgsSettings().value(_AUTHOR, "") or QgsApplication.userLoginName(), self)
        self.does_expire = QCheckBox(tr("Expires after"), self)
        self.last_day = QDateEdit(QDate.currentDate().addYears(1), self)
        self.last_day.setCalendarPopup(True)
        self.last_day.setDisplayFormat("yyyy-MM-dd")
        self.last_day.setMinimumDate(QDate.currentDate())
        self.last_day.setEnabled(False)
        self.does_expire.toggled.connect(self.last_day.setEnabled)
        self.file = QgsFileWidget(self)
        self.file.setStorageMode(QgsFileWidget.StorageMode.SaveFile)
        self.file.setConfirmOverwrite(False)
        self.file.setFilter(tr("GeoPackages (*.gpkg)"))
        self.file.setFilePath(path)
        self.buttons = ok_and_cancel(self, tr("Accept"))
        form = QFormLayout(self)
        form.addRow(plain_label(about))
        form.addRow(tr("Reason"), self.reason)
        form.addRow(tr("Author"), self.author)
        form.addRow(self.does_expire, self.last_day)
        form.addRow(tr("Kept in"), self.file)
        form.addRow(plain_label(tr("The finding returns if the values or the geometry that it is about change.")))
        form.addRow(self.buttons)
        for signal in (self.reason.textChanged, self.author.textChanged, self.file.fileChanged):
            signal.connect(self._enable)
        self._enable()
        self.resize(520, self.sizeHint().height())

    @property
    def expires(self) -> date | None:
        return self.last_day.date().toPyDate() if self.does_expire.isChecked() else None

    def accept(self) -> None:
        QgsSettings().setValue(_AUTHOR, self.author.text().strip())
        super().accept()

    def _enable(self) -> None:
        is_complete = all(text.strip() for text in (self.reason.text(), self.author.text(), self.file.filePath()))
        self.buttons.button(QDialogButtonBox.StandardButton.Ok).setEnabled(is_complete)

"""Which field of a layer holds what, with sample values to judge by."""

from __future__ import annotations

from collections.abc import Mapping

from qgis.PyQt.QtCore import pyqtSignal
from qgis.PyQt.QtWidgets import QComboBox, QTreeWidget, QTreeWidgetItem, QWidget

from ...model.language import tr
from ...model.layer import Binding
from ...model.profile import FieldSpec
from ...model.text import as_text
from ...model.vocabulary import Meaning, Side
from ...standards.recognition.words import is_private
from ..widgets import RowChooser
from .vocabulary_names import meaning_name, offered_meanings

_SAMPLES = 4


class FieldForm(QTreeWidget):
    mapped = pyqtSignal(str, object)  # a key of the field map, and the field's name or None

    def __init__(self, parent: QWidget | None = None) -> None:
        super().__init__(parent)
        self.choosers: dict[str, QComboBox] = {}
        self.setRootIsDecorated(False)
        self.setHeaderLabels([tr("Meaning"), tr("Field"), tr("Sample values")])

    def show_layer(self, binding: Binding | None, corrections: Mapping[str, str | None]) -> None:
        self.clear()
        self.choosers = {}
        if binding is None:
            return
        specs: dict[tuple[Meaning, Side | None], FieldSpec] = {}
        for spec in binding.spec.fields:
            if spec.meaning and (spec.name in binding.names or (spec.meaning, spec.side) not in specs):
                specs[spec.meaning, spec.side] = spec
        # A standard may have one field for both sides where we would offer two.
        offered = [slot for slot in offered_meanings(binding.spec.role) if not slot[1] or (slot[0], None) not in specs]
        for meaning, side in dict.fromkeys([*offered, *specs]):
            key, known = f"{meaning}.{side}" if side else str(meaning), specs.get((meaning, side))
            title = known.title if known and known.title else meaning_name(meaning, side)
            self._add_row(binding, key, title, corrections.get(key, binding.names.get(known.name) if known else None))
        self.resizeColumnToContents(0)
        self.setColumnWidth(1, 170)

    def go_to(self, key: str) -> None:
        if key in self.choosers:
            self.setCurrentItem(self.topLevelItem(list(self.choosers).index(key)))
            self.choosers[key].setFocus()

    def _add_row(self, binding: Binding, key: str, title: str, current: str | None) -> None:
        item = QTreeWidgetItem(self, [title, "", _sample_values(binding, current)])
        chooser = self.choosers[key] = RowChooser(self)
        chooser.addItem("", None)
        for field in binding.table.fields:
            chooser.addItem(field.name, field.name)
        chooser.setCurrentIndex(max(chooser.findData(current), 0))

        def chosen() -> None:
            name = chooser.currentText() or None
            item.setText(2, _sample_values(binding, name))
            self.mapped.emit(key, name)

        chooser.currentIndexChanged.connect(chosen)
        self.setItemWidget(item, 1, chooser)


def _sample_values(binding: Binding, name: str | None) -> str:
    if name not in binding.table.columns or name is None:
        return ""
    if is_private(name):
        return tr("(not shown)")
    values = binding.table.columns[name].distinct[1:]
    samples = [as_text(value).strip() for value in values[:: len(values) // _SAMPLES + 1].tolist()]
    return " · ".join(filter(None, samples)) or tr("(empty)")

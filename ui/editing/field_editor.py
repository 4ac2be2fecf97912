"""The fields that a finding is about, to be typed into."""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple

from qgis.PyQt.QtCore import Qt, pyqtSignal
from qgis.PyQt.QtWidgets import QComboBox, QGridLayout, QLabel, QPushButton, QSizePolicy, QVBoxLayout, QWidget

from ...model.dataset import Dataset
from ...model.finding import Finding
from ...model.fix import FeatureRef, Fix, SetValues
from ...model.language import tr
from ...model.layer import Layer
from ...model.text import as_text
from ...model.vocabulary import RANGE_ENDS, TELEPHONE_ROLES, Meaning, Role, Side
from ...rules.declaration import RULES
from ...standards.recognition.words import is_private
from ..widgets import RowChooser, plain_label

_COLUMNS = 4
_MOST_FIELDS = 8
_OF_ALL_THEIR_POINTS = ("address.street-unknown", "address.zone-mismatch")
_ADDRESS = (Meaning.NUMBER, Meaning.STREET_NAME, Meaning.POST_TYPE, Meaning.UNIT)


class _Section(NamedTuple):
    title: str
    layer: Layer
    feature: FeatureRef
    values: dict[str, str]  # by field
    alike: tuple[FeatureRef, ...] = ()  # the finding's other points, which get the same street or zone
    shared: frozenset[str] = frozenset()  # those fields


class FieldEditor(QWidget):
    applied = pyqtSignal(object)  # the fixes that make the typed values

    def __init__(self, parent: QWidget | None = None) -> None:
        super().__init__(parent)
        self.inputs: dict[tuple[FeatureRef, str], QComboBox] = {}
        self.apply = QPushButton(tr("Apply"), self)
        self.apply.clicked.connect(self._apply)
        self._sections: list[_Section] = []
        self._form = QWidget(self)
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.setSpacing(2)
        layout.addWidget(self._form)
        layout.addWidget(self.apply, 0, Qt.AlignmentFlag.AlignRight)
        self.hide()

    def show_finding(self, data: Dataset | None, finding: Finding | None) -> None:
        """What is being typed stays, unless the stored values have changed."""
        sections = list(_sections(data, finding)) if data and finding else []
        is_same = [one[2:] for one in sections] == [one[2:] for one in self._sections]
        self._sections = sections
        if is_same:
            return
        self._form.setParent(None)
        self._form.deleteLater()
        self._form, self.inputs = QWidget(self), {}
        self.layout().insertWidget(0, self._form)
        grid = QGridLayout(self._form)
        grid.setContentsMargins(0, 0, 0, 0)
        grid.setSpacing(2)
        for section in sections:
            if len(sections) > 1 or section.alike:
                grid.addWidget(plain_label(section.title), grid.rowCount(), 0, 1, _COLUMNS)
            top = grid.rowCount()
            for position, name in enumerate(section.values):
                row, column = divmod(position, _COLUMNS)
                grid.addWidget(_caption(name), top + 2 * row, column)
                grid.addWidget(self._input(section, name), top + 2 * row + 1, column)
        self._enable()

    def focus(self) -> None:
        for first in list(self.inputs.values())[:1]:
            first.setFocus()
            first.lineEdit().selectAll()

    def _input(self, section: _Section, name: str) -> QComboBox:
        chooser = self.inputs[section.feature, name] = RowChooser(self._form)
        chooser.setEditable(True)
        chooser.setInsertPolicy(QComboBox.InsertPolicy.NoInsert)
        chooser.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Fixed)
        chooser.setAccessibleName(name)
        chooser.addItems(_legal_values(section.layer, name))
        if not chooser.count():
            chooser.setStyleSheet("QComboBox::drop-down { width: 0; border: none }")
        chooser.setEditText(section.values[name])
        chooser.lineEdit().setCursorPosition(0)
        chooser.editTextChanged.connect(self._enable)
        chooser.lineEdit().returnPressed.connect(self._apply)
        return chooser

    def _fixes(self) -> list[Fix]:
        edits: dict[str, list[SetValues]] = {}
        for section in self._sections:
            typed = {name: self.inputs[section.feature, name].currentText() for name in section.values}
            if changed := {name: text or None for name, text in typed.items() if text != section.values[name]}:
                edits.setdefault(section.feature.layer, []).append(SetValues(section.feature, changed))
                shared = {name: value for name, value in changed.items() if name in section.shared}
                edits[section.feature.layer] += [SetValues(other, shared) for other in section.alike if shared]
        return [Fix(tr("Edit the fields"), tuple(of_layer)) for of_layer in edits.values()]

    def _enable(self) -> None:
        self.apply.setVisible(bool(self._fixes()))

    def _apply(self) -> None:
        if fixes := self._fixes():
            self.applied.emit(fixes)


def _sections(data: Dataset, finding: Finding) -> Iterator[_Section]:
    """The feature, and the first road that the finding holds it against: either may be the one that is wrong."""
    if finding.feature is None or finding.role in TELEPHONE_ROLES:
        return
    family, subject = RULES[finding.rule].family, data.layer(finding.feature.layer)
    names = [finding.field] if finding.field in subject.table.columns else finding.field.split(",")
    if subject.role is Role.ROADS and family in ("range", "address"):
        names = [*_range_fields(subject), *names]
    if subject.role is Role.ADDRESSES and family == "address":
        names = [*filter(None, map(subject.field_name, _ADDRESS)), *names]
    if finding.rule == "network.bifurcation":
        names = list(filter(None, map(subject.field_name, _ADDRESS)))
    for section in _section(tr("This feature"), subject, finding.feature, names):
        yield _for_all_points(section, finding) if finding.rule in _OF_ALL_THEIR_POINTS else section
    roads = data.get(Role.ROADS)
    other = next((one for one in finding.related if roads is not None and one.layer == roads.key), None)
    if roads is not None and other and other != finding.feature and family in ("range", "address"):
        yield from _section(tr("The road marked in blue"), roads, other, _range_fields(roads))


def _for_all_points(section: _Section, finding: Finding) -> _Section:
    others = [one for one in finding.related if one.layer == finding.layer_key]
    others += [FeatureRef(finding.layer_key, fid) for fid in finding.unlisted]
    title = tr("This point. A new street or zone goes to all {count:,} points").format(count=len(others) + 1)
    return (
        section._replace(title=title, alike=tuple(others), shared=frozenset(finding.field.split(",")))
        if others
        else section
    )


def _section(title: str, layer: Layer, feature: FeatureRef, names: list[str]) -> Iterator[_Section]:
    row, columns = layer.table.row_of(feature.fid), layer.table.columns
    names = [name for name in dict.fromkeys(names) if name in columns and not is_private(name)][:_MOST_FIELDS]
    if row is not None and names:
        yield _Section(title, layer, feature, {name: as_text(columns[name][row]) for name in names})


def _range_fields(roads: Layer) -> list[str]:
    return [name for side in Side for end in RANGE_ENDS if (name := roads.field_name(end, side))]


def _legal_values(layer: Layer, name: str) -> list[str]:
    domain = next((spec.domain for spec, own, _ in layer.fields() if own == name and spec.domain), None)
    stored = layer.table.field_named(name)
    if stored and stored.coding:
        return sorted(filter(None, stored.coding.descriptions.values()))
    return list(domain.values) if domain else []


def _caption(name: str) -> QLabel:
    label = plain_label(name)
    label.setWordWrap(False)
    return label

"""Beside the verdict: what was not checked, each with the buttons that settle it."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace
from functools import partial
from typing import NamedTuple

from qgis.PyQt.QtCore import pyqtSignal
from qgis.PyQt.QtWidgets import QHBoxLayout, QPushButton, QVBoxLayout, QWidget

from ...model.language import tr
from ...model.layer import Layer
from ...model.wording import listed
from ...reports.verdict import reservations
from ...rules.result import Result
from ..session import Session
from ..widgets import plain_label
from .vocabulary_names import meaning_name

_MOST_SHOWN = 3  # the list has them all


class Question(NamedTuple):
    text: str
    layer: Layer | None = None
    keys: tuple[str, ...] = ()  # of the field map
    assumed: str | None = None  # the field that is read meanwhile


class OpenQuestions(QWidget):
    field_wanted = pyqtSignal(str, str)  # a layer's ID, and a key of the field map

    def __init__(self, session: Session, parent: QWidget | None = None) -> None:
        super().__init__(parent)
        self._session = session
        self._shown: list[tuple[str, tuple[str, ...]]] = []
        self._rows = QWidget(self)
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.addWidget(self._rows)
        session.result_changed.connect(self._show)
        self.hide()

    def _show(self) -> None:
        result = self._session.result
        questions = [*_questions(result)][:_MOST_SHOWN] if result else []
        self.setVisible(bool(questions))
        if self._shown == [(one.text, one.keys) for one in questions]:
            return
        self._shown = [(one.text, one.keys) for one in questions]
        self._rows.setParent(None)
        self._rows.deleteLater()
        self._rows = QWidget(self)
        self.layout().addWidget(self._rows)
        rows = QVBoxLayout(self._rows)
        rows.setContentsMargins(0, 0, 0, 0)
        rows.setSpacing(2)
        for question in questions:
            label = plain_label()
            label.setText(question.text)
            rows.addWidget(label)
            if question.layer is not None and question.keys:
                rows.addLayout(self._buttons(question, question.layer))

    def _buttons(self, question: Question, layer: Layer) -> QHBoxLayout:
        choose = QPushButton(tr("Choose the field…"))
        choose.clicked.connect(partial(self._ask_for, layer.table.source, question.keys[0]))
        agree = QPushButton(tr("That is right") if question.assumed else tr("There is none"))
        agree.clicked.connect(partial(self._map, layer.role.value, dict.fromkeys(question.keys, question.assumed)))
        row = QHBoxLayout()
        row.addWidget(choose)
        row.addWidget(agree)
        row.addStretch()
        return row

    def _ask_for(self, layer_id: str, key: str, _checked: bool = False) -> None:
        self.field_wanted.emit(layer_id, key)

    def _map(self, role: str, fields: dict[str, str | None], _checked: bool = False) -> None:
        choices = self._session.choices
        field_map = {**choices.field_map, role: {**choices.field_map.get(role, {}), **fields}}
        self._session.choose(replace(choices, field_map=field_map))


def _questions(result: Result) -> Iterator[Question]:
    gaps = {gap.message: gap for gap in result.gaps}
    for line in reservations(result):
        yield (
            Question(gaps[line].problem or line, gaps[line].layer, gaps[line].fields)
            if line in gaps
            else Question(line)
        )
    for layer in result.data.layers:
        for meaning, side, (read, *others) in layer.binding.ties:
            text = tr("{meaning} in {layer}: {field} is read, but {others} would fit as well.")
            text = text.format(meaning=meaning_name(meaning, side), layer=layer.name, field=read, others=listed(others))
            yield Question(text, layer, (f"{meaning}.{side}" if side else str(meaning),), read)

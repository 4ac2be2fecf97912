"""Turns a rule off or changes its severity, from its row or from a list of all the rules."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from dataclasses import replace
from functools import partial

from qgis.PyQt.QtWidgets import QComboBox, QMenu, QTreeWidget, QTreeWidgetItem, QWidget

from ...model.language import tr
from ...model.vocabulary import Severity
from ...reports.tallies import label
from ...rules.catalog import all_rules
from ..widgets import RowChooser, action
from .choices import Choices


def with_level(choices: Choices, code: str, level: str) -> Choices:
    """An empty level leaves the rule to the standard."""
    return replace(choices, rules={rule: kept for rule, kept in {**choices.rules, code: level}.items() if kept})


def _levels() -> dict[str, str]:
    return {"": tr("As the standard has it"), **{str(one): label(one) for one in Severity}, "off": tr("Turned off")}


class LevelMenu(QMenu):
    def __init__(self, on_chosen: Callable[[str], object], parent: QWidget) -> None:
        super().__init__(tr("This kind of finding"), parent)
        self.levels = {level: action(self, text, partial(on_chosen, level)) for level, text in _levels().items()}
        self.addActions(list(self.levels.values()))

    def show_level(self, current: str) -> None:
        for level, one in self.levels.items():
            one.setCheckable(True)
            one.setChecked(level == current)


class RuleLevels(QTreeWidget):
    """The changed rules come first, as one that is turned off has no row in the dock."""

    def __init__(self, levels: Mapping[str, str], on_chosen: Callable[[str, str], object], parent: QWidget) -> None:
        super().__init__(parent)
        self.choosers: dict[str, QComboBox] = {}
        self._on_chosen = on_chosen
        self.setRootIsDecorated(False)
        self.setHeaderLabels([tr("What is wrong"), tr("Severity")])
        for rule in sorted(all_rules(), key=lambda one: one.code not in levels):
            chooser = self.choosers[rule.code] = RowChooser(self)
            for level, text in _levels().items():
                chooser.addItem(text, level)
            chooser.setCurrentIndex(max(chooser.findData(levels.get(rule.code, "")), 0))
            chooser.currentIndexChanged.connect(partial(self._choose, rule.code))
            self.setItemWidget(QTreeWidgetItem(self, [tr(rule.title)]), 1, chooser)
        self.resizeColumnToContents(0)

    def _choose(self, code: str, position: int) -> None:
        self._on_chosen(code, self.choosers[code].itemData(position))

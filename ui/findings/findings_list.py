"""The list of findings with its filters, and moving through it by key."""

from __future__ import annotations

from qgis.gui import QgsFilterLineEdit, QgsMapCanvas
from qgis.PyQt.QtCore import QEvent, QItemSelectionModel, QModelIndex, QObject, Qt, pyqtSignal
from qgis.PyQt.QtGui import QKeySequence, QResizeEvent
from qgis.PyQt.QtWidgets import (
    QAction,
    QComboBox,
    QHBoxLayout,
    QHeaderView,
    QToolButton,
    QTreeView,
    QVBoxLayout,
    QWidget,
)

from ...layers.styles.findings import LOOKS
from ...model.finding import Finding, Status
from ...model.garbage import collection_paused
from ...model.language import figure, tr
from ...reports.tallies import label
from ...rules.causes import causes_of
from ...rules.result import Result
from ..background import settling_timer
from ..icons import kind_icon
from ..map.coordinates import Extent
from ..widgets import shrinkable
from .findings_model import FindingsModel
from .listing import Filter, Group, Grouping, grouped
from .ranking import Ranking, ranked
from .wrapped_rows import WrappedRows

_TYPING_PAUSE_MS = 150
_ONLY_THAT_ROW = QItemSelectionModel.SelectionFlag.ClearAndSelect | QItemSelectionModel.SelectionFlag.Rows


class FindingsList(QWidget):
    current_changed = pyqtSignal(bool)  # whether it is another finding now, rather than the same one checked again
    listed = pyqtSignal()
    chosen_changed = pyqtSignal()
    undo_pressed = pyqtSignal()

    def __init__(self, canvas: QgsMapCanvas, parent: QWidget | None = None) -> None:
        super().__init__(parent)
        self.shown = Ranking()
        self.keys: dict[int, QAction] = {}  # single keys, which work while the list has the focus
        self._open_groups: set[str] = set()
        self.model = FindingsModel(self)
        self.tree = self._tree()
        self.search = QgsFilterLineEdit(self)
        self.search.setShowSearchIcon(True)
        self.search.setPlaceholderText(tr("Street, ID or rule"))
        self.grouping = QComboBox(self)
        self.grouping.addItems([tr(grouping.value) for grouping in Grouping])
        self.grouping.setCurrentIndex(list(Grouping).index(Grouping.CAUSE))
        self.kinds = {kind: self._toggle(label(kind, plural=True), kind != Status.EXCEPTED) for kind in LOOKS}
        self.in_extent = self._toggle(tr("Only those in the map's extent"), False)
        self.in_extent.setText(tr("In view"))
        self._canvas = canvas
        self._result: Result | None = None
        self._is_updating = False
        self._pause = settling_timer(self, _TYPING_PAUSE_MS, self.refresh)
        self._keep_in_view = settling_timer(self, 0, self._scroll_to_current)
        self.search.textChanged.connect(self._refresh_soon)
        self.grouping.currentIndexChanged.connect(self.refresh)
        canvas.extentsChanged.connect(self._map_moved)
        self._lay_out()

    @property
    def finding(self) -> Finding | None:
        return self.model.finding(self.tree.currentIndex())

    @property
    def group(self) -> Group | None:
        return self.model.group(self.tree.currentIndex())

    @property
    def is_by_cause(self) -> bool:
        return list(Grouping)[self.grouping.currentIndex()] is Grouping.CAUSE

    @property
    def leading(self) -> Finding | None:
        """The current finding, or on a cause's row the one that leads it."""
        group = self.group
        return self.finding or (group.findings[0] if group and group.is_cause else None)

    @property
    def chosen(self) -> list[Finding]:
        """The selected findings. A group's row stands for all that is in it."""
        chosen: dict[str, Finding] = {}
        for index in self.tree.selectionModel().selectedRows() or [self.tree.currentIndex()]:
            finding, group = self.model.finding(index), self.model.group(index)
            is_group = group is not None and not index.parent().isValid()
            chosen.update((one.id, one) for one in (group.findings if group and is_group else filter(None, [finding])))
        return list(chosen.values())

    def show_result(self, result: Result | None) -> None:
        """If the current finding has left, the one that follows it takes its place."""
        self._result = result
        for kind, button in self.kinds.items():
            button.setText(figure(result.counts[kind] if result else 0))
        self._list(goes_on=True)

    def refresh(self) -> None:
        self._list(goes_on=False)

    def select(self, finding_id: str) -> None:
        self._go_to(self.model.index_of(finding_id))

    def step(self, direction: int) -> None:
        self._go_to(self._beside(self.tree.currentIndex(), direction))

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        kinds = (QEvent.Type.ShortcutOverride, QEvent.Type.KeyPress)
        if event.type() in kinds and event.matches(QKeySequence.StandardKey.Undo):
            event.accept()  # ahead of QGIS's own, which knows only the active layer
            if event.type() == QEvent.Type.KeyPress:
                self.undo_pressed.emit()
            return True
        if event.type() not in kinds or event.modifiers() != Qt.KeyboardModifier.NoModifier:
            return False
        if event.key() not in self.keys:
            return False
        event.accept()  # ahead of QGIS's own single keys
        if event.type() == QEvent.Type.KeyPress:
            self.keys[event.key()].trigger()
        return True

    @collection_paused()  # or thousands of new groups set off a pass over every finding
    def _list(self, goes_on: bool) -> None:
        self.shown = self._filter().keep(ranked(self._result)) if self._result else Ranking()
        causes = causes_of(self._result) if self._result else None
        groups = grouped(self.shown, list(Grouping)[self.grouping.currentIndex()], causes)
        before = self._current_id()
        candidates = [before, *(self._followers() if goes_on and before else ())]
        self._is_updating = True
        if goes_on:
            self.model.show(groups)
        else:
            self.model.reset(groups)
        if before and self._current_id() != before:
            listed = set(candidates).intersection(self.shown.ids.tolist())
            heir = next((one for one in candidates if one in listed), None)
            self._go_to(self.model.index_of(heir) if heir else QModelIndex(), or_nowhere=True)
        self._is_updating = False
        self.listed.emit()
        self.current_changed.emit(self._current_id() != before)

    def _filter(self) -> Filter:
        kinds = frozenset(kind for kind, button in self.kinds.items() if button.isChecked())
        return Filter(kinds, self.search.text(), Extent.of(self._canvas) if self.in_extent.isChecked() else None)

    def _current_id(self) -> str:
        return self.finding.id if self.finding else ""

    def _followers(self) -> list[str]:
        """The IDs of the rest of the current group, and then of the heads of the next ones."""
        index = self.tree.currentIndex()
        siblings, row = self.model.siblings(index), index.row()
        heads = [group.findings[0] for group in self.model.groups[index.parent().row() + 1 :]]
        return [one.id for one in (*siblings[row + 1 :], *reversed(siblings[:row]), *heads)]

    def _beside(self, index: QModelIndex, direction: int) -> QModelIndex:
        """The next or the previous finding, across groups and around the end."""
        model, in_group = self.model, index.parent().isValid()
        if in_group and model.is_more(index.sibling(index.row() + direction, 0)):
            model.show_more(index)
        if in_group and index.sibling(index.row() + direction, 0).isValid():
            return index.sibling(index.row() + direction, 0)
        position = index.parent().row() + direction if in_group else max(index.row(), 0) + min(direction, 0)
        group = model.index(position % max(model.rowCount(), 1), 0)
        if not group.isValid():
            return group
        last = model.index(model.rowCount(group) - 1, 0, group)
        return model.index(0 if direction > 0 else last.row() - model.is_more(last), 0, group)

    def _go_to(self, index: QModelIndex, or_nowhere: bool = False) -> None:
        if index != self.tree.currentIndex() and (index.isValid() or or_nowhere):
            self.tree.selectionModel().setCurrentIndex(index, _ONLY_THAT_ROW)
            self.tree.scrollTo(index.parent())  # its group's name too, where both fit
            self.tree.scrollTo(index)
            self._keep_in_view.start()

    def _reopen_groups(self) -> None:
        for row, group in enumerate(self.model.groups):
            if group.key in self._open_groups:
                self.tree.expand(self.model.index(row, 0))

    def _note_opening(self, index: QModelIndex) -> None:
        group = self.model.group(index)
        if group:
            (self._open_groups.add if self.tree.isExpanded(index) else self._open_groups.discard)(group.key)

    def _current_moved(self) -> None:
        if not self._is_updating:
            self.current_changed.emit(True)

    def resizeEvent(self, event: QResizeEvent) -> None:
        """The pane below grows and shrinks with each finding."""
        super().resizeEvent(event)
        self._keep_in_view.start()

    def _scroll_to_current(self) -> None:
        self.tree.scrollTo(self.tree.currentIndex())

    def _selection_changed(self) -> None:
        if not self._is_updating:
            self.chosen_changed.emit()

    def _clicked(self, index: QModelIndex) -> None:
        if self.model.is_more(index):
            self.model.show_more(index)
        elif not index.parent().isValid():
            self.tree.expand(index.sibling(index.row(), 0))

    def _refresh_soon(self) -> None:
        self._pause.start()

    def _map_moved(self) -> None:
        if self.in_extent.isChecked():
            self._pause.start()

    def _tree(self) -> QTreeView:
        tree = QTreeView(self)
        tree.setModel(self.model)
        WrappedRows(tree)
        tree.setSelectionMode(QTreeView.SelectionMode.ExtendedSelection)
        tree.selectionModel().selectionChanged.connect(self._selection_changed)
        tree.setIndentation(12)
        tree.setExpandsOnDoubleClick(False)
        tree.setContextMenuPolicy(Qt.ContextMenuPolicy.ActionsContextMenu)
        tree.header().setStretchLastSection(False)
        tree.header().setSectionResizeMode(0, QHeaderView.ResizeMode.Stretch)
        tree.header().resizeSection(1, tree.header().sectionSizeHint(1))
        tree.selectionModel().currentChanged.connect(self._current_moved)
        self.model.modelReset.connect(self._reopen_groups)
        tree.expanded.connect(self._note_opening)
        tree.collapsed.connect(self._note_opening)
        tree.clicked.connect(self._clicked)
        tree.activated.connect(self._clicked)
        tree.installEventFilter(self)
        return tree

    def _toggle(self, name: str, is_on: bool) -> QToolButton:
        button = shrinkable(QToolButton(self))
        button.setCheckable(True)
        button.setChecked(is_on)
        button.setAutoRaise(True)
        button.setToolTip(name)
        button.setAccessibleName(name)
        button.toggled.connect(self.refresh)
        return button

    def _lay_out(self) -> None:
        toggles, finder, layout = QHBoxLayout(), QHBoxLayout(), QVBoxLayout(self)
        for kind, button in self.kinds.items():
            button.setIcon(kind_icon(kind))
            button.setToolButtonStyle(Qt.ToolButtonStyle.ToolButtonTextBesideIcon)
            toggles.addWidget(button)
        toggles.addStretch()
        toggles.addWidget(self.in_extent)
        finder.addWidget(self.search, 1)
        finder.addWidget(self.grouping)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.setSpacing(3)
        layout.addLayout(toggles)
        layout.addLayout(finder)
        layout.addWidget(self.tree)

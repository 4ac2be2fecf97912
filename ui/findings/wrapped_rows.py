"""Rows that grow to show their text."""

from __future__ import annotations

from qgis.PyQt.QtCore import QModelIndex, QSize, Qt
from qgis.PyQt.QtWidgets import QStyledItemDelegate, QStyleOptionViewItem, QTreeView

_MOST_LINES = 4  # the pane has all of a longer one
_ICON_AND_MARGINS = 44


class WrappedRows(QStyledItemDelegate):
    def __init__(self, tree: QTreeView) -> None:
        super().__init__(tree)
        self._tree = tree
        tree.setWordWrap(True)
        tree.setItemDelegateForColumn(0, self)
        tree.header().sectionResized.connect(self._resized)

    def sizeHint(self, option: QStyleOptionViewItem, index: QModelIndex) -> QSize:
        indent = self._tree.indentation() * (2 if index.internalId() else 1)
        width, metrics = max(self._tree.columnWidth(0) - indent - _ICON_AND_MARGINS, 50), option.fontMetrics
        needed = metrics.boundingRect(0, 0, width, 0, Qt.TextFlag.TextWordWrap, index.data() or "").height()
        return QSize(width, min(needed, _MOST_LINES * metrics.lineSpacing()) + 4)

    def _resized(self, column: int) -> None:
        if not column:
            self._tree.doItemsLayout()

"""Shows what several fixes will change, before they are made."""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence
from itertools import islice

from qgis.PyQt.QtWidgets import QDialog, QDialogButtonBox, QTreeWidget, QTreeWidgetItem, QVBoxLayout, QWidget

from ...layers.editing.change_lines import change_lines
from ...layers.editing.changes import Changes
from ...layers.editing.trials import Left
from ...model.language import tr
from ..findings.previews import before_and_after
from ..widgets import ok_and_cancel, plain_label

_MOST_LISTED = 2000


class FixAllDialog(QDialog):
    def __init__(self, changes: Changes, parent: QWidget, title: str = "", left: Sequence[Left] = ()) -> None:
        super().__init__(parent)
        self.setWindowTitle(title or tr("Fix all safe"))
        self.table = QTreeWidget(self)
        self.table.setRootIsDecorated(False)
        self.table.setAlternatingRowColors(True)
        self.table.setHeaderLabels([tr("Field"), tr("Before"), tr("After"), tr("Layer"), tr("Feature")])
        lines = list(islice(change_lines(changes), _MOST_LISTED + 1))
        for line in lines[:_MOST_LISTED]:
            feature = (line.feature.feature_id or str(line.feature.fid)) if line.feature else ""
            QTreeWidgetItem(self.table, [*before_and_after(changes, line), line.layer, feature])
        for column in range(self.table.columnCount() - 1):
            self.table.resizeColumnToContents(column)
        layout = QVBoxLayout(self)
        layout.addWidget(plain_label(_summary(changes, left, len(lines) > _MOST_LISTED)))
        layout.addWidget(self.table)
        buttons = ok_and_cancel(self, tr("Apply"))
        buttons.button(QDialogButtonBox.StandardButton.Ok).setEnabled(bool(changes.made))
        layout.addWidget(buttons)
        self.resize(760, 420)


def _summary(changes: Changes, left: Sequence[Left], is_cut_short: bool) -> str:
    sentences = [
        tr(
            "Fixes to make: {count:,}. They are one undo step in each layer, and nothing is saved until you save."
        ).format(count=len(changes.made))
    ]
    if is_cut_short:
        sentences.append(tr("The first {count:,} changes are listed.").format(count=_MOST_LISTED))
    for reason, count in Counter(one.reason for one in left).most_common():
        sentences.append(tr("Not fixed: {count:,}. {reason}").format(count=count, reason=reason))
    return "\n".join(sentences)

"""The tree of groups and findings. An update changes only the rows that differ, so the editor keeps their place."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from html import escape
from itertools import count
from operator import is_
from typing import Any

from qgis.PyQt.QtCore import QAbstractItemModel, QModelIndex, QObject, Qt

from ...model.finding import Finding
from ...model.language import figure, labeled, tr
from ...reports.tallies import kind_of, label
from ..icons import kind_icon
from .listing import Group

_ROOT = QModelIndex()
_PAGE = 200  # a view asks about every row of an open group, which is slow in Python
_MOST_CHANGES_IN_PLACE = 40
_ROLE = Qt.ItemDataRole
_GROUP_FLAGS = Qt.ItemFlag.ItemIsEnabled | Qt.ItemFlag.ItemIsSelectable
_FINDING_FLAGS = _GROUP_FLAGS | Qt.ItemFlag.ItemNeverHasChildren


@dataclass(eq=False)
class _Node:
    number: int  # its rows' internal ID; that of a group's own row is 0
    group: Group
    limit: int = _PAGE
    rows: list[Finding | None] = field(default_factory=list)  # None stands for the findings past the limit

    def page(self) -> list[Finding | None]:
        findings = self.group.findings
        return [*findings[: self.limit].tolist(), *([None] if len(findings) > self.limit else [])]

    def differing_rows(self, group: Group) -> int:
        return len({one.id for one in self.rows if one} ^ {one.id for one in group.findings[: self.limit]})


class FindingsModel(QAbstractItemModel):
    def __init__(self, parent: QObject | None = None) -> None:
        super().__init__(parent)
        self._nodes: list[_Node] = []
        self._positions: dict[int, int] = {}
        self._numbers = count(1)

    @property
    def groups(self) -> list[Group]:
        return [node.group for node in self._nodes]

    def show(self, groups: Sequence[Group]) -> None:
        """Starts afresh if many rows differ: Qt takes longer over each change than over listing them all."""
        fresh = {group.key: group for group in groups}
        old = {node.group.key: node for node in self._nodes}
        changed = {key for key in fresh.keys() & old.keys() if not _are_same(fresh[key], old[key].group)}
        rows = (old[key].differing_rows(fresh[key]) for key in changed)
        if len(fresh.keys() ^ old.keys()) + sum(rows) > _MOST_CHANGES_IN_PLACE:
            self.reset(groups)
            return
        nodes = [old.get(group.key) or self._node(group) for group in groups]
        self._merge(_ROOT, self._nodes, nodes, lambda node: node.group.key)
        for position, node in enumerate(self._nodes):
            node.group = fresh[node.group.key]
            if node.group.key in changed:
                self._refill(position)

    def reset(self, groups: Sequence[Group]) -> None:
        self.beginResetModel()
        self._nodes = [self._node(group) for group in groups]
        self._renumber()
        self.endResetModel()

    def finding(self, index: QModelIndex) -> Finding | None:
        return self._node_of(index).rows[index.row()] if index.isValid() and index.internalId() else None

    def group(self, index: QModelIndex) -> Group | None:
        return self._node_of(index).group if index.isValid() else None

    def siblings(self, index: QModelIndex) -> list[Finding]:
        """The findings of its group that have a row, in the order of the rows."""
        return list(filter(None, self._node_of(index).rows))

    def is_more(self, index: QModelIndex) -> bool:
        return bool(index.isValid() and index.internalId()) and self.finding(index) is None

    def show_more(self, index: QModelIndex) -> None:
        node = self._node_of(index)
        node.limit += _PAGE
        self._refill(self._positions[node.number])

    def index_of(self, finding_id: str) -> QModelIndex:
        for position, node in enumerate(self._nodes):
            rank = next((rank for rank, one in enumerate(node.group.findings) if one.id == finding_id), None)
            if rank is not None:
                if rank >= node.limit:
                    node.limit = rank + _PAGE
                    self._refill(position)
                return self.createIndex([*map(_id_of, node.rows)].index(finding_id), 0, node.number)
        return _ROOT

    def flags(self, index: QModelIndex) -> Qt.ItemFlag:
        return _FINDING_FLAGS if index.internalId() else _GROUP_FLAGS if index.isValid() else Qt.ItemFlag.NoItemFlags

    def index(self, row: int, column: int, parent: QModelIndex = _ROOT) -> QModelIndex:
        if not (0 <= row < self.rowCount(parent) and 0 <= column < 2):
            return _ROOT
        return self.createIndex(row, column, self._nodes[parent.row()].number if parent.isValid() else 0)

    def parent(self, index: QModelIndex = _ROOT) -> QModelIndex:
        position = self._positions.get(index.internalId()) if index.isValid() else None
        return _ROOT if position is None else self.createIndex(position, 0, 0)

    def rowCount(self, parent: QModelIndex = _ROOT) -> int:
        if not parent.isValid():
            return len(self._nodes)
        return 0 if parent.internalId() or parent.column() else len(self._nodes[parent.row()].rows)

    def columnCount(self, parent: QModelIndex = _ROOT) -> int:
        return 2

    def headerData(self, section: int, orientation: Qt.Orientation, role: int = _ROLE.DisplayRole) -> Any:
        if role == _ROLE.ToolTipRole and section:
            return tr("How many address points it affects")
        return (tr("Finding"), tr("Addresses"))[section] if role == _ROLE.DisplayRole else None

    def data(self, index: QModelIndex, role: int = _ROLE.DisplayRole) -> Any:
        if not index.isValid():
            return None
        node, finding = self._node_of(index), self.finding(index)
        if self.is_more(index):
            more = tr("Show more of the other {count:,}…").format(count=len(node.group.findings) - node.limit)
            return more if role == _ROLE.DisplayRole and not index.column() else None
        if index.column():
            addresses = finding.addresses if finding else node.group.addresses
            right = int(Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter)
            return {_ROLE.DisplayRole: figure(addresses) if addresses else "", _ROLE.TextAlignmentRole: right}.get(role)
        kind = kind_of(finding or node.group.findings[0])
        text = _row_text(finding) if finding else _title(node.group)
        if role == _ROLE.DecorationRole:
            return kind_icon(kind)
        spoken = f"{label(kind)}: {text}"
        texts = {
            _ROLE.DisplayRole: text,
            _ROLE.AccessibleTextRole: spoken,
            _ROLE.ToolTipRole: f"<p>{escape(spoken)}</p>",
        }
        return texts.get(role)

    def _node(self, group: Group) -> _Node:
        node = _Node(next(self._numbers), group)
        node.rows = node.page()
        return node

    def _node_of(self, index: QModelIndex) -> _Node:
        return self._nodes[self._positions[index.internalId()] if index.internalId() else index.row()]

    def _renumber(self) -> None:
        self._positions = {node.number: position for position, node in enumerate(self._nodes)}

    def _refill(self, position: int) -> None:
        node, parent = self._nodes[position], self.createIndex(position, 0, 0)
        self._merge(parent, node.rows, node.page(), _id_of)
        self.dataChanged.emit(parent, self.createIndex(position, 1, 0))  # for two cells, the view repaints everything

    def _merge(self, parent: QModelIndex, rows: list[Any], wanted: list[Any], key_of: Callable[[Any], str]) -> None:
        """Removes and inserts rows until they are the wanted ones. Those that stay keep their order."""
        by_key = {key_of(row): row for row in wanted}
        for first, last in reversed(_runs([key_of(row) not in by_key for row in rows])):
            self.beginRemoveRows(parent, first, last)
            del rows[first : last + 1]
            self._end(parent, self.endRemoveRows)
        rows[:] = [by_key[key_of(row)] for row in rows]
        present = set(map(key_of, rows))
        for first, last in _runs([key_of(row) not in present for row in wanted]):
            self.beginInsertRows(parent, first, last)
            rows[first:first] = wanted[first : last + 1]
            self._end(parent, self.endInsertRows)

    def _end(self, parent: QModelIndex, announce: Callable[[], None]) -> None:
        if not parent.isValid():
            self._renumber()
        announce()


def _row_text(finding: Finding) -> str:
    """Every row says where."""
    is_named = not finding.street or finding.street.casefold() in finding.message.casefold()
    return finding.message if is_named else labeled(finding.street, finding.message)


def _title(group: Group) -> str:
    if group.is_cause:
        return tr("{message} ({count:,} findings, one cause)").format(
            count=len(group.findings), message=_row_text(group.findings[0])
        )
    return f"{figure(len(group.findings))} × {group.title}"


def _are_same(first: Group, second: Group) -> bool:
    return len(first.findings) == len(second.findings) and all(map(is_, first.findings, second.findings))


def _id_of(finding: Finding | None) -> str:
    return finding.id if finding else ""


def _runs(flags: Sequence[bool]) -> list[tuple[int, int]]:
    """The first and last position of each run of true flags."""
    edges = [at for at, (before, here) in enumerate(zip([False, *flags], [*flags, False])) if before != here]
    return [(first, stop - 1) for first, stop in zip(edges[::2], edges[1::2])]

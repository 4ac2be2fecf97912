"""Lets one undo take back a fix that changed two layers, each of which has its own undo stack."""

from __future__ import annotations

from itertools import filterfalse

from qgis.core import QgsVectorLayer, QgsVectorLayerUndoCommand
from qgis.PyQt import sip

# An undo stack owns its commands, but does not keep their Python methods alive.
_links: list[_Link] = []


def link_steps(leader: QgsVectorLayer, follower: QgsVectorLayer) -> None:
    """Call it while both layers have an edit command open. Undoing or redoing the leader's does the follower's too."""
    mark = _Mark(follower)
    link = _Link(leader, mark)
    _links[:] = [*filterfalse(sip.isdeleted, _links), link]
    follower.undoStack().push(mark)
    leader.undoStack().push(link)


class _Mark(QgsVectorLayerUndoCommand):
    """Changes nothing. Qt deletes it with its step, when the layer is saved or another edit takes that step's place."""

    def __init__(self, layer: QgsVectorLayer) -> None:
        super().__init__(layer.editBuffer())
        self.stack = layer.undoStack()
        self.position = self.stack.index()


class _Link(QgsVectorLayerUndoCommand):
    """The follower is left alone if the user has edited it since."""

    def __init__(self, layer: QgsVectorLayer, mark: _Mark) -> None:
        super().__init__(layer.editBuffer())
        self._mark = mark
        self._was_undone = False

    def undo(self) -> None:
        self._was_undone = self._follower_is_at(self._mark.position + 1)
        if self._was_undone:
            self._mark.stack.undo()

    def redo(self) -> None:
        if self._was_undone and self._follower_is_at(self._mark.position):
            self._mark.stack.redo()

    def _follower_is_at(self, position: int) -> bool:
        return not sip.isdeleted(self._mark) and self._mark.stack.index() == position

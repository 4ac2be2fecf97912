"""One order for undoing, across layers that each have their own undo stack."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field

from qgis.core import QgsProject, QgsVectorLayer
from qgis.PyQt.QtCore import QObject, pyqtSignal


@dataclass
class _Step:
    heights: dict[str, int] = field(default_factory=dict)  # by layer ID: its undo stack's index after the step
    take_back: Callable[[], object] | None = None  # for what is no edit, such as an exception


class History(QObject):
    changed = pyqtSignal()

    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        self._steps: list[_Step] = []
        self._open: _Step | None = None
        self._followed: set[str] = set()

    def follow(self, layers: Iterable[QgsVectorLayer]) -> None:
        """Notes their edits from now on, whether the dock or the editor makes them."""
        for layer in layers:
            if layer.id() not in self._followed:
                self._followed.add(layer.id())
                layer.editCommandEnded.connect(self._edited)
                layer.undoStack().indexChanged.connect(self.changed)

    def clear(self) -> None:
        self._steps.clear()
        self._followed = set(filter(_loaded, self._followed))
        self.changed.emit()

    @contextmanager
    def one_step(self) -> Iterator[None]:
        self._open = step = _Step()
        try:
            yield
        finally:
            self._open = None
            self._add(step)

    def note(self, take_back: Callable[[], object]) -> None:
        self._add(_Step(take_back=take_back))

    @property
    def can_undo(self) -> bool:
        return any(map(self._stands, self._steps))

    def undo(self) -> None:
        while self._steps and not self._stands(self._steps[-1]):
            self._steps.pop()
        if not self._steps:
            return
        step = self._steps.pop()
        if step.take_back:
            step.take_back()
        for layer_id, height in step.heights.items():
            layer = _loaded(layer_id)
            # A linked layer has been taken back with the one before it.
            if layer is not None and layer.undoStack().index() == height:
                layer.undoStack().undo()
                layer.triggerRepaint()
        self.changed.emit()

    def _stands(self, step: _Step) -> bool:
        """Not if it was saved, rolled back or undone in QGIS."""
        layers = ((_loaded(layer_id), height) for layer_id, height in step.heights.items())
        return bool(step.take_back) or any(one is not None and one.undoStack().index() >= at for one, at in layers)

    def _edited(self) -> None:
        layer, step = self.sender(), self._open or _Step()
        height = layer.undoStack().index()
        for earlier in self._steps:  # whatever stood at this height has been undone or saved
            if earlier.heights.get(layer.id(), 0) >= height:
                earlier.heights.pop(layer.id(), None)
        if height:
            step.heights[layer.id()] = height
        if self._open is None:
            self._add(step)

    def _add(self, step: _Step) -> None:
        if step.heights or step.take_back:
            self._steps.append(step)
            self.changed.emit()


def _loaded(layer_id: str) -> QgsVectorLayer | None:
    return QgsProject.instance().mapLayer(layer_id)

"""Notes which features of the checked layers are edited, undone, saved or rolled back."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass, field

from qgis.core import QgsVectorLayer
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QObject, pyqtSignal

# Other formats may number their rows afresh when a deletion is saved.
_KEEP_THEIR_FIDS = ("GPKG", "SQLite", "PostgreSQL", "Memory", "OpenFileGDB")


@dataclass
class PendingEdits:
    fids: dict[str, set[int]] = field(default_factory=dict)  # by layer ID
    needs_full_run: bool = False

    def __bool__(self) -> bool:
        return self.needs_full_run or bool(self.fids)


class EditWatcher(QObject):
    edited = pyqtSignal()

    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        self.pending = PendingEdits()
        self._watches: dict[str, _LayerWatch] = {}

    def watch(self, layers: Iterable[QgsVectorLayer]) -> None:
        """Watches these layers and no others."""
        wanted = {layer.id(): layer for layer in layers}
        for layer_id in self._watches.keys() - wanted.keys():
            sip.delete(self._watches.pop(layer_id))  # which disconnects it
        for layer_id in wanted.keys() - self._watches.keys():
            self._watches[layer_id] = _LayerWatch(self, wanted[layer_id])

    def watches(self, layer_id: str) -> bool:
        return layer_id in self._watches

    def note(self, layer_id: str, fids: Iterable[int]) -> None:
        self.pending.fids.setdefault(layer_id, set()).update(fids)
        self.edited.emit()

    def note_everything(self) -> None:
        self.pending.needs_full_run = True
        self.edited.emit()

    def take(self) -> PendingEdits:
        taken, self.pending = self.pending, PendingEdits()
        return taken

    def give_back(self, edits: PendingEdits) -> None:
        """For edits whose check did not finish."""
        self.pending.needs_full_run |= edits.needs_full_run
        for layer_id, fids in edits.fids.items():
            self.pending.fids.setdefault(layer_id, set()).update(fids)


class _LayerWatch(QObject):
    def __init__(self, watcher: EditWatcher, layer: QgsVectorLayer) -> None:
        super().__init__(watcher)
        self._watcher, self._layer = watcher, layer
        self._fields = self._field_list()
        edits = layer.editBuffer()
        self._unsaved: set[int] = set()
        if edits is not None:
            self._unsaved.update(edits.addedFeatures(), edits.deletedFeatureIds())
            self._unsaved.update(edits.changedAttributeValues(), edits.changedGeometries())
        for signal in (layer.featureAdded, layer.featureDeleted, layer.attributeValueChanged, layer.geometryChanged):
            signal.connect(self._feature_changed)
        for signal in (layer.subsetStringChanged, layer.crsChanged, layer.dataSourceChanged, layer.nameChanged):
            signal.connect(self._layer_changed)
        layer.updatedFields.connect(self._fields_changed)
        layer.committedFeaturesRemoved.connect(self._deletions_saved)
        layer.afterCommitChanges.connect(self._editing_ended)
        layer.afterRollBack.connect(self._editing_ended)

    def _feature_changed(self, fid: int, *details: object) -> None:
        self._unsaved.add(fid)
        self._watcher.note(self._layer.id(), (fid,))

    def _layer_changed(self) -> None:
        self._watcher.note_everything()

    def _fields_changed(self) -> None:
        if self._fields != self._field_list():
            self._fields = self._field_list()
            self._watcher.note_everything()

    def _deletions_saved(self, *details: object) -> None:
        if not self._layer.storageType().startswith(_KEEP_THEIR_FIDS):
            self._watcher.note_everything()

    def _editing_ended(self) -> None:
        """Saving gives new features their fids, and a database may change what it is given."""
        if self._unsaved:
            self._watcher.note(self._layer.id(), self._unsaved)
            self._unsaved = set()

    def _field_list(self) -> list[tuple[str, object, int]]:
        return [(one.name(), one.type(), one.length()) for one in self._layer.fields()]

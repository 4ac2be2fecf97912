"""The dock's state: what was recognized and found, kept current as the layers change. It knows no widget."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Sequence
from dataclasses import replace
from threading import Lock
from typing import NamedTuple

from qgis.core import QgsMapLayer, QgsProject, QgsVectorLayer
from qgis.PyQt.QtCore import QObject, pyqtSignal

from ..layers.editing.changes import Changes
from ..layers.editing.fixing import StaleFixError, apply_fixes
from ..layers.editing.trials import Bench, Choice, Offer, choose_fixes, offer_for
from ..layers.exception_store import change_exceptions, stored_exceptions
from ..layers.reading.loading import Inputs, build_dataset, load_layers
from ..layers.reading.snapshot import LayerSnapshot
from ..model.dataset import Dataset
from ..model.errors import InputError
from ..model.finding import Finding
from ..model.fix import Fix
from ..model.language import tr
from ..model.progress import Progress
from ..model.vocabulary import GeometryKind, Role
from ..rules.causes import causes_of
from ..rules.engine import run_rules
from ..rules.exceptions import Acceptance, apply_exceptions
from ..rules.live import Edited, recheck
from ..rules.result import Result
from ..rules.successors import later_findings, with_findings
from ..standards.recognition import Recognition, might_have_role
from .background import Background, settling_timer
from .editing.edit_watcher import EditWatcher
from .findings.ranking import ranked
from .setup.choices import Choices, vector_layers
from .setup.scope import Scope

_QUIET_MS = 60  # one edit is several signals


class _Checked(NamedTuple):
    whole: Result  # before the scope
    shown: Result
    scope: Scope
    exceptions: Sequence[Acceptance]
    later: Sequence[Finding] = ()  # those that arise once a successor takes effect, as of the last full check

    def bench(self, progress: Progress) -> Bench:
        return Bench(self.whole, self.exceptions, progress)


class _Reading:
    """The layers at one moment. Whichever job needs them first reads them, and another one waits for that."""

    def __init__(self, inputs: Inputs) -> None:
        self.inputs = inputs
        self._lock = Lock()
        self._recognition: Recognition | None = None

    def recognition(self, progress: Progress) -> Recognition:
        with self._lock:
            self._recognition = self._recognition or load_layers(self.inputs, progress).recognition
            return self._recognition


class Session(QObject):
    recognition_changed = pyqtSignal()
    result_changed = pyqtSignal()
    failed = pyqtSignal(str)
    remarked = pyqtSignal(str)

    def __init__(self, project: QgsProject, parent: QObject | None = None) -> None:
        super().__init__(parent)
        self.project = project
        self.recognition: Recognition | None = None
        self.was_fixed = False  # the dock, and not the editor's hand, caused the change that is on its way
        self.background = Background(self)
        self.trials = Background(self, self.background)  # of the fixes that are about to be made together
        self._offers = Background(self, self.background)
        self._checked: _Checked | None = None
        self._full_run_scope: Scope | None = None  # of the latest job
        self._recognizer = Background(self)
        self._watcher = EditWatcher(self)
        self._edits_settle = settling_timer(self, _QUIET_MS, self._check_edits)
        self._layers_settle = settling_timer(self, _QUIET_MS, self._recognize)
        self._watcher.edited.connect(self._edits_settle.start)
        for jobs in self._jobs:
            jobs.failed.connect(self.failed)
        self._connections = (
            (project.layersAdded, self._layers_added),
            (project.layersRemoved, self._layers_removed),
            (project.cleared, self._forget),
        )
        for signal, slot in self._connections:
            signal.connect(slot)
        self._layers_settle.start()

    def close(self) -> None:
        for signal, slot in self._connections:
            signal.disconnect(slot)
        self._forget()
        self.background.close()
        self._recognizer.close()
        # Collected as part of a cycle, the project's wrapper would take other plugins' connections with it.
        del self.project

    @property
    def result(self) -> Result | None:
        return self._checked.shown if self._checked else None

    @property
    def scope(self) -> Scope:
        return self._checked.scope if self._checked else Scope()

    @property
    def running_scope(self) -> Scope | None:
        """That of the full run under way, if one is."""
        return self._full_run_scope if self.background.is_busy else None

    @property
    def exceptions(self) -> Sequence[Acceptance]:
        return self._checked.exceptions if self._checked else ()

    @property
    def is_idle(self) -> bool:
        timers = (self._edits_settle, self._layers_settle)
        return not (any(jobs.is_busy for jobs in self._jobs) or any(one.isActive() for one in timers))

    @property
    def _jobs(self) -> tuple[Background, ...]:
        return self.background, self.trials, self._offers, self._recognizer

    @property
    def is_current(self) -> bool:
        """Whether the findings are those of the layers as they are now."""
        return self._checked is not None and not (self._watcher.pending or self.background.is_busy)

    @property
    def is_behind(self) -> bool:
        """Whether there are edits whose check was canceled or failed."""
        return bool(self._watcher.pending) and not (self.background.is_busy or self._edits_settle.isActive())

    @property
    def choices(self) -> Choices:
        return Choices.of(self.project)

    def is_later(self, finding: Finding) -> bool:
        return self._checked is not None and any(one is finding for one in self._checked.later)

    def rule_level(self, code: str) -> str:
        """As the user has changed it, if they have."""
        try:
            return self.choices.rules.get(code, "")
        except InputError:
            return ""

    def choose(self, choices: Choices) -> None:
        """A check that is shown, or under way, is made again with the new choices."""
        choices.save(self.project)
        reading = self._recognize()
        if self._checked or self.background.is_busy:
            self._watcher.note_everything()
            if reading:
                self._run(reading, self.running_scope or self.scope)

    def layers(self) -> dict[str, QgsVectorLayer]:
        """The checked layers that are still loaded, by their keys in the data set."""
        checked = self.result.data.layers if self.result else ()
        found = {layer.key: self.project.mapLayer(layer.table.source) for layer in checked}
        return {key: layer for key, layer in found.items() if layer is not None}

    def run(self, scope: Scope | None = None) -> None:
        """Raises an `InputError` at once if it cannot start; a later one arrives as `failed`."""
        self.background.cancel()
        self._run(_Reading(self.choices.inputs(self.project)), scope or Scope())

    def try_fixes(self, finding: Finding | None, on_done: Callable[[Offer], object]) -> None:
        """Tries each of its fixes. Nothing comes of it if another is asked for, or the data changes first."""
        self._offers.cancel()
        if (checked := self._checked) and finding and finding.fixes:
            self._offers.start(lambda progress: offer_for(checked.bench(progress), finding), on_done)

    def choose_fixes(self, findings: Sequence[Finding], on_done: Callable[[Choice], object]) -> None:
        """Tries their fixes together. Nothing comes of it if the data changes first."""
        if checked := self._checked:
            self.trials.start(lambda progress: choose_fixes(checked.bench(progress), findings), on_done)

    def fix(self, fixes: Sequence[Fix], title: str = "") -> Changes | None:
        if self.result is None:
            return None
        layers = self.layers()
        try:
            changes = apply_fixes(self.result.data, fixes, layers, title)
        except StaleFixError as refusal:
            for key, fids in refusal.fids.items():
                self._watcher.note(layers[key].id(), fids)
            raise
        self.was_fixed = True
        return changes

    def change_exceptions(self, path: str, add: Iterable[Acceptance] = (), remove: Iterable[str] = ()) -> None:
        change_exceptions(path, add, remove)
        if path != self.choices.exceptions:
            replace(self.choices, exceptions=path).save(self.project)
        if self._checked:
            if self.running_scope:
                self._watcher.note_everything()
            self.was_fixed = True
            self.background.cancel()  # it has the exceptions as they were
            if self._checked.later:
                self._watcher.note_everything()
            self._show(
                _finished(self._checked.whole, self._checked.scope, stored_exceptions(path), self._checked.later)
            )

    def _recognize(self) -> _Reading | None:
        self._recognizer.cancel()
        try:
            reading = _Reading(self.choices.inputs(self.project))
        except InputError as error:
            self.failed.emit(str(error))
            return None
        if reading.inputs.layers:
            # A service is downloaded only by a check, which shows its progress and can be canceled.
            first = reading.inputs.without_downloads()
            self._recognizer.start(
                (reading if first is reading.inputs else _Reading(first)).recognition, self._recognized
            )
        else:
            self._recognized(None)
        return reading

    def _run(self, reading: _Reading, scope: Scope) -> None:
        inputs, exceptions_path = reading.inputs, self.choices.exceptions
        self._watcher.watch(self.project.mapLayer(snapshot.header().source) for snapshot, _ in inputs.layers)

        def work(progress: Progress) -> _Checked:
            exceptions = stored_exceptions(exceptions_path) if exceptions_path else ()
            data = build_dataset(reading.recognition(progress.part(0, 0.3)), inputs, progress.part(0.3, 0.35))
            today = apply_exceptions(run_rules(data, None, progress.part(0.35, 1)), exceptions)
            return _finished(today, scope, exceptions, later_findings(today, exceptions, progress.part(1, 1)))

        def show(checked: _Checked) -> None:
            if inputs.without_downloads() is not inputs:  # all of a service may tell more than its first features did
                self._recognized(reading.recognition(Progress()))
            self._show(checked)

        self._start(work, show, scope)

    def _check_edits(self) -> None:
        if self.background.is_busy or not self._watcher.pending or self._checked is None:
            return
        try:
            if self._watcher.pending.needs_full_run:
                self.run(self.scope)
            else:
                self._recheck(self._checked)
        except InputError as error:
            self.failed.emit(str(error))

    def _recheck(self, checked: _Checked) -> None:
        pending = self._watcher.pending.fids
        edited = {
            key: (LayerSnapshot.of(layer), frozenset(pending[layer.id()]))
            for key, layer in self.layers().items()
            if layer.id() in pending
        }

        def work(progress: Progress) -> _Checked:
            edits = {key: Edited(fids, snapshot.read_rows(fids)) for key, (snapshot, fids) in edited.items()}
            return _finished(recheck(checked.whole, edits, progress), checked.scope, checked.exceptions, checked.later)

        self._start(work, self._show)

    def _start(
        self,
        work: Callable[[Progress], _Checked],
        show: Callable[[_Checked], None],
        full_run_scope: Scope | None = None,
    ) -> None:
        self.background.cancel()  # first, because it gives back the edits that it took
        self._end_trials()
        taken = self._watcher.take()
        self._edits_settle.stop()
        self._full_run_scope = full_run_scope
        self.background.start(work, show, lambda: self._watcher.give_back(taken))

    def _end_trials(self) -> None:
        self.trials.cancel()
        self._offers.cancel()

    def _show(self, checked: _Checked) -> None:
        self._end_trials()
        self._checked = checked
        self._edits_settle.start()
        self.result_changed.emit()
        self.was_fixed = False

    def _recognized(self, recognition: Recognition | None) -> None:
        self.recognition = recognition
        self.recognition_changed.emit()

    def _layers_added(self, added: Sequence[QgsMapLayer]) -> None:
        for layer in added:
            if self.result and layer in vector_layers(self.project):
                self._stay_with_checked_layers(self.result.data, layer)
        self._layers_settle.start()

    def _stay_with_checked_layers(self, data: Dataset, added: QgsVectorLayer) -> None:
        """Another year's roads must not take the place of the checked ones unasked."""
        header, choices = LayerSnapshot.of(added).header(), self.choices
        for layer in data.with_roles(Role.ROADS, Role.ADDRESSES):
            if header.geometry_kind in (layer.spec.geometry, GeometryKind.NONE) and might_have_role(header):
                replace(self.choices, roles={**choices.roles, layer.table.source: layer.role.value}).save(self.project)
                choices = self.choices
                if header.geometry_kind is layer.spec.geometry:
                    text = tr("The check stays with {layer}. To use {added}, give it a role under “Layers and fields”.")
                    self.remarked.emit(text.format(layer=layer.name, added=header.name))

    def _layers_removed(self, layer_ids: Sequence[str]) -> None:
        if any(map(self._watcher.watches, layer_ids)):
            had_findings = self._checked is not None
            self._forget()
            if had_findings and self.project.count():
                self.remarked.emit(
                    tr("A checked layer was removed, so the list was cleared. Press Check to start again.")
                )
        self._layers_settle.start()

    def _forget(self) -> None:
        """Findings on a layer that is gone could be neither shown nor fixed."""
        for jobs in self._jobs:
            jobs.cancel()
        self._layers_settle.stop()
        self._watcher.watch(())
        self._watcher.take()
        self._checked = self.recognition = None
        self.recognition_changed.emit()
        self.result_changed.emit()


def _finished(whole: Result, scope: Scope, exceptions: Sequence[Acceptance], later: Sequence[Finding]) -> _Checked:
    whole = apply_exceptions(whole, exceptions)
    shown = scope.narrow(with_findings(whole, later))
    _ = ranked(shown), causes_of(shown), shown.verdict  # sorted and counted here, off the GUI thread
    return _Checked(whole, shown, scope, exceptions, later)

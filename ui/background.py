"""Puts work off: to another thread, one job at a time, or until a burst of signals has ended."""

from __future__ import annotations

import traceback
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass, field
from threading import Event
from typing import Any

from qgis.core import Qgis, QgsMessageLog
from qgis.PyQt.QtCore import QObject, Qt, QTimer, pyqtSignal

from ..model.errors import CanceledError, InputError
from ..model.language import tr
from ..model.progress import Progress
from . import NAME


def settling_timer(parent: QObject, quiet_ms: int, slot: Callable[[], object]) -> QTimer:
    """Calls the slot once, that long after it was last started."""
    timer = QTimer(parent)
    timer.setSingleShot(True)
    timer.setInterval(quiet_ms)
    timer.timeout.connect(slot)
    return timer


@dataclass(eq=False)
class _Job:
    work: Callable[[Progress], Any]
    on_done: Callable[[Any], object]
    on_abandoned: Callable[[], object]
    canceled: Event = field(default_factory=Event)


class Background(QObject):
    """A thread of Python's own: a QgsTask would put every live update in the status bar, and outlive an unload."""

    progressed = pyqtSignal(int)
    failed = pyqtSignal(str)
    busy_changed = pyqtSignal()
    _ended = pyqtSignal(object, object, str)

    def __init__(self, parent: QObject, in_turn_with: Background | None = None) -> None:
        """Jobs on one data set must take turns, since GEOS geometries cannot be shared between threads."""
        super().__init__(parent)
        self._thread: ThreadPoolExecutor = in_turn_with._thread if in_turn_with else ThreadPoolExecutor(1, "ng911-dock")
        self._job: _Job | None = None
        self._ended.connect(self._deliver, Qt.ConnectionType.QueuedConnection)

    @property
    def is_busy(self) -> bool:
        return self._job is not None

    def start(
        self,
        work: Callable[[Progress], Any],
        on_done: Callable[[Any], object],
        on_abandoned: Callable[[], object] = lambda: None,
    ) -> None:
        """Cancels the job before. Exactly one of the two callbacks is called, on the GUI thread."""
        self.cancel()
        self._job = _Job(work, on_done, on_abandoned)
        self._thread.submit(self._run, self._job)
        self.busy_changed.emit()

    def cancel(self) -> None:
        job, self._job = self._job, None
        if job:
            job.canceled.set()
            job.on_abandoned()
            self.busy_changed.emit()

    def close(self) -> None:
        self.cancel()
        self._thread.shutdown()

    def _run(self, job: _Job) -> None:
        value, problem = None, ""
        try:
            progress = Progress(lambda percent: self.progressed.emit(int(percent)), is_canceled=job.canceled.is_set)
            progress.check()
            value = job.work(progress)
        except CanceledError:
            return
        except InputError as error:
            problem = str(error)
        except Exception as error:  # noqa: BLE001 - or the dock would wait forever
            QgsMessageLog.logMessage(traceback.format_exc(), NAME, Qgis.MessageLevel.Critical)
            problem = tr("The plugin failed: {cause}. The log has the details.").format(cause=repr(error))
        self._ended.emit(job, value, problem)

    def _deliver(self, job: _Job, value: Any, problem: str) -> None:
        if job is not self._job:
            return
        self._job = None
        if problem:
            job.on_abandoned()
            self.failed.emit(problem)
        else:
            job.on_done(value)
        self.busy_changed.emit()

"""Lets a cancel reach QGIS while it waits for a server."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager
from threading import Event, Thread

from qgis.core import QgsFeedback

from ...model.progress import Progress

_SECONDS_BETWEEN_LOOKS = 0.1


@contextmanager
def feedback_of(progress: Progress) -> Iterator[QgsFeedback]:
    """It is canceled when the job is. What QGIS gives after that is cut short, so the block then raises."""
    feedback, ended = QgsFeedback(), Event()

    def watch() -> None:
        while not ended.wait(_SECONDS_BETWEEN_LOOKS):
            if progress.is_canceled():
                feedback.cancel()
                return

    watcher = Thread(target=watch, name="ng911-cancel")
    watcher.start()
    try:
        yield feedback
    finally:
        ended.set()
        watcher.join()
    progress.check()

"""Spares a long job Python's cycle collector, which would go through every finding again and again."""

from __future__ import annotations

import gc
from collections.abc import Iterator
from contextlib import contextmanager


@contextmanager
def collection_paused() -> Iterator[None]:
    """Of jobs that overlap, the one that paused the collector starts it again."""
    was_running = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if was_running:
            gc.enable()


@contextmanager
def garbage_left_behind() -> Iterator[None]:
    """For a job that the process usually ends with. If another does follow, that one clears up first."""
    if gc.get_freeze_count():
        gc.unfreeze()
        gc.collect()
    with collection_paused():
        yield
        gc.freeze()

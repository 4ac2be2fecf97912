"""Work for a second core. GDAL and NumPy release Python's lock, so they can run side by side."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from concurrent.futures import Future, ThreadPoolExecutor
from contextlib import contextmanager
from typing import TypeVar

T = TypeVar("T")


@contextmanager
def one_behind(work: Callable[[T], object]) -> Iterator[Callable[[T], None]]:
    """Gives a function that hands an item to another thread, once the item before it is done.

    So the items are done in order and never pile up. What `work` raises is raised at the next item, or at the end.
    """
    running: list[Future[object]] = []

    def finish() -> None:
        if running:
            running.pop().result()

    def hand_over(item: T) -> None:
        finish()
        running.append(thread.submit(work, item))

    with ThreadPoolExecutor(1, "ng911-behind") as thread:
        yield hand_over
        finish()

"""Progress, messages and cancellation for long jobs."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, replace

from .errors import CanceledError


@dataclass(frozen=True)
class Progress:
    """A job's line to its caller. The default one reports nothing and is never canceled."""

    on_percent: Callable[[float], object] = lambda percent: None
    on_message: Callable[[str], object] = lambda message: None
    is_canceled: Callable[[], bool] = lambda: False
    start: float = 0.0
    span: float = 100.0

    def check(self) -> None:
        if self.is_canceled():
            raise CanceledError

    def advance(self, fraction: float) -> None:
        """Reports how much of this job is done, and raises `CanceledError` if it is to stop."""
        self.check()
        self.on_percent(self.start + self.span * fraction)

    def say(self, message: str) -> None:
        self.on_message(message)

    def part(self, first: float, last: float) -> Progress:
        """The progress of a step that fills this job from one fraction to another."""
        return replace(self, start=self.start + self.span * first, span=self.span * (last - first))

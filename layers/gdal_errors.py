"""Turns GDAL's complaints into one clear error, whichever exception mode another plugin has chosen."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from contextlib import ExitStack, contextmanager
from typing import Any

from osgeo import gdal, ogr, osr

from ..model.errors import InputError


class Complaints:
    """What GDAL has said on this thread."""

    def __init__(self, describe: Callable[[str], str]) -> None:
        self.describe = describe
        self.failures: list[str] = []
        self.warnings: list[str] = []

    def hear(self, level: int, _number: int, message: str | bytes) -> None:
        if level >= gdal.CE_Warning:
            (self.failures if level >= gdal.CE_Failure else self.warnings).append(readable(message))

    def error(self, otherwise: str = "") -> InputError:
        cause = self.failures[0] if self.failures else otherwise
        return InputError(self.describe(cause.strip().rstrip(".")))

    def check(self) -> None:
        if self.failures:
            raise self.error()

    def attempt(self, call: Callable[..., Any], *arguments: Any) -> Any:
        """The result of a call whose failure does no harm, or None."""
        heard = len(self.failures)
        try:
            return call(*arguments)
        except RuntimeError:
            return None
        finally:
            del self.failures[heard:]


@contextmanager
def listening(describe: Callable[[str], str], **options: str) -> Iterator[Complaints]:
    """Raises `InputError(describe(cause))` if GDAL fails in the block. `options` configure GDAL on this thread only."""
    complaints = Complaints(describe)
    with ExitStack() as stack:
        for module in (gdal, ogr, osr):
            if hasattr(module, "ExceptionMgr"):  # from GDAL 3.7, and for one thread
                stack.enter_context(module.ExceptionMgr(useExceptions=False))
        for key, value in options.items():
            stack.callback(gdal.SetThreadLocalConfigOption, key, gdal.GetThreadLocalConfigOption(key, None))
            gdal.SetThreadLocalConfigOption(key, value)
        gdal.PushErrorHandler(complaints.hear)
        stack.callback(gdal.PopErrorHandler)
        try:
            yield complaints
        except RuntimeError as error:
            raise complaints.error(str(error)) from error
        complaints.check()


def readable(text: str | bytes, encoding: str = "utf-8") -> str:
    """Text from GDAL, which passes on bytes that are not UTF-8. Those are nearly always Windows-1252."""
    stored = text.encode("utf-8", "surrogateescape") if isinstance(text, str) else text
    try:
        return stored.decode(encoding)
    except UnicodeDecodeError:
        return stored.decode("cp1252", "replace")

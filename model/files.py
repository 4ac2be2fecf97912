"""Writes an output so that a cancel, a crash or a full disk leaves the earlier file whole."""

from __future__ import annotations

import errno
import os
import shutil
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from .errors import InputError
from .language import tr

_FULL_BYTES = 65_536


@contextmanager
def replacing(target: str | Path) -> Iterator[Path]:
    """Gives a path to write a file or a folder to, which takes the target's place only if the block succeeds."""
    target = Path(target)
    try:
        target.parent.mkdir(parents=True, exist_ok=True)
        with tempfile.TemporaryDirectory(prefix=".ng911-", dir=target.parent) as folder:
            draft = Path(folder, target.name)
            try:
                yield draft
            except InputError as error:
                if shutil.disk_usage(folder).free < _FULL_BYTES:  # GDAL seldom says so
                    raise OSError(errno.ENOSPC, os.strerror(errno.ENOSPC)) from error
                # The user never sees the draft.
                error.args = (str(error).replace(str(draft), str(target)).replace(folder, str(target)),)
                raise
            _move(draft, target)
    except OSError as error:
        message = tr("Cannot write {path}: {cause}.").format(path=target, cause=error.strerror or error)
        if isinstance(error, PermissionError) and os.path.lexists(target):  # Windows does not replace an open file.
            message += " " + tr("If it is open in QGIS or another program, close it.")
        raise InputError(message) from error


def _move(draft: Path, target: Path) -> None:
    if not (draft.is_dir() and target.is_dir()):
        draft.replace(target)
        return
    # No system swaps two folders in one step. The earlier one waits in plain sight, in case we are killed here.
    earlier = Path(tempfile.mkdtemp(prefix=f"{target.stem}-earlier-", dir=target.parent), target.name)
    target.replace(earlier)
    try:
        draft.replace(target)
    except OSError:
        earlier.replace(target)
        earlier.parent.rmdir()
        raise
    shutil.rmtree(earlier.parent)

"""Changes a file geodatabase that is already there, without taking anything from those who work in it."""

from __future__ import annotations

import os
import shutil
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from pathlib import Path

from ...model.errors import InputError
from ...model.files import drafting, replace_together
from ...model.language import tr

_LOCK = ".lock"
_UNTOUCHED_SECONDS = 1_000_000_000  # a file's time that any write replaces


def refuse_locked(path: Path) -> None:
    """Esri's software keeps a lock file in a geodatabase for as long as it has it open."""
    if _is_geodatabase(path) and any(map(_is_lock, path.iterdir())):
        problem = tr(
            "Cannot write {path}: ArcGIS has it locked. Close it there, or choose another name. "
            "If nobody has it open, compact it in ArcGIS Pro, which removes old locks."
        )
        raise InputError(problem.format(path=path))


def refuse_loaded(path: Path, loaded: Iterable[Path]) -> None:
    if _is_geodatabase(path) and any(_is_geodatabase(one) and path.samefile(one) for one in loaded):
        problem = tr("Cannot write {path}: it is open in this project. Remove its layers, or choose another name.")
        raise InputError(problem.format(path=path))


@contextmanager
def changing(folder: Path) -> Iterator[Path]:
    """Gives a copy to change, as a geodatabase has no true transactions. Only the files that changed are put back.

    Another QGIS leaves no lock, and the files of the layer that it edits stay the ones that it has open.
    """
    refuse_locked(folder)
    with drafting(folder) as copy:
        copy.mkdir()
        before = _states(folder)
        for name in before:
            shutil.copyfile(folder / name, copy / name)
            os.utime(copy / name, (_UNTOUCHED_SECONDS, _UNTOUCHED_SECONDS))
        copied = _states(copy)
        yield copy
        written, now = _states(copy), _states(folder)
        changed = [name for name in {**copied, **written} if copied.get(name) != written.get(name)]
        refuse_locked(folder)
        if any(before.get(name) != now.get(name) for name in changed):
            problem = tr("Cannot write {path}: another program changed it meanwhile. Try again.")
            raise InputError(problem.format(path=folder))
        replace_together({folder / name: copy / name if name in written else None for name in changed}, folder)


def _is_geodatabase(path: Path) -> bool:
    return path.suffix.lower() == ".gdb" and os.path.isdir(path)  # noqa: PTH112 - `Path` raises if it may not look


def _is_lock(file: Path) -> bool:
    return file.suffix.lower() == _LOCK


def _states(folder: Path) -> dict[str, tuple[int, int]]:
    facts = {file.name: file.stat() for file in folder.iterdir() if file.is_file() and not _is_lock(file)}
    return {name: (one.st_size, one.st_mtime_ns) for name, one in facts.items()}

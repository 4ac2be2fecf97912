"""The one way to write a file: a cancel, a crash or a full disk leaves the earlier one whole, on Windows too."""

from __future__ import annotations

import errno
import os
import secrets
import shutil
import tempfile
import time
import traceback
from collections.abc import Callable, Iterable, Iterator, Mapping
from contextlib import contextmanager, suppress
from pathlib import Path

from .errors import InputError
from .language import tr

_FULL_BYTES = 65_536
# Windows says so while a virus scanner or an indexer looks at a new file: denied, shared, locked, folder not empty.
_HELD_BY_ANOTHER = (5, 32, 33, 145)
_PAUSES_SECONDS = (0.02, 0.05, 0.1, 0.2, 0.4, 0.8, 1.5)


@contextmanager
def replacing(target: str | Path) -> Iterator[Path]:
    """Gives a path to write a file or a folder to, which takes the target's place only if the block succeeds."""
    target = Path(target)
    with drafting(target) as draft:
        yield draft
        if draft.is_dir() and target.is_dir():
            replace_together({target: draft}, beside=target)
        else:
            _move(draft, target)


@contextmanager
def replacing_with_sidecars(target: Path, outdated_suffixes: Iterable[str] = ()) -> Iterator[Path]:
    """Like `replacing`, for a format of several files. Earlier files with the outdated suffixes are removed."""
    with drafting(target) as draft:
        yield draft
        drafts: dict[Path, Path | None] = {target.with_suffix(suffix): None for suffix in outdated_suffixes}
        drafts.update({target.with_name(file.name): file for file in draft.parent.iterdir()})
        if drafts == {target: draft} and draft.is_file():
            _move(draft, target)
        else:
            replace_together(drafts, beside=target)


@contextmanager
def drafting(target: Path) -> Iterator[Path]:
    """Gives a path in a folder of its own beside the target. A failure in the block is told as the target's."""
    try:
        target.parent.mkdir(parents=True, exist_ok=True)
        with _removed_after(_new_folder(target.parent, ".ng911-")) as folder:
            draft = folder / target.name
            try:
                yield draft
            except InputError as error:
                if shutil.disk_usage(folder).free < _FULL_BYTES:  # GDAL seldom says so
                    raise OSError(errno.ENOSPC, os.strerror(errno.ENOSPC)) from error
                # The user never sees the draft.
                error.args = (str(error).replace(str(draft), str(target)).replace(str(folder), str(target)),)
                raise
    except OSError as error:
        message = tr("Cannot write {path}: {cause}.").format(path=target, cause=error.strerror or error)
        if isinstance(error, PermissionError) and os.path.lexists(target):  # Windows does not replace an open file.
            message += " " + tr("If it is open in QGIS or another program, close it.")
        raise InputError(message) from error


@contextmanager
def scratch_folder() -> Iterator[Path]:
    """A private temporary folder. Move nothing out of it: on Windows that would stay private too."""
    with _removed_after(Path(tempfile.mkdtemp(prefix="ng911-"))) as folder:
        yield folder


def replace_together(drafts: Mapping[Path, Path | None], beside: Path) -> None:
    """Gives each target's place to its draft, or to nothing: all of them, or on a failure none."""
    for target, draft in drafts.items():
        if target.is_dir() and not (draft and draft.is_dir()):
            raise IsADirectoryError(errno.EISDIR, os.strerror(errno.EISDIR))
    # No system does this in one step. The earlier files wait in plain sight, in case we are killed here.
    waiting = _new_folder(beside.parent, f"{beside.stem}-earlier-")
    moves = [(target, waiting / target.name) for target in drafts if os.path.lexists(target)]
    moves += [(draft, target) for target, draft in drafts.items() if draft]
    made = []
    try:
        for source, place in moves:
            _move(source, place)
            made.append((source, place))
    except BaseException:
        for source, place in reversed(made):
            _move(place, source)
        _remove(waiting)
        raise
    _remove(waiting)


def _new_folder(parent: Path, prefix: str) -> Path:
    """On Windows, `tempfile`'s folders shut colleagues out, and it tries for ever in a folder that it may not write."""
    folder = parent / (prefix + secrets.token_hex(4))
    folder.mkdir()
    return folder


@contextmanager
def _removed_after(folder: Path) -> Iterator[Path]:
    try:
        yield folder
    except BaseException as error:
        _close_writers(error)
        raise
    finally:
        _remove(folder)


def _close_writers(error: BaseException | None) -> None:
    """GDAL and QGIS close a file when its last reference goes, and the frames of a traceback hold theirs."""
    seen = set()
    while error is not None and id(error) not in seen:
        seen.add(id(error))
        traceback.clear_frames(error.__traceback__)
        error = error.__cause__ or error.__context__


def _move(source: Path, target: Path) -> None:
    _patiently(lambda: source.replace(target))


def _remove(folder: Path) -> None:
    """A folder that is left over does no harm, and must not hide how the work ended."""
    with suppress(OSError):
        _patiently(lambda: shutil.rmtree(folder))


def _patiently(action: Callable[[], object]) -> None:
    for pause in _PAUSES_SECONDS:
        try:
            action()
        except OSError as error:
            if getattr(error, "winerror", None) not in _HELD_BY_ANOTHER:
                raise
            time.sleep(pause)
        else:
            return
    action()

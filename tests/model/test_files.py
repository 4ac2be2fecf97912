"""Writing files. `make test-windows` runs these with Windows' own rules for files that are open."""

import ast
import os
import sys
import threading
from pathlib import Path

import pytest

from ng911_qa.model import files
from ng911_qa.model.errors import InputError
from ng911_qa.model.files import replacing, replacing_with_sidecars
from ng911_qa.model.progress import CanceledError
from support.plugin_source import source_trees

on_windows = pytest.mark.skipif(sys.platform != "win32", reason="only Windows refuses to move a file that is open")


def contents(folder):
    return {path.relative_to(folder).as_posix(): path.is_file() and path.read_text() for path in folder.rglob("*")}


@pytest.fixture
def impatient(monkeypatch):
    monkeypatch.setattr(files, "_PAUSES_SECONDS", (0.01,))


def test_draft_folder_has_the_permissions_of_any_new_folder(tmp_path):
    """Windows turns a mode of 0o700 into an access list of the owner alone, which a moved file keeps."""
    modes = []
    sys.addaudithook(
        lambda event, given: event == "os.mkdir" and tmp_path.name in str(given) and modes.append(given[1])
    )
    with replacing(tmp_path / "report.html") as draft:
        draft.write_text("new")
    assert set(modes) == {0o777}
    assert contents(tmp_path) == {"report.html": "new"}


def test_folder_without_write_permission_is_tried_once(tmp_path, monkeypatch):
    """Windows calls such a folder writable, and only refuses the write itself."""
    tries, make = [], os.mkdir

    def refuse(path, *more):
        if Path(path).parent != tmp_path:
            return make(path, *more)
        tries.append(path)
        assert len(tries) == 1
        raise PermissionError(13, "Access is denied")

    monkeypatch.setattr(os, "mkdir", refuse)
    with pytest.raises(InputError, match=r"report\.html: Access is denied"), replacing(tmp_path / "report.html"):
        pass


def test_cancel_closes_a_writer_that_only_the_traceback_holds(tmp_path):
    closed_in_time = []

    class Writer:
        def __init__(self, path):
            self.path, self.stream = path, path.open("w")

        def __del__(self):
            self.stream.close()
            closed_in_time.append(self.path.exists())

    def fill(writer):
        raise CanceledError

    with pytest.raises(CanceledError), replacing(tmp_path / "roads.shp") as draft:
        fill(Writer(draft))
    assert closed_in_time == [True]
    assert contents(tmp_path) == {}


@on_windows
def test_draft_that_a_scanner_holds_is_moved_when_it_lets_go(tmp_path):
    with replacing(tmp_path / "report.html") as draft:
        draft.write_text("new")
        threading.Timer(0.1, draft.open().close).start()
    assert contents(tmp_path) == {"report.html": "new"}


@on_windows
def test_open_target_is_kept_and_named(tmp_path, impatient):
    target = tmp_path / "report.html"
    target.write_text("earlier")
    with target.open(), pytest.raises(InputError, match="close it"), replacing(target) as draft:
        draft.write_text("new")
    assert contents(tmp_path) == {"report.html": "earlier"}


def write_shapefile(target, text, suffixes=(".shp", ".dbf")):
    with replacing_with_sidecars(target, [".qix"]) as draft:
        for suffix in suffixes:
            draft.with_suffix(suffix).write_text(text)


def test_sidecars_are_replaced_and_outdated_ones_removed(tmp_path):
    write_shapefile(tmp_path / "roads.shp", "earlier", (".shp", ".dbf", ".qix", ".qml"))
    write_shapefile(tmp_path / "roads.shp", "new")
    assert contents(tmp_path) == {"roads.shp": "new", "roads.dbf": "new", "roads.qml": "earlier"}


@on_windows
@pytest.mark.parametrize("held", [".shp", ".dbf", ".qix"])
def test_one_open_sidecar_keeps_all_the_earlier_files(tmp_path, held, impatient):
    write_shapefile(tmp_path / "roads.shp", "earlier", (".shp", ".dbf", ".qix"))
    with (tmp_path / f"roads{held}").open(), pytest.raises(InputError, match="close it"):
        write_shapefile(tmp_path / "roads.shp", "new")
    assert contents(tmp_path) == dict.fromkeys(["roads.shp", "roads.dbf", "roads.qix"], "earlier")


def test_folder_with_a_sidecars_name_is_not_lost(tmp_path):
    (tmp_path / "roads.dbf").mkdir()
    with pytest.raises(InputError, match="Is a directory"):
        write_shapefile(tmp_path / "roads.shp", "new")
    assert contents(tmp_path) == {"roads.dbf": False}


def test_failed_move_is_undone(tmp_path):
    (tmp_path / "a").write_text("earlier")
    (tmp_path / "a.draft").write_text("new")
    with pytest.raises(FileNotFoundError):
        files.replace_together(
            {tmp_path / "a": tmp_path / "a.draft", tmp_path / "b": tmp_path / "lost"}, tmp_path / "a"
        )
    assert contents(tmp_path) == {"a": "earlier", "a.draft": "new"}


def test_folder_replaces_a_folder(tmp_path):
    for name in ("earlier", "new"):
        with replacing(tmp_path / "county.gdb") as draft:
            draft.mkdir()
            (draft / name).write_text(name)
    assert contents(tmp_path) == {"county.gdb": False, "county.gdb/new": "new"}


def test_no_other_module_makes_temporary_files():
    makers = {"TemporaryDirectory", "NamedTemporaryFile", "mkdtemp", "mkstemp"}
    users = {
        path
        for path, tree in source_trees().items()
        for node in ast.walk(tree)
        if getattr(node, "attr", getattr(node, "id", "")) in makers
    }
    # The sample is copied into QGIS's own temporary folder, to stay there.
    assert users == {"model/files.py", "ui/setup/sample.py"}

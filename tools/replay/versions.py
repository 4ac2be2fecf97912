"""The two versions of the plugin, and the worker process that runs each of them."""

from __future__ import annotations

import hashlib
import json
import os
import subprocess
import sys
import tempfile
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from .data_sets import ROOT, DataSet, ReplayError

RELEASE = "2555e96"
RECORD_FORMAT = 3  # Raise it when a record's content changes, so that cached ones are made again.

Record = dict[str, Any]  # what a task came to; only `refused` or `crashed`, with the cause, if it came to nothing


@dataclass(frozen=True)
class Task:
    kind: str  # one of `worker.TASKS`
    data_set: DataSet
    finding_ids: Sequence[str] = ()  # those to look at closely

    def file_name(self) -> str:
        key = json.dumps([RECORD_FORMAT, sys.version_info[:2], self.data_set.digest(), sorted(self.finding_ids)])
        return f"{self.data_set.name}.{self.kind}.{hashlib.sha256(key.encode()).hexdigest()[:12]}.json"


@dataclass(frozen=True)
class Version:
    name: str
    plugins: Path  # the folder that holds its `ng911_qa`
    cache: Path | None = None

    @classmethod
    def of_checkout(cls) -> Version:
        return cls("checkout", ROOT / ".dev" / "plugins")

    @classmethod
    def of_commit(cls, revision: str, cache: Path) -> Version:
        commit = _git("rev-parse", "--verify", "--end-of-options", f"{revision}^{{commit}}").decode().strip()
        folder = cache.resolve() / commit
        if not (folder / "plugins").exists():
            _export(commit, folder / "plugins")
        return cls(commit[:7], folder / "plugins", folder)

    def records(self, tasks: Sequence[Task]) -> list[Record]:
        """One for each task. QGIS starts once for all that are not cached, and again only if it dies."""
        with tempfile.TemporaryDirectory(prefix="replay-") as scratch:
            paths = [(self.cache or Path(scratch)) / task.file_name() for task in tasks]
            records = {path: _read(path) for path in paths if path.exists()}
            while due := {path: task for path, task in zip(paths, tasks) if path not in records}:
                status = self._run_worker(due, Path(scratch))
                records.update({path: _read(path) for path in due if path.exists()})
                if unfinished := [path for path in due if path not in records]:
                    records[unfinished[0]] = {"crashed": f"QGIS ended with status {status}."}
            for path, record in records.items():
                if "crashed" in record:  # The cause may be the machine's, so it is tried again next time.
                    path.unlink(missing_ok=True)
        return [records[path] for path in paths]

    def _run_worker(self, due: dict[Path, Task], scratch: Path) -> int:
        tasks = [
            {"kind": task.kind, "name": task.data_set.name, "inputs": task.data_set.inputs}
            | {"finding_ids": list(task.finding_ids), "output": str(path)}
            for path, task in due.items()
        ]
        orders = scratch / "orders.json"
        orders.write_text(
            json.dumps({"version": self.name, "plugins": str(self.plugins), "tasks": tasks}), encoding="utf-8"
        )
        environment = {
            **os.environ,
            "PYTHONPATH": os.pathsep.join([str(self.plugins), os.environ.get("PYTHONPATH", "")]),
            "QGIS_CUSTOM_CONFIG_PATH": str(scratch / "qgis"),
            "TMPDIR": str(scratch),
        }
        command = [sys.executable, "-m", "replay.worker", str(orders)]
        status = subprocess.run(command, env=environment, stdout=subprocess.DEVNULL, check=False).returncode
        if orders.exists():
            raise ReplayError(f"The plugin of {self.name} does not load.")
        return status


def _export(commit: str, plugins: Path) -> None:
    """It appears whole or not at all, since several checkouts may share the cache."""
    plugins.parent.mkdir(parents=True, exist_ok=True)
    with tempfile.TemporaryDirectory(dir=plugins.parent) as scratch:
        package = Path(scratch) / "plugins" / "ng911_qa"
        package.mkdir(parents=True)
        archive = _git("archive", commit, "--", ".", ":!tests", ":!tools", ":!docs")
        subprocess.run(["tar", "-x", "-C", str(package)], input=archive, check=True)
        try:
            package.parent.rename(plugins)
        except OSError:
            if not plugins.exists():
                raise


def _git(*arguments: str) -> bytes:
    run = subprocess.run(["git", "-C", str(ROOT), *arguments], capture_output=True, check=False)
    if run.returncode:
        raise ReplayError(f"git {' '.join(arguments)}: {run.stderr.decode(errors='replace').strip()}")
    return run.stdout


def _read(path: Path) -> Record:
    return dict(json.loads(path.read_text(encoding="utf-8")))

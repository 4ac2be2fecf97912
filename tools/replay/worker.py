"""The process that runs one version of the plugin: whichever `ng911_qa` comes first on the path."""

from __future__ import annotations

import json
import os
import sys
import traceback
from collections.abc import Callable, Mapping, Sequence
from pathlib import Path

from qgis.core import QgsApplication

from .algorithms import RefusalError
from .recording import record_check, record_fixes
from .scenes import record_scenes
from .versions import Record

TASKS: dict[str, Callable[[Mapping[str, str], Sequence[str]], Record]] = {
    "check": record_check,
    "fixes": lambda inputs, _: record_fixes(inputs),
    "scenes": record_scenes,
}


def perform(kind: str, inputs: Mapping[str, str], finding_ids: Sequence[str] = ()) -> Record:
    try:
        return TASKS[kind](inputs, finding_ids)
    except RefusalError as error:
        return {"refused": str(error)}
    except Exception:  # noqa: BLE001 - One data set must not end the replay.
        return {"crashed": traceback.format_exc()}


def main(orders_file: Path) -> None:
    orders = json.loads(orders_file.read_text(encoding="utf-8"))
    application = QgsApplication([], False)
    application.initQgis()
    import ng911_qa

    if not Path(ng911_qa.__file__).is_relative_to(orders["plugins"]):
        sys.exit(f"{ng911_qa.__file__} is not the version that was asked for.")
    plugin = ng911_qa.classFactory(None)
    plugin.initProcessing()
    if QgsApplication.processingRegistry().providerById("ng911") is None:
        sys.exit(1)
    orders_file.unlink()  # Tells the parent that the plugin has loaded.
    for task in orders["tasks"]:
        print(f"{orders['version']}: {task['name']}, {task['kind']}", file=sys.stderr, flush=True)
        record = perform(task["kind"], task["inputs"], task["finding_ids"])
        draft = Path(f"{task['output']}.{os.getpid()}")
        draft.write_text(json.dumps(record), encoding="utf-8")
        draft.replace(task["output"])
    os._exit(0)  # QGIS can crash while Python takes its objects apart.


if __name__ == "__main__":
    main(Path(sys.argv[1]))

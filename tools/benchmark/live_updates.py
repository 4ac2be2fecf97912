"""Makes edits in QGIS's edit buffer, and times what the dock then does: read the rows, recheck, judge and sort."""

from __future__ import annotations

import random
import sys
import time
from collections.abc import Callable, Iterator
from statistics import median

from qgis.core import QgsApplication, QgsFeature, QgsVectorLayer

from ng911_qa.layers.editing.fixing import apply_fixes
from ng911_qa.layers.reading.loading import Inputs, load_dataset, read_tables
from ng911_qa.layers.reading.snapshot import LayerSnapshot
from ng911_qa.repairs.road_edits import split_road
from ng911_qa.rules.causes import causes_of
from ng911_qa.rules.engine import run_rules
from ng911_qa.rules.exceptions import apply_exceptions
from ng911_qa.rules.live import Edited, recheck
from ng911_qa.rules.result import RuleStatus
from ng911_qa.ui.findings.ranking import ranked

MARK_SECONDS = 0.5
EDITS_FOR_A_REPEAT = 3
_TWENTY_METERS = 0.0002  # in degrees


class Editor:
    """Each edit is to a feature chosen at random, so most are on streets whose names recur in every town."""

    def __init__(self, dataset: str, msag: str = "", ali: str = "") -> None:
        loaded = [QgsVectorLayer(table.source, table.name) for table in read_tables(dataset)]
        snapshots = [(LayerSnapshot.of(layer), None) for layer in loaded]
        self.result = run_rules(load_dataset(Inputs(layers=snapshots, msag=msag, ali=ali)))
        by_id = {layer.id(): layer for layer in loaded}
        self.layers = {one.key: by_id[one.table.source] for one in self.result.data.layers if one.table.source in by_id}
        self.rng = random.Random(1)
        self.edited: set[int] = set()
        for layer in self.layers.values():
            layer.startEditing()
            for signal in (
                layer.featureAdded,
                layer.featureDeleted,
                layer.geometryChanged,
                layer.attributeValueChanged,
            ):
                signal.connect(lambda fid, *_: self.edited.add(fid))

    def kinds(self) -> Iterator[tuple[str, str, Callable[[str], object]]]:
        yield "point's number", "addresses", lambda key: self._set(key, "Add_Number", lambda old: (old or 0) + 2)
        yield "point's street", "addresses", lambda key: self._set(key, "St_Name", lambda old: f"{old}e")
        yield "point moved", "addresses", self._move
        yield "point added", "addresses", self._add
        yield "point deleted", "addresses", self._delete
        yield "road's range", "roads", lambda key: self._set(key, "ToAddr_L", lambda old: (old or 0) + 20)
        yield "road renamed", "roads", lambda key: self._set(key, "St_Name", lambda old: f"{old}e")
        yield "road snapped", "roads", self._snap
        yield "road split", "roads", self._split
        yield "road added", "roads", self._add
        yield "road deleted", "roads", self._delete
        yield "ESZ reshaped", "esz", self._reshape
        yield "ESZ's ESN", "esz", lambda key: self._set(key, "ESN", lambda old: f"9{old}")
        yield "fire area reshaped", "fire", self._reshape
        yield "fire area renamed", "fire", lambda key: self._set(key, "DsplayName", lambda old: f"New {old}")

    def update(self, key: str) -> None:
        fids, self.edited = frozenset(self.edited), set()
        self.result = recheck(self.result, {key: Edited(fids, LayerSnapshot.of(self.layers[key]).read_rows(fids))})
        shown = apply_exceptions(self.result)
        if (
            not len(ranked(shown).findings)
            or not causes_of(shown).counts
            or shown.passed
            or shown.with_status(RuleStatus.CRASHED)
        ):
            sys.exit("Nothing was found, or a rule crashed, so the time means nothing.")

    def _any(self, key: str) -> QgsFeature:
        return self.layers[key].getFeature(int(self.rng.choice(self.result.data.layer(key).table.fids)))

    def _set(self, key: str, field: str, change: Callable[..., object]) -> None:
        feature = self._any(key)
        self.layers[key].changeAttributeValue(feature.id(), feature.fieldNameIndex(field), change(feature[field]))

    def _move(self, key: str) -> None:
        self.layers[key].translateFeature(self._any(key).id(), _TWENTY_METERS, _TWENTY_METERS)

    def _reshape(self, key: str) -> None:
        feature = self._any(key)
        corner = feature.geometry().vertexAt(1)
        self.layers[key].moveVertex(corner.x() + _TWENTY_METERS, corner.y() + _TWENTY_METERS, feature.id(), 1)

    def _add(self, key: str) -> None:
        feature = self._any(key)
        geometry = feature.geometry()
        geometry.translate(_TWENTY_METERS, _TWENTY_METERS)
        feature.setGeometry(geometry)
        feature["fid"], feature["NGUID"] = None, feature["NGUID"].replace(":1", ":9999", 1)
        self.layers[key].addFeature(feature)

    def _delete(self, key: str) -> None:
        self.layers[key].deleteFeature(self._any(key).id())

    def _snap(self, _: str) -> None:
        fixes = [finding.fix for finding in self.result.outcomes["network.near-miss"].findings if finding.fix]
        apply_fixes(self.result.data, self.rng.sample(fixes, min(len(fixes), 1)), self.layers)

    def _split(self, key: str) -> None:
        data = self.result.data
        row = self.rng.randrange(len(data.layer(key)))
        middle = data.layer(key).placed.geometry[row].interpolate(0.5, normalized=True)
        apply_fixes(data, [split_road(data, row, [(middle.x, middle.y)])], self.layers)


def main(repeats: str, *files: str) -> None:
    editor = Editor(*files)
    for title, key, edit in editor.kinds():
        seconds, cpu_seconds = [], []
        for _ in range(EDITS_FOR_A_REPEAT * int(repeats)):
            edit(key)
            start, cpu_start = time.perf_counter(), time.process_time()
            editor.update(key)
            seconds.append(time.perf_counter() - start)
            cpu_seconds.append(time.process_time() - cpu_start)
        verdict = "" if median(cpu_seconds) < MARK_SECONDS else f", over {MARK_SECONDS} s"
        cpu = f"CPU {median(cpu_seconds):.2f} s (slowest {max(cpu_seconds):.2f})"
        print(f"    {title:<20}{median(seconds):5.2f} s, {cpu}{verdict}", flush=True)


if __name__ == "__main__":
    application = QgsApplication([], False)
    application.initQgis()
    main(*sys.argv[1:])

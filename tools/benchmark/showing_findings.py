"""Times what a click on a finding does: gathering its evidence, painting the marks and the strip, and its trial."""

from __future__ import annotations

import gc
import random
import sys
import time
from statistics import median

from qgis.core import QgsApplication, QgsCoordinateReferenceSystem
from qgis.gui import QgsMapCanvas

from ng911_qa.layers.editing.trials import Bench, offer_for
from ng911_qa.layers.reading.loading import Inputs, load_dataset
from ng911_qa.rules.engine import run_rules
from ng911_qa.ui.findings.street_strip import StreetStrip
from ng911_qa.ui.map.spotlight import Spotlight

_OF_EACH_RULE = 2


def main(dataset: str) -> None:
    result, rng = run_rules(load_dataset(Inputs(dataset))), random.Random(1)
    canvas, strip = QgsMapCanvas(), StreetStrip()
    canvas.setDestinationCrs(QgsCoordinateReferenceSystem("EPSG:3857"))
    canvas.resize(1000, 800)
    canvas.show()
    strip.resize(350, strip.sizeHint().height())
    spotlight = Spotlight(canvas)
    times: dict[str, list[tuple[float, str]]] = {"showing a finding": [], "trying its fixes": []}
    for outcome in result.outcomes.values():
        for finding in rng.sample(outcome.findings, min(len(outcome.findings), _OF_EACH_RULE)):
            start = time.perf_counter()
            spotlight.show(result.data, finding)
            spotlight.zoom_to(result.data, finding)
            strip.show_evidence(spotlight.labels.evidence)
            canvas.grab()
            strip.grab()
            times["showing a finding"].append((time.perf_counter() - start, finding.rule))
            if finding.fixes:
                start = time.perf_counter()
                offer_for(Bench(result), finding)
                times["trying its fixes"].append((time.perf_counter() - start, finding.rule))
    spotlight.remove()
    for name, taken in times.items():
        slowest = ", ".join(f"{seconds:.2f} s ({rule})" for seconds, rule in sorted(taken, reverse=True)[:4])
        print(f"  {name}: median of {len(taken)}: {median(one for one, _ in taken):.2f} s; slowest: {slowest}")


if __name__ == "__main__":
    application = QgsApplication([], True)
    application.initQgis()
    main(sys.argv[1])
    gc.collect()  # the widgets must go before QGIS does
    application.exitQgis()

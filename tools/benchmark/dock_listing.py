"""Times the dock's list, painting included, on made-up findings spread over all the rules and 5,000 streets."""

from __future__ import annotations

import gc
import random
import sys
import time
from collections import defaultdict
from collections.abc import Callable
from dataclasses import replace
from statistics import median

from qgis.core import (
    QgsApplication,
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsCoordinateTransformContext,
    QgsRectangle,
)
from qgis.gui import QgsMapCanvas

from ng911_qa.model.dataset import Dataset
from ng911_qa.model.finding import Finding
from ng911_qa.model.fix import FeatureRef
from ng911_qa.rules.catalog import all_rules
from ng911_qa.rules.declaration import Rule
from ng911_qa.rules.result import Outcome, Result
from ng911_qa.standards.profiles import load_profile
from ng911_qa.ui.findings.findings_list import FindingsList
from ng911_qa.ui.map.fault_markers import FaultMarkers

FINDINGS = 100_000
USUAL_FINDINGS = 5_000
_CHANGED_RULES = 3


def made_up_outcomes(count: int) -> dict[str, Outcome]:
    rng, rules = random.Random(1), all_rules()

    def finding(number: int, rule: Rule) -> Finding:
        street = f"Street {rng.randrange(5000)}"
        return Finding(
            f"{rng.getrandbits(64):016x}",
            rule.code,
            rule.severity,
            f"{number} is past the last range of {street}, 1300–1398.",
            layer="Addresses",
            feature=FeatureRef("addresses", number, f"urn:emergency:uid:gis:SSAP:{number}:example.org"),
            street=street,
            lonlat=(rng.random() - 98, rng.random() + 39),
            addresses=rng.randrange(20),
        )

    # Half under one rule, as in real data.
    chosen = rng.choices(rules, [len(rules), *[1] * (len(rules) - 1)], k=count)
    found = [finding(number, rule) for number, rule in enumerate(chosen)]
    return {rule.code: Outcome(rule, tuple(one for one in found if one.rule == rule.code)) for rule in rules}


def after_an_edit(result: Result) -> Result:
    """Each of the largest rules loses a finding and gains one, which is the costliest small change."""
    outcomes = dict(result.outcomes)
    for outcome in sorted(outcomes.values(), key=lambda one: -len(one.findings))[:_CHANGED_RULES]:
        gone, *kept = outcome.findings
        outcomes[outcome.rule.code] = replace(outcome, findings=(*kept, replace(gone, id=f"{gone.id}-new")))
    return Result(result.data, outcomes)


def steps(result: Result, listing: FindingsList) -> dict[str, Callable[[], object]]:
    def search(text: str) -> None:
        listing.search.setText(text)
        listing.refresh()

    edited = after_an_edit(result)
    edited_twice = after_an_edit(edited)
    return {
        "sort and list": lambda: listing.show_result(result),
        "open every group": listing.tree.expandAll,
        "filter by text": lambda: search("street 12"),
        "clear the text": lambda: search(""),
        "filter by severity": listing.kinds["warning"].click,
        "filter by extent": listing.in_extent.click,
        "clear the extent": listing.in_extent.click,
        "clear the severity": listing.kinds["warning"].click,
        "group by street": lambda: listing.grouping.setCurrentIndex(2),
        "select a finding": lambda: listing.step(1),
        "live update, by street": lambda: listing.show_result(edited),
        "group by rule": lambda: listing.grouping.setCurrentIndex(0),
        "live update, by rule": lambda: listing.show_result(edited_twice),
    }


def time_steps(canvas: QgsMapCanvas, count: int, repeats: int) -> None:
    data, outcomes = Dataset.build(load_profile("local"), []), made_up_outcomes(count)
    markers = FaultMarkers(canvas, canvas)
    seconds, cpu_seconds = defaultdict(list), defaultdict(list)
    for _ in range(repeats):
        listing = FindingsList(canvas)
        listing.listed.connect(lambda listing=listing: markers.show_findings(listing.shown))
        listing.show()
        # Copies, because an outcome keeps what was worked out from it.
        result = Result(data, {code: replace(outcome) for code, outcome in outcomes.items()})
        for name, step in steps(result, listing).items():
            started, cpu_started = time.perf_counter(), time.process_time()
            step()
            QgsApplication.processEvents()
            seconds[name].append(time.perf_counter() - started)
            cpu_seconds[name].append(time.process_time() - cpu_started)
        listing.close()
    markers.remove()
    for name, times in seconds.items():
        cpu = f"CPU {median(cpu_seconds[name]):.2f} s (slowest {max(cpu_seconds[name]):.2f})"
        print(f"  {count:,} findings, {name}: {median(times):.2f} s, {cpu}", flush=True)


def main(repeats: int) -> None:
    canvas = QgsMapCanvas()
    canvas.show()
    lonlat, mercator = (QgsCoordinateReferenceSystem(code) for code in ("EPSG:4326", "EPSG:3857"))
    canvas.setDestinationCrs(mercator)
    to_map = QgsCoordinateTransform(lonlat, mercator, QgsCoordinateTransformContext())
    canvas.setExtent(to_map.transformBoundingBox(QgsRectangle(-98, 39, -97.3, 39.7)))
    for count in (FINDINGS, USUAL_FINDINGS):
        time_steps(canvas, count, repeats)


if __name__ == "__main__":
    application = QgsApplication([], True)
    application.initQgis()
    main(int(sys.argv[1]))
    gc.collect()  # the widgets must go before QGIS does
    application.exitQgis()

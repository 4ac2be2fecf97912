"""Times the dock's list, painting included, on made-up findings spread over all the rules and 5,000 streets."""

from __future__ import annotations

import gc
import random
import statistics
import sys
import time
from collections import defaultdict
from collections.abc import Callable

from qgis.core import QgsApplication, QgsRectangle
from qgis.gui import QgsMapCanvas

from ng911_qa.model.dataset import Dataset
from ng911_qa.model.finding import Finding
from ng911_qa.model.fix import FeatureRef
from ng911_qa.rules.catalog import all_rules
from ng911_qa.rules.declaration import Rule
from ng911_qa.rules.profiles import load_profile
from ng911_qa.rules.result import Outcome, Result
from ng911_qa.ui.fault_markers import FaultMarkers
from ng911_qa.ui.findings_list import FindingsList

FINDINGS = 100_000


def made_up_outcomes() -> dict[str, Outcome]:
    rng, rules = random.Random(1), all_rules()

    def finding(number: int, rule: Rule) -> Finding:
        street = f"Street {rng.randrange(5000)}"
        return Finding(
            f"{number:016x}",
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
    chosen = rng.choices(rules, [len(rules), *[1] * (len(rules) - 1)], k=FINDINGS)
    found = [finding(number, rule) for number, rule in enumerate(chosen)]
    return {rule.code: Outcome(rule, tuple(one for one in found if one.rule == rule.code)) for rule in rules}


def steps(result: Result, listing: FindingsList) -> dict[str, Callable[[], object]]:
    def search(text: str) -> None:
        listing.search.setText(text)
        listing.refresh()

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
    }


def main(repeats: int) -> None:
    data, outcomes = Dataset.build(load_profile("local"), []), made_up_outcomes()
    canvas = QgsMapCanvas()
    canvas.show()
    canvas.setExtent(QgsRectangle(-98, 39, -97.3, 39.7))
    markers = FaultMarkers(canvas, canvas)
    seconds = defaultdict(list)
    for _ in range(repeats):
        listing = FindingsList(canvas)
        listing.listed.connect(lambda listing=listing: markers.show_findings(listing.shown))
        listing.show()
        for name, step in steps(Result(data, outcomes), listing).items():
            started = time.perf_counter()
            step()
            QgsApplication.processEvents()
            seconds[name].append(time.perf_counter() - started)
        listing.close()
    markers.remove()
    for name, times in seconds.items():
        print(f"  {FINDINGS:,} findings, {name}: {statistics.median(times):.2f} s", flush=True)


if __name__ == "__main__":
    application = QgsApplication([], True)
    application.initQgis()
    main(int(sys.argv[1]))
    gc.collect()  # the widgets must go before QGIS does
    application.exitQgis()

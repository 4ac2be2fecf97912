"""The yardstick: a process that only loops over a data set's features in PyQGIS, and checks nothing."""

from __future__ import annotations

import sys

from qgis.core import QgsApplication, QgsProviderRegistry, QgsVectorLayer


def loop(path: str) -> int:
    count = 0
    for sublayer in QgsProviderRegistry.instance().providerMetadata("ogr").querySublayers(path):
        layer = QgsVectorLayer(sublayer.uri())
        for feature in layer.getFeatures():
            feature.attributes()
            feature.geometry().asWkb()
            count += 1
    return count


def main() -> None:
    application = QgsApplication([], False)
    application.initQgis()
    count = loop(sys.argv[1])
    application.exitQgis()
    if not count:
        sys.exit(f"No feature was read from {sys.argv[1]}.")


if __name__ == "__main__":
    main()

"""Run with `make docs`."""

from qgis.core import QgsApplication

from . import PAGES

application = QgsApplication([], False)
application.initQgis()
for path, page in PAGES.items():
    path.write_text(page(), encoding="utf-8")
    print(f"Wrote {path}")
application.exitQgis()

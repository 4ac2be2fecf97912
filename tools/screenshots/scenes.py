"""The manual's pictures. QGIS runs this file."""

from __future__ import annotations

import os

from qgis.PyQt.QtCore import Qt

from screenshots.stage import Stage, perform


def light(stage: Stage) -> None:
    dock = stage.dock
    stage.load_unstyled_sample()
    stage.check()
    stage.shoot("findings")
    stage.select("range.overlap")
    stage.shoot("dock")
    stage.select("network.near-miss")
    stage.shoot("fix-preview")
    stage.select("attribute.whitespace")
    dock.finding_actions.fix_all.trigger()
    stage.settle()
    stage.dialog().resize(760, 180)
    stage.shoot("fix-all", stage.dialog())
    stage.dialog().reject()
    dock.commands.set_up.trigger()
    stage.shoot("layers-and-fields", stage.dialog())
    stage.dialog().reject()
    dock.commands.fishbones.trigger()
    stage.select("address.out-of-order")
    stage.shoot("fishbones")


def dark(stage: Stage) -> None:
    stage.load_unstyled_sample()
    stage.check()
    stage.window.resizeDocks([stage.dock], [350], Qt.Orientation.Horizontal)
    stage.select("range.descending")
    stage.shoot("dark")


perform({"light": light, "dark": dark}[os.environ["SCENES"]])

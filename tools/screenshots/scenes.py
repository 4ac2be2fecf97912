"""The manual's pictures. QGIS runs this file."""

from __future__ import annotations

import os

from screenshots.stage import Stage, perform


def light(stage: Stage) -> None:
    dock = stage.dock
    stage.shoot("start")
    dock.sample_button.click()
    stage.check()
    stage.shoot("findings")
    stage.select("range.overlap")
    stage.shoot("dock")
    stage.select("network.near-miss")
    stage.shoot("fix-preview")
    stage.select("boundary.gap")
    stage.shoot("gap")
    dock.finding_actions.accept.trigger()
    stage.shoot("exception", stage.dialog())
    stage.dialog().reject()
    stage.select("attribute.whitespace")
    dock.finding_actions.fix_all.trigger()
    stage.shoot("fix-all", stage.dialog())
    stage.dialog().reject()
    dock.commands.set_up.trigger()
    stage.shoot("layers-and-fields", stage.dialog())
    stage.dialog().reject()
    dock.commands.fishbones.trigger()
    stage.select("address.out-of-order")
    stage.shoot("fishbones")


def dark(stage: Stage) -> None:
    from qgis.PyQt.QtCore import Qt

    stage.dock.sample_button.click()
    stage.check()
    stage.window.resizeDocks([stage.dock], [350], Qt.Orientation.Horizontal)
    stage.select("range.descending")
    stage.shoot("dark")


perform({"light": light, "dark": dark}[os.environ["SCENES"]])

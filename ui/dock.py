"""Puts the dock's parts together, and keeps the map and the detail pane on the current finding."""

from __future__ import annotations

from html import escape

from qgis.gui import QgisInterface, QgsDockWidget
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import QHBoxLayout, QPushButton, QSplitter, QStackedWidget, QVBoxLayout, QWidget

from ..layers.editing.changes import Changes
from ..model.language import tr
from ..rules.declaration import RULES
from . import NAME
from .command_bar import CommandBar
from .editing.finding_actions import FindingActions
from .findings.detail_pane import DetailPane
from .findings.explanation import cause_text, group_text
from .findings.findings_list import FindingsList
from .findings.ranking import Ranking
from .findings.street_strip import StreetStrip
from .map.fault_markers import FaultMarkers
from .map.spotlight import Spotlight
from .session import Session
from .setup.choices import vector_layers
from .setup.sample import open_sample
from .status_panel import StatusPanel, conventions_text, unchecked_text
from .widgets import plain_label, tool_button


class Dock(QgsDockWidget):
    def __init__(self, iface: QgisInterface, session: Session) -> None:
        super().__init__(NAME, iface.mainWindow())
        self.setObjectName("ng911_qa_dock")
        self.session = session
        self._canvas = canvas = iface.mapCanvas()
        self.status = StatusPanel(session)
        self.commands = CommandBar(canvas, session, self.status)
        self.findings = FindingsList(canvas)
        self.detail = DetailPane()
        self.strip = StreetStrip()
        self.detail.layout().insertWidget(0, self.strip)
        self.finding_actions = FindingActions(iface, session, self.findings, self.detail, self.status)
        self.detail.layout().addWidget(self.finding_actions.editor)
        self._undo = tool_button(self.finding_actions.undo)
        self.status.message_row.addWidget(self._undo)
        self.markers = FaultMarkers(canvas, self)
        self.spotlight = Spotlight(canvas)
        self.sample_button = QPushButton(tr("Open the sample county"))
        self.invitation = plain_label()
        self._pages = QStackedWidget()
        self._lay_out()
        self.sample_button.clicked.connect(self.status.guarded(self._open_sample))
        self.findings.listed.connect(self._mark_the_map)
        self.findings.current_changed.connect(self._show_current)
        self.detail.previewed.connect(self._preview)
        self.markers.clicked.connect(self._select_clicked)
        self.visibilityChanged.connect(self._mark_the_map)
        session.recognition_changed.connect(self._show_invitation)
        session.result_changed.connect(self._show_result)
        self.finding_actions.undo.changed.connect(self._show_undo)
        self.status.said.connect(self._show_undo)
        self._zooms = True
        self._show_undo()
        self._show_invitation()
        self._show_result()

    def close_down(self) -> None:
        self.commands.close_down()
        self.finding_actions.close_down()
        self.session.close()
        self.visibilityChanged.disconnect(self._mark_the_map)
        self.markers.remove()
        self.spotlight.remove()

    def _show_undo(self) -> None:
        self._undo.setVisible(self.finding_actions.undo.isEnabled() and bool(self.status.message.text()))

    def _show_invitation(self) -> None:
        has_layers = bool(vector_layers(self.session.project))
        self.sample_button.setVisible(not has_layers)
        if self.session.recognition:
            self.invitation.setText(tr("Press Check to look for faults. Nothing is changed until you apply a fix."))
        elif has_layers:
            self.invitation.setText(tr("No layer is recognized yet. Give each its role under “Layers and fields”."))
        else:
            self.invitation.setText(tr("Load your roads, address points and boundaries, or try a made-up county."))

    def _show_result(self) -> None:
        result = self.session.result
        self._pages.setCurrentIndex(0 if result is None else 1)
        # The map stays put while the editor works on it by hand.
        self._zooms = self.session.was_fixed
        self.findings.show_result(result)
        self._zooms = True

    def _mark_the_map(self) -> None:
        self.markers.show_findings(Ranking() if self.isHidden() else self.findings.shown)
        if self.isHidden():
            self.spotlight.clear()

    def _select_clicked(self, finding_id: str) -> None:
        self._zooms = False
        self.findings.select(finding_id)
        self._zooms = True

    def _show_current(self, is_another: bool) -> None:
        result, finding, group = self.session.result, self.findings.leading, self.findings.group
        if result is None or finding is None:
            self.spotlight.clear()
            self.strip.show_evidence(None)
            self.session.try_fixes(None, self.detail.show_offer)
            about_rule = group_text(result.data, group.key) if result and group and group.key in RULES else ""
            self.detail.show_text(about_rule or self._overview())
            return
        exception = next((one for one in self.session.exceptions if one.finding_id == finding.exception_id), None)
        self.spotlight.show(result.data, finding)
        self.strip.show_evidence(self.spotlight.labels.evidence)
        about_cause = cause_text(len(group.findings)) if group and self.findings.finding is None else ""
        self.detail.show_finding(result.data, finding, exception, about_cause)
        self.session.try_fixes(finding, self.detail.show_offer)
        if is_another and self._zooms:
            self.spotlight.zoom_to(result.data, finding)

    def _preview(self, changes: Changes | None) -> None:
        self.spotlight.preview(changes)
        self.strip.show_preview(self.spotlight.labels.previewed)

    def _overview(self) -> str:
        result = self.session.result
        hint = tr("Click a finding to see it on the map. Keys: N next, P previous, F fix, T type, M move, E except.")
        saving = tr("A fix is an edit like any other: undo it, or save the layer to keep it.")
        if result is None:
            return ""
        return f"<p>{escape(hint)} {escape(saving)}</p>{unchecked_text(result)}{conventions_text(result.data)}"

    def _open_sample(self) -> None:
        roads = open_sample(self.session.project)
        if not self._canvas.mapSettings().destinationCrs().isValid():
            self._canvas.setDestinationCrs(roads.crs())
        self._canvas.setExtent(self._canvas.mapSettings().layerExtentToOutputExtent(roads, roads.extent()).scaled(1.1))
        self._canvas.refresh()

    def _lay_out(self) -> None:
        welcome, results, body = QWidget(), QWidget(), QWidget()
        self.invitation.setAlignment(Qt.AlignmentFlag.AlignCenter)
        layout = QVBoxLayout(welcome)
        layout.addStretch(1)
        layout.addWidget(self.invitation)
        layout.addWidget(self.sample_button, 0, Qt.AlignmentFlag.AlignCenter)
        layout.addStretch(2)
        splitter = QSplitter(Qt.Orientation.Vertical)
        splitter.addWidget(self.findings)
        splitter.addWidget(self.detail)
        splitter.setSizes([4200, 5800])
        layout = QVBoxLayout(results)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.setSpacing(3)
        layout.addWidget(splitter, 1)
        layout.addLayout(self._buttons())
        self._pages.addWidget(welcome)
        self._pages.addWidget(results)
        layout = QVBoxLayout(body)
        layout.setContentsMargins(4, 4, 4, 4)
        layout.setSpacing(4)
        layout.addWidget(self.commands)
        layout.addWidget(self.status)
        layout.addWidget(self._pages, 1)
        self.setWidget(body)

    def _buttons(self) -> QHBoxLayout:
        actions, row = self.finding_actions, QHBoxLayout()
        row.setSpacing(2)
        row.addWidget(tool_button(actions.fix))
        row.addWidget(tool_button(actions.accept))
        row.addStretch()
        for one in (actions.edit, actions.move, actions.fix_all, actions.select, actions.previous, actions.next):
            button = tool_button(one, has_text=False)
            button.setAutoRaise(True)
            row.addWidget(button)
        return row

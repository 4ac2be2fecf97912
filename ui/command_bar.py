"""The dock's main buttons: check, correct the layers, analyze, export."""

from __future__ import annotations

from collections.abc import Callable
from functools import partial
from itertools import groupby
from pathlib import Path

from qgis.core import QgsApplication, QgsVectorLayer
from qgis.gui import QgsMapCanvas
from qgis.PyQt.QtCore import QUrl
from qgis.PyQt.QtGui import QDesktopServices
from qgis.PyQt.QtWidgets import QAction, QFileDialog, QHBoxLayout, QMenu, QToolButton, QWidget

from ..layers.reading.saved_layer import file_of
from ..layers.styles.findings import style_areas, style_findings
from ..layers.writing.destinations import refuse_overwriting
from ..model.language import tr
from .background import Background
from .exports import EXPORTS, Export, with_remark
from .icons import plugin_icon, theme_icon
from .manual import Manual
from .map import analysis
from .map.coordinates import Extent
from .session import Session
from .setup.algorithm_inputs import algorithms_on_layers, parameters_for
from .setup.choices import vector_layers
from .setup.scope import Scope
from .setup.setup_dialog import SetupDialog
from .status_panel import StatusPanel
from .widgets import action, ask, tool_button


class CommandBar(QWidget):
    def __init__(self, canvas: QgsMapCanvas, session: Session, status: StatusPanel) -> None:
        super().__init__()
        self._session, self._status = session, status
        self.exporter = Background(self)
        self.exporter.failed.connect(status.complain)
        self.analyses: list[analysis.LiveAnalysis] = []
        guarded = status.guarded
        self.check = action(self, tr("Check"), guarded(session.run), theme_icon("mActionStart"))
        self.check_extent = action(
            self, tr("Check the map's extent"), guarded(lambda: session.run(Scope(Extent.of(canvas))))
        )
        self.check_selection = action(
            self, tr("Check the selection"), guarded(lambda: session.run(Scope.of_selection(session.project)))
        )
        self.set_up = action(self, tr("Layers and fields…"), guarded(self._set_up), theme_icon("mActionOptions"))
        self.fishbones = self._analysis(tr("Fishbones"), analysis.fishbones, "fishbones")
        self.density = self._analysis(tr("Density"), analysis.density, "density")
        self.exports = QMenu(self)
        self.exports.addActions(
            [action(self, tr(one.title), guarded(partial(self._ask_where, one))) for one in EXPORTS]
        )
        self.exports.menuAction().setText(tr("Export"))
        self.exports.menuAction().setIcon(theme_icon("mActionSharingExport"))
        self.algorithms = QMenu(tr("Open a tool with these layers"), self)
        self.algorithms.aboutToShow.connect(self._list_algorithms)
        self.algorithms.menuAction().setIcon(theme_icon("processingAlgorithm"))
        self.help = action(self, tr("Help"), lambda: Manual(self).show(), theme_icon("mActionHelpContents"))
        self._lay_out()
        session.result_changed.connect(self._enable)
        status.questions.field_wanted.connect(self._set_up)
        self._enable()

    def close_down(self) -> None:
        for one in self.analyses:
            one.close()
        self.exporter.close()

    def export(self, export: Export, path: Path, then: Callable[[], object] = lambda: None) -> None:
        session = self._session
        if session.result is None:
            return
        refuse_overwriting(path, filter(None, [*session.choices.files, *map(file_of, vector_layers(session.project))]))
        result = with_remark(session.result, session.scope.remark)

        def finish(_: None) -> None:
            self._status.say(tr("Saved {path}.").format(path=path))
            if export.loads_layers:
                self._load_findings(path)
            then()

        self.exporter.start(lambda _: export.write(result, path), finish)

    def _ask_where(self, export: Export) -> None:
        suggested = Path(self._session.project.homePath() or Path.home(), export.file_name)
        chosen, _ = QFileDialog.getSaveFileName(self, tr("Export"), str(suggested), tr(export.formats))
        if chosen:
            path = Path(chosen) if Path(chosen).suffix else Path(chosen).with_suffix(suggested.suffix)
            self.export(
                export, path, lambda: path.suffix == ".html" and QDesktopServices.openUrl(QUrl.fromLocalFile(str(path)))
            )

    def _list_algorithms(self) -> None:
        self.algorithms.clear()
        for group, members in groupby(algorithms_on_layers(), lambda one: one.group()):
            self.algorithms.addSection(group)
            for one in members:
                opening = self._status.guarded(partial(self._open_algorithm, one.id()))
                self.algorithms.addAction(action(self.algorithms, one.displayName(), opening))

    def _open_algorithm(self, algorithm_id: str) -> None:
        from qgis import processing

        algorithm = QgsApplication.processingRegistry().algorithmById(algorithm_id)
        parameters = parameters_for(algorithm, self._session.choices, self._session.recognition)
        self._tool = processing.createAlgorithmDialog(algorithm_id, parameters)
        self._tool.show()

    def _load_findings(self, path: Path) -> None:
        project = self._session.project
        for name, title, style in (
            ("areas", tr("Gaps and overlaps"), style_areas),
            ("findings", tr("Findings"), style_findings),
        ):
            layer = QgsVectorLayer(f"{path}|layername={name}", title)
            if layer.isValid() and layer.featureCount():
                style(layer)
                project.addMapLayer(layer, False)
                project.layerTreeRoot().insertLayer(0, layer)

    def _set_up(self, layer_id: str = "", key: str = "") -> None:
        session = self._session
        dialog = SetupDialog(session.project, session.choices, session.recognition, self)
        ask(dialog, lambda: session.choose(dialog.choices))
        if layer_id:
            dialog.go_to_field(layer_id, key)

    def _analysis(self, text: str, draw: Callable[..., list[analysis.Drawing]], icon: str) -> QAction:
        live = analysis.LiveAnalysis(self._session, draw, self)
        self.analyses.append(live)

        def toggled() -> None:
            live.turn(toggle.isChecked())
            if toggle.isChecked() and self._session.result is None and not self._session.background.is_busy:
                self._session.run()

        toggle = action(self, text, self._status.guarded(toggled), plugin_icon(icon))
        toggle.setCheckable(True)
        live.turned_off.connect(lambda: toggle.setChecked(False))
        return toggle

    def _enable(self) -> None:
        self.exports.menuAction().setEnabled(self._session.result is not None)

    def _lay_out(self) -> None:
        check, scopes = tool_button(self.check), QMenu(self)
        scopes.addActions([self.check_extent, self.check_selection])
        check.setMenu(scopes)
        check.setPopupMode(QToolButton.ToolButtonPopupMode.MenuButtonPopup)
        export = tool_button(self.exports.menuAction(), has_text=False)
        tools = tool_button(self.algorithms.menuAction(), has_text=False)
        for button in (export, tools):
            button.setPopupMode(QToolButton.ToolButtonPopupMode.InstantPopup)
        layout = QHBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.setSpacing(2)
        layout.addWidget(check)
        layout.addStretch()
        for button in (
            *(tool_button(one, False) for one in (self.fishbones, self.density, self.set_up)),
            tools,
            export,
            tool_button(self.help, False),
        ):
            button.setAutoRaise(True)
            layout.addWidget(button)

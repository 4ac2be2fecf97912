"""What an editor can do with the current finding: go on, fix it, accept it, or open its feature."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import replace

import numpy as np
from qgis.core import QgsVectorLayer
from qgis.gui import QgisInterface
from qgis.PyQt.QtCore import QObject, Qt
from qgis.PyQt.QtWidgets import QAction

from ...layers.editing.changes import changes_of
from ...layers.editing.trials import Choice
from ...model.arrays import Array
from ...model.dataset import Dataset
from ...model.errors import InputError
from ...model.finding import Finding, Status
from ...model.fix import Fix, SetGeometry
from ...model.language import tr
from ...model.plane import transform
from ...model.reshape import MovePoint
from ...model.vocabulary import GeometryKind
from ...rules.result import Result
from ..findings.detail_pane import DetailPane
from ..findings.findings_list import FindingsList
from ..icons import theme_icon
from ..map.point_picker import PointPicker
from ..session import Session
from ..setup.choices import Choices
from ..setup.rule_levels import LevelMenu, with_level
from ..status_panel import StatusPanel
from ..widgets import action, ask
from .accepting import Accepting, withdrawable
from .field_editor import FieldEditor
from .fix_all_dialog import FixAllDialog
from .history import History
from .what_happened import what_happened


class FindingActions(QObject):
    def __init__(
        self, iface: QgisInterface, session: Session, findings: FindingsList, detail: DetailPane, status: StatusPanel
    ) -> None:
        super().__init__(findings)
        self._iface, self._session = iface, session
        self._findings, self._detail, self._status = findings, detail, status
        self.history = History(self)
        self._accepting = accepting = Accepting(session, findings, status, self.history)
        self.editor = FieldEditor(findings)
        self.picker = PointPicker(iface.mapCanvas())
        self._before: Result | None = None  # as it was before the dock's last edit, until that has been checked
        self.previous = self._add(tr("Previous finding"), lambda: findings.step(-1), "mActionArrowUp", Qt.Key.Key_P)
        self.next = self._add(tr("Next finding"), lambda: findings.step(1), "mActionArrowDown", Qt.Key.Key_N)
        self.fix = self._add(tr("Fix"), self._fix, "mIconSuccess", Qt.Key.Key_F)
        self.fix_all = self._add(tr("Fix all safe of this kind…"), self._fix_all, "mActionMultiEdit")
        self.edit = self._add(tr("Type the values"), self._edit, "mActionToggleEditing", Qt.Key.Key_T)
        self.move = self._add(tr("Move the point with a click"), self._move, "mActionMoveFeaturePoint", Qt.Key.Key_M)
        self.accept = self._add(tr("Except…"), accepting.accept, "mActionNewBookmark", Qt.Key.Key_E)
        self.reopen = self._add(tr("Withdraw the exception"), accepting.withdraw, "mActionUndo")
        self.open_form = self._add(tr("Open the feature's form"), self._open_form, "mActionFormView")
        self.select = self._add(tr("Select in the attribute table"), self._select, "mActionOpenTableSelected")
        self.undo = self._add(tr("Undo"), self._undo, "mActionUndo")
        self.levels = LevelMenu(self._set_level, findings)
        findings.tree.addAction(self.levels.menuAction())
        self.editor.applied.connect(self._apply_typed)
        findings.undo_pressed.connect(self.undo.trigger)
        findings.current_changed.connect(self._current_changed)
        session.result_changed.connect(self._checked)
        jobs = (session.background.busy_changed, session.trials.busy_changed)
        for signal in (*jobs, findings.chosen_changed, detail.previewed):
            signal.connect(self.enable)
        self.history.changed.connect(self._enable_undo)
        self.enable()

    def close_down(self) -> None:
        self.picker.give_up()
        self.picker.deleteLater()

    def enable(self) -> None:
        finding, result, chosen = self._findings.leading, self._session.result, self._findings.chosen
        # A fix is worked out from the last check, so none is offered until the next one has ended.
        is_current = self._session.is_current and not self._session.trials.is_busy
        open_ones = [one for one in chosen if one.status is Status.OPEN]
        has_fix = any(one.fixes for one in open_ones) if self._is_many(chosen) else self._detail.fix is not None
        subject = self._subject()
        self.previous.setEnabled(bool(self._findings.shown))
        self.next.setEnabled(bool(self._findings.shown))
        self.fix.setEnabled(is_current and has_fix)
        self.fix.setText(tr("Fix {count:,}…").format(count=len(open_ones)) if self._is_many(chosen) else tr("Fix"))
        self.fix_all.setEnabled(is_current and any(self._with_safe_fixes()))
        self.edit.setEnabled(bool(self.editor.inputs))
        self.move.setEnabled(bool(subject and result and finding and _is_point(result.data, finding)))
        self.accept.setEnabled(bool(open_ones))
        self.reopen.setEnabled(bool(result and withdrawable(result.data, chosen)))
        self.open_form.setEnabled(subject is not None)
        self.select.setEnabled(any(one.feature for one in chosen))
        self.levels.menuAction().setEnabled(bool(chosen))
        self.levels.show_level(self._session.rule_level(chosen[0].rule) if chosen else "")
        self._enable_undo()

    def _enable_undo(self) -> None:
        self.undo.setEnabled(self.history.can_undo)

    def _is_many(self, chosen: Sequence[Finding]) -> bool:
        return len(chosen) > 1 or (bool(chosen) and chosen[0] is not self._findings.leading)

    def _current_changed(self, is_another: bool) -> None:
        finding, result = self._findings.leading, self._session.result
        self.editor.show_finding(result.data if result else None, finding)
        if is_another:
            self.picker.give_up()
        if is_another or not self.editor.inputs:
            self.editor.setVisible(bool(finding and self.editor.inputs and not finding.fixes))
        self.enable()

    def _checked(self) -> None:
        result, layers = self._session.result, self._session.layers().values()
        self.history.follow(layers)
        if result is None:
            self.history.clear()
        elif self._before and self._session.is_current:
            self._status.say(what_happened(self._before, result, [one.name() for one in layers if one.isModified()]))
        if result is None or self._session.is_current:
            self._before = None

    def _add(self, text: str, slot: Callable[[], None], icon: str, key: Qt.Key | None = None) -> QAction:
        made = action(self._findings, text, self._status.guarded(slot), theme_icon(icon))
        self._findings.tree.addAction(made)
        if key is not None:
            self._findings.keys[int(key)] = made
            made.setToolTip(f"{text} ({chr(int(key))})")
        return made

    def _fix(self) -> None:
        chosen = self._findings.chosen
        if self._is_many(chosen):
            self._fix_together([one for one in chosen if one.status is Status.OPEN], tr("Fix the selected findings"))
        elif self._detail.fix:
            self._apply([self._detail.fix])

    def _apply(self, fixes: list[Fix], title: str = "") -> None:
        with self.history.one_step():
            changes = self._session.fix(fixes, title)
        self._before = self._before or self._session.result
        self._detail.show_offer(None)  # it was tried on the data as it was
        for key in reversed(changes.layers) if changes else ():
            self._iface.setActiveLayer(self._session.layers()[key])  # QGIS's Undo and Save act on that one

    def _apply_typed(self, fixes: list[Fix]) -> None:
        def apply() -> None:
            if self._session.result and (refused := changes_of(self._session.result.data, fixes).refused):
                raise InputError(refused[0][1])
            self._apply(fixes)
            self._findings.tree.setFocus()

        self._status.guarded(apply)()

    def _edit(self) -> None:
        self.editor.show()
        self.editor.focus()

    def _move(self) -> None:
        finding, result = self._findings.leading, self._session.result
        if finding is None or finding.feature is None or result is None:
            return
        feature, crs = finding.feature, result.data.layer(finding.layer_key).crs

        def move_to(xy: Array, map_crs: str) -> None:
            x, y = transform(xy, map_crs, crs)[0].tolist()
            self._apply_typed([Fix(tr("Move the point"), (SetGeometry(feature, MovePoint((x, y))),))])

        self._status.say(tr("Click where the point belongs. A right click cancels."))
        self.picker.ask(move_to)

    def _undo(self) -> None:
        self._before = None
        self.history.undo()
        self._status.say(tr("The last step was taken back."))

    def _set_level(self, level: str) -> None:
        choices = self._session.choices
        for code in {one.rule for one in self._findings.chosen}:
            choices = with_level(choices, code, level)
        self._choose(choices, self._session.choices.rules)
        self._status.say(tr("Saved with the project. “Layers and fields” lists every rule, to change it back."))

    def _choose(self, choices: Choices, earlier: Mapping[str, str]) -> None:
        self.history.note(lambda: self._session.choose(replace(self._session.choices, rules=earlier)))
        self._session.choose(choices)

    def _with_safe_fixes(self) -> Iterator[Finding]:
        """Those of the group, and of its rule where causes have taken some of them out of it."""
        group = self._findings.group
        findings = group.findings if group else ()
        if group and self._findings.is_by_cause:
            code = (self._findings.leading or group.findings[0]).rule
            findings = self._findings.shown.where(
                lambda one: np.full(len(one.findings), one.rule.code == code)
            ).findings
        for finding in findings:
            if finding.fixes and finding.fixes[0].safe and finding.status is Status.OPEN:
                yield replace(finding, fixes=tuple(fix for fix in finding.fixes if fix.safe))

    def _fix_all(self) -> None:
        self._fix_together(list(self._with_safe_fixes()), tr("Fix all safe"))

    def _fix_together(self, findings: Sequence[Finding], title: str) -> None:
        """Tries their fixes, and asks before it makes the clear winners."""

        def confirm(choice: Choice) -> None:
            dialog = FixAllDialog(choice.changes, self._findings, title, choice.left)
            ask(dialog, self._status.guarded(lambda: self._apply(choice.fixes, title)))

        self._session.choose_fixes(findings, confirm)

    def _subject(self) -> tuple[QgsVectorLayer, int] | None:
        finding = self._findings.leading
        layer = self._session.layers().get(finding.layer_key) if finding else None
        return (layer, finding.feature.fid) if layer is not None and finding and finding.feature else None

    def _open_form(self) -> None:
        if subject := self._subject():
            layer, fid = subject
            self._iface.setActiveLayer(layer)  # so that QGIS's Undo takes back what is typed there
            self._iface.openFeatureForm(layer, layer.getFeature(fid), False, False)

    def _select(self) -> None:
        """In each finding's own layer. The first one's table is opened."""
        findings = [one for one in self._findings.chosen if one.feature]
        layers = self._session.layers()
        fids: dict[str, set[int]] = defaultdict(set)
        for finding in findings:
            fids[finding.layer_key].update(finding.unlisted)
            for feature in filter(None, (finding.feature, *finding.related)):
                fids[feature.layer].add(feature.fid)
        keys = [key for key in dict.fromkeys(one.layer_key for one in findings) if key in layers]
        for key in keys:
            layers[key].selectByIds(sorted(fids[key]))
        if keys:
            self._status.say(tr("Features selected: {count:,}.").format(count=sum(len(fids[key]) for key in keys)))
            self._iface.setActiveLayer(layers[keys[0]])
            self._iface.showAttributeTable(layers[keys[0]], "is_selected()")


def _is_point(data: Dataset, finding: Finding) -> bool:
    layer = data.layer(finding.layer_key)
    return layer.spec.geometry is GeometryKind.POINT and bool(layer.crs)

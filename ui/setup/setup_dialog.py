"""The form in which the standard, the layers' roles, their fields and the other files are corrected."""

from __future__ import annotations

from dataclasses import replace
from functools import partial
from pathlib import Path

from qgis.core import QgsIconUtils, QgsProject
from qgis.gui import QgsFileWidget
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import (
    QComboBox,
    QDialog,
    QDialogButtonBox,
    QFileDialog,
    QFormLayout,
    QHBoxLayout,
    QPushButton,
    QSplitter,
    QTabWidget,
    QTreeWidget,
    QTreeWidgetItem,
    QVBoxLayout,
    QWidget,
)

from ...layers.reading.loading import load_layers
from ...layers.template_profiles import write_profile_of_template
from ...model.errors import InputError
from ...model.files import replacing
from ...model.language import tr
from ...model.layer import Binding
from ...model.role_names import LAYER_ROLES, role_name
from ...model.vocabulary import Role
from ...standards.profiles import AUTO, PROFILE_NAMES, load_profile
from ...standards.recognition import Recognition
from ..background import Background
from ..widgets import RowChooser, ok_and_cancel, plain_label
from .choices import NOT_CHECKED, Choices, vector_layers
from .field_form import FieldForm
from .rule_levels import RuleLevels, with_level

_LAYER_ID = Qt.ItemDataRole.UserRole


class SetupDialog(QDialog):
    """`choices` follows the form. After each change the layers are recognized again, to show its effect."""

    def __init__(self, project: QgsProject, choices: Choices, recognition: Recognition | None, parent: QWidget) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("Layers and fields"))
        self.choices = choices
        self.recognizer = Background(self)
        self.standard = QComboBox(self)
        for name in PROFILE_NAMES:
            self.standard.addItem(
                tr("Recognize it from the data") if name == AUTO else tr(load_profile(name).title), name
            )
        self.standard.setCurrentIndex(self.standard.findData(choices.profile))
        self.rules = RuleLevels(choices.rules, self._choose_level, self)
        self.layers = QTreeWidget(self)
        self.roles: dict[str, QComboBox] = {}  # by layer ID
        self.fields = FieldForm(self)
        self.remark = plain_label()
        self._project = project
        self._about_template = ""
        self._bindings = recognition.bindings if recognition else ()
        self._list_layers()
        self._lay_out()
        self.standard.currentIndexChanged.connect(lambda: self._change(profile=self.standard.currentData()))
        self.layers.currentItemChanged.connect(self._show_fields)
        self.fields.mapped.connect(self._map_field)
        self.recognizer.failed.connect(self.remark.setText)
        self.finished.connect(self.recognizer.close)
        self._show(recognition)

    def export(self, path: str) -> None:
        text = self.choices.profile_text({binding.spec.role: binding.table.name for binding in self._bindings})
        try:
            with replacing(path) as draft:
                draft.write_text(text, encoding="utf-8")
        except InputError as error:
            self.remark.setText(str(error))
        else:
            self.remark.setText(tr("Saved {path}. Give it to an algorithm as PROFILE_FILE.").format(path=path))

    def use_template(self, template: str, path: Path) -> None:
        """Makes a profile of it at that path, and checks against that."""

        def made(remarks: list[str]) -> None:
            self._about_template = " ".join(remarks[:2])
            self.standard.setCurrentIndex(self.standard.findData(AUTO))
            self.findChild(QgsFileWidget, "profile_file").setFilePath(str(path))

        self.recognizer.start(partial(write_profile_of_template, template, path), made)

    def _ask_for_template(self) -> None:
        formats = tr("Templates (*.gpkg *.zip gdb)")
        chosen, _ = QFileDialog.getOpenFileName(
            self, tr("The template, or the file “gdb” inside a geodatabase"), "", formats
        )
        template = Path(chosen).parent if Path(chosen).parent.suffix.lower() == ".gdb" else Path(chosen)
        if chosen:
            suggested = str(Path(self._project.homePath() or template.parent, f"{template.stem}.yaml"))
            path, _ = QFileDialog.getSaveFileName(self, tr("Keep its profile in"), suggested, tr("Profiles (*.yaml)"))
            if path:
                self.use_template(str(template), Path(path))

    def go_to_field(self, layer_id: str, key: str) -> None:
        items = map(self.layers.topLevelItem, range(self.layers.topLevelItemCount()))
        self.layers.setCurrentItem(next((item for item in items if item.data(0, _LAYER_ID) == layer_id), None))
        self.fields.go_to(key)

    def _change(self, **changes: object) -> None:
        self.choices = replace(self.choices, **changes)  # type: ignore[arg-type]
        try:
            inputs = self.choices.inputs(self._project).without_downloads()
        except InputError as error:
            self.remark.setText(str(error))
        else:
            self.recognizer.start(lambda progress: load_layers(inputs, progress).recognition, self._show)

    def _show(self, recognition: Recognition | None) -> None:
        self._bindings = recognition.bindings if recognition else ()
        self.remark.setText(f"{tr(recognition.profile.title) if recognition else ''}\n{self._about_template}".strip())
        for layer_id, chooser in self.roles.items():
            binding = self._binding(layer_id)
            guess = role_name(binding.spec.role) if binding else tr("Not checked")
            is_guessed = layer_id not in self.choices.roles
            chooser.setItemText(0, tr("Auto: {role}").format(role=guess) if is_guessed else tr("Auto"))
        self._show_fields()

    def _binding(self, layer_id: str) -> Binding | None:
        return next((binding for binding in self._bindings if binding.table.source == layer_id), None)

    def _current_binding(self) -> Binding | None:
        item = self.layers.currentItem()
        return self._binding(item.data(0, _LAYER_ID)) if item else None

    def _show_fields(self) -> None:
        binding = self._current_binding()
        self.fields.show_layer(binding, self.choices.field_map.get(binding.spec.role.value, {}) if binding else {})

    def _map_field(self, key: str, name: str | None) -> None:
        binding = self._current_binding()
        if binding:
            role, field_map = binding.spec.role.value, self.choices.field_map
            self.choices = replace(self.choices, field_map={**field_map, role: {**field_map.get(role, {}), key: name}})

    def _choose_level(self, code: str, level: str) -> None:
        self.choices = with_level(self.choices, code, level)

    def _choose_role(self, layer_id: str, position: int) -> None:
        role, binding = self.roles[layer_id].itemData(position), self._binding(layer_id)
        roles = {other: kept for other, kept in {**self.choices.roles, layer_id: role}.items() if kept}
        if role in (Role.ROADS, Role.ADDRESSES):  # only one layer of each is checked
            for rival in [other for other, kept in roles.items() if kept == role and other != layer_id]:
                del roles[rival]
                if rival in self.roles:
                    self.roles[rival].blockSignals(True)
                    self.roles[rival].setCurrentIndex(0)
                    self.roles[rival].blockSignals(False)
        # A field map names the fields of the layer that had the role.
        outdated = (role, binding.spec.role.value if binding else None)
        field_map = {other: fields for other, fields in self.choices.field_map.items() if other not in outdated}
        self._change(roles=roles, field_map=field_map)

    def _list_layers(self) -> None:
        self.layers.setRootIsDecorated(False)
        self.layers.setHeaderLabels([tr("Layer"), tr("Role")])
        ranks = {one.table.source: rank for rank, one in enumerate(self._bindings)}
        for layer in sorted(
            vector_layers(self._project), key=lambda one: (ranks.get(one.id(), len(ranks)), one.name())
        ):
            item = QTreeWidgetItem(self.layers, [layer.name()])
            item.setIcon(0, QgsIconUtils.iconForLayer(layer))
            item.setData(0, _LAYER_ID, layer.id())
            chooser = self.roles[layer.id()] = RowChooser(self.layers)
            chooser.addItem("", "")
            chooser.addItem(tr("Not checked"), NOT_CHECKED)
            for role in LAYER_ROLES:
                chooser.addItem(role_name(role), role.value)
            chooser.setCurrentIndex(max(chooser.findData(self.choices.roles.get(layer.id(), "")), 0))
            chooser.currentIndexChanged.connect(partial(self._choose_role, layer.id()))
            self.layers.setItemWidget(item, 1, chooser)
        self.layers.setColumnWidth(0, 230)
        self.layers.setCurrentItem(self.layers.topLevelItem(0))

    def _files(self) -> QWidget:
        page = QWidget(self)
        form = QFormLayout(page)
        for name, title in (
            ("profile_file", tr("Your own profile")),
            ("msag", tr("MSAG file")),
            ("ali", tr("ALI (telephone) extract")),
            ("neighbors", tr("Neighbors' data")),
            ("earlier", tr("Earlier version")),
            ("exceptions", tr("Exceptions")),
        ):
            chooser = QgsFileWidget(page)
            chooser.setObjectName(name)
            chooser.setFilePath(getattr(self.choices, name))
            chooser.fileChanged.connect(partial(self._choose_file, name))
            form.addRow(title, chooser)
        return page

    def _choose_file(self, name: str, path: str) -> None:
        if name == "profile_file":
            self._change(profile_file=path)
        else:
            self.choices = replace(self.choices, **{name: path})  # type: ignore[arg-type]

    def _ask_where_to_export(self) -> None:
        path, _ = QFileDialog.getSaveFileName(self, tr("Export as a profile"), "county.yaml", tr("Profiles (*.yaml)"))
        if path:
            self.export(path)

    def _lay_out(self) -> None:
        splitter, tabs, top, layout = QSplitter(self), QTabWidget(self), QFormLayout(), QVBoxLayout(self)
        splitter.addWidget(self.layers)
        splitter.addWidget(self.fields)
        splitter.setSizes([470, 630])
        tabs.addTab(splitter, tr("Layers and fields"))
        tabs.addTab(self._files(), tr("Other files"))
        tabs.addTab(self.rules, tr("Rules"))
        buttons = ok_and_cancel(self)
        export = buttons.addButton(tr("Export as a profile…"), QDialogButtonBox.ButtonRole.ActionRole)
        export.clicked.connect(self._ask_where_to_export)
        template, standards = QPushButton(tr("My state's template…"), self), QHBoxLayout()
        template.clicked.connect(self._ask_for_template)
        standards.addWidget(self.standard, 1)
        standards.addWidget(template)
        top.addRow(tr("Standard"), standards)
        layout.addLayout(top)
        layout.addWidget(self.remark)
        layout.addWidget(tabs, 1)
        layout.addWidget(buttons)
        self.resize(1100, 620)

"""The dialog's input for a data set. QGIS's own picks either a file or a folder, and we need both."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

from qgis.core import QgsProcessingContext, QgsProcessingParameterDefinition, QgsProcessingParameters
from qgis.gui import (
    QgsAbstractProcessingParameterWidgetWrapper,
    QgsFileWidget,
    QgsGui,
    QgsProcessingGui,
    QgsProcessingParameterWidgetFactoryInterface,
)
from qgis.PyQt.QtWidgets import QDialog, QFileDialog, QHBoxLayout, QToolButton, QWidget

from ..model.language import tr
from .parameters import DATASET_WIDGET, HAS_WIDGET_TYPES


class DatasetInput(QgsAbstractProcessingParameterWidgetWrapper):
    def createWidget(self) -> QWidget:
        self.path_input = QgsFileWidget()
        self.path_input.setDialogTitle(self.parameterDefinition().description())
        self.path_input.fileChanged.connect(lambda: self.widgetValueHasChanged.emit(self))
        self.folder_button = QToolButton()
        self.folder_button.setText(tr("Folder…"))
        self.folder_button.setToolTip(tr("Choose a file geodatabase, or a folder of layers"))
        self.folder_button.clicked.connect(self._choose_folder)
        self.row = QWidget()
        layout = QHBoxLayout(self.row)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.addWidget(self.path_input)
        layout.addWidget(self.folder_button)
        return self.row

    def setWidgetValue(self, value: Any, context: QgsProcessingContext) -> None:
        self.path_input.setFilePath(
            QgsProcessingParameters.parameterAsString(self.parameterDefinition(), value, context)
        )

    def widgetValue(self) -> str:
        return str(self.path_input.filePath())

    def _choose_folder(self) -> None:
        folder = QFileDialog.getExistingDirectory(self.row, self.path_input.dialogTitle(), self.widgetValue())
        if folder:
            self.path_input.setFilePath(folder)


class DatasetWrapper(DatasetInput):
    """Before QGIS 4.4, a dialog makes it from the name of its class."""

    def __new__(cls, parameter: QgsProcessingParameterDefinition, dialog: QDialog, *place: int) -> Any:
        # The modeler's own input also offers the model's inputs and other algorithms' outputs.
        if type(dialog).__name__ == "ModelerParametersDialog":
            registry = QgsGui.processingGuiRegistry()
            widget = registry.createModelerParameterWidget(dialog.model, dialog.childId, parameter, dialog.context)
            widget.setDialog(dialog)
            return widget
        return super().__new__(cls)

    def __init__(self, parameter: QgsProcessingParameterDefinition, dialog: QDialog, *place: int) -> None:
        is_batch = type(dialog).__name__ == "BatchAlgorithmDialog"
        kinds = QgsProcessingGui.WidgetType
        super().__init__(parameter, kinds.Batch if is_batch else kinds.Standard)


class DatasetInputFactory(QgsProcessingParameterWidgetFactoryInterface):
    """From QGIS 4.4, a dialog looks the input up by its type."""

    def parameterType(self) -> str:
        return DATASET_WIDGET

    def createWidgetWrapper(self, parameter: QgsProcessingParameterDefinition, kind: Any) -> DatasetInput:
        return DatasetInput(parameter, kind)

    def compatibleParameterTypes(self) -> list[str]:
        return ["file", "string"]

    def compatibleOutputTypes(self) -> list[str]:
        return ["outputFile", "outputFolder", "outputVector", "outputLayer", "outputString"]


def install_dataset_input() -> Callable[[], object]:
    """Returns what removes it again."""
    registry = QgsGui.processingGuiRegistry()
    if HAS_WIDGET_TYPES and registry.addParameterWidgetFactory(factory := DatasetInputFactory()):
        return lambda: registry.removeParameterWidgetFactory(factory)
    return lambda: None

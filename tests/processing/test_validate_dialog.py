"""The algorithms in Processing's own dialogs."""

import pytest
from qgis.core import (
    QgsApplication,
    QgsProcessingAlgRunnerTask,
    QgsProcessingContext,
    QgsProcessingModelAlgorithm,
    QgsVectorLayer,
)
from qgis.gui import QgsGui, QgsProcessingGui, QgsProcessingModelerParameterWidget
from qgis.PyQt.QtCore import QEventLoop
from qgis.PyQt.QtWidgets import QFileDialog

from ng911_qa.processing.dataset_widget import DatasetInputFactory, install_dataset_input
from ng911_qa.processing.parameters import file_or_folder
from support.algorithms import Log, register_provider, rows
from support.samples import sample_files


@pytest.fixture
def validate():
    return register_provider().algorithm("validate").create()


def test_folder_button_chooses_a_geodatabase(validate, tmp_path, monkeypatch):
    from processing.gui.wrappers import WidgetWrapperFactory

    geodatabase = str(tmp_path / "county.gdb")
    monkeypatch.setattr(QFileDialog, "getExistingDirectory", lambda *_: geodatabase)
    wrapper = WidgetWrapperFactory.create_wrapper(validate.parameterDefinition("DATASET"), None)
    context = QgsProcessingContext()
    widget = wrapper.createWrappedWidget(context)
    assert not wrapper.parameterValue()
    wrapper.setParameterValue("county.gpkg", context)
    assert wrapper.parameterValue() == "county.gpkg"
    assert widget.isAncestorOf(wrapper.folder_button)
    wrapper.folder_button.click()
    assert wrapper.parameterValue() == geodatabase
    assert validate.checkParameterValues({"DATASET": geodatabase}, context)[0]


def test_input_is_named_by_its_type_for_qgis_4_4(monkeypatch):
    """As far as QGIS 3 can show: its registry cannot hand a wrapper of ours back to Python."""
    for module in ("parameters", "dataset_widget"):
        monkeypatch.setattr(f"ng911_qa.processing.{module}.HAS_WIDGET_TYPES", True)
    parameter, factory, context = file_or_folder("DATASET", "Data"), DatasetInputFactory(), QgsProcessingContext()
    assert parameter.metadata() == {"widget_wrapper": {"widget_type": factory.parameterType()}}
    wrapper = factory.createWidgetWrapper(parameter, QgsProcessingGui.WidgetType.Standard)
    widget = wrapper.createWrappedWidget(context)
    wrapper.setParameterValue("county.gdb", context)
    assert (wrapper.parameterValue(), widget.isAncestorOf(wrapper.folder_button)) == ("county.gdb", True)
    registry, remove = QgsGui.processingGuiRegistry(), install_dataset_input()
    assert not registry.addParameterWidgetFactory(DatasetInputFactory())
    remove()
    assert registry.addParameterWidgetFactory(factory)
    registry.removeParameterWidgetFactory(factory)


def test_modeler_gets_its_own_input_for_the_dataset(validate):
    from processing.modeler.ModelerParametersDialog import ModelerParametersDialog

    model = QgsProcessingModelAlgorithm()
    dialog = ModelerParametersDialog(validate, model)
    assert isinstance(dialog.widget.widget.wrappers["DATASET"], QgsProcessingModelerParameterWidget)


def test_every_algorithm_has_a_title_and_help():
    algorithms = register_provider().algorithms()
    assert len(algorithms) >= 5
    assert [one.name() for one in algorithms if not (one.displayName() and one.shortHelpString())] == []


def test_run_in_the_background_as_the_dialog_does(validate, tmp_path):
    roads = QgsVectorLayer(f"{sample_files(faults=True).dataset}|layername=RoadCenterLine")
    context, log, loop, ended = QgsProcessingContext(), Log(), QEventLoop(), []
    parameters = {"ROADS": roads, "RULES": "range.overlap", "FINDINGS": "memory:", "REPORT": str(tmp_path / "r.html")}
    task = QgsProcessingAlgRunnerTask(validate, parameters, context, log)
    task.executed.connect(lambda *outcome: (ended.extend(outcome), loop.quit()))
    QgsApplication.taskManager().addTask(task)
    loop.exec()
    succeeded, results = ended
    assert succeeded, log.text
    assert [row["rule"] for row in rows(context.getMapLayer(results["FINDINGS"]))] == ["range.overlap"]


def test_dialog_hands_over_the_dataset(validate, monkeypatch):
    from processing.gui.AlgorithmDialog import AlgorithmDialog

    # pytest-qgis's stand-in for the main window lacks what the panel asks of one.
    monkeypatch.setattr("processing.gui.ParametersPanel.iface", None)
    dialog = AlgorithmDialog(validate.create())
    dialog.setParameters({"DATASET": "county.gdb", "PROFILE": "tennessee"})
    chosen = dialog.createProcessingParameters()
    assert (chosen["DATASET"], chosen["PROFILE"], chosen["FAIL_ON"]) == ("county.gdb", "tennessee", "never")
    assert {"FINDINGS", "REPORT"} <= set(chosen)

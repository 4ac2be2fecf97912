"""What all the algorithms share: names and help, errors, cancellation, and the inputs that make a data set.

class Fishbone(DatasetAlgorithm):
    key = "fishbone"
    title = translatable("Draw fishbones")
    category = Category.ADDRESSES
    manual = (translatable("A paragraph of help."),)

    def declare(self) -> None:
        super().declare()
        self.add(parameters.sink("OUTPUT", tr("Fishbones"), GeometryKind.LINE), tr("Help for this parameter."))

    def work(self, job: Job) -> None:
        data = self.load(job, job.progress.part(0, 0.5))
        job.write("OUTPUT", fishbone_table(data), style_fishbones)
"""

from __future__ import annotations

import os
from dataclasses import replace
from enum import Enum
from html import escape
from typing import TYPE_CHECKING, Any

from qgis.core import (
    QgsApplication,
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingFeedback,
    QgsProcessingParameterMultipleLayers,
)

from ..model.errors import CanceledError, InputError
from ..model.garbage import collection_paused, garbage_left_behind
from ..model.language import tr, translatable
from ..model.progress import Progress
from ..model.role_names import role_name
from ..model.vocabulary import GeometryKind, Role
from . import parameters as kinds
from .job import Job

if TYPE_CHECKING:
    from ..layers.reading.loading import Inputs
    from ..model.dataset import Dataset
    from ..rules.exceptions import Acceptance


class Category(Enum):
    """The toolbox's groups."""

    CHECKS = translatable("Checks")
    ADDRESSES = translatable("Addresses")
    TELEPHONE = translatable("MSAG and ALI")
    EDITING = translatable("Fixing and filling in")
    SUBMISSION = translatable("Conversion and submission")


class Algorithm(QgsProcessingAlgorithm):
    """A subclass sets the names and overrides `declare` and `work`. An `InputError` becomes the run's message."""

    key = ""  # follows `ng911:`
    title = ""
    category = Category.CHECKS
    manual: tuple[str, ...] = ()  # paragraphs of plain text

    def declare(self) -> None:
        """Adds the parameters."""

    def gather(self, job: Job) -> None:
        """Runs first, on the main thread: the only place to touch a loaded layer, with `job.snapshot`."""

    def work(self, job: Job) -> None:
        """Does the job, maybe on another thread, and leaves what it returns in `job.results`."""
        raise NotImplementedError

    def add(self, parameter: kinds.Parameter, help_text: str = "") -> None:
        parameter.setHelp(help_text)
        self.addParameter(parameter)

    def add_profile(self) -> None:
        from ..standards.profiles import PROFILE_NAMES

        self.add(
            kinds.choice("PROFILE", tr("Standard"), PROFILE_NAMES),
            tr("“auto” picks the standard that fits best. “local” is for data in no standard's schema."),
        )
        self.add(
            kinds.advanced(kinds.file("PROFILE_FILE", tr("Your own profile"))),
            tr("A YAML file with your field names, local values, tolerances and severities."),
        )

    def name(self) -> str:
        return self.key

    def displayName(self) -> str:
        return tr(self.title)

    def group(self) -> str:
        return tr(self.category.value)

    def groupId(self) -> str:
        return self.category.name.lower()

    def tags(self) -> list[str]:
        return ["911", "ng911", "nena", self.key]

    def shortHelpString(self) -> str:
        # QGIS makes a paragraph of each line, and qgis_process prints them as they are.
        return "\n".join(escape(tr(paragraph), quote=False) for paragraph in self.manual)

    def createInstance(self) -> Algorithm:
        return type(self)()

    def initAlgorithm(self, configuration: dict[str, Any] | None = None) -> None:
        self.declare()

    def prepareAlgorithm(
        self, parameters: dict[str, Any], context: QgsProcessingContext, feedback: QgsProcessingFeedback
    ) -> bool:
        self._refusal: InputError | None = None
        job = Job(self, parameters, context, feedback)
        self._sources = job.sources
        try:
            self.gather(job)
            job.protect_inputs()
            job.protect_open_geodatabases()
        except InputError as error:
            # Raised here, its message would not reach the caller of `processing.run`.
            self._refusal = error
        return True

    def processAlgorithm(
        self, parameters: dict[str, Any], context: QgsProcessingContext, feedback: QgsProcessingFeedback
    ) -> dict[str, Any]:
        job = Job(self, parameters, context, feedback)
        job.sources = self._sources
        try:
            if self._refusal:
                raise self._refusal
            with garbage_left_behind() if QgsApplication.platform() == "qgis_process" else collection_paused():
                self.work(job)
        except InputError as error:
            raise QgsProcessingException(str(error)) from None
        except CanceledError:
            return {}
        return job.results


_LAYERS = {
    Role.ROADS: GeometryKind.LINE,
    Role.ADDRESSES: GeometryKind.POINT,
    Role.PSAP: GeometryKind.POLYGON,
    Role.LAW: GeometryKind.POLYGON,
    Role.FIRE: GeometryKind.POLYGON,
    Role.EMS: GeometryKind.POLYGON,
    Role.PROVISIONING: GeometryKind.POLYGON,
    Role.ESZ: GeometryKind.POLYGON,
    Role.MUNICIPALITY: GeometryKind.POLYGON,
    Role.COUNTY: GeometryKind.POLYGON,
    Role.POSTAL: GeometryKind.POLYGON,
}


class DatasetAlgorithm(Algorithm):
    """Takes DATASET, single layers and the profile. `load` also reads MSAG, ALI, NEIGHBORS and EARLIER, if declared."""

    prominent: tuple[Role, ...] = (Role.ROADS, Role.ADDRESSES)  # the other single layers are advanced parameters

    def declare(self) -> None:
        self.add(
            kinds.file_or_folder("DATASET", tr("Data set")),
            tr("A GeoPackage, file geodatabase, folder or zip. Its layers are recognized by their names and fields."),
        )
        for role, kind in _LAYERS.items():
            parameter = kinds.layer(role.name, role_name(role), kind)
            self.add(
                parameter if role in self.prominent else kinds.advanced(parameter),
                tr("Takes the place of that layer in the data set."),
            )
        any_table = kinds.SOURCE_TYPES[GeometryKind.NONE]
        others = QgsProcessingParameterMultipleLayers("OTHER_LAYERS", tr("Other layers"), any_table, optional=True)
        self.add(kinds.advanced(others), tr("Further layers and tables, recognized by their names and fields."))
        self.add_profile()

    def add_telephone_file(self, role: Role, optional: bool = True) -> None:
        """Declares MSAG or ALI."""
        description = tr("MSAG file") if role is Role.MSAG else tr("ALI (telephone) extract")
        help_text = tr("A CSV file or workbook, as the telephone company sent it. Its columns are recognized.")
        self.add(kinds.file(role.name, description, optional), help_text)

    def add_neighbors(self) -> None:
        self.add(
            kinds.advanced(kinds.file_or_folder("NEIGHBORS", tr("Neighbors' data set"))),
            tr("Adjoining authorities' roads and boundaries. They are compared at the border, but not checked."),
        )

    def add_earlier_version(self) -> None:
        self.add(
            kinds.advanced(kinds.file_or_folder("EARLIER", tr("Earlier version"))),
            tr("The data set as it was last submitted, to find IDs that changed or were used again."),
        )

    def checkParameterValues(self, parameters: dict[str, Any], context: QgsProcessingContext) -> tuple[bool, str]:
        own = {role.name for role in self._files_that_qgis_refuses(parameters, context)}
        is_valid, problem = super().checkParameterValues({k: v for k, v in parameters.items() if k not in own}, context)
        return is_valid, problem

    def _files_that_qgis_refuses(self, parameters: dict[str, Any], context: QgsProcessingContext) -> dict[Role, str]:
        """Our own reader opens some of them, such as text in UTF-16, and names the cause for the others."""
        paths = {role: parameters.get(role.name) for role in _LAYERS}
        return {
            role: path
            for role, path in paths.items()
            if isinstance(path, str)
            and os.path.isfile(path)  # noqa: PTH113 - Path.is_file raises on a name that is too long
            and self.parameterAsVectorLayer(parameters, role.name, context) is None
        }

    def gather(self, job: Job) -> None:
        from ..layers.reading.loading import Inputs

        files = self._files_that_qgis_refuses(job.parameters, job.context)
        job.sources += files.values()
        singles = [(job.snapshot(role.name), role) for role in _LAYERS if role not in files]
        others = self.parameterAsLayerList(job.parameters, "OTHER_LAYERS", job.context)
        self.inputs: Inputs = Inputs(
            dataset=job.path("DATASET"),
            layers=[
                *((snapshot, role) for snapshot, role in singles if snapshot is not None),
                *((job.snapshot_of(layer), None) for layer in others),
            ],
            profile=job.choice("PROFILE"),
            profile_file=job.path("PROFILE_FILE"),
            msag=job.path("MSAG"),
            ali=job.path("ALI"),
            neighbors=job.path("NEIGHBORS"),
            earlier=job.path("EARLIER"),
            files=[(path, role) for role, path in files.items()],
            refuses_damage=self.category is not Category.CHECKS,  # only a verdict can say that it is incomplete
        )

    def accepted_exceptions(self, job: Job) -> list[Acceptance]:
        """Those in the file given as EXCEPTIONS, if any."""
        from ..layers.exception_store import read_exceptions

        return read_exceptions(job.path("EXCEPTIONS")) if job.given("EXCEPTIONS") else []

    def load(self, job: Job, progress: Progress | None = None, **changes: Any) -> Dataset:
        """Reads the data set, and logs what was recognized. `changes` replace fields of the `Inputs`."""
        from ..layers.reading.loading import load_dataset

        data = load_dataset(replace(self.inputs, **changes), progress or job.progress.part(0, 0.3))
        job.protect_read([data])
        return data

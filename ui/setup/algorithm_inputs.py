"""The dock's set-up as the parameters of an algorithm."""

from __future__ import annotations

from pathlib import Path
from typing import Any

from qgis.core import QgsApplication, QgsProcessingAlgorithm, QgsProcessingUtils

from ...standards.recognition import Recognition
from .choices import Choices

_FILES = ("msag", "ali", "neighbors", "earlier", "exceptions", "profile_file")


def algorithms_on_layers() -> list[QgsProcessingAlgorithm]:
    provider = QgsApplication.processingRegistry().providerById("ng911")
    usable = [one for one in provider.algorithms() if one.parameterDefinition("OTHER_LAYERS")] if provider else []
    return sorted(usable, key=lambda one: (one.group(), one.displayName()))


def parameters_for(
    algorithm: QgsProcessingAlgorithm, choices: Choices, recognition: Recognition | None
) -> dict[str, Any]:
    values: dict[str, Any] = {name.upper(): getattr(choices, name) for name in _FILES}
    values["PROFILE"] = choices.profile
    others = []
    for binding in recognition.bindings if recognition else ():
        name = binding.spec.role.name
        if name in values or not algorithm.parameterDefinition(name):
            others.append(binding)
        else:
            values[name] = binding.table.source
    values["OTHER_LAYERS"] = [one.table.source for one in others]
    given_roles = {one.spec.role: one.table.name for one in others if one.table.source in choices.roles}
    if choices.changes_the_profile or given_roles:
        profile = Path(QgsProcessingUtils.generateTempFilename("dock.yaml"))
        profile.write_text(choices.profile_text(given_roles), encoding="utf-8")
        values["PROFILE_FILE"] = str(profile)
    return {name: value for name, value in values.items() if value and algorithm.parameterDefinition(name)}

"""What the user has chosen in the dock, kept in the QGIS project."""

from __future__ import annotations

import json
from collections.abc import Mapping
from dataclasses import asdict, dataclass, field, fields

from qgis.core import QgsProject, QgsVectorLayer

from ...layers.reading.loading import Inputs
from ...layers.reading.snapshot import LayerSnapshot
from ...model.errors import InputError
from ...model.language import tr
from ...model.vocabulary import Role
from ...standards.profiles import dump_user_profile
from ...standards.recognition import might_have_role
from .. import ANALYSIS_PROPERTY

FORMAT = 1
NOT_CHECKED = "none"
_ENTRY = ("ng911_qa", "choices")
_PATHS = ("profile_file", "msag", "ali", "neighbors", "earlier", "exceptions")


@dataclass(frozen=True)
class Choices:
    """Only corrections are kept. Whatever is not named here is recognized anew each time."""

    profile: str = "auto"
    roles: Mapping[str, str] = field(default_factory=dict)  # layer ID -> role, or NOT_CHECKED
    field_map: Mapping[str, Mapping[str, str | None]] = field(default_factory=dict)  # by role, as in a profile
    profile_file: str = ""
    msag: str = ""
    ali: str = ""
    neighbors: str = ""
    earlier: str = ""
    exceptions: str = ""
    rules: Mapping[str, str] = field(default_factory=dict)  # by code: a severity, or off

    @classmethod
    def of(cls, project: QgsProject) -> Choices:
        try:
            stored = dict(json.loads(project.readEntry(*_ENTRY)[0] or "{}"))
            is_newer = stored.get("format", FORMAT) > FORMAT
        except (ValueError, TypeError) as error:
            raise InputError(tr("The plugin's settings in this project are damaged.")) from error
        if is_newer:
            raise InputError(tr("A newer release of the plugin saved this project's settings. Update the plugin."))
        values = {one.name: stored[one.name] for one in fields(cls) if one.name in stored}
        return cls(**{**values, **{name: project.readPath(values[name]) for name in _PATHS if values.get(name)}})

    @property
    def files(self) -> list[str]:
        return [path for name in _PATHS if (path := getattr(self, name))]

    def save(self, project: QgsProject) -> None:
        paths = {name: project.writePath(getattr(self, name)) for name in _PATHS if getattr(self, name)}
        project.writeEntry(*_ENTRY, json.dumps({"format": FORMAT, **asdict(self), **paths}))

    def profile_text(self, layer_map: Mapping[Role, str] | None = None) -> str:
        """These choices as a profile file."""
        field_map = {Role(role): mapped for role, mapped in self.field_map.items()}
        return dump_user_profile(self.profile_file or self.profile, layer_map or {}, field_map, rules=self.rules)

    @property
    def changes_the_profile(self) -> bool:
        return any(self.field_map.values()) or bool(self.rules)

    def inputs(self, project: QgsProject) -> Inputs:
        """Call this on the GUI thread. It takes the layers as they are now, unsaved edits included."""
        text = self.profile_text() if self.changes_the_profile else ""
        layers = []
        for layer in vector_layers(project):
            role = self.roles.get(layer.id())
            if role == NOT_CHECKED or not (role or layer.isValid()):
                continue
            snapshot = LayerSnapshot.of(layer)
            if role or might_have_role(snapshot.header(), self.profile, self.profile_file, text):
                layers.append((snapshot, Role(role) if role else None))
        return Inputs(
            "", layers, self.profile, self.profile_file, text, self.msag, self.ali, self.neighbors, self.earlier
        )


def vector_layers(project: QgsProject) -> list[QgsVectorLayer]:
    layers = [layer for layer in project.mapLayers().values() if isinstance(layer, QgsVectorLayer)]
    return [layer for layer in layers if not layer.customProperty(ANALYSIS_PROPERTY)]

"""The part of the data that a run is about. The rest is still read, or a street cut off at the edge would cry wolf."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace

from qgis.core import QgsProject

from ..model.dataset import Dataset
from ..model.errors import InputError
from ..model.finding import Finding
from ..model.language import tr
from ..rules.result import Result
from .choices import vector_layers
from .places import Extent


@dataclass(frozen=True)
class Scope:
    """Everything, unless one of the two is given."""

    extent: Extent | None = None
    selected: Mapping[str, frozenset[int]] = field(default_factory=dict)  # by layer ID

    @classmethod
    def of_selection(cls, project: QgsProject) -> Scope:
        layers = [layer for layer in vector_layers(project) if layer.selectedFeatureCount()]
        if not layers:
            raise InputError(tr("No feature is selected."))
        return cls(selected={layer.id(): frozenset(layer.selectedFeatureIds()) for layer in layers})

    @property
    def remark(self) -> str:
        if self.extent:
            return tr("Only the findings in the map's extent at the time of the check are included.")
        return tr("Only the findings on the selected features are included.") if self.selected else ""

    def narrow(self, result: Result) -> Result:
        if not self.remark:
            return result
        outcomes = {
            code: replace(outcome, findings=tuple(self._keep(result.data, outcome.findings)))
            for code, outcome in result.outcomes.items()
        }
        return Result(result.data, outcomes)

    def _keep(self, data: Dataset, findings: Sequence[Finding]) -> list[Finding]:
        if self.extent:
            return self.extent.keep(findings)
        fids = {layer.key: self.selected.get(layer.table.source, frozenset()) for layer in data.layers}
        return [
            finding
            for finding in findings
            if any(one.fid in fids.get(one.layer, ()) for one in (finding.feature, *finding.related) if one)
        ]

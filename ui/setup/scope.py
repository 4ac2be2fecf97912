"""The part of the data that a run is about. The rest is still read, or a street cut off at the edge would cry wolf."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from itertools import compress

from qgis.core import QgsProject

from ...model.dataset import Dataset
from ...model.errors import InputError
from ...model.finding import Finding
from ...model.language import tr
from ...rules.result import Outcome, Result
from ..map.coordinates import Extent
from .choices import vector_layers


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
        return Result(result.data, {code: self._narrowed(result.data, one) for code, one in result.outcomes.items()})

    def _narrowed(self, data: Dataset, outcome: Outcome) -> Outcome:
        is_kept = self.extent.holds(outcome) if self.extent else self._are_selected(data, outcome.findings)
        kept = tuple(compress(outcome.findings, is_kept))
        return outcome if len(kept) == len(outcome.findings) else replace(outcome, findings=kept)

    def _are_selected(self, data: Dataset, findings: Sequence[Finding]) -> list[bool]:
        fids = {layer.key: self.selected.get(layer.table.source, frozenset()) for layer in data.layers}
        return [
            any(one.fid in fids.get(one.layer, ()) for one in (finding.feature, *finding.related) if one)
            for finding in findings
        ]

"""Which fixes can be made together, from one check."""

from __future__ import annotations

from ...model.fix import AssignId, Edit, FeatureRef, Fix, SetValues, feature_of


class TouchedFeatures:
    """What the fixes so far have touched. Two fixes may share a feature only to set different fields of it."""

    def __init__(self) -> None:
        self._fields: dict[FeatureRef, set[str] | None] = {}  # None for the whole feature
        self._additions: set[str] = set()

    def admit(self, fix: Fix) -> bool:
        for edit in fix.edits:
            feature = feature_of(edit)
            if feature is None and repr(edit) in self._additions:
                return False
            if feature in self._fields:
                taken, wanted = self._fields[feature], _fields_set_by(edit)
                if taken is None or wanted is None or taken & wanted:
                    return False
        return True

    def record(self, fix: Fix) -> None:
        for edit in fix.edits:
            feature = feature_of(edit)
            if feature is None:
                self._additions.add(repr(edit))
            else:
                taken, wanted = self._fields.get(feature, set()), _fields_set_by(edit)
                self._fields[feature] = None if taken is None or wanted is None else taken | wanted


def _fields_set_by(edit: Edit) -> set[str] | None:
    return set(edit.values) if isinstance(edit, SetValues) else {""} if isinstance(edit, AssignId) else None

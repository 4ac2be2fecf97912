"""Values such as 0, with which a layer says that a feature has no ID."""

from __future__ import annotations

import numpy as np

from ...model.dataset import Dataset
from ...model.finding import Fault
from ...model.fix import AssignId, Fix
from ...model.language import tr
from ...model.layer import Layer
from ...model.vocabulary import Meaning
from ...model.wording import listed_once, shown
from ...repairs.value_edits import LateEdits
from ...standards.conventions import NO_ID
from .layer_fields import field_called


def no_id_marks(data: Dataset, layer: Layer) -> tuple[str, ...]:
    """The system that receives a standard's ID field knows no such marks, so there they are duplicates."""
    ids = field_called(data, layer, layer.field_name(Meaning.ID))
    return (NO_ID.of(data, layer) or ()) if ids and ids.norm.is_guessed else ()


def features_with_no_id(data: Dataset, layer: Layer) -> Fault | None:
    whole, marks = layer.whole, no_id_marks(data, layer)
    rows = np.flatnonzero(whole.text(Meaning.ID).is_among(marks)) if marks else np.empty(0, np.intp)
    if not len(rows):
        return None
    name = layer.field_name(Meaning.ID) or ""
    message = tr("{field} holds “{value}” in place of an ID in {count:,} of the features of {layer}.")
    message = message.format(field=name, value=listed_once(map(shown, marks)), count=len(rows), layer=layer.name)
    # Only the editor knows whether another office gives out these IDs.
    fix = Fix(tr("Give each of them an ID"), LateEdits(rows, lambda row: AssignId(whole.ref(row))), doubtful=True)
    return Fault(layer, None, message, name, fixes=[fix], key="no ID")

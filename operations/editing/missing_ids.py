"""Gives an ID to each feature that has none."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ...model.column import Column
from ...model.errors import InputError
from ...model.language import tr
from ...model.profile import FieldSpec
from ...model.progress import Progress
from ...model.storing import stored_value
from ...model.vocabulary import Meaning
from ...repairs.new_ids import NewIds
from ...rules.versions.naming import earlier_ids
from ...standards.conventions import NO_ID
from .draft import Draft

_WIDTH_OF_A_NEW_FIELD = 254
_BATCH = 5000


def assign_ids(draft: Draft, field_name: str = "", agency: str = "", progress: Progress | None = None) -> str:
    """Returns the name of the field."""
    progress = progress or Progress()
    spec = _id_field(draft, field_name)
    field = draft.require(spec)
    pattern, template = draft.standard.id_pattern, draft.standard.id_template
    if spec not in draft.standard.fields:
        pattern = template = None
    with_form = replace(draft.layer.spec, id_pattern=pattern, id_template=template)
    layer = replace(draft.layer, binding=replace(draft.layer.binding, spec=with_form))
    stored = layer.column(Meaning.ID)
    marked = stored.text.is_among(NO_ID.of(draft.data, layer) or ())
    rows = np.flatnonzero(~stored.text.filled | marked)
    new_ids = NewIds(layer, draft.data.profile, agency=agency, spent=earlier_ids(draft.data, layer))
    if len(rows) and new_ids.lacks_agency:
        problem = tr("The standard's IDs name the agency, and {layer} does not say which it is. Give it as AGENCY.")
        raise InputError(problem.format(layer=layer.name))
    values = []
    for done, own in enumerate(layer.text(Meaning.DISCREPANCY_AGENCY).take(rows).tolist()):
        if done % _BATCH == 0:
            progress.advance(done / len(rows))
        values.append(stored_value(field, new_ids.next(agency or own)))
    draft.set(field.name, rows, Column.of(values))
    return field.name


def _id_field(draft: Draft, name: str) -> FieldSpec:
    own, standard = draft.own_field(Meaning.ID), draft.standard.field(Meaning.ID)
    if not name:
        # A local ID does not stand in for the one that a standard demands.
        found = (standard or own) if draft.data.profile.standard else (own or standard)
        return found or FieldSpec("NGUID", width=_WIDTH_OF_A_NEW_FIELD, meaning=Meaning.ID)
    for spec in filter(None, (standard, own)):
        if draft.layer.binding.names.get(spec.name, spec.name).casefold() == name.casefold():
            return spec
    return FieldSpec(name, width=_WIDTH_OF_A_NEW_FIELD, meaning=Meaning.ID)

"""What conversion writes where it knows no agency, and which may never be submitted."""

from __future__ import annotations

import re
from collections.abc import Sequence

from ...model.errors import InputError
from ...model.language import tr
from ...model.profile import LayerSpec
from ...model.table import Table
from ...model.vocabulary import FieldType, Meaning

UNKNOWN_AGENCY = "unknown.invalid"  # reserved, so it can be nobody's
_UNKNOWN_DISTRICT = re.compile("UNKNOWN_[0-9]+")  # where an ID starts with its agency


def has_no_agency(text: str, spec: LayerSpec) -> bool:
    starts_with_agency = (spec.id_template or "").startswith("{agency}")
    return UNKNOWN_AGENCY in text.lower() or bool(starts_with_agency and _UNKNOWN_DISTRICT.fullmatch(text))


def refuse_unknown_agency(layers: Sequence[tuple[Table, LayerSpec]]) -> None:
    for table, spec in layers:
        for one in spec.fields:
            if one.type is not FieldType.TEXT or one.meaning not in (
                Meaning.ID,
                Meaning.DISCREPANCY_AGENCY,
                Meaning.AGENCY_ID,
            ):
                continue
            found = next((text for text in table.columns[one.name].text.values[1:] if has_no_agency(text, spec)), None)
            if found:
                problem = tr(
                    "{field} in {layer} holds “{value}”, which only stands in for your agency. Nothing was exported. "
                    "Convert the data again, and give the agency."
                )
                raise InputError(problem.format(field=one.name, layer=table.name, value=found))

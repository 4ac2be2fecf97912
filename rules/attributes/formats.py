"""Codes and addresses on the network that are not well formed."""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import replace

from ...model.dataset import Dataset
from ...model.finding import Fault
from ...model.fix import Edit
from ...model.language import tr
from ...model.profile import Format
from ...model.vocabulary import Meaning, Severity
from ...model.wording import shown
from ..declaration import Reach, rule
from .field_flaws import CheckedField, report_fields
from .habits import Flaw
from .legal_values import FORMAT_NAMES

ZIP_PLUS_FOUR = re.compile(r"([0-9]{5})[- ]?([0-9]{4})")


@rule(
    "attribute.format",
    Severity.ERROR,
    title="A value is not well formed",
    why="A malformed ESN, URI or URN can keep a call from being routed or transferred.",
    how="Write the value in the standard's form. Keep codes in text fields, so that they keep their leading zeros.",
    reach=Reach.ROW,
)
def malformed(data: Dataset) -> Iterator[Fault]:
    """An ESN, postal code, URI, agency domain or service number is malformed, or a service URN is another layer's.

    Zeros that a number field cannot hold are left to `schema.field-type`. Restoring a ZIP code's zeros is safe only
    where the layer's ZIP codes start with 0. In a local field this is a warning, and ZIP+4 is accepted.
    """
    return report_fields(data, lambda field: (*_malformed(field), *_foreign_urns(field)))


def _malformed(field: CheckedField) -> Iterator[Flaw]:
    values, spec = field.values, field.values.spec

    def describe(code: int) -> str:
        if code in values.respelled:
            message = tr("{field} “{value}” should be “{padded}”; it has probably been through a number field.")
        elif spec.format and not spec.pattern:
            message = tr("{field} “{value}” is not {format}.")
        else:
            message = tr("{field} “{value}” does not have the standard's form ({pattern}).")
        return message.format(
            field=values.name,
            value=shown(values.meant[code]),
            padded=values.malformed[code],
            format=tr(FORMAT_NAMES[spec.format]) if spec.format else "",
            pattern=spec.pattern,
        )

    severity = Severity.WARNING if values.norm.is_guessed else None
    padded = values.respelled.keys() & values.malformed.keys()
    yield field.flaw(padded, describe, field.to_right_value, safe=True, severity=severity, cause="lost zeros")
    others = field.flaw(values.malformed.keys() - padded, describe, severity=severity)
    yield replace(others, remedy=lambda row: _split_zip(field, row)) if spec.format is Format.POSTAL_CODE else others


def _split_zip(field: CheckedField, row: int) -> Edit | None:
    values, layer = field.values, field.layer
    parts = ZIP_PLUS_FOUR.fullmatch(values.right[values.code(row)])
    extension = layer.field_name(Meaning.POSTAL_CODE_EXTENSION, values.spec.side)
    if not parts:
        return None
    return layer.set_values(row, {values.name: parts[1], **({extension: parts[2]} if extension else {})})


def _foreign_urns(field: CheckedField) -> Iterator[Flaw]:
    values, urns = field.values, field.layer.spec.service_urns
    if values.spec.meaning is not Meaning.SERVICE_URN or not urns:
        return
    own = re.compile(f"(?:{'|'.join(map(re.escape, urns))})(?:[._].+)?", re.IGNORECASE)

    def describe(code: int) -> str:
        message = tr("{field} “{value}” is another service's; this layer's is {urn}.")
        return message.format(field=values.name, value=shown(values.meant[code]), urn=urns[0])

    codes = [code for code in values.failing(own.fullmatch) if code not in values.doubtful]
    yield field.flaw(codes, describe, lambda code: {values.name: values.styled(urns[0])}, kind="service")

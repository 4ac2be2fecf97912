"""Values that the standard dictates for some kinds of feature."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace

from ...model.dataset import Dataset
from ...model.finding import Fault
from ...model.language import tr
from ...model.vocabulary import Severity
from ...model.wording import shown
from ..declaration import Reach, SkipError, rule
from .field_flaws import CheckedField, report_fields
from .habits import Flaw, map_layers


@rule(
    "attribute.prescribed",
    Severity.ERROR,
    title="Not the value that the standard prescribes",
    why="The receiving system knows features of this kind by that value.",
    how="Write the prescribed value, or correct the field that calls for it.",
    reach=Reach.ROW,
)
def prescribed(data: Dataset) -> Iterator[Fault]:
    """A field's `prescribed_when` conditions hold, and it has another value than its `prescribed` one.

    So too where its `barred_when` conditions hold, and it has any value.
    An empty field is left to `attribute.required`.
    """
    if not any(spec.prescribed or spec.barred_when for layer in map_layers(data) for spec in layer.spec.fields):
        raise SkipError(tr("the profile prescribes no values"))
    return report_fields(data, lambda field: (*_other_values(field), *_barred_values(field)))


def _other_values(field: CheckedField) -> Iterator[Flaw]:
    values, spec = field.values, field.values.spec
    wanted = spec.prescribed
    if not wanted:
        return

    def describe(code: int) -> str:
        message = tr("{field} is “{value}”, and the standard prescribes “{wanted}” because of {others}.")
        others = ", ".join(one.field for one in spec.prescribed_when if one.field != spec.name) or values.name
        return message.format(field=values.name, value=shown(values.meant[code]), wanted=wanted, others=others)

    codes = values.failing(lambda text: text.casefold() == wanted.casefold())
    flaw = field.flaw(set(codes) - values.doubtful, describe, lambda code: {values.name: wanted})
    applies = field.layer.where(spec.prescribed_when)
    yield replace(flaw, rows=flaw.rows[applies[flaw.rows]], among=int(applies.sum()))


def _barred_values(field: CheckedField) -> Iterator[Flaw]:
    values, conditions = field.values, field.values.spec.barred_when
    if not conditions:
        return

    def describe(code: int) -> str:
        message = tr("{field} is “{value}”, and the standard wants it empty because of {others}.")
        others = ", ".join(one.field for one in conditions)
        return message.format(field=values.name, value=shown(values.meant[code]), others=others)

    flaw, applies = field.flaw(values.failing(lambda _: False), describe, kind="barred"), field.layer.where(conditions)
    yield replace(flaw, rows=flaw.rows[applies[flaw.rows]], among=int(applies.sum()))

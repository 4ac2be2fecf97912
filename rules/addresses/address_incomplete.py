"""Address points that name no address."""

from __future__ import annotations

from collections.abc import Collection, Iterator

import numpy as np

from ...addressing.points import addresses_of
from ...addressing.streets import streets_of
from ...addressing.zones import is_local
from ...model.arrays import Array
from ...model.dataset import Dataset
from ...model.derived import derived
from ...model.finding import Fault
from ...model.language import tr
from ...model.layer import Layer
from ...model.vocabulary import NUMBER_FIELDS, STREET_FIELDS, Meaning, Role, Severity
from ...standards.conventions.numbering import numbers_start_at_zero
from ..attributes.habits import is_on
from ..attributes.obligations import needs_value
from ..declaration import Reach, rule
from .needs import require_names

_STAND_INS = (0, 99_999, 999_999)
_FEWEST_STRUCTURES = 25
_REQUIRED = "attribute.required"


@rule(
    "address.incomplete",
    Severity.ERROR,
    title="Address point has no number or no street",
    why="No call can be matched to the point, and no other address check can judge it.",
    how="Fill in the number and the street, or a landmark's name. Retire or delete a point that is no address.",
    reach=Reach.ROW,
    needs=[Role.ADDRESSES],
    reads=[Role.ROADS, Role.ADDRESSES],
)
def incomplete_address(data: Dataset) -> Iterator[Fault]:
    """A point with no landmark name lacks its street, or lacks both a house number and a milepost.

    The numbers 0, 99999 and 999999 only stand in for one. The points that lack the same thing are one cause.
    Number 0 is a notice where some range starts at 0 and the roads mark "no addresses" otherwise. So are
    the points with neither number nor street, where they are a tenth to a half of a local layer: other structures.
    """
    require_names(data, Role.ADDRESSES)
    points = data[Role.ADDRESSES]
    addresses, street = addresses_of(points), streets_of(points).name
    # Text that is no number is another rule's finding.
    is_unreadable = np.isnan(addresses.number) & points.text(Meaning.NUMBER).filled
    has_number = (
        ~np.isin(np.nan_to_num(addresses.number), _STAND_INS) | is_unreadable | points.text(Meaning.MILEPOST).filled
    )
    number_field, street_field = (
        next(filter(None, map(points.field_name, meanings)), "") for meanings in (NUMBER_FIELDS, STREET_FIELDS)
    )
    required = _required_and_empty(data, points, (number_field, street_field))
    may_be_zero = (addresses.number == 0) & numbers_start_at_zero(data)
    for row in np.flatnonzero(~(has_number & street.filled) & ~points.text(Meaning.LANDMARK).filled).tolist():
        is_mild = may_be_zero[row]
        if street[row]:
            field, message = number_field, tr("A point on {street} has no house number.").format(street=street[row])
        elif has_number[row]:
            number = addresses.label(row) or points.text(Meaning.MILEPOST)[row] or points.text(Meaning.NUMBER)[row]
            field, message = street_field, tr("The point numbered {number} has no street.").format(number=number)
        else:
            field = ",".join(dict.fromkeys((number_field, street_field)))
            message = tr("The point has no house number and no street.")
            is_mild = holds_other_structures(points.whole)
        left_to = _REQUIRED if field in required and required[field][row] else ""
        cause = f"address.incomplete {points.key} {field}"
        severity = Severity.NOTICE if is_mild else None
        yield Fault(points, row, message, field, addresses=1, severity=severity, left_to=left_to, cause=cause)


@derived
def holds_other_structures(points: Layer) -> bool:
    """Whether points without any address are too many to be slips. Were they most, the layer would be in doubt."""
    has_any = streets_of(points).name.filled | (addresses_of(points).number > 0) | points.text(Meaning.LANDMARK).filled
    count = int((~has_any).sum())
    return is_local(points) and max(_FEWEST_STRUCTURES, len(points) / 10) <= count <= len(points) / 2


def _required_and_empty(data: Dataset, points: Layer, names: Collection[str]) -> dict[str, Array]:
    """By field, the rows in which the standard's own demand for a value says the same."""
    fields = points.fields() if is_on(data, points, _REQUIRED) else ()
    return {name: needs_value(points, spec) & ~column.text.filled for spec, name, column in fields if name in names}

"""Address points that name no address."""

from __future__ import annotations

from collections.abc import Collection, Iterator

import numpy as np

from ...addressing.points import addresses_of
from ...addressing.streets import streets_of
from ...model.arrays import Array
from ...model.dataset import Dataset
from ...model.finding import Fault
from ...model.language import tr
from ...model.layer import Layer
from ...model.vocabulary import NUMBER_FIELDS, STREET_FIELDS, Meaning, Role, Severity
from ..attributes.habits import is_on
from ..attributes.obligations import needs_value
from ..declaration import Reach, rule
from .needs import require_names

_STAND_INS = (0, 99_999, 999_999)
_REQUIRED = "attribute.required"


@rule(
    "address.incomplete",
    Severity.ERROR,
    title="Address point has no number or no street",
    why="No call can be matched to the point, and no other address check can judge it.",
    how="Fill in the number and the street, or a landmark's name. Retire or delete a point that is no address.",
    reach=Reach.ROW,
    needs=[Role.ADDRESSES],
    reads=[Role.ADDRESSES],
)
def incomplete_address(data: Dataset) -> Iterator[Fault]:
    """A point with no landmark name lacks its street, or lacks both a house number and a milepost.

    The numbers 0, 99999 and 999999 only stand in for one. The points that lack the same thing are one cause.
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
    for row in np.flatnonzero(~(has_number & street.filled) & ~points.text(Meaning.LANDMARK).filled).tolist():
        if street[row]:
            field, message = number_field, tr("A point on {street} has no house number.").format(street=street[row])
        elif has_number[row]:
            number = addresses.label(row) or points.text(Meaning.MILEPOST)[row] or points.text(Meaning.NUMBER)[row]
            field, message = street_field, tr("The point numbered {number} has no street.").format(number=number)
        else:
            field = ",".join(dict.fromkeys((number_field, street_field)))
            message = tr("The point has no house number and no street.")
        left_to = _REQUIRED if field in required and required[field][row] else ""
        cause = f"address.incomplete {points.key} {field}"
        yield Fault(points, row, message, field, addresses=1, left_to=left_to, cause=cause)


def _required_and_empty(data: Dataset, points: Layer, names: Collection[str]) -> dict[str, Array]:
    """By field, the rows in which the standard's own demand for a value says the same."""
    fields = points.fields() if is_on(data, points, _REQUIRED) else ()
    return {name: needs_value(points, spec) & ~column.text.filled for spec, name, column in fields if name in names}

"""What was given and not checked."""

from __future__ import annotations

from collections.abc import Iterator

from ...model.dataset import Dataset
from ...model.finding import Fault
from ...model.language import tr
from ...model.layer import Layer
from ...model.vocabulary import Role, Severity
from ...model.wording import shown
from ..declaration import Reach, rule
from .gaps import UNREAD, UNRECOGNIZED, gaps_of


@rule(
    "input.unread",
    Severity.ERROR,
    title="Part of the data was not read",
    why="Faults in what was not read are not known, so the data cannot pass.",
    how="Export or download the data again, or take out of the check what is not meant to be in it.",
    reach=Reach.LAYER,
)
def unread(data: Dataset) -> Iterator[Fault]:
    """A layer was read only in part, a data file could not be used, or a layer that the chosen rules rely on is empty.

    It makes the verdict incomplete. So does a layer that cannot be placed, where no schema rule is run to say so.
    """
    return _faults(data, UNREAD)


@rule(
    "input.unrecognized",
    Severity.ERROR,
    title="A key field was not found",
    why="Without streets, house numbers and ranges, the checks that matter most for a call cannot run.",
    how="Choose the field under “Layers and fields”, or in a profile's field_map. If there is none, say so there.",
    reach=Reach.LAYER,
    reads=[Role.ROADS, Role.ADDRESSES],
)
def unrecognized(data: Dataset) -> Iterator[Fault]:
    """The roads or points have no street names, the points no house numbers, or the roads not all four range fields.

    A field with no values counts as none. It makes the verdict incomplete, but only if a rule that needs it is chosen.
    """
    return _faults(data, UNRECOGNIZED)


@rule(
    "input.filtered",
    Severity.NOTICE,
    title="A layer is filtered",
    why="The verdict is about a part of the data, and roads that the filter hides can look like gaps.",
    how="Remove the filter or the selection to check all of the layer.",
    reach=Reach.LAYER,
)
def filtered(data: Dataset) -> Iterator[Fault]:
    """A layer has a filter, or only a selection of it was given. This is also said beside the verdict."""
    for layer in data.layers:
        if layer.table.filter:
            yield Fault(layer, None, filter_sentence(layer))


def filter_sentence(layer: Layer) -> str:
    return tr("Only a part of {layer} was checked: {filter}").format(layer=layer.name, filter=shown(layer.table.filter))


def _faults(data: Dataset, code: str) -> Iterator[Fault]:
    for gap in gaps_of(data):
        if gap.rule == code:
            # An exception for a short read lapses when the count changes.
            size = len(gap.layer.binding.table) if gap.layer is not None and code == UNREAD else None
            yield Fault(
                gap.layer, None, gap.message, value=size, key=gap.key, left_to=gap.left_to, needed_by=gap.needed_by
            )

"""What the MSAG and the ALI rules share."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from dataclasses import replace
from functools import wraps

from ..addressing.telephone_lookup import MATCH_RATE, Tally
from ..model.dataset import Dataset
from ..model.derived import derived
from ..model.finding import Fault
from ..model.language import tr
from ..model.vocabulary import Role

_Check = Callable[[Dataset], Iterator[Fault]]

MAP_ROLES = (Role.ROADS, Role.ADDRESSES, Role.ALIASES)


def confirmed_on_whole_layers(check: _Check) -> _Check:
    """A street that is clean on its own is clean. A fault there may be explained by a road of another name."""

    @wraps(check)
    def confirmed(data: Dataset) -> Iterator[Fault]:
        if all(layer.cut_from is None for layer in data.layers):
            yield from check(data)
        elif next(check(data), None):
            for fault in check(_uncut(data)):
                if fault.layer is not None and fault.row is not None:
                    cut = data.layer(fault.layer.key)
                    row = cut.table.row_of(int(fault.layer.table.fids[fault.row]))
                    if row is not None:
                        yield replace(fault, layer=cut, row=row)

    return confirmed


@derived
def _uncut(data: Dataset) -> Dataset:
    """The ALI stays cut, since no record depends on another."""
    return replace(data, layers=tuple(one if one.role is Role.ALI else one.whole for one in data.layers))


def rate_fault(data: Dataset, role: Role, key: str, tally: Tally, message: str) -> Iterator[Fault]:
    """`message` is a sentence with {rate}, {count} and {total}."""
    mark = data.setting(MATCH_RATE)
    if tally.short_of(mark):
        count = tally.matched + tally.tied
        rate = f"{tally.rounded_rate(mark):.2f}%"
        text = message.format(rate=rate, count=f"{count:,}", total=f"{tally.records:,}")
        needed = tr("Reaching {mark:g}% takes {count:,} more.").format(mark=mark, count=tally.short_of(mark))
        yield Fault(data[role], None, f"{text} {needed}", value=rate, key=key)

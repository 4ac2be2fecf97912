"""What the MSAG and the ALI rules share."""

from __future__ import annotations

from collections.abc import Callable, Hashable, Iterator
from dataclasses import astuple

from ..addressing.telephone.lookup import MATCH_RATE, Tally, plan_sentence
from ..model.dataset import Dataset
from ..model.derived import carried
from ..model.finding import Fault
from ..model.language import figure, tr
from ..model.vocabulary import Role

Tallies = dict[Hashable, Tally]

MAP_ROLES = (Role.ROADS, Role.ADDRESSES, Role.ALIASES)


def _recounted(count: Callable[[Dataset], Tallies], old: Tallies, streets: tuple[Dataset, Dataset] | None) -> Tallies:
    if streets is None:
        return old
    before, after = map(count, streets)
    figures = {key: zip(*(astuple(tallies[key]) for tallies in (old, before, after))) for key in old}
    return {key: Tally(*(total - lost + won for total, lost, won in triples)) for key, triples in figures.items()}


# For tallies that are sums over streets. After an edit only its streets are counted, as they were and as they are.
summed_over_streets = carried(_recounted)


def rate_fault(data: Dataset, role: Role, key: str, tally: Tally, message: str) -> Iterator[Fault]:
    """`message` is a sentence with {rate}, {count} and {total}."""
    mark = data.setting(MATCH_RATE)
    if tally.short_of(mark):
        count = tally.matched + tally.tied
        rate = tally.rounded_rate(mark)
        shown = tr("{rate:.2f}%").format(rate=rate)
        text = message.format(rate=shown, count=figure(count), total=figure(tally.records))
        needed = tr("Reaching {mark:g}% takes {count:,} more.").format(mark=mark, count=tally.short_of(mark))
        needed = f"{needed} {plan_sentence(data) if role is Role.ALI else ''}".strip()
        yield Fault(data[role], None, f"{text} {needed}", value=f"{rate:.2f}%", key=key)

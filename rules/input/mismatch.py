"""Address points and roads that do not belong together, for one reason."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from ...addressing.one_layer_parts import parts_on_one_layer
from ...addressing.reasons import Reason
from ...addressing.streets import streets_of
from ...addressing.unmatched import NEARBY_M, unmatched_points
from ...geometry.lines import as_complex, roads_near
from ...model.arrays import Array
from ...model.dataset import Dataset
from ...model.finding import Fault, Finding
from ...model.language import tr, translatable
from ...model.settings import Setting
from ...model.vocabulary import Role, Severity
from ..addresses.needs import RANGES_AND_POINTS, ROADS_AND_POINTS, require_names
from ..attributes.links import have_no_road
from ..declaration import Reach, rule
from .gaps import has_range_numbers

MISMATCH = "input.mismatch"
MISMATCH_PERCENT = Setting(
    "mismatch_percent", 50.0, "When more than this share of the points match no road, the layers do not fit together."
)
MISMATCH_POINTS = Setting(
    "mismatch_points", 10, "The fewest unmatched points that show such a misfit, unless not one point matches."
)
_FEWEST_WHEN_NONE_MATCHES = 3
_ELSEWHERE = "elsewhere"
_UNKNOWN_STREET, _NOT_HELD = "address.street-unknown", "address.out-of-range"
_REASONS: dict[str, tuple[str, str]] = {  # what to say, and the rule that reports each such point
    _ELSEWHERE: (
        translatable("No road is near most of them: the roads cover another area, or only a part."),
        _UNKNOWN_STREET,
    ),
    Reason.STREET: (translatable("Most name a street that the roads lack, such as {street}."), _UNKNOWN_STREET),
    Reason.DIRECTIONAL: (
        translatable("Most have another directional than their road, as on {street}."),
        _UNKNOWN_STREET,
    ),
    Reason.TYPE: (translatable("Most have another street type than their road, as on {street}."), _UNKNOWN_STREET),
    Reason.NUMBER: (translatable("Their streets are known, but the ranges do not hold their numbers."), _NOT_HELD),
    Reason.PARITY: (translatable("Most are odd where their range is even, or even where it is odd."), _NOT_HELD),
    Reason.ZONE: (translatable("Most name another community or postal code than their road."), "address.zone-mismatch"),
}


@rule(
    "input.mismatch",
    Severity.ERROR,
    title="The points do not match the roads",
    why="An address that matches no road cannot be checked against one, or placed by one when its point is not found.",
    how="Check that the layers cover the same area, that the right fields are read, and that both name streets alike.",
    reach=Reach.LAYER,
    needs=RANGES_AND_POINTS,
    reads=ROADS_AND_POINTS,
)
def mismatch(data: Dataset) -> Iterator[Fault]:
    """More than `mismatch_percent` of the points match no road, or only one layer records a part of the street names.

    It gives the commonest reason, and is the cause of the findings of the rule that reports such points one by one.
    """
    require_names(data, Role.ROADS, Role.ADDRESSES)
    points = data[Role.ADDRESSES]
    if parts := parts_on_one_layer(data):
        text = tr(
            "The street names of {layer} have {part}, and those of {other} do not. "
            "The points were checked without it, but a call's address would not match both."
        )
        names = {"layer": data[parts.recorded_on].name, "other": data[parts.lacking_on].name}
        yield Fault(data[parts.lacking_on], None, text.format(part=parts.description, **names), key="part")
    if not has_range_numbers(data[Role.ROADS]):
        return
    unmatched = unmatched_points(data)
    is_counted = ~unmatched.why.has(Reason.INCOMPLETE) & ~have_no_road(points, unmatched.rows)
    rows, total = unmatched.rows[is_counted], len(points) - int((~is_counted).sum())
    fewest = _FEWEST_WHEN_NONE_MATCHES if len(rows) == total else data.setting(MISMATCH_POINTS)
    if len(rows) < fewest or 100 * len(rows) <= data.setting(MISMATCH_PERCENT) * total:
        return
    has_reason = {reason: unmatched.why.reason.test(reason.__eq__)[is_counted] for reason in _REASONS}
    has_reason[_ELSEWHERE] = has_reason[Reason.STREET] & _have_no_road_near(data, rows)
    has_reason[Reason.STREET] = has_reason[Reason.STREET] & ~has_reason[_ELSEWHERE]
    reason = max(has_reason, key=lambda one: has_reason[one].sum())
    text = tr("{percent:.0f}% of the points of {layer} match no road of {roads}.")
    sentences = (
        text.format(percent=100 * len(rows) // total, layer=points.name, roads=data[Role.ROADS].name),
        tr(_REASONS[reason][0]).format(street=_commonest_street(data, rows[has_reason[reason]])),
    )
    yield Fault(points, None, " ".join(sentences), value=str(reason), addresses=len(rows))


def explained_rule(finding: Finding) -> str:
    """The code of the rule whose findings follow from this mismatch; empty for none."""
    return _REASONS[finding.value][1] if finding.value in _REASONS else ""


def _have_no_road_near(data: Dataset, rows: Array) -> Array:
    """Judged by squares, of which there are far fewer than points."""
    places = as_complex(data[Role.ADDRESSES].placed.xy[rows])
    squares, of_row = np.unique(np.round(np.nan_to_num(places) / NEARBY_M), return_inverse=True)
    near, _ = roads_near(data[Role.ROADS], squares * NEARBY_M, NEARBY_M)
    return np.asarray(~np.isin(of_row, near) & ~np.isnan(places))


def _commonest_street(data: Dataset, rows: Array) -> str:
    names = streets_of(data[Role.ADDRESSES]).name
    counts = np.bincount(names.codes[rows])
    return str(min(names.values[code] or "" for code in np.flatnonzero(counts == counts.max()).tolist()))

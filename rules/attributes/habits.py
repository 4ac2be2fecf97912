"""Reports a fault for each feature that has it, or once for a field in which it is the habit."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from ...addressing.points import addresses_of
from ...addressing.streets import streets_of
from ...model.arrays import Array
from ...model.dataset import Dataset
from ...model.derived import carried
from ...model.finding import Fault
from ...model.fix import Fix
from ...model.language import figure, labeled, tr
from ...model.layer import Layer
from ...model.layer_edits import LayerEdit
from ...model.settings import Setting
from ...model.text import as_text
from ...model.vocabulary import TELEPHONE_ROLES, Role, Severity
from ...model.wording import shown
from ...repairs.value_edits import EditForRow, LateEdits, fix_title

HABIT_FEATURES = Setting(
    "habit_features", 25, "The fewest features with one fault in one field that are reported as a single finding."
)
HABIT_PERCENT = Setting(
    "habit_percent", 50.0, "A fault in more than this share of a field's values is reported as a single finding."
)

_Key = tuple[str, str, bool]
_Census = dict[object, dict[_Key, tuple[int, int]]]


@dataclass(frozen=True, eq=False)
class Flaw:
    """One kind of fault in one field (or several, joined with commas), and the rows that have it."""

    field: str
    rows: Array
    among: int  # how many rows could have had it
    describe: Callable[[int], str]
    remedy: EditForRow | None = None
    safe: bool | Array = False  # for all of the rows, or for each
    kind: str = ""
    summary: str = ""  # for a habit, where `describe` depends on more than the field's value
    severity: Severity | None = None
    cause: str | Callable[[int], str] = ""  # shared by the rows that one decision would mend; for all, or by row
    may_be_meant: Callable[[int], bool] | None = None  # such a row gets a notice, and only an editor makes its fix
    is_fix_doubtful: Callable[[int], bool] | None = None  # only an editor makes such a row's fix


Survey = Callable[[Dataset, Layer], Iterable[Flaw]]


def map_layers(data: Dataset) -> list[Layer]:
    wanted = [layer for layer in data.layers if data.focus is None or layer.key in data.focus]
    return [layer for layer in wanted if layer.role not in TELEPHONE_ROLES]


def is_on(data: Dataset, layer: Layer, code: str) -> bool:
    """Whether the profile lets that rule report on the layer."""
    policy = data.profile.policy(code)
    return policy.enabled and policy.by_role.get(layer.role, True) is not None


def report(data: Dataset, survey: Survey, check: Callable[..., Any] | None = None) -> Iterator[Fault]:
    """`check` tells apart the surveys that one function makes."""
    name = (check or survey).__code__
    for layer in map_layers(data):
        flaws = _split_by_safety(survey(data, layer))
        habits = _habits(data, layer, survey, name, flaws)
        for flaw in habits.values():
            yield _habit_fault(data, layer, flaw)
        for flaw in flaws:
            if _key(flaw) not in habits:
                yield from (_feature_fault(layer, flaw, row) for row in flaw.rows.tolist())


def _habits(data: Dataset, layer: Layer, survey: Survey, name: object, flaws: list[Flaw]) -> dict[_Key, Flaw]:
    """A cut's `flaws` are added to the layer's census. The whole layer is surveyed only if one may be a habit."""
    census = _census(layer.whole)
    if layer is not layer.whole:
        if name in census:
            counts = census[name] = dict(census[name])
            for flaw in flaws:
                count, among = counts.get(_key(flaw), (0, 0))
                counts[_key(flaw)] = count + len(flaw.rows), among
            if not any(_is_habit(data, *figures) for figures in counts.values()):
                return {}
        flaws = _split_by_safety(survey(data, layer.whole))
    counts = census[name] = {}
    for flaw in flaws:
        count, among = counts.get(_key(flaw), (0, flaw.among))
        counts[_key(flaw)] = count + len(flaw.rows), min(among, flaw.among)
    return {_key(flaw): flaw for flaw in flaws if _is_habit(data, len(flaw.rows), flaw.among)}


def _census_after(_: object, census: _Census, edit: LayerEdit) -> _Census:
    return {
        name: {key: (count, among - len(edit.fids)) for key, (count, among) in counts.items()}
        for name, counts in census.items()
    }


@carried(_census_after)
def _census(layer: Layer) -> _Census:
    """For each survey so far and each flaw: at most how many rows have it, and at least how many could."""
    return {}


def _split_by_safety(flaws: Iterable[Flaw]) -> list[Flaw]:
    """Apart, so that applying the safe fixes leaves the other findings as they are."""
    parts = []
    for flaw in flaws:
        safe = np.broadcast_to(flaw.safe, len(flaw.rows))
        parts += [replace(flaw, rows=flaw.rows[safe == wanted], safe=wanted) for wanted in (True, False)]
    return [flaw for flaw in parts if len(flaw.rows)]


def _key(flaw: Flaw) -> _Key:
    return flaw.field, flaw.kind, bool(flaw.safe)


def _is_habit(data: Dataset, count: int, among: int) -> bool:
    return count >= data.setting(HABIT_FEATURES) and 100 * count > data.setting(HABIT_PERCENT) * among


def _feature_fault(layer: Layer, flaw: Flaw, row: int) -> Fault:
    edit = flaw.remedy(row) if flaw.remedy else None
    severity, doubtful = _weight(flaw, row)
    fixes = [Fix(fix_title(edit), (edit,), bool(flaw.safe) and not doubtful, doubtful)] if edit else []
    value = ",".join(as_text(layer.table.columns[name][row]) for name in _names(layer, flaw))
    message = about_feature(layer, row, flaw.describe(row))
    cause = flaw.cause if isinstance(flaw.cause, str) else flaw.cause(row)
    return Fault(layer, row, message, flaw.field, value, fixes=fixes, key=flaw.kind, severity=severity, cause=cause)


def _weight(flaw: Flaw, row: int) -> tuple[Severity | None, bool]:
    """The finding's severity, and whether its fix is doubtful."""
    if flaw.may_be_meant and flaw.may_be_meant(row):
        return Severity.NOTICE, True
    return flaw.severity, bool(flaw.is_fix_doubtful and flaw.is_fix_doubtful(row))


def about_feature(layer: Layer, row: int, message: str) -> str:
    """With the address or the street in front, so that a list of findings can be read without the map."""
    if layer.role not in (Role.ADDRESSES, Role.ROADS) or not streets_of(layer).name[row]:
        return message
    label = addresses_of(layer).label(row) if layer.role is Role.ADDRESSES else streets_of(layer).name[row]
    return labeled(shown(label), message)


def _habit_fault(data: Dataset, layer: Layer, flaw: Flaw) -> Fault:
    count = figure(len(flaw.rows))
    if flaw.summary:
        message = tr("In {count} features of {layer}: {fault}")
    else:
        message = tr("{count} features of {layer} have this fault in {field}. For example: {fault}")
    row = _typical_row(layer.whole, flaw) if _names(layer, flaw) else int(flaw.rows[0])
    fault = flaw.summary or flaw.describe(row)
    severity, doubtful = _weight(flaw, row)
    title = tr("Correct {field} throughout the layer").format(field=flaw.field)
    # The agency's own labels and queries may count on how it fills a field that no standard governs.
    safe = bool(flaw.safe) and _is_the_standards(data, layer, flaw)
    return Fault(
        layer,
        None,
        message.format(count=count, layer=layer.name, field=flaw.field, fault=fault),
        flaw.field,
        fixes=[Fix(title, LateEdits(flaw.rows, flaw.remedy), safe, doubtful)] if flaw.remedy else [],
        key=f"{flaw.kind} safe" if flaw.safe else flaw.kind,
        severity=severity,
        cause=flaw.cause if isinstance(flaw.cause, str) else "",
    )


def _is_the_standards(data: Dataset, layer: Layer, flaw: Flaw) -> bool:
    standard = data.profile.layers.get(layer.role)
    declared = {layer.binding.names.get(spec.name) for spec in standard.fields} if standard else set()
    return declared.issuperset(_names(layer, flaw))


def _names(layer: Layer, flaw: Flaw) -> list[str]:
    names = [flaw.field] if flaw.field in layer.table.columns else flaw.field.split(",")
    return [name for name in names if name in layer.table.columns]


def _typical_row(layer: Layer, flaw: Flaw) -> int:
    """A row with the commonest of the faulty values, whatever the order of the rows."""
    column = layer.table.columns[_names(layer, flaw)[0]]
    codes = column.codes[flaw.rows]
    counts = np.bincount(codes)
    code = min(np.flatnonzero(counts == counts.max()).tolist(), key=lambda code: str(column.values[code]))
    return int(flaw.rows[np.argmax(codes == code)])

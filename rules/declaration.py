"""How a rule is declared, once, for the engine, the dock, the reports and the reference."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from enum import auto
from typing import Union

from ..model.dataset import Dataset
from ..model.declarations import RULE_CODES
from ..model.finding import Fault
from ..model.language import tr
from ..model.vocabulary import TELEPHONE_ROLES, GeometryKind, Meaning, Role, Severity, Word
from .requirement_names import requirement_name

Check = Callable[[Dataset], Iterable[Fault]]
Requirement = Union[Role, tuple[Role, Meaning]]


class Group(Word):
    """The rules that one `check…` algorithm runs."""

    SCHEMA = auto()
    ATTRIBUTES = auto()
    TOPOLOGY = auto()
    ADDRESSES = auto()
    INPUT = auto()  # these join each of the others


_GROUP_OF_FAMILY = {
    "input": Group.INPUT,
    "schema": Group.SCHEMA,
    **dict.fromkeys(("attribute", "id"), Group.ATTRIBUTES),
    **dict.fromkeys(("geometry", "network", "boundary"), Group.TOPOLOGY),
    **dict.fromkeys(("range", "address", "msag", "ali"), Group.ADDRESSES),
}


class Reach(Word):
    """What a feature's findings depend on, and so what must be checked again after an edit.

    A rule below `LAYER` is run on a cut of the data set, and must give the same faults there for every feature whose
    reach is wholly in the cut. If it also asks something of `layer.whole`, that belongs in `layer_facts`.
    """

    ROW = auto()  # the feature alone, and any polygon layer
    # Also the roads and points of its street. If the rule reads polygons, not those of that name in another zone.
    STREET = auto()
    # Also the roads near it, the points on its spot, and the streets of the features that the finding names. Either
    # its street or its surroundings must be enough to show that something may be wrong.
    NEIGHBORHOOD = auto()
    LAYER = auto()  # anything in the layers that the rule reads


class SkipError(Exception):
    """Raised by a rule that cannot run on this data. The message completes "Skipped: …"."""


@dataclass(frozen=True)
class Rule:
    code: str
    severity: Severity
    check: Check
    title: str  # these three are in English: pass them through `tr`
    why: str
    how: str
    reach: Reach
    needs: tuple[Requirement, ...]
    reads: tuple[Role, ...]
    spatial: bool
    affects_addresses: bool
    watches: tuple[Meaning, ...] | None = None
    on_request: bool = False

    @property
    def family(self) -> str:
        return self.code.partition(".")[0]

    @property
    def group(self) -> Group:
        return _GROUP_OF_FAMILY[self.family]


RULES: dict[str, Rule] = {}


def rule(
    code: str,
    severity: Severity,
    *,
    title: str,
    why: str,
    how: str,
    reach: Reach,
    needs: Sequence[Requirement] = (),
    reads: Sequence[Role] = tuple(Role),
    spatial: bool = False,
    affects_addresses: bool = False,
    watches: Sequence[Meaning] | None = None,
    on_request: bool = False,
) -> Callable[[Check], Check]:
    """Declares a rule. The standards' sections for it are in the profiles.

    title, why, how: plain literals, which are extracted for translation. They say what is wrong, why it matters and
        how to fix it. The function's docstring says exactly when it fires, for the reference.
    needs: layers, or fields of layers, without which it is skipped.
    reads: the layers in which an edit can change its findings; this spares a `LAYER` rule needless runs.
    spatial: it is about geometry. The layers that it needs must have a usable CRS, and an exception lapses when a
        feature moves.
    affects_addresses: a fault with no count of its own counts its point, or the points that geocode to its road.
    watches: the only fields of roads and address points that decide which features are at fault, beside the geometry
        if it is `spatial`. An edit to other fields runs it again only if the feature is in one of its findings.
    on_request: it runs only under a profile that names it, since much sound data would fail it.
    """
    watched = None if watches is None else tuple(watches)

    def declare(check: Check) -> Check:
        RULES[code] = Rule(
            code,
            severity,
            check,
            title,
            why,
            how,
            reach,
            tuple(needs),
            tuple(reads),
            spatial,
            affects_addresses,
            watched,
            on_request,
        )
        RULE_CODES.append(code)
        return check

    return declare


def require(data: Dataset, requirement: Requirement, placed: bool = False) -> None:
    """Skips the running rule unless the data has that layer or field."""
    role, meaning = requirement if isinstance(requirement, tuple) else (requirement, None)
    layer = data.get(role)
    if layer is None and role in TELEPHONE_ROLES:
        raise SkipError(tr("no {file} given").format(file=role.upper()))
    if layer is None:
        raise SkipError(tr("no {role} layer").format(role=requirement_name(role)))
    if meaning and not layer.has(meaning):
        raise SkipError(
            tr("{layer} has no {meaning} field").format(layer=layer.name, meaning=requirement_name(meaning))
        )
    if placed and layer.spec.geometry is not GeometryKind.NONE and not layer.crs:
        raise SkipError(tr("{layer} has no usable coordinate system").format(layer=layer.name))

"""What a rule reports, and the finding that the user sees."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from enum import auto
from typing import Any

import shapely

from .arrays import Array
from .fix import FeatureRef, Fix
from .layer import Layer
from .reshape import XY
from .vocabulary import Role, Severity, Word


@dataclass
class Fault:
    """What a rule yields, in terms of rows and the plane. The engine turns it into a `Finding`.

    Nothing in it may depend on the order of the rows: of two features, choose the subject by `identity`.
    """

    layer: Layer | None
    row: int | None  # None for a fault of the whole layer, or of a place
    message: str
    field: str = ""  # the layer's own field names, joined with commas
    value: Any = None  # the values that it is about; an exception lapses when they change
    related: Sequence[tuple[Layer, int]] = ()
    at: Sequence[float] | Array | None = None  # the default is a spot on `area`, or else on the feature
    area: shapely.Geometry | None = None  # a gap or an overlap
    fixes: Sequence[Fix] = ()  # alternatives, the likeliest first
    addresses: int | None = None
    key: str = ""  # tells apart faults of one rule that have the same features and field; not translated
    severity: Severity | None = None  # only to make this one milder than its rule
    role: Role | None = None  # where there is no layer
    left_to: str = ""  # another rule that reports the same cause; this fault counts only in a run without that one
    cause: str = ""  # the same for the faults, of any rules, that one edit or one decision would clear; not translated
    unlisted: Sequence[int] = ()  # further rows with the fault, past those in `related`; no part of its ID
    needed_by: frozenset[str] | None = None  # it counts only in a run with one of these rules


class Status(Word):
    OPEN = auto()
    EXCEPTED = auto()


@dataclass(frozen=True)
class Finding:
    id: str  # the same from run to run while the fault stands
    rule: str
    severity: Severity
    message: str
    role: Role | None = None
    layer: str = ""  # its name
    layer_key: str = ""
    feature: FeatureRef | None = None
    related: tuple[FeatureRef, ...] = ()
    street: str = ""
    field: str = ""
    value: str = ""
    lonlat: XY | None = None
    area: shapely.Geometry | None = None  # in longitude and latitude
    addresses: int | None = None  # how many address points it affects
    fixes: tuple[Fix, ...] = ()
    status: Status = Status.OPEN
    shared_cause: str = ""  # empty where it stands alone
    unlisted: tuple[int, ...] = ()  # the fids of further features of its layer that have the fault
    accepted_as: str = ""  # the ID that it had when it was accepted, if that was another

    @property
    def exception_id(self) -> str:
        """The ID under which its exception is stored."""
        return self.accepted_as or self.id

    @property
    def cause(self) -> str:
        """As its rule sees it. `causes_of` has the last word, since it knows the other findings."""
        return self.shared_cause or self.id

    @property
    def fix(self) -> Fix | None:
        return self.fixes[0] if self.fixes else None

    @property
    def urgency(self) -> tuple[int, int, str, str, str]:
        """Sorts the worst first: by severity, then by the number of addresses."""
        return self.severity.rank, -(self.addresses or 0), self.rule, self.street, self.id

"""A standard, or a user's settings on top of one, as data."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field
from enum import auto
from typing import Any

from .vocabulary import FieldType, GeometryKind, Meaning, Role, Severity, Side, Word


class Obligation(Word):
    """Whether a field needs a value."""

    MANDATORY = auto()
    CONDITIONAL = auto()
    OPTIONAL = auto()


class Need(Word):
    """Whether a layer must be there."""

    REQUIRED = auto()
    RECOMMENDED = auto()
    OPTIONAL = auto()


class Format(Word):
    ESN = auto()
    POSTAL_CODE = auto()
    POSTAL_CODE_EXTENSION = auto()
    URI = auto()
    AGENCY_DOMAIN = auto()
    SERVICE_NUMBER = auto()
    SERVICE_URN = auto()


class LetterCase(Word):
    UPPER = auto()
    LOWER = auto()


@dataclass(frozen=True)
class Domain:
    """The legal values of a field: a list, numeric bounds, or both."""

    name: str
    values: Mapping[str, str] = field(default_factory=dict)  # code -> description
    minimum: float | None = None
    maximum: float | None = None
    extensible: bool = False  # kept in a registry that grows, so a user may rightly add to it
    combinable: bool = False  # several values joined by spaces are legal too
    same_as: Mapping[str, tuple[str, ...]] = field(default_factory=dict)  # code -> other standards' words for it
    revised: bool = False  # its keeper changes it between editions, so a value that this copy lacks may be right


@dataclass(frozen=True)
class Condition:
    """A test of one field of a feature, named as the profile names it. Values compare without regard to case.

    With no lists, it holds where the field is filled. `one_of` and `none_of` never hold for a blank value.
    """

    field: str
    one_of: tuple[str, ...] = ()
    none_of: tuple[str, ...] = ()
    blank: bool = False  # holds where the field is blank instead
    lists_code: str = ""  # holds where this is among the codes in the field instead


@dataclass(frozen=True)
class FieldSpec:
    name: str
    type: FieldType = FieldType.TEXT
    title: str = ""
    width: int | None = None
    obligation: Obligation = Obligation.OPTIONAL
    must_exist: bool = True  # the field has to be in the layer, even if it stays empty
    meaning: Meaning | None = None
    side: Side | None = None
    other_names: tuple[str, ...] = ()  # accepted too, where a standard spells the name two ways
    domain: Domain | None = None
    format: Format | None = None
    pattern: str | None = None  # a whole value matches it; replaces the format's own
    case: LetterCase | None = None
    barred_characters: str = ""
    ascii_only: bool = False
    required_when: tuple[Condition, ...] = ()  # all must hold
    waived_when: tuple[Condition, ...] = ()  # all must hold; lifts a mandatory obligation
    prescribed: str | None = None  # the only value allowed where all of `prescribed_when` hold
    prescribed_when: tuple[Condition, ...] = ()
    default: str | None = None  # the only value that makes sense, such as a state's own code
    fallback: str | None = None  # what conversion writes where a value is needed and unknown; may be `{meaning}`
    parts: tuple[str, ...] = ()  # the fields that this one joins with spaces
    section: str = ""
    barred_when: tuple[Condition, ...] = ()  # all must hold; the field has to be empty
    any_case: bool = False  # the domain's values and the pattern hold in any letter case
    proper_case: bool = False  # conversion joins the parts as Main St, whatever their own case
    review_when: tuple[Condition, ...] = ()  # all must hold; the value is legal, but the standard advises another

    @property
    def is_long_integer(self) -> bool:
        """It has more digits than 32 bits are sure to hold."""
        return self.type is FieldType.INTEGER and (self.width or 0) > 9


@dataclass(frozen=True)
class LayerSpec:
    role: Role
    name: str
    geometry: GeometryKind
    fields: tuple[FieldSpec, ...] = ()
    need: Need = Need.OPTIONAL
    name_fixed: bool = False
    name_prefix: str = ""  # any name that starts so is accepted too
    other_names: tuple[str, ...] = ()
    replaced_by: tuple[Role, ...] = ()  # a required layer may be absent when one of these is there
    id_pattern: str | None = None
    id_template: str | None = None  # with {local} and {agency}
    service_urns: tuple[str, ...] = ()  # each also admits its sub-services
    out_of_scope: tuple[Condition, ...] = ()  # any one is enough
    section: str = ""
    feature_dataset: str = ""  # where a geodatabase keeps it
    equal_dates_never_expire: bool = False  # an expiry date that repeats the effective date means none

    def field(self, meaning: Meaning, side: Side | None = None) -> FieldSpec | None:
        return next((spec for spec in self.fields if spec.meaning is meaning and spec.side is side), None)

    def field_named(self, name: str) -> FieldSpec | None:
        return next((spec for spec in self.fields if spec.name.casefold() == name.casefold()), None)


@dataclass(frozen=True)
class RulePolicy:
    """What a profile says about one rule."""

    enabled: bool = True
    severity: Severity | None = None
    by_role: Mapping[Role, Severity | None] = field(default_factory=dict)  # None turns it off for that layer
    section: str = ""


class ByRole(dict[Role, Any]):
    """A convention that a profile sets for single layers."""


@dataclass(frozen=True)
class Profile:
    name: str
    title: str = ""
    standard: str | None = None  # the built-in standard that this is or extends; None for `local`
    layers: Mapping[Role, LayerSpec] = field(default_factory=dict)
    crs: tuple[str, ...] = ()  # accepted for a submission; the first is written
    submission_format: str = "gpkg"  # or "gdb"
    metadata_items: tuple[str, ...] = ()
    rules: Mapping[str, RulePolicy] = field(default_factory=dict)
    settings: Mapping[str, Any] = field(default_factory=dict)
    layer_map: Mapping[Role, str] = field(default_factory=dict)  # role -> the user's layer
    # role -> a field's name in the profile, or a meaning such as `esn.left` -> the user's field, or None for none
    field_map: Mapping[Role, Mapping[str, str | None]] = field(default_factory=dict)
    constants: Mapping[str, str] = field(default_factory=dict)  # field name or meaning -> value, for new features
    conventions: Mapping[str, Any] = field(default_factory=dict)  # by name: a value, a `ByRole`, or None for unknown

    def convention(self, name: str, role: Role, otherwise: Any = None) -> Any:
        """What the profile sets, for code that runs before a convention can be learned."""
        given = self.conventions.get(name, otherwise)
        return given.get(role, otherwise) if isinstance(given, ByRole) else given

    def policy(self, code: str) -> RulePolicy:
        return self.rules.get(code, _DEFAULT_POLICY)


_DEFAULT_POLICY = RulePolicy()

"""IDs in the target's form. The same input always gets the same IDs, and links follow them."""

from __future__ import annotations

import hashlib
import re
from collections import defaultdict
from collections.abc import Iterator, Sequence
from itertools import count
from uuid import NAMESPACE_URL, UUID, uuid5

import numpy as np

from ...addressing.identity import descriptions
from ...model.column import Column
from ...model.errors import InputError
from ...model.language import tr
from ...model.profile import FieldSpec
from ...model.settings import Setting
from ...model.vocabulary import FieldType, Meaning, Role
from ...rules.attributes.id_checks import SHARED_ID_ROLES, UNIQUE_ACROSS_LAYERS
from ...rules.attributes.links import TARGETS, key_fields
from .filling import sole_value
from .fitting import fitted
from .losses import Kind
from .piece import Piece
from .stand_ins import UNKNOWN_AGENCY, has_no_agency

ID_AGENCY = Setting(
    "id_agency", "", "The agency's name in converted IDs, such as Tennessee's district name. Empty derives it."
)
_KNOWN_FORMS = tuple(
    re.compile(form)
    for form in (
        r"(?i)urn:emergency:uid:gis:[^:]+:(?P<local>.+):(?P<agency>[^:]+)",
        r"(?:[A-Z]+(?=[0-9]+@))?(?P<local>[^@]+)@(?P<agency>[^@]+)",
        r"\{(?P<local>[0-9A-Fa-f-]{36})\}(?P<agency>)",
    )
)
_DISTRICT_FORM = re.compile(r"[A-Z][A-Z0-9]*_(?P<local>[0-9]+)(?P<agency>)")
_MOST_DIGITS, _FEWEST_DIGITS, _INTEGER_DIGITS, _LONGEST_DISTRICT = 15, 6, 9, 9


def translate_ids(pieces: Sequence[Piece]) -> None:
    """An ID that already fits is claimed first, so that no new one can take it."""
    taken: dict[Role | None, set[str]] = defaultdict(set)
    forms = [_Form(piece, spec) for piece in pieces if (spec := piece.spec.field(Meaning.ID))]
    for form in forms:
        form.keep(taken[form.scope])
    for form in forms:
        form.translate(taken[form.scope])
    segments: set[str] = set()
    for piece in pieces:
        _give_segment_ids(piece, segments)
    for piece in pieces:
        _follow_links(piece, [other for other in pieces if other.data is piece.data])


class _Form:
    """One piece's IDs."""

    def __init__(self, piece: Piece, spec: FieldSpec) -> None:
        self._piece, self._spec = piece, spec
        self._template = piece.spec.id_template or "{local}"
        self._pattern = re.compile(piece.spec.id_pattern or ".+")
        self._width = spec.width or 999
        if spec.type is not FieldType.TEXT:
            self._template, self._pattern, self._width = "{local}", re.compile("0|[1-9][0-9]*"), _INTEGER_DIGITS
        old = piece.column(spec).text
        self._old: list[str | None] = old.tolist()
        self._new: list[str | None] = [None] * len(piece)
        self._agencies: dict[tuple[str | None, str], str] = {}
        is_worldwide = self._template.endswith((":{agency}", "@{agency}")) and UNIQUE_ACROSS_LAYERS.of(piece.target)
        self.scope = None if is_worldwide or piece.spec.role in SHARED_ID_ROLES.of(piece.target) else piece.spec.role
        # Which of the features that share an ID gets it must not depend on the order of the rows.
        tied = np.flatnonzero((np.bincount(old.codes)[old.codes] > 1) | ~old.filled)
        self._descriptions = dict(zip(tied.tolist(), descriptions(piece.source, tied)))
        out = piece.is_out_of_scope.tolist()
        self._order = sorted(range(len(piece)), key=lambda row: (out[row], self._descriptions.get(row, "")))

    def _fits(self, text: str) -> bool:
        return len(text) <= self._width and bool(self._pattern.fullmatch(text))

    def _can_stay(self, old: str) -> bool:
        return self._fits(old) and not has_no_agency(old, self._piece.spec)

    def keep(self, taken: set[str]) -> None:
        own = set()
        for row in self._order:
            old = self._old[row]
            # A retired version of a feature may share its ID.
            if old and self._can_stay(old) and (old not in taken or (old in own and self._piece.is_out_of_scope[row])):
                self._new[row] = old
                own.add(old)
                taken.add(old)

    def translate(self, taken: set[str]) -> None:
        piece = self._piece
        stewards = piece.text(Meaning.DISCREPANCY_AGENCY).tolist()
        changed, repeated = np.zeros(len(piece), bool), np.zeros(len(piece), bool)
        for row in self._order:
            if self._new[row] is None:
                for candidate in self._candidates(row, stewards[row]):
                    if candidate not in taken:
                        break
                    repeated[row] = True
                self._new[row], changed[row] = candidate, True
                taken.add(candidate)
        old = piece.column(self._spec).text
        piece.note(Kind.FILLED, self._spec, ~old.filled, tr("Made from the feature's place and address."))
        piece.note(Kind.CHANGED, self._spec, changed & old.filled & ~repeated, tr("Rewritten in the standard's form."))
        piece.note_values(
            Kind.CHANGED, self._spec, old, repeated, tr("Another feature has this ID, so it gets a new one.")
        )
        if not {UNKNOWN_AGENCY, _district(UNKNOWN_AGENCY)}.isdisjoint(self._agencies.values()):
            message = tr("No agency is known for the IDs. Give the agency, and convert again.")
            piece.note(Kind.MISSING, self._spec, changed, message, UNKNOWN_AGENCY)
        piece.values[self._spec.name] = Column.of(self._new)

    def _candidates(self, row: int, steward: str | None) -> Iterator[str]:
        old = self._old[row] or ""
        if self._can_stay(old):
            yield old
        forms = (*_KNOWN_FORMS, _DISTRICT_FORM) if self._piece.source.spec.id_pattern else _KNOWN_FORMS
        found = next(filter(None, (form.fullmatch(old) for form in forms)), None)
        local, agency = (found["local"], found["agency"]) if found else (old, "")
        template = self._template.replace("{agency}", self._agency(steward, agency))
        plain = template.replace("{local}", local.replace(" ", "_"))
        if local and self._fits(plain):
            yield plain
        wants_guid = self._fits(str(UUID(int=0))) and not self._fits("1" * _FEWEST_DIGITS)
        digits = min(self._width - len(template.replace("{local}", "")), _MOST_DIGITS)
        for attempt in count():
            seed = f"{self._piece.spec.role}|{old}|{self._descriptions.get(row, '')}|{attempt}"
            if wants_guid:  # it has to differ from every other agency's too
                yield f"{{{uuid5(NAMESPACE_URL, ascii((steward, seed)))}}}"
                continue
            number = int.from_bytes(hashlib.sha256(seed.encode(errors="replace")).digest()[:8], "big")
            yield template.replace("{local}", str(number % 10**digits))

    def _agency(self, steward: str | None, in_old_id: str) -> str:
        if "{agency}" not in self._template:
            return ""
        if (steward, in_old_id) not in self._agencies:
            piece = self._piece
            given = piece.target.constants.get(Meaning.DISCREPANCY_AGENCY.value)
            usual = sole_value(piece.data, Meaning.DISCREPANCY_AGENCY)
            county = sole_value(piece.data, Meaning.COUNTY) or piece.target.constants.get(Meaning.COUNTY.value)
            domains = list(filter(None, (in_old_id, steward, given, usual)))
            domains = [one for one in domains if one.lower() != UNKNOWN_AGENCY]
            districts = [_district(name) for name in filter(None, (county, *domains, UNKNOWN_AGENCY))]
            names = filter(None, (ID_AGENCY.of(piece.target), *domains, UNKNOWN_AGENCY, *districts))
            local = "1" * _FEWEST_DIGITS
            name = next((one for one in names if self._fits(self._template.format(local=local, agency=one))), None)
            if name is None:
                problem = tr("No ID of the form {form} fits {field} in {layer}. Give id_agency under settings.")
                raise InputError(problem.format(form=self._template, field=self._spec.name, layer=piece.spec.name))
            self._agencies[steward, in_old_id] = name
        return self._agencies[steward, in_old_id]


def _district(name: str) -> str:
    """Knox County and gis.knox.org are both KNOX."""
    labels = name.split(".")
    word = labels[-2] if len(labels) > 1 and " " not in name else re.sub(r"(?i) county$", "", name)
    return re.sub("[^A-Z0-9]", "", word.upper())[:_LONGEST_DISTRICT]


def _give_segment_ids(piece: Piece, taken: set[str]) -> None:
    """Stacked roads share one, so it has only to differ from those of the other sources."""
    spec = piece.spec.field(Meaning.SEGMENT_ID)
    if spec is None:
        return
    own = piece.column(spec).text
    repeated = own.test(taken.__contains__)
    piece.note_values(Kind.CHANGED, spec, own, repeated, tr("Another feature has this ID, so it gets a new one."))
    ids = piece.text(Meaning.ID)
    first_ids = dict(zip(reversed(own.tolist()), reversed(ids.tolist())))
    piece.values[spec.name] = fitted(piece, spec, own.map(lambda key: first_ids[key] if key in taken else key))
    piece.fill(spec, fitted(piece, spec, ids), tr("The feature's own ID."))
    taken.update(piece.column(spec).values[1:])


def _follow_links(piece: Piece, siblings: Sequence[Piece]) -> None:
    for meaning, role in TARGETS.items():
        spec = piece.spec.field(meaning)
        if spec is None or not piece.column(spec).codes.any():
            continue
        new_keys: dict[str, str] = {}
        for other in (one for one in siblings if one.spec.role is role):
            keys = other.column(other.spec.field(Meaning.SEGMENT_ID) or other.spec.field(Meaning.ID))
            # The first feature that is in scope is written last, and so wins.
            rows = np.argsort(other.is_out_of_scope, kind="stable")[::-1]
            for name in key_fields(other.source):
                new_keys.update(
                    zip(other.source.table.columns[name].text.take(rows).tolist(), keys.take(rows).tolist())
                )
        links = piece.column(spec).text
        piece.values[spec.name] = fitted(piece, spec, links.map(new_keys.get).otherwise(links))

"""The standard that the data follows, for the profile `auto`."""

from __future__ import annotations

import re
from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property

from ...model.language import tr
from ...model.profile import Profile
from ...model.text import as_text
from ...model.vocabulary import Meaning, Role
from ..profiles import LOCAL, load_profile, standard_names
from .fit import Fit
from .layer_names import has_name_of
from .local_fields import guess_fields
from .roles import Casting
from .samples import Sample

_NENA_EDITIONS = ("nena-2", "nena-3", "nena-1", "nena-draft")  # the first wins a tie
_CORE_ROLES = (Role.ROADS, Role.ADDRESSES)
_NEAR_TIE = 1.0  # in fields
_LEAST_OWN_FIELDS = 2


@dataclass(frozen=True, eq=False)
class _Contender:
    profile: Profile
    fits: list[Fit]

    @cached_property
    def followed(self) -> list[Fit]:
        return [fit for fit in self.fits if fit.follows]

    @cached_property
    def score(self) -> float:
        return sum(fit.score + 0.25 * has_name_of(fit.table.name, fit.spec) for fit in self.followed)

    @cached_property
    def present(self) -> set[tuple[Role, str]]:
        return {(fit.spec.role, fit.names.get(one.name, one.name)) for fit in self.followed for one in fit.present}

    def fine_score(self, id_samples: Mapping[tuple[int, str], list[str]]) -> float:
        """The score, with what tells editions of the same field names apart."""
        ids = [
            bool(re.fullmatch(fit.spec.id_pattern, value))
            for fit in self.followed
            if fit.spec.id_pattern
            for value in id_samples.get((id(fit.table), _id_field(fit)), ())
        ]
        likeness = sum(fit.likeness for fit in self.followed) / len(self.followed)
        return self.score + likeness + 0.5 * sum(ids) / max(len(ids), 1)


def choose_standard(castings: Sequence[Casting], field_map: Mapping[Role, Collection[str]]) -> tuple[str, str]:
    """The name of a built-in profile, and a sentence that says why."""
    deciding = {casting.role for casting in castings if casting.role in _CORE_ROLES} or set(Role)
    order = sorted(standard_names(), key=lambda name: (*_NENA_EDITIONS, name).index(name))
    contenders = [_contender(load_profile(name), castings, field_map) for name in order]
    contenders = [one for one in contenders if any(fit.spec.role in deciding for fit in one.followed)]
    if not contenders:
        return LOCAL, tr("The profile is local, because the fields follow none of the standards.")
    edition = _best([one for one in contenders if one.profile.name in _NENA_EDITIONS])
    states = [one for one in contenders if one.profile.name not in _NENA_EDITIONS and _stands_out(one, edition)]
    best = _best(states) or edition or contenders[0]
    unused = [fit for fit in best.followed if fit.spec.role in _CORE_ROLES and _is_kept_in_older_fields(fit)]
    if unused:
        reason = tr("The profile is local: {layer} has the fields of {standard}, but its values are in other fields.")
        return LOCAL, reason.format(layer=unused[0].table.name, standard=best.profile.name)
    reason = tr("The profile is {standard}, which fits best: {present} of its {expected} fields are in {layers}.")
    return best.profile.name, reason.format(
        standard=best.profile.name,
        present=sum(len(fit.present) for fit in best.followed),
        expected=sum(len(fit.spec.fields) for fit in best.followed),
        layers=", ".join(fit.table.name for fit in best.followed[:3]) + (", …" if len(best.followed) > 3 else ""),
    )


def _contender(profile: Profile, castings: Sequence[Casting], field_map: Mapping[Role, Collection[str]]) -> _Contender:
    fits = []
    for table, role, _ in castings:
        # Standards give one layer different roles: a cell site in one is a cell sector in the next.
        named = (spec for spec in profile.layers.values() if has_name_of(table.name, spec))
        spec = profile.layers.get(role) or next(named, None)
        if spec and any(one.must_exist for one in spec.fields):  # a layer with no schema is no sign of a standard
            fits.append(Fit(table, spec, field_map.get(role, ())))
    return _Contender(profile, fits)


def _best(contenders: Sequence[_Contender]) -> _Contender | None:
    top = max((one.score for one in contenders), default=0.0)
    close = [one for one in contenders if one.score >= top - _NEAR_TIE]
    if len(close) < 2:
        return next(iter(close), None)
    fields = {(id(fit.table), _id_field(fit)): fit.table for one in close for fit in one.followed if _id_field(fit)}
    id_samples = {key: _first_and_last(table.columns[key[1]].distinct[1:].tolist()) for key, table in fields.items()}
    return max(close, key=lambda one: one.fine_score(id_samples))


def _id_field(fit: Fit) -> str:
    spec = fit.spec.field(Meaning.ID)
    return fit.names.get(spec.name, "") if spec else ""


def _first_and_last(values: list[str]) -> list[str]:
    """The cheapest sample of a field of unique values that does not depend on the order of the rows."""
    try:
        return [as_text(min(values)), as_text(max(values))] if values else []
    except TypeError:
        return []


def _stands_out(state: _Contender, edition: _Contender | None) -> bool:
    """Whether what the state adds to NENA is really there."""
    if edition is None:
        return True
    # The score alone would hold a long list of unused optional fields against the state.
    fits_better = state.score > edition.score or state.present > edition.present
    return fits_better and len(state.present - edition.present) >= _LEAST_OWN_FIELDS


def _is_kept_in_older_fields(fit: Fit) -> bool:
    """A schema that has been added but not filled: its street names are all empty, and other fields have them."""
    spec = fit.spec.field(Meaning.STREET_NAME)
    name = fit.names.get(spec.name) if spec else None
    if not name or not len(fit.table) or Sample(fit.table.columns[name]).has_values:
        return False
    streets = {Meaning.STREET_NAME, Meaning.FULL_STREET_NAME, Meaning.FULL_ADDRESS}
    older = guess_fields(fit.table, fit.spec.role, {}, fit.names.values(), streets.__contains__)
    return any(Sample(fit.table.columns[other]).has_values for other in older.values())

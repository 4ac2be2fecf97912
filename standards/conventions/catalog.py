"""All the conventions: listed for the user, and compared before and after an edit."""

from __future__ import annotations

from typing import Any, NamedTuple

from ...model.dataset import Dataset
from ...model.language import labeled, tr
from ...model.layer import Layer
from ...model.wording import listed
from .codes import ONE_WAY_WORDS, PARITY_WORDS
from .declaration import Convention, as_json
from .numbering import EVEN_SIDE, NO_RANGE, RANGE_KIND, RANGES_RISE, SIDES_KEEP_PARITY
from .records import ID_FORM, NO_ID, RETIRED
from .setback import SETBACK
from .spelling import DIRECTIONALS, LETTER_CASE, STREET_TYPES

_ALL: tuple[Convention[Any], ...] = (
    *(EVEN_SIDE, SIDES_KEEP_PARITY, RANGES_RISE, RANGE_KIND, NO_RANGE, PARITY_WORDS, ONE_WAY_WORDS),
    *(DIRECTIONALS, STREET_TYPES, LETTER_CASE, ID_FORM, NO_ID, RETIRED, SETBACK),
)
_MOST_SENTENCES = 2
CONVENTIONS = {convention.name: convention for convention in _ALL}


class ListedConvention(NamedTuple):
    name: str
    title: str
    value: Any  # as a profile would write it; "unknown" where the evidence is thin
    sentence: str
    source: str  # "learned", "set" or "unknown"


def listed_conventions(data: Dataset) -> list[ListedConvention]:
    """Those that concern a layer of the data set."""
    return [_listed(data, convention) for convention in _ALL if convention.layers(data)]


def _listed(data: Dataset, convention: Convention[Any]) -> ListedConvention:
    layers = convention.layers(data)
    known = {layer: value for layer in layers if (value := convention.of(data, layer)) is not None}
    is_set = any(convention.is_set(data, layer) for layer in layers)
    source = "set" if is_set else "learned" if known else "unknown"
    if not known:
        sentence = tr("Nothing is assumed.") if is_set else tr("The data does not show it.")
        return ListedConvention(convention.name, tr(convention.title), as_json(None), sentence, source)
    first = next(iter(known.values()))
    if len(known) == len(layers) and all(value == first for value in known.values()):
        value, sentence = first, convention.describe(first)
    else:
        value = {layer.role: known[layer] for layer in known if layer is data.get(layer.role)} or None
        sharing: dict[str, list[Layer]] = {}
        for layer, own in known.items():
            sharing.setdefault(convention.describe(own), []).append(layer)
        sentences = [labeled(listed([one.name for one in group], 3), text) for text, group in sharing.items()]
        sentence = " ".join(sentences[:_MOST_SENTENCES])
        if len(sentences) > _MOST_SENTENCES:
            sentence += " " + tr("Other layers have their own.")
    return ListedConvention(convention.name, tr(convention.title), as_json(value), sentence, source)


def changed_conventions(before: Dataset, after: Dataset) -> list[Convention[Any]]:
    """Those that an edit has changed, among those that something asked for."""
    return [
        convention
        for convention in _ALL
        if any(
            convention.was_learned(before, layer)
            and convention.of(before, layer) != convention.of(after, after.layer(layer.key))
            for layer in before.layers
        )
    ]

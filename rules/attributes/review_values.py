"""Values that are legal, and that a standard still wants looked at."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from ...addressing.names.street_parser import parse_street
from ...model.column import Column
from ...model.dataset import Dataset
from ...model.finding import Fault
from ...model.language import tr
from ...model.layer import Layer
from ...model.profile import FieldSpec
from ...model.settings import Setting
from ...model.vocabulary import Meaning, Severity
from ...model.wording import shown
from ..declaration import Reach, SkipError, rule
from .habits import Flaw, report

PRE_MODIFIERS: Setting[tuple[str, ...]] = Setting(
    "pre_modifiers", ("Alternate", "Business", "Bypass", "Old", "The"), "Words that may be a street's pre modifier."
)


@rule(
    "attribute.review",
    Severity.NOTICE,
    title="The standard advises another value",
    why="The value is legal, but the standard names it as one that is often a mistake or troubles dispatch.",
    how="Read the standard's section, and change the value unless it is meant.",
    reach=Reach.ROW,
)
def review(data: Dataset) -> Iterator[Fault]:
    """All of a field's `review_when` conditions hold."""
    if not any(spec.review_when for layer in data.layers for spec in layer.spec.fields):
        raise SkipError(tr("the profile lists no values for review"))
    return report(data, lambda _, one: (_listed(one, spec, name) for spec, name, _ in one.fields() if spec.review_when))


def _listed(layer: Layer, spec: FieldSpec, field: str) -> Flaw:
    others = [layer.binding.names.get(one.field) for one in spec.review_when if one.field != spec.name]

    def describe(row: int) -> str:
        value = layer.table.columns[field].text[row]
        if value is None:
            return tr("{field} is empty, and the standard advises a value.").format(field=field)
        if not any(others):
            message = tr("{field} is “{value}”, which the standard advises against or wants reviewed.")
            return message.format(field=field, value=shown(value))
        causes = ", ".join(f"{name} = {shown(layer.table.columns[name][row])}" for name in others if name)
        message = tr("{field} is “{value}”, which the standard advises against with {others}.")
        return message.format(field=field, value=shown(value), others=causes)

    rows = np.flatnonzero(layer.where(spec.review_when))
    return Flaw(field, rows, len(layer), describe, cause=f"attribute.review {layer.key} {spec.meaning or field}")


@rule(
    "attribute.name-modifier",
    Severity.NOTICE,
    title="A modifier or a leading type may be inside the street name",
    why="Addresses are validated part by part, so everyone must divide the name in the same way.",
    how="Move the words to their own fields, on the roads and the points alike, unless they are part of the name.",
    reach=Reach.ROW,
    on_request=True,
)
def name_modifier(data: Dataset) -> Iterator[Fault]:
    """The name starts with one of `pre_modifiers`, or with a type and a separator, and the field for that is empty.

    Old School Road and Avenue of the Americas are examples. Only the naming authority knows, so there is no fix.
    """
    return report(data, _leading_words)


def _leading_words(data: Dataset, layer: Layer) -> Iterator[Flaw]:
    modifiers = {word.casefold() for word in data.setting(PRE_MODIFIERS)}

    def modifier(name: str) -> str:
        first, _, rest = name.partition(" ")
        return first if rest and first.casefold() in modifiers else ""

    def leading_type(name: str) -> str:
        parsed = parse_street(name) if name.count(" ") > 1 else None
        return parsed.pre_type if parsed and parsed.pre_type_separator and not modifier(name) else ""

    for meaning, find in ((Meaning.PRE_MODIFIER, modifier), (Meaning.PRE_TYPE, leading_type)):
        if layer.has(Meaning.STREET_NAME) and layer.has(meaning):
            yield _misplaced(layer, meaning, layer.text(Meaning.STREET_NAME).map(find))


def _misplaced(layer: Layer, meaning: Meaning, words: Column) -> Flaw:
    names, field = layer.text(Meaning.STREET_NAME), layer.field_name(Meaning.STREET_NAME) or ""
    message = tr("{field} “{value}” starts with “{word}”, which may belong in {other}.")
    return Flaw(
        field,
        np.flatnonzero(words.filled & ~layer.text(meaning).filled),
        int(names.filled.sum()),
        lambda row: message.format(
            field=field, value=shown(names[row]), word=shown(words[row]), other=layer.field_name(meaning)
        ),
        kind=str(meaning),
        cause=lambda row: f"attribute.name-parsing {names[row].casefold()}",
    )

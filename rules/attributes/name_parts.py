"""Street names whose parts are in the wrong fields, or whose legacy form is another name."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from ...addressing import lexicon
from ...addressing.spelling import bare_name
from ...addressing.street_grammar import SURE_TYPES
from ...addressing.street_parser import parse_street, street_core, street_key
from ...addressing.streets import streets_of
from ...model.column import combine, joined_with_spaces
from ...model.dataset import Dataset
from ...model.finding import Fault
from ...model.fix import Edit
from ...model.language import tr
from ...model.layer import Layer
from ...model.vocabulary import LEGACY_STREET_PARTS, Meaning, Severity
from ..declaration import Reach, rule
from .field_values import field_called
from .habits import Flaw, report, shown
from .links import ALIAS_PATTERN

_MOVABLE = (
    Meaning.PRE_DIRECTIONAL,
    Meaning.PRE_TYPE,
    Meaning.POST_TYPE,
    Meaning.POST_DIRECTIONAL,
    Meaning.POST_MODIFIER,
)
# Like Shore and Park, which are types, these make a place name with the directional before them.
_PLACE_WORDS = frozenset(
    ("SIDE", "STAR", "WIND", "WINDS", "POLE", "END", "BAY", "GATE", "BANK", "COAST", "RIM", "WOODS")
)
_LONGEST_ROUTE_CODE = 2

Moves = tuple[tuple[Meaning, str], ...]


@rule(
    "attribute.name-parsing",
    Severity.WARNING,
    title="A type or directional is inside the street name",
    why="Addresses are validated part by part, so the street will not be found under its proper parts.",
    how="Move the word to its own field, unless it truly is part of the name.",
    reach=Reach.ROW,
)
def name_parsing(data: Dataset) -> Iterator[Fault]:
    """The name field starts or ends with a directional or a type, while the field for that part is empty.

    A type that is both in the name and in its own field counts too.
    Names that are such a word (North Street, Court Street), place names (West End Avenue, Harbor View) and names such
    as Avenue of the Americas are left alone.
    """
    return report(data, _unparsed)


def _unparsed(data: Dataset, layer: Layer) -> Iterator[Flaw]:
    names, field = layer.text(Meaning.STREET_NAME), layer.field_name(Meaning.STREET_NAME)
    present = [meaning for meaning in _MOVABLE if layer.has(meaning)]
    if not field or not present or not any(" " in name for name in names.values[1:]):
        return
    # A standard that requires highway aliases prescribes names such as US 87.
    keeps_route_codes = bool(data.setting(ALIAS_PATTERN))

    def moves_of(name: str | None, *parts: str | None) -> Moves | None:
        return _moves(name, dict(zip(present, parts)), keeps_route_codes) if name and " " in name else None

    moves = combine([names, *(layer.text(meaning) for meaning in present)], moves_of)

    def describe(row: int) -> str:
        moved = [(meaning, text) for meaning, text in moves[row] if meaning is not Meaning.STREET_NAME]
        return tr("{field} “{value}” holds “{words}”, which belongs in {others}.").format(
            field=field,
            value=shown(names[row]),
            words="”, “".join(text for _, text in moved),
            others=", ".join(layer.field_name(meaning) or "" for meaning, _ in moved),
        )

    def remedy(row: int) -> Edit:
        targets = [(field_called(data, layer, layer.field_name(meaning)), text) for meaning, text in moves[row]]
        return layer.set_values(row, {target.name: target.styled(text) for target, text in targets if target})

    summary = tr("{field} holds a type or a directional that has a field of its own.").format(field=field)
    yield Flaw(field, np.flatnonzero(moves.filled), int(names.filled.sum()), describe, remedy, summary=summary)


def _moves(name: str, parts: dict[Meaning, str | None], keeps_route_codes: bool) -> Moves | None:
    """The words to take out of the name, and what is left of it."""
    parsed = parse_street(name)
    free = {meaning for meaning, text in parts.items() if not text}
    if parsed.post_type and lexicon.expand_type(parsed.post_type) == lexicon.expand_type(
        parts.get(Meaning.POST_TYPE) or ""
    ):
        free.add(Meaning.POST_TYPE)
    has_type = any(one in parts and one not in free for one in (Meaning.PRE_TYPE, Meaning.POST_TYPE))
    if parsed.pre_type_separator or parsed.full != name or lexicon.plain(parsed.name) == "THE":
        return None
    is_route = len(parsed.name) == 1 or parsed.name[0].isdigit()
    is_kept_code = keeps_route_codes and len(parsed.pre_type) <= _LONGEST_ROUTE_CODE
    ends_with_type = not has_type and (is_route if parsed.pre_type else _is_plainly_a_type(parsed.post_type))
    misplaced = {
        Meaning.PRE_DIRECTIONAL: not parsed.pre_modifier
        and _is_plainly_directional(parsed.pre_directional, parsed.name),
        Meaning.PRE_TYPE: not has_type and is_route and not is_kept_code and not parsed.pre_modifier,
        Meaning.POST_TYPE: ends_with_type,
        Meaning.POST_DIRECTIONAL: ends_with_type or (is_route and len(parsed.post_directional) <= 2),
        Meaning.POST_MODIFIER: ends_with_type,
    }
    words = [(meaning, getattr(parsed, meaning.value)) for meaning in _MOVABLE]
    moved: list[tuple[Meaning, str]] = []
    # Only from the ends inward, so that the words keep their order.
    for outermost_first in (words[:2], words[:1:-1]):
        for meaning, text in outermost_first:
            if text and not (misplaced[meaning] and meaning in free):
                break
            moved += [(meaning, text)] if text else []
    if not any(meaning is not Meaning.POST_MODIFIER for meaning, _ in moved):
        return None
    rest = parsed._replace(**{meaning.value: "" for meaning, _ in moved})
    return (*moved, (Meaning.STREET_NAME, rest.full))


def _is_plainly_a_type(text: str) -> bool:
    word = lexicon.plain(text).rpartition(" ")[2]
    return word in SURE_TYPES or lexicon.TYPE_OF_WORD.get(word, word).upper() != word


def _is_plainly_directional(text: str, name: str) -> bool:
    following = lexicon.plain(name).partition(" ")[0]
    if len(lexicon.plain(text)) <= 2:
        return not (len(following) == 1 and following.isalpha() and " " in name)  # W C Handy
    return following not in lexicon.TYPE_OF_WORD and following not in _PLACE_WORDS


@rule(
    "attribute.legacy-name",
    Severity.NOTICE,
    title="The legacy street name is another name",
    why="It may be left from a copied feature, and telephone records would then match the wrong street.",
    how="Check it against the MSAG. If the MSAG does use that name, leave it.",
    reach=Reach.ROW,
)
def legacy_name(data: Dataset) -> Iterator[Fault]:
    """The legacy street name is not a form of the NG9-1-1 one.

    Abbreviations, punctuation, numbers in words, and a part that only one of the two has do not count.
    """
    return report(data, _other_legacy_names)


def _other_legacy_names(data: Dataset, layer: Layer) -> Iterator[Flaw]:
    field = layer.field_name(Meaning.LEGACY_STREET_NAME)
    if not field or not layer.has(Meaning.STREET_NAME):
        return
    streets = streets_of(layer)
    has_both = streets.legacy_key.filled & streets.key.filled
    rows = np.flatnonzero(has_both & (streets.legacy_key.codes_in(streets.key) != streets.key.codes))
    if not len(rows):
        return
    rows = rows[combine([streets.name.take(rows), streets.legacy_key.take(rows)], _conflict).filled]
    legacy = joined_with_spaces([layer.text(part).take(rows) for part in LEGACY_STREET_PARTS])
    legacy_of = dict(zip(rows.tolist(), legacy.tolist()))

    def describe(row: int) -> str:
        message = tr("The legacy name “{legacy}” is not a form of “{street}”.")
        return message.format(legacy=shown(legacy_of[row]), street=shown(streets.name[row]))

    summary = tr("The legacy street name is not a form of the street's name.")
    yield Flaw(field, rows, int(has_both.sum()), describe, summary=summary)


def _conflict(name: str, legacy_key: str) -> bool | None:
    """None where the two are forms of one name."""
    if street_key(" ".join(parse_street(name).legacy())) == legacy_key:
        return None
    ours, theirs = street_core(name), street_core(legacy_key)
    if bare_name(ours.full) == bare_name(theirs.full):
        return None
    compared = ("pre_directional", "post_type", "post_directional")
    pairs = [(getattr(ours, part), getattr(theirs, part)) for part in compared]
    differs = any(one and other and one != other for one, other in pairs)
    return (differs or bare_name(ours.name) != bare_name(theirs.name)) or None

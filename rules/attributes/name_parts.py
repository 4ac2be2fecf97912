"""Street names whose parts are in the wrong fields."""

from __future__ import annotations

import re
from collections.abc import Iterator

import numpy as np

from ...addressing.names import lexicon
from ...addressing.names.street_grammar import SURE_TYPES
from ...addressing.names.street_parser import parse_street
from ...model.arrays import Array
from ...model.column import Column, combine
from ...model.dataset import Dataset
from ...model.derived import derived
from ...model.finding import Fault
from ...model.fix import Edit
from ...model.language import tr
from ...model.layer import Layer
from ...model.settings import Setting
from ...model.vocabulary import Meaning, Severity, Side
from ...model.wording import shown
from ...standards.conventions import DIRECTIONALS, WordForm, as_written
from ..declaration import Reach, rule
from .aliases import ALIAS_PATTERN
from .field_values import FieldValues
from .habits import Flaw, report
from .layer_fields import field_called
from .legal_values import legal_spelling

WHOLE_NAMES = Setting(
    "whole_name_pattern", "", "Names that stay whole in the name field of a street with no type, such as W 4."
)
_MOVABLE = (
    Meaning.PRE_DIRECTIONAL,
    Meaning.PRE_TYPE,
    Meaning.POST_TYPE,
    Meaning.POST_DIRECTIONAL,
    Meaning.POST_MODIFIER,
)
_TYPES = (Meaning.PRE_TYPE, Meaning.POST_TYPE)
# Like Shore and Park, which are types, these make a place name with the directional before them.
_PLACE_WORDS = frozenset(
    (
        "SIDE",
        "STAR",
        "WIND",
        "WINDS",
        "POLE",
        "END",
        "BAY",
        "GATE",
        "BANK",
        "COAST",
        "RIM",
        "WOODS",
        "DAKOTA",
        "CAROLINA",
    )
)
_DIRECTIONALS = lexicon.full_forms(lexicon.ENGLISH_DIRECTIONALS)
# Abbreviations too: Harbor View is a name, but in Harbor Vw the second word is meant as a type.
_PLAIN_TYPES = SURE_TYPES | {word for word, full in lexicon.TYPE_OF_WORD.items() if word != full.upper()}
_LONGEST_ROUTE_CODE = 2
_GENERIC_NAME = re.compile(
    r"(connecting|connector|crossover|access|service|frontage|private|unnamed) \S+", re.IGNORECASE
)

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
    as Avenue of the Americas are left alone. Where the layer abbreviates its directionals, so is one that is spelled
    out (West Haverly Road), unless the layer also has the name with that directional in its own field.
    In local fields, a route that is kept whole (State Highway 7) is a notice.
    """
    return report(data, _unparsed)


def _unparsed(data: Dataset, layer: Layer) -> Iterator[Flaw]:
    names, field = layer.text(Meaning.STREET_NAME), layer.field_name(Meaning.STREET_NAME)
    present = [meaning for meaning in _MOVABLE if layer.has(meaning)]
    if not field or not present or not _suspects(names).codes.any():
        return
    # A standard that requires highway aliases prescribes names such as US 87.
    keeps_route_codes = bool(data.setting(ALIAS_PATTERN))
    spec = layer.spec.field(Meaning.STREET_NAME)
    prescribed = spec.prescribed if spec else None

    def moves_of(name: str | None, *parts: str | None) -> Moves | None:
        if not name or name.upper() == prescribed:
            return None
        has_type = any(text for meaning, text in zip(present, parts) if meaning in _TYPES)
        if not has_type and re.fullmatch(data.setting(WHOLE_NAMES), name):
            return None
        keeps_direction = (
            _starts_with_direction_word(name)
            and DIRECTIONALS.of(data, layer) is WordForm.ABBREVIATED
            and name.upper() not in names_also_split(layer.whole)
        )
        moves = _moves(name, dict(zip(present, parts)), keeps_route_codes, keeps_direction)
        pre_type = dict(moves or ()).get(Meaning.PRE_TYPE)
        return None if pre_type and not _has_code_for(layer, pre_type) else moves

    moves = combine([_suspects(names), *(layer.text(meaning) for meaning in present)], moves_of)

    def describe(row: int) -> str:
        moved = [(meaning, text) for meaning, text in moves[row] if meaning is not Meaning.STREET_NAME]
        return tr("{field} “{value}” holds “{words}”, which belongs in {others}.").format(
            field=field,
            value=shown(names[row]),
            words="”, “".join(text for _, text in moved),
            others=", ".join(layer.field_name(meaning) or "" for meaning, _ in moved),
        )

    def written(target: FieldValues, text: str) -> str:
        meaning = target.spec.meaning
        return target.styled(as_written(data, layer, meaning, text) if meaning in _MOVABLE and meaning else text)

    def is_local_route(row: int) -> bool:
        """Outside a standard, State Highway 7 is commonly kept whole."""
        pre_type = field_called(data, layer, layer.field_name(Meaning.PRE_TYPE))
        return bool(pre_type and pre_type.norm.is_guessed and Meaning.PRE_TYPE in dict(moves[row]))

    def remedy(row: int) -> Edit:
        targets = [(field_called(data, layer, layer.field_name(meaning)), text) for meaning, text in moves[row]]
        return layer.set_values(row, {target.name: written(target, text) for target, text in targets if target})

    summary = tr("{field} holds a type or a directional that has a field of its own.").format(field=field)
    rows = np.flatnonzero(moves.filled)
    rows = rows[~_is_only_a_label(layer, rows)]
    yield Flaw(
        field,
        rows,
        int(names.filled.sum()),
        describe,
        remedy,
        summary=summary,
        may_be_meant=is_local_route,
        cause=lambda row: f"attribute.name-parsing {names[row].casefold()}",
    )


def _is_only_a_label(layer: Layer, rows: Array) -> Array:
    """Connecting Road, on a road that has no addresses, says what the road is."""
    is_generic = layer.text(Meaning.STREET_NAME).take(rows).test(_GENERIC_NAME.fullmatch)
    ends = [layer.column(Meaning.TO_NUMBER, side).take(rows).numbers > 0 for side in Side]
    return np.asarray(is_generic & layer.has(Meaning.TO_NUMBER) & ~np.any(ends, axis=0))


def _starts_with_direction_word(name: str) -> bool:
    first = name.upper().partition(" ")[0]
    return " " in name and _DIRECTIONALS.get(first, "").upper() == first


@derived
def names_also_split(layer: Layer) -> frozenset[str]:
    """Names such as WEST MAIN, where other features have W in its own field and MAIN."""
    names, directions = layer.text(Meaning.STREET_NAME), layer.text(Meaning.PRE_DIRECTIONAL)
    rows = np.flatnonzero(directions.filled)
    joined = combine(
        [directions.take(rows), names.take(rows)],
        lambda direction, name: f"{lexicon.expand_directional(direction)} {name}".upper(),
    )
    return frozenset(joined.values[1:]).intersection(map(str.upper, names.values[1:]) if len(rows) else ())


def _has_code_for(layer: Layer, pre_type: str) -> bool:
    """Tennessee's list has nothing for State Highway, which can then only stand in the name."""
    spec = layer.spec.field(Meaning.PRE_TYPE)
    if spec and spec.domain and spec.domain.values and not spec.domain.extensible:
        return legal_spelling(spec, pre_type) is not None
    if spec is None or spec.domain is None or not spec.width or len(pre_type) <= spec.width:
        return True
    return lexicon.abbreviate_type(pre_type) in spec.domain.values


@derived
def _suspects(names: Column) -> Column:
    """The names that are worth parsing; the others are null."""
    return Column(names.codes * names.test(lambda name: " " in name and _is_suspect(name)), names.distinct)


def _is_suspect(name: str) -> bool:
    first, *others = name.upper().replace(".", "").split() or [""]
    return first in _DIRECTIONALS or any(word in _PLAIN_TYPES or len(word) <= 2 or word[0].isdigit() for word in others)


def _moves(name: str, parts: dict[Meaning, str | None], keeps_route_codes: bool, keeps_direction: bool) -> Moves | None:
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
    if parsed.name.upper().partition(" ")[0] in ("&", "AND"):
        return None  # S & W Road
    is_route = len(parsed.name) == 1 or parsed.name[0].isdigit()
    is_kept_code = keeps_route_codes and len(parsed.pre_type) <= _LONGEST_ROUTE_CODE
    ends_with_type = not has_type and (is_route if parsed.pre_type else _is_plainly_a_type(parsed.post_type))
    letters = len(lexicon.plain(parsed.post_directional))  # one alone may be a label, as in Ramp E
    misplaced = {
        Meaning.PRE_DIRECTIONAL: not parsed.pre_modifier
        and not keeps_direction
        and _is_plainly_directional(parsed.pre_directional, parsed.name),
        Meaning.PRE_TYPE: not has_type and is_route and not is_kept_code and not parsed.pre_modifier,
        Meaning.POST_TYPE: ends_with_type,
        Meaning.POST_DIRECTIONAL: ends_with_type or letters == 2 or (is_route and letters == 1),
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
    return lexicon.plain(text).rpartition(" ")[2] in _PLAIN_TYPES


def _is_plainly_directional(text: str, name: str) -> bool:
    following = lexicon.plain(name).partition(" ")[0]
    if len(lexicon.plain(text)) <= 2:
        return not (len(following) == 1 and following.isalpha() and " " in name)  # W C Handy
    return following not in lexicon.TYPE_OF_WORD and following not in _PLACE_WORDS

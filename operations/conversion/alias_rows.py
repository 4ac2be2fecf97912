"""Aliases that a road keeps in its own fields, as rows for the target's table of aliases."""

from __future__ import annotations

import hashlib
import re
from collections.abc import Iterator, Sequence

import numpy as np

from ...addressing.names.street_parser import street_key
from ...model.column import Column, joined_with_spaces
from ...model.layer import Binding, Layer
from ...model.profile import FieldSpec, LayerSpec
from ...model.scope import is_submitted
from ...model.table import Field, Table
from ...model.text import is_placeholder
from ...model.vocabulary import STREET_PARTS, FieldType, GeometryKind, Meaning, Role
from ...standards.recognition.words import squashed
from .piece import Piece

_ALIAS_FIELD = re.compile(
    r"(?:(?:st|street|rd|road)?alias(?:es|name)?|(?:alt|alternate)(?:st|street|rd|road)?names?)\d?", re.IGNORECASE
)
_SEPARATORS = re.compile(r"[\^|;]")
_FROM_THE_ROAD = (Meaning.DISCREPANCY_AGENCY, Meaning.DATE_UPDATED, Meaning.EFFECTIVE, Meaning.EXPIRES)


def alias_pieces(pieces: Sequence[Piece]) -> Iterator[Piece]:
    """The roads must have their final IDs. The pieces that this gives are still to be converted."""
    spec = pieces[0].target.layers.get(Role.ALIASES)
    if spec is None or spec.field(Meaning.ROAD_LINK) is None:
        return
    tables = (piece for piece in pieces if piece.spec.role is Role.ALIASES)
    known = {pair for piece in tables for pair in _streets_by_id(piece, Meaning.ROAD_LINK)}
    for roads in (piece for piece in pieces if piece.spec.role is Role.ROADS):
        if (fields := _alias_fields(roads)) and (aliases := list(_new_aliases(roads, fields, known))):
            source = _as_layer(roads, aliases)
            yield Piece(roads.data, source, roads.target, spec, np.zeros(len(aliases), bool))
        roads.used.update(fields)


def _alias_fields(roads: Piece) -> list[str]:
    source = roads.source
    meant = [source.field_name(one) for one in (Meaning.ALIAS_NAME, Meaning.SECOND_ALIAS_NAME)]
    texts = (one.name for one in source.table.fields if one.type is FieldType.TEXT and one.name not in roads.used)
    return [name for name in texts if name in meant or _ALIAS_FIELD.fullmatch(squashed(name))]


def _streets_by_id(piece: Piece, key: Meaning) -> list[tuple[str, str]]:
    names = joined_with_spaces([piece.column(piece.spec.field(part)).text for part in STREET_PARTS])
    return list(zip(piece.column(piece.spec.field(key)).tolist(), names.map(street_key).tolist()))


def _new_aliases(roads: Piece, fields: Sequence[str], known: set[tuple[str, str]]) -> Iterator[tuple[int, str]]:
    """Each with its road's row. A road's own name is no alias."""
    own, submitted = _streets_by_id(roads, Meaning.ID), is_submitted(roads.source.binding, roads.data.now)
    for column in (roads.source.table.columns[name].text for name in fields):
        for row in np.flatnonzero(column.filled & submitted).tolist():
            for name in filter(None, map(str.strip, _SEPARATORS.split(column[row]))):
                pair = own[row][0], street_key(name)
                if pair != own[row] and pair not in known and not is_placeholder(name):
                    known.add(pair)
                    yield row, name


def _as_layer(roads: Piece, aliases: Sequence[tuple[int, str]]) -> Layer:
    rows, names = np.array([row for row, _ in aliases], np.int64), [name for _, name in aliases]
    links = roads.column(roads.spec.field(Meaning.ID)).take(rows)
    columns = {one: roads.column(roads.spec.field(one)).take(rows) for one in _FROM_THE_ROAD}
    columns = {meaning: column for meaning, column in columns.items() if column.codes.any()}
    columns |= {Meaning.ROAD_LINK: links, Meaning.FULL_STREET_NAME: Column.of(names)}
    columns[Meaning.ID] = Column.of(map(_lasting_id, links.tolist(), names))
    is_date = {meaning: meaning in _FROM_THE_ROAD[1:] for meaning in columns}
    specs = tuple(
        FieldSpec(str(one), FieldType.DATETIME if is_date[one] else FieldType.TEXT, meaning=one) for one in columns
    )
    fields = tuple(Field(one.name, one.type) for one in specs)
    source = roads.source
    table = Table(source.name, fields, {str(one): column for one, column in columns.items()}, source.table.fids[rows])
    spec = LayerSpec(Role.ALIASES, source.name, GeometryKind.NONE, specs)
    return Layer(f"{source.key} aliases", Binding.by_name(table, spec), table, "", source.plane)


def _lasting_id(road_id: str, name: str) -> str:
    digest = hashlib.sha256(f"{road_id}|{street_key(name)}".encode(errors="replace")).digest()
    return str(int.from_bytes(digest[:6], "big"))

"""Converts data sets to a standard, and appends them."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass
from functools import reduce

from ...model.column import concatenate
from ...model.dataset import Dataset
from ...model.errors import InputError
from ...model.language import tr
from ...model.layer import Layer
from ...model.plane import describe_crs
from ...model.profile import LayerSpec, Need, Profile
from ...model.progress import Progress
from ...model.shapes import Shapes
from ...model.table import Table
from ...model.vocabulary import Meaning
from ...rules.attributes.links import TARGETS
from . import details
from .alias_rows import alias_pieces
from .carrying import carry_fields, unused_fields
from .delivery import as_delivered
from .filling import apply_constants, fill_gaps, note_missing
from .fitting import fitted
from .highway_aliases import with_highway_aliases
from .losses import Kind, Loss
from .metadata import with_metadata
from .numbers import convert_number, convert_ranges
from .piece import Piece
from .planning import plan
from .point_links import link_points
from .reprojection import ChosenOperation, none_chosen, own_crs, reprojected, suits, usual_crs
from .scoping import clear_idle_expiry, mark_out_of_scope
from .services import name_the_service, translate_urns
from .streets import convert_streets
from .target_ids import translate_ids
from .template import schema_of, table_of
from .times import give_times
from .units import convert_units, word_subaddresses

_KEYS = (Meaning.ID, Meaning.SEGMENT_ID, *TARGETS)


@dataclass(frozen=True)
class Conversion:
    layers: list[tuple[Table, LayerSpec]]
    losses: list[Loss]
    notes: list[str]  # for the log


def _fit_fields(piece: Piece) -> None:
    for spec in piece.spec.fields:
        if spec.name in piece.values and not spec.parts and spec.meaning not in _KEYS:
            source = piece.source_spec(spec)
            piece.values[spec.name] = fitted(piece, spec, piece.values[spec.name], source.domain if source else None)


_STEPS = (
    carry_fields,
    give_times,
    convert_streets,
    convert_number,
    convert_ranges,
    convert_units,
    word_subaddresses,
    details.split_postal_codes,
    details.derive_coordinates,
    details.derive_place_texts,
    details.round_elevation,
    name_the_service,
    translate_urns,
    apply_constants,
    _fit_fields,
    clear_idle_expiry,
    mark_out_of_scope,
    fill_gaps,
    details.join_fields,
)


def convert(
    sources: Sequence[Dataset],
    target: Profile,
    crs: str = "",
    combine_services: bool = False,
    progress: Progress | None = None,
    chosen: ChosenOperation = none_chosen,
) -> Conversion:
    """`crs` defaults to the standard's. The first source keeps an ID that several have."""
    progress = progress or Progress()
    plans = [plan(data, target, combine_services) for data in sources]
    pieces = [piece for own, _ in plans for piece in own]
    losses = [loss for _, own in plans for loss in own]
    if not pieces:
        raise InputError(tr("{profile} has no place for any of these layers.").format(profile=target.name))
    for done, piece in enumerate(pieces):
        piece.chosen_operation = chosen
        for step in _STEPS:
            progress.advance(0.7 * done / len(pieces))
            step(piece)
    translate_ids(pieces)
    aliases = list(alias_pieces(pieces))
    for piece in aliases:
        for step in _STEPS:
            step(piece)
    translate_ids(aliases)
    pieces += aliases
    link_points(pieces)
    crs, notes = (crs, []) if crs else choose_crs(target, [piece.source for piece in pieces])
    by_layer: dict[str, list[Piece]] = defaultdict(list)
    for piece in pieces:
        note_missing(piece)
        losses += [*unused_fields(piece.source, piece.used, piece.spec), *piece.losses]
        by_layer[piece.spec.name].append(piece)
    layers = []
    for done, appended in enumerate(by_layer.values()):
        progress.advance(0.8 + 0.2 * done / len(by_layer))
        layers.append((_appended(appended, crs, notes), appended[0].spec))
    layers = as_delivered(with_highway_aliases(layers, target, losses), target, losses)
    return Conversion(layers, losses + _missing_layers(target, pieces), list(dict.fromkeys(filter(None, notes))))


def choose_crs(target: Profile, layers: Sequence[Layer]) -> tuple[str, list[str]]:
    """With a note for the log, if it is not the standard's."""
    crs = usual_crs(target, layers)
    facts = describe_crs(crs)
    if facts is None or suits(crs, layers, target):
        return crs, []
    note = tr("The data lies far outside the area of {system}, so it keeps its own coordinate system.")
    return own_crs(layers), [note.format(system=facts.name)]


def _appended(pieces: Sequence[Piece], crs: str, notes: list[str]) -> Table:
    spec = pieces[0].spec
    shapes, steps = zip(*(reprojected(piece.source, crs, piece.chosen_operation) for piece in pieces))
    notes += steps
    columns = {
        one.name: concatenate([piece.column(one) for piece in pieces]) if len(pieces) > 1 else pieces[0].column(one)
        for one in spec.fields
    }
    table = table_of(spec, columns, sum(map(len, pieces)), reduce(Shapes.followed_by, shapes), crs)
    return with_metadata(table, pieces[0].source.table.metadata, steps)


def _missing_layers(target: Profile, pieces: Sequence[Piece]) -> list[Loss]:
    written = {piece.spec.role for piece in pieces}
    return [
        Loss(
            Kind.MISSING,
            spec.name,
            tr("The standard requires {layer}, and the source has no such layer.").format(layer=spec.name),
        )
        for role, spec in schema_of(target).items()
        if spec.need is Need.REQUIRED and written.isdisjoint((role, *spec.replaced_by))
    ]

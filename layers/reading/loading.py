"""From what a user chose to a data set: reads the layers, recognizes them and puts them on one plane."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from pathlib import Path
from typing import TYPE_CHECKING

from ...model.dataset import Dataset, UnreadFile
from ...model.errors import InputError
from ...model.language import tr
from ...model.layer import Binding
from ...model.progress import Progress
from ...model.table import Table
from ...model.vocabulary import Role
from ...standards.recognition import Offered, Recognition, might_have_role, recognize
from ...standards.recognition.roles import Basis, castings_of
from .code_choice import coding_notes, with_legal_codes
from .contents import Contents, read_contents, shares
from .ogr_files import DRIVERS
from .passed_over import unread_files
from .point_tables import without_points
from .telephone_tables import holds_telephone_records, telephone_note

if TYPE_CHECKING:
    from .snapshot import LayerSnapshot

_FEATURES_TO_RECOGNIZE = 300


@dataclass(frozen=True)
class Inputs:
    dataset: str = ""
    layers: Sequence[tuple[LayerSnapshot, Role | None]] = ()  # each overrides the data set's layer of its role
    profile: str = "auto"
    profile_file: str = ""
    profile_text: str = ""
    msag: str = ""
    ali: str = ""
    neighbors: str = ""
    earlier: str = ""  # an earlier version of the data set
    earlier_layers: Sequence[tuple[LayerSnapshot, Role | None]] = ()
    files: Sequence[tuple[str, Role]] = ()  # single layers that QGIS cannot open
    refuses_damage: bool = (
        False  # whether a damaged file in a folder, or a part of a layer, stops the run or is only noted
    )

    @property
    def profile_choice(self) -> tuple[str, str | None, str | None]:
        """As `recognize` and `might_have_role` take it."""
        return self.profile, self.profile_file or None, self.profile_text or None

    def without_downloads(self) -> Inputs:
        """With only the first features of each service, which are enough to recognize it. Itself if it has none."""
        if not any(snapshot.is_service for snapshot, _ in self.layers):
            return self
        layers = [(one.part(_FEATURES_TO_RECOGNIZE) if one.is_service else one, role) for one, role in self.layers]
        return replace(self, layers=layers)


@dataclass(frozen=True, eq=False)
class Loaded:
    recognition: Recognition
    others: tuple[Table, ...]  # the tables that got no role; without their rows unless `everything` was asked for
    unread: tuple[UnreadFile, ...] = ()


def read_tables(path: str | Path, progress: Progress | None = None) -> list[Table]:
    """Every layer of a GeoPackage, file geodatabase, shapefile or GeoJSON file, or of a folder or zip of them."""
    progress = progress or Progress()
    contents = read_contents(path, progress, everything=True)
    for note in (*contents.notes, *(one.reason for one in contents.passed_over)):
        progress.say(note)
    return contents.tables


def refuse_parts(tables: Iterable[Table]) -> None:
    """For whatever is not a check: what is made from part of a layer would pass for the whole."""
    reasons = dict.fromkeys(reason for table in tables for reason in without_points(table).unread)
    if reasons:
        raise InputError(" ".join([*reasons, tr("Nothing was written, since it would lack those features.")]))


def load_dataset(inputs: Inputs, progress: Progress | None = None) -> Dataset:
    progress = progress or Progress()
    loaded = load_layers(inputs, progress.part(0, 0.8))
    return build_dataset(loaded.recognition, inputs, progress.part(0.8, 1), loaded.unread)


def load_layers(inputs: Inputs, progress: Progress | None = None, everything: bool = False) -> Loaded:
    """Reads and recognizes the data set and the single layers. `everything` also reads the layers without a role."""
    progress = progress or Progress()
    choice = inputs.profile_choice
    parts = shares(progress, [1] * (bool(inputs.dataset) + len(inputs.layers)))
    contents = Contents()
    if inputs.dataset:
        contents = read_contents(
            inputs.dataset,
            next(parts),
            lambda one: might_have_role(one, *choice) and not _is_replaced(one, inputs),
            everything,
            everything or inputs.refuses_damage,
            (inputs.msag, inputs.ali, inputs.neighbors, inputs.earlier),
        )
    singles = [one for layer in inputs.layers for one in _read_single(*layer, next(parts), contents.notes)]
    singles += [Offered(_only_layer(path, progress.part(1, 1)), role) for path, role in inputs.files]
    offered = [*singles, *contents.offered]
    reasons = list(dict.fromkeys(one.reason for one in contents.passed_over))
    try:
        found = recognize(offered, *choice)
    except InputError as error:
        causes = [*(reason for one in offered for reason in one.table.unread), *reasons]
        raise type(error)(" ".join([*causes[:3], str(error)])) from error
    used = [binding.table for binding in found.bindings]
    if everything or inputs.refuses_damage:
        refuse_parts([one.table for one in offered] if everything else used)
    notes = [note for table in dict.fromkeys(used) for note in (*table.notes, *table.unread)]
    found = replace(found, bindings=tuple(map(with_legal_codes, found.bindings)))
    notes += [note for binding in found.bindings for note in coding_notes(binding.table)]
    found = replace(found, notes=(*found.notes, *notes, *contents.notes, *reasons))
    for note in found.notes:
        progress.say(note)
    others = tuple(without_points(one.table) for one in offered if one.table not in used)
    return Loaded(found, others, unread_files(contents.passed_over, found.bindings, [one.role for one in singles]))


def _is_replaced(header: Table, inputs: Inputs) -> bool:
    """Whether a single layer surely takes the place of this one of the data set, which then need not be read."""
    given = {role for _, role in inputs.layers} & {Role.ROADS, Role.ADDRESSES}
    if not given or inputs.profile_file or inputs.profile_text or header.driver not in DRIVERS.values():
        return False
    return any(one.role in given and one.basis is Basis.STANDARD_NAME for one in castings_of(Offered(header), {}, None))


def _only_layer(path: str, progress: Progress) -> Table:
    tables = read_contents(path, progress, lambda header: True).tables
    if len(tables) != 1:
        raise InputError(tr("{path} does not hold one layer. Give it as the data set.").format(path=path))
    return tables[0]


def _read_single(snapshot: LayerSnapshot, role: Role | None, progress: Progress, notes: list[str]) -> Iterator[Offered]:
    header = snapshot.header()
    if role is None and header.coordinate_fields and holds_telephone_records(header):
        notes.append(telephone_note(header.name))
    elif role in (None, Role.ADDRESSES, Role.HYDRANTS, Role.MILE_MARKERS):
        yield Offered(snapshot.read_as_points(progress), role)
    else:
        yield Offered(snapshot.read(progress), role)


def build_dataset(
    found: Recognition, inputs: Inputs, progress: Progress | None = None, unread: Sequence[UnreadFile] = ()
) -> Dataset:
    """Adds the MSAG, the ALI, the neighbors and the earlier version to what `load_layers` recognized."""
    progress = progress or Progress()
    telephone = _telephone_bindings(inputs, found, progress)
    notes = [note for binding in telephone for note in (*binding.table.notes, *binding.notes)]
    neighbors: Sequence[Binding] = ()
    if inputs.neighbors:
        offered = read_contents(inputs.neighbors, progress).offered
        try:
            theirs = recognize(offered)
        except InputError as error:
            problem = tr("No layer of roads, addresses or boundaries was recognized in the neighbors' data, {path}.")
            raise InputError(problem.format(path=inputs.neighbors)) from error
        neighbors = theirs.bindings
        notes += [tr("Neighbors: {note}").format(note=note) for note in theirs.notes]
    earlier = _earlier_version(found, inputs, progress) if inputs.earlier or inputs.earlier_layers else None
    if earlier:
        notes += [tr("Earlier version: {note}").format(note=note) for note in earlier.notes if note not in found.notes]
    earlier_tables = [binding.table for binding in earlier.bindings] if earlier else []
    if inputs.refuses_damage:
        refuse_parts([*earlier_tables, *(binding.table for binding in neighbors)])
    parts = [(table.name, reason) for table in earlier_tables for reason in without_points(table).unread]
    unread = (*unread, *(UnreadFile(name, tr("Earlier version: {note}").format(note=why)) for name, why in parts))
    notes = list(dict.fromkeys(notes))
    for note in notes:
        progress.say(note)
    data = Dataset.build(found.profile, (*found.bindings, *telephone), neighbors, (*found.notes, *notes))
    data = replace(data, unread=tuple(unread))
    progress.advance(1)
    return data.with_earlier(earlier.profile, earlier.bindings) if earlier else data


def _earlier_version(current: Recognition, inputs: Inputs, progress: Progress) -> Recognition:
    """It is read like the current version if it has that one's fields, and else recognized afresh."""
    choice = inputs.profile_choice
    offered = [one for layer in inputs.earlier_layers for one in _read_single(*layer, progress, [])]
    if inputs.earlier:
        contents = read_contents(
            inputs.earlier, progress, lambda one: might_have_role(one, *choice) or might_have_role(one)
        )
        offered += contents.offered
    for attempt in (choice, ()):
        try:
            found = recognize(offered, *attempt)
        except InputError:
            continue  # the user's field map may not suit the earlier schema
        fields = {field.name for binding in found.bindings for field in binding.table.fields}
        roles = {binding.spec.role for binding in found.bindings} & {binding.spec.role for binding in current.bindings}
        wanted = {name for one in current.bindings if one.spec.role in roles for name in one.names.values()}
        if roles and (not attempt or 2 * len(wanted & fields) > len(wanted)):
            return replace(found, bindings=tuple(map(with_legal_codes, found.bindings)))
    layers = ", ".join(one.table.name for one in offered) or inputs.earlier
    raise InputError(
        tr("The earlier version has no layer that the current one has too: {layers}.").format(layers=layers)
    )


def _telephone_bindings(inputs: Inputs, found: Recognition, progress: Progress) -> list[Binding]:
    bindings = []
    for role, path in ((Role.MSAG, inputs.msag), (Role.ALI, inputs.ali)):
        if path:
            from .telephone_files import read_telephone_file

            progress.check()
            bindings.append(read_telephone_file(path, role, found.profile, found.bindings))
    return bindings

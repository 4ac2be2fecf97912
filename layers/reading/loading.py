"""From what a user chose to a data set: reads the layers, recognizes them and puts them on one plane."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import accumulate
from pathlib import Path
from typing import TYPE_CHECKING, NamedTuple

from ...model.dataset import Dataset
from ...model.errors import InputError
from ...model.language import tr
from ...model.layer import Binding
from ...model.profile import Profile
from ...model.progress import Progress
from ...model.table import Table
from ...model.vocabulary import Role
from ...standards.recognition import Offered, Recognition, might_have_role, recognize
from .data_files import data_files
from .ogr_files import opened
from .telephone_tables import holds_telephone_records

if TYPE_CHECKING:
    from .snapshot import LayerSnapshot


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

    @property
    def profile_choice(self) -> tuple[str, str | None, str | None]:
        """As `recognize` and `might_have_role` take it."""
        return self.profile, self.profile_file or None, self.profile_text or None


@dataclass(frozen=True, eq=False)
class Loaded:
    recognition: Recognition
    others: tuple[Table, ...]  # the tables that got no role; without their rows unless `everything` was asked for


class _Contents(NamedTuple):
    tables: list[Table]
    unread: list[Table]  # headers
    notes: list[str]

    @property
    def offered(self) -> list[Offered]:
        return [Offered(table) for table in (*self.tables, *self.unread)]


def read_tables(path: str | Path, progress: Progress | None = None) -> list[Table]:
    """Every layer of a GeoPackage, file geodatabase, shapefile or GeoJSON file, or of a folder or zip of them."""
    progress = progress or Progress()
    contents = _read_path(path, progress, lambda header: True)
    for note in contents.notes:
        progress.say(note)
    return contents.tables


def load_dataset(inputs: Inputs, progress: Progress | None = None) -> Dataset:
    progress = progress or Progress()
    loaded = load_layers(inputs, progress.part(0, 0.8))
    return build_dataset(loaded.recognition, inputs, progress.part(0.8, 1))


def load_layers(inputs: Inputs, progress: Progress | None = None, everything: bool = False) -> Loaded:
    """Reads and recognizes the data set and the single layers. `everything` also reads the layers without a role."""
    progress = progress or Progress()
    choice = inputs.profile_choice
    shares = _shares(progress, [1] * (bool(inputs.dataset) + len(inputs.layers)))
    contents = _Contents([], [], [])
    if inputs.dataset:
        contents = _read_path(inputs.dataset, next(shares), lambda one: everything or might_have_role(one, *choice))
    singles = [Offered(snapshot.read(next(shares)), role) for snapshot, role in inputs.layers]
    offered = [*singles, *contents.offered]
    found = recognize(offered, *choice)
    used = [binding.table for binding in found.bindings]
    notes = [note for table in dict.fromkeys(used) for note in (*table.notes, *table.unread)]
    found = replace(found, notes=(*found.notes, *notes, *contents.notes))
    for note in found.notes:
        progress.say(note)
    return Loaded(found, tuple(one.table for one in offered if one.table not in used))


def build_dataset(found: Recognition, inputs: Inputs, progress: Progress | None = None) -> Dataset:
    """Adds the MSAG, the ALI, the neighbors and the earlier version to what `load_layers` recognized."""
    progress = progress or Progress()
    telephone = _telephone_bindings(inputs, found.profile, progress)
    notes = [note for binding in telephone for note in (*binding.table.notes, *binding.notes)]
    neighbors: Sequence[Binding] = ()
    if inputs.neighbors:
        offered = _read_path(inputs.neighbors, progress, might_have_role).offered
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
    notes = list(dict.fromkeys(notes))
    for note in notes:
        progress.say(note)
    data = Dataset.build(found.profile, (*found.bindings, *telephone), neighbors, (*found.notes, *notes))
    progress.advance(1)
    return data.with_earlier(earlier.profile, earlier.bindings) if earlier else data


def _earlier_version(current: Recognition, inputs: Inputs, progress: Progress) -> Recognition:
    """It is read like the current version if it has that one's fields, and else recognized afresh."""
    choice = inputs.profile_choice
    offered = [Offered(snapshot.read(progress), role) for snapshot, role in inputs.earlier_layers]
    if inputs.earlier:
        contents = _read_path(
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
            return found
    layers = ", ".join(one.table.name for one in offered) or inputs.earlier
    raise InputError(
        tr("The earlier version has no layer that the current one has too: {layers}.").format(layers=layers)
    )


def _telephone_bindings(inputs: Inputs, profile: Profile, progress: Progress) -> list[Binding]:
    bindings = []
    for role, path in ((Role.MSAG, inputs.msag), (Role.ALI, inputs.ali)):
        if path:
            from .telephone_files import read_telephone_file

            progress.check()
            bindings.append(read_telephone_file(path, role, profile))
    return bindings


def _read_path(path: str | Path, progress: Progress, is_wanted: Callable[[Table], bool]) -> _Contents:
    contents = _Contents([], [], [])
    with data_files(path, progress) as files:
        for data_file, file_progress in zip(files, _shares(progress, [1] * len(files))):
            with opened(data_file) as file:
                wanted = []
                for layer in file.layers():
                    header = file.header(layer)
                    if holds_telephone_records(header):
                        note = tr("{layer} seems to hold telephone records, so it is neither read nor copied.")
                        contents.notes.append(note.format(layer=header.name))
                    elif is_wanted(header):
                        wanted.append((layer, header))
                    else:
                        contents.unread.append(header)
                shares = _shares(file_progress, [1 + max(layer.GetFeatureCount(force=False), 0) for layer, _ in wanted])
                contents.tables.extend(
                    file.read(layer, header, share) for (layer, header), share in zip(wanted, shares)
                )
    return contents


def _shares(progress: Progress, weights: Sequence[int]) -> Iterator[Progress]:
    for stop, weight in zip(accumulate(weights), weights):
        yield progress.part((stop - weight) / sum(weights), stop / sum(weights))

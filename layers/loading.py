"""From what a user chose to a data set: reads the layers, recognizes them and puts them on one plane."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from pathlib import Path
from typing import TYPE_CHECKING

from ..model.dataset import Dataset
from ..model.language import tr
from ..model.layer import Binding
from ..model.profile import Profile
from ..model.progress import Progress
from ..model.table import Table
from ..model.vocabulary import Role
from ..rules.recognition import Offered, Recognition, might_have_role, recognize
from .data_files import data_files
from .ogr_files import opened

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

    @property
    def paths(self) -> list[str]:
        """The files and folders that are read, which no output may replace."""
        locations = (snapshot.location for snapshot, _ in self.layers)
        return [
            path for path in (self.dataset, *locations, self.profile_file, self.msag, self.ali, self.neighbors) if path
        ]


@dataclass(frozen=True, eq=False)
class Loaded:
    recognition: Recognition
    others: tuple[Table, ...]  # the tables that got no role; without their rows unless `everything` was asked for


def read_tables(path: str | Path, progress: Progress | None = None) -> list[Table]:
    """Every layer of a GeoPackage, file geodatabase, shapefile or GeoJSON file, or of a folder or zip of them."""
    return _read_path(path, progress or Progress(), lambda header: True)[0]


def load_dataset(inputs: Inputs, progress: Progress | None = None) -> Dataset:
    progress = progress or Progress()
    loaded = load_layers(inputs, progress.part(0, 0.8))
    return build_dataset(loaded.recognition, inputs, progress.part(0.8, 1))


def load_layers(inputs: Inputs, progress: Progress | None = None, everything: bool = False) -> Loaded:
    """Reads and recognizes the data set and the single layers. `everything` also reads the layers without a role."""
    progress = progress or Progress()
    choice = (inputs.profile, inputs.profile_file or None, inputs.profile_text or None)
    steps = bool(inputs.dataset) + len(inputs.layers)
    parts = (progress.part(step / steps, (step + 1) / steps) for step in range(steps))
    tables: list[Table] = []
    unread: list[Table] = []
    if inputs.dataset:
        tables, unread = _read_path(
            inputs.dataset, next(parts), lambda one: everything or might_have_role(one, *choice)
        )
    singles = [Offered(snapshot.read(next(parts)), role) for snapshot, role in inputs.layers]
    offered = [*singles, *map(Offered, (*tables, *unread))]
    found = recognize(offered, *choice)
    used = [binding.table for binding in found.bindings]
    notes = [note for table in dict.fromkeys(used) for note in table.notes]
    found = replace(found, notes=(*found.notes, *notes))
    for note in found.notes:
        progress.say(note)
    return Loaded(found, tuple(one.table for one in offered if one.table not in used))


def build_dataset(found: Recognition, inputs: Inputs, progress: Progress | None = None) -> Dataset:
    """Adds the MSAG, the ALI and the neighbors to what `load_layers` recognized."""
    progress = progress or Progress()
    telephone = _telephone_bindings(inputs, found.profile, progress)
    notes = [note for binding in telephone for note in (*binding.table.notes, *binding.notes)]
    neighbors: Sequence[Binding] = ()
    if inputs.neighbors:
        tables, unread = _read_path(inputs.neighbors, progress, might_have_role)
        theirs = recognize([Offered(table) for table in (*tables, *unread)])
        neighbors = theirs.bindings
        notes += [tr("Neighbors: {note}").format(note=note) for note in theirs.notes]
    notes = list(dict.fromkeys(notes))
    for note in notes:
        progress.say(note)
    data = Dataset.build(found.profile, (*found.bindings, *telephone), neighbors, (*found.notes, *notes))
    progress.advance(1)
    return data


def _telephone_bindings(inputs: Inputs, profile: Profile, progress: Progress) -> list[Binding]:
    bindings = []
    for role, path in ((Role.MSAG, inputs.msag), (Role.ALI, inputs.ali)):
        if path:
            from .telephone_files import read_telephone_file

            progress.check()
            bindings.append(read_telephone_file(path, role, profile))
    return bindings


def _read_path(
    path: str | Path, progress: Progress, is_wanted: Callable[[Table], bool]
) -> tuple[list[Table], list[Table]]:
    """The tables that are wanted, and the headers of the others."""
    tables, unread = [], []
    with data_files(path, progress) as files:
        for number, data_file in enumerate(files):
            share = progress.part(number / len(files), (number + 1) / len(files))
            with opened(data_file) as file:
                layers = file.layers()
                for position, layer in enumerate(layers):
                    header = file.header(layer)
                    if is_wanted(header):
                        tables.append(
                            file.read(layer, header, share.part(position / len(layers), (position + 1) / len(layers)))
                        )
                    else:
                        unread.append(header)
    return tables, unread

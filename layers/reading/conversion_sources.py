"""Reads what is to be converted: several data sets, and a spreadsheet that maps their fields."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass, field
from pathlib import Path

from ...model.dataset import Dataset
from ...model.errors import InputError, NothingRecognizedError
from ...model.language import tr
from ...model.layer import Binding
from ...model.profile import Profile
from ...model.progress import Progress
from ...model.table import Table
from ...operations.conversion.federal_layers import federal_binding
from ...operations.conversion.field_mapping import FieldMap, bound_by, field_maps, map_for
from ...operations.conversion.losses import Kind, Loss
from ...standards.profiles import load_profile
from ...standards.recognition import Offered, might_have_role, recognize
from .loading import Inputs, load_layers, read_tables, refuse_parts
from .telephone_files.formats import read_sheets
from .telephone_files.sheet import UnreadableError


@dataclass
class Sources:
    datasets: list[Dataset] = field(default_factory=list)
    unrecognized: list[Table] = field(default_factory=list)

    @property
    def losses(self) -> list[Loss]:
        message = tr("Its purpose was not recognized. Name it under layer_map in a profile file.")
        return [Loss(Kind.LAYER, table.name, message, len(table)) for table in self.unrecognized]


def read_field_maps(path: str | Path, target: Profile) -> list[FieldMap]:
    try:
        sheets = read_sheets(Path(path))
    except UnreadableError as error:
        raise InputError(tr("Cannot read the field map {path}. {cause}").format(path=path, cause=error)) from error
    maps = [one for sheet in sheets for one in field_maps(sheet.name or Path(path).stem, sheet.rows, target)]
    if not maps:
        problem = tr(
            "{path} maps no fields. Put the standard's field names in the first column, "
            "and each system's own in a column under its name."
        )
        raise InputError(problem.format(path=path))
    return maps


def load_sources(all_inputs: Sequence[Inputs], maps: Sequence[FieldMap], progress: Progress) -> Sources:
    sources = Sources()
    for done, inputs in enumerate(all_inputs):
        share = progress.part(done / len(all_inputs), (done + 1) / len(all_inputs))
        if maps:
            _load_mapped(inputs, maps, sources, share)
        else:
            _load_recognized(inputs, sources, share)
    return sources


def _load_recognized(inputs: Inputs, sources: Sources, progress: Progress) -> None:
    """The national layers are a data set of their own, and may be all that there is."""
    try:
        loaded = load_layers(inputs, progress, everything=True)
    except NothingRecognizedError:
        others = read_tables(inputs.dataset, progress) if inputs.dataset else []
        if not any(map(federal_binding, others)):
            raise
    else:
        sources.datasets.append(Dataset.build(loaded.recognition.profile, loaded.recognition.bindings))
        others = list(loaded.others)
    _take_federal_layers(others, sources)


def _take_federal_layers(tables: Sequence[Table], sources: Sources) -> None:
    bindings = [federal_binding(table) for table in tables]
    sources.unrecognized += [table for table, binding in zip(tables, bindings) if binding is None]
    if any(bindings):
        sources.datasets.append(Dataset.build(load_profile("local"), list(filter(None, bindings))))


def _load_mapped(inputs: Inputs, maps: Sequence[FieldMap], sources: Sources, progress: Progress) -> None:
    """Each system is a data set of its own. A layer that no column maps is recognized as usual."""
    offered = [Offered(snapshot.read(progress), role) for snapshot, role in inputs.layers]
    offered += [Offered(table) for table in read_tables(inputs.dataset, progress)] if inputs.dataset else []
    refuse_parts(one.table for one in offered)
    systems: dict[str, list[Binding]] = defaultdict(list)
    rest = []
    for one in offered:
        found = map_for(one.table, maps)
        if found is None:
            rest.append(one)
            continue
        systems[found.system].append(bound_by(one.table, found))
        note = tr("{layer} is read by the column {system} of the field map's tab {tab}.")
        progress.say(note.format(layer=one.table.name, system=found.system, tab=found.tab))
        if found.unknown:
            note = tr("These rows of the tab {tab} name no field of the standard, and are not used: {names}.")
            progress.say(note.format(tab=found.tab, names=", ".join(found.unknown)))
    if not systems:
        problem = tr("No column of the field map fits a layer. End a layer's name with its system's: {systems}.")
        raise InputError(problem.format(systems=", ".join(dict.fromkeys(one.system for one in maps))))
    sources.datasets += [Dataset.build(load_profile("local"), bindings) for bindings in systems.values()]
    choice = inputs.profile_choice
    used = []
    if any(one.role or might_have_role(one.table, *choice) for one in rest):
        recognition = recognize(rest, *choice)
        for note in recognition.notes:
            progress.say(note)
        sources.datasets.append(Dataset.build(recognition.profile, recognition.bindings))
        used = [binding.table for binding in recognition.bindings]
    _take_federal_layers([one.table for one in rest if one.table not in used], sources)

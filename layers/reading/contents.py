"""Reads the layers of a file, a folder or a zip, and keeps account of what was not read."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field, replace
from itertools import accumulate
from pathlib import Path

from ...model.errors import InputError
from ...model.language import tr
from ...model.progress import Progress
from ...model.shapes import Shapes
from ...model.table import Table
from ...model.vocabulary import GeometryKind, Role
from ...standards.recognition import Offered, might_have_role
from ...standards.recognition.layer_contents import is_own_output
from ...standards.recognition.roles import castings_of
from .code_choice import described
from .data_files import data_files, local_path, nothing_to_read
from .ogr_files import DataFile, opened
from .passed_over import PassedOver, roles_by_name
from .point_tables import with_points
from .spreadsheets import SPREADSHEETS, is_workbook, read_spreadsheet
from .telephone_tables import holds_telephone_records, is_named_for_telephone_records, telephone_note

Wanted = Callable[[Table], bool]


@dataclass
class Contents:
    tables: list[Table] = field(default_factory=list)
    headers: list[Table] = field(default_factory=list)  # of the layers that were not wanted
    notes: list[str] = field(default_factory=list)
    passed_over: list[PassedOver] = field(default_factory=list)

    @property
    def offered(self) -> list[Offered]:
        return [Offered(table) for table in (*self.tables, *self.headers)]


def read_contents(
    path: str | Path,
    progress: Progress,
    has_role: Wanted = might_have_role,
    everything: bool = False,
    refuses_damage: bool = True,
    set_aside: Sequence[str] = (),
) -> Contents:
    """`everything` also reads the layers that have no role, but not the spreadsheets, which could hold anything.

    Unless it `refuses_damage`, a damaged file among several is passed over. `set_aside` are other inputs' files.
    """
    contents, given = Contents(), local_path(path)
    with data_files(path, progress, contents.passed_over) as files:
        for file, share in zip(files, shares(progress, [1] * len(files))):
            is_spreadsheet, is_given = file.path.suffix.lower() in SPREADSHEETS, file.path == given
            if not is_given and any(Path(one).resolve() == file.path.resolve() for one in set_aside if one):
                continue
            try:
                if is_spreadsheet:
                    _add_sheets(contents, file, has_role, is_given)
                else:
                    _add_layers(contents, file, share, has_role, everything)
            except InputError as error:
                if is_given or (not is_spreadsheet and (refuses_damage or len(files) == 1)):
                    raise
                if file.path.suffix.lower() != ".txt":
                    contents.passed_over.append(PassedOver(file.path.name, str(error), is_damaged=True))
    are_all_sheets = all(file.path.suffix.lower() in SPREADSHEETS for file in files)
    if not contents.offered and (contents.passed_over or are_all_sheets):
        raise nothing_to_read(given, [*(one.reason for one in contents.passed_over), *contents.notes])
    return contents


def shares(progress: Progress, weights: Sequence[int]) -> Iterator[Progress]:
    for stop, weight in zip(accumulate(weights), weights):
        yield progress.part((stop - weight) / sum(weights), stop / sum(weights))


def _add_layers(
    contents: Contents, data_file: DataFile, progress: Progress, has_role: Wanted, everything: bool
) -> None:
    with opened(data_file) as file:
        wanted, headers = [], []
        for layer in file.layers():
            header = file.header(layer)
            if holds_telephone_records(header):
                contents.notes.append(telephone_note(header.name))
            elif everything or has_role(header) or has_role(with_points(header)):
                wanted.append((layer, header))
            else:
                headers.append(header)
        parts = shares(progress, [1 + max(layer.GetFeatureCount(force=False), 0) for layer, _ in wanted])
        tables = [described(file.read(*one, share), file.domains(one[0])) for one, share in zip(wanted, parts)]
    for table in tables:
        points = with_points(table)
        contents.tables.append(points if points is table or has_role(points) else table)
    contents.headers += headers


def _add_sheets(contents: Contents, file: DataFile, has_role: Wanted, is_given: bool) -> None:
    """A sheet that is not wanted is named by its file alone: its first row may be a customer's, and not a header."""
    name, is_whole = file.path.name, is_given or is_workbook(file.path)
    is_ruled_out = is_named_for_telephone_records(file.path.stem) and Role.ADDRESSES not in roles_by_name(
        file.path.stem
    )
    sheets = [] if is_ruled_out else read_spreadsheet(file, is_whole)
    if any(map(is_own_output, sheets)):
        return
    count = len(contents.tables), len(contents.passed_over), len(contents.notes)
    for sheet in sheets:
        as_points = replace(sheet, geometry_kind=GeometryKind.POINT, shapes=Shapes.of([None] * len(sheet)))
        if holds_telephone_records(replace(sheet, geometry_kind=GeometryKind.NONE)):
            contents.notes.append(telephone_note(sheet.name))
            if Role.ADDRESSES in roles_by_name(sheet.name):
                reason = tr("{name} was not read, as it has telephone numbers. To check it, delete their column.")
                contents.passed_over.append(PassedOver(name, reason.format(name=name), True, role=Role.ADDRESSES))
            continue
        if not (has_role(sheet) or has_role(as_points) or roles_by_name(sheet.name) or is_given):
            continue
        table = with_points(sheet if is_whole else read_spreadsheet(file)[0])
        roles = {one.role for one in castings_of(Offered(as_points), {}, None)} | roles_by_name(sheet.name)
        if Role.ALIASES in roles or (table.shapes is not None and (is_given or has_role(table))):
            contents.tables.append(table)
        elif table.shapes is None and (is_given or roles & {Role.ADDRESSES, Role.ROADS}):
            reason = tr(
                "{name} has no coordinates that could be read. Points need columns named Longitude and Latitude."
            )
            contents.passed_over.append(PassedOver(name, reason.format(name=name), True, role=min(roles, default=None)))
    if count == (len(contents.tables), len(contents.passed_over), len(contents.notes)) and file.path.suffix != ".txt":
        contents.notes.append(tr("{name} is not checked: it holds no layer of the map.").format(name=name))

"""Puts a file's sheets together as one table, with notes on what was read and what was set aside."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from functools import cache
from pathlib import Path

import numpy as np

from ....addressing.names.plain_spelling import plain_key
from ....addressing.streets import streets_of
from ....addressing.telephone.rows import SHEET_FIELD, SHEET_STRIDE, SetAside
from ....model.column import Column, concatenate
from ....model.dataset import Dataset
from ....model.errors import InputError
from ....model.language import tr
from ....model.layer import Binding
from ....model.profile import FieldSpec, LayerSpec, Profile
from ....model.table import Field, Table
from ....model.vocabulary import HOUSE_NUMBERS, FieldType, GeometryKind, Meaning, Role
from ....model.wording import listed
from .formats import read_sheets
from .layout import ZONES, Choices, MapStreets, layout_of, user_choices
from .records import Records, records_of
from .sheet import NotRecordsError, Row, Sheet, UnreadableError
from .values import has_telephone_number


def read_telephone_file(path: str | Path, role: Role, profile: Profile, on_map: Sequence[Binding] = ()) -> Binding:
    """The file's addresses as a table without geometry, whose fields are named after their meanings.

    The layers in `on_map` settle what a column means where the file does not.
    """
    path = Path(path)
    notes: list[str] = []
    try:
        choices = user_choices(role, profile.field_map.get(role, {}))
        parts = _without_summary_sheet(
            _read(read_sheets(path), role, choices, cache(lambda: _streets(profile, on_map)), notes), notes
        )
    except UnreadableError as error:
        message = tr("Cannot read the {kind} file {path}. {cause}")
        raise InputError(message.format(kind=role.upper(), path=path, cause=error)) from None

    columns = {meaning: concatenate([part.columns[meaning] for part in parts]) for meaning in parts[0].columns}
    notes += _set_aside_notes(parts)
    for zone in ZONES:
        if not columns[zone].filled.any():
            notes.append(tr("No {meaning} was found, so it is not compared.").format(meaning=zone))
    specs = tuple(FieldSpec(str(one), _type_of(one), must_exist=False, meaning=one) for one in columns)
    return Binding(
        _table(path, parts, columns),
        LayerSpec(role, role.upper(), GeometryKind.NONE, specs),
        {one.name: one.name for one in specs},
        tuple(f"{path.name}: {note}" for note in notes),
    )


def _streets(profile: Profile, bindings: Sequence[Binding]) -> set[str]:
    named = [binding for binding in bindings if binding.spec.role in (Role.ROADS, Role.ADDRESSES)]
    streets = map(streets_of, Dataset.build(profile, named).layers if named else ())
    return {plain_key(key) for one in streets for keys in (one.key, one.legacy_key) for key in keys.values[1:]}


def _type_of(meaning: Meaning) -> FieldType:
    return FieldType.INTEGER if meaning in HOUSE_NUMBERS else FieldType.TEXT


def _table(path: Path, parts: Sequence[Records], columns: Mapping[Meaning, Column]) -> Table:
    fields = [Field(str(meaning), _type_of(meaning)) for meaning in columns]
    named = {str(meaning): column for meaning, column in columns.items()}
    sheet_of_row = np.repeat(np.arange(len(parts), dtype=np.int64), [len(part.row_numbers) for part in parts])
    if len(parts) > 1:
        fields.append(Field(SHEET_FIELD, FieldType.TEXT))
        named[SHEET_FIELD] = Column.of(part.sheet for part in parts).take(sheet_of_row)
    fids = np.concatenate([part.row_numbers for part in parts]) + sheet_of_row * SHEET_STRIDE
    counts = {f"set_aside.{reason}": sum(len(part.set_aside.get(reason, ())) for part in parts) for reason in SetAside}
    metadata = {key: str(count) for key, count in counts.items() if count}
    return Table(path.name, tuple(fields), named, fids, source=str(path), metadata=metadata)


def _read(
    sheets: Sequence[Sheet], role: Role, choices: Choices, map_streets: MapStreets, notes: list[str]
) -> list[Records]:
    parts, failures = [], []
    sheets = [sheet for sheet in sheets if any(map(any, sheet.rows))]
    header: Row = ()
    for number, sheet in enumerate(sheets, 1):
        sheet = replace(sheet, name=str(number)) if has_telephone_number(sheet.name) else sheet  # noqa: PLW2901
        where = tr("Sheet “{name}”: ").format(name=sheet.name) if len(sheets) > 1 else ""
        try:
            layout = layout_of(sheet, role, choices, header, map_streets)
            records = records_of(sheet, layout, role)
            _require_records(records)
        except NotRecordsError as error:
            failures.append((len(sheet.rows), " ".join((f"{where}{error}", *sheet.notes))))
            left_out = tr("Sheet “{name}” was left out, with its {count:,} rows. {cause}")
            notes.append(left_out.format(name=sheet.name, count=len(sheet.rows), cause=error))
        except UnreadableError as error:
            raise UnreadableError(f"{where}{error}") from None
        else:
            parts.append(records)
            header = layout.header
            read = tr("Read {count:,} rows: {columns}.").format(
                count=len(records.row_numbers), columns=layout.described
            )
            notes += [*sheet.notes, where + read]
    if not parts:
        raise UnreadableError(max(failures)[1] if failures else tr("The file is empty."))
    return parts


def _require_records(records: Records) -> None:
    unreadable = records.set_aside[SetAside.UNREADABLE]
    if len(unreadable) > len(records.row_numbers):
        message = tr("Most rows do not fit the columns, starting with row {row}. Check the header and the separators.")
        raise UnreadableError(message.format(row=unreadable[0]))
    if not len(records.row_numbers):
        raise NotRecordsError(tr("It has no rows with an address."))


def _without_summary_sheet(parts: list[Records], notes: list[str]) -> list[Records]:
    """Arizona's procedure adds a sheet that repeats all of the others."""
    whole = max(reversed(parts), key=lambda part: len(part.row_numbers))
    others = [part for part in parts if part is not whole]
    if len(whole.row_numbers) != sum(len(part.row_numbers) for part in others) or _tally([whole]) != _tally(others):
        return parts
    notes.append(tr("Sheet “{name}” repeats the other sheets, so its rows count once.").format(name=whole.sheet))
    return others


def _tally(parts: Sequence[Records]) -> Counter[tuple[object, ...]]:
    return Counter(row for part in parts for row in zip(*(column.tolist() for column in part.columns.values())))


def _set_aside_notes(parts: Sequence[Records]) -> Iterator[str]:
    for reason in SetAside:
        rows = [
            f"{part.sheet}!{number}" if len(parts) > 1 else str(number)
            for part in parts
            for number in part.set_aside.get(reason, ())
        ]
        if rows:
            note = tr("Set aside, {reason}: {count:,} (rows {rows}).")
            yield note.format(reason=reason.description, count=len(rows), rows=listed(rows))

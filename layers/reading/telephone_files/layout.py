"""Decides which column holds what: by the user's profile, then by header, then by content."""

from __future__ import annotations

from collections.abc import Callable, Collection, Mapping, Sequence
from dataclasses import dataclass, field

from ....addressing.names.plain_spelling import plain_key
from ....addressing.names.street_parser import street_key
from ....model.language import tr
from ....model.text import tidy
from ....model.vocabulary import HOUSE_NUMBERS, RANGE_ENDS, Meaning, Role
from . import headers
from .contents import Contents, sampled_contents
from .guessing import Guesser
from .sheet import MOST_COLUMNS, NotRecordsError, Row, Sheet, UnreadableError

STREET = (Meaning.PRE_DIRECTIONAL, Meaning.PRE_TYPE, Meaning.STREET_NAME, Meaning.POST_TYPE, Meaning.POST_DIRECTIONAL)
_DIRECTIONALS = (Meaning.PRE_DIRECTIONAL, Meaning.POST_DIRECTIONAL)
ZONES = (Meaning.MSAG_COMMUNITY, Meaning.ESN)
_MEANINGS = {
    Role.MSAG: (*STREET, Meaning.NUMBER_PREFIX, Meaning.FROM_NUMBER, Meaning.TO_NUMBER, Meaning.PARITY, *ZONES),
    Role.ALI: (Meaning.FULL_ADDRESS, Meaning.NUMBER_PREFIX, Meaning.NUMBER, Meaning.NUMBER_SUFFIX, *STREET, *ZONES),
}
_OTHER_KEYS = {
    Meaning.LEGACY_PRE_DIRECTIONAL: Meaning.PRE_DIRECTIONAL,
    Meaning.LEGACY_STREET_NAME: Meaning.STREET_NAME,
    Meaning.LEGACY_FULL_STREET_NAME: Meaning.STREET_NAME,
    Meaning.FULL_STREET_NAME: Meaning.STREET_NAME,
    Meaning.LEGACY_TYPE: Meaning.POST_TYPE,
    Meaning.LEGACY_POST_DIRECTIONAL: Meaning.POST_DIRECTIONAL,
    Meaning.FULL_NUMBER: Meaning.NUMBER,
}

Choices = Mapping[Meaning, "str | None"]
MapStreets = Callable[[], Collection[str]]  # gives their keys in plain spelling; called only when a column is in doubt


@dataclass(frozen=True)
class Layout:
    columns: Mapping[Meaning, int]
    first_row: int  # the position of the first row below the header
    header: Row = field(repr=False)  # empty if there is none
    described: str  # for the log


def user_choices(role: Role, field_map: Mapping[str, str | None]) -> Choices:
    known = {str(key): meaning for key, meaning in {**_OTHER_KEYS, **{one: one for one in _MEANINGS[role]}}.items()}
    for key in field_map:
        if key.lower() not in known:
            message = tr("The profile's field_map has “{key}”, which is not read from this file. Use: {known}.")
            raise UnreadableError(message.format(key=key, known=", ".join(_MEANINGS[role])))
    return {known[key.lower()]: column for key, column in field_map.items()}


def layout_of(
    sheet: Sheet, role: Role, choices: Choices, earlier_header: Row = (), map_streets: MapStreets = frozenset
) -> Layout:
    """A sheet without a header takes `earlier_header` if it carries on in the same columns."""
    position = headers.header_position(sheet.rows, [name for name in choices.values() if name and not name.isdigit()])
    header, first_row = ((), 0) if position is None else (sheet.rows[position], position + 1)
    if any(map(headers.sure_meaning, header[MOST_COLUMNS:])):
        message = tr("A column that is needed lies past the first {count}. Delete some of the columns before it.")
        raise UnreadableError(message.format(count=MOST_COLUMNS))
    contents = sampled_contents(sheet.rows, first_row, header)
    if not header and _fits(earlier_header, contents):
        header, contents = earlier_header, sampled_contents(sheet.rows, 0, earlier_header)
    if not any(column.filled for column in contents):
        raise NotRecordsError(tr("It has no rows with an address."))
    if len(contents) == 1 and not contents[0].could_be(Meaning.FULL_ADDRESS):
        raise NotRecordsError(tr("It has only one column. Separate the columns with commas, semicolons, | or tabs."))
    chosen = {meaning: _chosen(meaning, name, header, contents) for meaning, name in choices.items() if name}
    found = dict(chosen)
    _by_sure_headers(found, header, contents, _MEANINGS[role])
    settled = {*found, *choices}
    _by_vague_headers(found, header, contents, _MEANINGS[role])
    named = set(found)
    barred = {at for at, cell in enumerate(header) if headers.is_customer_detail(cell) or headers.sure_meaning(cell)}
    guesser = Guesser(contents, found, barred)
    guesser.address(role)
    turned = None if settled & set(_DIRECTIONALS) else _turned_by_the_map(found, contents, map_streets)
    refused = [meaning for meaning, name in choices.items() if name is None]
    _require_an_address({meaning for meaning in found if meaning not in refused}, role, header)
    # Among headers that are understood, an unknown one over words or numbers is something else: an exchange, a PSAP.
    if not any(map(headers.sure_meaning, header)):
        found.update({meaning: -1 for meaning in refused if meaning not in found})
        guesser.zones(role)
    columns = {meaning: found[meaning] for meaning in _MEANINGS[role] if meaning in found and meaning not in refused}
    if Meaning.STREET_NAME in columns and Meaning.NUMBER in columns:
        columns.pop(Meaning.FULL_ADDRESS, None)

    def source(meaning: Meaning) -> str:
        if meaning in chosen:
            return tr("by the profile")
        if meaning is turned:
            return tr("by the streets on the map")
        return f"“{tidy(header[found[meaning]])}”" if meaning in named else tr("by its values")

    each = tr("{meaning} = column {number} ({source})")
    parts = [each.format(meaning=one, number=index + 1, source=source(one)) for one, index in columns.items()]
    return Layout(columns, first_row, header, ", ".join(parts))


def _turned_by_the_map(found: dict[Meaning, int], contents: Sequence[Contents], known: MapStreets) -> Meaning | None:
    """Moves a lone column of directionals to the other end of the name, if the map has more of the streets so."""
    lone = [meaning for meaning in _DIRECTIONALS if meaning in found]
    if len(lone) != 1 or Meaning.STREET_NAME not in found:
        return None
    (other,) = set(_DIRECTIONALS) - set(lone)
    turned = {other if meaning is lone[0] else meaning: index for meaning, index in found.items()}
    streets = known()

    def on_the_map(columns: Mapping[Meaning, int]) -> int:
        names = zip(*(contents[columns[part]].cells for part in STREET if part in columns))
        return sum(plain_key(street_key(" ".join(name))) in streets for name in set(names))

    if on_the_map(turned) <= on_the_map(found):
        return None
    found[other] = found.pop(lone[0])
    return other


def _fits(header: Row, contents: Sequence[Contents]) -> bool:
    numeric = (*HOUSE_NUMBERS, Meaning.ESN)
    headed = [(headers.sure_meaning(cell), index) for index, cell in enumerate(header)]
    fitting = [index < len(contents) and contents[index].could_be(one) for one, index in headed if one in numeric]
    # Were the columns in another order, the customers' names could be taken for the streets.
    streets = [index for one, index in headed if one is Meaning.STREET_NAME and index < len(contents)]
    has_street = any(
        contents[index].could_be(Meaning.STREET_NAME)
        or any(column.could_be(Meaning.POST_TYPE) for column in contents[index + 1 : index + 2])
        for index in streets
    )
    return len(contents) <= len(header) and len(fitting) > 1 and all(fitting) and has_street


def _chosen(meaning: Meaning, name: str, header: Row, contents: Sequence[Contents]) -> int:
    keys = [headers.header_key(cell) for cell in header]
    if name.isdecimal() and 1 <= int(name) <= len(contents):
        index = int(name) - 1
    elif headers.header_key(name) in keys[: len(contents)]:
        index = keys.index(headers.header_key(name))
    else:
        message = tr("The profile's field_map gives “{name}” for {meaning}, and none of the {count} columns is that.")
        raise NotRecordsError(message.format(name=name, meaning=meaning, count=len(contents)))
    if contents[index].is_telephone or any(map(headers.is_customer_detail, header[index : index + 1])):
        message = tr("The profile's field_map gives column {number} for {meaning}, but it holds customers' details.")
        raise UnreadableError(message.format(number=index + 1, meaning=meaning))
    return index


def _by_sure_headers(
    found: dict[Meaning, int], header: Row, contents: Sequence[Contents], wanted: Sequence[Meaning]
) -> None:
    claims: dict[Meaning, list[int]] = {}
    for index, (cell, column) in enumerate(zip(header, contents)):
        meaning = headers.sure_meaning(cell)
        # ST also heads the state, and the street's type.
        is_other = headers.header_key(cell) == "st" and not column.is_words
        if meaning and meaning in wanted and meaning not in found and index not in found.values() and not is_other:
            if column.is_telephone:
                message = tr("Column {number} is headed as {meaning} but holds telephone numbers. Mend the header row.")
                raise UnreadableError(message.format(number=index + 1, meaning=meaning))
            claims.setdefault(meaning, []).append(index)
    for meaning, indexes in claims.items():
        filled = [index for index in indexes if contents[index].filled] or indexes
        if any(contents[index].cells != contents[filled[0]].cells for index in filled):
            message = tr(
                "The columns {columns} are all headed as {meaning}, and differ. Give the number of the right one "
                "under field_map in your profile."
            )
            columns = ", ".join(str(index + 1) for index in filled)
            raise UnreadableError(message.format(columns=columns, meaning=meaning))
        found[meaning] = filled[0]


def _by_vague_headers(
    found: dict[Meaning, int], header: Row, contents: Sequence[Contents], wanted: Sequence[Meaning]
) -> None:
    for index, (cell, column) in enumerate(zip(header, contents)):
        follows_street = index > found.get(Meaning.STREET_NAME, index)
        for meaning in headers.possible_meanings(cell):
            if meaning in (Meaning.PRE_DIRECTIONAL, Meaning.NUMBER_SUFFIX, Meaning.POST_DIRECTIONAL) and (
                follows_street != (meaning is Meaning.POST_DIRECTIONAL) and len(headers.possible_meanings(cell)) > 1
            ):
                continue
            if meaning in wanted and meaning not in found and index not in found.values() and column.could_be(meaning):
                found[meaning] = index


def _require_an_address(found: set[Meaning], role: Role, header: Row) -> None:
    numbers = RANGE_ENDS if role is Role.MSAG else (Meaning.NUMBER,)
    missing = [meaning for meaning in (Meaning.STREET_NAME, *numbers) if meaning not in found]
    if not missing or Meaning.FULL_ADDRESS in found:
        return
    headed = set(map(headers.sure_meaning, header))
    if role is Role.ALI and Meaning.TO_NUMBER in headed:
        raise NotRecordsError(tr("It has ranges of numbers, so it seems to be an MSAG and not an ALI extract."))
    if role is Role.MSAG and Meaning.NUMBER in headed:
        raise NotRecordsError(tr("It has house numbers and no ranges, so it seems to be an ALI extract, not an MSAG."))
    message = tr(
        "No column was recognized as {meanings}. Add a header row, or give the columns' numbers under field_map in "
        "your profile."
    )
    raise NotRecordsError(message.format(meanings=", ".join(missing)))

"""Reads the street under which a layer agrees best with its own joined fields, and with the other layer."""

from __future__ import annotations

from collections import defaultdict
from typing import NamedTuple

from ...addressing.names.street_parser import street_core, street_key
from ...model.vocabulary import STREET_PARTS, Meaning, Role
from .field_names import SURE, UNNAMED
from .known_streets import KnownStreets, Street, name_field, street_names, street_of
from .neighbors import neighboring_points
from .reading import Reading, share
from .street_parts import StreetParts
from .value_tests import TESTS, holds_whole_names

_NAMES = (Meaning.STREET_NAME, Meaning.FULL_STREET_NAME)
_MOST_TRIED = 6
_LEAST_AGREEMENT = 0.3
# A field copied from the nearest road matches better than the true one, and hides its faults. So a field that is
# called the street gives way only to a much better one.
_TO_OVERRULE_A_NAME = 0.3
_AS_GOOD = 0.05
_NEARLY_ALL = 0.9
_FEWEST_STREETS = 20


class _Trial(NamedTuple):
    street: Street
    keys: list[str]  # by sampled row
    agreement: float  # from 0 to 1
    doubt: int
    is_joined: bool  # its parts make another field


def weigh_street(parts: StreetParts, other: Reading | None) -> None:
    """Changes the reading. With no other layer, a street is judged by how much its names look like streets."""
    reading = parts.reading
    if not _may_change(reading):
        return
    current = street_of(reading)
    current = {} if Meaning.FULL_ADDRESS in current else current
    first = name_field(current)
    trials = [_tried(parts, first, _known(other, reading, [first]))] if first else []
    # Only a field that is as plainly called the street can still match one that no other could overrule.
    most_doubt = trials[0].doubt if trials and trials[0].agreement > 1 - _TO_OVERRULE_A_NAME else UNNAMED
    is_open = all(map(reading.is_open, _NAMES))
    names = [name for name in reading.open_fields if is_open and reading.doubt(name, *_NAMES) <= most_doubt]
    names = [name for name in names if name != first and _may_name(parts, name)]
    known = _known(other, reading, names) if names else None
    if known:
        found = {name: share(map(known.around, reading.texts(name))) for name in names}
        names = [name for name in names if found[name] >= _LEAST_AGREEMENT]
    else:
        names = [name for name in names if _may_name_alone(parts, name, bool(current))]
    names.sort(key=lambda name: reading.doubt(name, *_NAMES))
    trials += [_tried(parts, name, known) for name in names[:_MOST_TRIED]]
    if other and not any(one.agreement for one in trials):
        return  # the layers are of different places
    if reading.role is Role.ADDRESSES and len(trials) > 1 and trials[0].doubt == UNNAMED:
        trials = _with_neighbors(reading, trials)
    winner = _winner(trials, first)
    if winner:
        _read_as(reading, winner.street, current)
        rivals = [name_field(one.street) for one in trials if _is_as_likely(one, winner)]
        for meaning in _NAMES:
            reading.tie(rivals if meaning in street_of(reading) else [], meaning)


def add_joined_fields(parts: StreetParts) -> None:
    """A field that the parts make is the whole name or the whole address, whatever it is called."""
    reading = parts.reading
    street = street_of(reading)
    if not street or Meaning.FULL_ADDRESS in street:
        return
    keys = _keys(reading, street)
    for name in filter(reading.is_spare, parts.joined(name_field(street))):
        whole = Meaning.FULL_ADDRESS if name in parts.addresses else Meaning.FULL_STREET_NAME
        if reading.is_open(whole) and not reading.field_for(whole) and _agreement(keys, _keys(reading, {whole: name})):
            reading.choose(name, whole)


def fall_back_on_full_address(parts: StreetParts) -> None:
    """Where nothing else gives the street. It must name one, as 2 STORY FRAME does not."""
    points = parts.reading
    if street_of(points) or not all(map(points.is_open, (Meaning.FULL_ADDRESS, *_NAMES))):
        return
    streets = {
        name: street_names(points, {Meaning.FULL_ADDRESS: name}) for name in filter(points.is_spare, parts.addresses)
    }
    named = {name: share(text and _is_like_a_street(text) for text in texts) for name, texts in streets.items()}
    best = max(named, key=named.__getitem__, default="")
    if best and named[best] > 0.5:
        points.choose(best, Meaning.FULL_ADDRESS)
        points.tie([name for name in named if named[name] > named[best] - _AS_GOOD], Meaning.FULL_ADDRESS)


def _agreement(keys: list[str], joined: list[str]) -> bool:
    return share(own == whole for own, whole in zip(keys, joined) if own) >= _NEARLY_ALL


def _may_change(reading: Reading) -> bool:
    """What the standard or the user has settled stays, and only the parts around a settled name are looked for."""
    if reading.follows_standard or not reading.wanted(Meaning.STREET_NAME):
        return False
    return all(map(reading.is_open, _NAMES)) or bool(reading.field_for(Meaning.STREET_NAME))


def _known(other: Reading | None, reading: Reading, names: list[str]) -> KnownStreets | None:
    return KnownStreets(other, {text for name in names for text in reading.texts(name) if text}) if other else None


def _may_name(parts: StreetParts, name: str) -> bool:
    reading = parts.reading
    if name not in parts.texts or name in parts.addresses:
        return False
    sample = reading.samples[name]
    if name == reading.field_for(Meaning.LEGACY_STREET_NAME) or share(reading.texts(name)) < _LEAST_AGREEMENT:
        return False
    is_grid = sample.share(lambda text: len(text) < 6 or not text.replace(".", "").isdigit()) > _NEARLY_ALL
    return TESTS[Meaning.STREET_NAME](sample) or (is_grid and name != reading.field_for(Meaning.NUMBER))


def _may_name_alone(parts: StreetParts, name: str, has_street: bool) -> bool:
    """Any field of words, with a type beside it, would pass for a street: a town's name too, or a person's."""
    reading = parts.reading
    sample = reading.samples[name]
    is_words = TESTS[Meaning.STREET_NAME](sample)
    is_grid = not is_words and not has_street and reading.doubt(name, *_NAMES) < UNNAMED
    if reading.doubt(name, *_NAMES) == SURE or is_grid or holds_whole_names(sample):
        return True
    if not reading.is_spare(name) or (has_street and reading.doubt(name_field(street_of(reading)), *_NAMES) < UNNAMED):
        return False
    return bool(parts.joined(name)) or (is_words and any(_decides(reading, name, part) for part in parts.affixes))


def _decides(reading: Reading, name: str, part: str) -> bool:
    """Whether rows with one name have one type, though the types vary."""
    values = defaultdict(list)
    for own, beside in zip(reading.texts(name), reading.texts(part)):
        if own and beside:
            values[own].append(beside)
    repeated = [found for found in values.values() if len(found) > 1]
    is_varied = len({found[0] for found in repeated}) > 1
    return is_varied and share(text == found[0] for found in repeated for text in found[1:]) > 0.7


def _keys(reading: Reading, street: Street) -> list[str]:
    return [street_key(name) if name else "" for name in street_names(reading, street)]


def _tried(parts: StreetParts, name: str, known: KnownStreets | None) -> _Trial:
    reading = parts.reading
    street = parts.street_around(name, known)
    names, wholes = reading.texts(name), street_names(reading, street)
    full = reading.field_for(Meaning.FULL_STREET_NAME)
    if full and name == reading.field_for(Meaning.STREET_NAME):  # it stands in where the parts are empty
        names, wholes = ([own or whole for own, whole in zip(texts, reading.texts(full))] for texts in (names, wholes))
    keys = [street_key(text) if text else "" for text in wholes]
    if known:
        # Half for the name alone: one layer may lack a quadrant or a type under every reading.
        agreement = (share(key in known for key in keys) + share(map(known.around, names))) / 2
    else:
        agreement = share(text and _is_like_a_street(text) for text in wholes)
        if reading.doubt(name, *_NAMES) == UNNAMED:  # the classes Local Street and County Road look like streets
            agreement *= min(1.0, len(set(names)) / min(len(names) / 10, _FEWEST_STREETS))
    is_joined = len(street) > 1 and bool(parts.joined(name))
    return _Trial(street, keys, agreement, reading.doubt(name, *_NAMES), is_joined)


def _with_neighbors(points: Reading, trials: list[_Trial]) -> list[_Trial]:
    """A cross street and an owner's street match the roads too, but not the house next door."""
    rows, neighbors = neighboring_points(points.table)
    shared = [
        share(map(str.__eq__, *(points.texts(name_field(one.street), some) for some in (rows, neighbors))))
        for one in trials
    ]
    return [one._replace(agreement=one.agreement * (1 + together) / 2) for one, together in zip(trials, shared)]


def _is_like_a_street(text: str) -> bool:
    name = street_core(text)
    if name.name.isdigit() and not name.pre_type:  # or a street's code, with its type, would be one
        return bool(name.pre_directional or name.post_directional)
    return bool(name.post_type or name.pre_type)


def _winner(trials: list[_Trial], current: str) -> _Trial | None:
    def merit(trial: _Trial) -> float:
        is_called_so = trial.doubt < UNNAMED
        is_current = name_field(trial.street) == current
        bonus = _TO_OVERRULE_A_NAME if is_called_so and is_current else _AS_GOOD * (is_called_so + is_current / 2)
        return trial.agreement + bonus + _AS_GOOD * trial.is_joined

    able = [one for one in trials if one.agreement >= _LEAST_AGREEMENT or name_field(one.street) == current]
    return max(able, key=merit, default=None)


def _is_as_likely(one: _Trial, winner: _Trial) -> bool:
    is_other = share(mine != theirs for mine, theirs in zip(one.keys, winner.keys) if mine and theirs) > 0.2
    is_as_sure = one.doubt <= winner.doubt and one.is_joined >= winner.is_joined
    return is_other and is_as_sure and one.agreement > winner.agreement - _AS_GOOD


def _read_as(reading: Reading, street: Street, current: Street) -> None:
    name = name_field(street)
    if street == current or (len(street) == len(current) == 1 and name == name_field(current)):
        return
    is_whole = len(street) == 1 and reading.is_open(Meaning.STREET_NAME) and holds_whole_names(reading.samples[name])
    for part in STREET_PARTS:
        if is_whole or reading.field_for(part):
            reading.chosen.pop((part, None), None)
    if name != name_field(current) and reading.doubt(name_field(current), *_NAMES) == UNNAMED:
        reading.chosen.pop((Meaning.FULL_STREET_NAME, None), None)
    for meaning, field in ({Meaning.FULL_STREET_NAME: name} if is_whole else street).items():
        if reading.is_open(meaning):
            reading.choose(field, meaning)

"""Whether a field's values bear out a meaning. A meaning with no test here is never guessed."""

from __future__ import annotations

import re
from collections.abc import Callable
from datetime import date

import numpy as np

from ...addressing.names import lexicon
from ...addressing.names.address_parser import parse_number
from ...addressing.names.street_grammar import SURE_TYPES
from ...addressing.names.street_names import StreetName
from ...addressing.names.street_parser import parse_street
from ...model.dates import parse_moment
from ...model.derived import derived
from ...model.text import TELEPHONE_NUMBER, as_number
from ...model.vocabulary import Meaning
from .samples import Sample

Test = Callable[[Sample], bool]

_MOST = 0.6  # leaves room for the faults that the checks are there to find
_NEARLY_ALL = 0.9
_MAY_HAVE_A_TYPE = re.compile(r"[^\W\d]\.?[ ,]|[ ,][^\W\d]|^[A-Za-z]{1,4}-?\d+$")
_MOST_ONE_WAY_MARKS = 12
_WHICH_WAY = re.compile(r"FT|TF|from.?to|to.?from|.*\b(one|two|1|2).?way\b.*|bi.?directional", re.IGNORECASE)
_ONE_WAY_MARK = re.compile(
    rf"{_WHICH_WAY.pattern}|[BFTYNU]|TW|-?1|[0-3]|yes|no|true|false|none|unknown|no restriction"
    r"|(both|forward|backward|reverse|with|against|positive|negative)\b.*",
    re.IGNORECASE,
)


@derived
def holds_telephone_numbers(sample: Sample) -> bool:
    return sample.share(TELEPHONE_NUMBER.fullmatch) > 0.2


def holds_whole_names(sample: Sample) -> bool:
    """Whether most values have a street type, as Main St does."""
    return sum(bool(name.post_type or name.pre_type) for name in _as_streets(sample)) > len(sample.texts) / 2


def ends_in_sure_types(sample: Sample) -> bool:
    """Whether most values have a type that is seldom part of a name: Main St does, and Mill Creek does not."""
    return sum(lexicon.plain(name.post_type) in SURE_TYPES for name in _as_streets(sample)) > _MOST * len(sample.texts)


@derived
def _as_streets(sample: Sample) -> list[StreetName]:
    """Less the values that have no room for a type: a number, a date, or one word."""
    return [parse_street(text) for text in sample.texts.values() if _MAY_HAVE_A_TYPE.search(text)]


def holds_codes(sample: Sample) -> bool:
    return sample.share(str.isdigit) > 0.5


def counts_rows(sample: Sample) -> bool:
    if sample.share(str.isdigit) < 1:
        return False
    numbers = sample.column.numbers
    return bool(np.nanmin(numbers, initial=2) <= 1 and np.nanmax(numbers, initial=0) <= len(numbers))


def says_no_addresses(text: str) -> bool:
    return as_number(text) <= 0


def _most(test: Callable[[str], object], least: float = _MOST) -> Test:
    return lambda sample: sample.share(test) >= least


def _like(expression: str, least: float = _MOST) -> Test:
    return _most(re.compile(expression, re.IGNORECASE).fullmatch, least)


def _between(low: float, high: float) -> Test:
    return _most(lambda text: low <= as_number(text) <= high, _NEARLY_ALL)


def _anything(sample: Sample) -> bool:
    return True


def _is_house_number(text: str) -> bool:
    return says_no_addresses(text) or (len(text) < 40 and parse_number(text) is not None)


def _is_address(text: str) -> bool:
    number, _, street = text.partition(" ")
    # On a numbered grid the only letters are directionals: 119 E 100 N.
    return parse_number(number) is not None and sum(map(str.isalpha, street)) > (1 if " " in street else 2)


def _is_date(text: str) -> bool:
    moment = parse_moment(text)
    return moment is not None and moment.date() > date(1800, 1, 1)


def _are_street_names(sample: Sample) -> bool:
    # A town may number its streets, so some names are digits; a field of codes has nothing else.
    return sample.share(lambda text: any(map(str.isalpha, text))) >= 0.3


def _are_whole_street_names(sample: Sample) -> bool:
    return _are_street_names(sample) and sample.share(_starts_with_house_number) < _MOST


def _starts_with_house_number(text: str) -> bool:
    words = text.split()
    return len(words) > 2 and words[0].isdigit()


def _are_degrees(limit: float) -> Test:
    in_range = _between(-limit, limit)
    return lambda sample: in_range(sample) and sample.share(lambda text: "." in text) > 0


def _are_classes(sample: Sample) -> bool:
    return len(sample.texts) < 60 and sample.share(lexicon.expand_type) < _MOST


def _are_one_way_marks(sample: Sample) -> bool:
    return sample.variety <= _MOST_ONE_WAY_MARKS and sample.share(_ONE_WAY_MARK.fullmatch) >= _MOST


def says_which_way(text: str) -> bool:
    """Whether a value can only be about one-way traffic."""
    return bool(_WHICH_WAY.fullmatch(text))


_are_directionals = _most(lexicon.expand_directional)
_are_types = _most(lexicon.expand_type)
_are_dates = _most(_is_date, _NEARLY_ALL)
_are_levels = _like(r"-?\d|[12]\d", 0.98)
_are_words = _most(lambda text: any(map(str.isalpha, text)))
_are_not_flags = _most(lambda text: text.upper() not in ("Y", "N", "YES", "NO", "TRUE", "FALSE", "0"), 0.3)

TESTS: dict[Meaning, Test] = {
    Meaning.DATE_UPDATED: _are_dates,
    Meaning.EFFECTIVE: _are_dates,
    Meaning.EXPIRES: _are_dates,
    Meaning.PRE_MODIFIER: _are_words,
    Meaning.PRE_DIRECTIONAL: _are_directionals,
    Meaning.PRE_TYPE: _most(lexicon.expand_type, 0.4),
    Meaning.PRE_TYPE_SEPARATOR: _are_words,
    Meaning.STREET_NAME: _are_whole_street_names,
    Meaning.POST_TYPE: _are_types,
    Meaning.POST_DIRECTIONAL: _are_directionals,
    Meaning.POST_MODIFIER: _are_words,
    Meaning.FULL_STREET_NAME: lambda sample: _are_whole_street_names(sample) and sample.share(lexicon.expand_type) < 1,
    Meaning.LEGACY_PRE_DIRECTIONAL: _are_directionals,
    Meaning.LEGACY_STREET_NAME: _are_street_names,
    Meaning.LEGACY_TYPE: _are_types,
    Meaning.LEGACY_POST_DIRECTIONAL: _are_directionals,
    Meaning.FROM_NUMBER: _most(_is_house_number),
    Meaning.TO_NUMBER: _most(_is_house_number),
    Meaning.PARITY: _like("[OEBZ]|odd|even|both|zero", 0.8),
    Meaning.ESN: _like(r"\d{1,5}", 0.8),
    Meaning.MSAG_COMMUNITY: lambda sample: _are_words(sample) and _are_not_flags(sample),
    Meaning.COUNTRY: _are_words,
    Meaning.STATE: _like("[A-Z]{2}"),
    Meaning.COUNTY: _are_not_flags,
    Meaning.MUNICIPALITY: _are_not_flags,
    Meaning.UNINCORPORATED_COMMUNITY: lambda sample: _are_words(sample) and _are_not_flags(sample),
    Meaning.NEIGHBORHOOD: _are_words,
    Meaning.POSTAL_CODE: _like(r"\d{3,5}([- ]?\d{4})?|[A-Z]\d[A-Z]( ?\d[A-Z]\d)?|0", 0.5),
    Meaning.POSTAL_CODE_EXTENSION: _like(r"\d{1,4}"),
    Meaning.POSTAL_COMMUNITY: _are_words,
    Meaning.SEGMENT_ID: _anything,
    Meaning.ROAD_CLASS: _are_classes,
    Meaning.ONE_WAY: _are_one_way_marks,
    Meaning.SPEED_LIMIT: _between(0, 130),
    Meaning.FROM_LEVEL: _are_levels,
    Meaning.TO_LEVEL: _are_levels,
    Meaning.NUMBER_PREFIX: _like(r".{1,8}"),
    Meaning.NUMBER: _most(_is_house_number),
    Meaning.NUMBER_SUFFIX: lambda sample: _like(r".{1,6}")(sample) and not _like("ST|AVE?|RD|DR|LN|CT")(sample),
    Meaning.FULL_ADDRESS: _most(_is_address),
    Meaning.BUILDING: _are_not_flags,
    Meaning.FLOOR: _are_not_flags,
    Meaning.UNIT: _are_not_flags,
    Meaning.UNIT_TYPE: _most(lexicon.expand_unit_type),
    Meaning.UNIT_NUMBER: _are_not_flags,
    Meaning.ROOM: _are_not_flags,
    Meaning.SEAT: _are_not_flags,
    Meaning.ADDITIONAL_LOCATION: _are_words,
    Meaning.LANDMARK: lambda sample: _are_words(sample) and _are_not_flags(sample),
    Meaning.LONGITUDE: _are_degrees(180),
    Meaning.LATITUDE: _are_degrees(90),
    Meaning.X: _between(-1e8, 1e8),
    Meaning.Y: _between(-1e8, 1e8),
    Meaning.SERVICE_URI: _like(r"\w+:.+"),
    Meaning.SERVICE_URN: _like("urn:.+"),
    Meaning.DISPLAY_NAME: _anything,
    Meaning.PSAP_NAME: _anything,
    Meaning.LAW_NAME: _anything,
    Meaning.FIRE_NAME: _anything,
    Meaning.EMS_NAME: _anything,
}

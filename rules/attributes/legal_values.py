"""What a domain or a format admits, and the legal spelling of a value that it does not."""

from __future__ import annotations

import re
from collections import defaultdict
from difflib import SequenceMatcher, get_close_matches

from ...addressing.names import lexicon
from ...addressing.names.street_names import StreetName
from ...model.derived import derived
from ...model.language import translatable
from ...model.profile import Domain, FieldSpec, Format
from ...model.vocabulary import FieldType, Meaning

_LABEL = r"[A-Za-z0-9](?:[A-Za-z0-9-]*[A-Za-z0-9])?"
_PATTERNS = {
    Format.ESN: r"[0-9]{3,5}",
    Format.POSTAL_CODE: r"[0-9]{5}|[A-Z][0-9][A-Z] ?[0-9][A-Z][0-9]",
    Format.POSTAL_CODE_EXTENSION: r"[0-9]{4}",
    Format.URI: r"[A-Za-z][A-Za-z0-9+.-]+:\S+",
    Format.AGENCY_DOMAIN: rf"(?:{_LABEL}\.)+[A-Za-z][A-Za-z0-9-]+\.?",
    Format.SERVICE_NUMBER: r"\+?[0-9*#(][0-9*#() .-]*",
    Format.SERVICE_URN: r"(?i:urn:(?:[a-z]+:)?service:[a-z0-9_.-]+)",
}
FORMAT_NAMES = {
    Format.ESN: translatable("an ESN of three to five digits"),
    Format.POSTAL_CODE: translatable("a postal code such as 02139"),
    Format.POSTAL_CODE_EXTENSION: translatable("a postal code extension of four digits"),
    Format.URI: translatable("a URI such as sip:sos@example.org or https://example.org"),
    Format.AGENCY_DOMAIN: translatable("a domain name such as gis.example.org"),
    Format.SERVICE_NUMBER: translatable("a number that can be dialed, such as 911"),
    Format.SERVICE_URN: translatable("a service URN such as urn:emergency:service:responder.fire"),
}
DIGITS_OF_FORMAT = {Format.ESN: 3, Format.POSTAL_CODE: 5, Format.POSTAL_CODE_EXTENSION: 4}

_STREET_PART = {
    Meaning.PRE_MODIFIER: "pre_modifier",
    Meaning.POST_MODIFIER: "post_modifier",
    Meaning.PRE_TYPE: "pre_type",
    Meaning.POST_TYPE: "post_type",
    Meaning.LEGACY_TYPE: "post_type",
    Meaning.PRE_DIRECTIONAL: "pre_directional",
    Meaning.POST_DIRECTIONAL: "post_directional",
    Meaning.LEGACY_PRE_DIRECTIONAL: "pre_directional",
    Meaning.LEGACY_POST_DIRECTIONAL: "post_directional",
}
_TITLES = ("ST", "DR")  # before a name, these are likelier Saint and Doctor
_ALIKE = 0.75
_SHORTEST_WORD = 3
_LONGEST_COMPARED = 80


def pattern_of(spec: FieldSpec) -> re.Pattern[str] | None:
    pattern = spec.pattern or (spec.format and _PATTERNS[spec.format])
    return re.compile(pattern, re.IGNORECASE if spec.any_case else 0) if pattern else None


def with_lost_zeros(spec: FieldSpec, text: str) -> str | None:
    """A code as it was before a number field or a spreadsheet took its leading zeros."""
    digits = DIGITS_OF_FORMAT.get(spec.format) if spec.format else None
    number = re.fullmatch(r"([0-9]{1,18})(?:\.0*)?", text)
    # No ZIP code starts with more than two zeros.
    if not digits or not number or not int(number[1]) or (spec.format is Format.POSTAL_CODE and len(number[1]) < 3):
        return None
    return number[1].zfill(digits)


def is_listed(domain: Domain, text: str) -> bool:
    return text in domain.values or (domain.combinable and _is_combination(domain, text.split()))


def listed_number(spec: FieldSpec, text: str) -> str:
    """In a field of whole numbers, 040 is 40."""
    is_padded = spec.type is FieldType.INTEGER and text.isdigit() and not (spec.domain and text in spec.domain.values)
    return text.lstrip("0") or "0" if is_padded else text


def legal_spelling(spec: FieldSpec, text: str) -> str | None:
    """The listed value that differs only in case or abbreviation, or that has this text as its description."""
    if spec.domain is None or (spec.meaning is Meaning.PRE_TYPE and lexicon.plain(text) in _TITLES):
        return None
    spellings = _spellings(spec.domain, spec.meaning)
    whole = spellings.get(lexicon.plain(text)) or spellings.get(_expanded(spec.meaning, text))
    if whole or not spec.domain.combinable:
        return whole
    words = [spellings.get(_expanded(spec.meaning, word), "") for word in text.split()]
    return " ".join(words) if len(words) > 1 and all(words) else None


def nearest_legal(spec: FieldSpec, text: str) -> str | None:
    """The one value of which the text is a misspelling. Codes that look alike, as A40 and B40 do, are not alike."""
    spellings = _spellings(spec.domain, spec.meaning) if spec.domain else {}
    word = _expanded(spec.meaning, text[:_LONGEST_COMPARED])
    if len(word) < _SHORTEST_WORD or any(map(str.isdigit, word)):
        return None
    words = [one for one in spellings if len(one) >= _SHORTEST_WORD]
    likeness = {one: SequenceMatcher(None, one, word).ratio() for one in get_close_matches(word, words, 3, _ALIKE)}
    nearest = {spellings[one] for one, ratio in likeness.items() if ratio == max(likeness.values())}
    return nearest.pop() if len(nearest) == 1 else None


def _is_combination(domain: Domain, words: list[str]) -> bool:
    ends = {0}
    for end in range(1, len(words) + 1):
        if any(" ".join(words[start:end]) in domain.values for start in ends):
            ends.add(end)
    return len(words) in ends


def _expanded(meaning: Meaning | None, text: str) -> str:
    if meaning is Meaning.UNIT_TYPE:
        text = lexicon.expand_unit_type(text) or text
    elif meaning in _STREET_PART:
        part = _STREET_PART[meaning]
        text = getattr(StreetName(**{part: text}).expanded(), part)
    return lexicon.plain(text)


@derived
def _spellings(domain: Domain, meaning: Meaning | None) -> dict[str, str]:
    """The listed value for each plain spelling that stands for only one."""
    owners = defaultdict(set)
    for value, description in domain.values.items():
        for spelling in (lexicon.plain(description), _expanded(meaning, value)):
            owners[spelling].add(value)
    spellings = {spelling: min(values) for spelling, values in owners.items() if spelling and len(values) == 1}
    return spellings | {lexicon.plain(value): value for value in domain.values}

"""What telephone companies call their columns."""

from __future__ import annotations

import re
from collections.abc import Sequence

from ....model.vocabulary import Meaning
from .sheet import Row

_NUMBER = "(number|num|nbr|no|nr)"
_HOUSE = "(house|hse|hs|address|addr|add|street|st|civic)"
_STREET = "(street|str|st|road|rd|lst|legacystreet|legacystreetname|streetname)"
_DIRECTIONAL = "(directional|direction|dir)"
_SUFFIX = "(suffix|suff|suf|sfx)"
_RANGE = f"(range|rng|{_HOUSE}?{_NUMBER}?)"
_MEANINGS = {
    Meaning.NUMBER: f"{_HOUSE}{_NUMBER}|house|hse|hno|hn|housenum|stnum",
    Meaning.NUMBER_PREFIX: f"({_HOUSE}?{_NUMBER}|house)(prefix|pre|pfx)",
    Meaning.NUMBER_SUFFIX: f"({_HOUSE}?{_NUMBER}|house|hse|hno|hn){_SUFFIX}|hns|fraction",
    Meaning.FROM_NUMBER: f"{_RANGE}(low|lo|from|begin|start|min){_RANGE}",
    Meaning.TO_NUMBER: f"{_RANGE}(high|hi|to|end|max){_RANGE}",
    Meaning.PARITY: "parity|(oddeven|evenodd|oe|eo)(both|b|indicator|ind|flag)?|side",
    Meaning.PRE_DIRECTIONAL: f"{_STREET}?(prefix|pre|pfx){_DIRECTIONAL}|{_DIRECTIONAL}(prefix|pre)|prd|pd",
    Meaning.PRE_TYPE: f"{_STREET}?(prefix|pre)(type|typ)",
    Meaning.STREET_NAME: f"(msag|ali|full)?{_STREET}(name|nam|nm)?|sn",
    Meaning.POST_TYPE: f"{_STREET}(post|pos|{_SUFFIX})?(type|typ)|(post|{_SUFFIX})type|sts|thoroughfare",
    Meaning.POST_DIRECTIONAL: f"{_STREET}?(post|pos|{_SUFFIX}){_DIRECTIONAL}|{_DIRECTIONAL}(post|{_SUFFIX})|pod|post",
    Meaning.MSAG_COMMUNITY: "(msag|ali)?(community|comm)(name|nm)?|msag(city|co)|mcn",
    Meaning.ESN: f"(msag|ali|e?911)?(esn|esz){_NUMBER}?|emergencyservices?(number|zone|zonenumber)(esn)?",
}
# Headers that are used for several things, so that the values must decide.
_VAGUE = {
    f"{_STREET}?{_DIRECTIONAL}[12]?": (Meaning.PRE_DIRECTIONAL, Meaning.POST_DIRECTIONAL),
    f"{_STREET}?(prefix|pre|pfx)": (Meaning.PRE_DIRECTIONAL,),
    f"{_STREET}?{_SUFFIX}[12]?": (Meaning.POST_TYPE, Meaning.POST_DIRECTIONAL, Meaning.NUMBER_SUFFIX),
    "zone": (Meaning.ESN,),
    "type|typ": (Meaning.POST_TYPE,),
    "(full|street|service|site)?(address|addr)(line)?1?": (Meaning.FULL_ADDRESS, Meaning.NUMBER, Meaning.STREET_NAME),
    _NUMBER: (Meaning.NUMBER,),
    "(full)?name": (Meaning.STREET_NAME,),
    "(city|town|place|municipality|locality)(name)?": (Meaning.MSAG_COMMUNITY,),
}
_CUSTOMER_DETAIL = re.compile(
    f"(tn|btn|wtn|ani|npa|nxx|tel|line|main|calling|pilot|callback){_NUMBER}?|.*(phone|subscriber|resident|owner).*"
    "|(customer|cust|listed|listing|first|last|business|account)(name|nm)?"
)
_PATTERNS = [(re.compile(pattern), (meaning,)) for meaning, pattern in _MEANINGS.items()]
_VAGUE_PATTERNS = [(re.compile(pattern), meanings) for pattern, meanings in _VAGUE.items()]
_LONGEST_HEADER = 60
ROWS_ABOVE_A_HEADER = 60


def header_key(cell: str) -> str:
    """`House #` and `HOUSE_NO` are one header."""
    return re.sub("[^a-z0-9]", "", cell[:_LONGEST_HEADER].lower().replace("#", "no"))


def sure_meaning(cell: str) -> Meaning | None:
    key = header_key(cell)
    return next((meanings[0] for pattern, meanings in _PATTERNS if pattern.fullmatch(key)), None)


def possible_meanings(cell: str) -> tuple[Meaning, ...]:
    key = header_key(cell)
    return next((meanings for pattern, meanings in _VAGUE_PATTERNS if pattern.fullmatch(key)), ())


def is_customer_detail(cell: str) -> bool:
    """Narrower than a layer's private fields: `Customer Street` heads an address, which is what is wanted."""
    return bool(_CUSTOMER_DETAIL.fullmatch(header_key(cell)))


def header_position(rows: Sequence[Row], mapped_headers: Sequence[str]) -> int | None:
    """The row near the top that names the most columns, if one names at least two and holds no number."""
    wanted = set(map(header_key, mapped_headers)) - {""}

    def named(row: Row) -> int:
        keys = set(map(header_key, row))
        if any(key.isdigit() for key in keys):
            return 0
        # ST and RD are values too.
        known = (
            key
            for key in keys - {"st", "rd", "str"}
            if sure_meaning(key) or possible_meanings(key) or is_customer_detail(key)
        )
        return len(set(known)) + 2 * len(keys & wanted)

    counts = [named(row) for row in rows[:ROWS_ABOVE_A_HEADER]]
    return counts.index(max(counts)) if max(counts, default=0) >= 2 else None

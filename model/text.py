"""What stored values say, once stray spaces and stand-ins for null are set aside."""

from __future__ import annotations

import math
import re
from typing import Any

_PLACEHOLDERS = frozenset({"null", "<null>", "(null)", "n/a", "#n/a", "none", "<none>", "tbd", "-", "--", "---", "?"})
LONGEST_PLACEHOLDER = max(map(len, _PLACEHOLDERS))
_INVISIBLE = re.compile("[\u00ad\u200b-\u200f\u202a-\u202e\u2060\ufeff]")
_CONTROL = re.compile("[\x00-\x1f\x7f-\x9f]")
# With its punctuation: ten bare digits are more often an ID, and 500123.4567 or 340123 1200 a coordinate or an address.
TELEPHONE_NUMBER = re.compile(r"(?<![\w{-])(?!\d{6,7}[. ])(?:\+?1[-. ]?)?\(?\d{3}\)?[-. ]?\d{3}[-. ]\d{4}(?![\d-])")
_DECIMAL = re.compile(r"[+-]?(\d+(\.\d*)?|\.\d+)", re.ASCII)


def as_text(value: Any) -> str:
    """A value as an editor would write it: 7.0 is `7`, and null is empty."""
    if value is None:
        return ""
    if isinstance(value, float) and value.is_integer():
        return str(int(value))
    return str(value)


def tidy(text: str) -> str:
    """The text with single plain spaces between its words, and nothing invisible."""
    if not text.isprintable():
        text = _CONTROL.sub(" ", _INVISIBLE.sub("", text))
    return " ".join(text.split())


def is_placeholder(tidy_text: str) -> bool:
    # Nan is a name, so only the spellings that software writes count.
    return tidy_text.lower() in _PLACEHOLDERS or tidy_text in ("NaN", "nan")


def may_be_a_name(tidy_text: str) -> bool:
    """A placeholder that is also a family's name: there are streets called Null Road."""
    return tidy_text.lower() in ("null", "none")


def as_number(value: Any) -> float:
    """The number that a value plainly is, or NaN."""
    if isinstance(value, str):
        text = tidy(value)
        return float(text) if _DECIMAL.fullmatch(text) else math.nan
    return float(value) if isinstance(value, (int, float)) else math.nan

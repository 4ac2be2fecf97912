"""Values and lists of names, made fit for a message."""

from __future__ import annotations

import re
from collections.abc import Iterable, Sequence
from typing import Any

from .language import tr
from .text import TELEPHONE_NUMBER, as_text

_LONGEST_SHOWN = 100
_LAST_DIGITS = re.compile(r"\d\d\d[-. ]\d\d\d\d")


def shown(value: Any) -> str:
    """A value for a message: cut short, and with what cannot be seen spelled out."""
    text = without_telephone_numbers(as_text(value))  # before the cut could leave a part of one
    text = text if len(text) <= _LONGEST_SHOWN else text[:_LONGEST_SHOWN] + "…"
    return text if text.isprintable() else "".join(c if c.isprintable() else f"<U+{ord(c):04X}>" for c in text)


def listed(names: Sequence[str], most: int = 5) -> str:
    """The first few, in the order given."""
    return ", ".join([*names[:most], "…"] if len(names) > most else names)


def listed_once(names: Iterable[str], most: int = 4) -> str:
    """Each name once, in alphabetical order, and how many are left out."""
    distinct = sorted(set(names))
    if len(distinct) <= most:
        return ", ".join(distinct)
    return tr("{names} and {count:,} more").format(names=", ".join(distinct[:most]), count=len(distinct) - most)


def without_telephone_numbers(text: str, stand_in: str = "") -> str:
    """With a word in their place, or with `stand_in` where the text must be the same in every language."""
    if not _LAST_DIGITS.search(text):  # several times faster
        return text
    return TELEPHONE_NUMBER.sub(lambda _: stand_in or tr("(withheld)"), text)

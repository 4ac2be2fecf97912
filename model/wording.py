"""Values and lists of names, cut to the length of a message."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from typing import Any

from .language import tr
from .text import as_text

_LONGEST_SHOWN = 100


def shown(value: Any) -> str:
    """A value for a message: cut short, and with what cannot be seen spelled out."""
    text = as_text(value)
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

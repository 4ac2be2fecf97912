"""Fields that repeat what the feature says elsewhere, and have fallen behind."""

from __future__ import annotations

import re
from collections.abc import Iterator
from math import hypot

import numpy as np

from ...addressing.names import lexicon
from ...addressing.streets import streets_of
from ...model.dataset import Dataset
from ...model.finding import Fault
from ...model.fix import Edit
from ...model.language import tr
from ...model.layer import Layer
from ...model.units import length_text
from ...model.vocabulary import Meaning, Severity
from ...model.wording import shown
from ..declaration import Reach, rule
from .habits import Flaw, report
from .joined_fields import JoinedField, joined_fields
from .positions import StoredPosition, stored_positions

_SAME_DEGREES = 0.01
_WORD = re.compile(r"[^\W\d_]+|\d+")


@rule(
    "attribute.full-name",
    Severity.WARNING,
    title="A joined field disagrees with its parts",
    why="Some systems read the joined field and others the parts, so they show different addresses.",
    how="Check that the parts are right, then join them again.",
    reach=Reach.ROW,
)
def full_name(data: Dataset) -> Iterator[Fault]:
    """A full street name or address is not its parts joined.

    Case, punctuation and abbreviations do not count, and a subaddress may be added. A local field is checked only if
    most of its values do join the parts. The fix needs review where it would drop words that only the joined field has.
    A local field that only adds a remark, such as OFF-RAMP, is a notice.
    """
    return report(data, lambda data, layer: (_disagreement(layer, joined) for joined in joined_fields(data, layer)))


def _disagreement(layer: Layer, joined: JoinedField) -> Flaw:
    whole = joined.whole

    def describe(row: int) -> str:
        message = tr("{field} is “{value}”, but its parts make “{expected}”.")
        return message.format(field=whole.name, value=shown(whole.column[row]), expected=shown(joined.expected(row)))

    def remedy(row: int) -> Edit | None:
        expected = joined.expected(row)
        return layer.set_values(row, {whole.name: expected}) if whole.fits(expected) else None

    safe = np.array([joined.is_safe(row) for row in joined.disagreeing.tolist()], bool)
    summary = tr("{field} is not {parts} joined.")
    summary = summary.format(field=whole.name, parts=", ".join(part.name for part in joined.parts))

    def cause(row: int) -> str:
        return f"attribute.full-name {layer.key} {whole.name} {streets_of(layer).key[row]}"

    def added_words(row: int) -> list[str]:
        """Those that only a local joined field has, where it has all of the parts too."""
        if not whole.norm.is_guessed:
            return []
        stored, parts = (_plain_words(text) for text in (whole.right[whole.code(row)], joined.expected(row)))
        return sorted(stored - parts) if stored > parts else []

    def adds_a_remark(row: int) -> bool:
        """A word that is not just a part that is missing from its own field."""
        words = [word for word in added_words(row) if len(word) > 2 and word.isalpha()]
        has_type = bool(layer.text(Meaning.POST_TYPE)[row])
        return any(has_type or not lexicon.expand_type(word) for word in words)

    among = len(joined.comparable)
    return Flaw(
        whole.name,
        joined.disagreeing,
        among,
        describe,
        remedy,
        safe,
        summary=summary,
        cause=cause,
        may_be_meant=adds_a_remark,
        is_fix_doubtful=lambda row: bool(added_words(row)),
    )


def _plain_words(text: str) -> set[str]:
    return {
        lexicon.abbreviate_type(word) or lexicon.abbreviate_directional(word) or word
        for word in _WORD.findall(text.upper())
    }


@rule(
    "attribute.coordinates",
    Severity.WARNING,
    title="Stored coordinates are not the point's",
    why="A system that reads the fields sends responders to another place than the map shows.",
    how="Check that the point is in the right place, then write its coordinates to the fields again.",
    reach=Reach.ROW,
)
def coordinates(data: Dataset) -> Iterator[Fault]:
    """Latitude and longitude, or X and Y, are farther from the point than `coordinate_tolerance_m`.

    Rounding to four decimals of a degree or to whole units does not count. X and Y may be in degrees, the layer's
    coordinate system or the standard's; local fields in any other system are not checked.
    """
    return report(data, lambda data, layer: (_astray(layer, position) for position in stored_positions(data, layer)))


def _astray(layer: Layer, position: StoredPosition) -> Flaw:
    names = dict(zip(("east", "north"), position.names))

    def describe(row: int) -> str:
        (east, north), (x, y) = position.stored[row].tolist(), position.actual[row].tolist()
        if east == north == 0:
            message = tr("{east} and {north} are 0; they were never filled in.")
        elif hypot(north - x, east - y) < _SAME_DEGREES and abs(x - y) > 1:
            message = tr("{east} and {north} ({stored}) are swapped.")
        elif hypot(abs(east) - abs(x), abs(north) - abs(y)) < _SAME_DEGREES and min(east * x, north * y) < -1:
            message = tr("{east} and {north} ({stored}) have a wrong sign.")
        else:
            message = tr("{east} and {north} ({stored}) are {distance} from the point, which may have been moved.")
        values = ", ".join(shown(axis.column[row]) for axis in position.axes)
        return message.format(**names, stored=values, distance=length_text(layer, position.distances[row]))

    def remedy(row: int) -> Edit:
        return layer.set_values(row, position.right_values(row))

    return Flaw(
        ",".join(position.names),
        position.astray,
        max(axis.filled_count for axis in position.axes),
        describe,
        remedy if position.can_be_written else None,
        not position.axes[0].norm.is_guessed,
        summary=tr("{east} and {north} are not where the point is.").format(**names),
    )

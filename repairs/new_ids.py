"""New feature IDs, in the layer's own style or else the standard's.

Their numbers come from the clock. Counting on from the highest would give out again the ID of a deleted feature.
"""

from __future__ import annotations

import re
import time
from collections import Counter
from threading import Lock
from typing import NamedTuple
from uuid import uuid4

from ..model.column import Column
from ..model.errors import InputError
from ..model.language import tr
from ..model.layer import Layer
from ..model.profile import Profile
from ..model.vocabulary import FieldType, Meaning

_GUID = re.compile(r"[0-9a-f]{8}(?:-[0-9a-f]{4}){3}-[0-9a-f]{12}", re.IGNORECASE)
_DIGITS = re.compile(r"[0-9]+")
_SAMPLE_SIZE = 200
_START_OF_2020 = 1_577_836_800
_LONGEST_INTEGER = 9  # digits that any integer field holds


class _Style(NamedTuple):
    before: str
    after: str
    guid_case: str = ""  # "upper" or "lower" where the changing part is a GUID


class _Clock:
    """Ticks since 2020, never the same twice."""

    def __init__(self, ticks_a_second: int) -> None:
        self._rate = ticks_a_second
        self._last = 0
        self._lock = Lock()

    @property
    def digits(self) -> int:
        return len(str(max(self._last + 1, self._now())))

    def next(self) -> int:
        with self._lock:
            self._last = max(self._last + 1, self._now())
            return self._last

    def _now(self) -> int:
        return int((time.time() - _START_OF_2020) * self._rate)


_CLOCKS = (_Clock(1000), _Clock(1))


class NewIds:
    """Gives out values for a layer's ID field, or another identifier, that no feature has, in scope or not."""

    def __init__(
        self,
        layer: Layer,
        profile: Profile,
        meaning: Meaning = Meaning.ID,
        agency: str = "",
        spent: Column | None = None,
    ) -> None:
        """`spent` has an earlier version's IDs, which are not given out either."""
        self._spent = Column.nulls(0) if spent is None else spent
        table = layer.binding.table
        self._layer_name = layer.name
        self._field = next(field for field in table.fields if field.name == layer.field_name(meaning))
        self._used = table.columns[self._field.name].text
        self._pattern = layer.spec.id_pattern if meaning is Meaning.ID else None
        self._template = layer.spec.id_template if meaning is Meaning.ID else None
        self._habit = _habit([text for text in _sample(self._used) if self._fits_pattern(text)])
        self._agency = agency or _usual_agency(layer, profile)
        self._counted = 0

    @property
    def lacks_agency(self) -> bool:
        """Whether the IDs have to name an agency, and none is known."""
        is_text = self._field.type is FieldType.TEXT
        return is_text and "{agency}" in (self._template or "") and not self._agency and not self._habit

    def next(self, agency: str | None = None) -> str:
        """`agency` is the feature's own, for a layer that holds several agencies' features."""
        style = self._style(agency or self._agency)
        while True:
            candidate = f"{style.before}{self._local_part(style)}{style.after}"
            if candidate not in self._used.numbering and candidate not in self._spent.numbering:
                break
        if not self._fits_pattern(candidate) or len(candidate) > (self._field.width or len(candidate)):
            problem = tr(
                "No new ID fits {field} in {layer}: “{example}” is too long or not in the standard's pattern. "
                "Give the agency as discrepancy_agency under constants in a profile file."
            )
            raise InputError(problem.format(field=self._field.name, layer=self._layer_name, example=candidate))
        return candidate

    def _style(self, agency: str) -> _Style:
        if self._field.type is not FieldType.TEXT:
            return _Style("", "")
        habit, template = self._habit, self._template or "{local}"
        if habit and ("{agency}" not in template or agency.casefold() in (habit.before + habit.after).casefold()):
            return habit
        before, _, after = template.replace("{agency}", agency).partition("{local}")
        return habit if habit and not self._fits_pattern(f"{before}1{after}") else _Style(before, after)

    def _local_part(self, style: _Style) -> str:
        if style.guid_case:
            return str(uuid4()).upper() if style.guid_case == "upper" else str(uuid4())
        room = (self._field.width or 99) - len(style.before + style.after)
        if self._field.type is not FieldType.TEXT:
            room = min(room, _LONGEST_INTEGER)
        clock = next((clock for clock in _CLOCKS if clock.digits <= room), None)
        return str(clock.next() if clock else self._count_on(style))

    def _count_on(self, style: _Style) -> int:
        """For a field too narrow for the clock."""
        if not self._counted:
            texts = (*self._used.values[1:], *self._spent.values[1:])
            parts = (text.removeprefix(style.before).removesuffix(style.after) for text in texts)
            self._counted = max(map(int, filter(_DIGITS.fullmatch, parts)), default=0)
        self._counted += 1
        return self._counted

    def _fits_pattern(self, text: str) -> bool:
        return self._pattern is None or bool(re.fullmatch(self._pattern, text))


def _sample(column: Column) -> list[str]:
    return column.values[1 :: len(column.values) // _SAMPLE_SIZE + 1]


def _habit(ids: list[str]) -> _Style | None:
    """The style that most of the IDs have."""
    styles: Counter[_Style] = Counter()
    for text in ids:
        guid = _GUID.search(text)
        if guid:
            styles[_Style(text[: guid.start()], text[guid.end() :], "lower" if guid[0].islower() else "upper")] += 1
        else:
            # Any run of digits may be the one that changes: an agency's name can have some too.
            styles.update(_Style(text[: run.start()], text[run.end() :]) for run in _DIGITS.finditer(text))
    style, count = styles.most_common(1)[0] if styles else (None, 0)
    return style if count * 2 > len(ids) and len(ids) > 1 else None


def _usual_agency(layer: Layer, profile: Profile) -> str:
    spec = layer.spec.field(Meaning.DISCREPANCY_AGENCY)
    given = profile.constants.get(Meaning.DISCREPANCY_AGENCY.value) or (spec and profile.constants.get(spec.name))
    stored = Counter(filter(None, layer.whole.text(Meaning.DISCREPANCY_AGENCY).tolist()))
    return given or (stored.most_common(1)[0][0] if stored else "")

"""New feature IDs, in the layer's own form or else the standard's.

A deleted feature's ID must not be given out again. So where the layer counts its features, the count skips ahead of
the highest number, and elsewhere the numbers come from the clock.
"""

from __future__ import annotations

import re
import time
from threading import Lock
from uuid import uuid4

import numpy as np

from ..model.arrays import Array
from ..model.column import Column
from ..model.derived import derived
from ..model.errors import InputError
from ..model.language import tr
from ..model.layer import Layer
from ..model.profile import Profile
from ..model.vocabulary import FieldType, Meaning
from ..standards.conventions import ID_FORM
from ..standards.conventions.records import IdForm, sampled_ids, usual_form

_LONGEST_NUMBER = 18  # digits
_STEM_AND_COUNT = re.compile(r"(\S*[^\d\s])[0-9]{1,4}")
_START_OF_2020 = 1_577_836_800
_LONGEST_INTEGER = 9  # digits that any integer field holds
_FEWEST_TO_SHOW_A_COUNT = 5
_NUMBERS_SKIPPED = 10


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


class _Counts:
    """Remembers the numbers given out, since a layer shows them only after the next check."""

    def __init__(self) -> None:
        self._runs: dict[object, tuple[int, int]] = {}  # the layer's highest number at first, and the last given out
        self._lock = Lock()

    def next(self, key: object, highest: int) -> int:
        with self._lock:
            start, last = self._runs.get(key, (0, -1))
            if not start <= highest <= last:
                has_room = len(str(highest + _NUMBERS_SKIPPED)) == len(str(highest))
                start, last = highest, highest + _NUMBERS_SKIPPED - 1 if has_room else highest
            self._runs[key] = start, last + 1
            return last + 1


_CLOCKS = (_Clock(1000), _Clock(1))
_COUNTS = _Counts()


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
        self._source = table.source
        self._field = next(field for field in table.fields if field.name == layer.field_name(meaning))
        self._used = table.columns[self._field.name].text
        self._pattern = layer.spec.id_pattern if meaning is Meaning.ID else None
        self._template = layer.spec.id_template if meaning is Meaning.ID else None
        self._sample = [text for text in sampled_ids(self._used) if self._fits_pattern(text)]
        given = profile.convention(ID_FORM.name, layer.role) if meaning is Meaning.ID else None
        self._given = IdForm.parse(given) if given else None
        self._usual = self._given or usual_form(self._sample)
        self._agency = agency or _usual_agency(layer, profile)

    @property
    def lacks_agency(self) -> bool:
        """Whether the IDs have to name an agency, and none is known."""
        is_text = self._field.type is FieldType.TEXT
        return is_text and "{agency}" in (self._template or "") and not self._agency and not self._usual

    def can_resemble(self, like: str) -> bool:
        """False where the layer's IDs are made in a way that no count can follow, as from the address."""
        has_form = self._field.type is not FieldType.TEXT or self._usual or self._template or self._pattern
        return bool(has_form or len(self._sample) < _FEWEST_TO_SHOW_A_COUNT or self._form_with_stem(like))

    def next(self, agency: str | None = None, like: str = "") -> str:
        """`agency` is the feature's own, for a layer that holds several agencies' features. `like` is its old ID."""
        own = self._form_with_stem(like)
        form = own or self._form(agency or self._agency)
        while True:
            candidate = f"{form.before}{self._local_part(form, counts=bool(own))}{form.after}"
            if candidate not in self._used.numbering and candidate not in self._spent.numbering:
                break
        if not self._fits_pattern(candidate) or len(candidate) > (self._field.width or len(candidate)):
            problem = tr(
                "No new ID fits {field} in {layer}: “{example}” is too long or not in the standard's pattern. "
                "Give the agency as discrepancy_agency under constants in a profile file."
            )
            raise InputError(problem.format(field=self._field.name, layer=self._layer_name, example=candidate))
        return candidate

    def _form_with_stem(self, like: str) -> IdForm | None:
        """Where each street or district has a count of its own: Elm_St_1, Elm_St_2, Oak_St_1."""
        stem = _STEM_AND_COUNT.fullmatch(like)
        if self._usual or self._template or not stem or not self._fits_pattern(like):
            return None
        alike = sum(bool(_STEM_AND_COUNT.fullmatch(text)) for text in self._sample)
        digits = like[stem.end(1) :]
        part = "0" * len(digits) if digits[0] == "0" else "number"
        return IdForm(stem[1], part, "") if 2 * alike > len(self._sample) >= _FEWEST_TO_SHOW_A_COUNT else None

    def _form(self, agency: str) -> IdForm:
        if self._field.type is not FieldType.TEXT:
            return IdForm("", "number", "")
        usual, template = self._usual, self._template or "{local}"
        if usual and (self._given or "{agency}" not in template or agency.casefold() in str(usual).casefold()):
            return usual
        before, _, after = template.replace("{agency}", agency).partition("{local}")
        return usual if usual and not self._fits_pattern(f"{before}1{after}") else IdForm(before, "number", after)

    def _local_part(self, form: IdForm, counts: bool) -> str:
        if form.part.lower() == "guid":
            return str(uuid4()).upper() if form.part.isupper() else str(uuid4())
        room = (self._field.width or 99) - len(form.before + form.after)
        if self._field.type is not FieldType.TEXT:
            room = min(room, _LONGEST_INTEGER)
        clock = next((clock for clock in _CLOCKS if clock.digits <= room), None)
        held, highest = self._numbers_in(form)
        if clock and not (counts or self._given or held >= _FEWEST_TO_SHOW_A_COUNT):
            return str(clock.next())
        key = self._source, self._layer_name, self._field.name, form
        return str(_COUNTS.next(key, highest)).zfill(form.part.count("0"))

    def _numbers_in(self, form: IdForm) -> tuple[int, int]:
        """How many IDs have that form, and their highest number. A stray one that is far longer does not count."""
        numbers = np.concatenate([_numbers_of(ids, form.before, form.after) for ids in (self._used, self._spent)])
        if not len(numbers):
            return 0, 0
        middle = (len(numbers) - 1) // 2
        limit = 1000 * (int(np.partition(numbers, middle)[middle]) + 1)
        return len(numbers), int(numbers[numbers < min(limit, 10**_LONGEST_NUMBER)].max(initial=0))

    def _fits_pattern(self, text: str) -> bool:
        return self._pattern is None or bool(re.fullmatch(self._pattern, text))


@derived
def _numbers_of(ids: Column, before: str, after: str) -> Array:
    """Of the IDs that are a number between those texts. One search of them all is several times faster than a loop."""
    pattern = f"\n{re.escape(before)}([0-9]{{1,{_LONGEST_NUMBER}}}){re.escape(after)}(?=\n)"
    return np.fromiter(map(int, re.findall(pattern, "\n".join(["", *ids.values[1:], ""]))), np.int64)


def _usual_agency(layer: Layer, profile: Profile) -> str:
    spec = layer.spec.field(Meaning.DISCREPANCY_AGENCY)
    given = profile.constants.get(Meaning.DISCREPANCY_AGENCY.value) or (spec and profile.constants.get(spec.name))
    stored = layer.whole.text(Meaning.DISCREPANCY_AGENCY)
    counts = np.bincount(stored.codes, minlength=2)[1:]
    return given or (stored.values[1 + int(counts.argmax())] if counts.any() else "")

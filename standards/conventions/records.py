"""How a layer tells its features apart, and marks those that are no longer in use."""

from __future__ import annotations

import re
from collections import Counter
from typing import TYPE_CHECKING, NamedTuple

import numpy as np

from ...model.column import Column
from ...model.dataset import Dataset
from ...model.language import tr, translatable
from ...model.layer import Layer
from ...model.text import as_text, tidy
from ...model.vocabulary import TELEPHONE_ROLES, Meaning, Role
from ...model.wording import listed, shown
from .declaration import Convention
from .evidence import prevailing, uses

if TYPE_CHECKING:
    from ..profiles.entry import Entry

GUID = re.compile(r"[0-9a-f]{8}(?:-[0-9a-f]{4}){3}-[0-9a-f]{12}", re.IGNORECASE)
_MAP_ROLES = tuple(role for role in Role if role not in TELEPHONE_ROLES)
_FORM = re.compile(r"(.*)\{(number|0+|guid|GUID)\}(.*)")
_DIGITS = re.compile(r"[0-9]+")
_NO_ID = re.compile(r"\{?[0-]*0\}?|-1|-?9{4,}|-9+|new|unknown|unk|temp", re.IGNORECASE)
_SAMPLE_SIZE = 200


class IdForm(NamedTuple):
    before: str
    part: str  # what changes: "number", a zero for each digit of a padded number, "guid" or "GUID"
    after: str

    @classmethod
    def parse(cls, form: str) -> IdForm | None:
        found = _FORM.fullmatch(form)
        return cls(*found.groups()) if found and not _FORM.fullmatch(found[1]) else None

    def __str__(self) -> str:
        return f"{self.before}{{{self.part}}}{self.after}"


def sampled_ids(ids: Column) -> list[str]:
    distinct = ids.distinct[1:]
    texts = (tidy(as_text(value)) for value in distinct[:: len(distinct) // _SAMPLE_SIZE + 1].tolist())
    return [text for text in texts if text and not _NO_ID.fullmatch(text)]


def usual_form(ids: list[str]) -> IdForm | None:
    """The form that most of the IDs have."""
    forms: Counter[IdForm] = Counter()
    numbers: dict[IdForm, list[str]] = {}
    for text in ids:
        if guid := GUID.search(text):
            forms[IdForm(text[: guid.start()], "guid" if guid[0].islower() else "GUID", text[guid.end() :])] += 1
            continue
        for run in _DIGITS.finditer(text):  # any of them may be the one that changes: an agency's name has some too
            form = IdForm(text[: run.start()], "number", text[run.end() :])
            forms[form] += 1
            numbers.setdefault(form, []).append(run[0])
    usual = prevailing(forms, max(2, len(ids) // 2 + 1), 0)
    padded = Counter(len(digits) for digits in numbers.get(usual, ()) if digits[0] == "0") if usual else None
    width = prevailing(padded, 2) if padded else None
    return usual._replace(part="0" * width) if usual and width else usual


def _id_form(_: Dataset, layer: Layer) -> str | None:
    form = usual_form(sampled_ids(layer.column(Meaning.ID)))
    return str(form) if form else None


def _describe_form(text: str) -> str:
    form = IdForm.parse(text)
    if form is None or form.part.lower() == "guid":
        return tr("IDs are made of a GUID.")
    if not form.before and not form.after and form.part == "number":
        return tr("IDs are plain numbers.")
    return tr("IDs look like {example}.").format(
        example=shown(form.before + "123".zfill(form.part.count("0")) + form.after)
    )


def _read_form(entry: Entry) -> str:
    if isinstance(entry.value, dict) or IdForm.parse(entry.text()) is None:
        problem = tr('Write the form in quotes, with one of {parts} for the part that changes: "{example}".')
        raise entry.error(problem.format(parts="{number}, {0000}, {guid}, {GUID}", example="RCL{number}"))
    return entry.text()


ID_FORM: Convention[str] = Convention(
    "id_form", translatable("Form of IDs"), _MAP_ROLES, _id_form, _describe_form, _read_form
)


def _no_id(_: Dataset, layer: Layer) -> tuple[str, ...] | None:
    """Values such as 0 or -1 that several features hold."""
    ids = layer.column(Meaning.ID)
    repeated = np.flatnonzero(np.bincount(ids.codes, minlength=1)[1:] > 1) + 1
    texts = {tidy(as_text(value)) for value in ids.distinct[repeated].tolist()}
    return tuple(sorted(filter(_NO_ID.fullmatch, texts))) or None


def _quoted(marks: tuple[str, ...]) -> str:
    return listed([tr("“{text}”").format(text=shown(mark)) for mark in marks])


NO_ID: Convention[tuple[str, ...]] = Convention(
    "no_id",
    translatable("Mark for a feature with no ID"),
    _MAP_ROLES,
    _no_id,
    lambda marks: (
        tr("A feature that has no ID yet holds {marks}.").format(marks=_quoted(marks))
        if marks
        else tr("Every value of the ID field is an ID.")
    ),
    lambda entry: tuple(mark.strip() for mark in entry.texts()),
)


def _retired(_: Dataset, layer: Layer) -> tuple[str, ...] | None:
    """Recognition decides which words take a feature out of scope. These are those that the layer holds."""
    spec = layer.spec.field(Meaning.STATUS)
    conditions = [one for one in layer.spec.out_of_scope if spec and one.field == spec.name]
    if not conditions or not layer.out_of_scope:
        return None
    everything = layer.unscoped
    rows = np.flatnonzero(np.any([everything.where([one]) for one in conditions], axis=0))
    return tuple(sorted(uses([everything.text(Meaning.STATUS).take(rows)]))) or None


RETIRED: Convention[tuple[str, ...]] = Convention(
    "retired",
    translatable("Mark for a retired feature"),
    _MAP_ROLES,
    _retired,
    lambda marks: (
        tr("Features whose status is {marks} are not checked.").format(marks=_quoted(marks))
        if marks
        else tr("No status keeps a feature from being checked.")
    ),
    lambda entry: tuple(mark.strip() for mark in entry.texts()),
)

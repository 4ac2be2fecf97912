"""Keeps telephone numbers and people's names out of a list of changed values."""

from __future__ import annotations

from collections.abc import Mapping

from ...model.column import Column
from ...model.language import tr
from ...model.text import as_text
from ...model.wording import without_telephone_numbers
from ...standards.recognition.samples import Sample
from ...standards.recognition.value_tests import holds_telephone_numbers
from ...standards.recognition.words import is_private


def shown_values(fields: Mapping[str, Column], before: Column, after: Column) -> tuple[Column, Column]:
    """Those values of the fields as text. A number inside a note is withheld too."""
    is_secret = any(is_private(name) or holds_telephone_numbers(Sample(column)) for name, column in fields.items())

    def shown(value: object) -> str:
        return tr("(withheld)") if is_secret else without_telephone_numbers(as_text(value))

    return before.map(shown), after.map(shown)

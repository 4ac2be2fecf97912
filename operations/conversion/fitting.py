"""Puts values into the form of the target's field. One that cannot be stored whole is left out and listed."""

from __future__ import annotations

import re
from typing import Any, NamedTuple

from ...model.column import Column
from ...model.errors import InputError
from ...model.language import tr
from ...model.profile import Domain, FieldSpec, Format, LetterCase, Obligation
from ...model.storing import stored_value
from ...model.text import as_text
from ...model.vocabulary import FieldType
from ...rules.attributes.legal_values import listed_number
from .coded import Spelling
from .losses import Kind
from .piece import Piece
from .template import standard_field

_ARRAY_KINDS = {FieldType.INTEGER: "i", FieldType.REAL: "f", FieldType.DATETIME: "M"}
_PADDED_TO = {Format.ESN: 3, Format.POSTAL_CODE: 5, Format.POSTAL_CODE_EXTENSION: 4}


class Fitted(NamedTuple):
    value: Any  # None if it is left out
    problem: str = ""


class Fitter:
    def __init__(self, spec: FieldSpec, source: Domain | None = None) -> None:
        self._spec = spec
        self._field = standard_field(spec)
        self._spelling = Spelling(spec, source)

    def __call__(self, value: Any) -> Fitted:
        problem = ""
        if self._spec.domain or self._spec.type is FieldType.TEXT:
            text = listed_number(self._spec, self._padded(as_text(value)))
            code = self._spelling(text)
            if code is None:
                problem = tr("The target's list of values has nothing that means the same.")
                # A value that was wrong all along stays, for the checks to report.
                if self._spelling.was_legal(text) and self._spec.obligation is not Obligation.MANDATORY:
                    return Fitted(None, problem)
            value = self._in_case(code or text)
        try:
            return Fitted(stored_value(self._field, value), problem)
        except InputError:
            if self._spec.type is FieldType.TEXT:
                return Fitted(None, tr("It is longer than {width} characters.").format(width=self._spec.width))
            return Fitted(None, problem or tr("It is not of the field's type, {type}.").format(type=self._spec.type))

    def _in_case(self, text: str) -> str:
        if self._spec.case is None:
            return text
        return text.upper() if self._spec.case is LetterCase.UPPER else text.lower()

    def _padded(self, text: str) -> str:
        """Codes lose their zeros in number fields, and some standards want them left off."""
        digits = _PADDED_TO.get(self._spec.format) if self._spec.format else None
        if digits is None or not text.isdigit() or not text.strip("0"):
            return text
        forms = [text, text.lstrip("0").zfill(digits), text.lstrip("0")]
        if len(text) < digits - 2:
            return text
        pattern = self._spec.pattern or f"[0-9]{{{digits},5}}"
        return next((form for form in forms if re.fullmatch(pattern, form)), text)


def fitted(piece: Piece, spec: FieldSpec, column: Column, source: Domain | None = None) -> Column:
    has_list = bool(spec.domain and spec.domain.values)
    if not column.codes.any() or (column.distinct.dtype.kind == _ARRAY_KINDS.get(spec.type) and not has_list):
        return column
    results = column.map(Fitter(spec, source))
    values = results.map(lambda result: result.value)
    for problem in sorted({result.problem for result in results.values[1:]} - {""}):
        rows = results.test(lambda result, problem=problem: result.problem == problem)  # type: ignore[misc]
        piece.note_values(Kind.VALUE, spec, column, rows & ~values.filled, problem)
        piece.note_values(Kind.ILLEGAL, spec, column, rows & values.filled, problem)
    return values

"""A layer of a state's template, as its file describes it."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass

from .profile import Domain
from .table import Table


@dataclass(frozen=True, eq=False)
class TemplateLayer:
    header: Table
    required: frozenset[str]  # the fields that may not be null
    domains: Mapping[str, Domain]  # by field, as are the titles
    titles: Mapping[str, str]

"""Generates the rule and algorithm references from their declarations."""

from __future__ import annotations

from pathlib import Path

from .algorithms import algorithms_page
from .rules import rules_page

DOCS = Path(__file__).resolve().parents[2] / "docs"
PAGES = {DOCS / "rules.md": rules_page, DOCS / "algorithms.md": algorithms_page}

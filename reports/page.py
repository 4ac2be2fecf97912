"""Renders an HTML report: one offline file, in which every value is escaped.

A template in `templates/` extends `page.html`, fills its `content` block, and takes macros from `parts.html`.
"""

from __future__ import annotations

from datetime import datetime, timezone
from functools import cache
from pathlib import Path
from typing import TYPE_CHECKING, Any

from ..model.files import replacing
from ..model.language import figure, language_tag, tr

if TYPE_CHECKING:
    from jinja2 import Environment


@cache
def _environment() -> Environment:
    from jinja2 import Environment, FileSystemLoader, StrictUndefined

    environment = Environment(
        loader=FileSystemLoader(Path(__file__).with_name("templates")),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        finalize=lambda value: "" if value is None else value,
    )
    environment.globals.update(tr=tr, language_tag=language_tag)
    environment.filters["decimals"] = lambda value, places: figure(value, f".{places}f")
    environment.filters["number"] = lambda value: "" if value is None else figure(value, ",.0f")
    environment.filters["percent"] = percent
    return environment


def percent(value: float | None) -> str:
    """Rounds down, so that a rate just short of its mark never reads as the mark."""
    return "–" if value is None else tr("{rate:.1f}%").format(rate=int(value * 10 + 1e-9) / 10)


def write_page(path: str | Path, template: str, title: str, subtitle: str = "", **values: Any) -> None:
    made = datetime.now(timezone.utc).strftime("%Y-%m-%d %H:%M UTC")
    page = _environment().get_template(template).render(title=title, subtitle=subtitle, made=made, **values)
    with replacing(path) as draft:
        draft.write_text(page, encoding="utf-8", errors="replace")

"""From a template's file to a profile's file, for the algorithm and the dock alike."""

from __future__ import annotations

from pathlib import Path

from ..model.files import replacing
from ..model.language import tr
from ..model.progress import Progress
from ..operations.templates.template_profile import profile_of_template
from ..standards.profiles import load_profile
from .reading.templates import read_template


def write_profile_of_template(template: str, path: Path, progress: Progress) -> list[str]:
    """Returns what the user should know of it."""
    made = profile_of_template(
        read_template(template, progress), Path(template).name.partition(".gdb")[0].removesuffix(".gpkg")
    )
    with replacing(path) as draft:
        draft.write_text(made.text, encoding="utf-8")
    nearest = tr("The nearest standard is {standard}. Fields that differ from it: {count:,}.")
    return [nearest.format(standard=tr(load_profile(made.base).title), count=made.changes), *made.unplaced]

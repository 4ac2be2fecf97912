"""What the ALI and the MSAG reports share."""

from __future__ import annotations

from collections.abc import Iterator
from functools import partial
from typing import Any

from ..addressing.telephone.lookup import MATCH_RATE, Tally
from ..addressing.telephone.rows import set_aside_counts
from ..model.dataset import Dataset
from ..model.language import tr
from ..model.layer import Layer
from ..model.vocabulary import Meaning, Side
from .workbook import Sheet

MOST_ROWS_SHOWN = 100


def rate_text(data: Dataset, tally: Tally) -> str:
    rate = tally.rounded_rate(data.setting(MATCH_RATE))
    return "–" if rate is None else tr("{rate:.2f}%").format(rate=rate)


def tally_header() -> list[str]:
    counts = [tr("Records"), tr("Matched"), tr("Tied"), tr("Unmatched")]
    return [*counts, tr("% matched"), tr("% tied"), tr("% unmatched"), tr("% matched or tied"), tr("Short of the mark")]


def tally_cells(tally: Tally, mark: float) -> list[Any]:
    counts = (tally.matched, tally.tied, tally.unmatched)
    shares = [round(tally.share(count) or 0, 2) for count in counts]
    return [tally.records, *counts, *shares, tally.rounded_rate(mark), tally.short_of(mark)]


def file_summary(data: Dataset, file: Layer) -> dict[str, Any]:
    set_aside = {str(reason): count for reason, count in set_aside_counts(file).items()}
    return {"profile": data.profile.name, "match_rate_percent": data.setting(MATCH_RATE), "set_aside": set_aside}


def page_values(data: Dataset, file: Layer, layers: list[Layer]) -> dict[str, Any]:
    return {
        "subtitle": tr("{file} against {layers}").format(file=file.name, layers=", ".join(one.name for one in layers)),
        "mark": data.setting(MATCH_RATE),
        "rate_text": partial(rate_text, data),
        "most": MOST_ROWS_SHOWN,
        "notes": file.binding.notes,
        "cautions": list(_cautions(file, layers)),
    }


def notes_sheet(file: Layer, layers: list[Layer]) -> Sheet:
    return Sheet(tr("Notes"), [tr("Note")], [[note] for note in (*_cautions(file, layers), *file.binding.notes)])


def _cautions(file: Layer, layers: list[Layer]) -> Iterator[str]:
    """What makes the rates look better than they may be."""
    for layer in (file, *layers):
        for meaning, name in ((Meaning.ESN, tr("ESN")), (Meaning.MSAG_COMMUNITY, tr("MSAG community"))):
            if not any(layer.text(meaning, side).filled.any() for side in Side):
                yield tr("{layer} has no {zone} values, so any {zone} matches.").format(layer=layer.name, zone=name)
    for reason, count in set_aside_counts(file).items():
        yield tr("Set aside and not in the rates: {reason} ({count:,}).").format(reason=reason.description, count=count)

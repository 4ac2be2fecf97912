"""Tells when a layer that reads without a fault is still only part of the data."""

from __future__ import annotations

import mmap
import re
from pathlib import Path

from ...model.language import tr

_ESRI_LIMIT = re.compile(rb'"exceededTransferLimit"\s*:\s*true')
_SERVER_TOTAL = re.compile(rb'"(?:numberMatched|totalFeatures)"\s*:\s*(\d{1,12})')
_END_BYTES = 2048  # a server states its total before or after the features


def cut_off_download(path: Path, layer: str, count: int | None) -> tuple[str, ...]:
    """What a web service's answer says that it left out. `count` is the file's number of features, if known."""
    if path.suffix.lower() not in (".json", ".geojson", ".esrijson") or not path.is_file() or not path.stat().st_size:
        return ()
    with path.open("rb") as stream, mmap.mmap(stream.fileno(), 0, access=mmap.ACCESS_READ) as content:
        is_cut = bool(_ESRI_LIMIT.search(content))
        totals = _SERVER_TOTAL.findall(content[:_END_BYTES] + content[-_END_BYTES:])
    if not is_cut and (count is None or max(map(int, totals), default=0) <= count):
        return ()
    problem = tr(
        "{layer} is a download that the server cut off at its limit, so features are missing. "
        "Download it again in full, or export it from its source."
    )
    return (problem.format(layer=layer),)


def short_count(layer: str, stored: int, read: int) -> tuple[str, ...]:
    problem = tr(
        "{layer} has {stored:,} features, of which {read:,} could be read. "
        "Reload the layer, and if that does not help, mend the others in its source."
    )
    return (problem.format(layer=layer, stored=stored, read=read),) if read < stored else ()


def short_download(layer: str, stored: int, read: int) -> tuple[str, ...]:
    problem = tr(
        "The service gave {read:,} of the {stored:,} features of {layer}. Its token may have expired, or the "
        "connection was lost. Add the layer again, and sign in if you are asked to."
    )
    return (problem.format(layer=layer, stored=stored, read=read),) if read < stored else ()


def broken_download(layer: str) -> tuple[str, ...]:
    problem = tr(
        "The service of {layer} gave an error, so features may be missing. "
        "Add the layer again, and sign in if you are asked to."
    )
    return (problem.format(layer=layer),)


def read_with_errors(layer: str, cause: str) -> tuple[str, ...]:
    problem = tr("Some of {layer} could not be read: {cause}. Get a sound copy of it.")
    return (problem.format(layer=layer, cause=cause.strip().rstrip(".")),)

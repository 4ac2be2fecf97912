"""The JSON summary of a run, for scripts."""

from __future__ import annotations

import json
from collections.abc import Mapping
from pathlib import Path
from typing import Any

from ..model.files import replacing

FORMAT = 1


def write_json(path: str | Path, content: Mapping[str, Any]) -> None:
    """Writes any summary, under its format version."""
    text = json.dumps({"format": FORMAT, **content}, indent=2, default=lambda number: number.item())
    with replacing(path) as draft:
        draft.write_text(text + "\n", encoding="utf-8")

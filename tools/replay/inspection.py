"""What the algorithms' outputs do not tell. It runs under any commit, so it imports only by the release's paths."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import replace
from importlib import import_module
from typing import Any

from qgis.core import QgsVectorLayer


def released(module: str) -> Any:
    return import_module(f"ng911_qa.{module}")


def load(inputs: Mapping[str, str]) -> Any:
    loading, role = released("layers.loading"), released("model.vocabulary").Role
    layers = {role[name]: QgsVectorLayer(path) for name, path in inputs.items() if name != "DATASET"}
    snapshots = [(released("layers.snapshot").LayerSnapshot.of(layer), role) for role, layer in layers.items()]
    return loading.load_dataset(loading.Inputs(dataset=inputs.get("DATASET", ""), layers=snapshots))


def recognized_fields(data: Any) -> dict[str, dict[str, str]]:
    """By layer, each field's meaning, or its name in the standard where it has none."""
    fields: dict[str, dict[str, str]] = {}
    for layer in data.layers:
        meanings: dict[str, list[str]] = {}
        for spec, name, _ in layer.fields():
            meanings.setdefault(name, []).append(f"{spec.meaning or spec.name}{f':{spec.side}' if spec.side else ''}")
        fields[layer.key] = {name: "+".join(sorted(words)) for name, words in meanings.items()}
    return fields


def findings_among(data: Any, finding_ids: Sequence[str]) -> list[Any]:
    """With the fixes that the dock would offer, which under some commits are only those that pass a trial."""
    if not finding_ids:
        return []
    wanted = set(finding_ids)
    result = released("rules.engine").run_rules(data, released("rules.catalog").select_rules(""))
    found = [finding for finding in result.findings if finding.id in wanted]
    try:
        trials = import_module("ng911_qa.layers.editing.trials")
    except ModuleNotFoundError:
        return found
    offers = [trials.offer_for(trials.Bench(result), finding) for finding in found]
    return [replace(one, fixes=tuple(trial.fix for trial in offer.trials)) for one, offer in zip(found, offers)]


def changes_of_fix(data: Any, finding: Any) -> Any:
    """What the finding's likeliest fix would change, if it were the only one made."""
    return released("layers.changes").changes_of(data, finding.fixes[:1])


def lines_of(changes: Any) -> list[Any]:
    return list(released("layers.change_lines").change_lines(changes))

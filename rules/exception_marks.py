"""Marks in the data that accept a finding: the values of a standard's exception field, and GeoComm's codes."""

from __future__ import annotations

from collections import defaultdict

from ..model.dataset import Dataset
from ..model.derived import derived
from ..model.finding import Finding
from ..model.geocomm_codes import CODE_OF_RULE, CODES_OF_GROUPS, codes_in
from ..model.settings import Setting
from ..model.vocabulary import Meaning
from .declaration import RULES

EXCEPTION_CODES: Setting[tuple[str, ...]] = Setting(
    "exception_codes",
    (),
    "Values of a layer's exception field, each with a rule or family that it accepts: `DANGLE=network.near-miss`. "
    "`*` is any value.",
)
ANY_MARK = "*"
Features = set[tuple[str, int]]  # each a layer's key and a fid


def is_marked(data: Dataset, finding: Finding) -> bool:
    """Whether an exception field accepts it. Of features that conflict, one may stay without a code."""
    if finding.feature is not None and finding.feature[:2] in _with_own_mark(data, finding.rule):
        return True
    coded = _with_geocomm_code(data, finding.rule)
    blamed = features_to_code(finding) if coded else set()
    may_lack = 1 if CODE_OF_RULE.get(finding.rule) in CODES_OF_GROUPS else 0
    return not blamed.isdisjoint(coded) and len(blamed - coded) <= may_lack


def has_marks(data: Dataset, rule: str) -> bool:
    return bool(_with_own_mark(data, rule) or _with_geocomm_code(data, rule))


def features_to_code(finding: Finding) -> Features:
    """Those of its own layer that have the fault."""
    is_shared = finding.feature is None or CODE_OF_RULE.get(finding.rule) in CODES_OF_GROUPS
    features = (finding.feature, *(finding.related if is_shared else ()))
    listed = {(one.layer, one.fid) for one in features if one and one.layer == finding.layer_key}
    return listed | {(finding.layer_key, fid) for fid in finding.unlisted}


@derived
def rules_of_marks(data: Dataset) -> dict[str, set[str]]:
    """For each value of the standard's exception field, as the profile writes it."""
    rules: dict[str, set[str]] = defaultdict(set)
    for mark, _, name in (entry.rpartition("=") for entry in data.setting(EXCEPTION_CODES)):
        rules[mark.strip()] |= {code for code, rule in RULES.items() if name.strip() in (code, rule.family)}
    return dict(rules)


@derived
def _with_own_mark(data: Dataset, rule: str) -> Features:
    marks = {mark.casefold() for mark, rules in rules_of_marks(data).items() if rule in rules}
    features: Features = set()
    for layer in data.layers if marks else ():
        texts = layer.text(Meaning.EXCEPTION)
        rows = texts.filled if ANY_MARK in marks else texts.folded.test(marks.__contains__)
        features.update((layer.key, fid) for fid in layer.table.fids[rows].tolist())
    return features


@derived
def _with_geocomm_code(data: Dataset, rule: str) -> Features:
    code, features = CODE_OF_RULE.get(rule), set[tuple[str, int]]()
    for layer in (one for one in data.layers if code and one.has(Meaning.GEOCOMM_CODES)):
        rows = layer.text(Meaning.GEOCOMM_CODES).test(lambda text: code in codes_in(text))
        features.update((layer.key, fid) for fid in layer.table.fids[rows].tolist())
    return features

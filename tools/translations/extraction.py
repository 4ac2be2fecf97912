"""Finds the texts to translate. Qt's own extractor knows neither `@rule` nor the report templates."""

from __future__ import annotations

import ast
from collections.abc import Iterator
from pathlib import Path

import yaml
from jinja2 import Environment, nodes

from plugin_zip import ROOT, shipped_files

_MARKERS = ("tr", "translatable")
_RULE_TEXTS = ("title", "why", "how")


def source_texts(root: Path = ROOT) -> dict[str, str]:
    """Each text with the first file that has it, in the order of the files and then of their lines."""
    finders = {".py": texts_in_python, ".html": texts_in_template, ".yaml": texts_in_profile}
    texts: dict[str, str] = {}
    for name in shipped_files(root):
        find = finders.get(Path(name).suffix)
        for text in find((root / name).read_text(encoding="utf-8")) if find else ():
            texts.setdefault(text, name)
    return texts


def texts_in_python(source: str) -> list[str]:
    calls = (node for node in ast.walk(ast.parse(source)) if isinstance(node, ast.Call))
    marked = sorted((node for call in calls for node in _marked(call)), key=lambda node: (node.lineno, node.col_offset))
    return [node.value for node in marked if isinstance(node, ast.Constant) and isinstance(node.value, str)]


def texts_in_template(source: str) -> list[str]:
    return [
        call.args[0].value
        for call in Environment(autoescape=True).parse(source).find_all(nodes.Call)
        if isinstance(call.node, nodes.Name) and call.node.name == "tr" and isinstance(call.args[0], nodes.Const)
    ]


def texts_in_profile(source: str) -> list[str]:
    """Only its title: the rest is the standard's own names and values."""
    return [yaml.safe_load(line)["title"] for line in source.splitlines() if line.startswith("title:")]


def _marked(call: ast.Call) -> Iterator[ast.expr]:
    name = call.func.id if isinstance(call.func, ast.Name) else ""
    if name in _MARKERS:
        yield from call.args[:1]
    elif name == "rule":
        yield from (keyword.value for keyword in call.keywords if keyword.arg in _RULE_TEXTS)

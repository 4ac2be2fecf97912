"""Code that imports the release's modules and calls its public names still works."""

from importlib import import_module

import pytest

from release.describing import PLUGIN, stored
from release.python_names import breaks, describe, find

RELEASED = stored("python.json")


def test_every_module_imports_by_its_path():
    failures = []
    for name in RELEASED["modules"]:
        try:
            import_module(name)
        except ImportError as error:
            failures.append(f"{name}: {error}")
    assert failures == []


def test_every_public_name_takes_the_same_calls():
    failures = []
    for path, then in RELEASED["public"].items():
        try:
            failures += [f"{path}: {reason}" for reason in breaks(then, describe(find(path)))]
        except (ImportError, AttributeError) as error:
            failures.append(f"{path}: {error}")
    assert failures == []


def test_the_manual_lists_every_public_name():
    lines = (PLUGIN / "docs" / "compatibility.md").read_text(encoding="utf-8").splitlines()
    names = [path.rpartition(".")[::2] for path in RELEASED["public"]]
    listed = {line.split("`")[1]: line.split("`")[3::2] for line in lines if line.startswith("| `ng911_qa")}
    assert [(module, name) for module, name in names if name not in listed.get(module, ())] == []


@pytest.mark.parametrize(
    ("later", "is_kept"),
    [
        (lambda data, rules=None, progress=None, *, strict=False: None, True),
        (lambda data=None, rules=None, *, strict=False, fast=True: None, True),
        (lambda dataset, rules=None, *, strict=False: None, False),
        (lambda data, progress=None, rules=None, *, strict=False: None, False),
        (lambda data, rules, *, strict=False: None, False),
        (lambda data, *, rules=None, strict=False: None, False),
        (lambda data, rules=None, *, strict=True: None, False),
        (lambda data, rules=None, *, strict=False, fast: None, False),
        (lambda data, rules=None: None, False),
    ],
)
def test_only_optional_parameters_may_be_added(later, is_kept):
    then = describe(lambda data, rules=None, *, strict=False: None)
    assert (breaks(then, describe(later)) == []) == is_kept

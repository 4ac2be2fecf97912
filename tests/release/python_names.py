"""Describes a function, class or constant by what a caller relies on, and tells what a later one breaks."""

import inspect
import re
from enum import Enum
from importlib import import_module

_STARS = {inspect.Parameter.VAR_POSITIONAL: "*", inspect.Parameter.VAR_KEYWORD: "**"}
VALUE = "value"


def find(path):
    module, _, name = path.rpartition(".")
    return getattr(import_module(module), name)


def describe(thing):
    """A function is its list of parameters, and a class is its members by name."""
    if not inspect.isclass(thing):
        return _parameters(thing) if inspect.isroutine(thing) or hasattr(thing, "__wrapped__") else VALUE
    if issubclass(thing, Enum):
        words = {name: f"={member.value}" for name, member in thing.__members__.items()}
        return {**{name: _member(thing, name) for name in members(thing) if not name.startswith("_")}, **words}
    return {name: _member(thing, name) for name in members(thing)}


def members(cls):
    """Those that the plugin defines and does not mark as private."""
    names = set()
    for base in cls.__mro__:
        if base.__module__.startswith("ng911_qa"):
            names.update(vars(base), vars(base).get("__annotations__", ()))
            if inspect.isfunction(init := vars(base).get("__init__")) and init.__code__.co_filename.endswith(".py"):
                names.update(re.findall(r"\bself\.(\w+)(?=(?:, self\.\w+)*(?::[^=\n]+)? = )", inspect.getsource(init)))
    special = ("__init__", "__getitem__", "__len__", "__iter__", "__contains__", "__call__")
    constructor = ["__new__"] if issubclass(cls, tuple) else []
    return sorted(name for name in names if not name.startswith("_") or name in (*special, *constructor))


def _member(cls, name):
    member = getattr(cls, name, None)
    is_method = inspect.isfunction(member) or inspect.ismethod(member)
    return _parameters(member) if is_method else VALUE


def _parameters(function):
    """As in a `def`: `name`, `name=default`, `*`, `*rest` and `**rest`. A default that is no literal is `...`."""
    written = []
    for one in inspect.signature(function).parameters.values():
        if one.kind is one.KEYWORD_ONLY and not any(name.startswith("*") for name in written):
            written.append("*")
        is_literal = one.default is None or type(one.default) in (bool, int, float, str)
        default = "" if one.default is one.empty else f"={one.default!r}" if is_literal else "=..."
        written.append(_STARS.get(one.kind, "") + one.name + default)
    return [name for name in written if name not in ("self", "cls", "_cls")]


def breaks(then, now):
    """The reasons why code written for one description may fail with the other."""
    if isinstance(then, dict) and isinstance(now, dict):
        gone = [f"{name} is gone" for name in then if name not in now]
        return gone + [f"{name}: {one}" for name in then if name in now for one in breaks(then[name], now[name])]
    is_kept = _takes_the_same_calls(then, now) if isinstance(then, list) and isinstance(now, list) else then == now
    return [] if is_kept else [f"{then} became {now}"]


def _takes_the_same_calls(then, now):
    old, new = (dict(one.partition("=")[::2] for one in names if one != "*") for names in (then, now))
    ordered = _positional(then)
    return (
        _positional(now)[: len(ordered)] == ordered
        and all(name in new and default in ("", new[name]) for name, default in old.items())
        and all(default or name in old or name.startswith("*") for name, default in new.items())
    )


def _positional(parameters):
    names = [one.partition("=")[0] for one in parameters]
    return names[: next((place for place, name in enumerate(names) if name.startswith("*")), len(names))]

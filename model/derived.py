"""Results that many rules share, worked out once for each data set or layer."""

from __future__ import annotations

from collections.abc import Callable
from functools import wraps
from threading import RLock
from typing import Any, TypeVar, cast

F = TypeVar("F", bound=Callable[..., Any])

# Given a derived function, its result before an edit and the edit, it returns the result after the edit.
Update = Callable[[Callable[[Any], Any], Any, Any], Any]

_UPDATES: dict[Callable[..., Any], Update] = {}


def derived(function: F) -> F:
    """Keeps the result on the function's first argument, which never changes. Other arguments must be hashable."""

    @wraps(function)
    def remembered(owner: object, *arguments: Any) -> Any:
        key = (function, *arguments)
        try:
            return owner.__dict__["_derived"][key]
        except KeyError:
            results = vars(owner).setdefault("_derived", {})
        with vars(owner).setdefault("_deriving", {}).setdefault(key, RLock()):
            if key not in results:
                results[key] = function(owner, *arguments)
        return results[key]

    return cast(F, remembered)


def carried(update: Update) -> Callable[[F], F]:
    """Like `derived`, for a function of one argument whose result is brought up to date after an edit.

    The result must not refer to its owner, or it would keep every earlier version of the data alive.
    """

    def declare(function: F) -> F:
        _UPDATES[function] = update
        return derived(function)

    return declare


# For a function of a layer that judges each row alone, and returns an array, a column or a dataclass of those.
derived_by_row = carried(lambda function, old, edit: edit.patch.applied(old, function(edit.changed)))


def carry_over(old_owner: object, new_owner: object, edit: object) -> None:
    """Gives the owner's successor those `carried` results that have been worked out."""
    results = vars(new_owner).setdefault("_derived", {})
    for key, result in vars(old_owner).get("_derived", {}).copy().items():
        if key[0] in _UPDATES:
            results[key] = _UPDATES[key[0]](key[0], result, edit)

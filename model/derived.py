"""Results that many rules share, worked out once for each data set or layer."""

from __future__ import annotations

from collections.abc import Callable
from functools import wraps
from threading import RLock
from typing import Any, TypeVar, cast

F = TypeVar("F", bound=Callable[..., Any])


def derived(function: F) -> F:
    """Keeps the result on the function's first argument, which never changes. Other arguments must be hashable."""

    @wraps(function)
    def remembered(owner: object, *arguments: Any) -> Any:
        results = vars(owner).setdefault("_derived", {})
        key = (function, *arguments)
        if key not in results:
            with vars(owner).setdefault("_deriving", {}).setdefault(key, RLock()):
                if key not in results:
                    results[key] = function(owner, *arguments)
        return results[key]

    return cast(F, remembered)

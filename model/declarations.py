"""The rule codes and settings that a user's profile may name. They are declared far above the code that reads one."""

from __future__ import annotations

from collections.abc import Collection
from importlib import import_module

RULE_CODES: list[str] = []
DECLARING_MODULES: list[str] = []  # the package's root lists them, since only it knows every layer


def declared_rules() -> Collection[str]:
    """Loads the rules, and with them every setting. It is done late because built-in profiles need neither."""
    for module in DECLARING_MODULES:
        import_module(module)
    return RULE_CODES

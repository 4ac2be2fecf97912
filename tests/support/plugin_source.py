"""The plugin's source files, parsed, for the tests that hold the whole code base to a rule."""

import ast
from functools import cache

from plugin_zip import shipped_files
from support.paths import REPO


@cache
def source_trees():
    """Syntax trees by path from the root. Parsing fails on syntax that Python 3.9 lacks."""
    names = [name for name in shipped_files(REPO) if name.endswith(".py")]
    return {name: ast.parse((REPO / name).read_bytes(), name, feature_version=(3, 9)) for name in names}

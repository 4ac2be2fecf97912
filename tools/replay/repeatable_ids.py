"""Makes the plugin give out the same new IDs in every replay.

A finding's ID comes from its feature's, and fixes are made in the order of their findings' IDs. With IDs from the clock
or by lot, one commit would differ from itself.
"""

from __future__ import annotations

import importlib
import random
import sys
from collections.abc import Iterator
from contextlib import contextmanager
from unittest.mock import patch

from .inspection import released

_START_OF_2027 = 1_798_761_600.0


@contextmanager
def repeatable_ids() -> Iterator[None]:
    module = sys.modules[released("rules.new_ids").NewIds.__module__]
    as_it_was = dict(vars(module))
    importlib.reload(module)  # It remembers the last number that it gave out.
    try:
        with patch("time.time", lambda: _START_OF_2027), patch("os.urandom", random.Random(0).randbytes):
            yield
    finally:
        vars(module).update(as_it_was)

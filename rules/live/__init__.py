"""Checks again only what an edit can reach. The result is that of a full run on the edited data."""

from .change import Edited
from .rechecking import recheck

__all__ = ["Edited", "recheck"]

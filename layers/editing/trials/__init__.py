"""Tries fixes on a patched copy of the data, before they are offered or made."""

from .bench import Bench
from .choosing import Choice, Left, choose_fixes
from .ranking import Offer, offer_for
from .trial import Obstacle, Trial

__all__ = ["Bench", "Choice", "Left", "Obstacle", "Offer", "Trial", "choose_fixes", "offer_for"]

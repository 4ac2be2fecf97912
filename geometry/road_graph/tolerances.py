"""The distances that several of the network's checks share."""

from ...model.settings import Setting

NEAR_MISS = Setting("near_miss_m", 3.0, "A free road end this close to another road was meant to join it.")
DUPLICATE_WITHIN = Setting("duplicate_within_m", 0.1, "Roads this close along their length lie on each other.")

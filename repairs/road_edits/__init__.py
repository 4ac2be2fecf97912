"""Splitting and flipping a road, as fixes that keep its attributes true."""

from .flipping import flip_road, swap_range_ends
from .one_ways import can_flip
from .splitting import separate_parts, split_road
from .stored_places import stored_place

__all__ = ["can_flip", "flip_road", "separate_parts", "split_road", "stored_place", "swap_range_ends"]

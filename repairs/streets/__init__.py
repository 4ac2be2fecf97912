"""Looks for the smallest slip that explains what is wrong with a street's ranges: `docs/repairs.md`."""

from .choice import (
    Repair,
    has_copies,
    repair_of_overlap,
    repair_of_point,
    repair_of_road,
    repair_of_side,
    road_cause,
)
from .misfit import Symptom
from .namesakes import namesake_distance, namesake_repair
from .style import POTENTIAL_LEEWAY

__all__ = [
    "POTENTIAL_LEEWAY",
    "Repair",
    "Symptom",
    "has_copies",
    "namesake_distance",
    "namesake_repair",
    "repair_of_overlap",
    "repair_of_point",
    "repair_of_road",
    "repair_of_side",
    "road_cause",
]

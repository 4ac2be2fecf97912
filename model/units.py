"""Lengths and areas in the units that the data uses: feet where its coordinate system has them, or else meters."""

from __future__ import annotations

from .language import figure, tr
from .layer import Layer
from .plane import METERS_PER_MILE, describe_crs

_METERS_PER_FOOT = 0.3048


def length_text(layer: Layer, meters: float) -> str:
    meters = round(meters, 3)  # or the noise of a projection could tip a half
    if uses_feet(layer):
        is_long = meters >= METERS_PER_MILE
        text, value = (tr("{} mi"), meters / METERS_PER_MILE) if is_long else (tr("{} ft"), meters / _METERS_PER_FOOT)
    else:
        text, value = (tr("{} km"), meters / 1000) if meters >= 2000 else (tr("{} m"), meters)
    return text.format(_rounded(value))


def area_text(layer: Layer, square_meters: float) -> str:
    if uses_feet(layer):
        return tr("{} sq ft").format(_rounded(square_meters / _METERS_PER_FOOT**2))
    return tr("{} m²").format(_rounded(square_meters))


def uses_feet(layer: Layer) -> bool:
    facts = describe_crs(layer.crs)
    return facts is not None and abs(facts.meters_per_unit - _METERS_PER_FOOT) < 1e-3


def _rounded(value: float) -> str:
    return figure(value, ",.0f" if value >= 9.95 else ".1f" if value >= 0.995 else ".2f" if value >= 0.01 else ".3f")

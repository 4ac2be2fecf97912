"""The exception codes of GeoComm's GIS Data Hub, which a feature lists in one field with commas between them."""

from __future__ import annotations

import re

from .settings import Setting

GEOCOMM_FIELD = Setting(
    "geocomm_field", "", "The field of GeoComm's exception codes, which is read, and written on export. Empty for none."
)
RULES_OF_CODE = {
    "003": ("geometry.multipart",),
    "004": ("geometry.self-crossing",),
    "005": ("geometry.empty",),
    "100": ("attribute.required",),
    "101": ("attribute.domain",),
    "103": ("range.overlap",),
    "112": ("address.duplicate", "id.duplicate"),
    "113": ("boundary.road-attribute",),
    "201": ("network.boundary-unsplit",),
    "308": ("boundary.point-attribute",),
    "401": (
        *("address.street-unknown", "address.out-of-range", "address.zone-mismatch"),
        *("address.wrong-block", "address.wrong-side", "address.out-of-order"),
    ),
    "600": ("boundary.gap",),
    "601": ("boundary.overlap",),
    "603": ("boundary.outside",),
}
CODE_OF_RULE = {rule: code for code, rules in RULES_OF_CODE.items() for rule in rules}
CODES_OF_GROUPS = ("103", "112", "600", "601")  # their faults lie between features
IGNORE_LEFT, IGNORE_RIGHT, LEAVE_OUT = "701", "702", "999"


def codes_in(text: str) -> list[str]:
    """With the zeros that a number field or a spreadsheet drops."""
    parts = (part.strip() for part in text.split(","))
    return [part.zfill(3) if part.isdigit() else part for part in parts if part]


def with_sides_swapped(text: str) -> str:
    other = {IGNORE_LEFT: IGNORE_RIGHT, IGNORE_RIGHT: IGNORE_LEFT}
    return re.sub(r"\d+", lambda code: other.get(code[0], code[0]), text)

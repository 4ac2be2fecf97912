"""What the reason for skipping a rule calls the layer or the field that is missing."""

from __future__ import annotations

from ..model.language import tr, translatable
from ..model.vocabulary import Meaning, Role

NAMES: dict[str, str] = {
    Role.ROADS: translatable("roads"),
    Role.ADDRESSES: translatable("addresses"),
    Role.ALIASES: translatable("aliases"),
    Role.LANDMARK_PARTS: translatable("landmark parts"),
    Role.PROVISIONING: translatable("provisioning"),
    Role.ESZ: translatable("esz"),
    Meaning.STATE: translatable("state"),
    Meaning.FROM_LEVEL: translatable("from level"),
    Meaning.ONE_WAY: translatable("one way"),
    Meaning.TO_LEVEL: translatable("to level"),
    Meaning.ID: translatable("id"),
    Meaning.FROM_NUMBER: translatable("from number"),
    Meaning.TO_NUMBER: translatable("to number"),
    Meaning.PARITY: translatable("parity"),
    Meaning.ROAD_LINK: translatable("road link"),
    Meaning.LANDMARK_PART: translatable("landmark part"),
    Meaning.LANDMARK_PART_ORDER: translatable("landmark part order"),
}


def requirement_name(word: Role | Meaning) -> str:
    return tr(NAMES.get(word, word.replace("_", " ")))

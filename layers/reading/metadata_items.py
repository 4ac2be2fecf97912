"""A layer's metadata under plain item names, whether QGIS, Esri, FGDC, ISO or GDAL wrote it."""

from __future__ import annotations

import html
import re
from collections.abc import Iterable, Mapping

# Each item's names: QGIS's and GDAL's first, then the XML elements of Esri, FGDC and ISO 19139.
_NAMES = {
    "title": "title resTitle",
    "abstract": "abstract description idAbs",
    "purpose": "purpose idPurp",
    "keywords": "keywords keyword themekey placekey",
    "contacts": "contacts contact idPoC mdContact citRespParty ptcontac metc pointOfContact",
    "history": "history dataLineage lineage",
    "constraints": "constraints rights license useLimit useconst accconst resourceConstraints",
    "crs": "crs refSysInfo spref referenceSystemInfo",
    "extent": "extent dataExt bounding",
}
LARGEST_DOCUMENT = 5_000_000  # bytes; the rest is not looked at
_LONGEST_ITEM = 20_000  # a submission carries the items on, so a real one must not be cut
_PURPOSE = re.compile(r"\bpurpose ?: ?(.+)", re.IGNORECASE)
_TAG = re.compile(r"<[^<>]*>")
_DIGITS_OF_A_TELEPHONE = re.compile(r"\(?\d{3}\)?[-. ]?\d{3}[-. ]?\d{4}")
# What programs fill in by themselves says nothing about the data.
_AUTOMATIC = re.compile(r"<Esri>.*?</Esri>|<(Binary|eainfo|proj4|wkt)\b.*?</\1>|REQUIRED:[^<]*", re.DOTALL)


def items_of_pairs(pairs: Mapping[str, str]) -> dict[str, str]:
    folded = {key.casefold(): value for key, value in pairs.items()}
    return _first_filled(
        {item: (folded.get(name.casefold(), "") for name in names.split()) for item, names in _NAMES.items()}
    )


def items_of_xml(document: str) -> dict[str, str]:
    """Searched and not parsed: such files are often malformed, and a parser would expand their entities."""
    document = _AUTOMATIC.sub("", document[:LARGEST_DOCUMENT])
    document = re.sub(r"<(/?)\w+:", r"<\1", document)
    xml_names = {item: [name for name in names.split() if name != "description"] for item, names in _NAMES.items()}
    return _first_filled({item: [_element_text(document, name) for name in names] for item, names in xml_names.items()})


def _element_text(document: str, name: str) -> str:
    start = re.search(rf"<{name}(\s[^<>]*)?(?<!/)>", document)
    stop = document.find(f"</{name}>", start.end()) if start else -1
    if not start or stop < 0:
        return ""
    # Esri stores an abstract as escaped HTML.
    return _TAG.sub(" ", html.unescape(_TAG.sub(" ", document[start.end() : stop])))


def _first_filled(candidates: Mapping[str, Iterable[str]]) -> dict[str, str]:
    items = {
        item: next(filter(None, (" ".join(text.split()) for text in texts)), "") for item, texts in candidates.items()
    }
    # QGIS has no place for a purpose but the abstract.
    if not items["purpose"] and (stated := _PURPOSE.search(items["abstract"])):
        items["purpose"] = stated[1]
    items["contacts"] = _DIGITS_OF_A_TELEPHONE.sub("…", items["contacts"])
    return {item: text[:_LONGEST_ITEM] for item, text in items.items() if text}

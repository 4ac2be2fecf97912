"""A layer's metadata as the document that a geodatabase keeps."""

from __future__ import annotations

import re
from collections.abc import Mapping
from html import escape

# ArcGIS's own format. The first part is the data's identification, and the second lies beside it.
_IDENTIFICATION = {
    "title": "idCitation/resTitle",
    "abstract": "idAbs",
    "purpose": "idPurp",
    "keywords": "searchKeys/keyword",
    "contacts": "idPoC/rpOrgName",
    "constraints": "resConst/Consts/useLimit",
    "extent": "dataExt/exDesc",
}
_OTHERS = {"history": "dqInfo/dataLineage/statement", "crs": "refSysInfo/RefSystem/refSysID/identCode"}
_NOT_IN_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f]")


def esri_document(items: Mapping[str, str]) -> str:
    identification, others = (
        "".join(_element(path, items[item]) for item, path in paths.items() if items.get(item))
        for paths in (_IDENTIFICATION, _OTHERS)
    )
    header = "<Esri><ArcGISFormat>1.0</ArcGISFormat></Esri>"
    return f"<metadata>{header}<dataIdInfo>{identification}</dataIdInfo>{others}</metadata>"


def _element(path: str, text: str) -> str:
    content = escape(_NOT_IN_XML.sub(" ", text), quote=False)
    for tag in reversed(path.split("/")):
        content = f"<{tag}>{content}</{tag}>"
    return content

"""The coded-value domains and the subtypes that a GeoPackage or a geodatabase declares."""

from __future__ import annotations

import html
import re

from osgeo import gdal, ogr

from ...model.coding import Coding, Descriptions
from ..gdal_errors import readable


def file_domains(dataset: gdal.Dataset, layer: ogr.Layer) -> dict[str, Coding]:
    """By field name."""
    named = {readable(field.GetName()): field.GetDomainName() for field in layer.schema}
    domains = {name: Coding(readable(one), codes) for name, one in named.items() if (codes := _codes(dataset, one))}
    if dataset.GetDriver().ShortName != "OpenFileGDB":
        return domains
    definition = geodatabase_document(dataset, "GetLayerDefinition", layer)
    spelled = {name.casefold(): name for name in named}
    subtype_field = spelled.get(_text(definition, "SubtypeFieldName").casefold())
    if not subtype_field:
        return domains
    subtypes = {_text(one, "SubtypeCode"): one for one in _elements(definition, "Subtype")}
    by_field: dict[str, dict[str, Descriptions]] = {}
    for code, subtype in subtypes.items():
        for info in _elements(subtype, "SubtypeFieldInfo"):
            name, codes = spelled.get(_text(info, "FieldName").casefold()), _codes(dataset, _text(info, "DomainName"))
            if name and codes:
                by_field.setdefault(name, {})[code] = codes
    for name, by_subtype in by_field.items():
        domains[name] = _merged(domains.get(name) or Coding(name, {}), subtype_field, by_subtype)
    names = {code: _text(one, "SubtypeName") for code, one in subtypes.items()}
    return {**domains, subtype_field: Coding(subtype_field, names)}


def geodatabase_document(dataset: gdal.Dataset, request: str, layer: ogr.Layer) -> str:
    result = dataset.ExecuteSQL(f"{request} {readable(layer.GetName())}")
    if result is None:
        return ""
    try:
        return "".join(feature.GetFieldAsString(0) for feature in result)
    finally:
        dataset.ReleaseResultSet(result)


def _merged(own: Coding, subtype_field: str, by_subtype: dict[str, Descriptions]) -> Coding:
    """One list serves, unless a code has two meanings."""
    lists = (own.descriptions, *by_subtype.values())
    merged = {code: text for one in lists for code, text in one.items()}
    if all(one.items() <= merged.items() for one in lists):
        return Coding(own.name, merged)
    return Coding(own.name, own.descriptions, subtype_field=subtype_field, by_subtype=by_subtype)


def _codes(dataset: gdal.Dataset, name: str) -> Descriptions:
    domain = dataset.GetFieldDomain(name) if name else None
    if domain is None or domain.GetDomainType() != ogr.OFDT_CODED:
        return {}
    return {readable(code): readable(text or code) for code, text in domain.GetEnumeration().items()}


def _elements(document: str, tag: str) -> list[str]:
    """Not an XML parser's job, since one would expand any entities that the file declares."""
    return re.findall(rf"<{tag}(?:\s[^>]*)?(?<!/)>(.*?)</{tag}>", document, re.DOTALL)


def _text(document: str, tag: str) -> str:
    return html.unescape(next(iter(_elements(document, tag)), ""))

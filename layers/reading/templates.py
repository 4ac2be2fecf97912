"""Reads the schema of a template geodatabase or GeoPackage, and none of its rows."""

from __future__ import annotations

from pathlib import Path

from osgeo import gdal, ogr

from ...model.errors import InputError
from ...model.language import tr
from ...model.profile import Domain
from ...model.progress import Progress
from ...model.template_layer import TemplateLayer
from ..gdal_errors import readable
from .data_files import data_files
from .ogr_files import DRIVERS, OpenFile, opened

_FORMATS = (DRIVERS[".gpkg"], DRIVERS[".gdb"])
_UNBOUNDED = 2**31 - 1  # a range needs both ends, so an open one is stored as the type's limit


def read_template(path: str | Path, progress: Progress) -> list[TemplateLayer]:
    layers = []
    with data_files(path, progress) as files:
        for data_file in files:
            if DRIVERS.get(data_file.path.suffix.lower()) in _FORMATS:
                with opened(data_file) as file:
                    layers += [_described(file, layer) for layer in file.layers()]
    if not layers:
        problem = tr("{path} is no template. Give a file geodatabase or a GeoPackage with the standard's layers.")
        raise InputError(problem.format(path=path))
    return layers


def _described(file: OpenFile, layer: ogr.Layer) -> TemplateLayer:
    fields = {readable(field.GetName()): field for field in layer.schema}
    domains = {name: domain for name, field in fields.items() if (domain := _range(file.dataset, field))}
    for name, coding in file.domains(layer).items():
        lists = (coding.descriptions, *coding.by_subtype.values())
        domains[name] = Domain(coding.name, {code: text or code for one in lists for code, text in one.items()})
    return TemplateLayer(
        file.header(layer),
        frozenset(name for name, field in fields.items() if not field.IsNullable()),
        domains,
        {name: readable(field.GetAlternativeName() or "") for name, field in fields.items()},
    )


def _range(dataset: gdal.Dataset, field: ogr.FieldDefn) -> Domain | None:
    domain = dataset.GetFieldDomain(field.GetDomainName()) if field.GetDomainName() else None
    if domain is None or domain.GetDomainType() != ogr.OFDT_RANGE or field.GetType() in (ogr.OFTDate, ogr.OFTDateTime):
        return None
    low, high = (
        bound if abs(bound) < _UNBOUNDED else None for bound in (domain.GetMinAsDouble(), domain.GetMaxAsDouble())
    )
    return Domain(readable(domain.GetName()), minimum=low, maximum=high)

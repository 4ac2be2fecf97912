"""Whether the layers are those that the standard asks for."""

from __future__ import annotations

import re
from collections.abc import Iterator

import numpy as np

from ...model.dataset import Dataset
from ...model.finding import Fault
from ...model.language import tr, translatable
from ...model.layer import Layer
from ...model.profile import Need
from ...model.vocabulary import TELEPHONE_ROLES, GeometryKind, Severity
from ..attributes.habits import Flaw, map_layers, report
from ..declaration import Reach, SkipError, rule

_KINDS = {
    GeometryKind.POINT: translatable("points"),
    GeometryKind.LINE: translatable("lines"),
    GeometryKind.POLYGON: translatable("polygons"),
    GeometryKind.NONE: translatable("no geometry"),
}
# What a database or QGIS puts before a layer's name: main.Roads, county — Roads.
_QUALIFIER = re.compile(r".*(?:\.| — )")


@rule(
    "schema.layer-missing",
    Severity.ERROR,
    title="A layer is missing",
    why="A submission without a required layer is refused, and the checks that need the layer cannot run.",
    how="Add the layer. If it is there under another name, choose it as an input or name it in a profile's layer_map.",
    reach=Reach.ROW,
)
def layer_missing(data: Dataset) -> Iterator[Fault]:
    """A required layer is absent, and so is any that may replace it. For a recommended layer this is a notice."""
    for role, spec in data.profile.layers.items():
        if spec.need is Need.OPTIONAL or role in TELEPHONE_ROLES or data.with_roles(role, *spec.replaced_by):
            continue
        if spec.need is Need.REQUIRED:
            yield Fault(None, None, tr("The required layer {layer} is missing.").format(layer=spec.name), role=role)
        else:
            message = tr("The recommended layer {layer} is missing.").format(layer=spec.name)
            yield Fault(None, None, message, role=role, severity=Severity.NOTICE)


@rule(
    "schema.layer-name",
    Severity.ERROR,
    title="A layer does not have the standard's name",
    why="The receiving system finds layers by name, and passes over the others.",
    how="Rename the layer, or export a submission, which uses the standard's names.",
    reach=Reach.ROW,
)
def layer_name(data: Dataset) -> Iterator[Fault]:
    """The standard fixes a layer's name or its start, and it has another. Case and a database's prefix do not count."""
    for layer in map_layers(data):
        accepted = {name.casefold() for name in (layer.spec.name, *layer.spec.other_names)}
        names, prefix = {layer.name.casefold(), _QUALIFIER.sub("", layer.name).casefold()}, layer.spec.name_prefix
        if not layer.spec.name_fixed or accepted & names:
            continue
        if not prefix:
            message = tr("The layer {layer} must be named {name}.").format(layer=layer.name, name=layer.spec.name)
            yield Fault(layer, None, message, value=layer.name)
        elif not any(name.startswith(prefix.casefold()) for name in names):
            message = tr("The name of the layer {layer} must start with {prefix}.")
            yield Fault(layer, None, message.format(layer=layer.name, prefix=prefix), value=layer.name)


@rule(
    "schema.layer-empty",
    Severity.ERROR,
    title="A required layer is empty",
    why="Submitting it may erase what the receiving system has now.",
    how="Load the layer's features, and check for a filter, or for a status or date that takes them out of scope.",
    reach=Reach.LAYER,
)
def layer_empty(data: Dataset) -> Iterator[Fault]:
    """A required layer has no feature in scope, and neither has any layer that may replace it."""
    for layer in map_layers(data):
        alternatives = data.with_roles(layer.role, *layer.spec.replaced_by)
        if layer.spec.need is Need.REQUIRED and not any(len(one.whole) for one in alternatives):
            if layer.out_of_scope:
                message = tr("{layer} has nothing to submit: all {count} features are retired, expired or held back.")
            else:
                message = tr("{layer} has no features.")
            yield Fault(layer, None, message.format(layer=layer.name, count=layer.out_of_scope))


@rule(
    "schema.geometry-type",
    Severity.ERROR,
    title="The wrong kind of geometry",
    why="The receiving system cannot load it, and the checks of geometry pass over it.",
    how="Convert or redraw the features, or check that the right layer was chosen.",
    reach=Reach.ROW,
)
def geometry_type(data: Dataset) -> Iterator[Fault]:
    """A layer, or a feature in a mixed layer, is not of the kind (points, lines or polygons) that its role needs."""
    for layer in map_layers(data):
        if _is_wrong_throughout(layer):
            kinds = {"found": tr(_KINDS[layer.table.geometry_kind]), "wanted": tr(_KINDS[layer.spec.geometry])}
            yield Fault(
                layer, None, tr("{layer} has {found}, and should have {wanted}.").format(layer=layer.name, **kinds)
            )
    yield from report(data, _features_of_another_kind)


def _is_wrong_throughout(layer: Layer) -> bool:
    wanted, shapes = layer.spec.geometry, layer.whole.table.shapes
    if wanted in (GeometryKind.NONE, layer.table.geometry_kind):
        return False
    # A format such as GeoJSON cannot say what kind an empty layer is.
    if layer.table.geometry_kind is GeometryKind.NONE and not len(layer.whole):
        return False
    return shapes is None or not shapes.is_kind(wanted).any()


def _features_of_another_kind(data: Dataset, layer: Layer) -> Iterator[Flaw]:
    wanted, shapes = layer.spec.geometry, layer.table.shapes
    if shapes is not None and wanted is not GeometryKind.NONE and not _is_wrong_throughout(layer):
        message = tr("The geometry is of another kind than the layer's {wanted}.").format(wanted=tr(_KINDS[wanted]))
        rows = np.flatnonzero(~shapes.is_kind(wanted) & (shapes.type_codes > 0))
        yield Flaw("", rows, len(layer), lambda row: message, kind="features", summary=message)


@rule(
    "schema.metadata",
    Severity.NOTICE,
    title="Metadata is missing",
    why="Whoever receives the layer cannot tell who made it, when, or from what.",
    how="Fill in the items under Layer Properties, Metadata, and save them. End the abstract with “Purpose: …”.",
    reach=Reach.ROW,
)
def metadata(data: Dataset) -> Iterator[Fault]:
    """Items that the profile lists under `metadata_items` are empty: one finding for each layer."""
    if not data.profile.metadata_items:
        raise SkipError(tr("the profile lists no metadata items"))
    for layer in map_layers(data):
        filled = {item.casefold() for item, text in layer.table.metadata.items() if text.strip()}
        empty = ", ".join(item for item in data.profile.metadata_items if item.casefold() not in filled)
        if empty:
            message = tr("The metadata of {layer} lacks: {items}.").format(layer=layer.name, items=empty)
            yield Fault(layer, None, message, value=empty)

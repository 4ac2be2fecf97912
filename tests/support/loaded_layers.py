"""A private copy of the sample county, loaded in QGIS and open to edits."""

import shutil
from pathlib import Path

from qgis.core import QgsProviderRegistry, QgsVectorLayer

from ng911_qa.layers.reading.loading import Inputs, load_dataset
from ng911_qa.layers.reading.snapshot import LayerSnapshot

from .samples import sample_files


def open_layers(path):
    """Every layer of a GeoPackage, by name."""
    parts = QgsProviderRegistry.instance().providerMetadata("ogr").querySublayers(str(path))
    return {part.name(): QgsVectorLayer(f"{path}|layername={part.name()}", part.name()) for part in parts}


def loaded_sample(folder, faults=True):
    return open_layers(shutil.copy(sample_files(faults).dataset, Path(folder, "county.gpkg")))


def dataset_of(layers, **inputs):
    """The data set, and the QGIS layer for each of its keys."""
    layers = list(layers)
    data = load_dataset(Inputs(layers=[(LayerSnapshot.of(layer), None) for layer in layers], **inputs))
    by_id = {layer.id(): layer for layer in layers}
    return data, {one.key: by_id[one.table.source] for one in data.layers if one.table.source in by_id}

"""A standard's layers as a file: written, read back, and zipped."""

from __future__ import annotations

import zipfile
from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path

from ...model.dataset import Dataset
from ...model.layer import Binding
from ...model.profile import LayerSpec
from ...model.progress import Progress
from ...model.table import Table
from ...model.vocabulary import TELEPHONE_ROLES
from ...standards.recognition.binding import bind
from ..reading.loading import read_tables
from .containers import write_tables


def write_layers(path: Path, layers: Sequence[tuple[Table, LayerSpec]], progress: Progress) -> None:
    """With their domains and aliases."""
    fields = {table.name: spec.fields for table, spec in layers}
    folders = {table.name: spec.feature_dataset for table, spec in layers}
    write_tables(path, [table for table, _ in layers], fields, progress, feature_datasets=folders)


def read_back(
    path: Path, layers: Sequence[tuple[Table, LayerSpec]], data: Dataset, notes: Sequence[str], progress: Progress
) -> Dataset:
    """The written layers in the place of the data set's own. A format may have moved coordinates onto its grid."""
    profile = replace(data.profile, layer_map={}, field_map={})
    written = {table.name.casefold(): table for table in read_tables(path, progress)}
    bindings: list[Binding] = [bind(written[table.name.casefold()], spec.role, profile) for table, spec in layers]
    bindings += [layer.binding for layer in data.with_roles(*TELEPHONE_ROLES)]
    copy = Dataset.build(profile, bindings, [layer.binding for layer in data.neighbors], notes, data.now)
    earlier = data.earlier
    return copy.with_earlier(earlier.profile, [layer.binding for layer in earlier.layers]) if earlier else copy


def write_zip(path: Path, folder: Path, progress: Progress) -> None:
    with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED, strict_timestamps=False) as archive:
        for member in sorted(folder.rglob("*")):
            progress.check()
            archive.write(member, member.relative_to(folder).as_posix())

"""Compares the two ways to read a loaded layer."""

from unittest.mock import patch

from ng911_qa.layers.reading.snapshot import LayerSnapshot

from .data_files import contents


def read_by_columns(layer, **options):
    """The layer's table, which must come by columns and equal the one that QGIS gives."""
    snapshot, by_features = LayerSnapshot.of(layer, **options), LayerSnapshot._read_by_features

    def only_for_others(other, *arguments):
        assert other is not snapshot, "It was read feature by feature."
        return by_features(other, *arguments)

    with patch.object(LayerSnapshot, "_read_by_features", only_for_others):
        table = snapshot.read()
    expected = snapshot.read_through_qgis()
    assert contents(table) == contents(expected)
    assert (table.unread, table.filter) == (expected.unread, expected.filter)
    return table

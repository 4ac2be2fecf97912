"""Where roads cross, join or leave the edges of polygons."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ...model.arrays import Array, expand, mask_of
from ...model.derived import derived
from ...model.layer import Layer
from ..lines import Lines, as_complex, drawn_lines_of
from .edges import Edges
from .pieces import NOISE_M

_CELL_M = 150.0
_CELLS_IN_A_ROW = 2**24
# Only a vertex that is far astray makes a segment longer than this many cells; it is another rule's finding.
_MOST_PIECES = 500


class EdgeContacts(NamedTuple):
    row: Array
    along: Array  # meters from the road's start


class _Pairs(NamedTuple):
    """Road segments beside edges. Ends are complex numbers, turned so that the edge runs from 0 along the real axis."""

    vertex: Array
    start: Array
    end: Array
    edge_length: Array

    def take(self, kept: Array) -> _Pairs:
        return _Pairs(*(values[kept] for values in self))


def contacts(roads: Layer, edges: Edges, margin: float) -> EdgeContacts:
    """Leaves out a contact unless its road may get more than `margin` from the edges, both before and after it."""
    lines = drawn_lines_of(roads)
    pairs = _pairs(roads, edges)
    low, high = np.minimum(pairs.start.imag, pairs.end.imag), np.maximum(pairs.start.imag, pairs.end.imag)
    vertex, start, end, length = pairs.take(np.flatnonzero((low <= NOISE_M) & (high >= -NOISE_M) & (high > low)))
    share = np.clip(start.imag / (start.imag - end.imag), 0, 1)
    on_edge = (start + share * (end - start)).real
    row, measure = lines.owner[vertex], lines.before[vertex] + share * np.abs(end - start)
    along = measure - lines.start[row]
    kept = (on_edge >= -NOISE_M) & (on_edge <= length + NOISE_M) & (np.abs(start.imag - end.imag) > NOISE_M)
    kept &= (along > margin) & (along < lines.length[row] - margin)
    row, measure, along = row[kept], measure[kept], along[kept]
    if len(row):
        beside = mask_of(row, len(roads))[lines.owner[pairs.vertex]] & (low < margin) & (high > -margin)
        first, last = _stretch_near_edges(lines, pairs.take(np.flatnonzero(beside)), margin, measure)
        kept = (first > lines.start[row] + NOISE_M) & (last < lines.start[row] + lines.length[row] - NOISE_M)
        row, along = row[kept], along[kept]
    return EdgeContacts(row, along)


def _pairs(roads: Layer, edges: Edges) -> _Pairs:
    segment_cells, segments = _segments_by_cell(roads)
    edge, cells = _edges_by_cell(edges)
    pair, position = _same_cells(cells, segment_cells)
    vertex, edge = segments[position], edge[pair]
    corner = as_complex(edges.start)[edge]
    span = as_complex(edges.end)[edge] - corner
    length = np.abs(span)
    turn = length / span
    start, end = ((drawn_lines_of(roads).vertices[vertex + step] - corner) * turn for step in (0, 1))
    return _Pairs(vertex, start, end, length)


def _same_cells(first: Array, second: Array) -> tuple[Array, Array]:
    """Pairs of positions in two sorted arrays, at a cost that grows only with the shorter."""
    if len(first) > len(second):
        return _same_cells(second, first)[::-1]
    return expand(np.searchsorted(second, first), np.searchsorted(second, first, "right"))


def _stretch_near_edges(lines: Lines, pairs: _Pairs, margin: float, measures: Array) -> tuple[Array, Array]:
    """For each measure, the two ends of the stretch around it that surely stays within `margin` of the edges."""
    step = pairs.end - pairs.start
    # The corners of this box around an edge are just within the margin.
    sideways, lengthways = 0.8 * margin, 0.6 * margin
    with np.errstate(divide="ignore", invalid="ignore"):
        across = [(limit - pairs.start.imag) / step.imag for limit in (-sideways, sideways)]
        along = [(limit - pairs.start.real) / step.real for limit in (-lengthways, pairs.edge_length + lengthways)]
    enters = np.fmax(np.fmax(np.fmin(*across), np.fmin(*along)), 0)
    leaves = np.fmin(np.fmin(np.fmax(*across), np.fmax(*along)), 1)
    inside = np.flatnonzero(enters < leaves)
    origin, length = lines.before[pairs.vertex[inside]], np.abs(step[inside])
    firsts, lasts = (np.append(origin + share[inside] * length, measures) for share in (enters, leaves))
    order = np.argsort(firsts)
    firsts, lasts = firsts[order], np.maximum.accumulate(lasts[order])
    begins = np.flatnonzero(np.append(True, firsts[1:] > lasts[:-1] + NOISE_M))
    stretch = np.searchsorted(firsts[begins], measures, "right") - 1
    return firsts[begins][stretch], lasts[np.append(begins[1:], 0) - 1][stretch]


@derived
def _edges_by_cell(edges: Edges) -> tuple[Array, Array]:
    edge, cells = _cells_along(edges.start, edges.end)
    order = np.argsort(cells)
    return edge[order], cells[order]


@derived
def _segments_by_cell(roads: Layer) -> tuple[Array, Array]:
    """Cells in order, each with the first vertex of a segment that may pass through it."""
    lines = drawn_lines_of(roads)
    starts = np.flatnonzero(lines.runs_on)
    segment, cells = _cells_along(lines.xy.take(starts, axis=0), lines.xy.take(starts + 1, axis=0))
    order = np.argsort(cells)
    return cells[order], starts[segment[order]]


def _cells_along(start: Array, end: Array) -> tuple[Array, Array]:
    """Pairs of a segment and a cell. A long segment is cut into pieces, each of which spans two cells at most."""
    start, step = as_complex(start) / _CELL_M, (as_complex(end) - as_complex(start)) / _CELL_M
    counts = np.minimum(np.maximum(np.abs(step.real), np.abs(step.imag)).astype(np.intp) + 1, _MOST_PIECES)
    segment, piece = expand(np.zeros(len(counts), np.intp), counts)
    step = (step / counts)[segment]
    start = start[segment] + piece * step
    first, last = (np.floor(place.view(float)).astype(np.int64).reshape(-1, 2) for place in (start, start + step))
    (x, y), (other_x, other_y) = first.T, last.T
    wide, tall = x != other_x, y != other_y
    corners = [(slice(None), x, y), (wide, other_x, y), (tall, x, other_y), (wide & tall, other_x, other_y)]
    cells = [(row * _CELLS_IN_A_ROW + column)[used] for used, column, row in corners]
    return np.concatenate([segment[used] for used, _, _ in corners]), np.concatenate(cells)

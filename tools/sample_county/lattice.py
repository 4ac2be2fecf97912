"""The survey lines that rural roads and township borders follow. Both take their vertices from here, so they agree."""

from __future__ import annotations

import numpy as np

SPACING = 1000.0
CELLS_PER_TOWNSHIP = 4
EDGE_VERTICES = 17

# The highway runs along the southern row of cells; these are distances from the county line.
EASTBOUND_Y = 440.0
WESTBOUND_Y = 470.0

Node = tuple[int, int]


def winding_line(start: np.ndarray, end: np.ndarray, vertices: int, sway: float, bends: float = 1.0) -> np.ndarray:
    """A line that sways up to `sway` meters off the straight one, and keeps its exact ends."""
    along = np.arange(vertices) / (vertices - 1)
    chord = end - start
    offsets = sway * np.sin(np.pi * along) * np.sin(2 * np.pi * bends * along)
    line = start + along[:, None] * chord + offsets[:, None] * left_of(chord)
    line[0], line[-1] = start, end
    return line


def left_of(direction: np.ndarray) -> np.ndarray:
    return np.array([-direction[1], direction[0]]) / np.hypot(*direction)


def joined(lines: list[np.ndarray]) -> np.ndarray:
    return np.concatenate([lines[0], *(line[1:] for line in lines[1:])])


class Lattice:
    def __init__(self, columns: int, rows: int, rng: np.random.Generator) -> None:
        self._rng = rng
        self._edges: dict[tuple[Node, Node], np.ndarray] = {}
        self._last = (columns * CELLS_PER_TOWNSHIP, rows * CELLS_PER_TOWNSHIP)
        jitter = rng.uniform(-50, 50, (self._last[0] + 1, self._last[1] + 1, 2))
        jitter[[0, -1], :] = jitter[:, [0, -1]] = 0
        jitter[:, 1, 0] = 0  # Lines cross the highway at right angles.
        self.nodes = np.moveaxis(np.indices(jitter.shape[:2]), 0, -1) * SPACING + jitter

    def edges(self, start: Node, end: Node) -> list[np.ndarray]:
        """The edges from one node to another in its row or column."""
        steps = abs(end[0] - start[0]) + abs(end[1] - start[1])
        east, north = (end[0] - start[0]) // steps, (end[1] - start[1]) // steps
        nodes = [(start[0] + east * step, start[1] + north * step) for step in range(steps + 1)]
        return [self._edge(a, b) if a < b else self._edge(b, a)[::-1] for a, b in zip(nodes, nodes[1:])]

    def _edge(self, start: Node, end: Node) -> np.ndarray:
        if (start, end) not in self._edges:
            self._edges[start, end] = self._draw(start, end)
        return self._edges[start, end]

    def _draw(self, start: Node, end: Node) -> np.ndarray:
        first, last = self.nodes[start], self.nodes[end]
        if start[1] == 0 and end[1] == 1:
            return np.array([first, (first[0], EASTBOUND_Y), (first[0], WESTBOUND_Y), last])
        on_county_line = any(start[axis] == end[axis] and start[axis] in (0, self._last[axis]) for axis in (0, 1))
        sway = 0.0 if on_county_line else self._rng.uniform(20, 45) * self._rng.choice((-1, 1))
        return winding_line(first, last, EDGE_VERTICES, sway, self._rng.uniform(0.7, 2.0))

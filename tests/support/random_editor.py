"""A careless editor, who works where the faults are and on what was last edited."""

import random
from datetime import datetime

import numpy as np
import shapely
from shapely.affinity import scale, translate

from ng911_qa.model.plane import describe_crs
from ng911_qa.model.vocabulary import LEGACY_STREET_PARTS, STREET_PARTS, GeometryKind, Meaning, Role, Side
from support.live_edits import changed, deleted, fixed, undone

_DATES = (datetime(2001, 1, 1), datetime(2090, 1, 1), datetime(2091, 1, 1), None)


class RandomEditor:
    def __init__(self, seed, roles=()):
        """`roles` are those of the layers to edit, for the kinds of edit that suit any layer."""
        self.roles = roles
        self.rng = random.Random(seed)
        self.log = []
        self._undos = []
        self._recent = []

    def edit(self, result):
        self.result, self.data = result, result.data
        kinds = {
            self._borrow_value: 5,
            self._spoil_value: 4,
            self._rename: 4,
            self._renumber: 4,
            self._redate: 1,
            self._move: 4,
            self._copy: 3,
            self._delete: 2,
            self._fix: 7,
            self._fix_many: 1,
            self._undo: 2,
        }
        edits = {}
        while not edits:
            (kind,) = self.rng.choices(list(kinds), list(kinds.values()))
            edits = kind()
        if kind != self._undo:
            self._undos.append(undone(self.data, edits))
        self._recent = [*self._recent[-5:], *((key, min(edit.fids)) for key, edit in edits.items() if edit.fids)]
        self.log.append((kind.__name__, {key: sorted(edit.fids)[:5] for key, edit in edits.items()}))
        return edits

    def _feature(self, *roles):
        """A layer, with the features that are out of scope, and a row."""
        layers = [
            one.unscoped for one in self.data.layers if len(one.binding.table) and one.role not in (Role.MSAG, Role.ALI)
        ]
        roles = roles or self.roles
        layers = {one.key: one for one in layers if not roles or one.role in roles}
        at_fault = [ref[:2] for one in self.result.findings for ref in (one.feature, *one.related) if ref]
        for features, chance in ((self._recent, 0.25), (at_fault, 0.45)):
            candidates = [(layers[key], fid) for key, fid in features if key in layers]
            if candidates and self.rng.random() < chance:
                layer, fid = self.rng.choice(candidates)
                if layer.table.row_of(fid) is not None:
                    return layer, layer.table.row_of(fid)
        weights = [6 if one.role in (Role.ROADS, Role.ADDRESSES) else 1 for one in layers.values()]
        (layer,) = self.rng.choices(list(layers.values()), weights)
        return layer, self.rng.randrange(len(layer))

    def _set(self, layer, row, values=(), shape=None, new_fid=None):
        return changed(self.data, layer.key, int(layer.table.fids[row]), values, shape, new_fid)

    def _filled_field(self, layer):
        return self.rng.choice([name for name, column in layer.table.columns.items() if column.filled.any()] or [None])

    def _borrow_value(self):
        layer, row = self._feature()
        name = self._filled_field(layer)
        return name and self._set(layer, row, {name: layer.table.columns[name][self.rng.randrange(len(layer))]})

    def _spoil_value(self):
        layer, row = self._feature()
        name = self._filled_field(layer)
        value = name and layer.table.columns[name][row]
        spoiled = [None]
        if isinstance(value, str):
            spoiled += [f" {value}", value.swapcase(), value[1:], f"{value}x", "N/A"]
        elif isinstance(value, (int, float)):
            spoiled += [0, -1, value + 1, value * 10]
        return name and self._set(layer, row, {name: self.rng.choice(spoiled)})

    def _rename(self):
        layer, row = self._feature(Role.ROADS, Role.ADDRESSES, Role.ALIASES)
        both = STREET_PARTS + LEGACY_STREET_PARTS
        names = filter(None, map(layer.field_name, self.rng.choice([STREET_PARTS, LEGACY_STREET_PARTS, both, both])))
        other = self.rng.choice([row, self.rng.randrange(len(layer))])
        values = {name: layer.table.columns[name][other] for name in names}
        for name in map(layer.field_name, (Meaning.STREET_NAME, Meaning.LEGACY_STREET_NAME)):
            if other == row and values.get(name):
                text = values[name]
                values[name] = self.rng.choice([text[:-1], f"{text[:2]}'{text[2:]}", f"{text}s", "Zebra", None])
        return self._set(layer, row, values)

    def _renumber(self):
        layer, row = self._feature(Role.ROADS, Role.ADDRESSES)
        side = self.rng.choice(list(Side))
        names = [layer.field_name(one, side) for one in (Meaning.NUMBER, Meaning.FROM_NUMBER, Meaning.TO_NUMBER)]
        old = {name: layer.table.columns[name][row] for name in names if name}
        if not all(isinstance(value, int) for value in old.values()):
            return {}
        step = self.rng.choice([1, 2, -4, 20, 100, -100, 5000])
        shifted = [value + step for value in old.values()]
        choices = [shifted, [*list(old.values())[:-1], *shifted[-1:]], list(old.values())[::-1], [0, 0], [-1, -1]]
        return self._set(layer, row, dict(zip(old, self.rng.choice(choices))))

    def _redate(self):
        layer, row = self._feature()
        names = filter(None, map(layer.field_name, (Meaning.EFFECTIVE, Meaning.EXPIRES)))
        names = [name for name in names if layer.table.columns[name].distinct.dtype.kind == "M"]
        return self._set(layer, row, {name: self.rng.choice(_DATES) for name in names})

    def _move(self):
        layer, row = self._feature()
        shape = self._other_shape(layer, row)
        return shape is not None and self._set(layer, row, shape=shape)

    def _other_shape(self, layer, row):
        shape = None if layer.table.shapes is None else layer.table.shapes.flat[row]
        if shape is None or shape.is_empty:
            return None
        distance = self.rng.choice([0.05, 1.5, 12, 40, 150, 900]) / describe_crs(layer.crs).meters_per_unit
        shift = distance * np.array([self.rng.uniform(-1, 1), self.rng.uniform(-1, 1)])
        elsewhere = layer.table.shapes.flat[self.rng.randrange(len(layer))] or shape
        if layer.spec.geometry is GeometryKind.POINT:
            return self.rng.choice([translate(shape, *shift)] * 6 + [elsewhere] * 2 + [shapely.Point()])
        vertices = shapely.get_coordinates(shape)
        moved = vertices[self.rng.choice([0, -1, self.rng.randrange(len(vertices))])]
        dragged = shapely.transform(shape, lambda xy: xy + shift * (xy == moved).all(axis=1)[:, None])
        others = [translate(shape, *shift), shapely.reverse(shape), scale(shape, 1.3, 1.3), elsewhere]
        return self.rng.choice([dragged] * 4 + others)

    def _copy(self):
        layer, row = self._feature()
        fid = min(int(layer.table.fids.min()), 0) - 1
        name = layer.field_name(Meaning.ID)
        old = name and layer.table.columns[name][row]
        values = {name: old.replace("1", f"1{-fid}", 1)} if isinstance(old, str) and self.rng.random() < 0.7 else {}
        return self._set(layer, row, values, self._other_shape(layer, row) if self.rng.random() < 0.7 else None, fid)

    def _delete(self):
        layer, row = self._feature()
        return len(layer) > 1 and deleted(self.data, layer.key, int(layer.table.fids[row]))

    def _fix(self):
        """Each rule is as likely as any other."""
        offers = [[fix for one in outcome.findings for fix in one.fixes] for outcome in self.result.outcomes.values()]
        return any(offers) and fixed(self.data, [self.rng.choice(self.rng.choice([one for one in offers if one]))])

    def _fix_many(self):
        return fixed(self.data, [one.fix for one in self.result.findings if one.fix and self.rng.random() < 0.15])

    def _undo(self):
        return self._undos and self._undos.pop()

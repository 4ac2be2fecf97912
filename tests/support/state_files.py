"""Small GeoPackages as a county would keep them, written from a standard's text and not from its profile."""

import json
import re
from dataclasses import dataclass, field

import numpy as np
import shapely

from ng911_qa.model.plane import transform

from .algorithms import rows, run
from .data_files import DATETIME, INTEGER, REAL, TEXT, write_layer

_TYPES = {"": TEXT, "i": INTEGER, "f": REAL, "d": DATETIME}


@dataclass
class KeptLayer:
    """`fields` is like "NAME LANES:i UPDATED:d ESN_*", where * stands for L and R. Rows are found by a short key."""

    fields: str
    defaults: dict = field(default_factory=dict)
    rows: dict = field(default_factory=dict)

    def add(self, key, shape=None, **values):
        self.rows[key] = {**self.defaults, "shape": shape, **values}

    def columns(self):
        words = (side for word in self.fields.split() for side in dict.fromkeys(map(word.replace, "**", "LR")))
        types = {name: _TYPES[kind] for name, _, kind in (word.partition(":") for word in words)}
        assert not {name for row in self.rows.values() for name in row} - {*types, "shape"}
        return {name: (kind, [row.get(name) for row in self.rows.values()]) for name, kind in types.items()}


@dataclass
class KeptCounty:
    """Shapes are in meters east and north of `origin`."""

    origin: tuple
    epsg: int
    layers: dict = field(default_factory=dict)

    def layer(self, name, fields, **defaults):
        self.layers[name] = KeptLayer(fields, defaults)
        return self.layers[name]

    def change(self, name, key, **values):
        self.layers[name].rows[key].update(values)

    def copy(self, name, key, **values):
        self.layers[name].rows[f"{key} again"] = self.layers[name].rows[key] | values

    def rename(self, name, new_name):
        self.layers[new_name] = self.layers.pop(name)

    def placed(self, shape, epsg=None):
        plane = "+proj=tmerc +lon_0={} +lat_0={} +datum=WGS84 +type=crs".format(*self.origin)
        return shapely.transform(shape, lambda xy: transform(np.array(xy), plane, f"EPSG:{epsg or self.epsg}"))

    def validated(self, folder, stored=lambda columns: columns):
        """The profile that was recognized and the findings, with no configuration."""
        path, summary = folder / "county.gpkg", folder / "summary.json"
        for name, layer in self.layers.items():
            shapes = [self.placed(row["shape"]).wkt for row in layer.rows.values() if row["shape"] is not None]
            write_layer(path, shapes or None, name, self.epsg, fields=stored(layer.columns()))
        found = rows(run("validate", DATASET=path, FINDINGS="memory:", SUMMARY=summary)["FINDINGS"])
        written = json.loads(summary.read_text(encoding="utf-8"))
        assert not [code for code, outcome in written["rules"].items() if outcome["status"] == "crashed"]
        return Validated(written, [one for one in found if one["status"] == "open"])


@dataclass
class Validated:
    summary: dict
    findings: list

    def listed(self, *severities):
        """Each finding as "rule severity feature", with the layer where there is no feature."""
        return sorted(
            f"{one['rule']} {one['severity']} {one['feature_id'] or one['layer']}"
            for one in self.findings
            if one["severity"] in severities
        )

    @property
    def faults(self):
        return self.listed("error", "warning")

    def notices(self, pattern):
        return [one for one in self.listed("notice") if re.match(pattern, one)]

    @property
    def messages(self):
        return "\n".join(f"{one['rule']} {one['feature_id']}: {one['message']}" for one in self.findings)


def line(*vertices):
    return shapely.LineString(vertices)


def spot(east, north):
    return shapely.Point(east, north)


def area(west, south, east, north):
    """With a corner every 100 m, so that neighbors share their vertices."""
    return shapely.segmentize(shapely.box(west, south, east, north), 100)

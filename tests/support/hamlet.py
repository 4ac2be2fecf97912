"""Tiny real files, as a user writes them to try one rule: under nena-2, or with ordinary local field names."""

from dataclasses import dataclass, field

import shapely
from osgeo import ogr, osr

from ng911_qa.layers.reading.loading import Inputs, load_dataset
from ng911_qa.rules.engine import run_rules

from .data_files import DATETIME, INTEGER, REAL, TEXT, write_layer

ORIGIN, UTM = (500_000, 4_400_000), 32616
AGENCY = "county.example.org"
_LAYERS = {  # the name under nena-2, its indicator, the local name
    "roads": ("RoadCenterLine", "RCL", "streets"),
    "addresses": ("SiteStructureAddressPoint", "SSAP", "address_points"),
    "psap": ("PsapPolygon", "Psap", "psap"),
    "law": ("PolicePolygon", "Pol", "police_districts"),
    "fire": ("FirePolygon", "Fire", "fire_districts"),
    "ems": ("EmsPolygon", "Ems", "ems_districts"),
    "provisioning": ("ProvisioningPolygon", "Prov", "provisioning_boundary"),
    "municipality": ("A3Polygon", "A3", "municipalities"),
    "esz": ("ESZ", "ESZ", "esz"),
}
_URNS = {"psap": "sos.psap", "law": "responder.police", "fire": "responder.fire", "ems": "responder.ems"}
_LOCAL_FIELDS = {
    "NGUID": "ID", "St_Name": "ST_NAME", "St_PosTyp": "ST_TYPE", "St_PreDir": "PREDIR", "FromAddr_L": "L_FROM",
    "ToAddr_L": "L_TO", "FromAddr_R": "R_FROM", "ToAddr_R": "R_TO", "Parity_L": "L_PARITY", "Parity_R": "R_PARITY",
    "IncMuni_L": "L_CITY", "IncMuni_R": "R_CITY", "Inc_Muni": "CITY", "Add_Number": "HOUSE_NUM",
    "AddNum_Suf": "HOUSE_NUM_SUFFIX", "DsplayName": "NAME", "DateUpdate": "LAST_EDITED", "Post_Code": "ZIP",
}  # fmt: skip
_STANDARD_ONLY = ("DiscrpAgID", "Country", "State", "County", "Agency_ID", "Service", "AVcard")


@dataclass
class Sketch:
    role: str
    label: str
    wkt: str  # in meters
    values: dict = field(default_factory=dict)


def road(label, line, left=(0, 0), right=(0, 0), name="Main", city="Alder", **values):
    wkt = line if line is None or isinstance(line, str) else shapely.LineString(line).wkt
    own = {"St_PreDir": None, "St_Name": name, "St_PosTyp": "Street"}
    for side, (first, last) in (("L", left), ("R", right)):
        parity = "Z" if not (first or last) else "EO"[(first or last) % 2]
        own |= {f"FromAddr_{side}": first, f"ToAddr_{side}": last, f"Parity_{side}": parity}
        own |= {f"Country_{side}": "US", f"State_{side}": "IN", f"County_{side}": "Elk County", f"IncMuni_{side}": city}
    return Sketch("roads", label, wkt, own | values)


def point(label, number, x, y, name="Main", **values):
    own = {"Add_Number": number, "St_PreDir": None, "St_Name": name, "St_PosTyp": "Street", "Inc_Muni": "Alder"}
    return Sketch("addresses", label, f"POINT ({x} {y})", own | _place() | values)


def area(role, label, shape, **values):
    own = {"municipality": _place() | {"Inc_Muni": label}}.get(role, {})
    if role in _URNS:
        host = f"{label.lower()}.example.org"
        own = {"Country": "US", "State": "IN", "Agency_ID": host, "ServiceURI": f"sip:sos@{host}", "DsplayName": label}
        own |= {"ServiceURN": f"urn:emergency:service:{_URNS[role]}", "AVcard_URI": f"https://{host}/vcard"}
    return Sketch(role, label, shape if isinstance(shape, str) else shapely.box(*shape).wkt, own | values)


def write(path, sketches, standard="nena-2", epsg=4326):
    """A GeoPackage, or a folder of GeoJSON files where the path has no suffix."""
    if not path.suffix:
        path.mkdir()
    for role, (name, indicator, local_name) in _LAYERS.items():
        own = [one for one in sketches if one.role == role]
        if not own:
            continue
        is_local = standard == "local"
        record = {"DiscrpAgID": AGENCY, "DateUpdate": "2024-05-01T12:00:00Z"}
        template = "{}" if is_local else f"urn:emergency:uid:gis:{indicator}:{{}}:{AGENCY}"
        rows = [record | {"NGUID": template.format(one.label)} | one.values for one in own]
        columns = {key: [row.get(key) for row in rows] for row in rows for key in row}
        typed = {key: (_type_of(key, values), values) for key, values in columns.items()}
        if is_local:
            typed = {
                _LOCAL_FIELDS.get(key, key): one for key, one in typed.items() if not key.startswith(_STANDARD_ONLY)
            }
        layer = local_name if is_local else name
        file = path if path.suffix else path / f"{layer}.geojson"
        shapes = [one.wkt and _placed(one.wkt, epsg) for one in own]
        kinds = {ogr.CreateGeometryFromWkt(wkt).GetGeometryType() for wkt in shapes if wkt}
        write_layer(file, shapes, layer, epsg, geometry_type=kinds.pop() if len(kinds) == 1 else 0, **typed)
    return path


def checked(path, **inputs):
    """The findings, but for those about the layers that a sketch leaves out and about its CRS."""
    result = run_rules(load_dataset(Inputs(dataset=str(path), **inputs)))
    assert not [outcome.traceback for outcome in result.outcomes.values() if outcome.crashed]
    expected = {("schema.layer-missing", "error"), ("schema.layer-missing", "notice"), ("schema.crs", "notice")}
    return [finding for finding in result.findings if (finding.rule, str(finding.severity)) not in expected]


def _place():
    return {"Country": "US", "State": "IN", "County": "Elk County"}


def _type_of(key, values):
    kinds = {type(value) for value in values if value is not None}
    if key in ("DateUpdate", "Effective", "Expire"):
        return DATETIME
    return INTEGER if kinds == {int} else REAL if kinds == {float} else TEXT


def _placed(wkt, epsg):
    def moved(geometry):
        for index in range(geometry.GetGeometryCount()):
            moved(geometry.GetGeometryRef(index))
        for index, (x, y, *z) in enumerate(() if geometry.GetGeometryCount() else geometry.GetPoints() or ()):
            (geometry.SetPoint if z else geometry.SetPoint_2D)(index, x + ORIGIN[0], y + ORIGIN[1], *z)

    geometry = ogr.CreateGeometryFromWkt(wkt)
    moved(geometry)
    systems = [osr.SpatialReference(), osr.SpatialReference()]
    for system, code in zip(systems, (UTM, epsg)):
        system.ImportFromEPSG(code)
        system.SetAxisMappingStrategy(osr.OAMS_TRADITIONAL_GIS_ORDER)
    geometry.Transform(osr.CoordinateTransformation(*systems))
    return geometry.ExportToIsoWkt()

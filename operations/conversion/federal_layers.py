"""The national layers of railroads and waters, by the crosswalks in appendices A and B of NENA's draft."""

from __future__ import annotations

from dataclasses import replace

from ...model.layer import Binding
from ...model.profile import FieldSpec
from ...model.table import Table
from ...model.vocabulary import Meaning, Role
from ...standards.profiles import LOCAL, load_profile

_MEANINGS = {"NGUID": Meaning.ID, "HS_Name": Meaning.LABEL, "HP_Name": Meaning.LABEL}
# NENA's field -> the source's. A layer must have them all.
_CROSSWALKS = {
    Role.RAILROADS: {"NGUID": "FRAARCID", "RLOwn": "RROWNER1", "RLOp": "TRKRGHTS1"},
    Role.HYDROLOGY_LINES: {"NGUID": "Permanent_Identifier", "HS_Type": "FType", "HS_Name": "GNIS_Name"},
    Role.HYDROLOGY_POLYGONS: {"NGUID": "Permanent_Identifier", "HP_Type": "FType", "HP_Name": "GNIS_Name"},
}
_SHAPEFILE_NAME_LENGTH = 10


def federal_binding(table: Table) -> Binding | None:
    """None unless it is the Federal Railroad Administration's, or of the National Hydrography Dataset."""
    for role, crosswalk in _CROSSWALKS.items():
        spec = load_profile(LOCAL).layers[role]
        found = {
            name: field.name
            for name, own in crosswalk.items()
            if (field := table.field_named(own) or table.field_named(own[:_SHAPEFILE_NAME_LENGTH]))
        }
        if table.geometry_kind is spec.geometry and len(found) == len(crosswalk):
            fields = tuple(FieldSpec(name, meaning=_MEANINGS.get(name)) for name in found)
            return Binding(table, replace(spec, fields=fields), found)
    return None

"""What a layer is for, going by its name."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence

from ...model.profile import LayerSpec
from ...model.vocabulary import GeometryKind, Role
from .words import pattern, squashed, words_of

_FILE_ENDING = re.compile(r"\.(shp|gpkg|geojson|json|gdb|zip|csv|dbf|fgb|tab|kml)$", re.IGNORECASE)
_EXTENT = "(boundar(y|ies)|bound|bndy?|bdy|bdry|limit|poly~gon|area|outline|border)s?"
_AREA = f"({_EXTENT}|(district|dist|zone|response|service|region|beat|sector|precinct|jurisdiction|esb)s?)*"
_POINT = "(point|pt|pnt)s?"
_PLACE = "(county|co|city|parish|town|township)"

# The first that fits wins: Park_County_Fire is a fire layer.
_GENERAL: tuple[tuple[Role, GeometryKind, str], ...] = (
    (Role.ROADS, GeometryKind.LINE, "(road|street|rd|st)?(cent(er|re)line|cl)s? (road|roadway|street)s?(seg~ments)?"),
    (Role.ROADS, GeometryKind.LINE, "rcl addrfeat cscl lion roadseg"),
    (Role.ADDRESSES, GeometryKind.POINT, f"(site)?(structure)?(addr~esses|adresses?)({_POINT})? add{_POINT} ssap"),
    (Role.HYDRANTS, GeometryKind.POINT, "(fire)?hydrants?"),
    (Role.MILE_MARKERS, GeometryKind.POINT, "mile(marker|post)s?"),
    (Role.ALIASES, GeometryKind.NONE, "(road|street|st|rcl)(name)?alias(es)?(table)? (alt|alternate)(street)?names?"),
    (Role.PROVISIONING, GeometryKind.POLYGON, f"(provisioning|authoritative|stewardship){_AREA}"),
    (Role.PSAP, GeometryKind.POLYGON, f"(esb)?psaps?{_AREA}"),
    (Role.LAW, GeometryKind.POLYGON, f"(esb)?(law|lawenforcement|police|sheriff){_AREA}"),
    (Role.FIRE, GeometryKind.POLYGON, f"(esb)?fire{_AREA}"),
    (Role.EMS, GeometryKind.POLYGON, f"(esb)?(ems|ambulance|emergencymedical|medic){_AREA}"),
    (Role.ESZ, GeometryKind.POLYGON, f"(esz|esn|emergencyservices?(zone|number))s?{_AREA}"),
    (Role.COMBINED_SERVICES, GeometryKind.POLYGON, "esb emergencyservices?boundar(y|ies)"),
    (Role.MSAG_COMMUNITY, GeometryKind.POLYGON, f"msag(comm~unity|communities)?{_AREA}"),
    (Role.POSTAL, GeometryKind.POLYGON, f"(zip|postal|zcta)(code)?s?{_AREA} postcodes?"),
)
# These words also name the owner of a layer, as in City_Parks, so nothing but an extent may follow them.
_GOVERNMENTS: tuple[tuple[Role, str], ...] = (
    (Role.UNINCORPORATED_COMMUNITY, "unincorporated(communit(y|ies))?"),
    (Role.MUNICIPALITY, "cit(y|ies) towns? muni~cipal municipalit(y|ies) incorporated corporate"),
    (Role.COUNTY, "count(y|ies) parish(es)?"),
    (Role.NEIGHBORHOOD, "neighbou?rhoods?"),
    (Role.STATE, "states?"),
)
_SOMETHING_ELSE = pattern(
    """
    parcel building bldg footprint station driveway trail sidewalk intersection anno~tation label school hospital sign
    light lamp tree sewer pipe stream river creek rail~road railway bike closure project permit incident call hazard
    risk perimeter burn flood easement curb contour grid business(es)? tower pole meter customer voter subdivision
    pavement node vertice library libraries facility facilities church(es)? hydro~logy zoning council commission
    finding fishbone exception unmatched gap overlap change error losses style
    """
)
_GENERAL_PATTERNS = [(role, kind, pattern(names)) for role, kind, names in _GENERAL]
_GOVERNMENT_PATTERNS = [(role, pattern(names), pattern(f"({names}){_EXTENT}")) for role, names in _GOVERNMENTS]
_RESPONSE_AREA = pattern("(area|district|zone)s? boundar(y|ies)")
_PLACE_PATTERN = pattern(_PLACE)
_SUPERSEDED = frozenset(["old", "backup", "bak", "copy", "archive", "archived", "retired", "proposed", "temp", "test"])


def unqualified_name(layer_name: str) -> str:
    """Without the file's ending, or the database, schema or file that stands before it."""
    return re.split(r"\.(?=[^\W\d])| — ", _FILE_ENDING.sub("", layer_name))[-1]


def has_name_of(layer_name: str, spec: LayerSpec) -> bool:
    return squashed(unqualified_name(layer_name)) in _names(spec)


def has_prefix_of(layer_name: str, spec: LayerSpec) -> bool:
    return bool(spec.name_prefix) and unqualified_name(layer_name).casefold().startswith(spec.name_prefix.casefold())


def contains_name_of(layer_name: str, spec: LayerSpec) -> bool:
    """Knox_RoadCenterLine_2024 does. A name of one word is left to `general_role`, which minds what follows it."""
    names = {squashed(name) for name in (spec.name, *spec.other_names) if len(words_of(name)) > 1}
    return any(run in names or run[:-1] in names for run, _ in _runs(words_of(unqualified_name(layer_name))))


def names_something_else(layer_name: str) -> bool:
    words = words_of(unqualified_name(layer_name))
    if "address" in words and {"building", "buildings", "parcel"} & set(words[: words.index("address")]):
        return False
    # Fall River County is a place.
    last_place = max((index for index, word in enumerate(words[:-1]) if _PLACE_PATTERN.fullmatch(word)), default=-1)
    # Fire_Station_Districts are response areas.
    if words[-1:] and _RESPONSE_AREA.fullmatch(words[-1]):
        words = tuple(word if word != "station" else "" for word in words)
    return any(_is_something_else(word) for word in words[last_place + 1 :])


def _is_something_else(word: str) -> bool:
    return bool(_SOMETHING_ELSE.fullmatch(word) or _SOMETHING_ELSE.fullmatch(word.removesuffix("s")))


def general_role(layer_name: str, geometry: GeometryKind) -> Role | None:
    words = words_of(unqualified_name(layer_name))
    if geometry is GeometryKind.POLYGON and any(word.startswith("hydrant") for word in words):
        return None
    runs = list(_runs(words))
    roles = [
        role
        for role, kind, names in _GENERAL_PATTERNS
        if kind is geometry and any(names.fullmatch(run) for run, _ in runs)
    ]
    if len({Role.LAW, Role.FIRE, Role.EMS}.intersection(roles)) == 3:
        return Role.COMBINED_SERVICES
    if roles or geometry is not GeometryKind.POLYGON:
        return next(iter(roles), None)
    for role, names, with_extent in _GOVERNMENT_PATTERNS:
        for run, following in runs:
            ends_name = names.fullmatch(run) and all(word.isdigit() or len(word) < 3 for word in following)
            if ends_name or with_extent.fullmatch(run):
                return role
    return None


def looks_superseded(layer_name: str) -> bool:
    return not _SUPERSEDED.isdisjoint(words_of(layer_name))


def year_in(layer_name: str) -> int:
    """The year in the name, or 9999 for the layer that has none and so is the current one."""
    years = [int(word[:4]) for word in words_of(layer_name) if re.fullmatch(r"(19|20)\d\d(\d{4})?", word)]
    return max(years, default=9999)


def _names(spec: LayerSpec) -> set[str]:
    return {squashed(name) for name in (spec.name, *spec.other_names)}


def _runs(words: Sequence[str]) -> Iterator[tuple[str, Sequence[str]]]:
    """Each run of adjoining words, joined, with the words after it."""
    for start in range(len(words)):
        for stop in range(start + 1, len(words) + 1):
            yield "".join(words[start:stop]), words[stop:]

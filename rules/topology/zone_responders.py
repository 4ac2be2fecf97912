"""An ESN stands for one set of agencies, and the zone and the service layers agree on which."""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Iterator

import numpy as np
import shapely

from ...addressing.meetings.naming import by_identity
from ...addressing.zones import zone_key
from ...geometry.boundaries.covers import has_polygons, service_name
from ...geometry.containment import SERVICE_NAMES, SERVICE_SOURCES, ServiceAreas, polygon_names, service_areas
from ...model.dataset import Dataset
from ...model.finding import Fault
from ...model.fix import Fix
from ...model.language import labeled, tr
from ...model.layer import Layer
from ...model.settings import Setting
from ...model.vocabulary import SERVICE_ROLES, Meaning, Role, Severity
from ...model.wording import listed_once, shown
from ..declaration import Reach, SkipError, rule

ONE_ESN = Setting("one_esn_for_a_set_of_agencies", False, "Whether two ESNs with the same agencies are a fault.")
_RESPONDERS = (Role.LAW, Role.FIRE, Role.EMS)
_NEARLY_ALL = 0.9
_KIND_OF_AGENCY = re.compile(
    r"\b(?:of|the|city|town|co|county|dept|department|district|dist|office|services?|volunteer|vol|police|pd|law"
    r"|fire|v?fd|rescue|ems|ambulance|medical|emergency|psap|e?911|dispatch|communications|center|s)\b"
)


@rule(
    "boundary.zone-responders",
    Severity.WARNING,
    title="Emergency service zone disagrees with the service boundaries",
    why="A call that is routed by its ESN would reach other agencies than one that is routed by its location.",
    how="Correct the zone's agencies or the service boundary. Merge zones that have the same agencies.",
    reach=Reach.LAYER,
    needs=[Role.ESZ],
    reads=SERVICE_SOURCES,
    spatial=True,
)
def zone_responders(data: Dataset) -> Iterator[Fault]:
    """An ESZ names another PSAP, law, fire or EMS agency than the one whose polygons cover nine tenths of it.

    Words such as Police and Department do not count, and a name may be shortened or be its initials. With
    `one_esn_for_a_set_of_agencies`, two ESNs that have the same law, fire and EMS agencies and PSAP are a fault too.
    """
    zones = data[Role.ESZ]
    found = [areas for role in SERVICE_ROLES if (areas := service_areas(data, role))] if has_polygons(zones) else []
    compared = [areas for areas in found if areas.layer is not zones and zones.has(SERVICE_NAMES[areas.role])]
    compares_sets = data.setting(ONE_ESN) and {areas.role for areas in found}.issuperset(_RESPONDERS)
    if not compared and not compares_sets:
        raise SkipError(tr("no agency is named both by the zones and by a service layer"))
    for areas in compared:
        yield from _other_agencies(zones, areas)
    if compares_sets:
        yield from _repeated_sets(zones, found)


def _other_agencies(zones: Layer, areas: ServiceAreas) -> Iterator[Fault]:
    if not any(map(areas.layer.has, (SERVICE_NAMES[areas.role], Meaning.DISPLAY_NAME))):
        return  # its polygons go by their IDs
    field, named = zones.field_name(SERVICE_NAMES[areas.role]) or "", zones.text(SERVICE_NAMES[areas.role])
    for row, code in enumerate(_agencies_at(zones, areas)):
        ours, theirs = named[row], areas.name.values[max(code, 0)]
        if ours and theirs and not _is_one_agency(ours, theirs) and _serves_it_all(zones, row, areas, code):
            message = tr("For {service} it names “{ours}”, but {layer} has “{theirs}” there.").format(
                service=service_name(areas.role), ours=shown(ours), layer=areas.layer.name, theirs=shown(theirs)
            )
            fix = Fix(tr("Take the values of the polygons"), (zones.set_values(row, {field: theirs}),), doubtful=True)
            cause = f"boundary.zone-responders {ours.casefold()} {theirs.casefold()}"
            yield Fault(zones, row, labeled(polygon_names(zones)[row], message), field, ours, fixes=[fix], cause=cause)


def _repeated_sets(zones: Layer, services: list[ServiceAreas]) -> Iterator[Fault]:
    esns, rows_by_set = zones.text(Meaning.ESN), defaultdict(list)
    for row, codes in enumerate(zip(*(_agencies_at(zones, areas) for areas in services))):
        if esns[row] and min(codes) > 0:
            rows_by_set[codes].append(row)
    for codes, rows in rows_by_set.items():
        if len({zone_key(Meaning.ESN, esns[row]) for row in rows}) < 2:
            continue
        whole = [row for row in rows if all(_serves_it_all(zones, row, *one) for one in zip(services, codes))]
        by_esn = {zone_key(Meaning.ESN, esns[row]): row for row in by_identity(zones, whole)}
        if len(by_esn) > 1:
            row, *others = (by_esn[esn] for esn in sorted(by_esn))
            numbers = listed_once(esns[one] for one in by_esn.values())
            agencies = listed_once(areas.name.values[code] for areas, code in zip(services, codes))
            message = tr("The ESNs {numbers} have the same agencies: {agencies}.")
            message = message.format(numbers=numbers, agencies=agencies)
            yield Fault(zones, row, message, related=[(zones, other) for other in others], key="same agencies")


def _agencies_at(zones: Layer, areas: ServiceAreas) -> list[int]:
    return list(areas.at(zones.placed.anchors(np.arange(len(zones), dtype=np.int64))).tolist())


def _serves_it_all(zones: Layer, row: int, areas: ServiceAreas, code: int) -> bool:
    """A zone that two agencies share is left to `boundary.zone-straddles`."""
    zone, theirs = zones.placed.geometry[row], areas.layer.placed.geometry[areas.name.codes == code]
    return zone is not None and bool(
        np.nansum(shapely.area(shapely.intersection(theirs, zone))) >= _NEARLY_ALL * zone.area
    )


def _is_one_agency(one: str, other: str) -> bool:
    words = [re.findall(r"[^\W_]+", name.casefold()) for name in (one, other)]
    if any(
        "".join(short) == "".join(word[0] for word in full if word not in ("of", "s"))
        for short, full in (words, words[::-1])
    ):
        return True
    texts = (re.sub(r"\b(?:so|sheriffs)\b", "sheriff", " ".join(each)) for each in words)
    ours, theirs = (set(_KIND_OF_AGENCY.sub("", text).split()) for text in texts)
    is_police = [not {"police", "pd"}.isdisjoint(each) for each in words]
    if any(is_police) and not all(is_police) and "sheriff" in ours ^ theirs:
        return False
    return ours <= theirs or theirs <= ours

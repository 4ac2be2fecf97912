"""Arizona's annual GIS accuracy report: how well the ALI extract matches the roads and the points."""

from __future__ import annotations

from collections.abc import Iterator
from pathlib import Path
from typing import Any

from ..addressing.telephone.ali import ZONE_FIELDS, AliMatch, ali_matches, ali_summary
from ..addressing.telephone.ali_problems import ranked_corrections
from ..addressing.telephone.lookup import BARE_ESNS, MATCH_RATE, Tally, plan_sentence
from ..addressing.zones import zone_key
from ..model.dataset import Dataset
from ..model.language import tr
from ..model.layer import Layer
from ..model.vocabulary import Meaning, Role
from .ali_tables import record_table, unmatched_lists
from .match_rates import file_summary, notes_sheet, page_values, tally_cells, tally_header
from .page import write_page
from .workbook import Sheet


def layer_names() -> dict[Role, str]:
    return {Role.ROADS: tr("Road network"), Role.ADDRESSES: tr("Address points")}


def zone_names() -> dict[str, str]:
    return {"esn": tr("ESN"), "community": tr("MSAG community")}


def overall_tallies(data: Dataset) -> dict[tuple[str, Role], Tally]:
    return {(zone, role): match.tally(zone) for zone in ZONE_FIELDS for role, match in ali_matches(data).items()}


def ali_passes(data: Dataset) -> bool:
    return not any(tally.short_of(data.setting(MATCH_RATE)) for tally in overall_tallies(data).values())


def accuracy_summary(data: Dataset) -> dict[str, Any]:
    by_zone = {
        str(role): {
            zone: {name: one.as_dict() for name, one in _tallies(data, match, zone).items()} for zone in ZONE_FIELDS
        }
        for role, match in ali_matches(data).items()
    }
    return {
        **file_summary(data, data[Role.ALI]),
        "passed": ali_passes(data),
        "ali": ali_summary(data),
        "zones": by_zone,
    }


def write_ali_report(path: str | Path, data: Dataset) -> None:
    overall = overall_tallies(data)
    (zone, role), lowest = max(overall.items(), key=lambda item: item[1].unmatched)
    write_page(
        path,
        "ali.html",
        tr("ALI accuracy report"),
        **page_values(data, data[Role.ALI], _layers(data)),
        passed=ali_passes(data),
        plan=plan_sentence(data),
        overall=overall,
        lowest=lowest,
        lowest_name=tr("{layer} by {zone}").format(layer=layer_names()[role], zone=zone_names()[zone]),
        layer_names={role: layer_names()[role] for role in ali_matches(data)},
        zone_names=zone_names(),
        by_zone={zone: _by_zone(data, zone) for zone in ZONE_FIELDS},
        corrections=ranked_corrections(data),
        lists=[(_list_name(data, failed), rows) for failed, rows in unmatched_lists(data).items()],
    )


def ali_sheets(data: Dataset) -> Iterator[Sheet]:
    mark, roles = data.setting(MATCH_RATE), list(ali_matches(data))
    overall = overall_tallies(data).items()
    rows = [[zone_names()[zone], layer_names()[role], *tally_cells(one, mark)] for (zone, role), one in overall]
    yield Sheet(tr("Overall"), [tr("Zone field"), tr("Data set"), *tally_header()], rows)
    for zone, zone_name in zone_names().items():
        header = [zone_name, *(f"{layer_names()[role]}: {title}" for role in roles for title in tally_header())]
        by_zone = _by_zone(data, zone)
        rows = [[name, *(cell for one in tallies for cell in tally_cells(one, mark))] for name, tallies in by_zone]
        yield Sheet(tr("By {zone}").format(zone=zone_name), header, rows)
    yield Sheet(
        tr("Corrections"),
        [tr("Records gained"), *(layer_names()[role] for role in roles), tr("Correction"), tr("House numbers")],
        (
            [one.records, *(one.gains[role] for role in roles), one.text, one.house_numbers]
            for one in ranked_corrections(data)
        ),
    )
    header = [tr("Address"), tr("ESN"), tr("Community"), tr("Records"), tr("Rows"), tr("Reason")]
    for failed, addresses in unmatched_lists(data).items():
        yield Sheet(_list_name(data, failed), header, addresses)
    yield Sheet.of(record_table(data), tr("All records"))
    yield notes_sheet(data[Role.ALI], _layers(data))


def _layers(data: Dataset) -> list[Layer]:
    return [data[role] for role in ali_matches(data)]


def _tallies(data: Dataset, match: AliMatch, zone: str) -> dict[str, Tally]:
    tallies = match.tallies(zone)
    if ZONE_FIELDS[zone] is Meaning.ESN and data.setting(BARE_ESNS):
        return dict(sorted(((zone_key(Meaning.ESN, name), one) for name, one in tallies.items()), key=_by_number))
    return tallies


def _by_number(item: tuple[str, Tally]) -> tuple[int, str]:
    return len(item[0]), item[0]


def _by_zone(data: Dataset, zone: str) -> list[tuple[str, list[Tally]]]:
    tallies = [_tallies(data, match, zone) for match in ali_matches(data).values()]
    return [(name or tr("(blank)"), [one[name] for one in tallies]) for name in tallies[0]]


def _list_name(data: Dataset, failed: tuple[Role, ...]) -> str:
    if len(ali_matches(data)) == 1:
        return tr("Unmatched")
    if len(failed) > 1:
        return tr("Neither a road nor a point")
    return tr("A point but no road") if failed[0] is Role.ROADS else tr("A road but no point")

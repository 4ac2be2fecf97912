"""The simplest file that shows each fault gives that finding and no other, under a standard and under `local`."""

from functools import partial

import pytest

from support.algorithms import run
from support.hamlet import area, checked, point, road, write

FIRST, SECOND, THIRD = ([(x, 0), (x + 200, 0)] for x in (0, 200, 400))
ALL, WEST, EAST = (-100, -300, 700, 300), (-100, -300, 200, 300), (200, -300, 700, 300)
first = partial(road, "first", line=FIRST, left=(1, 99), right=(2, 98))
second = partial(road, "second", line=SECOND, left=(101, 199), right=(102, 198))
third = partial(road, "third", line=THIRD, left=(201, 299), right=(202, 298))
oak = partial(road, "oak", name="Oak")
house = partial(point, "house", number=11, x=20, y=15)
other = partial(point, "other", number=150, x=300, y=-15)
MAIN, COUNTY = [first(), second()], area("provisioning", "county", ALL)


def fire(*boxes):
    return [area("fire", name, box) for name, box in zip(("West", "East"), boxes)]


def psaps(*boxes):
    return [area("psap", name, box) for name, box in zip(("West", "East"), boxes)]


# The rule, its severity, the ID of the feature (None where either will do, or there is none), and the features.
FAULTS = [
    ("attribute.date", "error", "second", [first(), second(DateUpdate="2099-01-01T00:00:00Z")]),
    ("attribute.whitespace", "warning", "house", [*MAIN, house(name="Main "), other()]),
    ("attribute.placeholder", "warning", "house", [*MAIN, house(Unit="N/A"), other()]),
    ("attribute.coordinates", "warning", "house", [house(Longitude=-87.01, Latitude=39.75)]),
    ("attribute.legacy-name", "notice", "second", [first(LSt_Name="MAIN"), second(LSt_Name="OAK")]),
    ("attribute.name-parsing", "warning", "second", [first(), second(name="Oak Avenue", St_PosTyp=None)]),
    ("attribute.name-variant", "notice", None, [first(name="McDonald"), second(name="Mc Donald")]),
    ("id.duplicate", "error", "first", [first(), road("first", SECOND)]),
    ("geometry.empty", "error", "second", [first(), second(line=None)]),
    ("geometry.invalid", "error", "West", fire("POLYGON ((0 0, 100 100, 100 0, 0 100, 0 0))")),
    ("geometry.invalid", "error", "West", fire("POLYGON ((0 0, 100 0, 100 100, 0 100))")),
    ("geometry.multipart", "error", "oak", [oak("MULTILINESTRING ((0 0, 90 0), (120 0, 200 0))")]),
    ("geometry.duplicate", "error", None, [first(), oak(FIRST[::-1])]),
    ("geometry.duplicate", "error", None, [road("one", FIRST), road("copy", FIRST)]),
    ("geometry.self-crossing", "warning", "oak", [oak([(0, 0), (100, 0), (100, 50), (50, 50), (50, -50)])]),
    ("geometry.cutback", "warning", "oak", [oak([(0, 0), (100, 0), (50, 5)])]),
    ("geometry.short", "notice", "oak", [first(), oak([(200, 0), (200.5, 0)])]),
    ("geometry.repeated-vertex", "notice", "oak", [oak([(0, 0), (100, 0), (100.1, 0), (200, 0)])]),
    ("network.near-miss", "error", "oak", [first(), oak([(100, 100), (100, 1)])]),
    ("network.near-miss", "error", "oak", [first(), oak([(100, 100), (100, -1)])]),
    ("network.unsplit", "warning", "first", [first(), oak([(100, 100), (100, -100)])]),
    ("network.boundary-unsplit", "warning", "first", [*MAIN, *psaps((0, -90, 188, 90), (188, -90, 400, 90))]),
    ("network.island", "notice", "oak", [*MAIN, oak([(0, 100), (100, 100)])]),
    ("network.bifurcation", "notice", None, [*MAIN, third(line=[(200, 0), (300, 100)])]),
    ("boundary.gap", "error", None, [COUNTY, *fire(WEST, (200.2, -300, 700, 300))]),
    ("boundary.overlap", "error", None, [COUNTY, *fire(WEST, (190, -300, 700, 300))]),
    ("boundary.sliver", "notice", None, [COUNTY, *fire(WEST, (200.05, -300, 700, 300))]),
    ("boundary.outside", "error", "second", [area("provisioning", "county", WEST), *MAIN]),
    ("boundary.zone-straddles", "warning", None, [area("esz", "zone", ALL, ESN="101"), *fire(WEST, EAST)]),
    ("boundary.point-attribute", "error", "house", [house(Inc_Muni="Birch"), area("municipality", "Alder", ALL)]),
    ("boundary.road-attribute", "error", "first", [first(IncMuni_L="Birch"), area("municipality", "Alder", ALL)]),
    ("range.overlap", "error", None, [first(), second(left=(99, 199))]),
    ("range.parity", "error", "second", [first(), second(Parity_L="E")]),
    ("range.incomplete", "error", "second", [first(), second(left=(0, 199))]),
    ("range.descending", "warning", "first", [first(left=(99, 1))]),
    ("range.direction", "warning", "second", [first(), second(line=SECOND[::-1]), third()]),
    ("range.parity-flip", "notice", "second", [first(), second(left=(102, 198), right=(101, 199))]),
    ("range.on-ramp", "warning", "second", [first(RoadClass="Local"), second(RoadClass="Ramp")]),
    ("range.density", "warning", "second", [first(), second(left=(101, 1999))]),
    ("range.density", "notice", "first", [first(line=[(0, 0), (50, 0)])]),
    ("range.density-sides", "notice", "first", [first(left=(1, 199), right=(2, 10))]),
    ("range.gap", "notice", None, [first(), second(left=(151, 199), right=(150, 198))]),
    ("address.duplicate", "error", None, [*MAIN, house(), other(number=11, x=25, y=15)]),
    ("address.street-unknown", "warning", "house", [*MAIN, house(name="Mian"), other()]),
    ("address.out-of-range", "warning", "house", [*MAIN, house(number=251, x=390)]),
    ("address.zone-mismatch", "warning", "house", [*MAIN, house(Inc_Muni="Birch")]),
    ("address.wrong-side", "warning", "house", [*MAIN, house(y=-15)]),
    ("address.out-of-order", "warning", None, [*MAIN, house(), point("b", 51, 150, 15), point("c", 71, 100, 15)]),
    ("address.wrong-block", "warning", "house", [*MAIN, house(number=51, x=300)]),
    ("address.far", "warning", "house", [*MAIN, house(y=3000)]),
    ("address.stacked", "notice", None, [*MAIN, house(), other(number=13, x=20, y=15)]),
    ("address.misroute", "warning", "house", [first(), house(y=60), *psaps((0, 40, 200, 90), (0, -90, 200, 40))]),
]
UNDER_A_STANDARD = [
    ("attribute.required", "error", "second", [first(), second(Parity_L=" ")]),
    ("attribute.domain", "error", "second", [first(), second(St_PosTyp="St")]),
    ("attribute.too-long", "error", "house", [house(Unit="x" * 80)]),
    ("attribute.format", "error", "house", [house(ESN="12A"), other(ESN="123")]),
    ("id.format", "error", None, [first(), second(NGUID="17")]),
]
IN_LOCAL_FIELDS = [
    ("attribute.number", "notice", "house", [*MAIN, house(number="11B"), other(number="150")]),
    ("attribute.format", "warning", "house", [house(ESN="12A"), other(ESN="123")]),
    ("attribute.full-name", "warning", "second", [first(FULLNAME="Main Street"), second(FULLNAME="Oak Street")]),
    ("range.incomplete", "notice", None, [first(left=(-1, -1), Parity_L="Z"), second(left=(-1, -1), Parity_L="Z")]),
]
LOOK_ALIKES = {
    "a clean town": [*MAIN, house(), other(), COUNTY, *psaps(ALL)],
    "two areas that fill the county": [COUNTY, *fire(WEST, EAST)],
    "a loop on a stem": [first(), oak([(200, 0), (230, 20), (260, 0), (230, -20), (200, 0)])],
    "an overpass": [first(F_LEVEL=0, T_LEVEL=0), oak([(100, 100), (100, -100)], F_LEVEL=1, T_LEVEL=1)],
    "a road along a border": [first(), *psaps((0, 0, 200, 90), (0, -90, 200, 0))],
    "one range in two towns": [first(), second(left=(1, 99), right=(2, 98), city="Birch")],
    "ranges that list only the houses": [first(left=(3, 61), right=(4, 58)), second()],
    "a half number": [*MAIN, house(), other(number=11, x=25, y=15, AddNum_Suf="1/2")],
    "a long drive": [*MAIN, house(number=51, x=100, y=400)],
}
# The standard, the CRS, and a GeoPackage or a folder of GeoJSON files.
FORMS = {"nena-2": (4326, "county.gpkg"), "local": (2965, "county")}


def found_in(folder, features, standard):
    epsg, name = FORMS[standard]
    return checked(write(folder / name, features, standard, epsg))


@pytest.mark.parametrize(
    ("standard", "rule", "severity", "subject", "features"),
    [
        pytest.param(standard, *case, id=f"{case[0]} under {standard}")
        for standard, own in (("nena-2", UNDER_A_STANDARD), ("local", IN_LOCAL_FIELDS))
        for case in (*FAULTS, *own)
    ],
)
def test_one_fault_gives_one_finding(tmp_path, standard, rule, severity, subject, features):
    found = found_in(tmp_path, features, standard)
    assert [(finding.rule, str(finding.severity)) for finding in found] == [(rule, severity)]
    assert subject is None or subject in found[0].feature.feature_id.split(":")


@pytest.mark.parametrize("standard", FORMS)
@pytest.mark.parametrize("case", LOOK_ALIKES)
def test_a_look_alike_gives_nothing(tmp_path, case, standard):
    assert found_in(tmp_path, LOOK_ALIKES[case], standard) == []


def test_a_local_id_on_three_of_three_roads_is_still_their_id(tmp_path):
    found = found_in(tmp_path, [road("same", line) for line in (FIRST, SECOND, THIRD)], "local")
    assert [finding.rule for finding in found] == ["id.duplicate"] * 2


def test_a_number_between_the_ends_of_a_range_is_told_why_that_range_does_not_hold_it(tmp_path):
    features = [first(left=(1, 55), right=(2, 50)), house(number=54, x=190, y=-15)]
    (found,) = found_in(tmp_path, features, "local")
    assert found.message.startswith("54 Main Street is even, but the range around it, 1–55, holds only odd numbers.")


@pytest.mark.parametrize(("algorithm", "output"), [("fishbone", "SUMMARY"), ("addressdensity", "REPORT")])
def test_an_analysis_can_write_its_report_alone(tmp_path, algorithm, output):
    path = tmp_path / ("summary.json" if output == "SUMMARY" else "report.html")
    results = run(algorithm, DATASET=write(tmp_path / "county.gpkg", [*MAIN, house()]), **{output: path})
    assert "OUTPUT" not in results
    assert path.stat().st_size

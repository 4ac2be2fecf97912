"""The states' profiles against the tables of their texts, field by field."""

import re

import pytest

from ng911_qa.model.profile import Obligation
from ng911_qa.model.vocabulary import FieldType, Role
from ng911_qa.standards.profiles import load_profile
from support.nena_sources import standard_text

OBLIGATIONS = {
    **dict.fromkeys(("M", "Yes"), Obligation.MANDATORY),
    **dict.fromkeys(("C", "Conditional"), Obligation.CONDITIONAL),
    **dict.fromkeys(("O", "No", "NO"), Obligation.OPTIONAL),
}
TYPES = {
    **dict.fromkeys(("A", "P", "Text", "TEXT"), FieldType.TEXT),
    **dict.fromkeys(("N", "I", "Short Integer", "Long Integer"), FieldType.INTEGER),
    **dict.fromkeys(("F", "Double"), FieldType.REAL),
    **dict.fromkeys(("D", "Date", "DATE"), FieldType.DATETIME),
}
TENNESSEE = "tennessee-gis-standards-7.3.5.txt"
WYOMING = "wyoming-gis-data-model.txt"
ARIZONA = "arizona-guidelines-2020.txt"


def between(file_name, start, end):
    """From the last line that starts one way, which skips the table of contents, to the next that starts the other."""
    text = standard_text(file_name).replace("[...] ", "")
    return text[text.rindex(f"\n{start}") :].split(f"\n{end}")[0]


def layer(standard, role):
    return load_profile(standard).layers[Role(role)]


def facts(name, obligation, kind, width):
    has_width = width.isdigit() and TYPES[kind] is not FieldType.DATETIME
    return name, (OBLIGATIONS[obligation], TYPES[kind], int(width) if has_width else None)


def facts_in(spec):
    return {one.name: (one.obligation, one.type, one.width) for one in spec.fields}


def without_widths(table, names):
    """The profile leaves out a width that the text contradicts elsewhere."""
    return {name: (*row[:2], None) if name in names else row for name, row in table.items()}


def codes(standard, role, field):
    return set(layer(standard, role).field_named(field).domain.values)


@pytest.mark.parametrize(
    ("role", "chapter"), [("addresses", 1), ("roads", 2), ("esz", 3), ("law", 4), ("fire", 4), ("ems", 4)]
)
def test_tennessee_fields(role, chapter):
    entry = rf"(?ms)^({chapter}\.\d+\.\d+) (\w+)$.*?^Field Type\t(.*?)$.Field Length\t?(\d*)"
    entries = re.findall(entry, standard_text(TENNESSEE))
    ours = {spec.name: spec for spec in layer("tennessee", role).fields}
    assert {name: (spec.type, spec.width) for name, spec in ours.items()} == {
        name: (TYPES[kind], int(width) if width else None) for _, name, kind, width in entries
    }
    assert [name for section, name, *_ in entries if not f"{section}.".startswith(f"{ours[name].section}.")] == []


def test_tennessee_appendices():
    def listed(appendix, following, row):
        return set(re.findall(f"(?m){row}", between(TENNESSEE, f"APPENDIX {appendix}", f"APPENDIX {following}")))

    street_types = listed("A", "B", r"^[A-Z]+\t([A-Z]+)$")
    assert len(street_types) > 100  # the copy breaks off at M
    assert street_types <= codes("tennessee", "roads", "TYPE")
    assert listed("B", "C", r"^[A-Z]+\t([A-Z]+)") | {"KEY"} == codes("tennessee", "addresses", "UNIT_TYPE")
    assert listed("D", "E", r"^([AB]\d\d)\t") == codes("tennessee", "roads", "CFCC")
    assert listed("E", "F", r"^(\d+)\t") == codes("tennessee", "addresses", "STRUCTYPE")
    marks = listed("C", "D", r"([^\w\s])$") | set("|…")  # the copy loses the one, and spells the other with periods
    points = layer("tennessee", "addresses")
    assert set(points.field_named("NAME").barred_characters) == marks
    assert set(points.field_named("STNUMSUF").barred_characters) == marks - {"/"}


WYOMING_TABLES = [
    ("psap", "2.1 ", "2.2 "),
    ("roads", "3.1 ", "3.2 "),
    ("aliases", "3.6.1 ", "3.6.2 "),
    ("addresses", "4.1 ", "4.2 "),
    ("provisioning", "5.1 ", "5.2 "),
    *((role, "6.1 ", "6.2 ") for role in ("combined_services", "law", "fire", "ems", "other_service")),
    ("esz", "7.1 ", "7.2 "),
    ("hydrants", "8.1 ", "8.1.1 "),
    ("parcels", "8.2 ", "8.2.1 "),
    ("gates", "8.3 ", "8.3.1 "),
    ("utilities", "8.4 ", "8.4.1 "),
    ("bridges", "8.5 ", "8.5.1 "),
    ("cell_sites", "8.6 ", "8.6.1 "),
    ("municipality", "8.7 ", "8.8 "),
    ("county", "8.8 ", "8.9 "),
    ("cell_sectors", "8.9 ", "8.9.1 "),
]


def wyoming_table(text):
    """A row may run over several lines, and some tables put the obligation first."""
    text = text[text.index("DiscrpAgID") :]
    text = re.sub(r"(?m)^(Additional Fields Added|\s?If ESB_TYPE|the following four|ESRK range).*\n", "", text)
    text = re.sub(r"(?m)(?<=50  O\n)record\n|(?<=O A  1\n)GeoMSAG\n", "", text)
    need, kind, width = r"(?P<need>[MCO])", r"(?P<kind>[ADNFI])", r"(?P<width>\d+|-|)"
    ending = f"{need} +{kind} +{width}" if re.match(r".* M A +100", text) else f"{kind} +{width} +{need}"
    rows = re.finditer(rf"(?ms)^(?P<name>\w+)\b.*?\s{ending}$", text)
    return dict(facts(*row.group("name", "need", "kind", "width")) for row in rows)


@pytest.mark.parametrize(("role", "start", "end"), WYOMING_TABLES)
def test_wyoming_fields(role, start, end):
    theirs = wyoming_table(between(WYOMING, start, end))
    contradicted = ("STATUS",) if role == "bridges" else ("RCLMATCH", "GATE_TYPE")
    assert facts_in(layer("wyoming", role)) == without_widths(theirs, contradicted)


def test_wyoming_layer_names():
    names = set(re.findall(r": (\w+) ?;", between(WYOMING, "1.3.9 ", "1.3.10 ")))
    specs = load_profile("wyoming").layers.values()
    assert {spec.name for spec in specs if spec.name_fixed} == names | {"ESB_RESCUE", "UT_ELECTRIC"}
    assert {spec.role.value for spec in specs} == {role for role, *_ in WYOMING_TABLES}


@pytest.mark.parametrize(
    ("field", "following"),
    [("RoadClass", "TRAVEL"), ("SURFACE", "STATUS"), ("STATUS", "ELEV_F"), ("EXCEPTION", "AUTH_L")],
)
def test_wyoming_road_domains(field, following):
    text = between(WYOMING, "3.2.6 ", "3.3 ").split(f"●[{field}]")[1].split(f"●[{following}]")[0]
    assert set(re.findall(r"○ ?([A-Z]+(?: [A-Z]+)?)\b", text)) == codes("wyoming", "roads", field)


def test_idaho_fields():
    row = r"(?m)^(\w*)\t(Yes|No|NO|Conditional)\t([PND])\t(\d+|-)\t"
    rows = re.findall(row, standard_text("idaho-s4271-road-centerlines.txt"))
    theirs = dict(facts(name or "Placement", *rest) for name, *rest in rows)
    roads = layer("idaho", "roads")
    assert facts_in(roads) == without_widths(theirs, ("RoadClass",))
    assert all(spec.must_exist == (spec.obligation is Obligation.MANDATORY) for spec in roads.fields)


@pytest.mark.parametrize(
    ("role", "start", "end"), [("esz", "CHAPTER 11.1", "CHAPTER 11.2"), ("msag_community", "CHAPTER 11.2", "APPENDIX")]
)
def test_arizona_fields(role, start, end):
    rows = re.findall(r"(?m)^(\w+) ([MCO]) ([AN]) (\d+) ", between(ARIZONA, start, end))
    assert facts_in(layer("arizona", role)) == without_widths(dict(facts(*row) for row in rows), ("Fire", "Law"))


def test_arizona_alias_table_is_accepted():
    rows = re.findall(r"(?m) (\w+) (\d+) (TEXT|DATE)$", between(ARIZONA, "Road Name Alias Table15", "Moving from"))
    ours = {name: spec for spec in layer("arizona", "aliases").fields for name in (spec.name, *spec.other_names)}
    assert len(rows) == len(layer("arizona", "aliases").fields)
    for name, width, kind in rows:
        assert ours[name].type is TYPES[kind], name
        assert ours[name].width in (None, int(width)), name

import re

import pytest
from qgis.core import QgsFeature, QgsGeometry, QgsProcessingException, QgsVectorLayer

from support.algorithms import Log, rows, run
from support.sketch import point, road
from support.versions import saved

CURVE = "CircularStringZM (0 0 1 2, 50 20 3 4, 100 0 5 6)"
RANGES = "field=L_From:integer&field=L_To:integer&field=R_From:integer&field=R_To:integer"


def layer(kind, fields, *records, wkt=None, name="mine"):
    made = QgsVectorLayer(f"{kind}?crs=EPSG:32614&{fields}", name, "memory")
    for number, record in enumerate(records):
        feature = QgsFeature(made.fields())
        feature.setAttributes(list(record))
        x = 500_000 + 100 * number
        usual = f"POINT ({x} 4300010)" if kind == "Point" else f"LINESTRING ({x} 4300000, {x + 100} 4300000)"
        feature.setGeometry(QgsGeometry.fromWkt(wkt or usual))
        made.dataProvider().addFeature(feature)
    return made


def edit(algorithm, source, *fields, **parameters):
    results = run(algorithm, INPUT=source, OUTPUT="memory:", **parameters)
    values = [tuple(row[name] for name in fields) for row in rows(results["OUTPUT"])]
    return results, values


def names(*texts):
    return layer("LineString", "field=FullName:string", *([text] for text in texts))


def test_only_blank_ids_are_filled_and_only_those_features_are_stamped(tmp_path):
    ids = ["kept", "kept", None, " ", "N/A"]
    agency = {"discrepancy_agency": "gis.example.org", "date_updated": "2020-01-01"}
    retired = point(9, "Oak St", id=None, expires="2020-01-01", **agency)
    source = saved(tmp_path / "in.gpkg", *(point(1, "Oak St", id=one, **agency) for one in ids), retired)
    results, values = edit("assignids", source, "NGUID", "DateUpdate")
    assert (results["CHANGED"], values[:2]) == (4, [("kept", "2020-01-01")] * 2)
    assert len({one for one, _ in values[2:]}) == 4
    for new_id, stamp in values[2:]:
        assert re.fullmatch(r"urn:emergency:uid:gis:SSAP:\d+:gis\.example\.org", new_id)
        assert stamp > "2024"


def test_a_missing_id_field_is_added_and_needs_the_agency():
    with pytest.raises(QgsProcessingException, match="AGENCY"):
        edit("assignids", names("Oak St"))
    _, values = edit("assignids", names("Oak St"), "NGUID", AGENCY="gis.example.org")
    assert re.fullmatch(r"urn:emergency:uid:gis:RCL:\d+:gis\.example\.org", values[0][0])


def test_ids_of_an_earlier_version_are_not_given_out_again(tmp_path):
    fields = "field=FullName:string&field=ID:string(4)"
    earlier = layer("LineString", fields, *(["Oak St", f"R{n}"] for n in (1, 2, 3)), name="roads")
    run("assignids", INPUT=earlier, OUTPUT=tmp_path / "roads.gpkg")
    current = layer("LineString", fields, ["Oak St", "R1"], ["Oak St", "R2"], ["Elm St", None])
    assert edit("assignids", current, "ID")[1][2] == ("R3",)
    assert edit("assignids", current, "ID", EARLIER=tmp_path / "roads.gpkg")[1][2] == ("R4",)


def test_a_chosen_number_field_whose_blanks_are_zeros():
    source = layer("Point", "field=Serial:integer", [7], [0], [0], [None])
    ids = [one for (one,) in edit("assignids", source, "Serial", FIELD="serial")[1]]
    assert (ids[0], len(set(ids)), min(ids)) == (7, 4, 7)


def test_a_layer_of_unknown_kind_needs_its_role():
    source = layer("Polygon", "field=a:string", ["x"], wkt="POLYGON ((0 0, 9 0, 9 9, 0 0))")
    with pytest.raises(QgsProcessingException, match="ROLE"):
        edit("assignids", source)
    assert ":Fire:" in edit("assignids", source, "NGUID", ROLE="fire", AGENCY="example.org")[1][0][0]


def test_parity_fields_are_added_and_filled():
    source = layer("LineString", RANGES, [1, 99, 2, 98], [1, 98, 0, 0], [5, 0, None, None])
    results, values = edit("populateparity", source, "Parity_L", "Parity_R")
    assert values == [("O", "E"), ("B", "Z"), (None, "Z")]
    assert (results["CHANGED"], results["UNDECIDED"]) == (3, 1)


@pytest.mark.parametrize(("mode", "expected", "undecided"), [("empty", "EBOOE", 0), ("overwrite", "OBOZE", 1)])
def test_parity_is_overwritten_only_where_it_is_surely_wrong(mode, expected, undecided, tmp_path):
    sides = [((1, 9), "E"), ((1, 9), "B"), ((1, 8), "O"), ((0, 0), "O"), ((2, 8), None)]
    source = saved(tmp_path / "in.gpkg", *(road("Oak St", left=ends, parity_left=flag) for ends, flag in sides))
    results, values = edit("populateparity", source, "Parity_L", MODE=mode)
    assert ("".join(flag for (flag,) in values), results["UNDECIDED"]) == (expected, undecided)


def test_parity_keeps_the_layers_own_words():
    fields = f"{RANGES}&field=L_Parity:string&field=R_Parity:string"
    source = layer("LineString", fields, [1, 9, 2, 8, "Odd", "Even"], [12, 18, 11, 19, None, None])
    assert edit("populateparity", source, "L_Parity", "R_Parity")[1][1] == ("Even", "Odd")


def test_parity_needs_ranges():
    with pytest.raises(QgsProcessingException, match="address ranges"):
        edit("populateparity", names("Oak St"))


def test_names_are_spelled_out_for_nena_with_their_legacy_parts():
    fields = ("St_PreDir", "St_PreTyp", "St_Name", "St_PosTyp", "LSt_PreDir", "LSt_Name", "LSt_Typ", "FullName")
    assert edit("parsestreetnames", names("N Main St", "CR 12", None), *fields, PROFILE="nena-2")[1] == [
        ("North", None, "Main", "Street", "N", "MAIN", "ST", "N Main St"),
        (None, "County Road", "12", None, None, "COUNTY ROAD 12", None, "CR 12"),
        (None,) * 8,
    ]


def test_names_are_abbreviated_for_tennessee():
    _, values = edit(
        "parsestreetnames", names("North Main Street"), "PREDIR", "NAME", "TYPE", PROFILE="tennessee", FIELD="FullName"
    )
    assert values == [("N", "MAIN", "ST")]


def test_addresses_are_parsed_and_the_rest_is_counted_and_left():
    good = ["12 1/2 N Main St Apt 3", "7 Martin Luther King, Jr. Blvd"]
    bad = ["PO Box 12", "Oak St & Elm St", "9 Oak St, Salina", "9 Broadway Salina KS 67401", "785-555-0142"]
    source = layer("Point", "field=Address:string(400)", *([text] for text in (*good, *bad, f"5 {'Long' * 70} St")))
    log = Log()
    fields = ("Add_Number", "AddNum_Suf", "St_PreDir", "St_Name", "St_PosTyp", "Unit")
    results, values = edit("parsestreetnames", source, *fields, FIELD="Address", feedback=log)
    assert values[0] == (12, "1/2", "North", "Main", "Street", "Apartment 3")
    assert values[1] == (7, None, None, "Martin Luther King Jr.", "Boulevard", None)
    assert values[2:] == [(None,) * 6] * 6
    assert (results["CHANGED"], results["UNPARSED"], results["UNFITTING"]) == (2, 5, 1)
    assert "“PO Box 12”" in log.text
    assert "0142" not in log.text


@pytest.mark.parametrize(
    ("mode", "second", "disagreeing"),
    [("empty", ("South", "Elm", "Street"), 1), ("overwrite", (None, "Oak", "Avenue"), 0)],
)
def test_filled_parts_are_never_mixed_with_another_name(mode, second, disagreeing, tmp_path):
    roads = [road("Main", Whole="N Main St"), road("S Elm St", Whole="Oak Ave", legacy_street_name="OLD OAK")]
    fields = ("St_PreDir", "St_Name", "St_PosTyp", "LSt_Name")
    results, values = edit("parsestreetnames", saved(tmp_path / "in.gpkg", *roads), *fields, FIELD="Whole", MODE=mode)
    assert values == [("North", "Main", "Street", "MAIN"), (*second, "OLD OAK")]
    assert results["DISAGREEING"] == disagreeing


def test_the_name_field_is_parsed_into_itself_with_its_other_parts(tmp_path):
    source = saved(tmp_path / "in.gpkg", road("", street_name="Main St", pre_directional="North"))
    _, values = edit("parsestreetnames", source, "St_PreDir", "St_Name", "St_PosTyp", FIELD="St_Name")
    assert values == [("North", "Main", "Street")]


def test_a_local_field_too_narrow_for_its_part_is_not_cut():
    fields = "field=FullName:string&field=Street_Name:string(5)&field=Street_Type:string"
    source = layer("LineString", fields, ["Oak St", "Oak", "St"], ["Elm Ave", None, None], ["Sycamore St", None, None])
    results, values = edit("parsestreetnames", source, "Street_Name", "Street_Type", LEGACY="none")
    assert (values, results["UNFITTING"]) == ([("Oak", "St"), ("Elm", "Ave"), (None, None)], 1)


TOOLS = {"assignids": {"AGENCY": "example.org"}, "populateparity": {}, "parsestreetnames": {"FIELD": "FullName"}}


@pytest.mark.parametrize("algorithm", TOOLS)
def test_curves_crs_and_fields_are_kept_and_a_second_run_changes_nothing(algorithm):
    source = layer(
        "CircularStringZM", f"field=FullName:string&{RANGES}&field=x:double", ["Oak St", 1, 9, 2, 8, 0.5], wkt=CURVE
    )
    output = edit(algorithm, source, **TOOLS[algorithm])[0]["OUTPUT"]
    assert next(output.getFeatures()).geometry().asWkt() == QgsGeometry.fromWkt(CURVE).asWkt()
    assert output.crs() == source.crs()
    assert rows(source)[0].items() <= rows(output)[0].items()
    again = edit(algorithm, output, **TOOLS[algorithm])[0]
    assert (again["CHANGED"], rows(again["OUTPUT"])) == (0, rows(output))


@pytest.mark.parametrize("algorithm", TOOLS)
def test_an_empty_layer_gets_its_fields(algorithm):
    source = layer("LineString", f"field=FullName:string&{RANGES}")
    results, _ = edit(algorithm, source, **TOOLS[algorithm])
    assert len(results["OUTPUT"].fields()) > len(source.fields())


@pytest.mark.parametrize("algorithm", TOOLS)
def test_the_input_is_never_overwritten(algorithm, tmp_path):
    source = saved(tmp_path / "in.gpkg", road("Oak St", FullName="Oak St"))
    before = source.read_bytes()
    with pytest.raises(QgsProcessingException, match=r"in\.gpkg"):
        run(algorithm, INPUT=source, OUTPUT=source, **TOOLS[algorithm])
    assert source.read_bytes() == before


def test_the_tools_chain_into_validate(tmp_path):
    def missing(roads):
        found = rows(run("validate", ROADS=roads, PROFILE="nena-2", FINDINGS="memory:")["FINDINGS"])
        return {row["field"] for row in found} & {"NGUID", "Parity_L", "Parity_R", "St_Name", "St_PosTyp"}

    roads = layer(
        "LineString", f"field=FullName:string&{RANGES}", ["N Oak St", 1, 99, 2, 98], ["N Oak St", 101, 199, 102, 198]
    )
    assert missing(roads) >= {"NGUID", "Parity_L", "St_Name"}
    for algorithm, output in zip(TOOLS, ("memory:", tmp_path / "step.gpkg", "TEMPORARY_OUTPUT")):
        roads = run(algorithm, INPUT=roads, OUTPUT=output, PROFILE="nena-2", **TOOLS[algorithm])["OUTPUT"]
    assert missing(roads) == set()

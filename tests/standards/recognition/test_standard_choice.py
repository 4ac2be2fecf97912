from dataclasses import replace

import pytest

from ng911_qa.model.dataset import Dataset
from ng911_qa.model.errors import InputError
from ng911_qa.model.profile import Need
from ng911_qa.model.table import Field
from ng911_qa.model.vocabulary import TELEPHONE_ROLES, FieldType, Meaning, Role, Side
from ng911_qa.standards.profiles import load_profile, standard_names
from ng911_qa.standards.recognition import Offered, likely_field, recognize
from support.data_files import TEXT, write_layer
from support.paths import shared_data
from support.recognition_tables import meanings, table, tables_in, template

ROADS = load_profile("nena-2").layers[Role.ROADS]
LOCAL_RANGES = {"L_From": [1], "L_To": [9], "R_From": [2], "R_To": [8]}


def recognized(*tables, **options):
    return recognize([Offered(one) for one in tables], **options)


def layers_of(standard):
    return [spec for spec in load_profile(standard).layers.values() if spec.role not in TELEPHONE_ROLES]


def as_loose_text(layer):
    return replace(layer, fields=tuple(Field(field.name, FieldType.TEXT) for field in layer.fields))


@pytest.mark.parametrize("standard", standard_names())
def test_each_standard_is_told_from_the_others(standard):
    specs = layers_of(standard)
    found = recognized(*map(template, specs))
    assert found.profile.name == standard
    assert standard in found.notes[0]
    bound = {one.table.name: (one.spec.role, one.spec.fields) for one in found.bindings}
    assert bound == {spec.name: (spec.role, spec.fields) for spec in specs}


@pytest.mark.parametrize("standard", standard_names())
def test_standard_survives_lower_case_text_fields_and_extras(standard):
    layers = [template(spec, f"public.{spec.name.lower()}", str.lower, gid=[1]) for spec in layers_of(standard)]
    assert recognized(*map(as_loose_text, layers)).profile.name == standard


@pytest.mark.parametrize("standard", [name for name in standard_names() if name != "nad"])
def test_roads_alone_get_a_standard_with_exactly_their_fields(standard):
    spec = load_profile(standard).layers[Role.ROADS]
    chosen = recognized(template(spec, "output")).profile.layers[Role.ROADS]
    assert {one.name.lower() for one in chosen.fields} == {one.name.lower() for one in spec.fields}


@pytest.mark.parametrize("edition", [name for name in standard_names() if name.startswith("nena")])
def test_plain_edition_is_not_taken_for_a_state_beside_local_layers(edition):
    specs = load_profile(edition).layers
    layers = [template(specs[role], Status=["x"]) for role in (Role.ROADS, Role.ADDRESSES)]
    found = recognized(*layers, table("ESZ", "polygon", ESN=["101"]))
    assert found.profile.name == edition
    assert (found.bindings[-1].spec.need, meanings(found.bindings[-1])) == (Need.OPTIONAL, {"esn": "ESN"})


@pytest.mark.parametrize(
    ("file", "standard"), [("v2.0a.gdb.zip", "nena-2"), ("v3.0.gdb.zip", "nena-3"), ("v3.0.gpkg", "nena-3")]
)
def test_official_empty_template(file, standard):
    found = recognized(*tables_in(shared_data(f"nena-templates/NG911_GISDataModelTemplate_{file}")))
    assert (found.profile.name, found.ignored) == (standard, ())


def test_names_cut_by_a_shapefile_are_bound(tmp_path):
    names = [one.name for one in load_profile("idaho").layers[Role.ROADS].fields]
    path = write_layer(tmp_path / "roads.shp", ["LINESTRING (0 0,1 1)"], **dict.fromkeys(names, (TEXT, ("1",))))
    (layer,) = tables_in(path)
    found = recognized(layer)
    assert found.profile.name == "idaho"
    assert max(map(len, names)) > 10
    assert [found.bindings[0].names[name] for name in names] == [field.name for field in layer.fields]


def test_layer_with_several_fields_missing_is_still_nena():
    missing = ("NGUID", "Parity_L", "Parity_R", "Country_L", "Country_R", "St_PreMod", "Valid_L", "Valid_R", "Expire")
    found = recognized(template(ROADS, without=missing))
    assert found.profile.name == "nena-2"
    assert not set(missing) & set(found.bindings[0].names)


def test_layer_with_only_the_fields_that_must_exist_is_nena():
    assert recognized(
        template(ROADS, without=[one.name for one in ROADS.fields if not one.must_exist])
    ).profile.name == ("nena-2")


def test_a_few_nena_names_are_local():
    layer = table("RoadCenterLine", "line", NGUID=["a"], St_Name=["Alder"], St_PosTyp=["St"], ESN_L=[1], **LOCAL_RANGES)
    assert recognized(layer).profile.name == "local"


def test_schema_that_is_not_filled_yet_is_local_unless_the_standard_is_asked_for():
    layer = template(ROADS, STREET=["Alder St"], **LOCAL_RANGES)
    found = recognized(layer)
    assert found.profile.name == "local"
    assert "nena-2" in found.notes[0]
    assert meanings(found.bindings[0])["from_number.left"] == "L_From"
    assert meanings(recognized(layer, profile="nena-2").bindings[0])["from_number.left"] == "FromAddr_L"


def test_levels_are_taken_from_extra_fields_and_little_else_is():
    layer = template(ROADS, St_Name=["Alder"], FromLevel=[0], ToLevel=[1], FULLNAME=["Alder St"], **LOCAL_RANGES)
    (binding,) = recognized(layer).bindings
    extras = binding.spec.fields[len(ROADS.fields) :]
    assert [(one.name, one.must_exist) for one in extras] == [("FromLevel", False), ("ToLevel", False)]


def test_standard_forced_on_local_data_leaves_its_fields_missing_and_still_reads_the_ranges():
    layer = table("roads", "line", ID=["a"], STREET=["Alder St"], Speed_Limt=["x"], **LOCAL_RANGES)
    found = recognized(layer, profile="nena-2")
    roads = Dataset.build(found.profile, found.bindings)[Role.ROADS]
    assert "FromAddr_L" not in roads.binding.names
    assert roads.field_name(Meaning.FROM_NUMBER, Side.LEFT) == "L_From"
    assert not roads.has(Meaning.ID)
    asked = ("FromAddr_L", "NGUID", "SpeedLimit", "County_L")
    assert [likely_field(roads, ROADS.field_named(name)) for name in asked] == ["L_From", "ID", "Speed_Limt", None]


def test_field_of_the_other_side_is_not_the_likely_one():
    found = recognized(template(ROADS, rename=lambda name: name.replace("Valid_R", "Valid_R2"), without=["Valid_L"]))
    roads = Dataset.build(found.profile, found.bindings)[Role.ROADS]
    assert likely_field(roads, ROADS.field_named("Valid_R")) == "Valid_R2"
    assert likely_field(roads, ROADS.field_named("Valid_L")) is None


def test_field_map_binds_by_name_or_meaning_and_can_unbind(tmp_path):
    path = tmp_path / "ours.yaml"
    path.write_text("field_map: {roads: {St_Name: calle, esn.left: zona, OneWay: none, from_level: nivel}}")
    layer = template(ROADS, without=["St_Name"], CALLE=["Alder"], ZONA=["101"], NIVEL=[0])
    found = recognized(layer, profile_file=path)
    names = found.bindings[0].names
    assert (found.profile.name, found.profile.standard) == ("ours", "nena-2")
    assert (names["St_Name"], names["ESN_L"], names.get("OneWay")) == ("CALLE", "ZONA", None)
    assert meanings(found.bindings[0])["from_level"] == "NIVEL"


def test_field_map_corrects_a_local_guess():
    layer = table("roads", "line", ID=["a"], STREET=["Alder St"], CALLE=["Aliso"], Z=["59001"])
    text = "field_map: {roads: {id: none, full_street_name: CALLE, postal_code.left: Z, postal_code.right: Z}}"
    assert meanings(recognized(layer, profile_text=text).bindings[0]) == {
        "full_street_name": "CALLE",
        "postal_code.left": "Z",
        "postal_code.right": "Z",
    }


def test_mapped_field_that_the_layer_lacks_names_the_nearest():
    with pytest.raises(InputError, match=r"“L_Form”.*roads.*“L_From”"):
        recognized(
            table("roads", "line", **LOCAL_RANGES), profile_text="field_map: {roads: {from_number.left: L_Form}}"
        )


def test_profile_file_that_extends_a_standard_overrides_the_choice_and_says_so():
    found = recognized(template(ROADS), profile="nena-2", profile_text="extends: nena-3")
    assert found.profile.standard == "nena-3"
    assert "instead of nena-2" in found.notes[0]

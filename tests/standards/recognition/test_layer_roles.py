import pytest

from ng911_qa.model.errors import InputError
from ng911_qa.model.vocabulary import Role
from ng911_qa.standards.profiles import load_profile
from ng911_qa.standards.recognition import Offered, might_have_role, recognize
from support.recognition_tables import table, template

ADDRESS = {"HOUSENUM": [1, 2], "STREET": ["Alder St"]}
RANGED = {"STREET": ["Alder St"], "L_From": [1], "L_To": [9], "R_From": [2], "R_To": [8]}
NENA = load_profile("nena-2").layers


def roles(*tables, **options):
    offered = [one if isinstance(one, Offered) else Offered(one) for one in tables]
    return {binding.table.name: binding.spec.role for binding in recognize(offered, **options).bindings}


NAMED = {
    ("roads", "line"): "Roads main.streets sde.GIS.RoadCenterlines KnoxCo_RCL_2024 Park_County_Roads STREETCENTERLINE "
    "Fall_River_County_Roads centrelines roads.shp",
    ("addresses", "point"): "AddressPoints e911_addresses SSAP SiteAddressPoint building_address_points ADDR_PTS",
    ("psap", "polygon"): "PSAP_Boundary ESB_PSAP psaps",
    ("law", "polygon"): "LawEnforcement police_response_districts SheriffBeats ESB_LAW",
    ("fire", "polygon"): "Park_County_Fire FIREDISTRICTS fire_engine_districts Fire_Station_Areas x_FirePolygon_v2",
    ("ems", "polygon"): "EMS_Zones AmbulanceDistricts",
    ("combined_services", "polygon"): "ESB Law_Fire_EMS",
    ("provisioning", "polygon"): "ProvisioningBoundary Authoritative_Boundary",
    ("esz", "polygon"): "ESZ esn_boundaries EmergencyServiceZones",
    (
        "municipality",
        "polygon",
    ): "city_boundary CityLimits Municipalities MunicipalBoundaries Knox_County_Cities TOWNS_POLY",
    ("county", "polygon"): "Counties county_boundary KnoxCounty tl_2021_us_county",
    ("postal", "polygon"): "zip_codes ZIPCodes PostalCodeAreas tl_2020_us_zcta520",
    ("hydrants", "point"): "Fire_Hydrants",
    ("aliases", "none"): "RoadAlias street_name_aliases",
}


@pytest.mark.parametrize(
    ("name", "geometry", "role"), [(name, key[1], key[0]) for key, names in NAMED.items() for name in names.split()]
)
def test_role_from_the_name(name, geometry, role):
    assert roles(table(name, geometry)) == {name: Role(role)}


@pytest.mark.parametrize(
    "layer",
    [
        table("Parcels", "polygon", **ADDRESS, ZIP=["59001"]),
        table("output", "polygon", **ADDRESS, ESN=["101"]),
        table("parcel_centroids", "point", **ADDRESS),
        table("Buildings", "point", **ADDRESS),
        table("FireStations", "point", **ADDRESS),
        table("Fire", "point", NAME=["Station 1"]),
        table("Fire_Stations", "polygon"),
        table("Fire_Hydrants", "polygon"),
        table("Fire_Hazard_Zones", "polygon"),
        table("Cafes", "point", NAME=["Cup"], ADDRESS=["1 Alder St"]),
        table("City_Parks", "polygon"),
        table("County_Commission_Districts", "polygon"),
        table("Road_Closures", "line", **RANGED),
        table("Stream_Centerlines", "line", NAME=["Mill Creek"]),
        table("Street_Lights", "point"),
        table("road_right_of_way", "polygon"),
        table("address_findings", "point"),
        table("addresses checked", "point", id=["a"], rule=["b"], severity=["c"]),
        table("roads_output", "line", address_id=["a"], road_id=["b"], side=["L"], status=["ok"]),
        table("Unmatched addresses", "point", **ADDRESS, reason=["x"]),
        table("exceptions", "none"),
        table("layer_styles", "none"),
        table("MSAG", "none"),
        table("道路", "line", 名前=["x"]),
    ],
    ids=lambda layer: f"{layer.name} {layer.geometry_kind}",
)
def test_look_alike_gets_no_role(layer):
    assert recognize([Offered(table("ems", "polygon")), Offered(layer)]).ignored == (layer.name,)
    only_values_tell = layer.name in ("Cafes", "output")
    assert might_have_role(layer.take([])) == only_values_tell


@pytest.mark.parametrize(
    ("layer", "role"),
    [
        (table("output", "line", **RANGED), Role.ROADS),
        (table("Buffered", "point", **ADDRESS), Role.ADDRESSES),
        (table("Clipped", "point", ADDRESS=["1 Alder St"]), Role.ADDRESSES),
        (table("Dissolved", "polygon", ESN=["101"]), Role.ESZ),
        (table("Merged", "polygon", ESN=["101"], LABEL=["North"]), Role.ESZ),
        *((template(NENA[role], "output"), role) for role in map(Role, ("roads", "provisioning", "county", "aliases"))),
        *(
            (template(NENA[Role.PSAP], "output", ServiceURN=[f"urn:emergency:service:{end}" for end in ends]), role)
            for ends, role in (
                (["sos.psap"], Role.PSAP),
                (["responder.police.sheriff", "responder.police"], Role.LAW),
                (["responder.fire"], Role.FIRE),
                (["responder.ems.air"], Role.EMS),
                (["responder.fire", "responder.ems"], Role.COMBINED_SERVICES),
                (["responder.coast_guard"], Role.OTHER_SERVICE),
            )
        ),
    ],
)
def test_role_from_the_fields(layer, role):
    assert roles(layer) == {layer.name: role}
    assert might_have_role(layer.take([]))


def test_given_role_beats_the_layer_map_which_beats_names():
    layers = [table(name, "line", **RANGED) for name in ("RoadCenterLine", "mine", "given")]
    text = "layer_map: {roads: MINE}"
    assert roles(*layers) == {"RoadCenterLine": Role.ROADS}
    assert roles(*layers, profile_text=text) == {"mine": Role.ROADS}
    assert roles(*layers[:2], Offered(layers[2], Role.ROADS), profile_text=text) == {"given": Role.ROADS}


def test_layer_map_rescues_a_look_alike_and_may_give_it_two_roles():
    layer, text = table("Parcels", "polygon"), "layer_map: {fire: Parcels, ems: Parcels}"
    assert might_have_role(layer, profile_text=text)
    assert [one.spec.role for one in recognize([Offered(layer)], profile_text=text).bindings] == [Role.FIRE, Role.EMS]


def test_mapped_layer_that_is_absent_is_noted():
    found = recognize([Offered(table("roads", "line"))], profile_text="layer_map: {fire: Brigades}")
    assert any("Brigades" in note for note in found.notes)


def test_wrong_geometry_keeps_a_given_role_and_a_standards_name():
    assert roles(Offered(table("x", "point"), Role.FIRE), table("RoadCenterLine", "polygon")) == {
        "x": Role.FIRE,
        "RoadCenterLine": Role.ROADS,
    }


@pytest.mark.parametrize(
    ("better", "worse"),
    [
        (table("roads_2024", "line", **RANGED), table("roads_2019", "line", **RANGED)),
        (table("streets", "line", **RANGED), table("roads_old", "line", **RANGED)),
        (table("streets", "line", **RANGED), table("Roads", "line", NAME=["Alder St"] * 9)),
        (table("sites", "point", **ADDRESS), table("addresses", "point")),
    ],
)
def test_better_of_two_layers_wins_in_any_order_and_is_announced(better, worse):
    for layers in ((better, worse), (worse, better)):
        found = recognize([Offered(layer) for layer in layers])
        assert found.ignored == (worse.name,)
        assert any(f"{better.name} is used, and not {worse.name}" in note for note in found.notes)


def test_every_other_service_layer_is_kept():
    layers = [template(NENA[Role.OTHER_SERVICE], name) for name in ("CoastGuardPolygon", "PoisonControlPolygon")]
    assert list(roles(*layers).values()) == [Role.OTHER_SERVICE] * 2


def test_nothing_recognized_lists_the_layers_and_says_what_to_do():
    with pytest.raises(InputError, match=r"Parcels, Trees.*layer_map"):
        roles(table("Parcels", "polygon"), table("Trees", "point"))
    with pytest.raises(InputError, match="No layer was found"):
        roles()

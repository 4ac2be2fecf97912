"""Real agencies' data and field names need no configuration. Each key field was checked against its values."""

import random

import pytest

from benchmark.understanding import outcome, schemas
from ng911_qa.layers.reading.loading import Inputs, load_layers
from ng911_qa.model.vocabulary import Role
from support.paths import shared_data
from support.recognition_tables import meanings

KEYS = {
    "I": "id", "N": "number", "X": "number_suffix", "D": "pre_directional", "P": "pre_type", "S": "street_name",
    "T": "post_type", "Q": "post_directional", "W": "full_street_name", "A": "full_address", "U": "unit",
    "Un": "unit_number", "lf": "from_number.left", "lt": "to_number.left", "rf": "from_number.right",
    "rt": "to_number.right", "way": "one_way", "status": "status",
}  # fmt: skip
BALTIMORE_STREET = "D=ST_PREFIXD S=ST_NAME T=ST_TYPE Q=ST_SUFFIXD"
# The roads, and then the points. A field without values is left out.
AGENCIES = {
    "baltimore-md.gpkg": (
        (
            f"I=CLINE_ID {BALTIMORE_STREET} W=STLABEL lf=FROMLEFTP lt=TOLEFTP rf=FROMRIGHTP rt=TORIGHTP way=TRAFFIC_FL"
            " status=ROAD_STATU"
        ),
        f"I=ADDRESS_ID N=ST_NUMBER X=ST_NUMSUFF {BALTIMORE_STREET} A=ADDRLABEL status=STATUS",
    ),
    "cameron-pa.csv": ("", "I=FEATUREID N=SAN D=PRD S=STN T=STS"),
    "henry-tn.gpkg": (
        (
            "I=oirid D=predir P=pretype S=name T=type Q=sufdir lf=l_f_add lt=l_t_add rf=r_f_add rt=r_t_add way=oneway"
            " status=status"
        ),
        "",
    ),
    "hill-tx.gpkg": ("D=FEDIRP S=FENAME T=FETYPE Q=FEDIRS lf=FRADDL lt=TOADDL rf=FRADDR rt=TOADDR", ""),
    "logan-ut.gpkg": (
        "",
        "I=UTAddPtID N=AddNum X=AddNumSuff D=PrefixDir S=StreetName T=StreetType Q=SuffixDir A=FullAdd Un=UnitID",
    ),
    "portsmouth-va.gpkg": ("", "N=ADD_NUM W=ST_FULL A=ADST_FULL"),
    "san-francisco-ca.gpkg": ("", "N=ADDR_NUM X=ADDR_N_SFX S=ST_NAME T=ST_TYPE A=ADDRESS U=UNIT_NUM"),
    "santa-monica-ca.gpkg": ("S=STNAME T=SUFTYPE Q=SUFDIR W=FULLNAME lf=ADLF lt=ADLT rf=ADRF rt=ADRT", ""),
    "stephens-ok.gpkg": (
        (
            "I=id D=pre_dir S=street_nam T=street_typ Q=post_dir W=comp_str_n lf=left_from lt=left_to rf=right_from"
            " rt=right_to way=one_way"
        ),
        "",
    ),
    "thomaston-ga.gpkg": (
        "D=ST_NM_PREF S=ST_NM_BASE T=ST_TYP_AFT Q=ST_NM_SUFF W=ROAD_NAME lf=FROMLEFT lt=TOLEFT rf=FROMRIGHT rt=TORIGHT",
        "",
    ),
    "trippville-ga.gpkg": (
        "D=PREFIXDIR S=NAME T=TYPE Q=QUAD W=ST_NAME lf=L_F_ADD lt=L_T_ADD rf=R_F_ADD rt=R_T_ADD way=ONE_WAY",
        "N=STNUMBER S=STNAME T=STSUFFIX",
    ),
    "washington-dc.gpkg": (
        (
            "S=ST_NAME Q=QUADRANT lf=FROMLEFTADDRESS lt=TOLEFTADDRESS rf=FROMRIGHTADDRESS rt=TORIGHTADDRESS"
            " way=DIRECTIONALITY status=LIFECYCLESTATUS"
        ),
        "",
    ),
    "waterloo-on.gpkg": ("W=STREET_NAME lf=FROM_LEFT lt=TO_LEFT rf=FROM_RIGHT rt=TO_RIGHT way=FLOW_DIRECTION", ""),
}


@pytest.mark.parametrize("name", AGENCIES)
def test_no_key_field_is_wrong(name):
    bindings = load_layers(Inputs(dataset=str(shared_data(f"agencies/{name}")))).recognition.bindings
    for role, fields in zip((Role.ROADS, Role.ADDRESSES), AGENCIES[name]):
        found = {
            key: field
            for binding in bindings
            if binding.spec.role is role
            for key, field in meanings(binding).items()
            if key in KEYS.values() and binding.table.columns[field].text.filled.any()
        }
        assert found == {KEYS[letters]: field for letters, field in (one.split("=") for one in fields.split())}


@pytest.mark.parametrize("nameless", [False, True], ids=["as named", "F1, F2"])
def test_agencies_field_names_are_understood_and_the_rest_do_not_pass(nameless):
    shared_data("agencies/field-names.json")
    chosen = random.Random(1).sample(schemas(held_out=False), 20)
    outcomes = [outcome(schema, str(row), nameless=nameless) for row, schema in enumerate(chosen)]
    assert sum(one.is_understood for one in outcomes) >= 19
    assert not any(one.passes for one in outcomes)

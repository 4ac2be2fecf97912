"""More schemas in the style of real agencies' layers, with made-up values, on only three rows."""

import pytest

from ng911_qa.model.vocabulary import Role
from ng911_qa.standards.recognition import Offered, recognize
from support.recognition_tables import meanings, table

VALUES = {
    "from_number": [1, 101, 201],
    "to_number": [99, 199, 299],
    "number": [12, 14, 7],
    "number_suffix": [None, "A", None],
    "pre_directional": ["N", None, "SW"],
    "post_directional": [None, "NE", None],
    "street_name": ["ALDER", "BIRCH", "5TH"],
    "post_type": ["ST", "AVE", "RD"],
    "full_street_name": ["N ALDER ST", "BIRCH AVE NE", "SW 5TH RD"],
    "full_address": ["12 N ALDER ST", "14 BIRCH AVE NE", "7 SW 5TH RD"],
    "postal_code": ["59001", "59002", "59001"],
    "municipality": ["ASHBY", "BRANT", "ASHBY"],
    "parity": ["O", "O", "O"],
    "esn": ["101", "102", "101"],
    "unit": [None, "2B", "101"],
    "unit_type": [None, "APT", "STE"],
    "unit_number": [None, "2B", "101"],
    "id": [70011, 70015, 70020],
}
LETTERS = {
    "N": "number", "X": "number_suffix", "D": "pre_directional", "S": "street_name", "T": "post_type",
    "Q": "post_directional", "W": "full_street_name", "A": "full_address", "Z": "postal_code", "C": "municipality",
    "U": "unit", "Ut": "unit_type", "Un": "unit_number", "I": "id", "lf": "from_number.left", "lt": "to_number.left",
    "rf": "from_number.right", "rt": "to_number.right", "lZ": "postal_code.left", "rZ": "postal_code.right",
    "lC": "municipality.left", "rC": "municipality.right", "lP": "parity.left", "rP": "parity.right",
    "lE": "esn.left", "rE": "esn.right",
}  # fmt: skip
ROADS = [
    "lf=LEFTADD1 lt=LEFTADD2 rf=RGTADD1 rt=RGTADD2 D=PREFIX S=STREETNAME T=FTYPE lZ=ZIPCOLEF rZ=ZIPCORGT I=LOCALID",
    "lf=LONUML lt=HINUML rf=LONUMR rt=HINUMR W=LF_NAME lP=OE_FLAG_L rP=OE_FLAG_R I=GEO_ID",
    "lf=LLOWADDR lt=LHIGHADDR rf=RLOWADDR rt=RHIGHADDR D=RD20PRED S=RD20NAME T=RD20SFX W=RD20FULL lZ=L_ZIP rZ=R_ZIP",
    "lf=L_F_ADD lt=L_T_ADD rf=R_F_ADD rt=R_T_ADD S=NAME T=TYPE lZ=POSTAL_L rZ=POSTAL_R lC=GEONAME_L rC=GEONAME_R",
    "lf=L_ADRS_FROM lt=L_ADRS_TO rf=R_ADRS_FROM rt=R_ADRS_TO W=ORD_STNAME_CONCAT",
    "lf=FROMLEFTTHEORANGE lt=TOLEFTTHEORANGE rf=FROMRIGHTTHEORANGE rt=TORIGHTTHEORANGE S=ST_NAME T=STREETTYPE",
    "lf=ADR_FR_L lt=ADR_TO_L rf=ADR_FR_R rt=ADR_TO_R S=ST_NAME T=ST_POS_TYP W=ST_CONCAT lC=CTU_NAME_L rC=CTU_NAME_R",
    "lf=PL_ADD_F lt=PL_ADD_T rf=PR_ADD_F rt=PR_ADD_T D=PSTR_PREDIR S=PSTR_NAME T=PSTR_TYPE W=PSTR_FULNAM",
    "lf=LEFT_FROM_ADDRESS lt=LEFT_TO_ADDRESS rf=RIGHT_FROM_ADDRESS rt=RIGHT_TO_ADDRESS W=FULL_STREET_NAME",
    "lf=LEFT_FROM_ lt=LEFT_TO_AD rf=RIGHT_FROM rt=RIGHT_TO_A D=PREFIX_DIR S=STREET_NAM T=STREET_TYP",
    "lf=FROM_ADDR_LEFT lt=TO_ADDR_LEFT rf=FROM_ADDR_RIGHT rt=TO_ADDR_RIGHT W=ROAD lE=LESN rE=RESN",
    "lf=LADD1 lt=LADD2 rf=RADD1 rt=RADD2 W=PRIMARYNAME lC=LTWN rC=RTWN",
    "lf=LeftFromAddressNumber lt=LeftToAddressNumber rf=RightFromAddressNumber rt=RightToAddressNumber W=StreetName",
    "lf=FROM_L lt=TO_L rf=FROM_R rt=TO_R W=RDNAME lC=COMM_L rC=COMM_R",
    "lf=LFROM lt=LTO rf=RFROM rt=RTO W=STNM",
    "lf=deb_gch lt=fin_gch rf=deb_drt rt=fin_drt W=odonyme",
    "lf=FromLeftP lt=ToLeftP rf=FromRightP rt=ToRightP W=LSN",
    "lf=ADD_FR_LE lt=ADD_TO_LE rf=ADD_FR_RI rt=ADD_TO_RI W=STREET_DESC",
    "lf=left_start lt=left_end rf=right_start rt=right_end W=road_name lP=left_parity rP=right_parity I=road_id",
    "lf=FROMADDRESSL lt=TOADDRESSL rf=FROMADDRESSR rt=TOADDRESSR D=DIRPRE S=STNAME T=STSUFFIX Q=DIRSUF",
]
ADDRESSES = [
    "N=ADDRESS W=LFNAME C=MUN_NAME",
    "N=address S=roadName T=roadType",
    "N=street_num S=name T=suffix",
    "N=ADDRNMBR X=ADDRFRAC D=ADDRPDIR S=ADDRNAME T=ADDRSFX Q=ADDRPOSTD U=ADDRUNIT C=COMMUNITY Z=ADDRZIP",
    "N=ANUMBER X=ANUMBERSUF D=ST_PRE_DIR S=ST_NAME T=ST_POS_TYP Q=ST_POS_DIR Ut=SUB_TYPE1 Un=SUB_ID1 C=CTU_NAME",
    "N=HOUSENUMBE W=PRIMARYNAM C=TOWNNAME Z=ZIP",
    "N=ADDRESS__1 D=PREDIRECTI S=STREET_NAM T=POSTTYPE Q=POSTDIRECT",
    "N=ADDR_NUM W=FULLNAME C=CTYNAME Z=ZIP5",
    "N=HOUSE_NUMBER X=HOUSE_ALPHA S=STREET_NAME T=STREET_TYPE Q=STREET_QUAD",
    "N=STREET_NUM U=UNIT D=STREET_PRE S=STREET_BOD T=STREET_FUL Z=ZIP_CODE",
    "N=STREET_NUMBER S=STREET_BODY T=STREET_FULL_SUFFIX Q=STREET_SUFFIX_DIR A=FULL_ADDRESS",
    "N=civic_number W=std_street",
    "N=ADR_NUM X=ADR_NUM_SUF D=PRE_DIR S=PSTR_NAME T=PSTR_TYPE Q=PSUF_DIR W=PSTR_FULNAM",
    "N=HSE_NBR X=HSE_FRAC_NBR D=HSE_DIR_CD S=STR_NM T=STR_SFX_CD Q=STR_SFX_DIR_CD Z=ZIP_CD",
    "N=BLDG_NUM D=ST_DIR S=ST_NAME T=ST_TYPE",
    "N=STRUCTURE_NUM W=ROAD_NAME",
    "N=ADDRESS_NO S=ROAD T=ROAD_SUFFIX U=APT",
    "N=no_civique W=nom_rue",
    "A=ADDRESS C=CITY",
]


@pytest.mark.parametrize(
    ("role", "schema"), [(Role.ROADS, one) for one in ROADS] + [(Role.ADDRESSES, one) for one in ADDRESSES]
)
def test_fields_are_recognized(role, schema):
    expected = {LETTERS[letters]: name for letters, name in (field.split("=") for field in schema.split())}
    columns = {name: VALUES[meaning.partition(".")[0]] for meaning, name in expected.items()}
    (binding,) = recognize([Offered(table("export", "line" if role is Role.ROADS else "point", **columns))]).bindings
    assert (binding.spec.role, meanings(binding)) == (role, expected)

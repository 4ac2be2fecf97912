"""What agencies call their fields: names in lower case, without separators and without the side.

`words.pattern` explains the notation. Each meaning has its sure names, and then names that only values can confirm.
"""

from __future__ import annotations

from ...model.vocabulary import Meaning, Role

_STREET = r"(st|p?str|stn|stree~t|rd\d*|road|rue)"  # primary street; the name cut to so many letters
_OF_STREET = f"({_STREET}|addr|p)?(name?|nm)?"
_ADDRESS = "(ad|add|addr~ess|adr|adrs)"
_NUMBER = "(num~ber|no|nbr|nmbr|nr|nb)"
_NAME = "(nam~e|nm|nme)"
_PRE = "(pre~fix|pr|pfx)"
_POST = "(pos~t|suf~fix|sfx|pst)"
_DIRECTION = "(dir~ectional|dr)"
_TYPE = "(ty~pe|tp)"
_LEGACY = "(lst|legacy|lgcy|leg|msag)(st|street)?"
_FULL = "(full|ful|complete|comp|whole|concat)"
_EDITED = "(edit|edite~d|upd~ated|mod~ified|change|changed|revised|rev)"
_DATE = "(d~ate|dt|on|at|time)"
_LEVEL = "(z?lev~el|lvl|elev~ation|zlvl|z|grade)(co~de)?"
_CITY = (
    "(city|cty|csd|ctu|mun~icipality|municipal|to?wn|incmuni~cipality|inccity|jurisdiction|juris|boro~ugh|placenam~e)"
)
_POSTAL = "(zip|zipcode|postal|post|zcta)"

STREET: dict[Meaning, tuple[str, str]] = {
    Meaning.STREET_NAME: (
        f"{_STREET}{_NAME}(body|base)? {_STREET}?base{_NAME} namebody fe{_NAME} feat~ure{_NAME} prim~ary{_NAME} rd sn",
        f"{_STREET} (addr)?{_NAME} stn {_STREET}body?",
    ),
    Meaning.FULL_STREET_NAME: (
        f"{_FULL}{_STREET}?{_NAME} {_FULL}{_STREET} {_STREET}{_FULL}{_NAME}? {_STREET}?{_NAME}{_FULL}",
        f"{_STREET}{_NAME}?(label|lab|lbl|c|conc~at) {_STREET}{_NAME}? {_NAME} label{_NAME}? linear{_NAME}{_FULL}?",
    ),
    Meaning.PRE_MODIFIER: (f"{_OF_STREET}{_PRE}mod~ifier prm", ""),
    Meaning.PRE_DIRECTIONAL: (
        f"{_OF_STREET}({_PRE}{_DIRECTION}|{_DIRECTION}{_PRE}) prd fedirp",
        f"{_OF_STREET}({_PRE}d?|[a-z]?{_DIRECTION}) pd (hse|house){_DIRECTION}(cd|code)?",
    ),
    Meaning.PRE_TYPE: (f"{_OF_STREET}({_PRE}{_TYPE}|{_TYPE}({_PRE}|bef~ore)) stp", f"{_OF_STREET}{_PRE} pt"),
    Meaning.PRE_TYPE_SEPARATOR: (f"{_OF_STREET}{_PRE}{_TYPE}?sep~arator", ""),
    Meaning.POST_TYPE: (
        f"{_OF_STREET}({_POST}{_TYPE}|{_TYPE}({_POST}|aft~er)) sts fetype",
        f"{_OF_STREET}({_TYPE}|{_FULL}?{_POST}|{_POST}ab~v) st [a-z]type {_STREET}{_FULL}",
    ),
    Meaning.POST_DIRECTIONAL: (
        f"{_OF_STREET}({_POST}{_DIRECTION}|{_DIRECTION}{_POST}) pod fedirs",
        f"{_OF_STREET}({_POST}d?|quad~rant) sd sdir",
    ),
    Meaning.POST_MODIFIER: (f"{_OF_STREET}{_POST}mod~ifier pom", ""),
    Meaning.LEGACY_PRE_DIRECTIONAL: (f"{_LEGACY}{_PRE}{_DIRECTION}", ""),
    Meaning.LEGACY_STREET_NAME: (f"{_LEGACY}{_NAME}", ""),
    Meaning.LEGACY_TYPE: (f"{_LEGACY}{_POST}?{_TYPE}", ""),
    Meaning.LEGACY_POST_DIRECTIONAL: (f"{_LEGACY}{_POST}{_DIRECTION}", ""),
}
ZONES: dict[Meaning, tuple[str, str]] = {
    Meaning.ESN: (f"(esn|esz){_NUMBER}? emergencyservice(number|zone)", ""),
    Meaning.MSAG_COMMUNITY: (f"msag(co~mmunity|city){_NAME}?", "msag"),
    Meaning.STATE: ("state(ab~breviation)? a1 province", "region"),
    Meaning.COUNTY: (f"(county|cnty|parish){_NAME}? co{_NAME} a2", ""),
    Meaning.MUNICIPALITY: (f"{_CITY}{_NAME}? a3", f"(legal)?comm~unity{_NAME}? {_CITY}(code|cd) geo{_NAME}"),
    Meaning.UNINCORPORATED_COMMUNITY: ("uninc(orporated)?(com~munity)?", ""),
    Meaning.POSTAL_CODE: (f"{_POSTAL}(co~de|cd|ce)?(5|5ce)?(10|20)?", "addrzip"),
    Meaning.POSTAL_CODE_EXTENSION: (f"{_POSTAL}?(code)?plus4 {_POSTAL}(code)?(4|ex~tension)", ""),
    Meaning.POSTAL_COMMUNITY: (f"({_POSTAL}|usps|po)(co~mmunity|city|cty|town|place|{_NAME}){_NAME}?1?", ""),
}
RECORD: dict[Meaning, tuple[str, str]] = {
    Meaning.DATE_UPDATED: (f"(last|lst)?{_EDITED}{_DATE} {_DATE}(last)?{_EDITED} (last|lst){_EDITED} l?updated?", ""),
}
ROADS: dict[Meaning, tuple[str, str]] = {
    Meaning.PARITY: (f"{_ADDRESS}?(range)?par~ity (oddeven|oe)(flag)?", ""),
    Meaning.NUMBER_PREFIX: (f"{_ADDRESS}{_NUMBER}{_PRE}", ""),
    Meaning.SEGMENT_ID: ("tlid", ""),
    Meaning.ROAD_CLASS: (
        f"({_STREET}|func~tional|f|carto)?class~ification (road)?mtfcc cfcc fcc cartocode rwtype",
        f"({_STREET}|seg~ment)?{_TYPE} highway",
    ),
    Meaning.ONE_WAY: ("oneway(dir~ection)?", ""),
    Meaning.SPEED_LIMIT: ("(posted)?(speed|spd)(lim~it|lmt)?", ""),
    Meaning.FROM_LEVEL: (f"(f|fr|frm|from|start){_LEVEL} {_LEVEL}(f|from)", ""),
    Meaning.TO_LEVEL: (f"(t|to|end){_LEVEL} {_LEVEL}(t|to)", ""),
}
ADDRESSES: dict[Meaning, tuple[str, str]] = {
    Meaning.NUMBER: (
        f"({_ADDRESS}|house|hse|hs|h|st|str|street|civic){_NUMBER} {_ADDRESS}?hn hno san anumber {_NUMBER}civique",
        f"{_NUMBER} house civic {_ADDRESS} {_FULL}{_ADDRESS}?{_NUMBER}",
    ),
    Meaning.NUMBER_PREFIX: (f"({_ADDRESS}|a|house|hse|st|street)?{_NUMBER}{_PRE} pre{_ADDRESS}{_NUMBER} hnp", ""),
    Meaning.NUMBER_SUFFIX: (
        f"({_ADDRESS}|a|house|hse|h|st|street|civic)?{_NUMBER}(suf~fix|sfx) hns (addr|hse|house)?frac~tion{_NUMBER}?",
        f"({_ADDRESS}|house|hse)(suf~fix|sfx|alpha|letter)",
    ),
    Meaning.FULL_ADDRESS: (
        f"({_FULL}|site|situs|street|st|prop~erty){_ADDRESS} {_ADDRESS}{_FULL}",
        f"{_ADDRESS}(1|line1?|label)? label location situs",
    ),
    Meaning.BUILDING: (f"(building|bldg|bld)({_NUMBER})?", ""),
    Meaning.FLOOR: (f"(floor|flr){_NUMBER}?", ""),
    Meaning.UNIT: (f"{_ADDRESS}?(unit|apt|apartment|suite)({_NUMBER}|id|{_NAME}|range)?", "subaddress subid1?"),
    Meaning.UNIT_TYPE: (f"{_ADDRESS}?unit{_TYPE}", f"sub{_TYPE}1?"),
    Meaning.ROOM: (f"room{_NUMBER}?", ""),
    Meaning.LANDMARK: (f"(landmark|landmk){_NAME}?", ""),
    Meaning.LONGITUDE: ("lon~gitude lng", ""),
    Meaning.LATITUDE: ("lat~itude", ""),
}

# Only where nothing else holds the house number.
POSSIBLE_HOUSE_NUMBER = rf"(building|bldg|bld|struct~ure|site|situs|prop~erty|e?911|fire){_NUMBER} {_ADDRESS}\d"

# A range field's name is a side, an end and at most these.
RANGE_FILLER = f"({_ADDRESS}|{_NUMBER}|a|hn|house|hse|h|range|rng|block|blk|civic|theo|p)*"
FROM_WORDS = "from frm fro fr f start begin beg first hnumf ref deb debut (?<=add)1 (?<=addr)1"
TO_WORDS = "to t end last hnuml nref fin (?<=add)2 (?<=addr)2"
LOW_WORDS = "low lo min"
HIGH_WORDS = "high hi max"
LEFT_WORDS = "left lft lef lt lf le l gauche gch"
RIGHT_WORDS = "right rght rgt rig rt ri r droite drt"

# These only say whose address it is, so they change nothing.
NEUTRAL_WORDS = "addr address site situs prop property physical geo geographic gis e ng"
# A name with one of these is about another street, place or time.
OTHER_THING_WORDS = """
alias alt alternate als a1 a2 an mail mailing cross xstreet from to f t between intersecting near nearest prev previous
former billing parcel zoning school voting fire police law ems x y measure mile milepost node unit apt count total
"""

ID_OF_ROLE = {
    Role.ROADS: "(road|rd|street|st|ng)?(seg~ment|cent(er|re)l(ine|n)|cl|rcl)(uniq~ue)?id (physical|trans|link)id",
    Role.ADDRESSES: f"(site|master|[a-z][a-z])?{_ADDRESS}(pt|point)?(id|key) (ssap|point|pt|ap|site)id",
}
PLAIN_ID = "(uniq~ue|unq|u|feat~ure|gis|local|perm~anent)?id [a-z][a-z][a-z]uid(?<!guid)"
GLOBAL_ID = "globalid guid uuid"
MAYBE_SHARED_ID = "(road|rd|geo)id"  # as often a whole street's

AREA_NAME = f"(display|dsplay|agency|district|dist|zone|area|dept|department)?{_NAME} name(lsad)?(10|20)? label"
_RESPONDER = "psap|law|police|fire|ems|fd|pd|agency|dept|department|engine|station|company|battalion|provider"
_BEAT = "district|dist|zone|beat|sector|precinct|service|response"
RESPONDER_NAME = f"({_RESPONDER}|{_BEAT})+({_NAME}|{_NUMBER}|id|code)?"

_AGENCY = f"(agency|dept|department|district|dist|provider)?{_NAME}?"
OF_AN_ESZ = {
    Meaning.MSAG_COMMUNITY: (ZONES[Meaning.MSAG_COMMUNITY][0], ""),
    Meaning.PSAP_NAME: (f"psap{_AGENCY}", ""),
    Meaning.LAW_NAME: (f"(law(enforcement)?|police){_AGENCY}", "le pd"),
    Meaning.FIRE_NAME: (f"fire{_AGENCY}", "fd"),
    Meaning.EMS_NAME: (f"(ems|medical|ambulance){_AGENCY}", "med"),
}

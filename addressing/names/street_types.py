"""The street types of USPS Publication 28 and NENA's registry, with the ways in which they are written.

Commas separate the entries. Each is the full form, then after a colon its standard abbreviation and its variants.
"""

from __future__ import annotations

_POSTAL = """
Alley: ALY ALLEE ALLY, Annex: ANX ANEX ANNX, Arcade: ARC, Avenue: AVE AV AVEN AVENU AVN AVNUE, Bayou: BYU BAYOO,
Beach: BCH, Bend: BND, Bluff: BLF BLUF, Bluffs: BLFS, Bottom: BTM BOT BOTTM, Boulevard: BLVD BLV BL BD BOUL BOULV,
Branch: BR BRNCH, Bridge: BRG BRDGE, Brook: BRK, Brooks: BRKS, Burg: BG, Burgs: BGS, Bypass: BYP BYPA BYPAS BYPS,
Camp: CP CMP, Canyon: CYN CANYN CNYN, Cape: CPE, Causeway: CSWY CAUSWA, Center: CTR CEN CENT CENTR CNTER CNTR,
Centers: CTRS, Centre: CTR, Circle: CIR CIRC CIRCL CRCL CRCLE CI, Circles: CIRS, Cliff: CLF, Cliffs: CLFS, Club: CLB,
Common: CMN, Commons: CMNS, Corner: COR, Corners: CORS, Course: CRSE, Court: CT CRT, Courts: CTS, Cove: CV, Coves: CVS,
Creek: CRK CK, Crescent: CRES CRSENT CRSNT, Crest: CRST, Crossing: XING CRSSNG, Crossroad: XRD, Crossroads: XRDS,
Curve: CURV, Dale: DL, Dam: DM, Divide: DV DIV DVD, Drive: DR DRIV DRV, Drives: DRS, Estate: EST, Estates: ESTS,
Expressway: EXPY EXP EXPR EXPRESS EXPW EXPWY, Extension: EXT EXTN EXTNSN, Extensions: EXTS, Fall, Falls: FLS,
Ferry: FRY FRRY, Field: FLD, Fields: FLDS, Flat: FLT, Flats: FLTS, Ford: FRD, Fords: FRDS, Forest: FRST FORESTS,
Forge: FRG FORG, Forges: FRGS, Fork: FRK, Forks: FRKS, Fort: FT FRT, Freeway: FWY FREEWY FRWAY FRWY,
Garden: GDN GARDN GRDEN GRDN, Gardens: GDNS GRDNS, Gateway: GTWY GATEWY GATWAY GTWAY, Glen: GLN, Glens: GLNS,
Green: GRN, Greens: GRNS, Grove: GRV GROV, Groves: GRVS, Harbor: HBR HARB HARBR HRBOR, Harbors: HBRS, Haven: HVN,
Heights: HTS HT HGTS, Highway: HWY HIGHWY HIWAY HIWY HWAY HY, Hill: HL, Hills: HLS, Hollow: HOLW HLLW HOLLOWS HOLWS,
Inlet: INLT, Island: IS ISLND, Islands: ISS ISLNDS, Isle, Isles: ISLE, Junction: JCT JCTION JCTN JUNCTN JUNCTON,
Junctions: JCTS JCTNS, Key: KY, Keys: KYS, Knoll: KNL KNOL, Knolls: KNLS, Lake: LK, Lakes: LKS, Land,
Landing: LNDG LNDNG, Lane: LN, Light: LGT, Lights: LGTS, Loaf: LF, Lock: LCK, Locks: LCKS, Lodge: LDG LDGE LODG,
Loop: LOOP LOOPS LP, Mall, Manor: MNR, Manors: MNRS, Meadow: MDW, Meadows: MDWS MEDOWS, Mews, Mill: ML, Mills: MLS,
Mission: MSN MISSN MSSN, Motorway: MTWY, Mount: MT MNT, Mountain: MTN MNTAIN MNTN MOUNTIN MTIN, Mountains: MTNS MNTNS,
Neck: NCK, Orchard: ORCH ORCHRD, Oval: OVAL OVL, Overpass: OPAS, Park: PARK PRK PK, Parks: PARK,
Parkway: PKWY PARKWY PKWAY PKY, Parkways: PKWY PKWYS, Pass, Passage: PSGE, Path: PATH PATHS, Pike: PIKE PIKES,
Pine: PNE, Pines: PNES, Place: PL, Plain: PLN, Plains: PLNS, Plaza: PLZ PLZA, Point: PT, Points: PTS, Port: PRT,
Ports: PRTS, Prairie: PR PRR, Radial: RADL RAD RADIEL, Ramp, Ranch: RNCH RANCHES RNCHS, Rapid: RPD, Rapids: RPDS,
Rest: RST, Ridge: RDG RDGE, Ridges: RDGS, River: RIV RVR RIVR, Road: RD, Roads: RDS, Route: RTE RT, Row, Rue: RUE RU,
Run, Shoal: SHL, Shoals: SHLS, Shore: SHR SHOAR, Shores: SHRS SHOARS, Skyway: SKWY, Spring: SPG SPNG SPRNG,
Springs: SPGS SPNGS SPRNGS, Spur, Spurs: SPUR, Square: SQ SQR SQRE SQU, Squares: SQS SQRS, Station: STA STATN STN,
Stravenue: STRA STRAV STRAVEN STRAVN STRVN STRVNUE, Stream: STRM STREME, Street: ST STR STRT, Streets: STS,
Summit: SMT SUMIT SUMITT, Terrace: TER TERR, Throughway: TRWY, Trace: TRCE TRACES, Track: TRAK TRACKS TRK TRKS,
Trafficway: TRFY, Trail: TRL TRAILS TRLS TR, Trailer: TRLR TRLRS, Tunnel: TUNL TUNEL TUNLS TUNNELS TUNNL,
Turnpike: TPKE TRNPK TURNPK TPK, Underpass: UPAS, Union: UN, Unions: UNS, Valley: VLY VALLY VLLY, Valleys: VLYS,
Viaduct: VIA VDCT VIADCT, View: VW, Views: VWS, Village: VLG VILL VILLAG VILLG VILLIAGE, Villages: VLGS, Ville: VL,
Vista: VIS VIST VST VSTA, Walk, Walks: WALK, Wall, Way: WAY WY, Ways, Well: WL, Wells: WLS
"""

_REGISTERED_ONLY = """
Abbey, Access, Acres, Airport, Alcove, Alle, Approach, Arc, Arch, Bank, Bay, Bayway, Boardwalk, Cartway, Channel, Chase,
Circus, Close, Cluster, Concourse, Connect, Connector: CONN, Corridor, Cross, Crossings, Crossover, Crossway, Cutoff,
Cutting, Dell, Dock, Down, Downs, Draw, Drift, Driveway, Dugway, Echo, Edge, End, Entrance, Entry, Esplanade, Exchange,
Exit, Fare, Farm, Flowage, Flyway, Front, Gables, Garth, Gate, Gates, Glade, Gorge, Grade, Greenway, Harbour, Heath,
Hideaway, Horn, Horseshoe, Interval, J-Turn, Keep, Lair, Lateral, Ledge, Line, Lookout, Market, Narrows, Nook, Oaks,
Overlook, Ovi, Parke, Pathway, Platz, Pointe, Promenade, Quarter, Quay, Rancho, Reach, Retreat, Rise, Round, Runne,
Runway, Sideroad, Skies, Slip, Strand, Strasse, Strip, Taxiway, Terminal, Tern, Thruway, Townline, Triangle, Turn,
Uunye, Villa, Vog, Waddy, Weeg, Woods, Wye, Wynd
"""

_SPANISH_AND_ITALIAN = """
Avenida: AVDA, Calle: CLL, Callejon, Callejón, Caminito: CMT, Camino: CAM, Carretera: CARR, Cerrada: CER, Corso, Corte,
Lugar, Paseo: PSO, Piazza, Placita: PLA, Vereda: VER, Via
"""

_FRENCH = "Allée, Autoroute: AUT, Chemin: CH, Cours, Croissant: CROIS, Impasse: IMP, Montée, Rang, Ruelle: RLE"

# Types that stand before a route number. Here a slash separates the spellings, and each word may be spelled in any
# of its own ways: CO RD covers COUNTY RD and CNTY ROAD.
_ROUTES = """
Bureau of Indian Affairs Route: BIA RTE/BIA/BIA RD/BIA HWY, Concession Road: CONCESSION RD,
County Forest Road: CO FOREST RD, County Highway: CO HWY/CTH/CH, County Road: CO RD/CR/CORD, County Route: CO RTE,
County State Aid Highway: CSAH, Custer County Road: CUSTER CO RD, Dawson County Road: DAWSON CO RD,
Farm to Market: FM/F M/FM RD/FARM TO MARKET RD/FARM-TO-MARKET/FARM-TO-MARKET RD, Ranch to Market: RM/RANCH TO MARKET RD,
Federal-Aid Secondary Highway: FAS/FAS HWY, Forest Highway: FOREST HWY/FH, Forest Road: FOREST RD,
Indian Service Road: INDIAN SERVICE RD/INDIAN SVC RD, Interstate: I/IH/INTERSTATE HWY,
Montana Highway: MT HWY, National Forest Development Road: NFD RD/NFD/NAT FOR DEV RD,
North Carolina Highway: NC HWY/NC, Old County Road: OLD CO RD/OLD CR, Private Road: PVT RD, Recreational Road: REC RD,
State Highway: STATE HWY/ST HWY/SH/STH, State Park Road: STATE PARK RD, State Parkway: STATE PKWY,
State Road: STATE RD/ST RD, State Route: STATE RTE/ST RTE/SR, State Secondary: STATE SECONDARY, State Spur: STATE SPUR,
Town Road: TOWN RD, Township Road: TWP RD, Township Highway: TWP HWY,
United States Forest Service Road: USFS RD/USFS/NFS RD/FS RD/FOREST SERVICE RD/US FOREST SERVICE RD,
United States Highway: US HWY/US/U S/U S HWY/USH, United States Route: US RTE/U S RTE
"""

# Registered types that are abbreviated word by word.
COMPOUND_TYPES = (
    *(
        f"{first} {second}"
        for first in ("Avenue", "Street")
        for second in ("Circle", "Court", "Loop", "Path", "Place", "Way")
    ),
    *("Lane Circle", "Lane Court", "Lane Road", "Access Road", "Coast Highway", "Frontage Road", "Haul Road"),
    *("Loop Road", "Public Access", "River Road", "Timber Road", "Truck Trail"),
)


def read_spellings(table: str, separator: str | None = None) -> dict[str, list[str]]:
    """Each full form in a table with its other spellings, the standard abbreviation first."""
    entries = (entry.strip().partition(":") for entry in table.split(","))
    return {full: others.strip().split(separator) if others else [full.upper()] for full, _, others in entries}


SPANISH_AND_ITALIAN_TYPES = read_spellings(_SPANISH_AND_ITALIAN)
FRENCH_TYPES = read_spellings(_FRENCH)
POSTAL_TYPES = read_spellings(_POSTAL)
ONE_WORD_TYPES = {**POSTAL_TYPES, **read_spellings(_REGISTERED_ONLY), **SPANISH_AND_ITALIAN_TYPES, **FRENCH_TYPES}
ROUTE_TYPES = read_spellings(_ROUTES, "/")

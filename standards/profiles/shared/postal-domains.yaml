# The abbreviations of USPS Publication 28, for the states that abbreviate.
format: 1
domains:
  postal_directional:
    values: {N: North, S: South, E: East, W: West, NE: Northeast, NW: Northwest, SE: Southeast, SW: Southwest}
  postal_street_type:  # appendix C1
    extensible: true
    values: {
      ALY: Alley, ANX: Annex, ARC: Arcade, AVE: Avenue, BCH: Beach, BG: Burg, BGS: Burgs, BLF: Bluff, BLFS: Bluffs,
      BLVD: Boulevard, BND: Bend, BR: Branch, BRG: Bridge, BRK: Brook, BRKS: Brooks, BTM: Bottom, BYP: Bypass,
      BYU: Bayou, CIR: Circle, CIRS: Circles, CLB: Club, CLF: Cliff, CLFS: Cliffs, CMN: Common, CMNS: Commons,
      COR: Corner, CORS: Corners, CP: Camp, CPE: Cape, CRES: Crescent, CRK: Creek, CRSE: Course, CRST: Crest,
      CSWY: Causeway, CT: Court, CTR: Center, CTRS: Centers, CTS: Courts, CURV: Curve, CV: Cove, CVS: Coves,
      CYN: Canyon, DL: Dale, DM: Dam, DR: Drive, DRS: Drives, DV: Divide, EST: Estate, ESTS: Estates,
      EXPY: Expressway, EXT: Extension, EXTS: Extensions, FALL: Fall, FLD: Field, FLDS: Fields, FLS: Falls, FLT: Flat,
      FLTS: Flats, FRD: Ford, FRDS: Fords, FRG: Forge, FRGS: Forges, FRK: Fork, FRKS: Forks, FRST: Forest, FRY: Ferry,
      FT: Fort, FWY: Freeway, GDN: Garden, GDNS: Gardens, GLN: Glen, GLNS: Glens, GRN: Green, GRNS: Greens,
      GRV: Grove, GRVS: Groves, GTWY: Gateway, HBR: Harbor, HBRS: Harbors, HL: Hill, HLS: Hills, HOLW: Hollow,
      HTS: Heights, HVN: Haven, HWY: Highway, INLT: Inlet, IS: Island, ISLE: Isle, ISS: Islands, JCT: Junction,
      JCTS: Junctions, KNL: Knoll, KNLS: Knolls, KY: Key, KYS: Keys, LAND: Land, LCK: Lock, LCKS: Locks, LDG: Lodge,
      LF: Loaf, LGT: Light, LGTS: Lights, LK: Lake, LKS: Lakes, LN: Lane, LNDG: Landing, LOOP: Loop, MALL: Mall,
      MDW: Meadow, MDWS: Meadows, MEWS: Mews, ML: Mill, MLS: Mills, MNR: Manor, MNRS: Manors, MSN: Mission, MT: Mount,
      MTN: Mountain, MTNS: Mountains, MTWY: Motorway, NCK: Neck, OPAS: Overpass, ORCH: Orchard, OVAL: Oval,
      PARK: Park, PASS: Pass, PATH: Path, PIKE: Pike, PKWY: Parkway, PL: Place, PLN: Plain, PLNS: Plains, PLZ: Plaza,
      PNE: Pine, PNES: Pines, PR: Prairie, PRT: Port, PRTS: Ports, PSGE: Passage, PT: Point, PTS: Points,
      RADL: Radial, RAMP: Ramp, RD: Road, RDG: Ridge, RDGS: Ridges, RDS: Roads, RIV: River, RNCH: Ranch, ROW: Row,
      RPD: Rapid, RPDS: Rapids, RST: Rest, RTE: Route, RUE: Rue, RUN: Run, SHL: Shoal, SHLS: Shoals, SHR: Shore,
      SHRS: Shores, SKWY: Skyway, SMT: Summit, SPG: Spring, SPGS: Springs, SPUR: Spur, SQ: Square, SQS: Squares,
      ST: Street, STA: Station, STRA: Stravenue, STRM: Stream, STS: Streets, TER: Terrace, TPKE: Turnpike,
      TRAK: Track, TRCE: Trace, TRFY: Trafficway, TRL: Trail, TRLR: Trailer, TRWY: Throughway, TUNL: Tunnel,
      UN: Union, UNS: Unions, UPAS: Underpass, VIA: Viaduct, VIS: Vista, VL: Ville, VLG: Village, VLGS: Villages,
      VLY: Valley, VLYS: Valleys, VW: View, VWS: Views, WALK: Walk, WALL: Wall, WAY: Way, WAYS: Ways, WL: Well,
      WLS: Wells, XING: Crossing, XRD: Crossroad, XRDS: Crossroads}

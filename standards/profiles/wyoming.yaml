# The text is a draft adapted from Kansas's, and it often names one field in two ways. Both names are accepted.
# 1.3.11 leaves the coordinate system undecided.
format: 1
title: Wyoming NG9-1-1 GIS Data Model, draft 1.0
include: [nena-fields, postal-domains]
submission_format: gdb  # 1.5
metadata_items: [abstract, purpose, keywords, contacts, history]  # 9

domains:
  directional: {like: postal_directional}
  pre_type: {like: street_type, case: upper}  # 3.2.5: always spelled out, whatever its example's brackets suggest
  street_type: {like: postal_street_type}  # 3.2.5: a steward who uses a common variant, such as AV, adds it
  # 4.2.5 lists them in mixed case, against 1.3.3, and leaves out Structure, which 4.3.1 asks for.
  placement: {add_case: upper}
  road_class:
    values: [PRIMARY, SECONDARY, LOCAL, RAMP, SERVICE, VEHICULAR TRAIL, WALKWAY, ALLEY, PRIVATE, PARKING LOT, TRAIL, OTHER]
    same_as: {SERVICE: Service Drive, WALKWAY: [Walkway/Pedestrian Trail, Stairway], TRAIL: [Bike Path or Trail, Bridle Path]}
  surface: [PAVED, GRAVEL, SOIL, PROPOSED, MINIMUM]
  road_status: [OPEN, CLOSED, NOT BUILT]
  exception: [EXCEPTION DANGLES, EXCEPTION INSIDE, EXCEPTION BOTH, NOT EXCEPTION]
  level: {minimum: 0, maximum: 2}
  # 4.2.6, 4.3 and appendix B each spell the access point differently.
  location_type: [PRIMARY, SECONDARY-ACCESS, SECONDARY ACCESS, SECONDARY – ACCESS, SECONDARY-OTHER]
  road_side: {values: {L: Left, R: Right, N: No match}}
  hydrant_type: [FIRE HYDRANT, DRAFTING HYDRANT]
  hydrant_status: [IN SERVICE, OUT OF SER, UNKNOWN]
  hydrant_private: [YES, NO, UNKNOWN]
  bridge_kind: [OVER, UNDER]
  bridge_status: [OPEN, CLOSED, EMERGENCY ONLY]
  gate_flag: {values: {Y: Yes, N: No, U: Unknown}}
  tower_type:  # 8.6.1 drops the hyphen from two of them
    values: [TOWER-MONOPOLE, TOWER-LATTICE, TOWER LATTICE, TOWER-GUYED, TOWER-BROADCAST, TOWER-STEALTH, TOWER-ROOFTOP,
      TOWER ROOFTOP, TOWER-WATER TOWER, TOWER-MICRO/MINI]

groups:
  nguid:  # IDs and links to them may be in either case: 1.3.3 wants upper case, and 1.3.4 allows any form
    NGUID: {title: Unique Identifier, width: 254, obligation: mandatory, meaning: id, case: none}
  steward:  # a GNIS code, not a domain name
    DiscrpAgID: {title: Data Steward, width: 100, obligation: mandatory, meaning: discrepancy_agency}
  updated:
    +steward:
    DateUpdate: {title: Date Updated, type: datetime, obligation: mandatory, meaning: date_updated}
  record:
    +updated:
    +lifetime:
  firm_lifetime:
    Effective: {title: Effective Date, type: datetime, obligation: mandatory, meaning: effective, fallback: '{date_updated}'}
    Expire: {title: Expiration Date, type: datetime, obligation: conditional, meaning: expires}
  state:
    State: {title: State, width: 2, obligation: mandatory, meaning: state, domain: state, default: WY}
  county:
    +state:
    County: {title: County, width: 75, obligation: mandatory, meaning: county}
  agency:
    Agency_ID: {title: Agency Identifier, width: 100, obligation: mandatory, meaning: agency_id, format: agency_domain,
      pattern: '(?i)\S+\.wy\.us', case: lower, fallback: '{discrepancy_agency}'}
  service:
    ServiceNum: {title: Service Number, width: 15, meaning: service_number, format: service_number}
    DsplayName: {title: Display Name, width: 60, obligation: mandatory, meaning: display_name}
  editor:
    UPDATEBY: {title: Updated By, width: 50, meaning: editor, case: none, fallback: '{discrepancy_agency}'}
  submit:
    SUBMIT: {title: For Submission, width: 1, meaning: submit, domain: yes_no, fallback: Y}
    NOTES: {title: Notes, width: 255, meaning: notes}
  firm_submit:
    +submit:
    SUBMIT: {obligation: mandatory}
  street:
    St_PreMod: {title: Street Name Pre Modifier, width: 15, obligation: conditional, meaning: pre_modifier}
    St_PreDir: {title: Street Name Pre Directional, width: 2, obligation: conditional, meaning: pre_directional, domain: directional}
    St_PreTyp: {title: Street Name Pre Type, width: 50, obligation: conditional, meaning: pre_type, domain: pre_type}
    St_PreSep: {title: Street Name Pre Type Separator, width: 20, obligation: conditional, meaning: pre_type_separator}
    St_Name: {title: Street Name, width: 254, obligation: mandatory, meaning: street_name}
    St_PosTyp: {title: Street Name Post Type, width: 4, obligation: conditional, meaning: post_type, domain: street_type}
    St_PosDir: {title: Street Name Post Directional, width: 2, obligation: conditional, meaning: post_directional, domain: directional}
    St_PosMod: {title: Street Name Post Modifier, width: 25, obligation: conditional, meaning: post_modifier}

layer_defaults:
  name_fixed: true  # 1.3.9
  id_template: '{local}'  # 1.3.4: any form will do
  out_of_scope: {field: SUBMIT, one_of: [N]}
field_defaults: {case: upper}  # 1.3.3

layers:
  roads:
    name: RoadCenterline
    geometry: line
    need: required
    section: "3.1"
    fields:
      +record:
      +nguid: {other_names: [RCL_NGUID, NGSEGID]}
      +ranges:
      +street:
      St_Name:  # 3.3.8
        prescribed: SERVICE DRIVE
        prescribed_when: [{field: RoadClass, one_of: [SERVICE]}, {field: St_Name, one_of: [UNNAMED, UNNAMED ROAD, NO NAME, NONAME]}]
      St_PosMod:  # 3.3.7
        required_when: &ramp {field: RoadClass, one_of: [RAMP]}
        prescribed: RAMP
        prescribed_when: *ramp
        fallback: RAMP
      +msag_sides:
      ESN_<L|R>: {pattern: '0|[0-9]{3,5}'}  # 3.4's example has 0 on the neighbor's side
      # 3.4: a side that belongs to the neighbor may be blank.
      State_<L|R>: {title: State <Left|Right>, width: 2, obligation: mandatory, meaning: state, domain: state, default: WY,
        waived_when: &neighbors {field: AUTH_<L|R>, one_of: [N]}}
      County_<L|R>: {title: County <Left|Right>, width: 100, obligation: mandatory, meaning: county, waived_when: *neighbors}
      IncMuni_<L|R>: {title: Incorporated Municipality <Left|Right>, width: 100, obligation: mandatory, meaning: municipality,
        waived_when: *neighbors}
      FromAddr_<L|R>: {waived_when: *neighbors}
      ToAddr_<L|R>: {waived_when: *neighbors,
        review_when: [{field: St_Name, one_of: [SERVICE DRIVE]}, {field: ToAddr_<L|R>, none_of: ["0"]}]}  # 3.3.8
      Parity_<L|R>: {waived_when: *neighbors}
      UnincCom_<L|R>: {title: Unincorporated Community <Left|Right>, width: 100, meaning: unincorporated_community}
      NbrhdCom_<L|R>: {title: Neighborhood Community <Left|Right>, width: 100, meaning: neighborhood}
      +postal_sides: {obligation: conditional}
      PostCode_<L|R>: {width: 5, pattern: '[0-9]{5}'}
      +travel:
      RoadClass: {width: 15}
      +validation:
      +editor:
      # 3.2.7 wants proper case, which conversion writes, and 1.3.3 allows any. Its list of parts overlooks the separator.
      LABEL: {title: Concatenated Street Name, width: 121, meaning: full_street_name, case: none, proper_case: true,
        parts: [St_PreMod, St_PreDir, St_PreTyp, St_PreSep, St_Name, St_PosTyp, St_PosDir, St_PosMod]}
      ELEV_F: {title: Elevation at Start Node, type: integer, width: 2, meaning: from_level, domain: level}
      ELEV_T: {title: Elevation at End Node, type: integer, width: 2, meaning: to_level, domain: level}
      SURFACE: {title: Surface Type, width: 10, domain: surface}
      STATUS: {title: Status, width: 10, meaning: status, domain: road_status}
      TRAVEL: {title: Direction of Travel, width: 20, meaning: travel_direction}
      LRSKEY: {title: Linear Reference Key, width: 24}
      AUTH_<L|R>: {title: Authoritative <Left|Right>, width: 1, meaning: authoritative, domain: yes_no}
      EXCEPTION: {title: Exception, width: 20, meaning: exception, domain: exception}
      GEOMSAG<L|R>: {title: <Left|Right> Side in GeoMSAG, width: 1, meaning: in_msag, domain: yes_no,
        review_when: [{field: GEOMSAG<L|R>, one_of: [Y]}, {field: ToAddr_<L|R>, one_of: ["0"]}]}  # 3.2.7
      +submit:
  aliases:
    name: RoadAlias
    geometry: none
    need: recommended  # so says 1.3.9, and 3.6 says required; id.alias-missing finds the entries that must be there
    section: 3.6.1
    fields:
      +record:
      +nguid: {other_names: [NGALIASID]}
      RCL_NGUID: {title: Road Centerline NGUID, width: 254, obligation: mandatory, meaning: road_link, case: none, other_names: [NGSEGID]}
      +alias_street:
      ASt_PreDir: {width: 2}
      ASt_PreTyp: {domain: pre_type}
      ASt_PreSep: remove
      ASt_Name: {width: 60}
      ASt_PosTyp: {width: 4}
      ASt_PosDir: {width: 2}
      ASt_PosMod: {case: none}  # 3.6.2 lists its values in mixed case, against 1.3.3
      # No parts: 3.6.4 recommends the label WY-225 for the name WY 225.
      StFullName: {title: Concatenated Full Street Name, width: 254, meaning: label, case: none}
      +editor:
      +submit:
  addresses:
    name: AddressPoints
    geometry: point
    need: required
    section: "4.1"
    fields:
      +record:
      +nguid: {rename: Site_NGUID}
      +country: {default: US}
      +county:
      County: {width: 40}
      +additional_code:
      +additional_data: {case: none}
      Inc_Muni: {title: Incorporated Municipality, width: 100, obligation: mandatory, meaning: municipality}
      +unincorporated:
      +neighborhood:
      +number:
      # 4.1 makes the number mandatory, and 4.2.5 lets a mile post take its place.
      Add_Number: {obligation: mandatory, waived_when: Mile_Post}
      +street:
      St_PreSep: remove
      St_Name: {width: 60}
      +msag_zone:
      Post_Comm: {title: Postal Community, width: 40, obligation: conditional, meaning: postal_community}
      Post_Code: {title: Postal Code, width: 5, obligation: conditional, meaning: postal_code, format: postal_code, pattern: '[0-9]{5}'}
      Post_Code4: {title: ZIP Plus 4, width: 4, meaning: postal_code_extension, format: postal_code_extension}
      +subaddress:
      Addtl_Loc: {width: 255}
      +landmark:
      Milepost: {rename: Mile_Post, title: Mile Post}
      # 4.2.5 suspends it until NENA's model is final, which it now is: empty or filled, either will do.
      Place_Type: {title: Place Type, width: 50, case: none}
      Placement: {title: Placement Method, width: 25, meaning: placement, domain: placement, case: none}
      +position:
      Longitude: {rename: Long}
      Latitude: {rename: Lat}
      Elev: {title: Elevation, type: integer, width: 6, meaning: elevation}
      AddrFull: {title: Full Address, width: 255, meaning: full_address, case: none, proper_case: true,
        parts: [AddNum_Pre, Add_Number, AddNum_Suf, St_PreMod, St_PreDir, St_PreTyp, St_Name, St_PosTyp, St_PosDir, St_PosMod,
          Building, Floor, Unit, Room, Seat, Addtl_Loc]}
      AddrBase: {title: Base Address, width: 224, case: none, proper_case: true,
        parts: [Add_Number, St_PreMod, St_PreDir, St_PreTyp, St_Name, St_PosTyp, St_PosDir, St_PosMod]}
      +editor:
      LOCTYPE: {title: Point Location Type, width: 30, meaning: location_type, domain: location_type}
      WYPID: {title: Parcel Identifier, width: 19, pattern: '[0-9]{19}'}
      # No width: the table's 38 cannot hold every road's ID, which may have 254 characters.
      RCLMATCH: {title: Matching Segment, meaning: road_link, case: none}
      RCLSIDE: {title: Matching Side, width: 1, meaning: road_side, domain: road_side}
      GEOMSAG: {title: In GeoMSAG, width: 1, meaning: in_msag, domain: yes_no}
      +submit:
      Active: {title: Address Status, width: 12, meaning: status, case: none}  # its values are undecided
      SiteAlias: {title: Site Alias, width: 255}
      AddrAlias: {title: Address Alias, width: 255}

  psap:
    name: ESB_PSAP
    geometry: polygon
    need: recommended  # 1.3.9 requires it, and 6 says that the state's council keeps it
    section: "2.1"
    out_of_scope: none
    fields:
      +updated:
      +firm_lifetime:
      +nguid: {rename: ES_NGUID, width: 255}
      +state:
      +agency:
      +country: {default: US}
      +service:
  provisioning:
    name: AuthoritativeBoundary
    geometry: polygon
    need: required
    section: "5.1"
    fields:
      +record:
      +nguid: {rename: ES_NGUID}
      +state:
      +agency:
      +service:
      DsplayName: {fallback: '{county}'}
      +editor:
      +submit:
  combined_services:
    name: ESB
    geometry: polygon
    section: "6.1"  # 1.3.9 strongly recommends it, and 6 offers it in place of the separate layers
    fields:
      +record:
      +nguid: {rename: ES_NGUID, other_names: [NGESBID]}
      +state:
      +agency:
      +service:
      ESB_TYPE: {title: Boundary Type, width: 20}
      PSAP: {title: PSAP Display Name, width: 60, meaning: psap_name, required_when: &combined {field: ESB_TYPE, one_of: [COMBINED]}}
      LAW: {title: Law Enforcement Display Name, width: 60, meaning: law_name, required_when: *combined}
      FIRE: {title: Fire Display Name, width: 60, meaning: fire_name, required_when: *combined}
      EMS: {title: EMS Display Name, width: 60, meaning: ems_name, required_when: *combined}
      +editor:
      +submit:
  law: {like: combined_services, name: ESB_LAW, need: required, replaced_by: combined_services}
  fire: {like: law, name: ESB_FIRE}
  ems: {like: law, name: ESB_EMS}
  other_service: {like: combined_services, name: ESB_RESCUE, name_prefix: ESB_}  # 6.3
  esz:
    name: ESZ
    geometry: polygon
    need: required
    section: "7.1"
    fields:
      +updated:
      +firm_lifetime:
      NGESZID: {title: Unique Identifier, width: 38, obligation: mandatory, meaning: id, case: none, other_names: [ESZID]}
      +state:
      +agency:
      ESN: {title: Emergency Service Number, width: 5, obligation: mandatory, meaning: esn, format: esn}
      +editor: {obligation: mandatory}
      +firm_submit:

  hydrants:
    name: HYDRANTS
    geometry: point
    section: "8.1"
    fields:
      +steward:
      NGHYDID: {title: Unique Identifier, width: 38, obligation: mandatory, meaning: id, case: none}
      HYDTYPE: {title: Hydrant Type, width: 50, obligation: mandatory, domain: hydrant_type}
      PROVIDER: {title: Water Provider, width: 100}
      HYDSTATUS: {title: Hydrant Status, width: 10, obligation: mandatory, meaning: status, domain: hydrant_status, fallback: UNKNOWN}
      PRIVATE: {title: Private, width: 10, obligation: mandatory, domain: hydrant_private, fallback: UNKNOWN}
      +firm_submit:
  gates:
    name: GATES
    geometry: point
    section: "8.3"
    fields:
      +steward:
      NGGATEID: {title: Unique Identifier, width: 38, obligation: mandatory, meaning: id, case: none}
      # The table allows two characters, and 8.3.1 lists whole names and no codes.
      GATE_TYPE: {title: Type of Gate, obligation: mandatory, case: none,
        pattern: '(?i)\w\w?|Steel Road Gate|Bollard|Right Angle Gate|Kissing|Width Limiter|Private Community Gate|Unknown'}
      SIREN: {title: Opened by Siren, width: 1, obligation: mandatory, domain: gate_flag, fallback: U}
      RF_OP: {title: Opened by Radio, width: 1, obligation: mandatory, domain: gate_flag, fallback: U}
      KNOXBOX: {title: Opened by Knox Box, width: 1, obligation: mandatory, domain: gate_flag, fallback: U}
      KEYPAD: {title: Opened by Keypad, width: 1, obligation: mandatory, domain: gate_flag, fallback: U}
      MAN_OPEN: {title: Opened by Hand, width: 1, obligation: mandatory, domain: gate_flag, fallback: U}
      GATEOPEN: {title: Kept Open, width: 1, obligation: mandatory, domain: gate_flag, fallback: U}
      G_OWNER: {title: Owner, width: 50}
      +firm_submit:
  parcels:
    name: PARCELS
    geometry: polygon
    section: "8.2"
    fields:
      +steward:
      NGWYPID: {title: Parcel ID Number, width: 19, obligation: mandatory, meaning: id, pattern: '[0-9]{19}', other_names: [WYPID]}
      +firm_submit:
  utilities:
    name: UT_ELECTRIC
    other_names: [UT_GAS, UT_SEWER, UT_WATER]
    geometry: polygon
    section: "8.4"
    fields:
      +steward:
      NGUSERVID: {title: Unique Identifier, width: 38, obligation: mandatory, meaning: id, case: none}
      UTIL_NAME: {title: Name of the Utility, width: 50, obligation: mandatory, meaning: display_name}
      PHONENUM: {title: Emergency Contact Number, width: 50, obligation: mandatory, meaning: service_number}
      +firm_submit:
  bridges:
    name: BRIDGES
    geometry: point
    section: "8.5"
    fields:
      +steward:
      NGBRIDGE: {title: Unique Identifier, width: 38, obligation: mandatory, meaning: id, case: none}
      LPA_NAME: {title: Local Identifier, width: 75, meaning: label}
      STRUCT_NO: {title: FHWA Structure Number, width: 15}
      WEIGHT_L: {title: Weight Limit, type: integer}
      OVERUNDER: {title: Over or Under, width: 5, domain: bridge_kind}
      # No width: the table's 10 characters cannot hold EMERGENCY ONLY.
      STATUS: {title: Traffic Allowed, meaning: status, domain: bridge_status}
      +firm_submit:
  cell_sites:
    name: CELLSITES
    geometry: point
    section: "8.6"
    fields:
      +updated:
      NGCELLID: {title: Unique Identifier, width: 38, obligation: mandatory, meaning: id, case: none}
      +firm_lifetime:
      +county:
      HEIGHT: {title: Height of Tower, width: 10, other_names: [HGT]}
      TWR_TYP: {title: Tower Type, width: 50, domain: tower_type}
      +editor: {obligation: mandatory}
      +firm_submit:
  municipality:
    name: MunicipalBoundary
    geometry: polygon
    need: recommended
    section: "8.7"
    fields:
      +updated:
      +firm_lifetime:
      ES_NGUID: {title: Unique Identifier, width: 38, obligation: mandatory, meaning: id, case: none}
      +county:
      MUNI: {title: Municipality, width: 100, obligation: mandatory, meaning: municipality}
      +editor: {obligation: mandatory}
      +firm_submit:
  county:
    name: CountyBoundary
    geometry: polygon
    need: recommended  # 1.3.9 requires it, and 8 leaves it to the steward
    section: "8.8"
    fields:
      +updated:
      NGCOUNTYID: {title: Unique Identifier, width: 38, obligation: mandatory, meaning: id, case: none}
      +county:
      +editor: {obligation: mandatory}
      +firm_submit:
  cell_sectors:
    name: CELLSECTORS
    geometry: point
    section: "8.9"
    fields:
      +updated:
      NGCELLID: {title: Unique Identifier, width: 38, obligation: mandatory, meaning: id, case: none}
      +firm_lifetime:
      +county:
      SITEID: {title: Site ID, width: 10, obligation: conditional}
      SECTORID: {title: Sector ID, width: 4, obligation: conditional, other_names: [SECOTRID]}
      SWITCHID: {title: Switch ID, width: 10, obligation: conditional}
      MARKETID: {title: Market ID, width: 10, obligation: conditional}
      C_SITEID: {title: Cell Site Name, width: 10, obligation: conditional}
      ESRD: {title: ESRD or First ESRK, type: integer, width: 10, obligation: conditional}
      LASTESRK: {title: Last ESRK, type: integer, width: 10, obligation: conditional}
      SECORN: {title: Antenna Orientation, width: 4, obligation: conditional}
      +editor: {obligation: mandatory}
      +firm_submit:

settings:
  one_esn_for_a_set_of_agencies: true  # 7
  ramp_classes: [RAMP]
  path_classes: [WALKWAY, TRAIL]
  abbreviate_unit_types: true  # 4.2.4
  # 4.3 lists the fields that make an address unique, and the MSAG community is not among them.
  unique_address_zones: [county, municipality]
  # 3.3.4 names only the MSAG community. The others decide where a side has none.
  range_overlap_zones: [msag_community, municipality, county]
  separate_unit_points: true  # 4.3.3
  alias_likely_classes: [PRIMARY]  # nothing in the data says which local names are on the state's system
  alias_form_pattern: '(?:WY|US|I) ?[0-9]+(?: [A-Z]+)?'  # 3.6.4 and 3.6.5 have it with and without the space
  match_rate_percent: 98  # 3.5
  exception_codes:  # 3.2.7
    - EXCEPTION DANGLES=network.near-miss
    - EXCEPTION DANGLES=network.island
    - EXCEPTION INSIDE=boundary.outside
    - EXCEPTION BOTH=network.near-miss
    - EXCEPTION BOTH=network.island
    - EXCEPTION BOTH=boundary.outside
  # 3.6.4: a state, US or interstate highway, unless its name is already in the alias's form, such as US 87 or I80.
  alias_required_pattern: '(?i)^(?!.*\b(?:RAMP|SERVICE|FRONTAGE)\b)(?:[NSEW] )?(?:(?:(?:US|U\.S\.|UNITED STATES|STATE|WY|WYO|WYOMING) )?(?:HIGHWAY|HWY) |(?:US|U\.S\.|UNITED STATES|STATE) (?:ROUTE|RTE) |INTERSTATE (?:HIGHWAY |HWY )?|WYO |(?:I|US|WY)-)[0-9]+\b.*$'

rules:
  schema.layer-missing: {section: 1.3.9}
  schema.layer-name: {severity: error, section: "1.3.9, 6.3"}
  schema.layer-empty: {section: "1.3.9, 1.5"}
  schema.geometry-type: {section: "1.5"}
  schema.field-missing: {section: "1.3.1, 1.3.2"}
  schema.field-type: {section: 1.3.8}
  schema.field-width: {section: 1.3.10}
  schema.metadata: {section: "9"}  # a "shall", but only a notice: QGIS does not see all of a geodatabase's metadata
  attribute.required: {section: "1.3.7, 3.4, 6.2.1"}
  attribute.domain: {section: 1.3.6}
  attribute.too-long: {section: 1.3.10}
  attribute.number: {section: "1.3.8, 4.2.3"}
  attribute.format: {severity: warning, section: "2.2, 4.2.5, 7"}  # the forms are described, with no "shall"
  attribute.date: {section: "1.3.5, 1.3.8"}
  attribute.letter-case: {severity: error, section: 1.3.3}
  attribute.coordinates: {section: 4.2.5}
  attribute.full-name: {section: "3.2.7, 4.2.6"}
  attribute.name-parsing: {severity: notice, section: "3.2.5, 4.2.3"}  # AVENUE 3 may stand whole in the name
  attribute.prescribed: {section: "3.3.7, 3.3.8"}
  attribute.unit-word: {severity: error, section: 4.2.4}
  attribute.characters: off
  attribute.legacy-name: off
  attribute.review: {severity: warning, section: "3.2.7, 3.3.8"}
  id.duplicate: {section: 1.3.4}
  id.format: off
  id.changed: notice  # IDs must be unique; nothing says that they last
  id.reused: notice
  id.orphan: {section: "3.6.2, 4.2.6"}
  id.alias-missing: {severity: error, section: 3.6.4}
  id.landmark-parts: off
  network.near-miss: {severity: error, section: "3.3.1, 3.5"}
  # 3.5 splits roads at every crossing, and 3.3.1 leaves overpasses whole, where levels cannot show them.
  network.unsplit: {severity: warning, section: "3.3.1, 3.3.6, 3.5"}
  network.boundary-unsplit: {severity: error, section: "3.3.1, 3.5"}
  network.edge-match: {section: "3.4"}
  boundary.gap: {section: "5, 6, 7"}
  boundary.overlap: {section: "5, 6, 7"}
  boundary.outside: {section: "1.2"}
  boundary.zone-straddles: {section: "7"}
  boundary.zone-responders: {section: "7"}
  boundary.point-attribute: {section: "4.4"}
  boundary.road-attribute: {section: "3.2.4, 3.5"}
  range.overlap: {section: 3.3.4}
  range.parity: {section: 3.2.3}
  range.incomplete: {section: "3.5"}
  range.descending: {severity: error, section: "3.3.5, 3.5"}
  range.direction: {severity: error, section: "3.3.5, 3.5"}
  range.on-ramp: {severity: error, section: 3.3.7}
  address.duplicate: {section: "4.3, 4.4"}
  address.no-primary: off  # 4.3.3 recommends the point, and a note there takes that back
  address.street-unknown: {section: 4.2.6}
  address.out-of-range: {section: 4.2.6}
  address.link: {section: 4.2.6}
  address.stacked: {section: 4.3.3}
  msag.match-rate: {severity: error, section: "3.3, 3.5"}
  msag.not-in-roads: {section: "3.3, 3.5"}
  ali.unmatched: {section: "4.3, 4.4"}
  ali.match-rate: {section: "4.4"}

# From the state's toolbox: its fields, domains and checks. Each rule's section is the toolbox's check.
# It gives no types, widths, ID pattern or coordinate system. The types here serve templates, and are not checked.
format: 1
title: Kansas NG9-1-1 GIS Data Model, version 2.1
include: [nena-domains, postal-domains, kansas-lists]
submission_format: gdb

domains:
  state: {values: {KS: Kansas, MO: Missouri, OK: Oklahoma, CO: Colorado, NE: Nebraska}}
  directional: {like: postal_directional}
  street_type: {like: postal_street_type, extensible: false}
  road_class:
    values: [PRIMARY, SECONDARY, LOCAL, RAMP, SERVICE, VEHICULAR TRAIL, WALKWAY, ALLEY, PRIVATE, PARKING LOT, TRAIL, OTHER]
    same_as: {SERVICE: Service Drive, WALKWAY: [Walkway/Pedestrian Trail, Stairway], TRAIL: [Bike Path or Trail, Bridle Path]}
  place_type:
    extensible: false
    values: [AIRPORT, ARENA, BANK, BAR, BUS_STATION, CAFE, CLASSROOM, CLUB, CONSTRUCTION, CONVENTION_CENTER, GOVERNMENT,
      HOSPITAL, HOTEL, INDUSTRIAL, LIBRARY, OFFICE, OTHER, OUTDOORS, PARKING, PLACE_OF_WORSHIP, PRISON, PUBLIC, RESIDENCE,
      RESTAURANT, SCHOOL, SHOPPING_AREA, STADIUM, STORE, STREET, THEATER, TRAIN_STATION, UNKNOWN, WAREHOUSE, WATER]
  surface: [PAVED, GRAVEL, SOIL, PROPOSED, MINIMUM]
  road_status: [OPEN, CLOSED, NOT BUILT]
  exception: [EXCEPTION DANGLES, EXCEPTION INSIDE, EXCEPTION BOTH, NOT EXCEPTION]
  location_type: {values: [PRIMARY, ACCESS, OTHER], same_as: {ACCESS: SECONDARY-ACCESS, OTHER: SECONDARY-OTHER}}
  road_side: {values: {L: Left, R: Right, N: No match}}
  yes_no_unknown: {values: {Y: Yes, N: No, U: Unknown}}
  hydrant_type: [FIRE HYDRANT, DRAFTING HYDRANT]
  hydrant_status: [IN SERVICE, OUT OF SER, UNKNOWN]
  gate_type: [STEEL ROAD GATE, BOLLARD, RIGHT ANGLE GATE, KISSING, WIDTH LIMITER, PRIVATE COMMUNITY GATE, UNKNOWN]
  bridge_kind: [OVER, UNDER]
  bridge_status: {values: {OPEN: Open, CLOSED: Closed, EO: Emergency only}}
  tower_type:
    values: {MONOPOLE: Tower - monopole, LATTICE: Tower - lattice, GUYED: Tower - guyed, BROADCAST: Tower - broadcast,
      STEALTH: Tower - stealth, ROOFTOP: Tower - rooftop, WATER: Tower - water tower, MICRO: Tower - micro}

groups:
  steward:  # a GNIS code
    STEWARD: {title: Data Steward, obligation: mandatory, meaning: discrepancy_agency, domain: agency}
  id:
    ID: {title: Unique Identifier, obligation: mandatory, meaning: id}
  updated:
    +steward:
    L_UPDATE: {title: Date Updated, type: datetime, obligation: mandatory, meaning: date_updated}
  record:
    +updated:
    EFF_DATE: {title: Effective Date, type: datetime, obligation: mandatory, meaning: effective, fallback: '{date_updated}'}
    EXP_DATE: {title: Expiration Date, type: datetime, meaning: expires}
    +id:
  state:
    STATE: {title: State, obligation: mandatory, meaning: state, domain: state, default: KS}
  county:
    +state:
    COUNTY: {title: County, obligation: mandatory, meaning: county, domain: county}
  municipality:
    +county:
    MUNI: {title: Municipality, obligation: mandatory, meaning: municipality, domain: municipality}
  street:
    PRD: {title: Street Name Pre Directional, meaning: pre_directional, domain: directional}
    STP: {title: Street Name Pre Type, meaning: pre_type, case: upper}
    RD: {title: Street Name, obligation: mandatory, meaning: street_name, case: upper}
    STS: {title: Street Name Post Type, meaning: post_type, domain: street_type}
    POD: {title: Street Name Post Directional, meaning: post_directional, domain: directional}
    POM: {title: Street Name Post Modifier, meaning: post_modifier, case: upper}
  editor:
    UPDATEBY: {title: Updated By, obligation: mandatory, meaning: editor, fallback: '{discrepancy_agency}'}
  submit:
    SUBMIT: {title: For Submission, meaning: submit, domain: yes_no, fallback: Y}
    NOTES: {title: Notes, meaning: notes}
  free_submit:
    +submit:
    SUBMIT: {domain: none}

layer_defaults:
  id_template: '{local}'
  out_of_scope: {field: SUBMIT, one_of: [N]}
field_defaults: {must_exist: if_mandatory}

layers:
  roads:
    name: RoadCenterline
    geometry: line
    <<: &required {need: required, name_fixed: true, feature_dataset: NG911}
    fields:
      +record:
      ID: {rename: NGSEGID}
      STATE_<L|R>: {title: State <Left|Right>, obligation: mandatory, meaning: state, domain: state, default: KS}
      COUNTY_<L|R>: {title: County <Left|Right>, obligation: mandatory, meaning: county, domain: county}
      MUNI_<L|R>: {title: Municipality <Left|Right>, obligation: mandatory, meaning: municipality, domain: municipality}
      <L|R>_F_ADD: {title: <Left|Right> From Address, type: integer, obligation: mandatory, meaning: from_number,
        prescribed: "0", prescribed_when: &neighbors {field: AUTH_<L|R>, one_of: [N]}}
      <L|R>_T_ADD: {title: <Left|Right> To Address, type: integer, obligation: mandatory, meaning: to_number,
        prescribed: "0", prescribed_when: *neighbors}
      PARITY_<L|R>: {title: Parity <Left|Right>, obligation: mandatory, meaning: parity, domain: parity}
      POSTCO_<L|R>: {title: Postal Community <Left|Right>, meaning: postal_community, domain: postal_community}
      ZIP_<L|R>: {title: ZIP Code <Left|Right>, meaning: postal_code, format: postal_code, domain: postal_code}
      ESN_<L|R>: {title: ESN <Left|Right>, meaning: esn}
      MSAGCO_<L|R>: {title: MSAG Community <Left|Right>, obligation: mandatory, meaning: msag_community}
      +street:
      SPDLIMIT: {title: Speed Limit, type: integer, meaning: speed_limit}
      ONEWAY: {title: One-Way, meaning: one_way, domain: one_way}
      RDCLASS: {title: Road Class, meaning: road_class, domain: road_class}
      +editor:
      LABEL: {title: Full Street Name, obligation: mandatory, meaning: full_street_name, parts: [PRD, STP, RD, STS, POD, POM]}
      ELEV_F: {title: Elevation at Start Node, type: integer, obligation: mandatory, meaning: from_level, fallback: "0"}
      ELEV_T: {title: Elevation at End Node, type: integer, obligation: mandatory, meaning: to_level, fallback: "0"}
      SURFACE: {title: Surface Type, domain: surface}
      STATUS: {title: Status, obligation: mandatory, meaning: status, domain: road_status, fallback: OPEN}
      TRAVEL: {title: Direction of Travel, meaning: travel_direction}
      LRSKEY: {title: Linear Reference Key}
      EXCEPTION: {title: Exception, obligation: mandatory, meaning: exception, domain: exception, fallback: NOT EXCEPTION}
      +submit:
      UNINC_<L|R>: {title: Unincorporated Community <Left|Right>, meaning: unincorporated_community}
      NGKSSEGID: {title: Statewide Segment ID}
      AUTH_<L|R>: {title: Authoritative <Left|Right>, obligation: mandatory, meaning: authoritative, domain: yes_no, fallback: Y}
      GEOMSAG<L|R>: {title: <Left|Right> Side in GeoMSAG, obligation: mandatory, meaning: in_msag, domain: yes_no, fallback: Y}
  aliases:
    name: RoadAlias
    geometry: none
    need: required
    name_fixed: true
    fields:
      +record:
      ID: {rename: NGALIASID}
      NGSEGID: {title: Road Centerline ID, obligation: mandatory, meaning: road_link}
      A_PRD: {title: Alias Pre Directional, meaning: pre_directional, domain: directional}
      A_STP: {title: Alias Pre Type, meaning: pre_type}
      A_RD:  # a name that starts as a route's is written as in the state's list of highways: K7, US81 BUS, I135
        {title: Alias Street Name, meaning: street_name, pattern: '(?!(?:I|US|KS?)[ -]?[0-9]).*|(?:I|US|K)[0-9]+(?: ALT| BUS| Y)?'}
      A_STS: {title: Alias Post Type, meaning: post_type, domain: street_type}
      A_POD: {title: Alias Post Directional, meaning: post_directional, domain: directional}
      A_POM: {title: Alias Post Modifier, meaning: post_modifier}
      A_L_FROM: {title: Alias Left From Address, type: integer}
      A_L_TO: {title: Alias Left To Address, type: integer}
      A_R_FROM: {title: Alias Right From Address, type: integer}
      A_R_TO: {title: Alias Right To Address, type: integer}
      LABEL: {title: Label, obligation: mandatory, meaning: label}
      +editor:
      +submit:
      NGKSSEGID: {title: Statewide Segment ID}
      NGKSALIASID: {title: Statewide Alias ID}
  addresses:
    name: AddressPoints
    geometry: point
    <<: *required
    fields:
      +record:
      ID: {rename: NGADDID}
      +municipality:
      HNO: {title: Address Number, type: integer, obligation: mandatory, meaning: number, domain: address_number}
      HNS: {title: Address Number Suffix, meaning: number_suffix}
      +street:
      ESN: {title: ESN, meaning: esn}
      MSAGCO: {title: MSAG Community, meaning: msag_community}
      POSTCO: {title: Postal Community, meaning: postal_community, domain: postal_community}
      ZIP: {title: ZIP Code, meaning: postal_code, format: postal_code, domain: postal_code}
      ZIP4: {title: ZIP Plus 4, meaning: postal_code_extension}
      BLD: {title: Building, meaning: building}
      FLR: {title: Floor, meaning: floor}
      UNIT: {title: Unit, meaning: unit}
      ROOM: {title: Room, meaning: room}
      SEAT: {title: Seat, meaning: seat}
      LMK: {title: Landmark Name, meaning: landmark}
      LOC: {title: Additional Location Information, meaning: additional_location}
      PLC: {title: Place Type, meaning: place_type, domain: place_type}
      LONG: {title: Longitude, type: real, meaning: longitude}
      LAT: {title: Latitude, type: real, meaning: latitude}
      ELEV: {title: Elevation, type: integer, meaning: elevation}
      LABEL: {title: Label, obligation: mandatory, meaning: label}
      +editor:
      LOCTYPE: {title: Point Location Type, obligation: mandatory, meaning: location_type, domain: location_type, fallback: PRIMARY}
      USNGRID: {title: National Grid Coordinates, meaning: national_grid}
      KSPID: {title: Parcel Identifier, pattern: '[0-9]{19}'}
      MILEPOST: {title: Milepost, meaning: milepost}
      ADDURI: {title: Additional Data URI}
      UNINC: {title: Unincorporated Community, meaning: unincorporated_community}
      +submit:
      PRM: {title: Street Name Pre Modifier, meaning: pre_modifier}
      RCLMATCH: {title: Matching Segment, obligation: mandatory, meaning: road_link}
      GEOMSAG: {title: In GeoMSAG, obligation: mandatory, meaning: in_msag, domain: yes_no, fallback: N}
      RCLSIDE: {title: Matching Side, obligation: mandatory, meaning: road_side, domain: road_side}

  combined_services:
    name: ESB
    geometry: polygon
    <<: *required
    need: optional
    fields:
      +record:
      ID: {rename: NGESBID}
      +state:
      SERV_NUM: {title: Service Number, meaning: service_number}
      DISPLAY: {title: Display Name, obligation: mandatory, meaning: display_name}
      ESB_TYPE: {title: Boundary Type, obligation: mandatory}
      LAW: {title: Law Enforcement Display Name, meaning: law_name}
      FIRE: {title: Fire Display Name, meaning: fire_name}
      EMS: {title: EMS Display Name, meaning: ems_name}
      +editor:
      PSAP: {title: PSAP Display Name, meaning: psap_name}
      +submit:
  psap: {like: combined_services, name: ESB_PSAP, fields: {ESB_TYPE: {fallback: PSAP}}}
  law: {like: combined_services, name: ESB_LAW, need: required, replaced_by: combined_services, fields: {ESB_TYPE: {fallback: LAW}}}
  fire: {like: law, name: ESB_FIRE, fields: {ESB_TYPE: {fallback: FIRE}}}
  ems: {like: law, name: ESB_EMS, fields: {ESB_TYPE: {fallback: EMS}}}
  other_service: {like: combined_services, name: ESB_RESCUE, name_prefix: ESB_}
  esz:
    name: ESZ
    geometry: polygon
    <<: *required
    fields:
      +record:
      ID: {rename: NGESZID}
      +state: {obligation: optional, domain: none}
      ESN: {title: ESN, obligation: mandatory, meaning: esn}
      +editor:
      +submit:
  provisioning:
    name: AuthoritativeBoundary
    geometry: polygon
    <<: *required
    fields:
      +record:
      ID: {rename: NGABID}
      +state: {obligation: optional, domain: none}
      DISPLAY: {title: Display Name, obligation: mandatory, meaning: display_name, fallback: '{county}'}
      +editor:
      +submit:
  county:
    name: CountyBoundary
    geometry: polygon
    feature_dataset: NG911
    fields:
      +updated:
      +id: {rename: NGCOUNTYID}
      +county:
      +editor:
      +free_submit:
  municipality:
    name: MunicipalBoundary
    geometry: polygon
    feature_dataset: NG911
    fields:
      +record:
      ID: {rename: NGMUNI_ID}
      +municipality:
      +editor:
      +submit:

  # The toolbox's list of fields does not give these layers' names. They are those of Wyoming, which adapted the model.
  hydrants:
    name: HYDRANTS
    geometry: point
    fields:
      +steward:
      +id: {rename: NGHYDID}
      HYDTYPE: {title: Hydrant Type, obligation: mandatory, domain: hydrant_type}
      PROVIDER: {title: Water Provider}
      HYDSTATUS: {title: Hydrant Status, obligation: mandatory, meaning: status, domain: hydrant_status, fallback: UNKNOWN}
      +submit:
      SUBMIT: {obligation: mandatory}
      PRIVATE: {title: Private, obligation: mandatory, domain: yes_no_unknown, fallback: U}
  parcels:
    name: PARCELS
    geometry: polygon
    fields:
      +steward:
      +id: {rename: NGKSPID}
      +submit:
  gates:
    name: GATES
    geometry: point
    fields:
      +steward:
      +id: {rename: NGGATEID}
      GATE_TYPE: {title: Type of Gate, obligation: mandatory, domain: gate_type, fallback: UNKNOWN}
      SIREN: {title: Opened by Siren, obligation: mandatory, domain: yes_no_unknown, fallback: U}
      RF_OP: {title: Opened by Radio, obligation: mandatory, domain: yes_no_unknown, fallback: U}
      KNOXBOX: {title: Opened by Knox Box, obligation: mandatory, domain: yes_no_unknown, fallback: U}
      KEYPAD: {title: Opened by Keypad, obligation: mandatory, domain: yes_no_unknown, fallback: U}
      MAN_OPEN: {title: Opened by Hand, obligation: mandatory, domain: yes_no_unknown, fallback: U}
      GATEOPEN: {title: Kept Open, obligation: mandatory, domain: yes_no_unknown, fallback: U}
      G_OWNER: {title: Owner}
      +submit:
  utilities:
    name: UT_ELECTRIC
    other_names: [UT_GAS, UT_SEWER, UT_WATER]
    geometry: polygon
    fields:
      +steward:
      +id: {rename: NGUSERVID}
      UTIL_NAME: {title: Name of the Utility, obligation: mandatory, meaning: display_name}
      PHONENUM: {title: Emergency Contact Number, obligation: mandatory, meaning: service_number}
      +free_submit:
  bridges:
    name: BRIDGES
    geometry: point
    fields:
      +steward:
      +id: {rename: NGBRIDGE}
      LPA_NAME: {title: Local Identifier, meaning: label}
      STRUCT_NO: {title: FHWA Structure Number}
      WEIGHT_L: {title: Weight Limit, type: integer}
      OVERUNDER: {title: Over or Under, domain: bridge_kind}
      STATUS: {title: Traffic Allowed, meaning: status, domain: bridge_status}
      +free_submit:
  cell_sites:
    name: CELLSITES
    geometry: point
    fields:
      +record:
      ID: {rename: NGCELLID}
      +county: {domain: none}
      HEIGHT: {title: Height of Tower}
      TWR_TYP: {title: Tower Type, domain: tower_type}
      +editor:
      +free_submit:

settings:
  ramp_classes: [RAMP]
  path_classes: [WALKWAY, TRAIL]
  shared_id_roles: [psap, law, fire, ems, other_service]
  alias_required_pattern: '\b(?:HIGHWAY|HWY|INTERSTATE)\b'
  exception_codes:
    - EXCEPTION DANGLES=network.near-miss
    - EXCEPTION DANGLES=network.island
    - EXCEPTION INSIDE=boundary.outside
    - EXCEPTION BOTH=network.near-miss
    - EXCEPTION BOTH=network.island
    - EXCEPTION BOTH=boundary.outside

rules:  # the toolbox's errors stop a submission; its notices do not, and are warnings or notices here
  schema.layer-missing: {section: Check Layer List}
  schema.layer-name: {section: Check Layer List}
  schema.layer-empty: {section: Check Submission Counts}
  schema.field-missing: {section: Check Required Fields}
  schema.field-type: off
  schema.field-width: off
  schema.metadata: off
  attribute.required: {section: Check Required Field Values}
  attribute.domain: {section: Check Values Against Domains}
  attribute.number: {section: Check Values Against Domains}
  attribute.format: {section: "Check Values Against Domains, Check Road Alias", roles: {aliases: warning}}
  attribute.whitespace: {section: Validation Tools}
  attribute.prescribed: {severity: warning, section: Check Address Ranges}
  attribute.letter-case: off  # names are converted to capitals, to go with the listed types, but may be in any case
  attribute.characters: off
  attribute.legacy-name: off
  attribute.name-parsing: notice
  attribute.agency: {section: STEWARD}
  network.level: {section: "ELEV_F, ELEV_T"}
  id.duplicate: {section: Check Unique IDs}
  id.format: off
  id.changed: notice
  id.reused: notice
  id.orphan: {section: Check Road Alias, roles: {aliases: warning}}
  id.alias-missing: {severity: notice, section: Check Road Alias}
  id.landmark-parts: off
  geometry.empty: {section: Find Invalid Geometry}
  geometry.invalid: {section: Find Invalid Geometry}
  geometry.duplicate: {section: Check Road Frequency}
  geometry.cutback: {section: Check for Cutbacks}
  network.near-miss: {section: Verify Topology Exceptions}
  network.island: {section: Verify Topology Exceptions}
  boundary.outside: {section: Check Feature Locations, roles: {addresses: warning}}
  boundary.point-attribute: {severity: warning, section: Check ESN MUNI Attributes}
  boundary.road-attribute: warning
  range.overlap: {section: "Check Road Frequency, Check Address Ranges"}
  range.parity: {severity: warning, section: Check Address Ranges}
  range.descending: {section: Check Directionality}
  address.duplicate: {section: Check Address Point Frequency}
  address.no-primary: off
  address.street-unknown: {severity: error, section: Geocode Address Points}
  address.out-of-range: {severity: error, section: Geocode Address Points}
  address.ambiguous: {severity: error, section: Geocode Address Points}

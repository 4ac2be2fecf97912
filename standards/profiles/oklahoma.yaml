# Sections are the standard's. "Toolkit" is the state's validation toolkit 0.6.1, whose errors stop a submission and
# whose notices do not.
format: 1
title: Oklahoma Geographic Information NG911 and Addressing Standard, version 2.2
include: [nena-domains, postal-domains, oklahoma-lists]
crs: [EPSG:4326]  # 2.17
submission_format: gdb
metadata_items: [abstract, contacts, history]  # 2.20, 2.21

domains:  # 3.08
  country: {values: {US: United States of America}, extensible: false}
  state: {values: {OK: Oklahoma, TX: Texas, CO: Colorado, NM: New Mexico, AR: Arkansas, KS: Kansas, MO: Missouri}}
  county: [SEBASTIAN COUNTY]  # the list misspells it
  directional: {values: [NORTH, SOUTH, EAST, WEST, NORTHEAST, NORTHWEST, SOUTHEAST, SOUTHWEST], extensible: false}
  legacy_directional: {like: postal_directional}
  legacy_street_type: {like: postal_street_type, add: {ANNX: Annex}, remove: [ANX], same_as: {ANNX: ANX}, extensible: false}
  separator: {values: [AT, DE LAS, DES, IN THE, OF, OF THE, ON THE, TO, TO THE], extensible: false}
  one_way: {add: {N: None}}
  road_class:
    values: [PRIMARY, SECONDARY, LOCAL, RAMP, SERVICE DRIVE, VEHICULAR TRAIL, WALKWAY, STAIRWAY, ALLEY, PRIVATE,
      PARKING LOT, TRAIL, BRIDLE PATH, OTHER]
    same_as: {SERVICE DRIVE: Service, WALKWAY: Walkway/Pedestrian Trail, TRAIL: Bike Path or Trail}
  placement: {values: [GEOCODING, PARCEL, PROPERTY ACCESS, STRUCTURE, SITE, UNKNOWN], extensible: false}
  place_type:
    remove: [campground, care-facility, detached-unit, fire-station, landmark-address, municipal-garage, museum, phone-box,
      post-office, toll-booth, town-hall, utilitybox, waste-transfer-facility, water-facility, youth-camp]
    case: upper
    extensible: false
  service_urn:
    same_as:
      urn:nena:service:responder.sheriff: urn:nena:service:responder.police.sheriff
      urn:nena:service:responder.stateProvincial_police: urn:nena:service:responder.police.stateProvincial
  level: ["0", "1", "2", "3", "4"]
  lanes: ["1", "2", "3", "4", "5", "6", "7", "8", "9", "10"]
  storm_shelter: [ABOVE GROUND IN STRUCTURE, ABOVE GROUND OUTSIDE, BELOW GROUND IN STRUCTURE, BELOW GROUND OUTSIDE]
  road_side: {values: {L: Left, R: Right, N: No match}}
  exception:  # only the toolkit has NO_EXCEPTION, without which a mandatory field would except every road
    values: [DANGLE_EXCEPTION, INSIDE_EXCEPTION, BOTH_EXCEPTION, NO_EXCEPTION]
    same_as: {DANGLE_EXCEPTION: EXCEPTION DANGLES, INSIDE_EXCEPTION: EXCEPTION INSIDE, BOTH_EXCEPTION: EXCEPTION BOTH,
      NO_EXCEPTION: NOT EXCEPTION}

groups:
  record:
    DiscrpAgID: {title: Discrepancy Agency ID, width: 75, obligation: mandatory, meaning: discrepancy_agency, domain: agency}
    NGUID: {title: NENA Globally Unique ID, width: 254, obligation: mandatory, meaning: id}
  agency:
    Agency_ID: {title: Agency ID, width: 100, obligation: mandatory, meaning: agency_id, domain: agency, fallback: '{discrepancy_agency}'}
  history:
    InitiSrce: {title: Original Source, width: 75, obligation: mandatory, fallback: '{discrepancy_agency}'}
    InitiDate: {title: Date Created, type: datetime, obligation: mandatory, meaning: date_created, fallback: '{date_updated}'}
    RevEditor: {title: Last Editor, width: 75, obligation: mandatory, meaning: editor, fallback: '{discrepancy_agency}'}
    RevDate: {title: Date Updated, type: datetime, obligation: mandatory, meaning: date_updated}
    EffectDate: {title: Effective Date, type: datetime, meaning: effective}
    ExpireDate: {title: Expiration Date, type: datetime, meaning: expires}
    Comment: {title: Comment, width: 100, obligation: conditional, meaning: notes}
  submit:
    SUBMIT: {title: For Submission, width: 1, obligation: mandatory, meaning: submit, domain: yes_no, fallback: Y}
  country:
    Country: {title: Country, width: 2, obligation: mandatory, meaning: country, domain: country, default: US}
  state:
    State: {title: State, width: 2, obligation: mandatory, meaning: state, domain: state, default: OK}
  city:
    +state:
    County: {title: County, width: 40, obligation: mandatory, meaning: county, domain: county}
    City: {title: Municipality, width: 100, obligation: mandatory, meaning: municipality}
  street:
    PreMod: {title: Street Name Pre Modifier, width: 15, obligation: conditional, meaning: pre_modifier, case: upper}
    PreDir: {title: Street Name Pre Directional, width: 9, obligation: conditional, meaning: pre_directional, domain: directional}
    PreType: {title: Street Name Pre Type, width: 50, obligation: conditional, meaning: pre_type, domain: street_type}
    PreTypeSep: {title: Street Name Pre Type Separator, width: 20, obligation: conditional, meaning: pre_type_separator, domain: separator}
    Street: {title: Street Name, width: 60, obligation: conditional, meaning: street_name, case: upper, barred_characters: '.,;:'}
    StreetType: {title: Street Name Post Type, width: 50, obligation: conditional, meaning: post_type, domain: street_type}
    SufDir: {title: Street Name Post Directional, width: 9, obligation: conditional, meaning: post_directional, domain: directional}
    SufMod: {title: Street Name Post Modifier, width: 25, obligation: conditional, meaning: post_modifier, case: upper}
  full_name:
    FullName: {title: Full Street Name, width: 50, obligation: conditional, meaning: full_street_name,
      parts: [PreMod, PreDir, PreType, PreTypeSep, Street, StreetType, SufDir, SufMod]}
    Label: {title: Map Label, width: 50, meaning: label}
  legacy_street:
    LgcyPreDir: {title: Legacy Street Name Pre Directional, width: 2, obligation: conditional, meaning: legacy_pre_directional, domain: legacy_directional}
    LgcyStreet: {title: Legacy Street Name, width: 75, obligation: conditional, meaning: legacy_street_name}
    LgcyType: {title: Legacy Street Name Type, width: 4, obligation: conditional, meaning: legacy_type, domain: legacy_street_type}
    LgcySufDir: {title: Legacy Street Name Post Directional, width: 2, obligation: conditional, meaning: legacy_post_directional, domain: legacy_directional}
  provider:
    +record:
    Agency: {title: Service Provider, width: 60, obligation: mandatory, meaning: display_name}
    +agency:
    Avcard_URI: {title: Agency vCard URI, width: 254, obligation: mandatory, meaning: vcard_uri, format: uri}
  boundary:
    ServiceNum: {title: Service Number, width: 15, meaning: service_number, format: service_number}
    +country:
    +state:
    +history:
    +submit:
  service:
    +provider:
    ServiceURN: {title: Service URN, width: 50, obligation: mandatory, meaning: service_urn, domain: service_urn}
    ServiceURI: {title: Service URI, width: 254, obligation: mandatory, meaning: service_uri, format: uri}
    +boundary:

layer_defaults:
  need: required  # 2.07
  name_fixed: true
  feature_dataset: NG911
  id_pattern: '<indicator>_[^@]+@[^@\s]+\.[^@\s]+'  # 2.13 (a)
  id_template: '<indicator>_{local}@{agency}'
  out_of_scope: {field: SUBMIT, one_of: [N]}

layers:
  roads:
    name: ROAD_CENTERLINE
    indicator: ROAD_CENTERLINE
    geometry: line
    section: "3.02"
    fields:
      +record:
      NGUID: {rename: NGUID_RDCL}
      +agency:
      +full_name:
      FullName: {obligation: mandatory}
      Add_<L|R>_Pre: {title: <Left|Right> Address Number Prefix, width: 15, obligation: conditional, meaning: number_prefix}
      Add_<L|R>_From: {title: <Left|Right> From Address, type: integer, width: 6, obligation: mandatory, meaning: from_number, domain: address_number}
      Add_<L|R>_To: {title: <Left|Right> To Address, type: integer, width: 6, obligation: mandatory, meaning: to_number, domain: address_number}
      Parity_<L|R>: {title: Parity <Left|Right>, width: 1, obligation: mandatory, meaning: parity, domain: parity}
      +street:
      Street: {obligation: mandatory}
      Country_<L|R>: {title: Country <Left|Right>, width: 2, obligation: mandatory, meaning: country, domain: country, default: US}
      State_<L|R>: {title: State <Left|Right>, width: 2, obligation: mandatory, meaning: state, domain: state, default: OK}
      County_<L|R>: {title: County <Left|Right>, width: 40, obligation: mandatory, meaning: county, domain: county}
      City_<L|R>: {title: Municipality <Left|Right>, width: 100, obligation: mandatory, meaning: municipality}
      UnincComm<L|R>: {title: Unincorporated Community <Left|Right>, width: 100, meaning: unincorporated_community}
      NbrhdComm<L|R>: {title: Neighborhood Community <Left|Right>, width: 100, meaning: neighborhood}
      Esn_<L|R>: {title: ESN <Left|Right>, width: 5, obligation: conditional, meaning: esn, format: esn}
      PSAP_<L|R>: {title: PSAP <Left|Right>, width: 25, obligation: mandatory, meaning: psap_name}
      MSAGComm_<L|R>: {title: MSAG Community <Left|Right>, width: 30, obligation: conditional, meaning: msag_community}
      Zipcode_<L|R>: {title: ZIP Code <Left|Right>, width: 7, obligation: conditional, meaning: postal_code, format: postal_code}
      Zipcode4_<L|R>: {title: ZIP Plus 4 <Left|Right>, width: 4, meaning: postal_code_extension, format: postal_code_extension}
      PostComm_<L|R>: {title: Postal Community <Left|Right>, width: 40, obligation: conditional, meaning: postal_community}
      RoadClass: {title: Road Class, width: 15, meaning: road_class, domain: road_class}
      Oneway: {title: One-Way, width: 2, meaning: one_way, domain: one_way}
      SpeedLimit: {title: Speed Limit, type: integer, width: 3, meaning: speed_limit, domain: speed_limit}
      +history:
      Comment: {obligation: optional}
      AltStName1: {title: First Alternate Name, width: 50, meaning: alias_name}
      AltStName2: {title: Second Alternate Name, width: 50, meaning: second_alias_name}
      AltStName3: {title: Third Alternate Name, width: 50}
      +legacy_street:
      FromLevel: {title: Level at the Start, width: 10, meaning: from_level, domain: level}
      ToLevel: {title: Level at the End, width: 10, meaning: to_level, domain: level}
      BoundLane: {title: Direction of Traffic, width: 9, domain: directional}
      RoadLength: {title: Length, type: real, width: 15}
      DriveTime: {title: Drive Time, type: real, width: 15}
      DeadEnd: {title: Dead End, width: 1, domain: yes_no}
      Surface: {title: Surface Type, width: 10}
      Lanes: {title: Number of Lanes, width: 5, domain: lanes}
      Toll: {title: Toll Road, width: 1, domain: yes_no}
      LtdAccess: {title: Limited Public Access, width: 1, domain: yes_no}
      Valid_<L|R>: {title: Validation <Left|Right>, width: 1, meaning: validation, domain: yes_no}
      +submit:
      TopoExcept: {title: Topology Exception, width: 20, obligation: mandatory, meaning: exception, domain: exception, fallback: NO_EXCEPTION}
      GeoMSAG_<L|R>: {title: <Left|Right> Side in GeoMSAG, width: 1, obligation: mandatory, meaning: in_msag, domain: yes_no, fallback: Y}
  addresses:
    name: ADDRESS_POINT
    indicator: ADDRESS_POINT
    geometry: point
    section: "3.01"
    fields:
      +record:
      NGUID: {rename: NGUID_ADD}
      +agency:
      FullAddr: {title: Full Address, width: 100, obligation: conditional, meaning: full_address,
        parts: [AddPre, Address, AddSuf, PreMod, PreDir, PreType, PreTypeSep, Street, StreetType, SufDir, SufMod]}
      +full_name:
      Label: {obligation: conditional}
      AddPre: {title: Address Number Prefix, width: 15, obligation: conditional, meaning: number_prefix}
      Address: {title: Address Number, type: integer, width: 6, obligation: conditional, meaning: number, domain: address_number}
      AddSuf: {title: Address Number Suffix, width: 15, obligation: conditional, meaning: number_suffix}
      +street:
      +country:
      +city:
      UnincComm: {title: Unincorporated Community, width: 100, meaning: unincorporated_community}
      NbrhdComm: {title: Neighborhood Community, width: 100, meaning: neighborhood}
      ESN: {title: ESN, width: 5, obligation: conditional, meaning: esn, format: esn}
      PSAP: {title: PSAP, width: 25, obligation: mandatory, meaning: psap_name}
      MSAGComm: {title: MSAG Community, width: 30, obligation: conditional, meaning: msag_community}
      PostComm: {title: Postal Community, width: 40, obligation: conditional, meaning: postal_community}
      Zipcode: {title: ZIP Code, width: 7, obligation: conditional, meaning: postal_code, format: postal_code}
      Zipcode4: {title: ZIP Plus 4, width: 4, meaning: postal_code_extension, format: postal_code_extension}
      LandmkName: {title: Landmark Name, width: 150, obligation: conditional, meaning: landmark}
      AddtnlLoc: {title: Additional Location Information, width: 225, meaning: additional_location}
      BldgName: {title: Building, width: 75, meaning: building}
      Floor: {title: Floor, width: 75, meaning: floor}
      BldgUnit: {title: Unit, width: 75, meaning: unit}
      Room: {title: Room, width: 75, meaning: room}
      Seat: {title: Seat, width: 75, meaning: seat}
      GrpQuarter: {title: Group Quarters, width: 1, domain: yes_no}
      OccupTime: {title: Hours Occupied, width: 50}
      StrmSheltr: {title: Storm Shelter, width: 25, domain: storm_shelter}
      Basement: {title: Basement, width: 1, domain: yes_no}
      PlaceType: {title: Place Type, width: 50, meaning: place_type, domain: place_type}
      Placement: {title: Placement Method, width: 25, meaning: placement, domain: placement}
      MilePost: {title: Milepost, width: 150, obligation: conditional, meaning: milepost}
      Longitude: {title: Longitude, type: real, width: 15, meaning: longitude, domain: longitude}
      Latitude: {title: Latitude, type: real, width: 15, meaning: latitude, domain: latitude}
      Elevation: {title: Elevation, type: integer, width: 6, meaning: elevation}
      AddDataURI: {title: Additional Data URI, width: 254, obligation: conditional, format: uri}
      +history:
      LgcyAdd: {title: Legacy Full Address, width: 100, parts: [AddPre, Address, AddSuf, LgcyPreDir, LgcyStreet, LgcyType, LgcySufDir]}
      +legacy_street:
      +submit:
      RCLMatch: {title: Matching Segment, width: 254, obligation: mandatory, meaning: road_link}
      RCLSide: {title: Matching Side, width: 1, obligation: mandatory, meaning: road_side, domain: road_side}
  esz:
    name: ESZ_BOUNDARY
    indicator: ESZ_BOUNDARY
    geometry: polygon
    section: "3.03"
    fields:
      +provider:
      NGUID: {rename: NGUID_ESZ}
      ESN: {title: ESN, width: 5, obligation: mandatory, meaning: esn, format: esn}
      ESZ: {title: Emergency Service Zone, width: 5, obligation: mandatory, fallback: '{esn}'}
      +boundary:
  psap:
    name: PSAP_BOUNDARY
    indicator: PSAP_BOUNDARY
    geometry: polygon
    section: "3.04"
    service_urns: [urn:nena:service:sos.psap, urn:nena:service:responder.psap, urn:nena:service:sos, urn:service:sos]
    fields: {+service: , NGUID: {rename: NGUID_PSAP}}
  law:
    name: ESB_LAW_BOUNDARY
    indicator: ESB_LAW_BOUNDARY
    geometry: polygon
    section: "3.05"
    service_urns: [urn:nena:service:responder.police, urn:nena:service:responder.sheriff,
      urn:nena:service:responder.stateProvincial_police, urn:nena:service:responder.federal_police, urn:service:sos.police]
    fields: {+service: , NGUID: {rename: NGUID_LAW}}
  fire:
    name: ESB_FIRE_BOUNDARY
    indicator: ESB_FIRE_BOUNDARY
    geometry: polygon
    section: "3.05"
    service_urns: [urn:nena:service:responder.fire, urn:service:sos.fire]
    fields: {+service: , NGUID: {rename: NGUID_FIRE}}
  ems:
    name: ESB_EMS_BOUNDARY
    indicator: ESB_EMS_BOUNDARY
    geometry: polygon
    section: "3.05"
    service_urns: [urn:nena:service:responder.ems, urn:service:sos.ambulance]
    fields: {+service: , NGUID: {rename: NGUID_EMS}}
  provisioning:
    name: DISCREPANCYAGENCY_BOUNDARY
    indicator: DISCREPANCYAGENCY_BOUNDARY
    geometry: polygon
    section: "3.06"
    fields:
      +service:
      NGUID: {rename: NGUID_DISC}
      Agency: {fallback: '{discrepancy_agency}'}
      ServiceURN: {fallback: 'urn:service:sos'}
  municipality:  # 3.07 recommends it, and only the toolkit gives its fields
    name: MUNICIPAL_BOUNDARY
    indicator: MUNICIPAL_BOUNDARY
    geometry: polygon
    need: recommended
    feature_dataset: OptionalLayers
    section: "3.07"
    fields:
      +record:
      NGUID: {rename: NGUID_MUNI}
      +city:
      +history:
      +submit:

settings:
  ramp_classes: [RAMP]
  path_classes: [WALKWAY, STAIRWAY, TRAIL, BRIDLE PATH]
  cutback_degrees: 55  # toolkit
  exception_codes:  # 3.08 (g)
    - DANGLE_EXCEPTION=network.near-miss
    - DANGLE_EXCEPTION=network.island
    - INSIDE_EXCEPTION=boundary.outside
    - BOTH_EXCEPTION=network.near-miss
    - BOTH_EXCEPTION=network.island
    - BOTH_EXCEPTION=boundary.outside

rules:
  schema.layer-missing: {section: "2.07, 3.05"}
  schema.layer-name: {section: toolkit}
  schema.layer-empty: {section: toolkit}
  schema.geometry-type: {section: "2.10"}
  schema.crs: {section: "2.17"}
  schema.field-missing: {section: "2.12"}
  schema.field-type: {section: "2.12"}
  schema.field-width: {section: "3.01 to 3.06"}
  schema.metadata: {section: "2.21"}  # a "shall", but only a notice: QGIS does not see all of a geodatabase's metadata
  attribute.required: {section: "2.12"}
  attribute.domain: {section: "2.12, 2.13 (d), 3.08"}
  attribute.too-long: {section: "3.01 to 3.06"}
  attribute.number: {section: "2.12"}
  attribute.format: {section: "2.07, 3.03 to 3.06"}
  attribute.date: {section: "2.12, 2.18"}
  attribute.characters: {section: "2.06"}
  attribute.letter-case: off  # names are converted to capitals, to go with the listed types, but may be in any case
  attribute.whitespace: {severity: error, section: toolkit}
  attribute.coordinates: {section: "3.01"}
  attribute.full-name: {section: "3.01, 3.02"}
  attribute.legacy-name: {section: 2.13 (b)}
  attribute.name-parsing: {section: "2.06"}
  attribute.name-variant: {section: 2.13 (g)}
  network.level: {section: "FromLevel, ToLevel"}
  id.duplicate: {section: 2.13 (a)}
  id.format: {section: 2.13 (a)}
  id.changed: notice  # IDs must be unique; nothing says that they last
  id.reused: notice
  id.orphan: {section: toolkit}
  id.landmark-parts: off
  geometry.empty: {section: toolkit}
  geometry.invalid: {section: toolkit}
  geometry.duplicate: {section: "2.20, toolkit"}
  geometry.multipart: {section: toolkit}
  geometry.self-crossing: {severity: error, section: toolkit}
  geometry.cutback: {severity: notice, section: toolkit}
  network.near-miss: {section: "2.10, toolkit"}
  network.island: {section: toolkit}
  network.unsplit: {section: 2.13 (h)}
  network.boundary-unsplit: {section: 2.13 (h)}
  network.edge-match: {section: "2.20"}
  boundary.gap: {section: "3.03 to 3.05"}
  boundary.overlap: {section: "3.03 to 3.06"}
  boundary.outside: {section: toolkit}
  boundary.zone-straddles: {section: "2.07, 3.03"}
  boundary.point-attribute: {severity: warning, section: "2.18, toolkit"}
  boundary.road-attribute: {severity: warning, section: "2.18"}
  range.incomplete: {section: "3.02, toolkit"}
  range.overlap: {severity: warning, section: toolkit}
  range.parity: {severity: warning, section: toolkit}
  # 2.13 says "shall" of these three, and then allows exceptions; the toolkit lets them through.
  range.descending: {section: 2.13 (n)}
  range.direction: {section: 2.13 (n)}
  range.parity-flip: {section: 2.13 (o)}
  range.density: {section: 2.13 (l)}
  range.density-sides: {section: 2.13 (k)}
  address.duplicate: {section: toolkit}
  address.no-primary: off
  address.link: {severity: error, section: "3.01, toolkit"}
  address.street-unknown: {severity: error, section: "3.02, toolkit"}
  address.out-of-range: {severity: error, section: "3.02, toolkit"}
  address.zone-mismatch: {section: toolkit}
  address.out-of-order: {section: "2.18"}
  msag.not-in-msag: {section: "3.02"}

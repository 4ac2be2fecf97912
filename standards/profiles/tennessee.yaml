# The text marks no field as mandatory. Here the ID is, and so is what the MSAG is built from.
format: 1
title: Tennessee GIS Data Standards for NG9-1-1, version 7.3.5
include: [nena-fields, postal-domains]
crs: [EPSG:2274, ESRI:102736]  # NAD83 State Plane in US feet, under both of its codes
submission_format: gdb
metadata_items: [title, abstract, purpose, keywords, contacts]  # of those that FGDC's standard makes mandatory

domains:
  directional: {like: postal_directional}
  street_type:
    like: postal_street_type
    # Publication 28's Spanish types (appendix H), and Harbors as appendix A misprints it.
    add: {CAM: Camino, CER: Cerrada, CLL: Calle, CMT: Caminito, ENT: Entrada, PLA: Placita, PSO: Paseo, RCH: Rancho,
      VER: Vereda, HBRN: Harbors as in appendix A}
  unit_type:  # appendix B, and KEY from Publication 28
    values: {APT: Apartment, BLDG: Building, BSMT: Basement, DEPT: Department, FL: Floor, FRNT: Front, GAR: Garage,
      HNGR: Hangar, KEY: Key, LBBY: Lobby, LOT: Lot, LOWR: Lower, OFC: Office, OTH: Other, PH: Penthouse, PIER: Pier,
      REAR: Rear, RM: Room, SIDE: Side, SLIP: Slip, SPC: Space, STE: Suite, STOP: Stop, TRLR: Trailer, UNIT: Unit,
      UPPR: Upper}
  state: {values: [TN, AL, AR, GA, KY, MS, MO, NC, VA]}
  road_side: {values: {L: Left, R: Right}}
  range_type: {values: {A: Actual, P: Potential}}
  status:
    values: {730: Active, 734: Proposed, 736: Potential, 799: Retired}
    same_as: {730: Open, 734: Not Built}
  placement:
    extensible: false
    values: {0: Undefined, 1: Parcel centroid, 2: Driveway entrance, 3: Structure centroid, 4: Main entrance,
      5: Frontage centroid}
    same_as: {0: Unknown, 1: Parcel, 2: PropertyAccess, 3: Structure, 4: [ExteriorAccess, Structure]}
  name_type:
    values: {1: Signed, 2: Statewide long haul, 3: Countywide long haul, 4: Citywide long haul, 5: Postal, 6: MSAG,
      7: Inventory}
  road_class:  # appendix D
    values: {
      A10: Road of unknown class, A11: Limited-access road, A12: Limited-access road in a tunnel,
      A13: Limited-access road in an underpass, A14: Limited-access road with a rail line,
      A15: Divided limited-access road, A16: Divided limited-access road in a tunnel,
      A17: Divided limited-access road in an underpass, A18: Divided limited-access road with a rail line,
      A19: Limited-access road on a bridge, A21: Primary road, A22: Primary road in a tunnel,
      A23: Primary road in an underpass, A24: Primary road with a rail line, A25: Divided primary road,
      A26: Divided primary road in a tunnel, A27: Divided primary road in an underpass,
      A28: Divided primary road with a rail line, A29: Primary road on a bridge, A31: Secondary road,
      A32: Secondary road in a tunnel, A33: Secondary road in an underpass, A34: Secondary road with a rail line,
      A35: Divided secondary road, A36: Divided secondary road in a tunnel,
      A37: Divided secondary road in an underpass, A38: Divided secondary road with a rail line,
      A39: Secondary road on a bridge, A41: Local road, A42: Local road in a tunnel, A43: Local road in an underpass,
      A44: Local road with a rail line, A45: Divided local road, A46: Divided local road in a tunnel,
      A47: Divided local road in an underpass, A48: Divided local road with a rail line, A49: Local road on a bridge,
      A50: Vehicular trail, A51: Undivided vehicular trail, A52: Vehicular trail in a tunnel,
      A53: Vehicular trail in an underpass, A60: Special road feature, A61: Cul-de-sac, A62: Traffic circle,
      A63: Ramp, A64: Service drive, A65: Ferry crossing, A66: Gate, A67: Toll booth, A70: Other, A71: Walkway,
      A72: Stairway, A73: Alley, A74: Driveway, B00: Railroad, B11: Main track, B12: Main track in a tunnel,
      B13: Main track in an underpass, B21: Spur track, B22: Spur track in a tunnel, B23: Spur track in an underpass,
      B31: Yard track, B32: Yard track in a tunnel, B33: Yard track in an underpass, B40: Railroad ferry,
      B50: Other rail line, B51: Transit line, B52: Cog or incline railway}
    same_as: {A21: Primary, A31: Secondary, A41: Local, A51: Vehicular Trail, A63: Ramp, A64: Service Drive, A70: Other,
      A71: [Walkway/Pedestrian Trail, Walkway], A72: Stairway, A73: Alley, A74: Private,
      A11: Primary, A12: Primary, A13: Primary, A14: Primary, A15: Primary, A16: Primary, A17: Primary, A18: Primary,
      A19: Primary, A22: Primary, A23: Primary, A24: Primary, A25: Primary, A26: Primary, A27: Primary, A28: Primary,
      A29: Primary, A32: Secondary, A33: Secondary, A34: Secondary, A35: Secondary, A36: Secondary, A37: Secondary,
      A38: Secondary, A39: Secondary, A42: Local, A43: Local, A44: Local, A45: Local, A46: Local, A47: Local, A48: Local,
      A49: Local, A50: Vehicular Trail, A52: Vehicular Trail, A53: Vehicular Trail, A61: Local}
  place_type:  # appendix E
    extensible: false
    values: {
      1: House, 2: Duplex, 3: Mobile Home, 4: Apartment, 5: Secondary Structure, 6: Underground House, 7: Condominium,
      8: Townhome, 9: Triplex, 10: Trailer Park, 11: RV / Camper, 12: Cabin, 13: Day Care (Child),
      14: Day Care (Adult), 15: Senior Citizen Center, 16: Bus, 17: Quadplex, 18: Communal Area,
      19: Residential Garage, 200: Religious (General), 201: Place of Worship, 300: Education (General), 301: School,
      302: University / College, 303: Library, 304: Dormitory, 400: Medical (General), 401: Hospital, 402: Clinic,
      403: Pharmacy, 404: Dental, 405: Vision, 406: Nursing Home, 407: Assisted Living Facility,
      408: Rehabilitation Center, 409: Morgue, 500: Agricultural (General), 501: Farm, 502: Barn, 503: Veterinary,
      504: Animal Shelter, 505: Fish Hatchery, 506: Greenhouse / Nursery, 507: Chicken House,
      600: Government (General), 601: Capitol, 602: City Hall, 603: Court House, 604: Post Office,
      605: DoD / Military, 700: Utility (General), 701: Tower (General), 702: Cell Tower, 703: Radio Tower,
      704: TVA Siren, 705: Water Tank, 706: Oil Tank, 707: Oil Well, 708: Natural Gas Tank, 709: Natural Gas Well,
      710: Natural Gas Pipeline, 711: Power Substation, 712: Pump Station, 800: Industrial (General), 801: Warehouse,
      802: Recycle Facility, 803: Bottling Plant, 804: Treatment Plant, 805: Landfill, 806: Mine, 807: Rock Quarry,
      808: Saw Mill, 900: Public Safety (General), 901: Prison, 902: Detention Center, 903: Police, 904: Sheriff,
      905: Fire, 906: Rescue Squad, 907: EMS, 908: Shelter, 909: Fire Hydrant, 910: PELA / LZ / Helicopter Pad,
      911: PSAP, 912: Guard Shack, 1000: Transportation (General), 1001: Airport (General), 1002: Airport Hanger,
      1003: Airport Terminal, 1004: Bus Station, 1005: Gas Station, 1006: Bridge, 1007: Rest Area,
      1008: Railroad (General), 1009: Roundhouse, 1010: Train Station, 1011: Railroad Crossing,
      1012: Railroad Equipment, 1013: Railroad Mile Marker, 1014: River Marker, 1015: Mile Marker,
      1016: Ferry Terminal, 1200: Asset (General), 1201: Gate, 1202: Call Box / Phone Cabinet, 1203: Billboard,
      1204: Traffic Control Box, 1300: Commercial (General), 1301: Shopping Area, 1302: Store, 1303: Office,
      1304: Parking, 1305: Bank, 1306: Massage Parlor, 1307: Hotel / Motel, 1308: Laundry Mat, 1309: Storage Facility,
      1310: ATM, 1400: Entertainment (General), 1401: Restaurant, 1402: Café, 1403: Bar, 1404: Club, 1405: Theater,
      1406: Convention Center, 1407: Stadium, 1408: Arena, 1409: Sports Complex, 1410: Food Truck, 1411: Zoo,
      1500: Recreational (General), 1501: Park, 1502: Campground, 1503: Lodge, 1504: Golf Course, 1505: Boat Dock,
      1506: Watercraft, 1507: Swimming Pool, 1600: Historical (General), 1601: Museum, 1602: Cemetery,
      9000: Temporary, 9001: Vacant, 9002: Unknown}
    same_as: {1: residence, 2: residence, 3: residence, 4: residence, 7: residence, 8: residence, 9: residence,
      17: residence, 5: detached-unit, 407: care-facility, 406: care-facility, 600: government, 602: town-hall,
      705: water-facility, 800: industrial, 905: fire-station, 1001: airport, 1307: hotel, 1402: cafe}

groups:
  identifier:
    OIRID: {title: GIS Identifier, width: 20, obligation: mandatory, meaning: id}
  street:
    PREDIR: {title: Prefix Directional, width: 2, obligation: conditional, meaning: pre_directional, domain: directional, case: upper}
    PRETYPE: {title: Prefix Type, width: 5, obligation: conditional, meaning: pre_type, domain: street_type, case: upper}
    NAME: {title: Street Name, width: 40, obligation: conditional, meaning: street_name, case: upper,
      barred_characters: &punctuation '&''*@\{}[]^:,$"…=!><#()%.|+`?;/~'}  # appendix C
    TYPE: {title: Street Type, width: 5, obligation: conditional, meaning: post_type, domain: street_type, case: upper}
    SUFDIR: {title: Suffix Directional, width: 2, obligation: conditional, meaning: post_directional, domain: directional, case: upper}
    POSTMOD: {title: Post Modifier, width: 20, obligation: conditional, meaning: post_modifier, domain: street_type, case: upper}
  history:
    EDITOR: {title: Editor, width: 10, meaning: editor}
    GEOMOD: {title: Geometry Modification Type, width: 75}
    GEOSRCE: {title: Geometry Modification Source, width: 45}
    GEODATE: {title: Geometry Modification Date, type: datetime, meaning: geometry_updated}
    ATTMOD: {title: Attribute Modification Type, width: 75}
    ATTSRCE: {title: Attribute Modification Source, width: 45}
    ATTDATE: {title: Attribute Modification Date, type: datetime, meaning: date_updated}
    STATUS: {title: Lifecycle Status, type: integer, meaning: status, domain: status}

layer_defaults:
  need: required
  id_pattern: '[A-Z][A-Z0-9]*_[0-9]+'
  id_template: '{agency}_{local}'

# Only the service boundaries have prescribed names.
layers:
  addresses:
    name: SiteAddressPoints
    geometry: point
    section: "1.0"
    out_of_scope: {field: STATUS, one_of: [799]}
    fields:
      +identifier: {section: 1.1.1}
      R_SEGID: {title: Route Segment Identifier, width: 25, meaning: route_link, section: 1.1.2}
      A_SEGID: {title: Address Segment Identifier, width: 25, meaning: road_link, section: 1.1.3}
      SEG_SIDE: {title: Segment Side, width: 1, meaning: road_side, domain: road_side, section: 1.1.4}
      GISLINK: {title: Parcel Link Identifier, width: 15, section: 1.1.5}
      STRUCTYPE: {title: Structure Type, type: integer, meaning: place_type, domain: place_type, section: 1.2.1}
      STRUCDESC: {title: Structure Description, width: 30, section: 1.2.2}
      STNUM_H: {title: Street Number High, width: 10, barred_characters: *punctuation, section: 1.3.1}
      STNUM_L: {title: Street Number Low, width: 10, barred_characters: *punctuation, section: 1.3.2}
      STNUM: {title: Street Number, width: 10, obligation: mandatory, meaning: number, section: 1.3.3}
      # Appendix C bars the slash, and 1.3.4 asks for it in 1/2.
      STNUMSUF: {title: Street Number Suffix, width: 10, obligation: conditional, meaning: number_suffix, section: 1.3.4,
        barred_characters: '&''*@\{}[]^:,$"…=!><#()%.|+`?;~'}
      BUILDING: {title: Building, width: 35, meaning: building, barred_characters: *punctuation, section: 1.4.1}
      FLOOR: {title: Floor, width: 10, meaning: floor, barred_characters: *punctuation, section: 1.4.2}
      UNIT_TYPE: {title: Unit Type, width: 4, meaning: unit_type, domain: unit_type, case: upper, section: 1.4.3}
      UNIT_NUM: {title: Unit Number, width: 10, meaning: unit_number, barred_characters: *punctuation, section: 1.4.4}
      +street: {section: "1.5"}
      NAME: {obligation: mandatory}
      ADDRESS: {title: Address, width: 100, meaning: full_address, section: 1.6.1,
        parts: [STNUM, PREDIR, PRETYPE, NAME, TYPE, SUFDIR, POSTMOD]}
      ADDR_ESN: {title: Address with ESN, width: 100, parts: [ADDRESS, ESN], section: 1.6.2}
      LABEL: {title: Label, width: 100, meaning: label, section: 1.6.3}
      SUBNAME: {title: Subdivision Name, width: 50, meaning: neighborhood, section: 1.6.4}
      VANITY: {title: Vanity, width: 50, meaning: landmark, section: 1.6.5}
      ZIP: {title: ZIP, width: 5, obligation: conditional, meaning: postal_code, format: postal_code, pattern: '[0-9]{5}', section: 1.7.1}
      ZIP4: {title: ZIP4, width: 4, meaning: postal_code_extension, format: postal_code_extension, section: 1.7.2}
      ESN: {title: Emergency Service Number, width: 3, obligation: mandatory, meaning: esn, format: esn, pattern: '[0-9]{3}', section: 1.7.3}
      CITY: {title: MSAG Community Name, width: 30, obligation: mandatory, meaning: msag_community, case: upper,
        barred_characters: *punctuation, section: 1.7.4}
      COUNTY: {title: County, width: 30, obligation: conditional, meaning: county, case: upper, section: 1.7.5}
      STATE: {title: State, width: 2, obligation: conditional, meaning: state, domain: state, default: TN, section: 1.7.6}
      LON: {title: Longitude, width: 15, meaning: longitude, section: 1.8.1}  # in any notation
      LAT: {title: Latitude, width: 15, meaning: latitude, section: 1.8.2}
      X_SP: {title: X Coordinate, type: real, meaning: x, section: 1.8.3}
      Y_SP: {title: Y Coordinate, type: real, meaning: y, section: 1.8.4}
      Z_VAL: {title: Elevation, type: integer, meaning: elevation, section: 1.8.5}
      GPSDATE: {title: Initial Edit Date, type: datetime, meaning: date_created, section: 1.9.1}
      ADDRAUTH: {title: Addressing Authority, width: 50, section: 1.9.2}
      SOURCE: {title: Derived Source, type: integer, meaning: placement, domain: placement, section: 1.9.3}
      +history: {section: "1.9"}
      DELNOTES: {title: Delete Notes, width: 75, section: 1.9.12}

  roads:
    name: RoadCenterlines
    geometry: line
    section: "2.0"
    out_of_scope: {field: STATUS, one_of: [799]}
    fields:
      +identifier: {section: 2.1.1}
      SEGID: {title: Segment Identifier, width: 25, obligation: conditional, meaning: segment_id, section: 2.1.2}
      # 5.7: a bridge may have neither ranges nor zones.
      <L|R>_F_ADD: {title: <Left|Right> From Address, width: 11, obligation: conditional, meaning: from_number, section: <2.2.1|2.2.3>}
      <L|R>_T_ADD: {title: <Left|Right> To Address, width: 11, obligation: conditional, meaning: to_number, section: <2.2.2|2.2.4>}
      ADDR_TYPE: {title: Address Type, width: 1, domain: range_type, section: 2.2.5}
      +street: {section: "2.3"}
      LABEL: {title: Label, width: 100, meaning: label, section: 2.4.1}
      VANITY: {title: Vanity, width: 75, section: 2.4.2}
      SUBNAME: {title: Subdivision Name, width: 50, meaning: neighborhood, section: 2.4.3}
      NAMETYPE: {title: Type of Name, type: integer, obligation: conditional, domain: name_type, section: 2.4.4}
      CFCC: {title: Census Feature Class Code, width: 3, meaning: road_class, domain: road_class, section: 2.4.5}
      ESN_<L|R>: {title: ESN <Left|Right>, width: 3, obligation: conditional, meaning: esn, format: esn, pattern: '[0-9]{3}',
        required_when: {field: <L|R>_T_ADD, none_of: [0]}, section: 2.5.<1|2>}
      ZIP_<L|R>: {title: ZIP <Left|Right>, width: 5, obligation: conditional, meaning: postal_code, format: postal_code,
        pattern: '[0-9]{5}', section: 2.5.<3|4>}
      CITY_<L|R>: {title: MSAG Community Name <Left|Right>, width: 30, obligation: conditional, meaning: msag_community,
        case: upper, required_when: {field: <L|R>_T_ADD, none_of: [0]}, section: 2.5.<5|6>}
      CITY_L: {barred_characters: *punctuation}
      CITY_R: {barred_characters: *punctuation}
      COUNTY_<L|R>: {title: County <Left|Right>, width: 30, obligation: conditional, meaning: county, case: upper, section: 2.5.<7|8>}
      STATE_<L|R>: {title: State <Left|Right>, width: 2, obligation: conditional, meaning: state, domain: state, section: 2.5.<9|10>}
      SPDLIMIT: {title: Speed Limit, type: real, meaning: speed_limit, section: 2.6.1}
      ONEWAY: {title: Oneway, width: 2, meaning: one_way, section: 2.6.2}  # it has examples, but no domain
      LANES: {title: Lanes, type: integer, section: 2.6.3}
      T_ELEV: {title: To Elevation, type: integer, meaning: to_level, section: 2.6.4}
      F_ELEV: {title: From Elevation, type: integer, meaning: from_level, section: 2.6.5}
      TFCOST: {title: Travel Cost (To-From), type: real, meaning: backward_cost, section: 2.6.6}
      FTCOST: {title: Travel Cost (From-To), type: real, meaning: forward_cost, section: 2.6.7}
      +history: {section: "2.7"}

  esz:
    name: ESNBoundaries
    geometry: polygon
    section: "3.0"
    fields:
      +identifier: {section: 3.1.1}
      ESN: {title: Emergency Service Number, width: 3, obligation: mandatory, meaning: esn, format: esn, pattern: '[0-9]{3}', section: 3.2.1}
      WESN: {title: Wireless ESN, width: 3, format: esn, pattern: '[0-9]{3}', section: 3.2.2}
      VESN: {title: VoIP ESN, width: 3, format: esn, pattern: '[0-9]{3}', section: 3.2.3}
      SRTE: {title: Selective Router, width: 25, section: 3.3.1}
      PSAPID: {title: PSAP Identifier, width: 4, obligation: conditional, pattern: '[0-9]{4}', section: 3.3.2}
      GEODATE: {title: Geometry Modification Date, type: datetime, meaning: geometry_updated, section: 3.3.3}
      LE: {title: Law Enforcement ELT, width: 75, obligation: conditional, meaning: law_name, section: 3.4.1}
      FD: {title: Fire Department ELT, width: 75, obligation: conditional, meaning: fire_name, section: 3.4.2}
      EMS: {title: Emergency Medical ELT, width: 75, obligation: conditional, meaning: ems_name, section: 3.4.3}

  # 4.1 takes these from NENA's second edition, and so their obligations.
  law:
    name: ESB_LAW
    name_fixed: true
    geometry: polygon
    section: "4.2"
    indicator: Pol
    id_pattern: 'urn:emergency:uid:gis:<indicator>:\S+:(?:[A-Za-z0-9](?:[A-Za-z0-9-]*[A-Za-z0-9])?\.)+[A-Za-z][A-Za-z0-9-]+\.?'
    id_template: 'urn:emergency:uid:gis:<indicator>:{local}:{agency}'
    # 4.1.10 has `service:` in the URNs, and the samples in 4.5 do not.
    service_urns: [urn:emergency:service:responder.police, urn:emergency:responder.police]
    field_defaults: {section: "4.1"}
    fields:
      +record:
      +state: {obligation: optional}
      +service:
      ServiceURN: {width: 50, pattern: '(?i)urn:[a-z]+:[a-z0-9_.:-]+'}
      ServiceNum: {pattern: '[0-9]+'}
      AVcard_URI: {obligation: optional}  # NENA requires it, and every sample in 4.5 leaves it null
  fire:
    like: law
    name: ESB_FIRE
    section: "4.3"
    indicator: Fire
    service_urns: [urn:emergency:service:responder.fire, urn:emergency:responder.fire]
  ems:
    like: law
    name: ESB_EMS
    section: "4.4"
    indicator: Ems
    service_urns: [urn:emergency:service:responder.ems, urn:emergency:responder.ems]

settings:
  segment_id_fields: [SEGID]  # 2.1.2
  stacked_name_field: NAMETYPE  # 2.4.4
  allow_number_suffix: true  # 1.3.3
  allow_stacked_roads: true  # 2.1.2
  require_primary_point: true  # 1.4
  bare_subaddresses: true  # 1.4, appendix F
  services_follow_zones: true  # 4.0
  msag_source: addresses
  boundary_offset_m: 30  # 5.1 gives no width for the buffer; this spans a wide right-of-way
  ramp_classes: [A63]
  path_classes: [A71, A72]

rules:
  schema.layer-missing: {section: "1.0, 2.0, 3.0, 4.0"}
  schema.layer-name: {section: "4.2, 4.3, 4.4"}
  schema.layer-empty: {section: "1.0, 2.0, 3.0, 4.0"}
  schema.geometry-type: {section: "1.0, 2.0, 3.0, 4.0"}
  schema.crs: {section: Coordinate System and Projection}
  schema.field-missing: {section: Background}
  schema.field-type: {section: "1, 2, 3, 4.1"}
  schema.field-width: {section: "1, 2, 3, 4.1"}
  schema.metadata: {section: Metadata}
  attribute.required: {section: "1.4, 4.1, 5.7"}
  attribute.domain: {section: "Appendices A, B, D, E"}
  attribute.too-long: {section: "1, 2, 3, 4.1"}
  attribute.unit-word: {section: "1.4, Appendix F"}
  attribute.number: {section: 1.3.3}
  attribute.format: {section: "1.7, 2.5, 3.2, 3.3.2, 4.1"}
  attribute.date: {section: "1.9, 2.7, 3.3.3, 4.1"}
  attribute.whitespace: {section: Schema and Modeling Specifications}
  attribute.characters: {severity: warning, section: Appendix C}
  attribute.letter-case: {severity: notice, section: "1.6.3, 1.6.5"}  # only implied, by the fields that may be in proper case
  attribute.coordinates: {section: "1.8"}
  attribute.full-name: {section: "1.6.1, 1.6.2"}
  attribute.name-parsing: {section: "1.5.3, 2.3.3"}
  attribute.legacy-name: off
  attribute.date-created: {section: 1.9.1}
  id.segment: {section: "2.1.2, 2.4.4"}
  id.duplicate: {section: "1.1.1, 2.1.1, 3.1.1, 4.1.5"}
  id.format: {section: "1.1.1, 2.1.1, 3.1.1, 4.1.5"}
  id.changed: {severity: error, section: "1.1.1, 2.1.1, 3.1.1"}
  id.reused: {severity: error, section: "1.1.1, 2.1.1, 3.1.1"}
  id.orphan: {severity: warning, section: "1.1.2, 1.1.3"}
  id.alias-missing: off
  id.landmark-parts: off
  geometry.duplicate: {section: 2.1.2}
  network.near-miss: {severity: error, section: "5.5"}
  network.edge-match: {severity: error, section: "5.5"}
  network.unsplit: {section: "2.6.4, 2.6.5"}
  network.boundary-unsplit: {section: "5.1, 5.6"}
  boundary.gap: {severity: error, section: "4.0"}
  boundary.overlap: {severity: error, section: "4.0"}
  boundary.outline: {section: "4.0"}
  boundary.point-attribute: {section: "1.7"}
  boundary.road-attribute: {section: "2.5, 5.1, 5.2"}
  range.incomplete: {section: "2.2, 5.8"}
  range.descending: {severity: warning, section: "2.2"}
  range.direction: {severity: warning, section: "2.2"}
  range.parity-flip: {section: "5.6"}
  range.on-ramp: {severity: warning, section: "5.8"}
  address.duplicate: {severity: warning, section: "1.0"}
  address.no-primary: {severity: error, section: "1.4, Appendix F"}
  address.street-unknown: {section: "2.0"}
  address.out-of-range: {severity: error, section: "2.0, 5.6"}
  address.zone-mismatch: {severity: error, section: "2.0"}
  address.wrong-side: {severity: error, section: "2.0, 5.6"}
  address.link: {severity: warning, section: "1.1.3, 1.1.4"}

# The schema says that it is no minimum for a submission. So a field that it calls "always used" is mandatory here, and
# its absence only a warning. Sections are its pages.
format: 1
title: National Address Database schema, April 2023
include: [nad-lists]
submission_format: gdb

domains:
  state: {remove: [AB, BC, MB, NB, NL, NS, NT, NU, ON, PE, QC, SK, UM, YT]}
  placement:
    values: [Structure - Rooftop, Structure - Entrance, Structure - Interior, Parcel - Centroid, Parcel - Other,
      Linear Geocode, Property Access, Site, Other, Unknown]
    same_as: {Structure - Rooftop: Structure, Parcel - Other: Parcel, Linear Geocode: Geocoding}
  address_class: [Numbered Thoroughfare Address, Intersection Address, Two Number Address Range,
    Unnumbered Thoroughfare Address, Landmark Address, Community Address]
  delivery_type: [Subaddress Included, Subaddress Excluded, Unstated]

field_defaults: {must_exist: if_mandatory}

layers:
  addresses:
    name: Addr_Point
    geometry: point
    need: required
    section: page 2
    id_pattern: '\{?[0-9A-Fa-f]{8}(?:-[0-9A-Fa-f]{4}){3}-[0-9A-Fa-f]{12}\}?'
    id_template: '{local}'
    fields:
      AddNum_Pre: {title: Address Number Prefix, width: 15, meaning: number_prefix}
      Add_Number: {title: Address Number, type: integer, obligation: mandatory, meaning: number, domain: address_number,
        waived_when: &unnumbered {field: AddrClass, one_of: [Landmark Address, Unnumbered Thoroughfare Address, Intersection Address]}}
      AddNum_Suf: {title: Address Number Suffix, width: 15, meaning: number_suffix}
      AddNo_Full: {title: Complete Address Number, width: 100, obligation: mandatory, meaning: full_number,
        waived_when: *unnumbered, parts: [AddNum_Pre, Add_Number, AddNum_Suf]}
      St_PreMod: {title: Street Name Pre Modifier, width: 15, meaning: pre_modifier}
      St_PreDir: {title: Street Name Pre Directional, width: 10, meaning: pre_directional, domain: directional}
      St_PreTyp: {title: Street Name Pre Type, width: 50, meaning: pre_type, domain: street_type}
      St_PreSep: {title: Street Name Pre Type Separator, width: 20, meaning: pre_type_separator, domain: separator}
      St_Name: {title: Street Name, width: 254, obligation: mandatory, meaning: street_name,
        waived_when: &streetless {field: AddrClass, one_of: [Landmark Address, Community Address]}}
      St_PosTyp: {title: Street Name Post Type, width: 50, meaning: post_type, domain: street_type}
      St_PosDir: {title: Street Name Post Directional, width: 10, meaning: post_directional, domain: directional}
      St_PosMod: {title: Street Name Post Modifier, width: 25, meaning: post_modifier}
      StNam_Full: {title: Complete Street Name, width: 255, obligation: mandatory, meaning: full_street_name, waived_when: *streetless,
        parts: [St_PreMod, St_PreDir, St_PreTyp, St_PreSep, St_Name, St_PosTyp, St_PosDir, St_PosMod]}
      Building: {title: Building, width: 75, meaning: building}
      Floor: {title: Floor, width: 75, meaning: floor}
      Unit: {title: Unit, width: 75, meaning: unit}
      Room: {title: Room, width: 75, meaning: room}
      Seat: {title: Seat, width: 75, meaning: seat}
      Addtl_Loc: {title: Additional Location Information, width: 225, meaning: additional_location}
      SubAddress: {title: Complete Subaddress, width: 255, parts: [Building, Floor, Unit, Room, Seat, Addtl_Loc]}
      LandmkName: {title: Landmark Name, width: 150, meaning: landmark}
      County: {title: County, width: 100, obligation: mandatory, meaning: county, domain: county}
      Inc_Muni: {title: Incorporated Municipality, width: 100, obligation: mandatory, meaning: municipality}
      Post_City: {title: Postal Community Name, width: 40, meaning: postal_community}
      Census_Plc: {title: Census Designated Place, width: 100}
      Uninc_Comm: {title: Unincorporated Community, width: 100, meaning: unincorporated_community, barred_when: Nbrhd_Comm}
      Nbrhd_Comm: {title: Neighborhood Community, width: 100, meaning: neighborhood,
        barred_when: {field: Inc_Muni, one_of: [Unincorporated]}}
      NatAmArea: {title: Native American Area, width: 100}
      NatAmSub: {title: Native American Tribal Subdivision, width: 100}
      Urbnztn_PR: {title: Urbanization Name, width: 100, required_when: {field: State, one_of: [PR]}}
      PlaceOther: {title: Other Place Name, width: 100}
      PlaceNmTyp: {title: Other Place Name Type, width: 50, required_when: PlaceOther}
      State: {title: State, width: 2, obligation: mandatory, meaning: state, domain: state}
      Zip_Code: {title: ZIP Code, width: 7, meaning: postal_code, format: postal_code, pattern: '[0-9]{5}'}
      Plus_4: {title: ZIP Plus 4, width: 4, meaning: postal_code_extension, format: postal_code_extension}
      UUID: {title: Address UUID, width: 38, obligation: mandatory, meaning: id}
      AddAuth: {title: Address Authority, width: 100}
      AddrRefSys: {title: Address Reference System, width: 75}
      Longitude: {title: Longitude, type: real, obligation: mandatory, meaning: longitude, domain: longitude}
      Latitude: {title: Latitude, type: real, obligation: mandatory, meaning: latitude, domain: latitude}
      NatGrid: {title: National Grid Coordinates, width: 50, obligation: mandatory, meaning: national_grid,
        pattern: '[0-9]{1,2}[C-HJ-NP-X] ?[A-HJ-NP-Z][A-HJ-NP-V] ?(?:(?:[0-9]{2}){1,5}|[0-9]{1,5} [0-9]{1,5})'}
      Elevation: {title: Elevation, type: integer, meaning: elevation}
      Placement: {title: Placement Method, width: 25, meaning: placement, domain: placement}
      AddrPoint: {title: Address Point as Text, width: 50, obligation: mandatory, meaning: point_text,
        pattern: '(?i)(?:\(?POINT(?: Z)?\)? ?\(?)?-?[0-9.]+(?: -?[0-9.]+){1,2}\)?'}
      Related_ID: {title: Related Address Identifier, width: 50, required_when: RelateType}
      RelateType: {title: Address Relation Type, width: 50, required_when: Related_ID}
      ParcelSrc: {title: Parcel Identifier Source, width: 50}
      Parcel_ID: {title: Parcel Identifier, width: 50}
      AddrClass: {title: Address Classification, width: 50, domain: address_class}
      Lifecycle: {title: Lifecycle Status, width: 50, meaning: status}
      Effective: {title: Effective Date, type: datetime, meaning: effective}
      Expire: {title: Expiration Date, type: datetime, meaning: expires}
      DateUpdate: {title: Date Updated, type: datetime, obligation: mandatory, meaning: date_updated}
      AnomStatus: {title: Address Anomaly Status, width: 50, meaning: exception}
      LocatnDesc: {title: Location Description, width: 75}
      Addr_Type: {title: Address Use Type, width: 50, meaning: place_type}
      DeliverTyp: {title: Delivery Address Type, width: 50, domain: delivery_type}
      NAD_Source: {title: Data Provider, width: 75, obligation: mandatory, meaning: discrepancy_agency}
      DataSet_ID: {title: Data Set Identifier, width: 254, obligation: mandatory, fallback: '{id}'}

conventions:
  id_form: '{{guid}}'

settings:
  exception_codes:  # pages 7 and 9: any note in AnomStatus says that the address is odd, and valid
    - "*=address.duplicate"
    - "*=address.wrong-side"
    - "*=address.out-of-order"

rules:
  schema.layer-missing: {section: page 1}
  schema.layer-empty: {section: page 1}
  schema.geometry-type: {section: page 2}
  schema.field-missing: {severity: warning, section: page 1}
  schema.field-type: {section: pages 2 to 9}
  schema.field-width: {section: pages 2 to 9}
  schema.metadata: off
  attribute.required: {severity: warning, section: "pages 1, 6, 8"}
  attribute.domain: {section: pages 10 to 37}
  attribute.too-long: {section: pages 2 to 9}
  attribute.number: {section: page 2}
  attribute.format: {section: pages 6 to 8}
  attribute.date: {section: page 9}
  attribute.prescribed: {section: page 5}
  attribute.coordinates: {section: page 7}
  attribute.full-name: {section: pages 2 to 4}
  attribute.name-parsing: {section: page 3}
  attribute.legacy-name: off
  id.duplicate: {section: page 7}
  id.format: {section: page 7}
  id.changed: notice
  id.reused: notice
  id.landmark-parts: off
  geometry.empty: {section: page 2}
  address.duplicate: {severity: warning, section: page 7}
  address.no-primary: off

# Fields that several layers and editions of NENA-STA-006 share, as the second edition has them.
format: 1
include: [nena-domains]
groups:
  updated:
    DiscrpAgID: {title: Discrepancy Agency ID, width: 100, obligation: mandatory, meaning: discrepancy_agency, format: agency_domain}
    DateUpdate: {title: Date Updated, type: datetime, obligation: mandatory, meaning: date_updated}
  lifetime:
    Effective: {title: Effective Date, type: datetime, meaning: effective}
    Expire: {title: Expiration Date, type: datetime, meaning: expires}
  nguid:
    NGUID: {title: NENA Globally Unique ID, width: 254, obligation: mandatory, meaning: id}
  record:
    +updated:
    +lifetime:
    +nguid:

  country:
    Country: {title: Country, width: 2, obligation: mandatory, meaning: country, domain: country}
  state:
    +country:
    State: {title: State, width: 2, obligation: mandatory, meaning: state, domain: state}
  county:
    +state:
    County: {title: County, width: 100, obligation: mandatory, meaning: county}
  additional_code:
    AddCode: {title: Additional Code, width: 6, obligation: conditional, meaning: additional_code}
  municipality:
    +county:
    +additional_code:
    Inc_Muni: {title: Incorporated Municipality, width: 100, obligation: mandatory, meaning: municipality}
  unincorporated:
    Uninc_Comm: {title: Unincorporated Community, width: 100, meaning: unincorporated_community}
  neighborhood:
    Nbrhd_Comm: {title: Neighborhood Community, width: 100, meaning: neighborhood}

  ranges:
    AdNumPre_<L|R>: {title: <Left|Right> Address Number Prefix, width: 15, obligation: conditional, meaning: number_prefix}
    FromAddr_<L|R>: {title: <Left|Right> FROM Address, type: integer, width: 6, obligation: mandatory, meaning: from_number, domain: address_number}
    ToAddr_<L|R>: {title: <Left|Right> TO Address, type: integer, width: 6, obligation: mandatory, meaning: to_number, domain: address_number}
    Parity_<L|R>: {title: Parity <Left|Right>, width: 1, obligation: mandatory, meaning: parity, domain: parity}
  number:
    AddNum_Pre: {title: Address Number Prefix, width: 15, obligation: conditional, meaning: number_prefix}
    Add_Number: {title: Address Number, type: integer, width: 6, obligation: conditional, meaning: number, domain: address_number}
    AddNum_Suf: {title: Address Number Suffix, width: 15, obligation: conditional, meaning: number_suffix}
  street:
    St_PreMod: {title: Street Name Pre Modifier, width: 15, obligation: conditional, meaning: pre_modifier}
    St_PreDir: {title: Street Name Pre Directional, width: 10, obligation: conditional, meaning: pre_directional, domain: directional}
    St_PreTyp: {title: Street Name Pre Type, width: 50, obligation: conditional, meaning: pre_type, domain: street_type}
    St_PreSep: {title: Street Name Pre Type Separator, width: 20, obligation: conditional, meaning: pre_type_separator, domain: separator}
    St_Name: {title: Street Name, width: 254, obligation: conditional, meaning: street_name}
    St_PosTyp: {title: Street Name Post Type, width: 50, obligation: conditional, meaning: post_type, domain: street_type}
    St_PosDir: {title: Street Name Post Directional, width: 10, obligation: conditional, meaning: post_directional, domain: directional}
    St_PosMod: {title: Street Name Post Modifier, width: 25, obligation: conditional, meaning: post_modifier}
  alias_street:
    ASt_PreMod: {title: Alias Street Name Pre Modifier, width: 15, obligation: conditional, meaning: pre_modifier}
    ASt_PreDir: {title: Alias Street Name Pre Directional, width: 10, obligation: conditional, meaning: pre_directional, domain: directional}
    ASt_PreTyp: {title: Alias Street Name Pre Type, width: 50, obligation: conditional, meaning: pre_type, domain: street_type}
    ASt_PreSep: {title: Alias Street Name Pre Type Separator, width: 20, obligation: conditional, meaning: pre_type_separator, domain: separator}
    ASt_Name: {title: Alias Street Name, width: 254, obligation: mandatory, meaning: street_name}
    ASt_PosTyp: {title: Alias Street Name Post Type, width: 50, obligation: conditional, meaning: post_type, domain: street_type}
    ASt_PosDir: {title: Alias Street Name Post Directional, width: 10, obligation: conditional, meaning: post_directional, domain: directional}
    ASt_PosMod: {title: Alias Street Name Post Modifier, width: 25, obligation: conditional, meaning: post_modifier}
  legacy_street:
    LSt_PreDir: {title: Legacy Street Name Pre Directional, width: 2, obligation: conditional, meaning: legacy_pre_directional, domain: legacy_directional, case: upper}
    LSt_Name: {title: Legacy Street Name, width: 75, obligation: conditional, meaning: legacy_street_name, case: upper}
    LSt_Typ: {title: Legacy Street Name Type, width: 4, obligation: conditional, meaning: legacy_type, case: upper}
    LSt_PosDir: {title: Legacy Street Name Post Directional, width: 2, obligation: conditional, meaning: legacy_post_directional, domain: legacy_directional, case: upper}

  msag_zone:
    ESN: {title: ESN, width: 5, obligation: conditional, meaning: esn, format: esn}
    MSAGComm: {title: MSAG Community Name, width: 30, obligation: conditional, meaning: msag_community, case: upper}
  msag_sides:
    ESN_<L|R>: {title: ESN <Left|Right>, width: 5, obligation: conditional, meaning: esn, format: esn}
    MSAGComm_<L|R>: {title: MSAG Community Name <Left|Right>, width: 30, obligation: conditional, meaning: msag_community, case: upper}
  place_sides:
    Country_<L|R>: {title: Country <Left|Right>, width: 2, obligation: mandatory, meaning: country, domain: country}
    State_<L|R>: {title: State <Left|Right>, width: 2, obligation: mandatory, meaning: state, domain: state}
    County_<L|R>: {title: County <Left|Right>, width: 100, obligation: mandatory, meaning: county}
    AddCode_<L|R>: {title: Additional Code <Left|Right>, width: 6, obligation: conditional, meaning: additional_code}
    IncMuni_<L|R>: {title: Incorporated Municipality <Left|Right>, width: 100, obligation: mandatory, meaning: municipality}
    UnincCom_<L|R>: {title: Unincorporated Community <Left|Right>, width: 100, meaning: unincorporated_community}
    NbrhdCom_<L|R>: {title: Neighborhood Community <Left|Right>, width: 100, meaning: neighborhood}
  postal_sides:
    PostCode_<L|R>: {title: Postal Code <Left|Right>, width: 7, meaning: postal_code, format: postal_code}
    PostComm_<L|R>: {title: Postal Community Name <Left|Right>, width: 40, meaning: postal_community}
  travel:
    RoadClass: {title: Road Class, width: 24, meaning: road_class, domain: road_class}
    OneWay: {title: One-Way, width: 2, meaning: one_way, domain: one_way}
    SpeedLimit: {title: Speed Limit, type: integer, width: 3, meaning: speed_limit, domain: speed_limit}
  validation:
    Valid_<L|R>: {title: Validation <Left|Right>, width: 1, meaning: validation, domain: yes_no}

  additional_data:  # one URI or a list of them
    AddDataURI: {title: Additional Data URI, width: 254, obligation: conditional, format: uri, pattern: '[A-Za-z][A-Za-z0-9+.-]*:\S+(?: [A-Za-z][A-Za-z0-9+.-]*:\S+)*'}
  postal:
    Post_Comm: {title: Postal Community Name, width: 40, meaning: postal_community}
    Post_Code: {title: Postal Code, width: 7, meaning: postal_code, format: postal_code}
    PostCodeEx: {title: Postal Code Extension, width: 4, meaning: postal_code_extension, format: postal_code_extension}
  subaddress:
    Building: {title: Building, width: 75, meaning: building}
    Floor: {title: Floor, width: 75, meaning: floor}
    Unit: {title: Unit, width: 75, meaning: unit}
    Room: {title: Room, width: 75, meaning: room}
    Seat: {title: Seat, width: 75, meaning: seat}
    Addtl_Loc: {title: Additional Location Information, width: 225, meaning: additional_location}
  landmark:
    LandmkName: {title: Complete Landmark Name, width: 150, obligation: conditional, meaning: landmark}
    Milepost: {title: Milepost, width: 150, obligation: conditional, meaning: milepost}
  placement:
    Place_Type: {title: Place Type, width: 50, meaning: place_type, domain: place_type}
    Placement: {title: Placement Method, width: 25, meaning: placement, domain: placement}
  position:
    Longitude: {title: Longitude, type: real, meaning: longitude, domain: longitude}
    Latitude: {title: Latitude, type: real, meaning: latitude, domain: latitude}

  service:
    Agency_ID: {title: Agency Identifier, width: 100, obligation: mandatory, meaning: agency_id, format: agency_domain}
    ServiceURI: {title: Service URI, width: 254, obligation: mandatory, meaning: service_uri, format: uri}
    ServiceURN: {title: Service URN, width: 55, obligation: mandatory, meaning: service_urn, format: service_urn}
    ServiceNum: {title: Service Number, width: 15, meaning: service_number, format: service_number}
    AVcard_URI: {title: Agency vCard URI, width: 254, obligation: mandatory, meaning: vcard_uri, format: uri}
    DsplayName: {title: Display Name, width: 60, obligation: mandatory, meaning: display_name}
  rail:
    RLOwn: {title: Rail Line Owner, width: 100, obligation: conditional}
    RLOp: {title: Rail Line Operator, width: 100, obligation: conditional}
    RLName: {title: Rail Line Name, width: 100, meaning: label}
    RMPL: {title: Rail Mile Post Low, type: real}
    RMPH: {title: Rail Mile Post High, type: real}
  water_line:
    HS_Type: {title: Hydrology Segment Type, width: 100}
    HS_Name: {title: Hydrology Segment Name, width: 100, meaning: label}
  water_area:
    HP_Type: {title: Hydrology Polygon Type, width: 100}
    HP_Name: {title: Hydrology Polygon Name, width: 100, meaning: label}
  cell_sector:
    Site_ID: {title: Site ID, width: 10, obligation: conditional}
    Sector_ID: {title: Sector ID, width: 4, obligation: mandatory}
    Switch_ID: {title: Switch ID, width: 10, obligation: conditional}
    CMarket_ID: {title: Market ID, width: 10, obligation: conditional}
    CSite_Name: {title: Cell Site ID, width: 10, obligation: conditional}
    ESRD_ESRK: {title: ESRD or First ESRK, type: integer, width: 10, obligation: conditional}
    ESRK_Last: {title: Last ESRK, type: integer, width: 10, obligation: conditional}
    CSctr_Ornt: {title: Sector Orientation, width: 4, obligation: mandatory}
    Technology: {title: Technology, width: 10, obligation: mandatory}

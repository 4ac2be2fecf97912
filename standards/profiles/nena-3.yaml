# Written as its differences from the second edition.
format: 1
title: NENA NG9-1-1 GIS Data Model, version 3 (NENA-STA-006.3)
extends: nena-2

domains:
  # The text no longer bounds address numbers; the template still does, and so `address_number` stays.
  placement: [ExteriorAccess, InteriorAccess, InteriorCentroid]
  extent_method: {values: [Parcel, Site, Structure, Interior, Other], extensible: true}
  location_marker_indicator: {values: {P: Posted, U: Unposted}}

groups:
  levels:
    +country:
    A1: {title: Administrative Level 1, width: 2, obligation: mandatory, meaning: state, domain: state}
    A2: {title: Administrative Level 2, width: 254, obligation: conditional, meaning: county}
    +additional_code:
    A3: {title: Administrative Level 3, width: 254, obligation: conditional, meaning: municipality}
    A4: {title: Administrative Level 4, width: 254, obligation: conditional, meaning: unincorporated_community}
    A5: {title: Administrative Level 5, width: 254, obligation: conditional, meaning: neighborhood}
  street:
    +street:
    St_PreMod: {width: 25}
    Dir_Travel: {title: Direction of Travel, width: 10, obligation: conditional, meaning: travel_direction}
  legacy_street:  # 3.5: legacy fields take the MSAG's case, whatever that is
    +legacy_street: {case: none}

field_changes:
  State: {rename: A1, title: Administrative Level 1}
  County: {rename: A2, title: Administrative Level 2, width: 254, obligation: conditional}
  Inc_Muni: {rename: A3, title: Administrative Level 3, width: 254, obligation: conditional}
  Uninc_Comm: {rename: A4, title: Administrative Level 4, width: 254, obligation: conditional}
  Nbrhd_Comm: {rename: A5, title: Administrative Level 5, width: 254, obligation: conditional}
  ServiceURN: {width: 100}

layers:
  roads:
    replace: true
    name: RoadCenterLine
    geometry: line
    need: required
    indicator: RCL
    section: 4.1.1
    fields:
      +record:
      +ranges:
      +street:
      St_Name: {obligation: mandatory}
      +legacy_street:
      +msag_sides: {case: none}
      LCntyID_<L|R>: {title: Legacy County ID <Left|Right>, width: 5, obligation: conditional, meaning: legacy_county_id}
      +place_sides:
      State_<L|R>: {rename: A1_<L|R>, title: Administrative Level 1 <Left|Right>}
      County_<L|R>: {rename: A2_<L|R>, title: Administrative Level 2 <Left|Right>, width: 254, obligation: conditional}
      IncMuni_<L|R>: {rename: A3_<L|R>, title: Administrative Level 3 <Left|Right>, width: 254, obligation: conditional}
      UnincCom_<L|R>: {rename: A4_<L|R>, title: Administrative Level 4 <Left|Right>, width: 254, obligation: conditional}
      NbrhdCom_<L|R>: {rename: A5_<L|R>, title: Administrative Level 5 <Left|Right>, width: 254, obligation: conditional}
      +postal_sides:
      +travel:
      +validation:
  addresses:
    replace: true
    name: SiteStructureAddressPoint
    geometry: point
    need: required
    indicator: SSAP
    section: 4.2.1
    fields:
      +record:
      +levels:
      +number:
      # No `parts`: it joins them with any separator or none (5.7).
      AddNum_Cmp: {title: Address Number Complete, width: 42, obligation: conditional, meaning: full_number}
      DistMarker: {title: Distance Marker, width: 150, obligation: conditional, meaning: milepost}
      +street:
      # A named site, structure or marker may stand in for a street address.
      St_Name:
        required_when: [Add_Number, {field: Site, blank: true}, {field: Structure, blank: true},
          {field: DistMarker, blank: true}, {field: LocMarker, blank: true}]
      +legacy_street:
      +msag_zone: {case: none}
      LCountyID: {title: Legacy County ID, width: 5, obligation: conditional, meaning: legacy_county_id}
      +postal:
      PostCodeEx: {obligation: conditional}
      Site: {title: Site, width: 254, meaning: site}
      SubSite: {title: SubSite, width: 254, meaning: subsite}
      Structure: {title: Structure, width: 75, meaning: building}
      Floor: {title: Floor Label, width: 75, meaning: floor}
      FloorIndex: {title: Floor Index, type: integer}
      Wing: {title: Wing, width: 75, meaning: wing}
      Unit: {title: Unit, width: 75, obligation: conditional, meaning: unit}
      UnitPreTyp: {title: Unit Pre Type, width: 75, obligation: conditional, meaning: unit_type}
      UnitValue: {title: Unit Value, width: 75, obligation: conditional, meaning: unit_number}
      Section: {title: Section, width: 75, meaning: section}
      Row: {title: Row, width: 75, meaning: row}
      Room: {title: Room, width: 75, meaning: room}
      Seat: {title: Seat, width: 75, meaning: seat}
      LocMarker: {title: Location Marker, width: 100}
      Addtl_Loc: {title: Additional Location Information, width: 225, meaning: additional_location}
      +additional_data: {obligation: optional}
      +placement:
      Place_Type: {obligation: conditional}
      +position:
      Elevation: {title: Elevation, type: real, meaning: elevation}
      Altitude: {title: Altitude, type: real}
      Height: {title: Height, type: real}
  address_polygons:
    like: addresses
    name: SiteStructureAddressPolygon
    geometry: polygon
    need: optional
    indicator: SSAPoly
    section: 4.2.2
    fields:
      St_Name: {required_when: [Add_Number, {field: Site, blank: true}, {field: Structure, blank: true}]}
      Place_Type: {obligation: optional}
      Placement: {domain: extent_method}
      DistMarker: remove
      LocMarker: remove
      Longitude: remove
      Latitude: remove
      Elevation: remove
      Altitude: remove
      Height: remove

  # The indicators of services moved to another standard's registry; the examples of 5.74 keep the old ones.
  psap: {fields: &no_place {Country: remove, A1: remove}}
  law: {fields: *no_place}
  fire: {fields: *no_place}
  ems: {fields: *no_place}
  other_service: {fields: *no_place}
  combined_services: {fields: *no_place}
  provisioning: {indicator: Provisioning}

  county:
    fields:
      A2: {obligation: mandatory}
      +additional_code:
  municipality:
    fields:
      A3: {obligation: mandatory}
  unincorporated_community:
    fields:
      A4: {obligation: mandatory}
  neighborhood:
    fields:
      AddCode: remove
      A5: {obligation: mandatory}

  aliases: remove
  landmark_parts: remove
  landmark_aliases: remove
  cell_sectors: remove
  hydrology_polygons: {indicator: HydPoly}
  mile_markers:
    name: DistanceMarkerPoint
    geometry: point
    indicator: DistMark
    section: "4.8"
    fields:
      +updated:
      +nguid:
      DM_Unit: {title: Distance Marker Unit of Measurement, width: 15, obligation: mandatory, domain: marker_unit}
      DM_Value: {title: Distance Marker Measurement Value, type: real, obligation: mandatory, meaning: milepost}
      DM_Rte: {title: Distance Marker Route Name, width: 100, obligation: mandatory, meaning: full_street_name}
      DM_Type: {title: Distance Marker Route Type, width: 50}
      DM_Ind: {title: Distance Marker Indicator, width: 1, obligation: mandatory, domain: marker_indicator}
      DM_Label: {title: Distance Marker Label, width: 100, obligation: conditional, meaning: label}
  location_markers:
    fields:
      LM_Unit: remove
      LM_Value: remove
      LM_Rte: remove
      LM_Label: {obligation: mandatory}
      LM_Type: {width: 50, obligation: optional}
      LM_Ind: {domain: location_marker_indicator}

rules:
  attribute.date: {section: "5.31, 5.42, 5.47"}
  attribute.letter-case: off
  attribute.legacy-name: {section: "5.62"}
  id.orphan: {section: none}
  id.landmark-parts: {section: none}
  msag.not-in-roads: {section: "5.62"}
  msag.not-in-msag: {section: "5.62"}
  msag.zone: {section: "5.44, 5.71"}

format: 1
title: NENA NG9-1-1 GIS Data Model, version 2 (NENA-STA-006.2a)
include: [nena-fields]
crs: [EPSG:4326, EPSG:4979]
# 3.2 recommends metadata and lists no items.

layer_defaults:
  id_pattern: 'urn:emergency:uid:gis:<indicator>:\S+:(?:[A-Za-z0-9](?:[A-Za-z0-9-]*[A-Za-z0-9])?\.)+[A-Za-z][A-Za-z0-9-]+\.?'
  id_template: 'urn:emergency:uid:gis:<indicator>:{local}:{agency}'
field_defaults: {must_exist: if_mandatory}  # 4: any other field may be left out while it has no values

layers:
  roads:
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
      +msag_sides:
      +place_sides:
      +postal_sides:
      +travel:
      +validation:
  aliases:
    name: StreetNameAliasTable
    geometry: none
    need: recommended
    indicator: StrNA
    section: 4.1.2.2
    fields:
      +record:
      RCL_NGUID: {title: Road Centerline NGUID, width: 254, obligation: mandatory, meaning: road_link}
      +alias_street:
  addresses:
    name: SiteStructureAddressPoint
    geometry: point
    need: required
    indicator: SSAP
    section: 4.2.1
    fields:
      +record:
      +municipality:
      +additional_data:
      +unincorporated:
      +neighborhood:
      +number:
      +street:
      # A landmark or a milepost may stand in for a street address.
      St_Name: {required_when: [Add_Number, {field: LandmkName, blank: true}, {field: Milepost, blank: true}]}
      +legacy_street:
      +msag_zone:
      +postal:
      +subaddress:
      +landmark:
      +placement:
      +position:
      Elevation: {title: Elevation, type: integer, width: 6, meaning: elevation}
  landmark_parts:
    name: LandmarkNamePartTable
    geometry: none
    need: recommended
    indicator: LnmkNamePart
    section: 4.2.2.2
    fields:
      +record:
      SSAP_NGUID: {title: Site NGUID, width: 254, obligation: conditional, meaning: address_link, required_when: {field: CLNA_NGUID, blank: true}}
      CLNA_NGUID: {title: Complete Landmark Name Alias NGUID, width: 254, obligation: conditional, meaning: landmark_alias_link}
      LMNamePart: {title: Landmark Name Part, width: 150, obligation: mandatory, meaning: landmark_part}
      LMNP_Order: {title: Landmark Name Part Order, type: integer, width: 1, obligation: mandatory, meaning: landmark_part_order, domain: part_order}
  landmark_aliases:
    name: LandmarkNameCompleteAliasTable
    geometry: none
    need: recommended
    indicator: LnmkNameCompA
    section: 4.2.3.2
    fields:
      +record:
      SSAP_NGUID: {title: Site NGUID, width: 254, obligation: mandatory, meaning: address_link}
      CLNAlias: {title: Complete Landmark Name Alias, width: 150, obligation: conditional, meaning: landmark}

  other_service:
    name: OtherServicePolygon
    other_names: [CoastGuardPolygon, PoisonControlPolygon, MountainRescuePolygon]
    geometry: polygon
    section: 4.3.3
    fields:
      +record:
      +state: {obligation: optional}
      +service:
  combined_services:  # 4.3 lets service boundaries share a layer, and gives it no name
    like: other_service
    name: ServiceBoundaryPolygon
    other_names: none
    section: "4.3"
  psap:
    like: combined_services
    name: PsapPolygon
    need: required
    indicator: Psap
    section: 4.3.1
    service_urns: [urn:emergency:service:sos.psap, urn:service:sos]  # 5.103 asks for the first, 4.3.1 for the second
  law:
    like: combined_services
    name: PolicePolygon
    need: required
    replaced_by: combined_services
    indicator: [Pol, PolCnty, PolStProvl, PolFed, PolFedFbi, PolFedRcmp, PolFedScrtSrv, PolFedDea, PolFedMars,
      PolFedCustBPrtcn, PolFedImmCust, PolFedAtf, PolFedPark, PolFedDipScrty, PolFedPrttvSrv, PolSheriff, PolMil, PolCamp,
      PolPrivt, PolAir, PolHous, PolPark]
    section: 4.3.2
    # The template also lists RFC 5031's URNs, and federal police outside `police`.
    service_urns: [urn:emergency:service:responder.police, urn:emergency:service:responder.federal, urn:service:sos.police]
  fire:
    like: law
    name: FirePolygon
    indicator: [Fire, FireFor, FireAir, FireMil, FirePrivt]
    service_urns: [urn:emergency:service:responder.fire, urn:service:sos.fire]
  ems:
    like: law
    name: EmsPolygon
    indicator: [Ems, EmsPrivt, EmsAir, EmsMil]
    service_urns: [urn:emergency:service:responder.ems, urn:service:sos.ambulance]
  provisioning:
    name: ProvisioningPolygon
    geometry: polygon
    need: required
    indicator: [Prov, Provisioning]  # 7.2 defines none; both are in use
    section: "4.4"
    fields:
      +record:

  state:
    name: A1Polygon
    geometry: polygon
    need: recommended
    indicator: A1
    section: 4.5.1
    fields:
      +record:
      +state:
  county:
    like: state
    name: A2Polygon
    indicator: A2
    section: 4.5.2
    fields:
      +county:
  municipality:
    like: county
    name: A3Polygon
    indicator: A3
    section: 4.5.3
    fields:
      +municipality:
  unincorporated_community:
    like: municipality
    name: A4Polygon
    indicator: A4
    section: 4.5.4
    fields:
      +unincorporated: {obligation: mandatory}
  neighborhood:
    like: municipality
    name: A5Polygon
    indicator: A5
    section: 4.5.5
    fields:
      +unincorporated: {obligation: conditional}
      +neighborhood: {obligation: mandatory}

  # Only "strongly recommended" layers are missed above; these, merely "recommended", play no part in routing.
  railroads:
    name: RailroadCenterLine
    geometry: line
    indicator: RrCL
    section: "4.6"
    fields:
      +updated:
      +nguid:
      +rail:
  hydrology_lines:
    name: HydrologyLine
    geometry: line
    indicator: HydL
    section: 4.7.1
    fields:
      +updated:
      +nguid:
      +water_line:
  hydrology_polygons:
    name: HydrologyPolygon
    geometry: polygon
    indicator: HydPgn
    section: 4.7.2
    fields:
      +updated:
      +nguid:
      +water_area:
  cell_sectors:
    name: CellSectorPoint
    geometry: point
    indicator: CellSect
    section: "4.8"
    fields:
      +updated:
      +county:
      +nguid:
      +cell_sector:
      SSAP_NGUID: {title: Site NGUID, width: 254, meaning: address_link}
      +position: {obligation: conditional}
  location_markers:
    name: LocationMarkerPoint
    geometry: point
    indicator: LocMark
    section: "4.9"
    fields:
      +updated:
      +nguid:
      LM_Unit: {title: Location Marker Unit of Measurement, width: 15, obligation: conditional, domain: marker_unit}
      LM_Value: {title: Location Marker Measurement Value, type: real, obligation: conditional, meaning: milepost}
      LM_Rte: {title: Location Marker Route Name, width: 100, obligation: conditional, meaning: full_street_name}
      LM_Label: {title: Location Marker Label, width: 100, obligation: conditional, meaning: label}
      LM_Type: {title: Location Marker Type, width: 15, obligation: conditional}
      LM_Ind: {title: Location Marker Indicator, width: 1, obligation: mandatory, domain: marker_indicator}

settings:
  ramp_classes: [Ramp]
  path_classes: [Walkway/Pedestrian Trail, Stairway, Bike Path or Trail, Bridle Path]

rules:
  schema.layer-missing: {section: "4"}
  schema.layer-empty: {section: "4"}
  schema.geometry-type: {section: "4"}
  schema.crs: {section: "3.3"}
  schema.field-missing: {section: "3.7, 4"}
  schema.field-type: {section: "3.7, 4"}
  schema.field-width: {section: "4"}
  attribute.required: {section: "4"}
  attribute.domain: {section: "3.4, 5"}
  attribute.too-long: {section: "4"}
  attribute.number: {section: "5.6"}
  attribute.format: {section: "5"}
  attribute.date: {section: "5.30, 5.33, 5.39"}
  attribute.whitespace: {section: "4"}
  attribute.placeholder: {section: "4"}
  attribute.letter-case: {severity: error, section: "3.5"}
  attribute.legacy-name: {section: "5.55"}
  id.duplicate: {section: "3.6"}
  id.format: {section: "3.6"}
  id.changed: {severity: warning, section: "3.6"}
  id.reused: {section: "3.6"}
  id.orphan: {section: "5.23, 5.95, 5.105"}
  id.landmark-parts: {section: 4.2.2}
  network.edge-match: {section: "4.4"}
  # Other services need not cover the area, and the services that share a layer lie on one another.
  boundary.gap: {section: "4.4", roles: {other_service: off}}
  boundary.overlap: {section: "4.3, 4.4", roles: {other_service: off}}
  boundary.outside: {section: "4.4"}
  range.incomplete: {section: "4"}
  range.parity: {section: "5.76, 5.77"}
  address.street-unknown: {section: 4.2.1}
  address.out-of-range: {section: 4.2.1}
  address.zone-mismatch: {section: 4.2.1}
  address.no-primary: off
  id.alias-missing: off
  msag.not-in-roads: {section: "5.55"}
  msag.not-in-msag: {section: "5.55"}
  msag.zone: {section: "5.35, 5.68"}

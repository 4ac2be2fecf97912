# Written as its differences from the second edition.
format: 1
title: NENA NG9-1-1 GIS Data Model, version 1 (NENA-STA-006.1.1)
extends: nena-2
metadata_items: [crs, history]  # 2.6: the projection and how it was transformed

domains:
  directional: {values: [North, South, East, West, Northeast, Northwest, Southeast, Southwest], extensible: false}
  legacy_directional: {values: [N, S, E, W, NE, NW, SE, SW], extensible: false}
  placement: {add: [Property Access]}  # 4.91 spells it with a space, the registry that it cites without
  road_class:
    remove: [Walkway/Pedestrian Trail, Bike Path or Trail]
    add: {Walkway: Walkway/Pedestrian Trail, Trail: Bike Path or Trail}  # described by their later names

layer_defaults:
  # 2.4 only suggests the prefix. Its examples have an underscore in the domain.
  id_pattern: '[^@]+@(?:[A-Za-z0-9_-]+\.)+[A-Za-z][A-Za-z0-9-]+\.?'
  id_template: '<indicator>{local}@{agency}'

field_changes:
  DiscrpAgID: {width: 75}
  County: {width: 75}
  County_<L|R>: {width: 40}
  St_PreDir: {width: 9}
  St_Name: {width: 60}
  St_PosDir: {width: 9}
  LSt_Typ: {rename: LSt_Type}
  ServiceURN: {width: 50}
  SSAP_NGUID: {rename: Site_NGUID}
  Longitude: {rename: Long}
  Latitude: {rename: Lat}

# The standard gives its layers titles, not names.
layers:
  roads:
    name: RoadCenterlines
    section: "3.1"
    fields:
      NGUID: {rename: RCL_NGUID}
      RoadClass: {width: 15}
  addresses:
    name: SiteStructureAddressPoints
    indicator: SITE
    section: "3.2"
    fields:
      NGUID: {rename: Site_NGUID}
      County: {width: 40}
      St_Name: {required_when: [Add_Number, {field: LandmkName, blank: true}, {field: Mile_Post, blank: true}]}
      PostCodeEx: {rename: Post_Code4, title: ZIP Plus 4}
      Milepost: {rename: Mile_Post, title: Mile Post}
      Elevation: {rename: Elev}
  other_service:
    name: OtherServiceBoundary
    other_names: none
    indicator: ESB
    section: "3.4"
    fields:
      NGUID: {rename: ES_NGUID}
      State: {obligation: mandatory}
      Country: remove
  combined_services:  # may be kept, but 3.4 wants a layer for each service in an exchange
    like: other_service
    name: EmergencyServiceBoundary
  psap:
    like: other_service
    name: PSAPBoundary
    need: required
    indicator: PSAP
    section: "3.3"
    service_urns: [urn:nena:service:sos.psap, urn:service:sos]
  law:
    like: other_service
    name: LawBoundary
    need: required
    indicator: LAW
    service_urns: [urn:nena:service:responder.police, urn:nena:service:responder.federal_police, urn:service:sos.police]
  fire:
    like: law
    name: FireBoundary
    indicator: FIRE
    service_urns: [urn:nena:service:responder.fire, urn:service:sos.fire]
  ems:
    like: law
    name: EMSBoundary
    indicator: EMS
    service_urns: [urn:nena:service:responder.ems, urn:service:sos.ambulance]
  provisioning:
    name: ProvisioningBoundary
    indicator: PB
    section: "3.5"
    fields:
      NGUID: {rename: PB_NGUID}
  aliases:
    indicator: AST
    section: 3.6.1
    fields:
      NGUID: {rename: ASt_NGUID}
      ASt_PreDir: {width: 9}
      ASt_Name: {width: 60}
      ASt_PosDir: {width: 9}
      ALStPreDir: {title: Alias Legacy Street Name Pre Directional, width: 2, obligation: conditional, meaning: legacy_pre_directional, domain: legacy_directional, case: upper}
      ALStName: {title: Alias Legacy Street Name, width: 75, obligation: conditional, meaning: legacy_street_name, case: upper}
      # 4.16 limits this to the postal abbreviations, while 4.70 leaves the road's own legacy type free.
      ALStTyp: {title: Alias Legacy Street Name Type, width: 4, obligation: conditional, meaning: legacy_type, case: upper}
      ALStPosDir: {title: Alias Legacy Street Name Post Directional, width: 2, obligation: conditional, meaning: legacy_post_directional, domain: legacy_directional, case: upper}
  landmark_parts:
    indicator: LMNP
    section: 3.7.1
    fields:
      NGUID: {rename: LMNP_NGUID, obligation: conditional}  # so says table 3-7, against 2.4
      Site_NGUID: {required_when: {field: ACLMNNGUID, blank: true}}
      CLNA_NGUID: {rename: ACLMNNGUID}
  landmark_aliases:
    name: CompleteLandmarkNameAliasTable
    indicator: CLMN
    section: 3.8.1
    fields:
      NGUID: {rename: ACLMNNGUID}
      CLNAlias: {rename: ACLandmark}
  state:
    name: StatesOrEquivalents
    indicator: STATE
    section: "3.9"
    fields:
      NGUID: {rename: StateNGUID}
  county:
    name: CountiesOrEquivalents
    indicator: CNTY
    section: "3.10"
    fields:
      NGUID: {rename: CntyNGUID}
  municipality:
    name: IncorporatedMunicipalityBoundary
    indicator: INCM
    section: "3.11"
    fields:
      NGUID: {rename: IncM_NGUID}
  unincorporated_community:
    name: UnincorporatedCommunityBoundary
    indicator: UNINC
    section: "3.12"
    fields:
      NGUID: {rename: UnincNGUID}
      Inc_Muni: remove
  neighborhood:
    name: NeighborhoodCommunityBoundary
    indicator: NBRHD
    section: "3.13"
    fields:
      NGUID: {rename: NbrhdNGUID}
  railroads:
    name: RailroadCenterlines
    indicator: RAIL
    section: "3.14"
    fields:
      NGUID: {rename: RS_NGUID}
  hydrology_lines:
    indicator: HYDS
    section: "3.15"
    fields:
      NGUID: {rename: HS_NGUID}
  hydrology_polygons:
    indicator: HYDP
    section: "3.16"
    fields:
      NGUID: {rename: HP_NGUID}
  cell_sectors:
    name: CellSectorLocation
    other_names: [CellSiteLocation]  # the heading has the one, its table the other
    indicator: CELL
    section: "3.17"
    fields:
      NGUID: {rename: Cell_NGUID}
  location_markers: remove
  mile_markers:
    name: MileMarkerLocation
    geometry: point
    indicator: MP
    section: "3.18"
    fields:
      +updated:
      DiscrpAgID: {width: 75}
      +nguid: {rename: MileMNGUID}
      MileM_Unit: {title: Mile Post Unit of Measurement, width: 15, obligation: conditional, domain: marker_unit}
      MileMValue: {title: Mile Post Measurement Value, type: real, obligation: mandatory, meaning: milepost}
      MileM_Rte: {title: Mile Post Route Name, width: 100, obligation: mandatory, meaning: full_street_name}
      MileM_Type: {title: Mile Post Type, width: 15, obligation: conditional}
      MileM_Ind: {title: Mile Post Indicator, width: 1, obligation: mandatory, domain: marker_indicator}

settings:
  path_classes: [Walkway, Stairway, Trail, Bridle Path]

rules:
  schema.layer-missing: {section: "3"}
  schema.layer-empty: {section: "3"}
  schema.geometry-type: {section: "3"}
  schema.crs: {section: "2.6"}
  schema.field-missing: {section: "3"}
  schema.field-type: {section: "3"}
  schema.field-width: {section: "3"}
  schema.metadata: {section: "2.2, 2.6"}
  attribute.required: {section: "3"}
  attribute.domain: {section: "2.3, 4"}
  attribute.too-long: {section: "3"}
  attribute.number: {section: "4.6"}
  attribute.format: {section: "4"}
  attribute.date: {section: "4.37, 4.40, 4.47"}
  attribute.whitespace: {section: "3"}
  attribute.placeholder: {section: "3"}
  attribute.letter-case: {section: "3"}
  attribute.legacy-name: {section: "4.67"}
  id.duplicate: {section: "2.4"}
  id.format: {section: "2.4"}
  id.changed: {section: "2.4"}
  id.reused: {section: "2.4"}
  id.orphan: {section: "3.6, 3.7, 3.8"}
  id.landmark-parts: {section: "3.7"}
  network.edge-match: {section: "3.5"}
  boundary.gap: {section: "3.5"}
  boundary.overlap: {section: "3.5"}
  boundary.outside: {section: "3.5"}
  range.incomplete: {section: "3"}
  range.parity: {section: "4.88, 4.89"}
  address.street-unknown: {section: "3.2"}
  address.out-of-range: {section: "3.2"}
  address.zone-mismatch: {section: "3.2"}
  msag.not-in-roads: {section: none}
  msag.not-in-msag: {section: none}
  msag.zone: {section: none}

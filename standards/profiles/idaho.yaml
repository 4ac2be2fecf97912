# The standard defines only the roads. It builds on NENA's second edition, which stands for every other layer.
format: 1
title: Idaho NG9-1-1 Road Centerline Standard (S4271), version 1
extends: nena-2
crs: [EPSG:4326]  # 2.5.2
metadata_items: [abstract, history]  # 2.5.13

domains:
  lanes: {minimum: 0, maximum: 999}
  # The state has not published its lists. These two fit its narrow RoadClass, as in NENA's first edition.
  road_class: {add: {Walkway: Walkway or pedestrian trail, Trail: Bike path or trail}}

groups:
  supplemental:
    MUID: {title: Statewide Segment ID, type: integer, width: 16}
    LUID: {title: Local Segment ID, type: integer, width: 8}
    StreetNmID: {title: Street Name ID, type: integer, width: 8}
    LSt_Label: {title: Legacy Street Name Label, width: 100, meaning: legacy_full_street_name,
      parts: [LSt_PreDir, LSt_Name, LSt_Type, LSt_PosDir]}
    From_Add: {title: Lowest Address, type: integer, width: 8, meaning: lowest_number}
    To_Add: {title: Highest Address, type: integer, width: 8, meaning: highest_number}
    Full_StName: {title: Full Street Name, width: 255, meaning: full_street_name,
      parts: [St_PreMod, St_PreDir, St_PreTyp, St_PreSep, St_Name, St_PosTyp, St_PosDir, St_PosMod]}
    Alias_Name1: {title: Alias Name, width: 160, meaning: alias_name}
    Alias_Name2: {title: Second Alias Name, width: 160, meaning: second_alias_name}
    Block: {title: Block, type: integer, width: 8, meaning: block}
    Num_Lanes: {title: Number of Lanes, type: integer, width: 3, domain: lanes}
    GradeLevel_From: {title: Grade Level From, type: integer, width: 3, meaning: from_level}
    GradeLevel_To: {title: Grade Level To, type: integer, width: 3, meaning: to_level}
    Surface_Type: {title: Surface Type, width: 10}
    LocationText: {title: Location Text, width: 75}
    Hwy_Num: {title: Highway Number, type: integer, width: 4}
    Hwy_Shield: {title: Highway Shield, width: 25}
    GIS_Steward: {title: GIS Steward, width: 25}
    Date_Create: {title: Date Created, type: datetime, meaning: date_created}
    AssetOwner: {title: Asset Owner, width: 75}
    Local_RoadID: {title: Local Road ID, width: 75}
    Local_RoadClass: {title: Local Road Class, width: 50}
    Local_Restriction: {title: Local Restriction, width: 10}
    Placement: {title: Placement Method, width: 25}  # the table omits this field's name; this is NENA's
    Use_Res: {title: Use Restriction, width: 10}
    FunctionalClass: {title: Functional Class, width: 10}
    Comments: {title: Comments, width: 254, meaning: notes}
    QC_Status: {title: Quality Control Status, width: 75}
    QC_Notes: {title: Quality Control Notes, width: 254}
    MUID_FIPS: {title: County FIPS Code, type: integer, width: 16}

layers:
  roads:
    section: "3.3"
    id_pattern: none  # 3.3: any globally unique ID. New ones take NENA's form.
    field_defaults: {section: "3.3", ascii_only: true}  # 3: every text field has the type P
    fields:
      Effective: {rename: DateEffective}
      Expire: {rename: DateExpire}
      NGUID: {rename: RCL_NGUID}
      St_PreDir: {width: 9}
      St_PosDir: {width: 9}
      LSt_Typ: {rename: LSt_Type}
      RoadClass: {width: none}  # the table's 15 characters cannot hold all the classes of the edition that 1.2 adopts
      +supplemental: {section: "3.4"}
  # The sections below are not this standard's. 2.1 covers only the roads, so no other layer is required.
  aliases: {section: NENA 4.1.2.2}
  addresses: {need: recommended, section: NENA 4.2.1}
  landmark_parts: {section: NENA 4.2.2.2}
  landmark_aliases: {section: NENA 4.2.3.2}
  other_service: {section: NENA 4.3.3}
  combined_services: {section: NENA 4.3}
  psap: {need: recommended, section: NENA 4.3.1}
  law: {need: recommended, section: NENA 4.3.2}
  fire: {need: recommended, section: NENA 4.3.2}
  ems: {need: recommended, section: NENA 4.3.2}
  provisioning: {need: recommended, section: NENA 4.4}
  state: {section: NENA 4.5.1}
  county: {section: NENA 4.5.2}
  municipality: {section: NENA 4.5.3}
  unincorporated_community: {section: NENA 4.5.4}
  neighborhood: {section: NENA 4.5.5}
  railroads: {section: NENA 4.6}
  hydrology_lines: {section: NENA 4.7.1}
  hydrology_polygons: {section: NENA 4.7.2}
  cell_sectors: {section: NENA 4.8}
  location_markers: {section: NENA 4.9}
  esz:  # 2.5.8 holds the roads against these zones, and gives them no schema. This one lets conversion keep them.
    name: EmergencyServiceZones
    geometry: polygon
    id_pattern: none
    indicator: ESZ
    section: 2.5.8
    field_defaults: {must_exist: false}
    fields:
      NGUID: {title: Unique ID, width: 254, meaning: id}
      ESN: {title: ESN, width: 5, meaning: esn, format: esn}

settings:
  segment_id_fields: [MUID, LUID]  # 3.4
  path_classes: [Walkway/Pedestrian Trail, Walkway, Stairway, Bike Path or Trail, Trail, Bridle Path]

rules:
  schema.layer-missing: {section: NENA 4}
  schema.layer-empty: {section: NENA 4}
  schema.geometry-type: {section: "3.1"}
  schema.crs: {section: 2.5.2}
  schema.field-missing: {section: "3"}
  schema.field-type: {section: "3"}
  schema.field-width: {section: "3"}
  schema.metadata: {section: 2.5.13}
  attribute.required: {section: "3, 3.3"}
  attribute.domain: {section: "3.5"}
  attribute.too-long: {section: "3"}
  attribute.number: {section: "3"}
  attribute.format: {section: NENA 5}
  attribute.date: {section: "3.3"}
  attribute.whitespace: {section: "3"}
  attribute.characters: {section: "3"}  # a warning: a legal name may have an accent
  attribute.placeholder: {section: "3"}
  attribute.letter-case: {section: "3"}
  attribute.full-name: {section: "3.4"}
  attribute.legacy-name: {section: "3.3"}
  attribute.name-parsing: {section: "3.3"}
  attribute.date-stale: {section: "3.3"}
  id.segment: {section: "3.4"}
  id.duplicate: {section: "2.5.9, 3.5"}
  id.format: {section: NENA 3.6}
  id.changed: {section: NENA 3.6}
  id.reused: {section: NENA 3.6}
  id.orphan: {section: "NENA 5.23, 5.95, 5.105"}
  id.landmark-parts: {section: NENA 4.2.2}
  # 2.5.8 wants roads to agree with the boundaries, and 2.5.4 enforces no such thing.
  network.boundary-unsplit: {severity: warning, section: "2.5.4, 2.5.8"}
  boundary.road-attribute: {severity: warning, section: "2.5.4, 2.5.8"}
  network.edge-match: {severity: error, section: 2.5.8}
  boundary.gap: {section: NENA 4.4}
  boundary.overlap: {section: "NENA 4.3, 4.4"}
  boundary.outside: {section: NENA 4.4}
  range.parity: {section: "3.3"}
  range.incomplete: {section: "2.1, 3.3"}
  range.summary: {section: "3.4"}
  network.unsplit: {section: "3.4"}
  address.street-unknown: {section: "1"}
  address.out-of-range: {section: "1"}
  address.zone-mismatch: {section: "1"}
  msag.not-in-roads: {section: "3.3"}
  msag.not-in-msag: {section: "3.3"}
  msag.zone: {section: "3.3"}

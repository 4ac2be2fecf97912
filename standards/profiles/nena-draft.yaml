# Written as its differences from the first edition.
format: 1
title: NENA NG9-1-1 GIS Data Model, public draft (NENA-STA-006.1)
extends: nena-1
include: [postal-domains]
crs: [EPSG:4326]

domains:
  # 5.65 allows 1 to 9,999,999, but parity Z is for 0-0 and the tables give six digits.
  range_number: {minimum: 0, maximum: 9999999}
  place_type: [café]  # 5.89's own example; the registry has no accent

layer_defaults: {id_pattern: none}  # 3.4 asks only that an ID be unique
field_defaults: {must_exist: unless_optional, barred_characters: "<>", any_case: true}  # 4: "Case is not important"

field_changes:
  DiscrpAgID: {rename: Source, title: Source of Data, format: none}  # 5.117: a name or a domain
  # The one exception: a country's code is "in capital ASCII letters".
  Country: {any_case: false}
  Country_<L|R>: {any_case: false}
  # The tables allow six characters, and the example of 5.1 has seven.
  AddCode: {width: 7}
  AddCode_<L|R>: {width: 7}
  St_PreTyp: {width: 25}
  St_Name: {rename: StreetName}
  St_PosTyp: {width: 25}
  # "Case is not important" in this edition, and it makes no exception for the legacy fields.
  LSt_PreDir: {case: none}
  LSt_Name: {case: none}
  LSt_Type: {width: 5, case: none}
  LSt_PosDir: {rename: LStPosDir, case: none}
  MSAGComm: {case: none}
  MSAGComm_<L|R>: {case: none}
  RCL_NGUID: {width: 100}
  Site_NGUID: {width: 100}
  ES_NGUID: {width: 100}
  ASt_NGUID: {width: 100}
  LMNP_NGUID: {width: 100}
  ACLMNNGUID: {width: 100}
  StateNGUID: {width: 100}
  CntyNGUID: {width: 100}
  IncM_NGUID: {width: 100}
  UnincNGUID: {width: 100}
  NbrhdNGUID: {width: 100}
  RS_NGUID: {width: 100}
  HS_NGUID: {width: 100}
  HP_NGUID: {width: 100}
  Cell_NGUID: {width: 100}
  MileMNGUID: {width: 100}  # table 4-17 calls it a number, which its own example is not

layers:
  roads:
    section: "4.1"
    fields:
      # Parity Z also stands for a range of nulls (5.88).
      FromAddr_<L|R>: {width: 7, domain: range_number, waived_when: {field: Parity_<L|R>, one_of: [Z]}}
      ToAddr_<L|R>: {width: 7, domain: range_number, waived_when: {field: Parity_<L|R>, one_of: [Z]}}
      PostCode_<L|R>: {obligation: conditional}
      PostComm_<L|R>: {obligation: conditional}
      Valid_<L|R>: remove
  psap: {section: "4.2"}
  # 4.3 lets the services be kept in one layer, and the export parts them.
  # The example of 5.114 puts them under `sos`.
  law:
    section: "4.3"
    replaced_by: combined_services
    service_urns: [urn:nena:service:responder.police, urn:nena:service:responder.federal_police,
      urn:nena:service:sos.police, urn:service:sos.police]
  fire:
    section: "4.3"
    replaced_by: combined_services
    service_urns: [urn:nena:service:responder.fire, urn:nena:service:sos.fire, urn:service:sos.fire]
  ems:
    section: "4.3"
    replaced_by: combined_services
    service_urns: [urn:nena:service:responder.ems, urn:nena:service:sos.ems, urn:service:sos.ambulance]
  other_service: {section: "4.3"}
  combined_services: {section: "4.3"}
  provisioning: remove
  aliases:
    section: 4.4.1
    fields:
      ASt_PreTyp: {rename: AStPreType, width: 25}
      ASt_PosTyp: {rename: AStPosType, width: 25}
      ALStPreDir: {case: none}
      ALStName: {case: none}
      ALStTyp: {rename: ALStType, width: 5, case: none, domain: postal_street_type}  # 5.16
      ALStPosDir: {case: none}
  addresses:
    need: recommended
    section: "4.5"
    fields:
      Post_Comm: {obligation: conditional}
      Post_Code: {obligation: conditional}
  landmark_parts:
    section: 4.6.1
    fields:
      LMNP_NGUID: {required_when: LMNamePart}  # conditional in the table, but in 4.6 each record "MUST have its own"
  landmark_aliases: {section: 4.7.1}
  state: {section: "4.8"}
  county: {section: "4.9"}
  municipality: {section: "4.10"}
  unincorporated_community: {section: "4.11"}
  neighborhood: {section: "4.12"}
  railroads:
    section: "4.13"
    fields:
      RLOwn: {rename: RLOWN}
      RLOp: {rename: RLOP}
      RLName: {rename: RLNAME}
  hydrology_lines: {section: "4.14"}
  hydrology_polygons: {section: "4.15"}
  cell_sectors:
    name: CellSiteLocation
    other_names: none
    section: "4.16"
    fields:
      ESRD_ESRK: {pattern: '[0-9]{10}'}  # 5.45
      ESRK_Last: {pattern: '[0-9]{10}'}  # 5.61
      Site_NGUID: remove
      Long: remove
      Lat: remove
  mile_markers: {section: "4.17"}

settings:
  ids_unique_across_layers: false  # 3.4: a road and a point "can have the same unique ID"
  submit_services_separately: true  # 4.3

rules:
  schema.layer-missing: {section: "4"}
  schema.layer-empty: {section: "4"}
  schema.geometry-type: {section: "4"}
  schema.crs: {section: "3.6"}
  schema.field-missing: {section: "4"}
  schema.field-type: {section: "4"}
  schema.field-width: {section: "4"}
  schema.metadata: {section: "3.2, 3.6"}
  attribute.required: {section: "4"}
  attribute.domain: {section: "3.3, 5"}
  attribute.too-long: {section: "4"}
  attribute.number: {section: "5.6"}
  attribute.format: {section: "5"}
  attribute.date: {section: "5.37, 5.39, 5.46"}
  attribute.whitespace: {section: "4"}
  attribute.characters: {section: "4"}
  attribute.placeholder: {section: "4"}
  attribute.letter-case: {severity: off, section: none}
  attribute.legacy-name: {section: "5.66"}
  id.landmark-links: {section: "4.6, 5.59"}
  boundary.state-line: {section: "5.41"}
  id.duplicate: {section: "3.4"}
  id.format: {severity: off, section: none}
  id.changed: {section: none}
  id.reused: {section: none}
  id.orphan: {section: "4.4, 4.6, 4.7"}
  id.landmark-parts: {section: "4.6"}
  network.edge-match: {section: none}
  boundary.gap: {section: none}
  boundary.overlap: {section: none}
  boundary.outside: {section: none}
  range.incomplete: {section: "4"}
  range.parity: {section: "5.87, 5.88"}
  address.street-unknown: {section: none}
  address.out-of-range: {section: none}
  address.zone-mismatch: {section: none}

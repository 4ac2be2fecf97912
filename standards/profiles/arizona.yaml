# Guidelines on top of NENA's first edition. What table 3.1 lists for correction keeps its usual severity.
format: 1
title: Arizona NG9-1-1 GIS Guidelines and Best Practices (2020)
extends: nena-1
submission_format: gdb  # 6.2
metadata_items: [crs, title, abstract, purpose, keywords, contacts, extent]  # table 7.1

domains:
  # 6.2 prefers upper case and leaves the choice to each provider.
  directional: {add_case: upper}
  street_type: {add_case: upper}
  separator: {add_case: upper}
  msag_entity: [2, 40]  # 11.1 writes them 002 and 040, in a number field

# Chapter 10: "make both effective and expiration dates the date feature was created".
layer_defaults: {equal_dates_never_expire: true}

field_changes:
  St_Name: {other_names: [StreetName]}  # as chapter 10's table has it
  # NENA wants three to five digits, and Arizona writes no leading zeros (4.1, 11.1).
  ESN: {pattern: '[0-9]{1,5}'}
  ESN_<L|R>: {pattern: '[0-9]{1,5}'}

layers:
  roads:
    section: "6.3"
    fields:
      # 5.4: parity Z also stands for a null range.
      FromAddr_<L|R>: {waived_when: {field: Parity_<L|R>, one_of: [Z]}}
      ToAddr_<L|R>: {waived_when: {field: Parity_<L|R>, one_of: [Z]}}
      # NENA wants a name, and 6.3 leaves an unknown one blank. A range with no name is still a fault.
      St_Name:
        obligation: conditional
        must_exist: true
        review_when: {field: St_Name, one_of: [UNNAMED, UNNAMED ROAD, UNKNOWN, NO NAME]}  # 10
      Parity_<L|R>: {review_when: {field: Parity_<L|R>, one_of: [B]}}  # 5.4
      OneWay: {review_when: {field: OneWay, blank: true}}  # 6.3
      RoadClass: {domain: none, width: none}  # 6.3: any local classification; appendix C's do not fit NENA's width
  addresses:
    need: recommended  # chapter 1 says required, and 6.7 strongly recommended
    section: "6.7"
    fields:
      # 6.7 asks for the road's ID, and gives the field no name. This is the one that the alias table has.
      RCL_NGUID: {title: Road Centerline NGUID, width: 254, meaning: road_link, must_exist: false}
  aliases:
    section: "8"
    # Chapter 8's table has other names and widths than the edition that it cites. Either passes.
    fields:
      DiscrpAgID: {other_names: [Source]}
      ASt_NGUID: {width: none}
      RCL_NGUID: {width: none}
      ASt_PreTyp: {other_names: [AStPreType], width: none}
      ASt_PosTyp: {other_names: [AStPosType], width: none}
      ALStTyp: {other_names: [ALStType], width: none}
  esz:
    name: EmergencyServiceZones
    geometry: polygon
    need: recommended  # 6.13 requires it only until a system has moved to NG9-1-1
    id_pattern: none
    indicator: ESZ
    section: "11.1"
    fields:
      ESZ_ID: {title: Unique ID, width: 100, obligation: mandatory, meaning: id}
      SYS_NAME: {title: 9-1-1 System Name, width: 60, obligation: mandatory, fallback: '{discrepancy_agency}'}
      PSAP_NAME: {title: PSAP Name, width: 60, obligation: mandatory, meaning: psap_name}
      # No width: the table gives these two characters, and asks for names that cannot be confused.
      Fire: {title: Fire Agency Name, obligation: mandatory, meaning: fire_name}
      Law: {title: Law Enforcement Agency Name, obligation: mandatory, meaning: law_name}
      Medical: {title: Medical Agency Name, width: 75, obligation: mandatory, meaning: ems_name}
      ESN: {title: ESN, width: 10, obligation: mandatory, meaning: esn, format: esn, pattern: '[1-9][0-9]*'}
      ESS_ID: {title: MSAG Entity ID, type: integer, width: 2, obligation: mandatory, domain: msag_entity}
  msag_community:
    name: MSAGCommunityBoundary
    geometry: polygon
    need: recommended  # 6.14: likewise
    id_pattern: none
    id_template: '{local}'
    section: "11.2"
    fields:
      MCN_ID: {title: Unique ID, type: integer, width: 16, obligation: mandatory, meaning: id}
      MSAG_NAME: {title: MSAG Community Name, width: 50, obligation: mandatory, meaning: msag_community}
  psap: {section: "6.5"}
  law: {section: "6.4"}
  fire: {section: "6.4"}
  ems: {section: "6.4"}
  other_service: {section: "6.4"}
  combined_services: {section: "6.4"}
  state: {section: "6.8"}
  county: {section: "6.9"}
  municipality: {section: "6.10"}
  unincorporated_community: {need: optional, section: "6.11"}
  neighborhood: {need: optional, section: "6.12"}  # strongly recommended in its heading, and of little use in its text
  provisioning: {section: NENA 3.5}
  landmark_parts: {section: NENA 3.7.1}
  landmark_aliases: {section: NENA 3.8.1}
  railroads: {section: NENA 3.14}
  hydrology_lines: {section: NENA 3.15}
  hydrology_polygons: {section: NENA 3.16}
  cell_sectors: {section: NENA 3.17}
  mile_markers: {section: NENA 3.18}

settings:
  density_ratio: 5.0  # 5.1 wants the sides' difference "close to zero", and gives no figure
  branch_field: LRS_FIX  # B.1
  gate_name_pattern: '(?:(?:LOCKED|PRIVATE|SECURITY|EMERGENCY) )?GATE(?: [0-9]+)?'  # B.1
  ramp_classes: [Ramp, S1630]  # with the Census codes of appendix C
  path_classes: [Walkway, Stairway, Trail, Bridle Path, S1710, S1720, S1820, S1830]
  whole_name_pattern: '(?i)W [0-9]+|I [0-9]{6}[A-Z0-9]*'  # 10: a park's service road; B.2: ADOT's code for a ramp
  max_addresses_per_mile: 2000.0  # 5.1
  empty_text_for_null: true  # 6.2
  bare_date_hours: 24.0  # 6.2: 5:00 PM local time, which in Arizona is the end of the day in UTC
  submit_one_point_per_address: true  # 6.7 leaves the choice open; the access point is the one left out
  link_points_to_roads: true  # 6.7
  msag_community_as_a4: true  # 10
  id_prefix_roles: [roads, addresses, psap, law, fire, ems]  # 6.1
  county_line_m: 100.0  # 5.2.1 gives no figure; a wider area is more likely an agreement than a stray line
  match_rate_percent: 98  # 2
  improvement_plan_days: 30  # 2
  report_esns_without_zeros: true  # 4.1
  parity_from_one_end: true  # 5.4; the missing end is still a fault

rules:
  schema.layer-missing: {section: "1, 6"}
  schema.layer-empty: {section: "1, 6"}
  schema.geometry-type: {section: NENA 3}
  schema.crs: {section: "6.2"}
  schema.field-missing: {section: "3.1"}
  schema.field-type: {section: "3.1"}
  schema.field-width: {section: "11, NENA 3"}
  schema.metadata: {section: "7"}
  attribute.required: {section: "3.1, 6.3, 11"}
  attribute.domain: {section: "3.1"}
  attribute.too-long: {section: "11, NENA 3"}
  attribute.number: {section: "3.1, 6.3"}
  attribute.format: {section: "3.1, 11.1", roles: {esz: warning}}
  attribute.date: {section: "6.2"}
  attribute.whitespace: {section: "3.1"}
  attribute.placeholder: {section: "10"}
  attribute.characters: off  # 6.2 removes punctuation, and chapter 10 keeps it in legal names
  attribute.letter-case: {section: NENA 3}
  attribute.null-text: {section: "6.2, 10"}
  attribute.legacy-name: {section: "3.1"}
  attribute.name-parsing: {section: "3.1, 6.3"}
  attribute.agency: {section: "6.1"}
  attribute.review: {section: "5.4, 6.3, 10"}
  attribute.name-modifier: {section: "3.1"}
  id.duplicate: {section: "6.1"}
  id.format: {section: "6.1"}
  id.changed: {section: "10"}
  id.reused: {section: "10"}
  id.orphan: {section: "8"}
  id.landmark-parts: {section: NENA 3.7}
  geometry.empty: {section: "3.1"}
  geometry.invalid: {section: "3.1"}
  geometry.duplicate: {severity: warning, section: "3.1, 8, B.1"}  # table 3.1 hunts them, and chapter 8 stacks aliases
  geometry.repeated-vertex: {section: B.1}
  network.near-miss: {section: "3.1, 6.3, B.1"}
  network.unsplit: {section: "6.3"}
  network.boundary-unsplit: {section: "3.1, 6.3"}
  network.bifurcation: {section: B.1}
  network.edge-match: {section: "5.2, 6.5"}
  # 6.4 lets fire and EMS areas overlap, and 5.2.1 does not.
  boundary.gap: {section: "3.1, 6.4, 6.13", roles: {fire: off, ems: off, neighborhood: off}}
  boundary.overlap: {section: "3.1, 6.4, 6.12, 6.13", roles: {fire: notice, ems: notice, neighborhood: warning}}
  boundary.outside: {section: NENA 3.5}
  boundary.outline: {section: "5.2, 5.2.1"}
  boundary.zone-straddles: {section: "6.13"}
  boundary.zone-responders: {section: "4.2, 6.13"}
  boundary.point-attribute: {section: "4.2"}
  boundary.road-attribute: {section: "3.1"}
  range.overlap: {section: "3.1"}
  range.parity: {section: "5.4, 6.3"}
  range.mixed-ends: {section: "3.1, 5.4"}
  range.incomplete: {section: "3.1"}
  range.descending: {section: "3.1, 5.5"}
  range.direction: {section: "3.1, 5.3"}
  range.parity-flip: {section: "3.1"}
  range.on-ramp: {section: Appendix C}
  range.density: {section: "3.1, 5.1"}
  range.density-sides: {section: "5.1"}
  range.sparse: {section: "3.1, 5.1"}
  range.gap: {section: "3.1"}
  address.incomplete: {section: "3.1"}
  address.duplicate: {section: "6.7"}
  address.street-unknown: {section: "3.1, 5.6"}
  address.out-of-range: {section: "3.1, 5.6"}
  address.zone-mismatch: {section: "5.6, 5.7"}
  address.wrong-side: {severity: error, section: "3.1, 5.7"}  # the road "must be split"
  address.out-of-order: {section: "3.1, 5.7"}
  address.wrong-block: {section: "3.1, 5.7"}
  address.link: {section: "6.3, 6.7"}
  msag.not-in-roads: {section: "3.1"}
  msag.not-in-msag: {section: "3.1"}
  ali.unmatched: {section: "3.1, 4.1, 4.2"}
  ali.match-rate: {severity: warning, section: "2"}  # required, but not yet in force, says its footnote
  msag.match-rate: {severity: warning, section: "3.1"}

# A user's profile with every key of format 1. `tolerances` is in the file that it extends.
format: 1
name: our-county
title: Our county
extends: region.yaml
include: [postal-domains]
crs: [EPSG:4326, 26914]
submission_format: gdb
metadata_items: [abstract]

domains:
  street_type: [Skyway Loop]
  RoadClass: [Logging Road]
  color: {values: {R: Red, G: Green, NO: Unpainted}, extensible: true, combinable: true, same_as: {R: [Scarlet]}}
  cap_color: {like: color, add: [Blue], remove: [G], add_case: upper}
  owner: {values: [City, Private], case: upper}
  flow: {minimum: 1, maximum: 2500}

groups:
  upkeep:
    UPDATED: {type: datetime, obligation: mandatory, meaning: date_updated}
    EDITOR: {width: 50, meaning: editor}

layer_defaults: {section: "7"}
field_defaults: {must_exist: unless_optional}
field_changes:
  NGUID: {width: 100}

layers:
  railroads: remove
  roads:
    fields:
      SpeedLimit: {rename: Speed}
      Valid_<L|R>: remove
  hydrants:
    replace: true
    name: Hydrants
    other_names: [Plugs]
    name_fixed: true
    name_prefix: Hyd
    geometry: point
    need: recommended
    replaced_by: [gates]
    indicator: [HYD, H]
    id_pattern: '<indicator>\d+@.+'
    id_template: '<indicator>{local}@{agency}'
    service_urns: ['urn:emergency:service:responder.fire']
    out_of_scope: [{field: SUBMIT, one_of: [N]}]
    section: "7.1"
    field_defaults: {ascii_only: true}
    fields:
      +upkeep: {case: upper}
      EDITOR: {width: 75, ascii_only: none}
      HYD_ID: {type: text, title: Hydrant ID, meaning: id, other_names: [HYDID], must_exist: true, section: "7.2"}
      SUBMIT: {width: 1, meaning: submit, must_exist: false, default: Y}
      COLOR: {domain: color, obligation: conditional, required_when: [FLOW, {field: OWNER, none_of: [PRIVATE]}]}
      CAP: {domain: cap_color, obligation: mandatory, waived_when: {field: COLOR, blank: true}, fallback: NO}
      OWNER: {domain: owner, prescribed: CITY, prescribed_when: {field: COLOR, one_of: [R]}, case: lower}
      FLOW: {type: integer, domain: flow, must_exist: if_mandatory}
      PRESSURE: {type: real, obligation: optional}
      TESTED: {type: date}
      ZONE_<L|R>: {width: 3, meaning: esn, title: Zone <Left|Right>, format: esn, pattern: '\d{3}'}
      ZIP: {meaning: postal_code, side: left, format: postal_code}
      LABEL: {parts: [COLOR, OWNER], barred_characters: '#&', fallback: '{id}'}
  gates: {like: hydrants, name: Gates, name_prefix: none, other_names: none, replaced_by: none, need: optional}

layer_map:
  roads: RoadCenterLine
  esz: EmergencyServiceZone

field_map:
  roads:
    St_Name: St_Name
    msag_community.left: PostComm_L
    speed_limit: none
  msag:
    street_name: Street Name
    esn: 10

settings:
  exception_codes: [DANGLE=network.near-miss]

rules:
  network: notice
  range.gap: off
  range.descending: {severity: error, section: "4.4"}
  boundary.gap: {severity: on, roles: {ems: warning, county: off}}

constants:
  discrepancy_agency: gis.example.org

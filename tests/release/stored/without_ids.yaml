format: 1
extends: auto
field_map:
  roads: {id: none}
  addresses: {id: none}
  psap: {id: none}
  law: {id: none}
  fire: {id: none}
  ems: {id: none}
  provisioning: {id: none}
  esz: {id: none}

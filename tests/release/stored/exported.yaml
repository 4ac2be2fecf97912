format: 1
extends: nena-3
layer_map:
  roads: Streets
  addresses: Structures
  ems: Districts
field_map:
  roads:
    msag_community.left: PostComm_L
    speed_limit: null

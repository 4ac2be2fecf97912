# The sample's zones name no agencies, so `dissolvezones` is given fields that stand in for them.
format: 1
field_map:
  esz: {psap_name: DiscrpAgID, law_name: MSAGComm, fire_name: NGUID, ems_name: ESN}

format: 1
title: Local data (no standard's schema)
include: [nena-domains]  # no field uses them here, but a user's profile that adds values must load on any base

layers:
  roads: {name: Roads, geometry: line}
  addresses: {name: Addresses, geometry: point}
  address_polygons: {name: AddressPolygons, geometry: polygon}
  aliases: {name: StreetAliases, geometry: none}
  landmark_parts: {name: LandmarkParts, geometry: none}
  landmark_aliases: {name: LandmarkAliases, geometry: none}
  psap: {name: PSAP, geometry: polygon}
  law: {name: Law, geometry: polygon}
  fire: {name: Fire, geometry: polygon}
  ems: {name: EMS, geometry: polygon}
  combined_services: {name: CombinedServices, geometry: polygon}
  other_service: {name: OtherServices, geometry: polygon}
  provisioning: {name: Provisioning, geometry: polygon}
  esz: {name: ESZ, geometry: polygon}
  msag_community: {name: MSAGCommunities, geometry: polygon}
  state: {name: States, geometry: polygon}
  county: {name: Counties, geometry: polygon}
  municipality: {name: Municipalities, geometry: polygon}
  unincorporated_community: {name: UnincorporatedCommunities, geometry: polygon}
  neighborhood: {name: Neighborhoods, geometry: polygon}
  postal: {name: PostalCodes, geometry: polygon}
  railroads: {name: Railroads, geometry: line}
  hydrology_lines: {name: HydrologyLines, geometry: line}
  hydrology_polygons: {name: HydrologyPolygons, geometry: polygon}
  cell_sites: {name: CellSites, geometry: point}
  cell_sectors: {name: CellSectors, geometry: point}
  mile_markers: {name: MileMarkers, geometry: point}
  location_markers: {name: LocationMarkers, geometry: point}
  hydrants: {name: Hydrants, geometry: point}
  gates: {name: Gates, geometry: point}
  parcels: {name: Parcels, geometry: polygon}
  utilities: {name: Utilities, geometry: polygon}
  bridges: {name: Bridges, geometry: point}
  msag: {name: MSAG, geometry: none}
  ali: {name: ALI, geometry: none}

settings:
  allow_stacked_roads: true  # the Census Bureau repeats an edge, with its TLID, for each name and range

rules:
  schema.layer-missing: off
  schema.layer-name: off
  schema.field-missing: off
  schema.field-type: off
  schema.field-width: off
  schema.metadata: off

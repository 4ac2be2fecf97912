# The value lists of NENA-STA-006 and of the registries that it cites, as in NENA's templates 2.0a and 3.0.
# Every edition cites the living registries, so the newest values are legal under all of them.
format: 1
domains:
  address_number: {minimum: 0, maximum: 999999}
  speed_limit: {minimum: 0, maximum: 999}  # the text starts at 1, the template at 0
  latitude: {minimum: -90, maximum: 90}
  longitude: {minimum: -180, maximum: 180}
  part_order: {minimum: 1, maximum: 9}
  yes_no: {values: {Y: Yes, N: No}}
  parity: {values: {O: Odd, E: Even, B: Both, Z: Range 0-0}}
  one_way:
    values: {B: Both ways, FT: With the line's direction, TF: Against the line's direction}
    same_as: {B: [N, No, Both, Two-way]}
  marker_indicator: {values: {P: Posted, L: Calculated}}
  marker_unit: {values: [feet, kilometers, meters, miles, nautical miles, yards], extensible: true}
  country: {values: {US: United States, CA: Canada, MX: Mexico}, extensible: true, same_as: {US: USA, CA: CAN}}
  placement: {values: [Geocoding, Parcel, PropertyAccess, Site, Structure, Unknown], extensible: true}
  legacy_directional: {values: [N, S, E, W, NE, NW, SE, SW, O, NO, SO], extensible: true}
  directional:
    extensible: true  # other languages' words are legal
    values: [North, South, East, West, Northeast, Northwest, Southeast, Southwest,
      Nord, Sud, Est, Ouest, Nord-Est, Nord-Ouest, Sud-Est, Sud-Ouest]
  road_class:
    values: [Primary, Secondary, Local, Ramp, Service Drive, Vehicular Trail, Walkway/Pedestrian Trail, Stairway, Alley,
      Private, Parking Lot, Bike Path or Trail, Bridle Path, Other]
    # The Census Bureau's MTFCC codes, on which these classes are based.
    same_as: {Primary: S1100, Secondary: S1200, Local: S1400, Vehicular Trail: S1500, Ramp: S1630, Service Drive: S1640,
      Walkway/Pedestrian Trail: [Walkway, S1710], Stairway: S1720, Alley: S1730, Private: S1740, Parking Lot: S1780,
      Bike Path or Trail: [Trail, S1820], Bridle Path: S1830}
  separator:
    extensible: true
    values: [
      at, de, de la, de las, del, des, in the, of, of the, on the, to, to the]
  state:
    values: [
      AB, AK, AL, AR, AS, AZ, BC, CA, CO, CT, DC, DE, FL, FM, GA, GU, HI, IA, ID, IL, IN, KS, KY, LA, MA, MB, MD, ME,
      MH, MI, MN, MO, MP, MS, MT, NB, NC, ND, NE, NH, NJ, NL, NM, NS, NT, NU, NV, NY, OH, OK, ON, OR, PA, PE, PR, PW,
      QC, RI, SC, SD, SK, TN, TX, UM, UT, VA, VI, VT, WA, WI, WV, WY, YT]
  place_type:  # with the vehicles of RFC 4589, which the templates leave out
    extensible: true
    values: [
      aircraft, airport, arena, automobile, bank, bar, bicycle, bus, bus-station, cafe, campground, care-facility,
      classroom, club, construction, convention-center, detached-unit, fire-station, government, hospital, hotel,
      industrial, landmark-address, library, motorcycle, municipal-garage, museum, office, other, outdoors, parking,
      phone-box, place-of-worship, post-office, prison, public, public-transport, residence, restaurant, school,
      shopping-area, stadium, store, street, theater, toll-booth, town-hall, train, train-station, truck, underway,
      unknown, utilitybox, warehouse, waste-transfer-facility, water, water-facility, watercraft, youth-camp]
  street_type:
    extensible: true
    combinable: true
    values: [
      Abbey, Access, Access Road, Acres, Airport, Alcove, Alle, Alley, Annex, Approach, Arc, Arcade, Arch, Avenida,
      Avenue, Avenue Circle, Avenue Court, Avenue Loop, Avenue Path, Avenue Place, Avenue Way, Bank, Bay, Bayou,
      Bayway, Beach, Bend, Bluff, Bluffs, Boardwalk, Bottom, Boulevard, Branch, Bridge, Brook, Brooks,
      Bureau of Indian Affairs Route, Burg, Burgs, Bypass, Calle, Callejon, Camino, Camp, Canyon, Cape, Cartway,
      Causeway, Center, Centers, Centre, Channel, Chase, Chemin, Circle, Circles, Circus, Cliff, Cliffs, Close, Club,
      Cluster, Coast Highway, Common, Commons, Concession Road, Concourse, Connect, Connector, Corner, Corners,
      Corridor, Corso, Corte, County Forest Road, County Highway, County Road, County Route, County State Aid Highway,
      Cours, Course, Court, Courts, Cove, Coves, Creek, Crescent, Crest, Cross, Crossing, Crossings, Crossover,
      Crossroad, Crossroads, Crossway, Curve, Custer County Road, Cutoff, Cutting, Dale, Dam, Dawson County Road, Dell,
      Divide, Dock, Down, Downs, Draw, Drift, Drive, Drives, Driveway, Dugway, Echo, Edge, End, Entrance, Entry,
      Esplanade, Estate, Estates, Exchange, Exit, Expressway, Extension, Extensions, Fall, Falls, Fare, Farm,
      Farm to Market, Federal-Aid Secondary Highway, Ferry, Field, Fields, Flat, Flats, Flowage, Flyway, Ford, Fords,
      Forest, Forest Highway, Forest Road, Forge, Forges, Fork, Forks, Fort, Freeway, Front, Frontage Road, Gables,
      Garden, Gardens, Garth, Gate, Gates, Gateway, Glade, Glen, Glens, Gorge, Grade, Green, Greens, Greenway, Grove,
      Groves, Harbor, Harbors, Harbour, Haul Road, Haven, Heath, Heights, Hideaway, Highway, Hill, Hills, Hollow, Horn,
      Horseshoe, Indian Service Road, Inlet, Interstate, Interval, Island, Islands, Isle, Isles, J-Turn, Junction,
      Junctions, Keep, Key, Keys, Knoll, Knolls, Lair, Lake, Lakes, Land, Landing, Lane, Lane Circle, Lane Court,
      Lane Road, Lateral, Ledge, Light, Lights, Line, Loaf, Lock, Locks, Lodge, Lookout, Loop, Loop Road, Lugar, Mall,
      Manor, Manors, Market, Meadow, Meadows, Mews, Mill, Mills, Mission, Montana Highway, Motorway, Mount, Mountain,
      Mountains, Narrows, National Forest Development Road, Neck, Nook, North Carolina Highway, Oaks, Old County Road,
      Orchard, Oval, Overlook, Overpass, Ovi, Park, Parke, Parks, Parkway, Parkways, Paseo, Pass, Passage, Path,
      Pathway, Piazza, Pike, Pine, Pines, Place, Placita, Plain, Plains, Platz, Plaza, Point, Pointe, Points, Port,
      Ports, Prairie, Private Road, Promenade, Public Access, Quarter, Quay, Radial, Ramp, Ranch, Rancho, Rapid,
      Rapids, Reach, Recreational Road, Rest, Retreat, Ridge, Ridges, Rise, River, River Road, Road, Roads, Round,
      Route, Row, Rue, Run, Runne, Runway, Shoal, Shoals, Shore, Shores, Sideroad, Skies, Skyway, Slip, Spring,
      Springs, Spur, Spurs, Square, Squares, State Highway, State Park Road, State Parkway, State Road, State Route,
      State Secondary, State Spur, Station, Strand, Strasse, Stravenue, Stream, Street, Street Circle, Street Court,
      Street Loop, Street Path, Street Place, Street Way, Streets, Strip, Summit, Taxiway, Terminal, Tern, Terrace,
      Throughway, Thruway, Timber Road, Town Road, Townline, Township Road, Trace, Track, Trafficway, Trail, Trailer,
      Triangle, Truck Trail, Tunnel, Turn, Turnpike, Underpass, Union, Unions, United States Forest Service Road,
      United States Highway, Uunye, Valley, Valleys, Via, Viaduct, View, Views, Villa, Village, Villages, Ville, Vista,
      Vog, Waddy, Walk, Walks, Wall, Way, Ways, Weeg, Well, Wells, Woods, Wye, Wynd]

# The long lists of Oklahoma's standard 2.2, section 3.08, and of the state's toolkit 0.6.1.
format: 1
domains:
  agency:
    revised: true
    values: [
      cog.acog.ok.gov, cog.ascog.ok.gov, cog.coedd.ok.gov, cog.eodd.ok.gov, cog.ggeda.ok.gov, cog.incog.ok.gov,
      cog.keddo.ok.gov, cog.noda.ok.gov, cog.oeda.ok.gov, cog.soda.ok.gov, cog.swoda.ok.gov, psap.5334.ok.gov,
      psap.5406.ok.gov, psap.5577.ok.gov, psap.5578.ok.gov, psap.5579.ok.gov, psap.5581.ok.gov, psap.5585.ok.gov,
      psap.5586.ok.gov, psap.5588.ok.gov, psap.5589.ok.gov, psap.5592.ok.gov, psap.5593.ok.gov, psap.5594.ok.gov,
      psap.5595.ok.gov, psap.5596.ok.gov, psap.5597.ok.gov, psap.5603.ok.gov, psap.5604.ok.gov, psap.5608.ok.gov,
      psap.5610.ok.gov, psap.5612.ok.gov, psap.5613.ok.gov, psap.5615.ok.gov, psap.5616.ok.gov, psap.5617.ok.gov,
      psap.5618.ok.gov, psap.5621.ok.gov, psap.5622.ok.gov, psap.5623.ok.gov, psap.5625.ok.gov, psap.5626.ok.gov,
      psap.5627.ok.gov, psap.5628.ok.gov, psap.5629.ok.gov, psap.5630.ok.gov, psap.5631.ok.gov, psap.5633.ok.gov,
      psap.5634.ok.gov, psap.5635.ok.gov, psap.5636.ok.gov, psap.5639.ok.gov, psap.5640.ok.gov, psap.5643.ok.gov,
      psap.5644.ok.gov, psap.5645.ok.gov, psap.5646.ok.gov, psap.5647.ok.gov, psap.5648.ok.gov, psap.5650.ok.gov,
      psap.5652.ok.gov, psap.5653.ok.gov, psap.5654.ok.gov, psap.5655.ok.gov, psap.5657.ok.gov, psap.5659.ok.gov,
      psap.5661.ok.gov, psap.5662.ok.gov, psap.5667.ok.gov, psap.5669.ok.gov, psap.5670.ok.gov, psap.5673.ok.gov,
      psap.5674.ok.gov, psap.5676.ok.gov, psap.5678.ok.gov, psap.5679.ok.gov, psap.5680.ok.gov, psap.5682.ok.gov,
      psap.5684.ok.gov, psap.5685.ok.gov, psap.5686.ok.gov, psap.5687.ok.gov, psap.5688.ok.gov, psap.5689.ok.gov,
      psap.5690.ok.gov, psap.5691.ok.gov, psap.5692.ok.gov, psap.5693.ok.gov, psap.5694.ok.gov, psap.5697.ok.gov,
      psap.5698.ok.gov, psap.5700.ok.gov, psap.5705.ok.gov, psap.5708.ok.gov, psap.5710.ok.gov, psap.5713.ok.gov,
      psap.5714.ok.gov, psap.5719.ok.gov, psap.5720.ok.gov, psap.5721.ok.gov, psap.5722.ok.gov, psap.5725.ok.gov,
      psap.5726.ok.gov, psap.5727.ok.gov, psap.5729.ok.gov, psap.5730.ok.gov, psap.5732.ok.gov, psap.5733.ok.gov,
      psap.5734.ok.gov, psap.5736.ok.gov, psap.5737.ok.gov, psap.5738.ok.gov, psap.5739.ok.gov, psap.5740.ok.gov,
      psap.5741.ok.gov, psap.5742.ok.gov, psap.5743.ok.gov, psap.5744.ok.gov, psap.5746.ok.gov, psap.5749.ok.gov,
      psap.8097.ok.gov, psap.8134.ok.gov, psap.8145.ok.gov, psap.8180.ok.gov, psap.8183.ok.gov, psap.8215.ok.gov,
      psap.8274.ok.gov, psap.8288.ok.gov, psap.8328.ok.gov, psap.8331.ok.gov, psap.8334.ok.gov, psap.8394.ok.gov,
      psap.8397.ok.gov, psap.8404.ok.gov, psap.8406.ok.gov, psap.8408.ok.gov, psap.8417.ok.gov, psap.8529.ok.gov,
      psap.8550.ok.gov, psap.8614.ok.gov, psap.8642.ok.gov, psap.8724.ok.gov, psap.8835.ok.gov, psap.Blanchard.ok.gov,
      psap.ChoctawHugo.ok.gov, psap.Ellis.ok.gov, psap.Garfield.ok.gov, psap.Grant.ok.gov, psap.Kingfisher.ok.gov,
      psap.OSU.ok.gov, psap.Sequoyah.ok.gov, ven.datamark.ok.gov, ven.geocomm.ok.gov, ven.geotg.ok.gov,
      ven.intrado.ok.gov, ven.rsdigital.ok.gov, ven.sdr.ok.gov]
  county:
    revised: true
    values: [
      ADAIR COUNTY, ALFALFA COUNTY, ATOKA COUNTY, BACA COUNTY, BARBER COUNTY, BEAVER COUNTY, BECKHAM COUNTY,
      BENTON COUNTY, BLAINE COUNTY, BOWIE COUNTY, BRYAN COUNTY, CADDO COUNTY, CANADIAN COUNTY, CARTER COUNTY,
      CHAUTAUQUA COUNTY, CHEROKEE COUNTY, CHILDRESS COUNTY, CHOCTAW COUNTY, CIMARRON COUNTY, CLARK COUNTY,
      CLAY COUNTY, CLEVELAND COUNTY, COAL COUNTY, COLLINGSWORTH COUNTY, COMANCHE COUNTY, COOKE COUNTY, COTTON COUNTY,
      COWLEY COUNTY, CRAIG COUNTY, CRAWFORD COUNTY, CREEK COUNTY, CUSTER COUNTY, DALLAM COUNTY, DELAWARE COUNTY,
      DEWEY COUNTY, ELLIS COUNTY, FANNIN COUNTY, GARFIELD COUNTY, GARVIN COUNTY, GRADY COUNTY, GRANT COUNTY,
      GRAYSON COUNTY, GREER COUNTY, HANSFORD COUNTY, HARDEMAN COUNTY, HARMON COUNTY, HARPER COUNTY, HASKELL COUNTY,
      HEMPHILL COUNTY, HUGHES COUNTY, JACKSON COUNTY, JEFFERSON COUNTY, JOHNSTON COUNTY, KAY COUNTY,
      KINGFISHER COUNTY, KIOWA COUNTY, LABETTE COUNTY, LAMAR COUNTY, LAS ANIMAS COUNTY, LATIMER COUNTY,
      LE FLORE COUNTY, LINCOLN COUNTY, LIPSCOMB COUNTY, LITTLE RIVER COUNTY, LOGAN COUNTY, LOVE COUNTY, MAJOR COUNTY,
      MARSHALL COUNTY, MAYES COUNTY, MCCLAIN COUNTY, MCCURTAIN COUNTY, MCDONALD COUNTY, MCINTOSH COUNTY, MEADE COUNTY,
      MONTAGUE COUNTY, MONTGOMERY COUNTY, MORTON COUNTY, MURRAY COUNTY, MUSKOGEE COUNTY, NEWTON COUNTY, NOBLE COUNTY,
      NOWATA COUNTY, OCHILTREE COUNTY, OKFUSKEE COUNTY, OKLAHOMA COUNTY, OKMULGEE COUNTY, OSAGE COUNTY, OTTAWA COUNTY,
      PAWNEE COUNTY, PAYNE COUNTY, PITTSBURG COUNTY, POLK COUNTY, PONTOTOC COUNTY, POTTAWATOMIE COUNTY,
      PUSHMATAHA COUNTY, RED RIVER COUNTY, ROGER MILLS COUNTY, ROGERS COUNTY, SCOTT COUNTY, SEBASTAIN COUNTY,
      SEMINOLE COUNTY, SEQUOYAH COUNTY, SEVIER COUNTY, SEWARD COUNTY, SHERMAN COUNTY, STEPHENS COUNTY, STEVENS COUNTY,
      SUMNER COUNTY, TEXAS COUNTY, TILLMAN COUNTY, TULSA COUNTY, UNION COUNTY, WAGONER COUNTY, WASHINGTON COUNTY,
      WASHITA COUNTY, WHEELER COUNTY, WICHITA COUNTY, WILBARGER COUNTY, WOODS COUNTY, WOODWARD COUNTY]
  street_type:  # with no STATE HIGHWAY or COUNTY ROAD, which stay in the name
    values: [
      ALLEY, ANNEX, ARCADE, AVENUE, BAYOU, BEACH, BEND, BLUFF, BLUFFS, BOTTOM, BOULEVARD, BRANCH, BRIDGE, BROOK,
      BROOKS, BURG, BURGS, BYPASS, CAMP, CANYON, CAPE, CAUSEWAY, CENTER, CENTERS, CIRCLE, CIRCLES, CLIFF, CLIFFS,
      CLUB, COMMON, COMMONS, CORNER, CORNERS, COURSE, COURT, COURTS, COVE, COVES, CREEK, CRESCENT, CREST, CROSSING,
      CROSSROAD, CROSSROADS, CURVE, DALE, DAM, DIVIDE, DRIVE, DRIVES, ESTATE, ESTATES, EXPRESSWAY, EXTENSION,
      EXTENSIONS, FALL, FALLS, FERRY, FIELD, FIELDS, FLAT, FLATS, FORD, FORDS, FOREST, FORGE, FORGES, FORK, FORKS,
      FORT, FREEWAY, GARDEN, GARDENS, GATEWAY, GLEN, GLENS, GREEN, GREENS, GROVE, GROVES, HARBOR, HARBORS, HAVEN,
      HEIGHTS, HIGHWAY, HILL, HILLS, HOLLOW, INLET, ISLAND, ISLANDS, ISLE, JUNCTION, JUNCTIONS, KEY, KEYS, KNOLL,
      KNOLLS, LAKE, LAKES, LAND, LANDING, LANE, LIGHT, LIGHTS, LOAF, LOCK, LOCKS, LODGE, LOOP, MALL, MANOR, MANORS,
      MEADOW, MEADOWS, MEWS, MILL, MILLS, MISSION, MOTORWAY, MOUNT, MOUNTAIN, MOUNTAINS, NECK, ORCHARD, OVAL,
      OVERPASS, PARK, PARKWAY, PASS, PASSAGE, PATH, PIKE, PINE, PINES, PLACE, PLAIN, PLAINS, PLAZA, POINT, POINTS,
      PORT, PORTS, PRAIRIE, RADIAL, RAMP, RANCH, RAPID, RAPIDS, REST, RIDGE, RIDGES, RIVER, ROAD, ROADS, ROUTE, ROW,
      RUE, RUN, SHOAL, SHOALS, SHORE, SHORES, SKYWAY, SPRING, SPRINGS, SPUR, SQUARE, SQUARES, STATION, STRAVENUE,
      STREAM, STREET, STREETS, SUMMIT, TERRACE, THROUGHWAY, TRACE, TRACK, TRAFFICWAY, TRAIL, TRAILER, TUNNEL,
      TURNPIKE, UNDERPASS, UNION, UNIONS, VALLEY, VALLEYS, VIADUCT, VIEW, VIEWS, VILLAGE, VILLAGES, VILLE, VISTA,
      WALK, WALL, WAY, WAYS, WELL, WELLS]
  service_urn:
    values: [
      urn:nena:service:additionalData, urn:nena:service:responder.coast_guard, urn:nena:service:responder.ems,
      urn:nena:service:responder.federal_police.atf, urn:nena:service:responder.federal_police.cbp,
      urn:nena:service:responder.federal_police.dea, urn:nena:service:responder.federal_police.dss,
      urn:nena:service:responder.federal_police.fbi, urn:nena:service:responder.federal_police.fps,
      urn:nena:service:responder.federal_police.ice, urn:nena:service:responder.federal_police.marshal,
      urn:nena:service:responder.federal_police.pp, urn:nena:service:responder.federal_police.rcmp,
      urn:nena:service:responder.federal_police.usss, urn:nena:service:responder.fire,
      urn:nena:service:responder.mountain_rescue, urn:nena:service:responder.poison_control,
      urn:nena:service:responder.police, urn:nena:service:responder.psap, urn:nena:service:responder.sheriff,
      urn:nena:service:responder.stateProvincial_police, urn:nena:service:sos.call_taker,
      urn:nena:service:sos.level_2_esrp, urn:nena:service:sos.level_3_esrp, urn:nena:service:sos.psap,
      urn:service:sos, urn:service:sos.ambulance, urn:service:sos.animal-control, urn:service:sos.fire,
      urn:service:sos.gas, urn:service:sos.marine, urn:service:sos.mountain, urn:service:sos.physician,
      urn:service:sos.poison, urn:service:sos.police]

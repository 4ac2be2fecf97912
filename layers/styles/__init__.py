"""How our layers and their forms look in QGIS."""

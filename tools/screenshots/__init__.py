"""Takes the manual's pictures from the real QGIS window."""

"""QGIS and GDAL in and out: reads layers into tables, writes tables, and applies fixes."""

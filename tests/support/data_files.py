"""Small real files for the tests of reading and writing, and a comparison of tables."""

from osgeo import gdal, ogr, osr

from ng911_qa.layers.reading.ogr_files import DRIVERS
from ng911_qa.model.vocabulary import GeometryKind

TEXT, INTEGER, BIG, REAL = ogr.OFTString, ogr.OFTInteger, ogr.OFTInteger64, ogr.OFTReal
DATE, DATETIME, BOOLEAN = ogr.OFTDate, ogr.OFTDateTime, (ogr.OFTInteger, ogr.OFSTBoolean)
FORMATS = ("gpkg", "gdb", "shp", "geojson")


def write_layer(path, shapes, name=None, epsg=4326, options=(), geometry_type=None, fields=(), **columns):
    """Adds a layer with plain OGR. `shapes` are WKT, or None for a table. Each column is (type, values)."""
    columns = dict(fields) | columns  # `fields` can hold one that is called like a parameter
    if path.exists():
        dataset = gdal.OpenEx(str(path), gdal.OF_VECTOR | gdal.OF_UPDATE)
    else:
        dataset = gdal.GetDriverByName(DRIVERS[path.suffix]).Create(str(path), 0, 0, 0, gdal.GDT_Unknown)
    geometries = [wkt and ogr.CreateGeometryFromWkt(wkt) for wkt in shapes or ()]
    crs = osr.SpatialReference()
    crs.ImportFromEPSG(epsg)
    crs.SetAxisMappingStrategy(osr.OAMS_TRADITIONAL_GIS_ORDER)
    if geometry_type is None:
        geometry_type = geometries[0].GetGeometryType() if shapes else ogr.wkbNone
    layer = dataset.CreateLayer(name or path.stem, crs if shapes else None, geometry_type, list(options))
    for field_name, (field_type, _) in columns.items():
        main_type, subtype = field_type if isinstance(field_type, tuple) else (field_type, ogr.OFSTNone)
        definition = ogr.FieldDefn(field_name, main_type)
        definition.SetSubType(subtype)
        layer.CreateField(definition)
    layer.StartTransaction()
    for row in range(len(shapes or next(iter(columns.values()))[1])):
        feature = ogr.Feature(layer.GetLayerDefn())
        for index, (_, values) in enumerate(columns.values()):
            value = values[row % len(values)]
            if value is None:
                feature.SetFieldNull(index)
            else:
                feature.SetField(index, str(value))
        if shapes:
            feature.SetGeometry(geometries[row])
        layer.CreateFeature(feature)
    layer.CommitTransaction()
    return path


def points(count):
    return [f"POINT ({-110 + row / 1e5} 46)" for row in range(count)]


def write_addresses(path, count=3, **more):
    streets = (TEXT, ["Alder St", "Birch Ave", "Cedar Rd"])
    return write_layer(path, points(count), HOUSENUM=(INTEGER, range(1, count + 1)), STREET=streets, **more)


def values(table):
    return {field.name: table.columns[field.name].tolist() for field in table.fields}


def wkts(table):
    """QGIS and some formats make every line or polygon a collection, so a collection of one counts as its part."""

    def wkt(wkb):
        geometry = ogr.CreateGeometryFromWkb(wkb)
        is_wrapped = geometry.GetGeometryName().startswith("MULTI") and geometry.GetGeometryCount() == 1
        return (geometry.GetGeometryRef(0) if is_wrapped else geometry).ExportToIsoWkt()

    return None if table.geometry_kind is GeometryKind.NONE else [wkb and wkt(wkb) for wkb in table.shapes.tolist()]


def contents(table):
    """All that two readings of one layer must agree on."""
    dtypes = [table.columns[field.name].distinct.dtype for field in table.fields]
    return table.fields, dtypes, table.fids.tolist(), values(table), table.geometry_kind, wkts(table)


def write_plain_layer(path, shapes, **columns):
    """Each column is a list, of whole numbers or of text."""
    kinds = {name: ogr.OFTInteger if isinstance(one[0], int) else ogr.OFTString for name, one in columns.items()}
    return write_layer(path, shapes, **{name: (kinds[name], one) for name, one in columns.items()})

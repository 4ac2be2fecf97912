"""A table with coordinates and codes, checked and fixed in the dock."""

from qgis.core import QgsEditorWidgetSetup, QgsVectorLayer

from support.data_files import INTEGER, TEXT, write_layer


def test_table_with_coordinates_and_a_value_map_is_checked_live(editor, tmp_path):
    ends = {"L_FROM": 1, "L_TO": 99, "R_FROM": 2, "R_TO": 98}
    fields = {"ST_NAME": (TEXT, ["Elm"]), "ST_TYPE": (TEXT, ["St"])} | {
        name: (INTEGER, [end]) for name, end in ends.items()
    }
    roads = write_layer(tmp_path / "roads.gpkg", ["LINESTRING (-110 46,-109.998 46)"], **fields)
    rows = [f"{number},Elm,1,{46.0001 if number % 2 else 45.9999},{-110 + number / 5e4}" for number in range(11, 90, 7)]
    (tmp_path / "sites.csv").write_text("\n".join(["ADD_NUM,ST_NAME,ST_TYPE,LAT,LON", *rows]))
    sites = QgsVectorLayer(str(tmp_path / "sites.csv"), "sites")
    sites.setEditorWidgetSetup(2, QgsEditorWidgetSetup("ValueMap", {"map": [{"St": "1"}, {"Ave": "2"}]}))
    editor.load([QgsVectorLayer(str(roads), "roads"), sites])
    editor.check()
    assert editor.listed("address") == []
    sites.startEditing()
    sites.changeAttributeValue(1, 3, "45.9999")
    editor.wait()
    assert "11 Elm St" in editor.select("address.wrong-side").message
    sites.rollBack()

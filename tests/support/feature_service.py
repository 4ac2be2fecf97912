"""A small ArcGIS feature service on loopback, which pages, lets its token expire, fails and stalls."""

import json
from contextlib import contextmanager
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from threading import Event, Thread
from urllib.parse import parse_qsl, urlsplit

import pytest
from qgis.core import QgsProviderRegistry, QgsVectorLayer

EDITED_MS = 1_704_164_400_000  # 2024-01-02 03:00 UTC
_TYPES = {"OBJECTID": "OID", "HOUSENUM": "Integer", "STREET": "String", "EDITED": "Date"}
_WGS84 = {"wkid": 4326}
_LONGEST_STALL = 20  # seconds


def object_id(position):
    return 1000 + 3 * position


def _site(position):
    """One street name in a hundred has a stray space."""
    street = "Alder  St" if position % 100 == 7 else "Alder St"
    return {
        "attributes": dict(zip(_TYPES, (object_id(position), position + 1, street, EDITED_MS))),
        "geometry": {"x": -110 + position / 1e4, "y": 46},
    }


class FeatureService(ThreadingHTTPServer):
    """After `good_pages` pages, it answers as `trouble` says: expired, error, hangup, garbled or stall."""

    def __init__(self, count):
        super().__init__(("127.0.0.1", 0), _Handler)
        self.sites = {object_id(position): _site(position) for position in range(count)}
        self.page_size = 100
        self.pages = 0
        self.good_pages = 0
        self.trouble = ""
        self.stalled, self.released = Event(), Event()

    def layer(self, options=""):
        url = f"http://127.0.0.1:{self.server_port}/rest/services/County/FeatureServer/0"
        layer = QgsVectorLayer(f"crs='EPSG:4326' url='{url}' {options}", "Address points", "arcgisfeatureserver")
        assert layer.isValid()
        return layer

    def description(self):
        return {
            "name": "Address points",
            "type": "Feature Layer",
            "geometryType": "esriGeometryPoint",
            "capabilities": "Query",
            "objectIdField": "OBJECTID",
            "maxRecordCount": 100,
            "extent": {"xmin": -111, "ymin": 45, "xmax": -109, "ymax": 47, "spatialReference": _WGS84},
            "fields": [{"name": name, "type": f"esriFieldType{kind}", "length": 50} for name, kind in _TYPES.items()],
        }

    def page(self, wanted):
        sites = [self.sites[one] for one in map(int, wanted.split(",")) if one in self.sites]
        return {
            "geometryType": "esriGeometryPoint",
            "spatialReference": _WGS84,
            "features": sites[: self.page_size],
            "exceededTransferLimit": len(sites) > self.page_size,
        }


class _Handler(BaseHTTPRequestHandler):
    def do_GET(self):
        service, address = self.server, urlsplit(self.path)
        query = dict(parse_qsl(address.query))
        if not address.path.endswith("/query"):
            return self._send(service.description())
        if "objectIds" not in query:
            return self._send({"objectIdFieldName": "OBJECTID", "objectIds": list(service.sites)})
        service.pages += 1
        trouble = service.trouble if service.pages > service.good_pages else ""
        if trouble == "stall":
            service.stalled.set()
            service.released.wait(_LONGEST_STALL)
        if trouble in ("hangup", "stall"):
            return None
        if trouble == "expired":
            return self._send({"error": {"code": 498, "message": "Invalid token.", "details": []}})
        return self._send(service.page(query["objectIds"]), 500 if trouble == "error" else 200, trouble == "garbled")

    def _send(self, answer, status=200, is_cut=False):
        body = json.dumps(answer).encode()[: 99 if is_cut else None]
        self.send_response(status)
        self.send_header("Content-Length", str(len(body)))
        self.send_header("Cache-Control", "no-store")
        self.end_headers()
        self.wfile.write(body)

    def log_message(self, *_):
        pass


@contextmanager
def running_service(count):
    if "arcgisfeatureserver" not in QgsProviderRegistry.instance().providerList():
        pytest.skip("This QGIS has no provider for feature services")
    with FeatureService(count) as service:
        Thread(target=service.serve_forever, args=(0.01,), daemon=True).start()
        try:
            yield service
        finally:
            service.released.set()
            service.shutdown()

"""An OGC API service that fails part way is incomplete, whether or not it states how many features it has."""

import json
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from threading import Thread
from urllib.parse import parse_qsl, urlsplit

import pytest
from qgis.core import QgsVectorLayer

from ng911_qa.layers.reading.snapshot import LayerSnapshot

COUNT, PAGE = 210, 100
_POINT = {"type": "Point", "coordinates": [-110, 46]}


class Handler(BaseHTTPRequestHandler):
    def do_GET(self):
        address, root = urlsplit(self.path), self.server.root
        query = dict(parse_qsl(address.query))
        first, size = int(query.get("offset", 0)), min(int(query.get("limit", PAGE)), PAGE)
        numbers = range(first, min(first + size, COUNT))
        following = {"rel": "next", "href": f"{root}/collections/sites/items?limit={size}&offset={numbers.stop}"}
        page = {
            "type": "FeatureCollection",
            "features": [{"type": "Feature", "id": n, "properties": {"n": n}, "geometry": _POINT} for n in numbers],
            "links": [{**following, "type": "application/geo+json"}] * (numbers.stop < COUNT),
            **({"numberMatched": COUNT} if self.server.states_total else {}),
        }
        links = {"service-desc": "api", "data": "collections", "conformance": "conformance"}
        answers = {
            "service": {"links": [{"rel": kind, "href": f"{root}/{path}"} for kind, path in links.items()]},
            "api": {"components": {"parameters": {"limit": {"schema": {"maximum": PAGE, "default": PAGE}}}}},
            "conformance": {"conformsTo": []},
            "sites": {"id": "sites", "extent": {"spatial": {"bbox": [[-111, 45, -109, 47]]}}},
        }
        body = json.dumps(answers.get(address.path.rpartition("/")[2], page)).encode()
        self.send_response(403 if first >= PAGE and self.server.fails else 200)
        self.send_header("Content-Length", str(len(body)))
        self.end_headers()
        self.wfile.write(body)

    def log_message(self, *_):
        pass


@pytest.mark.parametrize("fails", [False, True])
@pytest.mark.parametrize("states_total", [False, True])
def test_read_and_read_again(states_total, fails):
    with ThreadingHTTPServer(("127.0.0.1", 0), Handler) as server:
        server.root = f"http://127.0.0.1:{server.server_port}/service"
        server.states_total, server.fails = states_total, fails
        Thread(target=server.serve_forever, args=(0.01,), daemon=True).start()
        try:
            layer = QgsVectorLayer(f"url='{server.root}' typename='sites'", "sites", "OAPIF")
            tables = [LayerSnapshot.of(layer).read() for _ in range(2)]
        finally:
            server.shutdown()
    assert [(len(table), len(table.unread)) for table in tables] == [(PAGE, 1) if fails else (COUNT, 0)] * 2

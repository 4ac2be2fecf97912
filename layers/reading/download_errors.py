"""Tells when a WFS or OGC API download broke off. If the server states no total, nothing else does."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager

from qgis.core import Qgis, QgsApplication, QgsVectorLayer
from qgis.PyQt.QtCore import QCoreApplication, QEvent, Qt

OGC_SERVICES = ("WFS", "OAPIF")  # the providers, and their tags in QGIS's log


def has_failed(layer: QgsVectorLayer) -> bool:
    """QGIS keeps what it got before an error, and from then on counts that as all."""
    if layer.providerType() not in OGC_SERVICES:
        return False
    QCoreApplication.sendPostedEvents(layer.dataProvider(), QEvent.Type.MetaCall)  # from the downloading thread
    return bool(layer.dataProvider().hasErrors())


@contextmanager
def failures_heard(driver: str) -> Iterator[list[str]]:
    """What such a provider logs meanwhile. It may quote a token, so it is not to be shown."""
    heard: list[str] = []
    if driver not in OGC_SERVICES:
        yield heard
        return

    def hear(message: str, tag: str, level: Qgis.MessageLevel) -> None:
        if tag in OGC_SERVICES and level in (Qgis.MessageLevel.Warning, Qgis.MessageLevel.Critical):
            heard.append(message)

    signal = QgsApplication.messageLog().messageReceived
    connection = signal.connect(hear, Qt.ConnectionType.DirectConnection)
    try:
        yield heard
    finally:
        signal.disconnect(connection)

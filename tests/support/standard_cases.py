"""The small data sets that each show one requirement of a standard."""

import zipfile

import pytest

from .paths import SHARED_DATA

PROFILES = {"dr": "nena-draft", "az": "arizona", "wy": "wyoming", "id": "idaho", "tn": "tennessee"}


def case_file(name, folder):
    """Unpacked into the folder. Skips the test where the cases are absent."""
    path = SHARED_DATA.parent / "cases" / "standards.zip"
    if not path.exists():
        pytest.skip("../shared/cases/standards.zip is absent: it is not part of the repository")
    with zipfile.ZipFile(path) as archive:
        return archive.extract(f"{name}.gpkg", folder)

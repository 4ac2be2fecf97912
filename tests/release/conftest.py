"""These tests import by the release's paths on purpose. Leave them so when a module moves."""

import pytest

from release.describing import unpack


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    return unpack(tmp_path_factory.mktemp("release"))

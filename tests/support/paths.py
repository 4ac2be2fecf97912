"""Where the tests find the checkout and the real data that lies beside it."""

import os
from pathlib import Path

import pytest

REPO = Path(__file__).resolve().parents[2]
PRIVATE_PACKAGES = REPO / ".dev" / os.environ.get("NG911_ENVIRONMENT", "")  # as in tools/environment.sh
SHARED_DATA = REPO.parent / "shared" / "data"


def shared_data(relative):
    """The path of a real data set. Skips the test where it is absent."""
    path = SHARED_DATA / relative
    if not path.exists():
        pytest.skip(f"../shared/data/{relative} is absent: the real data is not part of the repository")
    return path

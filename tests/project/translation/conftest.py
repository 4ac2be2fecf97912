from contextlib import contextmanager

import pytest

from ng911_qa.layers.translation import language_of, remove_translation
from ng911_qa.model.language import use_language


@pytest.fixture(scope="session")
def in_french():
    """`with in_french():`"""

    @contextmanager
    def speaking():
        use_language(language_of("fr_CA"))
        try:
            yield
        finally:
            remove_translation()

    return speaking


@pytest.fixture
def french(in_french):
    with in_french():
        yield

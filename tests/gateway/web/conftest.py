import pytest

from tests.support.serving import serving


@pytest.fixture
def served(app):
    """The address at which this process serves the pages."""
    with serving(app) as address:
        yield address

import pytest

from tests.support.dav import Dav
from tests.support.serving import serving


@pytest.fixture
def dav_of(office, app):
    def client(name, *roles, **profile):
        return Dav(app, name, office.token(office.user(name, *roles, **profile)))

    return client


@pytest.fixture
def ana(dav_of):
    return dav_of("ana")


@pytest.fixture
def site(app):
    with serving(app) as address:
        yield address

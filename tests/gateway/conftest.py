import re

import pytest
from fastapi.testclient import TestClient

from gateway.app import create_app
from gateway.settings import Settings


@pytest.fixture
def office(sqlite_office):
    return sqlite_office


@pytest.fixture
def app(office):
    return create_app(office, Settings(max_file_bytes=20_000_000, max_message_bytes=100_000))


@pytest.fixture
def api_of(office, app):
    """Adds a user, and gives a client of the API that has their token."""

    def client(name, *roles, **profile):
        token = office.token(office.user(name, *roles, **profile))
        return TestClient(
            app, "http://gateway/api/v1", headers={"Authorization": f"Bearer {token}"}
        )

    return client


class Visitor(TestClient):
    def submit(self, address, files=None, form_on="/login", **fields):
        token = re.search(r'name="csrf_token" value="(\w+)"', self.get(form_on).text)[1]
        return self.post(address, data={"csrf_token": token, **fields}, files=files)


@pytest.fixture
def visitor(app):
    return Visitor(app)


@pytest.fixture
def signed_in(office, app):
    """Adds a user, and gives a client of the pages that is signed in as them."""

    def client(name, *roles, **profile):
        office.user(name, *roles, password="four plain words", **profile)
        visitor = Visitor(app)
        assert visitor.submit("/login", username=name, password="four plain words").is_success
        return visitor

    return client

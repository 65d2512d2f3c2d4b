import re
import shutil

import pytest
from fastapi.testclient import TestClient

from gateway.app import create_app
from gateway.demo.building import build, settings_in
from gateway.settings import Settings
from tests.support import mail_server
from tests.support.demo import PASSWORD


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


@pytest.fixture
def postbox(tmp_path):
    with mail_server.running(tmp_path) as postbox:
        yield postbox


@pytest.fixture(scope="session")
def built_demo(tmp_path_factory):
    return build(tmp_path_factory.mktemp("demo"), PASSWORD)


@pytest.fixture
def demo(built_demo, tmp_path):
    """The settings of a copy of the demo's store. Its source's directory is shared, not copied."""
    shutil.copytree(built_demo.data, tmp_path / "demo" / "data")
    return settings_in(tmp_path / "demo")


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

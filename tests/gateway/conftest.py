import json
import re
import shutil
import threading
from http.server import BaseHTTPRequestHandler, HTTPServer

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
def hook():
    """Keeps what it takes in `posted`. It refuses as many posts as `failures` says."""

    class Hook(BaseHTTPRequestHandler):
        def do_POST(self):
            body = json.loads(self.rfile.read(int(self.headers["Content-Length"])))
            server.failures -= 1
            server.posted += [body] * (server.failures < 0)
            self.send_response(204 if server.failures < 0 else 500)
            self.end_headers()

    with HTTPServer(("127.0.0.1", 0), Hook) as server:
        server.posted, server.failures, server.url = [], 0, f"http://127.0.0.1:{server.server_port}"
        threading.Thread(target=server.serve_forever, args=(0.01,), daemon=True).start()
        yield server
        server.shutdown()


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

import ipaddress
import os
import shutil
import socket
from contextlib import ExitStack

import pytest
from hypothesis import HealthCheck, settings

from tests.support import browser, clamd, dovecot, postgresql, s3
from tests.support.office import Office
from tests.support.product import Product

pytest_plugins = ["tests.support.pace"]

settings.register_profile(
    "seeded",
    derandomize=True,
    database=None,
    deadline=None,
    max_examples=int(os.environ.get("HYPOTHESIS_EXAMPLES", 100)),
    suppress_health_check=[HealthCheck.too_slow, HealthCheck.function_scoped_fixture],
)
settings.load_profile("seeded")

# Somebody's own settings must never lead a test to their real store.
for name in [name for name in os.environ if name.startswith("CAPTURE_GATEWAY_")]:
    del os.environ[name]
# Nor to their cloud account, or to a cloud's metadata address in search of credentials.
for name in [name for name in os.environ if name.startswith("AWS_")]:
    del os.environ[name]
os.environ |= s3.ENVIRONMENT
# Or each of the many commands that tests start would compile the whole product again.
os.environ.pop("PYTHONDONTWRITEBYTECODE", None)


@pytest.hookimpl(wrapper=True)
def pytest_runtest_makereport(item, call):
    report = yield
    if (
        report.skipped
        and os.environ.get("CI") == "true"
        and "TEST_CORPUS" not in report.longrepr[2]
    ):
        report.outcome = "failed"
        report.longrepr = f"No test may skip under CI=true. {report.longrepr[2]}"
    return report


@pytest.fixture(autouse=True)
def only_loopback(monkeypatch):
    connect = socket.socket.connect

    def checked(self, address):
        if self.family in (socket.AF_INET, socket.AF_INET6):
            assert ipaddress.ip_address(address[0]).is_loopback, f"{address} is not loopback"
        return connect(self, address)

    monkeypatch.setattr(socket.socket, "connect", checked)


@pytest.fixture(scope="session")
def postgresql_server():
    with postgresql.running() as server:
        yield server


@pytest.fixture(params=["sqlite", "postgresql"])
def database_url(request):
    """None for SQLite, or the URL of a new, empty PostgreSQL database."""
    if request.param == "sqlite":
        yield None
    else:
        with request.getfixturevalue("postgresql_server").database() as url:
            yield url


@pytest.fixture(scope="session")
def new_sqlite_store(tmp_path_factory):
    """Tests copy a new store, which is much quicker than running every migration."""
    with Office(tmp_path_factory.mktemp("sqlite")) as office:
        pass
    return office.location


@pytest.fixture(scope="session")
def new_postgresql_store(tmp_path_factory, postgresql_server):
    with postgresql_server.database() as url:
        with Office(tmp_path_factory.mktemp("postgresql"), url) as office:
            pass
        yield office.location


@pytest.fixture(params=["sqlite", "postgresql"])
def office(request, tmp_path):
    """An empty repository, on each database in turn."""
    new = request.getfixturevalue(f"new_{request.param}_store")
    with ExitStack() as stack:
        url = new.database_url and stack.enter_context(
            request.getfixturevalue("postgresql_server").database(copy_of=new.database_url)
        )
        yield stack.enter_context(Office(shutil.copytree(new.data, tmp_path / "data"), url))


@pytest.fixture
def sqlite_office(tmp_path, new_sqlite_store):
    """An empty repository, for tests of what lies outside the core."""
    with Office(shutil.copytree(new_sqlite_store.data, tmp_path / "data")) as office:
        yield office


@pytest.fixture
def product(tmp_path):
    """The installed command, with a data directory of its own."""
    return Product(tmp_path)


@pytest.fixture(scope="session")
def dovecot_server():
    with dovecot.running() as server:
        yield server


@pytest.fixture
def mailbox(dovecot_server):
    """A new user's empty mailbox on a real Dovecot."""
    return dovecot_server.new_mailbox()


@pytest.fixture(scope="session")
def s3_server():
    with s3.running() as server:
        yield server


@pytest.fixture
def bucket(s3_server):
    """A prefix in a new bucket on moto."""
    return s3_server.new_bucket()


@pytest.fixture(scope="session")
def clamd_url():
    with clamd.running() as url:
        yield url


@pytest.fixture(scope="module")
def chromium():
    with browser.running() as chromium:
        yield chromium


@pytest.fixture
def page(chromium):
    """A browser tab. The test fails if it meets a script error, a blocked file or another host."""
    with browser.watched_page(chromium) as page:
        yield page

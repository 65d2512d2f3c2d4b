import pytest

from tests.support.imap_proxy import Proxy


@pytest.fixture
def office(sqlite_office):
    return sqlite_office


@pytest.fixture
def proxy(mailbox):
    with Proxy(mailbox.server.port) as proxy:
        yield proxy

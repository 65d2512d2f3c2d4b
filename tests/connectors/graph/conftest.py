from types import SimpleNamespace

import pytest

from connectors.graph import mailbox as graph_mailbox
from connectors.interface import Account
from connectors.registry import connector_for
from tests.support import graph as stand_in
from tests.support.microsoft import SECRET


@pytest.fixture
def graph(tmp_path):
    with stand_in.running(tmp_path) as graph:
        yield graph


@pytest.fixture
def ana(graph):
    return graph.add_mailbox("ana@example.test")


@pytest.fixture
def office(sqlite_office):
    return sqlite_office


@pytest.fixture
def connect(graph):
    """Makes a connector for Ana's mailbox, with these options in its URL."""
    made = []

    def connect(folder="Inbox", *, also_watch=(), password=SECRET, **options):
        url = graph.url("ana@example.test", folder, **options)
        account = Account(url=url, password=password, also_watch=frozenset(also_watch))
        made.append(connector_for(account))
        return made[-1]

    yield connect
    for connector in made:
        connector.close()


@pytest.fixture
def waits(monkeypatch):
    """The seconds of each wait for throttling. They pass at once, on a clock of the test's own."""
    waits = []
    clock = SimpleNamespace(sleep=waits.append, monotonic=lambda: sum(waits))
    monkeypatch.setattr(graph_mailbox, "time", clock)
    return waits

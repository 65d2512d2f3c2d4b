from types import SimpleNamespace

import pytest

from connectors.own_mail.on_send import file_sent_mail
from gateway.settings import Settings
from tests.support import graph as graph_stand_in
from tests.support.ews import Exchange
from tests.support.microsoft import SECRET


@pytest.fixture
def graph(tmp_path):
    with graph_stand_in.running(tmp_path) as graph:
        for address in ("ana@example.test", "ben@example.test"):
            graph.add_mailbox(address)
        yield SimpleNamespace(
            server=graph,
            password=SECRET,
            url=lambda *more: graph.url("ana@example.test", "Junk Email", mailbox=more),
            put=lambda address, content, folder, **traits: graph.mailboxes[address].deliver(
                content, folder, **traits
            ),
        )
        assert graph.faults == []


@pytest.fixture
def ews():
    with Exchange() as exchange:
        exchange.add_mailbox("ben@example.test")

        def put(address, content, folder, **traits):
            holder = exchange.mailboxes[address].folder(folder)
            holder.add(content, **traits)
            return holder.items[-1]

        yield SimpleNamespace(
            server=exchange,
            password=exchange.password,
            url=lambda *more: exchange.url("Junk Email", mailbox=["ana@example.test", *more]),
            put=put,
        )


@pytest.fixture(params=["graph", "ews"])
def microsoft(request):
    """Either server, with mailboxes for Ana and Ben. Its URL watches a folder that stays empty."""
    return request.getfixturevalue(request.param)


@pytest.fixture
def look_in_sent_items(office):
    return lambda: file_sent_mail(office, Settings().preparer(office))

from contextlib import ExitStack, closing

import pytest

from connectors.interface import Account
from connectors.registry import connector_for
from tests.support.ews import Exchange


@pytest.fixture
def office(sqlite_office):
    return sqlite_office


@pytest.fixture
def exchange():
    with Exchange() as server:
        yield server


@pytest.fixture
def connect(exchange):
    """Makes connectors for the stand-in, and closes them afterwards."""
    with ExitStack() as stack:

        def connector(folder="Inbox", *, to=exchange, password=None, also_watch=(), **options):
            account = Account(
                url=to.url(folder, **options),
                password=password or to.password,
                also_watch=frozenset(also_watch),
            )
            return stack.enter_context(closing(connector_for(account)))

        yield connector


@pytest.fixture
def watch(office, exchange):
    def add_source(folder="Inbox", **options):
        office.add_source(exchange.url(folder, **options), password=exchange.password)

    return add_source

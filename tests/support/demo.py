"""The demo's store, for tests that want a lived-in one. Use the `demo` fixture."""

from contextlib import contextmanager

from gateway.app import create_app
from tests.support.serving import serving

PASSWORD = "four plain words"


@contextmanager
def served(settings):
    """The address of that store's pages."""
    with settings.open_repository() as store, serving(create_app(store, settings)) as address:
        yield address

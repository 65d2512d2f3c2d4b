"""The demo's store, for tests that want a lived-in one. Use the `demo` fixture."""

import threading
from contextlib import contextmanager

import uvicorn

from gateway.app import create_app
from gateway.server import listen

PASSWORD = "four plain words"


@contextmanager
def served(settings):
    """The address of the pages, served from this process with no background work."""
    with settings.open_repository() as repository, listen("127.0.0.1", 0) as listener:
        app = create_app(repository, settings)
        server = uvicorn.Server(uvicorn.Config(app, log_config=None, timeout_graceful_shutdown=5))
        thread = threading.Thread(target=server.run, args=([listener],))
        thread.start()
        try:
            yield f"http://127.0.0.1:{listener.getsockname()[1]}"
        finally:
            server.should_exit = True
            thread.join()

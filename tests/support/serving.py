"""Serves an application from this process, with no background work."""

import threading
from contextlib import contextmanager

import uvicorn

from gateway.listening import listen
from tests.support.programs import eventually


@contextmanager
def serving(app):
    server = uvicorn.Server(uvicorn.Config(app, log_config=None, timeout_graceful_shutdown=5))
    with listen("127.0.0.1", 0) as listener:
        thread = threading.Thread(target=server.run, args=([listener],))
        thread.start()
        try:
            eventually(lambda: server.started)
            yield f"http://127.0.0.1:{listener.getsockname()[1]}"
        finally:
            server.should_exit = True
            thread.join()

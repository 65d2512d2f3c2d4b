"""The pages. They are rendered on the server, and work without JavaScript.

Each module that has pages offers a `router`, or an `open_router` for those before signing in.
"""

from pathlib import Path

from fastapi import FastAPI
from fastapi.staticfiles import StaticFiles

from gateway.discovery import offered_by


def add_to(app: FastAPI) -> None:
    for router in (*offered_by(__name__, "open_router"), *offered_by(__name__, "router")):
        app.router.routes.extend(router.routes)  # Built once, as the API's are.
    app.mount("/static", StaticFiles(directory=Path(__file__).with_name("static")))

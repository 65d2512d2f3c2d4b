"""The HTTP API, under /api/v1. Each module that has routes offers a `router`."""

from fastapi import FastAPI

from gateway.api import docs, health, search
from gateway.discovery import offered_by


def add_to(app: FastAPI) -> None:
    # Routes are tried in turn, and going through the others takes as long as a search itself.
    for router in sorted(offered_by(__name__, "router"), key=lambda e: e is not search.router):
        # `include_router` would build each route again, and keep both in memory.
        app.router.routes.extend(router.routes)
    app.include_router(health.open_router)
    docs.add_to(app)

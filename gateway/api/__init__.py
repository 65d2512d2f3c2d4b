"""The HTTP API, under /api/v1. Each module that has routes offers a `router`."""

from fastapi import FastAPI

from gateway.api import docs, health, search
from gateway.discovery import offered_by


def add_to(app: FastAPI) -> None:
    # Routes are tried in turn, and going through the others takes as long as a search itself.
    for router in sorted(offered_by(__name__, "router"), key=lambda e: e is not search.router):
        app.include_router(router, prefix="/api/v1")
    app.include_router(health.open_router)
    docs.add_to(app)

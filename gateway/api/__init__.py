"""The HTTP API, under /api/v1. Each module that has routes offers a `router`."""

from fastapi import FastAPI

from gateway.api import docs, health
from gateway.discovery import offered_by


def add_to(app: FastAPI) -> None:
    for router in offered_by(__name__, "router"):
        app.include_router(router, prefix="/api/v1")
    app.include_router(health.open_router)
    docs.add_to(app)

"""The HTTP API, under /api/v1."""

from fastapi import FastAPI

from gateway.api import audit, captures, docs, health, items, plan, quarantine, sources, upkeep


def add_to(app: FastAPI) -> None:
    for module in (
        captures,
        items,
        upkeep,
        plan,
        sources,
        quarantine,
        audit,
    ):
        app.include_router(module.router, prefix="/api/v1")
    app.include_router(health.router)
    docs.add_to(app)

"""The pages. They are rendered on the server, and work without JavaScript."""

from pathlib import Path

from fastapi import FastAPI
from fastapi.staticfiles import StaticFiles

from gateway.web import inbox, items, plan, quarantine, search, signin, sources, upkeep


def add_to(app: FastAPI) -> None:
    app.include_router(signin.open_router)
    for module in (signin, inbox, items, plan, search, sources, quarantine, upkeep):
        app.include_router(module.router)
    app.mount("/static", StaticFiles(directory=Path(__file__).with_name("static")))

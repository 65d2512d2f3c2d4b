"""The Office add-ins: their manifests, and the pane that Outlook, Word and the others show.

The pane is a fixed page that talks to /api/v1/add-in. FastAPI is loaded only to serve it.
"""

from pathlib import Path
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from fastapi import FastAPI


def add_to(app: "FastAPI") -> None:
    from fastapi.staticfiles import StaticFiles

    from gateway.addins import pages

    app.include_router(pages.open_router)
    app.include_router(pages.router)
    app.mount("/addins/static", StaticFiles(directory=Path(__file__).with_name("static")))

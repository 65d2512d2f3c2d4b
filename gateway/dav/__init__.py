"""The WebDAV server, at /dav/. WsgiDAV speaks the protocol, and is imported on first use."""

from fastapi import FastAPI, Request, Response
from starlette.routing import Route

from gateway.dav.door import Door

_ABOVE = (
    '<?xml version="1.0" encoding="utf-8"?><multistatus xmlns="DAV:"><response><href>/</href>'
    "<propstat><prop><resourcetype><collection/></resourcetype></prop>"
    "<status>HTTP/1.1 200 OK</status></propstat></response></multistatus>"
)


def add_to(app: FastAPI) -> None:
    door = Door()
    app.router.routes += [
        Route("/dav", door),
        Route("/dav/{path:path}", door),
        Route("/", _above, methods=["OPTIONS", "PROPFIND"]),
    ]


async def _above(request: Request) -> Response:
    """Windows and Office ask about the top of the site before they will use anything below it."""
    if request.method == "PROPFIND":
        return Response(_ABOVE, 207, media_type="application/xml")
    allowed = "OPTIONS, GET, PROPFIND"
    return Response(headers={"DAV": "1,2", "MS-Author-Via": "DAV", "Allow": allowed})

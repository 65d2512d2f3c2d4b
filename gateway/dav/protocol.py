"""Hands one request to WsgiDAV, with a provider that shows only what its caller may see."""

import io
import logging
import re
from collections.abc import Iterator
from itertools import chain
from typing import Any
from urllib.parse import quote, urlsplit

from fastapi import Request, Response
from fastapi.responses import PlainTextResponse, StreamingResponse
from wsgidav.dav_error import DAVError
from wsgidav.request_server import RequestServer

from gateway.dav.names import PREFIX, address_of_path, lock_address, path_in
from gateway.dav.provider import Provider
from gateway.dav.resources import etag_of
from gateway.http.caller import Caller
from repository.errors import Invalid
from repository.storage.blob import Blob

# Below this level it logs the names of people's files.
logging.getLogger("wsgidav").setLevel(logging.CRITICAL)

_CONFIG = {"block_size": 1 << 18, "add_header_MS_Author_Via": True}
#: In an If header: a list of conditions, or the address that the next lists are about.
_LIST_OR_ADDRESS = re.compile(r"\([^)]*\)|<([^>]*)>")


def answer(request: Request, caller: Caller, body: Blob) -> Response:
    provider = Provider(caller, body)
    app = RequestServer(provider)
    started: list[tuple[str, list[tuple[str, str]]]] = []
    try:
        environ = _environ(request, caller, body)
        environ["wsgidav.app"] = environ["wsgidav.provider"] = provider
        chunks: Iterator[bytes] = app(environ, lambda *head: started.append(head[:2]))
        first = next(chunks, b"")
    except DAVError as error:
        return _refusal(error)
    status = int(started[0][0][:3])
    headers = {name: value for name, value in started[0][1] if name != "Date"}
    if request.method == "GET":
        return StreamingResponse(chain([first], chunks), status, headers)
    content = b"".join([first, *chunks])
    if status in (201, 204) and request.method != "LOCK":
        saved = provider.drive.find(path_in(_address(request))) if request.method == "PUT" else None
        kept = {"ETag": f'"{etag_of(saved)}"'} if saved else {}
        return Response(None, 201 if provider.created else status, kept)
    return Response(content, status, headers)


def _refusal(error: DAVError) -> Response:
    if error.value == 304:
        return Response(status_code=304)
    if error.err_condition:
        media_type, page = error.get_response_page()
        return Response(page, error.value, media_type=media_type)
    return PlainTextResponse(error.get_user_info().partition("\n")[0] + "\n", error.value)


def _environ(request: Request, caller: Caller, body: Blob) -> dict[str, Any]:
    """Paths reach WsgiDAV still encoded, since it would cut a decoded one at ';' or '?'."""
    xml = b"" if request.method == "PUT" else body.read()
    if b"<!DOCTYPE" in xml.replace(b"\0", b""):
        raise DAVError(400, "A request's XML cannot have a document type.")
    environ: dict[str, Any] = {
        f"HTTP_{name.upper().replace('-', '_')}": value for name, value in request.headers.items()
    }
    if "HTTP_DESTINATION" in environ:
        environ["HTTP_DESTINATION"] = quote(_destination(request, caller))
    if "HTTP_IF" in environ:
        environ["HTTP_IF"] = _LIST_OR_ADDRESS.sub(_as_locks_know_it, environ["HTTP_IF"])
    return environ | {
        "REQUEST_METHOD": request.method,
        "SCRIPT_NAME": "",
        "PATH_INFO": _inner(_address(request)),
        "CONTENT_LENGTH": str(len(xml)),
        "HTTP_HOST": request.url.netloc,
        "wsgi.input": io.BytesIO(xml),
        "wsgi.url_scheme": request.url.scheme,
        "wsgidav.config": _CONFIG,
        "wsgidav.verbose": 0,
        "wsgidav.auth.user_name": caller.actor.name,
    }


def _address(request: Request) -> str:
    return str(request.scope["raw_path"].decode("latin-1"))


def _inner(address: str) -> str:
    return address_of_path(path_in(address)).removeprefix(PREFIX) or "/"


def _destination(request: Request, caller: Caller) -> str:
    try:
        target = urlsplit(request.headers["destination"], allow_fragments=False)
        ours = (None, request.url.hostname, urlsplit(caller.settings.public_url or "").hostname)
    except ValueError:
        raise DAVError(400, "The destination is not an address.") from None
    if target.hostname not in ours or not target.path.startswith(f"{PREFIX}/"):
        raise DAVError(502, "The destination is not on this WebDAV server.")
    return _inner(target.path)


def _as_locks_know_it(found: re.Match[str]) -> str:
    """WsgiDAV skips the conditions for an address unless it is spelt just as its own."""
    try:
        return f"<{lock_address(path_in(urlsplit(found[1]).path))}>" if found[1] else found[0]
    except (ValueError, Invalid):
        raise DAVError(400, "The If header names something that is not here.") from None

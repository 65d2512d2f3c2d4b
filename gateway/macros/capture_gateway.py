"""Sends each document that LibreOffice saves to Capture Gateway's save hook.

LibreOffice runs a copy of this file in its own Python, so it uses only the standard library.
"""

from __future__ import annotations

import json
import os
import socket
import sys
import uuid
from collections.abc import Iterator
from contextlib import closing, suppress
from http.client import HTTPConnection, HTTPException, HTTPSConnection
from pathlib import Path
from typing import Any, BinaryIO
from urllib.parse import urlsplit

SETTINGS = "capture-gateway.json"


class NotSent(Exception):
    """Its message says why, in one line."""


def key_of(file: Path) -> str:
    """Two files of one name, in different directories or on different computers, stay apart."""
    return f"{socket.gethostname()}:{file.resolve()}"


def connection_to(url: str, seconds: float) -> HTTPConnection:
    """It follows no redirect, so the token goes nowhere else."""
    with suppress(ValueError, HTTPException):
        site = urlsplit(url.strip())
        if site.scheme in ("http", "https") and site.hostname and not site.path.strip("/"):
            kind = HTTPSConnection if site.scheme == "https" else HTTPConnection
            return kind(site.hostname, site.port or kind.default_port, timeout=seconds)
    raise NotSent("Give the gateway's address with no path, such as https://records.example.org.")


def send(
    file: Path, url: str, token: str, fields: dict[str, str | None], seconds: float = 600
) -> dict[str, Any]:
    """Returns the gateway's answer, which comes once the file is durable there."""
    if not (token.isascii() and token.isprintable()):
        raise NotSent("The token has characters that no API token has.")
    try:
        content = file.open("rb")
    except OSError as error:
        raise NotSent(f"{file} cannot be read: {error.strerror}.") from error
    boundary = uuid.uuid4().hex
    headers = {
        "Authorization": f"Bearer {token}",
        "Content-Type": f"multipart/form-data; boundary={boundary}",
    }
    with content, closing(connection_to(url, seconds)) as connection:
        try:
            # A refusal can come, and the line be closed, before the whole file has gone.
            with suppress(BrokenPipeError, ConnectionResetError):
                body = _form(boundary, fields, file.name, content)
                connection.request("POST", "/api/v1/saves", body, headers)
            response = connection.getresponse()
            text = response.read(1 << 20)
        except (OSError, HTTPException) as error:
            cause = getattr(error, "strerror", None) or error
            raise NotSent(f"There is no answer from {url}: {cause}.") from error
    with suppress(ValueError, KeyError, TypeError):
        answer: dict[str, Any] = json.loads(text)
        if response.status not in (200, 201):
            raise NotSent(answer["detail"])
        if answer["version"]:
            return answer
    raise NotSent(f"{url} answered {response.status}, and not as Capture Gateway does.")


def _form(
    boundary: str, fields: dict[str, str | None], name: str, content: BinaryIO
) -> Iterator[bytes]:
    start = f"--{boundary}\r\nContent-Disposition: form-data; name="
    for field, value in fields.items():
        if value:
            yield f'{start}"{field}"\r\n\r\n{value}\r\n'.encode(errors="backslashreplace")
    plain = name.translate(dict.fromkeys(map(ord, '"\\\r\n'), "_"))
    yield f'{start}"file"; filename="{plain}"\r\n\r\n'.encode(errors="replace")
    before = os.fstat(content.fileno())
    yield from iter(lambda: content.read(1 << 20), b"")
    after = os.fstat(content.fileno())
    if (before.st_size, before.st_mtime_ns) != (after.st_size, after.st_mtime_ns):
        raise NotSent(f"{name} changed while it was being sent. Send it again.")
    yield f"\r\n--{boundary}--\r\n".encode()


def on_save(event: Any) -> None:
    """For the events "Document has been saved" and "Document has been saved as"."""
    uno, document = sys.modules["uno"], event.Source
    if not document.getURL().startswith("file:"):
        return
    file = Path(uno.fileUrlToSystemPath(document.getURL()))
    context = uno.getComponentContext()
    paths = context.ServiceManager.createInstance("com.sun.star.util.PathSubstitution")
    profile = Path(uno.fileUrlToSystemPath(paths.getSubstituteVariableValue("$(user)")))
    try:
        settings = json.loads((profile / SETTINGS).read_bytes())
        under = settings.get("under")
        if not under or Path(under).expanduser().resolve() in file.resolve().parents:
            fields = {"key": key_of(file), "folder": settings.get("folder")}
            send(file, settings["url"], settings["token"], fields, seconds=120)
    except NotSent as error:
        _warn(uno, document, str(error))
    except (OSError, ValueError, KeyError, AttributeError, TypeError):
        _warn(uno, document, f"{profile / SETTINGS} must give a url and a token, in JSON.")


def _warn(uno: Any, document: Any, cause: str) -> None:
    message = f"The document is saved on this computer, but not in Capture Gateway. {cause}"
    controller = document.getCurrentController()
    window = controller and controller.getFrame().getContainerWindow()
    if window and window.isVisible():
        kind = uno.Enum("com.sun.star.awt.MessageBoxType", "WARNINGBOX")
        window.getToolkit().createMessageBox(window, kind, 1, "Capture Gateway", message).execute()
    else:
        print(message, file=sys.stderr, flush=True)


g_exportedScripts = (on_save,)

"""Sends captured bytes as a file to save, never as a page of ours."""

import base64
import re
from urllib.parse import quote

from fastapi.responses import StreamingResponse

from repository.records.downloads import Download

# A browser would obey these if a page of ours were tricked into loading them.
_EXECUTABLE = re.compile("script|css")


def download_headers(name: str, media_type: str) -> dict[str, str]:
    name = re.sub(r"[/\\]", "_", name)
    plain = re.sub(r"[^\w .,()+-]", "_", name, flags=re.ASCII)
    return {
        "Content-Type": "text/plain" if _EXECUTABLE.search(media_type) else media_type,
        "Content-Disposition": (
            f"attachment; filename=\"{plain}\"; filename*=UTF-8''{quote(name, safe='')}"
        ),
        "Content-Security-Policy": "sandbox; default-src 'none'",
    }


def download_response(download: Download) -> StreamingResponse:
    headers = download_headers(download.name, download.media_type) | {
        "Content-Length": str(download.size),
        "Repr-Digest": f"sha-256=:{base64.b64encode(bytes.fromhex(download.sha256)).decode()}:",
    }
    return StreamingResponse(download.chunks, headers=headers)

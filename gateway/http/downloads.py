"""Sends captured bytes as a file to save, never as a page of ours."""

import base64
import re
from urllib.parse import quote

from fastapi.responses import StreamingResponse

from repository.records.downloads import Download

# A browser would obey these if a page of ours were tricked into loading them.
_EXECUTABLE = re.compile("script|css")


def download_response(download: Download) -> StreamingResponse:
    name = re.sub(r"[/\\]", "_", download.name)
    plain = re.sub(r"[^\w .,()+-]", "_", name, flags=re.ASCII)
    media_type = download.media_type
    return StreamingResponse(
        download.chunks,
        headers={
            "Content-Type": "text/plain" if _EXECUTABLE.search(media_type) else media_type,
            "Content-Length": str(download.size),
            "Content-Disposition": (
                f"attachment; filename=\"{plain}\"; filename*=UTF-8''{quote(name, safe='')}"
            ),
            "Repr-Digest": f"sha-256=:{base64.b64encode(bytes.fromhex(download.sha256)).decode()}:",
            "Content-Security-Policy": "sandbox; default-src 'none'",
        },
    )

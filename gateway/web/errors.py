"""What a page shows when it cannot be given."""

import re
from urllib.parse import urlencode

from fastapi import Request, Response

from gateway.http.failures import Failure
from gateway.web.rendering import redirect, render

_HEADINGS = {403: "Not allowed", 404: "Not found", 413: "Too large", 503: "Try again shortly"}
_ID_SOUGHT = re.compile(r"There is no ([\w ]+?) '?[0-9a-f]{8}-[0-9a-f-]{27}'?")


def error_page(request: Request, failure: Failure) -> Response:
    if failure.status == 401:
        here = f"{request.url.path}?{request.url.query}".rstrip("?")
        back = f"?{urlencode({'next': here})}" if request.method == "GET" and here != "/" else ""
        return redirect(request, f"/login{back}")
    heading = _HEADINGS.get(failure.status, "That did not work")
    detail = (
        "There is no page at this address." if failure.detail == "Not Found" else failure.detail
    )
    detail = _ID_SOUGHT.sub(r"There is no such \1", detail)
    response = render(request, "error.html", failure.status, heading=heading, detail=detail)
    response.headers.update(failure.headers)
    return response

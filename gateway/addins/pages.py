"""The add-ins' pages. Only those that take no cookie may be framed."""

from fastapi import Request, Response
from fastapi.responses import HTMLResponse

from gateway.addins.icons import SIZES, icon
from gateway.addins.manifests import Manifest, manifest_of, rendered
from gateway.http.caller import Calling
from gateway.http.mailing import site_of
from gateway.web.routing import OpenRoute, csrf_token, page_router
from repository.access.tokens import Scope, create_token, list_tokens
from repository.errors import NotFound

open_router = page_router(OpenRoute)
router = page_router()

_TOKEN_DAYS = 90
_MICROSOFT_FRAMES = (
    "https://*.office.com https://*.office365.com https://*.cloud.microsoft "
    "https://*.microsoft365.com https://*.officeapps.live.com https://*.sharepoint.com"
)
# Office.js fetches MicrosoftAjax.js from the second host, and writes styles of its own.
_WITH_OFFICE_JS = (
    "default-src 'none'; "
    "script-src 'self' https://appsforoffice.microsoft.com https://ajax.aspnetcdn.com/ajax/3.5/; "
    "style-src 'self' 'unsafe-inline'; img-src 'self' data:; connect-src 'self'; "
    "form-action 'none'; base-uri 'none'; frame-ancestors "
)


def _with_office_js(template: str, frames: str, **values: object) -> Response:
    policy = {"Content-Security-Policy": _WITH_OFFICE_JS + frames.strip()}
    return HTMLResponse(rendered(template, **values), headers=policy)


@open_router.get("/addins/pane")
def pane(caller: Calling) -> Response:
    frames = f"{_MICROSOFT_FRAMES} {caller.settings.addin_frame_origins}"
    return _with_office_js("pane.html", frames)


@open_router.get("/addins/events")
def events(caller: Calling) -> Response:
    frames = f"{_MICROSOFT_FRAMES} {caller.settings.addin_frame_origins}"
    return _with_office_js("events.html", frames)


@open_router.get("/addins/icon-{size}.png")
def icon_of_size(size: int) -> Response:
    if size not in SIZES:
        raise NotFound("There is no icon of that size.")
    # Office shows no icon that it may not keep.
    return Response(icon(size), media_type="image/png", headers={"Cache-Control": "max-age=86400"})


@open_router.get("/addins/manifests/{kind}.xml")
def manifest(request: Request, caller: Calling, kind: Manifest) -> Response:
    """It holds nothing secret, and Microsoft's admin centre fetches it with no credentials."""
    text = manifest_of(kind, site_of(request, caller))
    return Response(text, media_type="application/xml")


@router.get("/addins/connect")
def connect_page(request: Request, caller: Calling) -> Response:
    """Shown in Office's dialog, which is a window of its own and so has cookies."""
    values = {"user": caller.actor.name, "days": _TOKEN_DAYS, "csrf_token": csrf_token(request)}
    return HTMLResponse(rendered("connect.html", **values))


@router.post("/addins/connect")
def connect(caller: Calling) -> Response:
    with caller.write() as work:
        token = create_token(
            work, caller.actor.name, scope=Scope.ADD_IN, title="Office add-in", days=_TOKEN_DAYS
        )
        token_id = list_tokens(work, caller.actor.name)[-1].stamp.id
    return _with_office_js("connected.html", "'none'", token=token, token_id=token_id)

"""Renders templates, which escape everything, and carries a notice across a redirect."""

import hmac
from collections.abc import Callable
from functools import cache
from typing import Any
from urllib.parse import quote, unquote

from fastapi import Request
from fastapi.responses import HTMLResponse, RedirectResponse
from jinja2 import Environment, PackageLoader, StrictUndefined

from gateway.discovery import offered_by
from gateway.http.caller import Caller
from gateway.views.times import read_in
from gateway.web import wording
from gateway.web.access_panel import ACCESS_FILTERS, panel_for
from gateway.web.forms import Faults, suits
from gateway.web.help_texts import topic_of
from gateway.web.linking import linked
from gateway.web.menu import frame_for
from gateway.web.routing import COOKIE, browser_key, csrf_token, set_cookie
from gateway.web.sources_alerts import source_alerts
from repository.access.preferences import Theme
from repository.work import Actor, Permission

_NOTICE = "capture_gateway_notice"

_templates = Environment(
    loader=PackageLoader("gateway.web"),
    autoescape=True,
    undefined=StrictUndefined,
    trim_blocks=True,
    lstrip_blocks=True,
    auto_reload=False,
)
_templates.filters.update(wording.FILTERS | ACCESS_FILTERS | {"suits": suits, "linked": linked})


def render(request: Request, template: str, status: int = 200, **values: Any) -> HTMLResponse:
    caller = getattr(request.state, "caller", None)
    actor: Actor = caller.actor if caller else Actor.anonymous()
    common: dict[str, Any] = {
        "user": actor.name if actor.user_number else None,
        "may": lambda name: actor.may_somewhere(Permission[name]),
        "access_panel": lambda thing: panel_for(request.state.caller, thing),
        "panel": lambda name, *about: _panel(request.state.caller, name, *about),
        "source_alerts": lambda: source_alerts(caller),
        "is_demo": request.app.state.settings.is_demo,
        "frame_at": lambda section: frame_for(actor, section or request.url.path),
        "help_topic": topic_of(template),
        "theme": getattr(request.state, "theme", Theme.AUTOMATIC),
        "zone": str(actor.zone),
        "on_paper": template.startswith("print_"),
        "field_faults": Faults(values.get("error")),
        "csrf_token": csrf_token(request),
        "notice": _notice(request),
        "error": None,
        "typed": {},
        "query": "",
    }
    with read_in(actor.zone):
        response = HTMLResponse(_templates.get_template(template).render(common | values), status)
    # An error page sets no cookie: it could be the answer to a stray request made in passing.
    if COOKIE not in request.cookies and caller is not None:
        set_cookie(request, response, COOKIE, browser_key(request))
    if _NOTICE in request.cookies:
        response.delete_cookie(_NOTICE)
    return response


@cache
def _panels() -> dict[str, Callable[..., Any]]:
    return {name: make for own in offered_by("gateway.web", "PANELS") for name, make in own.items()}


def _panel(caller: Caller, name: str, *about: Any) -> Any:
    """What a partial shows. A module's `PANELS` names functions of a `Work` and of `about`."""
    with caller.read() as work:
        return _panels()[name](work, *about)


def redirect(request: Request, address: str, notice: str | None = None) -> RedirectResponse:
    response = RedirectResponse(address, 303)
    if notice:
        text = quote(notice if len(notice) <= 250 else f"{notice[:250]}…", safe="")
        set_cookie(request, response, _NOTICE, f"{_signature(request, text)}.{text}")
    return response


def _signature(request: Request, text: str) -> str:
    return str(request.app.state.repository.content.secret.tag(f"notice {text}"))[:32]


def _notice(request: Request) -> str | None:
    signature, _, text = request.cookies.get(_NOTICE, "").partition(".")
    genuine = hmac.compare_digest(signature.encode(), _signature(request, text).encode())
    return unquote(text) if genuine else None

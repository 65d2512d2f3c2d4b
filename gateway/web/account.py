"""A user's own preferences, password and API tokens."""

from typing import Annotated, Any

from fastapi import Form, Request, Response

from gateway.http.caller import Caller, Calling, address_of
from gateway.http.failures import failure_of
from gateway.web.forms import Field
from gateway.web.rendering import redirect, render
from gateway.web.routing import browser_zone, page_router
from gateway.web.signin import signed_in
from repository.access import passwords, sessions, tokens
from repository.access.preferences import (
    Preferences,
    Theme,
    get_preferences,
    set_preferences,
    zone_names,
)
from repository.access.users import get_user
from repository.errors import Invalid, Throttled

router = page_router()

_SCOPES = {
    tokens.Scope.READ: "Search and read",
    tokens.Scope.CAPTURE: "Capture only",
    tokens.Scope.FULL: "All that I may do",
    tokens.Scope.ADD_IN: "Office add-in",
}


@router.get("/account")
def account_page(request: Request, caller: Calling) -> Response:
    return _account(request, caller)


def _account(request: Request, caller: Caller, status: int = 200, **more: Any) -> Response:
    with caller.read() as work:
        values = {
            "me": get_user(work, work.actor.name),
            "preferences": get_preferences(work, work.actor.user_number),
            "browser_zone": browser_zone(request),
            "zones": {name: name.replace("_", " ") for name in sorted(zone_names())},
            "tokens": [
                token
                for token in tokens.list_tokens(work, work.actor.name)
                if token.state_at(work.now) == "active"
            ],
        }
    fixed = {"scopes": _SCOPES, "shortest": passwords.SHORTEST_PASSWORD, "new_token": None}
    return render(request, "account.html", status, **(values | fixed | more))


@router.post("/account/preferences")
def save_preferences(
    request: Request, caller: Calling, theme: Annotated[Theme, Form()], time_zone: Field = ""
) -> Response:
    try:
        with caller.write() as work:
            set_preferences(work, Preferences(time_zone or None, theme))
    except Invalid as error:
        typed = {"form": "preferences", "theme": theme}
        return _account(request, caller, 422, error=error, typed=typed)
    return redirect(request, "/account", "Your preferences are saved.")


@router.post("/account/password")
def change_password(
    request: Request, caller: Calling, current: Field = "", new: Field = ""
) -> Response:
    address, limit = address_of(request), caller.settings.sign_in_failures
    try:
        key = sessions.change_password(
            caller.repository, caller.actor, current, new, address=address, limit=limit
        )
    except (Invalid, Throttled) as error:
        status = failure_of(error).status
        return _account(request, caller, status, error=error, typed={"form": "password"})
    return signed_in(
        request, key, "/account", "Your password is changed, and your other sessions have ended."
    )


@router.post("/account/tokens")
def create_token(
    request: Request,
    caller: Calling,
    scope: Annotated[tokens.Scope, Form()],
    days: Annotated[int | None, Form()] = None,
    title: Field = "",
) -> Response:
    try:
        with caller.write() as work:
            key = tokens.create_token(work, work.actor.name, scope=scope, title=title, days=days)
    except Invalid as error:
        typed = {"form": "token", "title": title, "scope": scope, "days": days}
        return _account(request, caller, 422, error=error, typed=typed)
    return _account(request, caller, new_token=key)


@router.post("/account/tokens/{token_id}/revoke")
def revoke_token(request: Request, caller: Calling, token_id: str) -> Response:
    with caller.write() as work:
        tokens.revoke_token(work, token_id)
    return redirect(request, "/account", "The token no longer works.")

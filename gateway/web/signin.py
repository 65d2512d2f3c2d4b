"""Signing in and out, and setting a password through a one-time link."""

from fastapi import Request, Response

from gateway.http.caller import Caller, Calling, address_of
from gateway.http.failures import failure_of
from gateway.web.forms import Field
from gateway.web.rendering import redirect, render
from gateway.web.routing import COOKIE, OpenRoute, local_address, page_router, set_cookie
from repository.access import passwords, sessions
from repository.errors import Conflict, Invalid, Throttled, Unauthenticated

open_router = page_router(OpenRoute)
router = page_router()


def signed_in(request: Request, key: str, address: str, notice: str | None = None) -> Response:
    response = redirect(request, address, notice)
    set_cookie(request, response, COOKIE, key)
    return response


def sign_in_form(
    request: Request, caller: Caller, next: str, error: Exception | None = None, username: str = ""
) -> Response:
    failure = failure_of(error) if error else None
    page = render(
        request,
        "login.html",
        failure.status if failure else 200,
        error=error,
        typed={"username": username},
        next=next,
        has_provider=bool(caller.settings.oidc_issuer),
    )
    page.headers.update(failure.headers if failure else {})
    return page


@open_router.get("/login")
def sign_in_page(request: Request, caller: Calling, next: str = "/") -> Response:
    return sign_in_form(request, caller, local_address(next))


@open_router.post("/login")
def sign_in(
    request: Request, caller: Calling, username: Field = "", password: Field = "", next: Field = "/"
) -> Response:
    limit, next = caller.settings.sign_in_failures, local_address(next)
    try:
        key = sessions.sign_in(
            caller.repository, username, password, address=address_of(request), limit=limit
        )
    except (Unauthenticated, Throttled) as error:
        return sign_in_form(request, caller, next, error, username)
    return signed_in(request, key, next)


@router.post("/logout")
def sign_out(request: Request, caller: Calling) -> Response:
    with caller.write() as work:
        sessions.sign_out(work, request.cookies[COOKIE])
    response = redirect(request, "/login", "You have signed out.")
    response.delete_cookie(COOKIE)
    return response


@open_router.get("/password/{key}")
def password_page(request: Request, caller: Calling, key: str) -> Response:
    return _password_form(request, caller, key, "admin")


def _password_form(
    request: Request, caller: Calling, key: str, username: str, error: Exception | None = None
) -> Response:
    with caller.read() as work:
        user = passwords.user_of_link(work, key)
    return render(
        request,
        "password.html",
        failure_of(error).status if error else 200,
        first=user is None,
        username=user.name if user else username,
        shortest=passwords.SHORTEST_PASSWORD,
        error=error,
    )


@open_router.post("/password/{key}")
def set_password(
    request: Request, caller: Calling, key: str, username: Field = "", password: Field = ""
) -> Response:
    try:
        with caller.write() as work:
            user = passwords.use_password_link(work, key, password, name=username)
            session = sessions.start_session(work, user, address_of(request))
    except (Invalid, Conflict) as error:
        return _password_form(request, caller, key, username, error)
    return signed_in(
        request, session, "/", f"Your password is set. You are signed in as {user.name}."
    )

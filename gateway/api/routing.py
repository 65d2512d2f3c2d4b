"""Every API route needs a bearer token, and answers failures with problem details."""

from urllib.parse import urlencode

from fastapi import APIRouter, Depends, Request
from fastapi.security import HTTPBearer
from pydantic import BaseModel, ConfigDict

from gateway.api.problems import PROBLEM_RESPONSES
from gateway.http.caller import GuardedRoute, address_of
from repository.access.tokens import Scope, admit_token
from repository.errors import Unauthenticated
from repository.store import Repository
from repository.work import Actor

_CAPTURING = (("POST", "/captures"), ("POST", "/saves"), ("GET", "/folders"))


def _scopes_for(request: Request) -> list[Scope]:
    """The narrower scopes that allow a request. A new route is outside them unless it reads."""
    method, path = request.method, request.scope["path"].removeprefix("/api/v1")
    allows = {
        Scope.READ: method == "GET",
        Scope.CAPTURE: (method, path) in _CAPTURING,
        Scope.ADD_IN: path.startswith("/add-in/"),
    }
    return [scope for scope, allowed in allows.items() if allowed]


class TokenRoute(GuardedRoute):
    def identify(self, request: Request, repository: Repository) -> Actor:
        scheme, _, token = request.headers.get("authorization", "").partition(" ")
        if scheme.lower() != "bearer":
            raise Unauthenticated("Send an API token, as `Authorization: Bearer TOKEN`.")
        return admit_token(repository, token.strip(), _scopes_for(request), address_of(request))


def api_router(tag: str) -> APIRouter:
    return APIRouter(
        prefix="/api/v1",
        tags=[tag],
        route_class=TokenRoute,
        dependencies=[Depends(HTTPBearer(auto_error=False))],  # For the OpenAPI document.
        responses=PROBLEM_RESPONSES,
        generate_unique_id_function=lambda route: route.name,
    )


class Body(BaseModel):
    """A field that is misspelt, or that callers cannot set, is refused and not ignored."""

    model_config = ConfigDict(extra="forbid", coerce_numbers_to_str=True)


def next_page(request: Request, after: int | str | None) -> str | None:
    """The address of the same request, from `after` on."""
    if after is None:
        return None
    return f"{request.url.path}?{urlencode({**request.query_params, 'after': after})}"

"""The HTTP application: the API and the pages over one repository."""

from importlib.metadata import version

from fastapi import FastAPI, Request, Response
from fastapi.exceptions import RequestValidationError
from starlette.exceptions import HTTPException
from starlette.types import ASGIApp

from gateway import addins, api, dav, web
from gateway.api.problems import problem_response
from gateway.http.failures import failure_of
from gateway.http.headers import SecurityHeaders
from gateway.http.observing import Observed
from gateway.http.refusals import RefusalAudit
from gateway.http.sparing import Sparing
from gateway.monitoring.probes import Probes
from gateway.settings import Settings
from gateway.web.errors import error_page
from repository.errors import GatewayError
from repository.store import Repository


class _Application(FastAPI):
    def build_middleware_stack(self) -> ASGIApp:
        """Outside the framework's own, so that the answer to a crash has a request id too."""
        stack = super().build_middleware_stack()
        return Observed(stack, self.state.probes, self.state.settings.log_requests)


def create_app(repository: Repository, settings: Settings) -> FastAPI:
    app = _Application(
        title="Capture Gateway",
        version=version("capture-gateway"),
        description="Send `Authorization: Bearer TOKEN`. Errors are RFC 9457 problem details.",
        docs_url=None,
        redoc_url=None,
    )
    app.state.repository, app.state.settings = repository, settings
    app.state.probes = Probes(repository, settings)
    api.add_to(app)
    web.add_to(app)
    addins.add_to(app)
    dav.add_to(app)
    for kind in (GatewayError, HTTPException, RequestValidationError, Exception):
        app.add_exception_handler(kind, _answer_failure)
    app.add_middleware(Sparing)
    app.add_middleware(SecurityHeaders)
    app.add_middleware(RefusalAudit)
    return app


def _answer_failure(request: Request, error: Exception) -> Response:
    request.state.failure = error
    failure = failure_of(error)
    if request.url.path.startswith(("/api/", "/healthz")):
        return problem_response(failure)
    return error_page(request, failure)

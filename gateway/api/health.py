"""The routes for monitoring, which need no API token."""

from fastapi import APIRouter, Request, Response

from gateway.monitoring.probes import Probes

open_router = APIRouter(tags=["Health"])


@open_router.get("/healthz", operation_id="health")
async def health() -> dict[str, str]:
    """Answers while the service is up."""
    return {"status": "ok"}


@open_router.get("/readyz", include_in_schema=False)
def readiness(request: Request) -> Response:
    probes: Probes = request.app.state.probes
    return Response(*probes.readiness())


@open_router.get("/metrics", include_in_schema=False)
def metrics(request: Request) -> Response:
    probes: Probes = request.app.state.probes
    return Response(*probes.scrape(request.headers.get("authorization", "")))

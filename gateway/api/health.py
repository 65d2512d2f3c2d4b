"""The one route that needs no token."""

from fastapi import APIRouter

open_router = APIRouter(tags=["Health"])


@open_router.get("/healthz", operation_id="health")
async def health() -> dict[str, str]:
    """Answers while the service is up."""
    return {"status": "ok"}

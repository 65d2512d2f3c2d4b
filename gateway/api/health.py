"""The one route that needs no token."""

from fastapi import APIRouter

router = APIRouter(tags=["Health"])


@router.get("/healthz", operation_id="health")
async def health() -> dict[str, str]:
    """Answers while the service is up."""
    return {"status": "ok"}

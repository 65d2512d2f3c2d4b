"""Settings for keeping checkpoints elsewhere, and for scheduled checks."""

import os
from pathlib import Path

from pydantic import BaseModel, Field, field_validator

from gateway.settings.web_hooks import WebHook


class AuditSettings(BaseModel):
    checkpoint_copies: Path | None = None
    checkpoint_webhook: WebHook = None
    checkpoint_to: str | None = None
    checkpoint_send_seconds: float = Field(default=3600, gt=0, le=1e9)

    fixity_days: float = Field(default=30, ge=0, le=3650)

    @field_validator("checkpoint_copies")
    @classmethod
    def _expanded(cls, path: Path | None) -> Path | None:
        return path and Path(os.path.expanduser(path))

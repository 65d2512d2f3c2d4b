"""Settings for keeping checkpoints elsewhere, and for scheduled checks."""

import os
from pathlib import Path

from pydantic import BaseModel, Field, SecretStr, field_validator


class AuditSettings(BaseModel):
    checkpoint_copies: Path | None = None
    checkpoint_webhook: SecretStr | None = None
    checkpoint_to: str | None = None
    checkpoint_send_seconds: float = Field(default=3600, gt=0, le=1e9)

    fixity_days: float = Field(default=30, ge=0, le=3650)

    @field_validator("checkpoint_copies")
    @classmethod
    def _expanded(cls, path: Path | None) -> Path | None:
        return path and Path(os.path.expanduser(path))

    @field_validator("checkpoint_webhook")
    @classmethod
    def _an_address(cls, url: SecretStr | None) -> SecretStr | None:
        if url and not url.get_secret_value().startswith(("https://", "http://")):
            raise ValueError("give an address that starts with https:// or http://")
        return url

"""Settings that the Office add-ins need."""

from pathlib import Path

from pydantic import BaseModel, field_validator

from gateway.settings.mailing import checked_site


class AddInSettings(BaseModel):
    tls_certificate: Path | None = None
    tls_key: Path | None = None
    addin_frame_origins: str = ""

    @field_validator("tls_certificate", "tls_key")
    @classmethod
    def _home_expanded(cls, path: Path | None) -> Path | None:
        return path and path.expanduser()

    @field_validator("addin_frame_origins")
    @classmethod
    def _origins(cls, text: str) -> str:
        return " ".join(map(checked_site, text.replace(",", " ").split()))

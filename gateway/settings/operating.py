"""Settings for logs, metrics, alerts and stopping."""

from ipaddress import ip_network
from typing import Literal

from pydantic import BaseModel, Field, PositiveInt, SecretStr, field_validator

_SHORTEST_TOKEN = 16


class OperatingSettings(BaseModel):
    log_format: Literal["text", "json"] = "text"
    log_requests: bool = False
    print_password_link: bool = True
    metrics_token: SecretStr | None = None
    trusted_proxies: str | None = None

    disk_alert_percent: float = Field(default=90, gt=0, le=100)
    database_alert_bytes: PositiveInt | None = None

    drain_seconds: float = Field(default=0, ge=0, le=3600)
    stop_seconds: int = Field(default=10, ge=1, le=3600)

    @field_validator("log_format", mode="before")
    @classmethod
    def _as_typed(cls, name: str) -> str:
        return name.strip().lower()

    @field_validator("metrics_token")
    @classmethod
    def _hard_to_guess(cls, token: SecretStr | None) -> SecretStr | None:
        if token is None:
            return None
        text = token.get_secret_value().strip()
        if len(text) < _SHORTEST_TOKEN or not text.isascii():
            raise ValueError(f"give at least {_SHORTEST_TOKEN} random ASCII characters")
        return SecretStr(text)

    @field_validator("trusted_proxies")
    @classmethod
    def _addresses(cls, text: str | None) -> str | None:
        """Uvicorn would take a host's name, and never match it."""
        found = (text or "").replace(",", " ").split()
        return ",".join(str(ip_network(each, strict=False)) for each in found) or None

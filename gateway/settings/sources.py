"""Settings for watching sources."""

import os
from datetime import timedelta
from pathlib import Path
from typing import TYPE_CHECKING

from pydantic import BaseModel, Field, PositiveFloat, field_validator

from gateway.settings.web_hooks import WebHook

if TYPE_CHECKING:
    from connectors.confinement import Confinement


def _paths(text: str) -> tuple[Path, ...]:
    return tuple(Path(os.path.expanduser(each)) for each in text.split(os.pathsep) if each)


class SourceSettings(BaseModel):
    poll_seconds: PositiveFloat = 30
    stale_seconds: float = Field(default=3600, gt=0, le=1e9)

    #: Whether captured office files get their renditions without waiting to be viewed.
    renditions_ahead: bool = False

    source_roots: str = ""
    source_key_roots: str = ""
    source_listen_hosts: str = ""

    alert_webhook: WebHook = None
    alert_to: str | None = None

    @field_validator("source_roots", "source_key_roots")
    @classmethod
    def _in_full(cls, text: str) -> str:
        if not all(path.is_absolute() for path in _paths(text)):
            raise ValueError(f"give full paths, with '{os.pathsep}' between them")
        return text

    @property
    def stale_after(self) -> timedelta:
        """A source that is merely waiting for its next poll is not stale."""
        return timedelta(seconds=min(max(self.stale_seconds, 2 * self.poll_seconds), 1e9))

    @property
    def confinement(self) -> "Confinement":
        from connectors.confinement import Confinement

        hosts = tuple(self.source_listen_hosts.lower().replace(",", " ").split())
        return Confinement(_paths(self.source_roots), _paths(self.source_key_roots), hosts)

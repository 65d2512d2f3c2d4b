"""Settings for watching sources."""

from pydantic import BaseModel, PositiveFloat


class SourceSettings(BaseModel):
    poll_seconds: PositiveFloat = 30

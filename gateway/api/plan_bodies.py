"""What requests about classes and about folders have in common."""

from typing import Any

from pydantic import Field

from gateway.api.routing import Body
from gateway.views.access import AccessBody
from repository.fileplan.cut_off_rule import CutOff


class Addition(Body):
    path: str = Field(examples=["Finance/Procurement/Contract 2026-014"])
    marking: str | None = None
    code: str | None = Field(None, description="By default the next, if the scheme uses codes.")
    metadata: dict[str, Any] = Field(default_factory=dict)
    access: AccessBody | None = None


class CutOffBody(Body):
    """Whichever limit comes first closes a part. With none, parts are closed only by hand."""

    annually_on: str | None = Field(None, description="The cycle's last day.", examples=["03-31"])
    days_open: int | None = None
    days_idle: int | None = None
    records: int | None = None
    open_next: bool = True

    def rule(self) -> CutOff:
        return CutOff(**self.model_dump())


class Amendment(Body):
    """What is left out stays as it is."""

    title: str | None = None
    code: str | None = None
    cut_off: CutOffBody | None = None


class Relocation(Body):
    reason: str = ""
    inherit: bool = Field(False, description="Take the new place's metadata, cut-off and schedule.")

"""The physical records that a disposal run lists, as JSON."""

from pydantic import Field

from gateway.views.base import View
from repository.retention.model import Action


class PhysicalRecordView(View):
    id: str = Field(description="That of its marker.")
    number: int
    title: str
    location: str
    action: Action = Field(description="What somebody must do with it: destroy or transfer.")
    marker_is_gone: bool = Field(description="Until then, the run can still leave it out.")

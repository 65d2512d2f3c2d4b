"""What all views have in common."""

from datetime import datetime
from typing import Any, Self

from pydantic import BaseModel, ConfigDict, Field

from repository.work import Stamp


class View(BaseModel):
    model_config = ConfigDict(
        from_attributes=True, validate_by_name=True, serialize_by_alias=True, defer_build=True
    )

    @classmethod
    def of(cls, value: object, **extra: Any) -> Self:
        """Each field is taken from `extra`, or else from the value or its stamp, by name."""
        stamp = getattr(value, "stamp", None)
        stamped = stamp.columns() if isinstance(stamp, Stamp) else {}
        own = {name: getattr(value, name) for name in cls.model_fields if hasattr(value, name)}
        return cls.model_validate(stamped | own | extra)


class StampedView(View):
    id: str
    number: int = Field(description="Unique among all objects of this installation.")
    institution_code: str
    department: str
    created_by: str
    created_at: datetime
    modified_by: str
    modified_at: datetime

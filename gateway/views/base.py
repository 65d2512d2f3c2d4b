"""What all views have in common."""

from datetime import datetime
from typing import Any, Self

from pydantic import BaseModel, ConfigDict, Field

from repository.work import Stamp

_ABSENT = object()


class View(BaseModel):
    model_config = ConfigDict(
        from_attributes=True, validate_by_name=True, serialize_by_alias=True, defer_build=True
    )

    @classmethod
    def of(cls, value: object, **extra: Any) -> Self:
        """Each field is taken from `extra`, or else from the value or its stamp, by name."""
        stamp = getattr(value, "stamp", None)
        fields = stamp.columns() if isinstance(stamp, Stamp) else {}
        for name in cls.__pydantic_fields__:
            if name not in extra and (own := getattr(value, name, _ABSENT)) is not _ABSENT:
                fields[name] = own
        return cls.model_validate(fields | extra)


class StampedView(View):
    id: str
    number: int = Field(description="Unique among all objects of this installation.")
    institution_code: str
    department: str
    created_by: str
    created_at: datetime
    modified_by: str
    modified_at: datetime

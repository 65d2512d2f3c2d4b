"""The notice, on the home page, of markings that are due for review."""

from typing import Any

from repository.protection.reviews import markings_to_review
from repository.work import Work

_SHOWN = 10


def _due(work: Work) -> dict[str, Any]:
    found = markings_to_review(work, _SHOWN + 1)
    return {"first": found[:_SHOWN], "has_more": len(found) > _SHOWN}


PANELS = {"marking_reviews": _due}

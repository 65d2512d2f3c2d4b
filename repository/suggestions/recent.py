"""Suggests the open folders that a user has filed in lately."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass

from sqlalchemy import select

from repository.fileplan.folders import Folder, folders_where
from repository.fileplan.tables import folders
from repository.records.item import Item, State
from repository.records.tables import placements
from repository.work import Permission, Work

_FILINGS_CONSIDERED = 20


@dataclass(frozen=True, slots=True)
class Suggestion:
    folder: Folder
    confidence: float
    reason: str


def suggest_folders(work: Work, items: Sequence[Item]) -> dict[str, list[Suggestion]]:
    """Up to three folders for each item, by its id, best first. A record gets none."""
    recent = _recent_folders(work) if work.actor.may(Permission.DECLARE) else []
    return {item.stamp.id: recent[:3] if item.state is State.DOCUMENT else [] for item in items}


def _recent_folders(work: Work) -> list[Suggestion]:
    latest = work.db.scalars(
        select(placements.c.folder_number)
        .where(placements.c.placer_number == work.actor.user_number)
        .order_by(placements.c.placed_at.desc())
        .limit(_FILINGS_CONSIDERED)
    ).all()
    seen = {f.stamp.number: f for f in folders_where(work, folders.c.number.in_(set(latest)))}
    uses = Counter(number for number in latest if number in seen)
    total = uses.total()
    return [
        Suggestion(seen[number], count / (total + 1), _reason(count, total))
        for number, count in uses.most_common()
        if not seen[number].is_closed
    ]


def _reason(count: int, total: int) -> str:
    if total == 1:
        return "You filed your last item here"
    return f"You filed {count} of your last {total} items here"

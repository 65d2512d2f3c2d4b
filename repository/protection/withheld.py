"""What a user may know of but not open, where the policy shows such things.

Only titles are matched, never the index, so no search can tell anything of their content.
"""

from collections.abc import Iterable
from dataclasses import dataclass
from datetime import datetime

from sqlalchemy import ColumnElement, and_, select

from repository.access.rule import knows_class, knows_folder, knows_item
from repository.fileplan.tables import classes, folders
from repository.protection.things import SEES, TABLES, Kind, get_thing, things_where
from repository.records.tables import items, placements
from repository.text import one_line
from repository.work import Work

_KNOWS = {"class": knows_class, "folder": knows_folder, "item": knows_item}


@dataclass(frozen=True, slots=True)
class Withheld:
    kind: str
    title: str
    marking: str
    created_at: datetime


def _withheld(work: Work, wanted: dict[Kind, ColumnElement[bool]], limit: int) -> list[Withheld]:
    found: list[Withheld] = []
    for kind, condition in wanted.items() if work.actor.knows_of_withheld else ():
        table = TABLES[kind]
        only_known = _KNOWS[kind](work.actor, table) & ~SEES[kind](work.actor, table)
        found += (
            Withheld("record" if kind == "item" else kind, t.label, t.marking, t.stamp.created_at)
            for t in things_where(work, kind, condition, only_known, limit=limit - len(found))
        )
    return found


def find_withheld(work: Work, words: str | Iterable[str], limit: int = 20) -> list[Withheld]:
    """Those whose titles have all the words in them."""
    typed = one_line(words if isinstance(words, str) else " ".join(words)).split()[:20]
    wanted = {
        kind: and_(*(table.c.title.icontains(word, autoescape=True) for word in typed))
        for kind, table in TABLES.items()
        if typed
    }
    return _withheld(work, wanted, limit)


def withheld_in(work: Work, place_id: str | None, limit: int = 20) -> list[Withheld]:
    """Those directly in a class or folder that the actor sees, or at the top of the plan."""
    number = get_thing(work, place_id).stamp.number if place_id else None
    wanted: dict[Kind, ColumnElement[bool]] = {"class": classes.c.parent_number == number}
    if number is not None:
        filed = select(placements.c.item_number).filter_by(folder_number=number)
        wanted |= {"folder": folders.c.class_number == number, "item": items.c.number.in_(filed)}
    return _withheld(work, wanted, limit)

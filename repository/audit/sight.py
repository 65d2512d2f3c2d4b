"""The access rule, applied to events: each shows only to those who may see what it tells of."""

from collections.abc import Collection
from typing import Any

from sqlalchemy import ColumnElement, Text, and_, exists, false, or_, select, true
from sqlalchemy.ext.compiler import compiles
from sqlalchemy.sql.compiler import SQLCompiler
from sqlalchemy.sql.functions import FunctionElement

from repository.access.rule import Condition, sees_class
from repository.audit.tables import audit_events
from repository.fileplan.paths import path_key
from repository.fileplan.tables import classes
from repository.protection.things import SEES, TABLES, Kind
from repository.storage.schema import in_groups
from repository.work import Actor, Event, Work

# Their counts and paths cover things of any marking.
_UNBOUNDED = (Event.IMPORT_FINISHED.value,)


class _OtherId(FunctionElement[str]):
    """The `other_id` in an event's details."""

    type = Text()
    inherit_cache = True


@compiles(_OtherId)
def _in_sqlite(element: _OtherId, compiler: SQLCompiler, **how: Any) -> str:
    return f"json_extract({compiler.process(element.clauses, **how)}, '$.other_id')"


@compiles(_OtherId, "postgresql")
def _in_postgresql(element: _OtherId, compiler: SQLCompiler, **how: Any) -> str:
    # Not as JSON, which PostgreSQL refuses for any text that has an escaped NUL in it.
    return f"""substring({compiler.process(element.clauses, **how)} from '"other_id":"([^"]*)"')"""


def _is_seen(actor: Actor, kind: Kind, object_id: ColumnElement[Any]) -> Condition:
    table = TABLES[kind].alias()
    return exists().where(table.c.id == object_id, SEES[kind](actor, table)).correlate_except(table)


def _was_seen(actor: Actor) -> Condition:
    """For a deleted class, going by the access that its deletion recorded."""
    if actor.confined_to is not None:
        return false()
    last = audit_events.alias()
    cleared = (
        last.c.details.contains(f'"marking":"{name}"', autoescape=True)
        for name in sorted(actor.markings)
    )
    return exists().where(
        last.c.object_id == audit_events.c.object_id,
        last.c.action == Event.CLASS_DELETED.value,
        last.c.details.contains('"listed":false'),
        or_(false(), *cleared),
    )


def sees_event(actor: Actor) -> Condition:
    if actor.sees_everything:
        return true()
    event = audit_events.c
    other = _OtherId(event.details)
    return and_(
        event.action.not_in(_UNBOUNDED),
        *(
            or_(
                ~event.action.startswith(f"{kind}."),
                _is_seen(actor, kind, event.object_id),
                _was_seen(actor) if kind == "class" else false(),
            )
            for kind in TABLES
        ),
        or_(event.folder_id.is_(None), _is_seen(actor, "folder", event.folder_id)),
        or_(
            ~event.details.contains('"other_id":"', autoescape=True),
            *(_is_seen(actor, kind, other) for kind in TABLES),
        ),
    )


def shown_paths(work: Work, paths: Collection[str]) -> dict[str, str]:
    """Each path as the actor may read it: whole only if they see the class that it ran through."""
    above = {path: path_key(path.split("/")[:-1]) for path in paths}
    query = select(classes.c.path_key).where(sees_class(work.actor, classes))
    seen = {""}
    for keys in in_groups(set(above.values())):
        seen.update(work.db.scalars(query.where(classes.c.path_key.in_(keys))))
    return {p: p if above[p] in seen else f"…/{p.rpartition('/')[2]}" for p in paths}

"""The access rule, applied to events: each shows only to those who may see what it tells of."""

import json
from collections.abc import Callable, Collection, Mapping, Sequence
from functools import lru_cache
from typing import Any, NamedTuple

from sqlalchemy import ColumnElement, and_, column, exists, false, or_, select, table, true

from repository.access.rule import Condition, sees_class, sees_stub
from repository.audit.tables import audit_events
from repository.fileplan.paths import path_key
from repository.fileplan.tables import classes
from repository.protection.things import SEES, TABLES, Kind
from repository.storage.json_text import has_id, id_in
from repository.storage.schema import in_groups
from repository.stubs.tables import stubs
from repository.text import canonical_json
from repository.work import Actor, Event, Permission, Work
from repository.work.events import REFUSALS, VIEWS

_IMPORTED = ".history-imported"
# Their counts and paths cover things of any marking.
_UNBOUNDED = (Event.IMPORT_FINISHED.value,)
# Who viewed a thing, or was refused it, in the installation that it came from.
_IMPORTED_LOOK = and_(
    audit_events.c.action.endswith(_IMPORTED),
    or_(
        *(audit_events.c.details.startswith(f'{{"action":"{e}"') for e in sorted(VIEWS | REFUSALS))
    ),
)
# Named here, not imported, because their package is above this one.
_runs = table("disposal_runs", column("id"), column("number")).alias()
_entries = table("disposal_entries", column("run_number"), column("guard_id"))


def _is_seen(actor: Actor, kind: Kind, object_id: ColumnElement[Any]) -> Condition:
    these = TABLES[kind].alias()
    return exists().where(these.c.id == object_id, SEES[kind](actor, these)).correlate_except(these)


def _is_stub_seen(actor: Actor, object_id: ColumnElement[Any]) -> Condition:
    stub = stubs.alias()
    return exists().where(stub.c.id == object_id, sees_stub(actor, stub)).correlate_except(stub)


def _was_seen(actor: Actor, class_id: ColumnElement[Any]) -> Condition:
    """For a deleted class, going by the access that its deletion recorded."""
    if actor.confined_to is not None:
        return false()
    last = audit_events.alias()
    cleared = (
        last.c.details.contains(f'"marking":"{name}"', autoescape=True)
        for name in sorted(actor.markings)
    )
    return exists().where(
        last.c.object_id == class_id,
        last.c.action == Event.CLASS_DELETED.value,
        last.c.details.contains('"listed":false'),
        or_(false(), *cleared),
    )


def sees_run(actor: Actor, run_id: ColumnElement[Any]) -> Condition:
    """A disposal run shows only to those who see, or saw, all that it tells of."""
    if actor.sees_everything:
        return true()
    guard, stub = _entries.c.guard_id, stubs.alias()
    hidden_entry = exists().where(
        _runs.c.id == run_id,
        _entries.c.run_number == _runs.c.number,
        ~_is_seen(actor, "folder", guard),
        ~_is_seen(actor, "item", guard),
        ~_is_stub_seen(actor, guard),
    )
    hidden_stub = exists().where(stub.c.run_id == run_id, ~sees_stub(actor, stub))
    return ~hidden_entry.correlate_except(_runs, _entries) & ~hidden_stub.correlate_except(stub)


@lru_cache(maxsize=256)
def sees_event(actor: Actor) -> Condition:
    """It takes far longer to build than a page of events takes to find."""
    if actor.sees_everything:
        return true()
    event = audit_events.c
    other = id_in(event.details, "other_id")
    return and_(
        event.action.not_in(_UNBOUNDED),
        true() if actor.may(Permission.READ_AUDIT) else ~_IMPORTED_LOOK,
        ~event.action.startswith("disposal.") | sees_run(actor, event.object_id),
        *(
            or_(
                ~event.action.startswith(f"{kind}."),
                _is_seen(actor, kind, event.object_id),
                (_was_seen if kind == "class" else _is_stub_seen)(actor, event.object_id),
            )
            for kind in TABLES
        ),
        or_(
            event.folder_id.is_(None),
            _is_seen(actor, "folder", event.folder_id),
            _is_stub_seen(actor, event.folder_id),
        ),
        or_(
            ~has_id(event.details, "other_id"),
            *(_is_seen(actor, kind, other) for kind in TABLES),
            _was_seen(actor, other),
            _is_stub_seen(actor, other),
        ),
    )


class Told(NamedTuple):
    """The parts of an event that can hold a path."""

    action: str
    object_name: str | None
    details: Mapping[str, Any]


def without_hidden_paths(work: Work, events: Sequence[Told]) -> list[Told]:
    """A path is recorded as it was, and may run through a class that the reader cannot see."""
    paths: dict[str, str] = {}
    for each in events:
        _with_paths(each, lambda path: paths.setdefault(path, path))
    shown = shown_paths(work, paths)
    return [_with_paths(each, shown.__getitem__) for each in events]


def _with_paths(event: Told, show: Callable[[str], str]) -> Told:
    action, name, details = event.action, event.object_name, dict(event.details)
    for key in ("folder", "other") if action.endswith(".moved") else ("folder",):
        if details.get(key) and isinstance(details[key], str):
            details[key] = show(details[key])
    if action.endswith(_IMPORTED) and "details" in details:
        there = Told(details["action"], details["object_name"], json.loads(details["details"]))
        if (cut := _with_paths(there, show)) != there:
            details |= {"object_name": cut.object_name, "details": canonical_json(cut.details)}
    is_path = action.startswith(("class.", "folder."))
    return Told(action, show(name) if name and is_path else name, details)


def shown_paths(work: Work, paths: Collection[str]) -> dict[str, str]:
    """Each path as the actor may read it: whole only if they see the class that it ran through."""
    above = {path: path_key(path.split("/")[:-1]) for path in paths}
    query = select(classes.c.path_key).where(sees_class(work.actor, classes))
    seen = {""}
    for keys in in_groups(set(above.values())):
        seen.update(work.db.scalars(query.where(classes.c.path_key.in_(keys))))
    return {p: p if above[p] in seen else f"…/{p.rpartition('/')[2]}" for p in paths}

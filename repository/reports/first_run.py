"""How far a new installation has come towards its first record."""

from dataclasses import astuple, dataclass

from sqlalchemy import exists, select

from repository.access.users import get_user, list_users
from repository.audit.tables import audit_events
from repository.fileplan.classes import classes_where
from repository.fileplan.folders import list_folders
from repository.records.items import items_where
from repository.records.tables import items
from repository.sources.registry import list_sources
from repository.text import canonical_json
from repository.work import Event, Permission, Work

_DISMISSED = {"checklist": "dismissed"}


@dataclass(frozen=True, slots=True)
class Progress:
    """Each is read from the facts, as far as the actor sees them, however they came about."""

    password: bool
    classes: bool
    folder: bool
    people: bool
    captured: bool
    filed: bool


def progress(work: Work) -> Progress | None:
    """None if there is nothing to show: it is done or dismissed, or is not for this actor."""
    if not work.actor.may(Permission.MANAGE_USERS) or _is_dismissed(work):
        return None
    users = list_users(work)
    has_source = work.actor.may(Permission.MANAGE_SOURCES) and bool(list_sources(work))
    made = Progress(
        password=any(each.has_password and each.active for each in users),
        classes=bool(classes_where(work, limit=1)),
        folder=bool(list_folders(work, only_open=True, limit=1)),
        people=len(users) > 1,
        captured=has_source or bool(items_where(work, limit=1)),
        filed=bool(items_where(work, items.c.declared_at.is_not(None), limit=1)),
    )
    return None if all(astuple(made)) else made


def dismiss(work: Work) -> None:
    """For this user alone. The choice is kept in the trail. Repeating it changes nothing."""
    work.require(Permission.MANAGE_USERS)
    if not _is_dismissed(work):
        user = get_user(work, work.actor.name)
        work.record(Event.USER_PREFERENCES_CHANGED, user, folder=None, **_DISMISSED)


def _is_dismissed(work: Work) -> bool:
    chosen = exists().where(
        audit_events.c.object_id == get_user(work, work.actor.name).stamp.id,
        audit_events.c.action == Event.USER_PREFERENCES_CHANGED.value,
        audit_events.c.details == canonical_json(_DISMISSED),
    )
    return bool(work.db.scalar(select(chosen)))

"""Which events are recorded. The choice is kept in the trail itself, so none goes unrecorded."""

import json
from collections.abc import Collection
from dataclasses import replace
from datetime import timedelta

from sqlalchemy import bindparam, select

from repository.audit.tables import audit_events, by_action
from repository.errors import Invalid
from repository.text import canonical_json, one_line, utc_text
from repository.work import ActorKind, Event, Permission, Work
from repository.work.events import REFUSALS, VIEWS, PendingEvent

#: All other events are the fixed minimum: every change, every export and every failed sign-in.
OPTIONAL = frozenset(
    {
        *VIEWS,
        *REFUSALS,
        Event.LOG_VIEWED,
        Event.REPORT_RUN,
        Event.USER_SIGNED_IN,
        Event.USER_SIGNED_OUT,
    }
)

#: For this long, the same view or refusal of the same person is recorded once.
WINDOW = timedelta(minutes=5)
MOST_REFUSALS, MOST_REFUSALS_OF_STRANGERS = 50, 5
_REPEATED = VIEWS | REFUSALS

_event = audit_events.c
_CHOICE = (
    select(_event.details)
    .where(by_action == Event.AUDIT_CONFIGURED.value)
    .order_by(_event.sequence.desc())
    .limit(1)
)
_LAST = (
    select(_event.at, _event.actor_kind, _event.action, _event.object_id, _event.details)
    .where(_event.actor == bindparam("actor"))
    .order_by(_event.sequence.desc())
    .limit(500)
    .subquery()
)
_RECENT = select(_LAST.c.action, _LAST.c.object_id, _LAST.c.details).where(
    _LAST.c.at.between(bindparam("since"), bindparam("now")),
    _LAST.c.actor_kind == bindparam("kind"),
    _LAST.c.action.in_(sorted(map(str, _REPEATED))),
)


def _untracked(work: Work) -> list[Event]:
    details = work.db.scalar(_CHOICE)
    names = json.loads(details)["after"]["untracked"] if details else []
    return sorted(each for each in OPTIONAL if each in names)


def get_untracked(work: Work) -> list[Event]:
    if not work.actor.may(Permission.CONFIGURE_AUDIT):
        work.require(Permission.READ_AUDIT)
    return _untracked(work)


def event_named(typed: str) -> Event:
    try:
        return Event(typed.strip().lower())
    except ValueError:
        raise Invalid(f"There is no event called '{one_line(typed)[:60]}'.") from None


def set_untracked(work: Work, names: Collection[str]) -> list[Event]:
    """From now on, record every event but these."""
    work.require(Permission.CONFIGURE_AUDIT)
    before, after = _untracked(work), sorted(set(map(event_named, names)))
    if fixed := [each for each in after if each not in OPTIONAL]:
        raise Invalid(
            f"'{fixed[0]}' is always recorded. Choose from: {', '.join(sorted(OPTIONAL))}."
        )
    if after != before:
        work.record(
            Event.AUDIT_CONFIGURED, before={"untracked": before}, after={"untracked": after}
        )
    return after


def tracked(work: Work) -> list[PendingEvent]:
    """Those of the work's events that are to join the trail."""
    if not any(each.event in OPTIONAL for each in work.events):
        return work.events
    untracked = _untracked(work)
    wanted = [each for each in work.events if each.event not in untracked]
    if any(each.event in _REPEATED for each in wanted):
        return _without_floods(work, wanted)
    return wanted


def _without_floods(work: Work, events: list[PendingEvent]) -> list[PendingEvent]:
    actor = work.actor
    who = {"actor": actor.name, "kind": actor.kind.value}
    when = {"since": utc_text(work.now - WINDOW), "now": utc_text(work.now)}
    recent = {tuple(row) for row in work.db.execute(_RECENT, who | when)}
    room = MOST_REFUSALS_OF_STRANGERS if actor.kind is ActorKind.ANONYMOUS else MOST_REFUSALS
    room -= sum(action in REFUSALS for action, *_ in recent)
    kept = []
    for each in events:
        if each.event in _REPEATED:
            key = (each.event.value, each.object_id, each.details)
            if key in recent or (each.event in REFUSALS and room <= 0):
                continue
            recent.add(key)
        if each.event in REFUSALS and (room := room - 1) == 0:
            last = json.loads(each.details) | {"limit_reached": True}
            kept.append(replace(each, details=canonical_json(last)))
        else:
            kept.append(each)
    return kept

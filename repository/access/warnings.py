"""Warnings in the trail, for what an administrator must be able to do but could abuse.

Each function gives details to add to an event: none, or a `warning` in words.
"""

from dataclasses import replace

from repository.access.users import User, actor_for, user_named
from repository.work import Actor, Work


def _has_more(one: Actor, other: Actor) -> bool:
    freer = other.confined_to is not None and (
        one.confined_to is None or not one.confined_to <= other.confined_to
    )
    wider = bool(other.sections and one.sections - other.sections)
    held = one.markings <= other.markings and one.groups <= other.groups
    return freer or wider or not held or not one.predecessors <= other.predecessors


def self_service(work: Work) -> dict[str, str]:
    """Call it after a change: it warns if the actor now has access that they did not have."""
    user = user_named(work, work.actor.name) if work.actor.user_number else None
    if user is None or not user.active:
        return {}
    now = actor_for(work, user)
    if _has_more(now, work.actor) or not now.permissions <= work.actor.permissions:
        return {"warning": f"{user.name} widened their own access."}
    return {}


def borrowing(work: Work, user: User) -> dict[str, str]:
    """For setting a user's password, or issuing the link that does."""
    if work.actor.user_number in (None, user.stamp.number):
        return {}
    more = _has_more(actor_for(work, replace(user, active=True)), work.actor)
    whose = ", who has access that they lack" if more else ""
    return {"warning": f"{work.actor.name} could now sign in as {user.name}{whose}."}

"""Permissions that a user holds over only one section of the file plan."""

from repository.access.tree import Protected, chain_of, holders_of
from repository.errors import Forbidden
from repository.work import Permission, Work


def may_in(work: Work, permission: Permission, thing: Protected | None) -> bool:
    """None is the top of the plan. A record is in every section that one of its folders is in."""
    actor = work.actor
    if thing is None or permission not in actor.local_permissions:
        return actor.may(permission)
    places = holders_of(work, [thing.stamp.number]) or {thing.stamp.number}
    return any(actor.sections.intersection(chain_of(work, place)) for place in places)


def require_in(work: Work, permission: Permission, thing: Protected | None) -> None:
    if permission not in work.actor.local_permissions:
        work.require(permission)
    elif not may_in(work, permission, thing):
        raise Forbidden(
            f"You are not allowed to {permission.value} outside your section of the file plan."
        )

"""Custodians: the user or group that answers for a class, a folder or a record."""

from collections.abc import Collection, Iterable

from sqlalchemy import select

from repository.access.control_tables import controls
from repository.access.policy import get_policy
from repository.access.tree import chain_of
from repository.errors import Forbidden
from repository.storage.schema import in_groups
from repository.work import Permission, Work


def custodians_of(work: Work, numbers: Iterable[int]) -> dict[int, int]:
    """For those of the objects that have one of their own."""
    query = select(controls.c.object_number, controls.c.custodian_number).where(
        controls.c.custodian_number.is_not(None)
    )
    return {
        number: custodian
        for group in in_groups(numbers)
        for number, custodian in work.db.execute(query.where(controls.c.object_number.in_(group)))
    }


def nearest_custodian(work: Work, place: int) -> int | None:
    """That of a class or folder, or else of the nearest class above it that has one."""
    chain = chain_of(work, place)
    found = custodians_of(work, chain)
    return next((found[number] for number in chain if number in found), None)


def has_a_say(work: Work, numbers: Collection[int], places: Iterable[int]) -> bool:
    """Whether custodians leave the actor free to change who sees things that lie in `places`."""
    if work.actor.may(Permission.MANAGE_ACCESS) or not get_policy(work).custodians_decide:
        return True
    mine, own = work.actor.principals, custodians_of(work, numbers)
    above = {nearest_custodian(work, place) for place in places} - {None}
    if above and above <= mine:
        return True
    return set(own.values()) <= mine and (not above or len(own) == len(numbers))


def require_a_say(work: Work, numbers: Collection[int], places: Iterable[int]) -> None:
    if not has_a_say(work, numbers, places):
        raise Forbidden("Only its custodian or an administrator can change who sees this.")

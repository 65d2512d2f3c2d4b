"""Who may change the controls on a thing that they see."""

from sqlalchemy import select

from repository.access.custody import custodians_of, nearest_custodian, require_a_say
from repository.access.rule import owns
from repository.access.sections import may_in, require_in
from repository.errors import Forbidden
from repository.protection.things import Kind, Thing, places_of
from repository.records.tables import items
from repository.work import Permission, Work

AMENDS: dict[Kind, Permission] = {
    "class": Permission.AMEND_CLASS,
    "folder": Permission.AMEND_FOLDER,
    "item": Permission.AMEND_RECORD,
}


def _is_owner(work: Work, thing: Thing) -> bool:
    theirs = select(items.c.number).filter_by(number=thing.stamp.number)
    return work.db.scalar(theirs.where(owns(work.actor, items))) is not None


def is_custodian(work: Work, thing: Thing) -> bool:
    own = set(custodians_of(work, [thing.stamp.number]).values())
    above = {nearest_custodian(work, place) for place in places_of(work, thing)}
    return not work.actor.principals.isdisjoint(own | above)


def require_change(work: Work, thing: Thing) -> None:
    work.require(Permission.APPLY_ACCESS)
    if thing.is_document:
        if not work.actor.sees_everything and not _is_owner(work, thing):
            raise Forbidden("Only its owner can change who sees a document.")
        return
    if thing.kind == "class" and not work.actor.may(Permission.MANAGE_ACCESS):
        require_in(work, Permission.AMEND_CLASS, thing)
    require_a_say(work, [thing.stamp.number], places_of(work, thing))


def may_change(work: Work, thing: Thing) -> bool:
    try:
        require_change(work, thing)
    except Forbidden:
        return False
    return True


def may_loosen(work: Work, thing: Thing) -> bool:
    """Adding controls is open to most users. Taking them off is for those who answer for it."""
    return (
        work.actor.may(Permission.MANAGE_ACCESS)
        or may_in(work, AMENDS[thing.kind], thing)
        or is_custodian(work, thing)
        or _is_owner(work, thing)
        or (thing.kind != "item" and thing.stamp.created_by == work.actor.name)
    )


def require_loosening(work: Work, thing: Thing) -> None:
    if not may_loosen(work, thing):
        raise Forbidden(
            "You can add controls to this, but only its owner, its custodian or somebody who may "
            f"{AMENDS[thing.kind].value} can lower or change the ones that it has."
        )

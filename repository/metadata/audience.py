"""Who may use a record type, or amend a field that is kept to some roles."""

from collections.abc import Sequence
from dataclasses import replace

from repository.access.users import User, actor_for, user_named
from repository.errors import Forbidden
from repository.metadata.model import Field, RecordType
from repository.work import Work


def may_use(work: Work, record_type: RecordType) -> bool:
    if work.actor.sees_everything or not record_type.is_limited:
        return True
    user = user_named(work, work.actor.name)
    return user is not None and _admits(record_type, user, work.actor.groups)


def barred_to(work: Work, user: User, limited: Sequence[RecordType]) -> frozenset[str]:
    """The keys of those that a user may not use. A leaver is judged as if they were still here."""
    groups = actor_for(work, replace(user, active=True)).groups
    return frozenset(each.key for each in limited if not _admits(each, user, groups))


def _admits(record_type: RecordType, user: User, groups: frozenset[int]) -> bool:
    return bool(
        user.name in record_type.users
        or groups & {*record_type.group_numbers}
        or {*user.roles} & {*record_type.roles}
    )


def may_amend(work: Work, field: Field) -> bool:
    if work.actor.sees_everything or not field.amended_by:
        return True
    user = user_named(work, work.actor.name)
    return user is not None and bool({*user.roles} & {*field.amended_by})


def require_amendable(work: Work, field: Field) -> None:
    if not may_amend(work, field):
        raise Forbidden(f"Only the role {' or '.join(field.amended_by)} may change {field.name}.")

"""Who may use a record type, or amend a field that is kept to some roles."""

from repository.access.users import user_named
from repository.errors import Forbidden
from repository.metadata.model import Field, RecordType
from repository.work import Work


def may_use(work: Work, record_type: RecordType) -> bool:
    if work.actor.sees_everything or not record_type.is_limited:
        return True
    user = user_named(work, work.actor.name)
    return user is not None and bool(
        user.name in record_type.users
        or work.actor.groups & {*record_type.group_numbers}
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

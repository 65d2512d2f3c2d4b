"""Who may use a record type, or amend a field that is kept to some roles."""

from sqlalchemy import select

from repository.access.tables import user_roles
from repository.errors import Forbidden
from repository.metadata.model import Field, RecordType
from repository.text import name_key
from repository.work import Work


def _roles(work: Work) -> set[str]:
    theirs = user_roles.c.user_number == work.actor.user_number
    return set(work.db.scalars(select(user_roles.c.role).where(theirs)))


def may_use(work: Work, record_type: RecordType) -> bool:
    if work.actor.sees_everything or not record_type.is_limited:
        return True
    named = name_key(work.actor.name) in map(name_key, record_type.users)
    return named or not _roles(work).isdisjoint(record_type.roles)


def may_amend(work: Work, field: Field) -> bool:
    if work.actor.sees_everything or not field.amended_by:
        return True
    return not _roles(work).isdisjoint(field.amended_by)


def require_amendable(work: Work, field: Field) -> None:
    if not may_amend(work, field):
        raise Forbidden(f"Only the role {' or '.join(field.amended_by)} may change {field.name}.")

"""The roles, and what each may do. Every role may search and read what the access rule shows it."""

from collections.abc import Iterable
from enum import StrEnum

from repository.work import Permission


class Role(StrEnum):
    USER = "user"
    REVIEWER = "reviewer"
    RECORDS_OFFICER = "records-officer"
    RECORDS_MANAGER = "records-manager"
    ADMINISTRATOR = "administrator"
    AUDITOR = "auditor"


_STAFF = {Permission.CAPTURE, Permission.DECLARE, Permission.COPY_RECORD, Permission.APPLY_ACCESS}
_OFFICER = _STAFF | {
    Permission.CREATE_FOLDER,
    Permission.AMEND_FOLDER,
    Permission.CLOSE_FOLDER,
    Permission.OPEN_PART,
    Permission.MOVE_RECORD,
    Permission.AMEND_RECORD,
}
_MANAGER = _OFFICER | {
    Permission.CREATE_CLASS,
    Permission.AMEND_CLASS,
    Permission.MOVE_FOLDER,
    Permission.USE_SHARED_INBOX,
    Permission.DEFINE_METADATA,
    Permission.MAINTAIN,
}
_ADMINISTRATOR = _STAFF | {
    Permission.DELETE_CLASS,
    Permission.CONFIGURE_PLAN,
    Permission.DEFINE_METADATA,
    Permission.AMEND_RECORD,
    Permission.MANAGE_ACCESS,
    Permission.MANAGE_USERS,
    Permission.MANAGE_SOURCES,
    Permission.READ_AUDIT,
    Permission.MAINTAIN,
}

_PERMISSIONS: dict[Role, set[Permission]] = {
    Role.USER: _STAFF,
    Role.REVIEWER: {Permission.AMEND_FOLDER},
    Role.RECORDS_OFFICER: _OFFICER,
    Role.RECORDS_MANAGER: _MANAGER,
    Role.ADMINISTRATOR: _ADMINISTRATOR,
    Role.AUDITOR: {Permission.READ_AUDIT},
}


def permissions_of(roles: Iterable[Role]) -> frozenset[Permission]:
    return frozenset(permission for role in roles for permission in _PERMISSIONS[role])

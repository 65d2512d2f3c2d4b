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


_STAFF = {Permission.CAPTURE, Permission.DECLARE}
_OFFICER = _STAFF | {Permission.CREATE_FOLDER, Permission.CLOSE_FOLDER, Permission.OPEN_PART}
_UPKEEP = {Permission.MAINTAIN}
_OVERSIGHT = {Permission.READ_AUDIT}

_PERMISSIONS: dict[Role, set[Permission]] = {
    Role.USER: _STAFF,
    Role.REVIEWER: set(),
    Role.RECORDS_OFFICER: _OFFICER,
    Role.RECORDS_MANAGER: _OFFICER
    | _UPKEEP
    | {Permission.CREATE_CLASS, Permission.USE_SHARED_INBOX},
    Role.ADMINISTRATOR: _STAFF
    | _OVERSIGHT
    | _UPKEEP
    | {Permission.MANAGE_USERS, Permission.MANAGE_SOURCES},
    Role.AUDITOR: _OVERSIGHT,
}


def permissions_of(roles: Iterable[Role]) -> frozenset[Permission]:
    return frozenset(permission for role in roles for permission in _PERMISSIONS[role])

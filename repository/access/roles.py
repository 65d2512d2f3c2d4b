"""The roles, and what each may do. Every role may search and read what the access rule shows it."""

from collections.abc import Iterable
from dataclasses import dataclass
from enum import StrEnum

from sqlalchemy import select

from repository.access.control_tables import roles
from repository.errors import Invalid
from repository.text import name_key, one_line
from repository.work import Permission, Work


class Role(StrEnum):
    """The standard roles. An administrator can change them, and define others."""

    USER = "user"
    REVIEWER = "reviewer"
    RECORDS_OFFICER = "records-officer"
    RECORDS_MANAGER = "records-manager"
    ADMINISTRATOR = "administrator"
    AUDITOR = "auditor"


_STAFF = {Permission.CAPTURE, Permission.DECLARE, Permission.COPY_RECORD, Permission.APPLY_ACCESS}
_DISPOSAL = {
    Permission.SCHEDULE_FOLDER,
    Permission.SCHEDULE_RECORD,
    Permission.PLACE_HOLD,
    Permission.DISPOSE,
    Permission.EXPORT_RECORDS,
}
_SCHEDULES = {Permission.DEFINE_SCHEDULES, Permission.NOTIFY_EVENT, Permission.SCHEDULE_RECORD_TYPE}
_OFFICER = {
    *_STAFF,
    *_DISPOSAL,
    Permission.CREATE_EXTRACT,
    Permission.RUN_REPORTS,
    Permission.CREATE_FOLDER,
    Permission.AMEND_FOLDER,
    Permission.CLOSE_FOLDER,
    Permission.OPEN_PART,
    Permission.MANAGE_LOCATIONS,
    Permission.CIRCULATE,
    Permission.MOVE_RECORD,
    Permission.AMEND_RECORD,
}
_MANAGER = {
    *_OFFICER,
    *_SCHEDULES,
    Permission.PUBLISH,
    Permission.CREATE_CLASS,
    Permission.AMEND_CLASS,
    Permission.MOVE_FOLDER,
    Permission.USE_SHARED_INBOX,
    Permission.MANAGE_KEYS,
    Permission.IMPORT_RECORDS,
    Permission.DEFINE_METADATA,
    Permission.MAINTAIN,
}
_ADMINISTRATOR = {
    *_STAFF,
    *_DISPOSAL,
    *_SCHEDULES,
    Permission.RUN_REPORTS,
    Permission.IMPORT_RECORDS,
    Permission.DELETE_RECORD,
    Permission.DELETE_STUB,
    Permission.CONFIGURE_AUDIT,
    Permission.READ_LOG,
    Permission.BACK_UP,
    Permission.RESTORE,
    Permission.DELETE_CLASS,
    Permission.CONFIGURE_PLAN,
    Permission.MANAGE_LOCATIONS,
    Permission.DEFINE_METADATA,
    Permission.AMEND_RECORD,
    Permission.MANAGE_ACCESS,
    Permission.MANAGE_USERS,
    Permission.MANAGE_SOURCES,
    Permission.MANAGE_KEYS,
    Permission.MANAGE_TRUST,
    Permission.READ_AUDIT,
    Permission.MAINTAIN,
}

STANDARD: dict[str, set[Permission]] = {
    Role.USER: _STAFF,
    Role.REVIEWER: {Permission.AMEND_FOLDER, Permission.SCHEDULE_FOLDER},
    Role.RECORDS_OFFICER: _OFFICER,
    Role.RECORDS_MANAGER: _MANAGER,
    Role.ADMINISTRATOR: _ADMINISTRATOR,
    Role.AUDITOR: {Permission.READ_AUDIT},
}

#: Verifying names every item, whatever its marking, so it is for the local operator alone.
GRANTABLE = tuple(each for each in Permission if each is not Permission.VERIFY)

#: What a user who is given a section of the plan may do only there.
SECTIONAL = frozenset(
    {
        *_DISPOSAL,
        Permission.CREATE_CLASS,
        Permission.AMEND_CLASS,
        Permission.DELETE_CLASS,
        Permission.CREATE_FOLDER,
        Permission.AMEND_FOLDER,
        Permission.CLOSE_FOLDER,
        Permission.MOVE_FOLDER,
        Permission.OPEN_PART,
        Permission.CIRCULATE,
        Permission.MOVE_RECORD,
        Permission.AMEND_RECORD,
        Permission.CREATE_EXTRACT,
        Permission.DELETE_RECORD,
        Permission.PUBLISH,
    }
)


@dataclass(frozen=True, slots=True)
class RoleDefinition:
    name: str
    permissions: frozenset[Permission]
    #: For those of its users who have none of their own.
    clearance: str | None = None

    @property
    def standard(self) -> bool:
        return self.name in STANDARD


def all_roles(work: Work) -> dict[str, RoleDefinition]:
    """By name, with the standard ones first."""
    found = {str(name): RoleDefinition(str(name), frozenset(may)) for name, may in STANDARD.items()}
    for row in work.db.execute(select(roles).order_by(roles.c.name)):
        keys = {each.key for each in STANDARD.get(row.name, ())} | set(row.granted or ())
        keys -= set(row.withheld or ())
        permissions = frozenset(each for each in GRANTABLE if each.key in keys)
        found[row.name] = RoleDefinition(row.name, permissions, row.clearance)
    return found


def role_key(text: str) -> str:
    return name_key(text).replace(" ", "-")


def role_names(work: Work, typed: Iterable[str]) -> tuple[str, ...]:
    """The roles as they are stored, in order. Raises `Invalid` for one that is not defined."""
    defined, names = all_roles(work), sorted({role_key(each) for each in typed})
    for name in names:
        if name not in defined:
            raise Invalid(
                f"There is no role called '{one_line(name)[:60]}'. "
                f"Choose from: {', '.join(defined)}."
            )
    return tuple(names)

"""Who is acting, and what they may do."""

import os
import pwd
from dataclasses import dataclass
from datetime import UTC, tzinfo
from enum import Enum, StrEnum


class Permission(Enum):
    """Each value completes the sentence "You are not allowed to …"."""

    CAPTURE = "capture documents"
    DECLARE = "declare records"
    USE_SHARED_INBOX = "use the shared inbox"
    CREATE_CLASS = "add classes to the file plan"
    CREATE_FOLDER = "create folders"
    CLOSE_FOLDER = "close or reopen folders"
    OPEN_PART = "open new parts"
    AMEND_CLASS = "edit classes"
    DELETE_CLASS = "delete classes"
    CONFIGURE_PLAN = "configure schemes, naming or numbering"
    AMEND_FOLDER = "edit folders"
    MOVE_FOLDER = "move folders or classes"
    MANAGE_LOCATIONS = "manage the locations of paper"
    CIRCULATE = "check paper out or in"
    MOVE_RECORD = "move records"
    COPY_RECORD = "copy records"
    AMEND_RECORD = "edit the metadata of records"
    DEFINE_METADATA = "define record types, fields or vocabularies"
    APPLY_ACCESS = "apply access controls"
    MANAGE_ACCESS = "define roles, groups or markings"
    MANAGE_USERS = "manage users"
    MANAGE_TRUST = "choose how signatures are checked"
    MANAGE_KEYS = "manage decryption keys or key holders"
    MANAGE_SOURCES = "manage sources"
    READ_AUDIT = "read the whole audit trail"
    MAINTAIN = "run checks or rebuild text"
    VERIFY = "verify the repository"
    CREATE_EXTRACT = "create extracts of records"
    DEFINE_SCHEDULES = "define retention schedules"
    NOTIFY_EVENT = "report events that start retention"
    SCHEDULE_FOLDER = "give schedules to classes or folders"
    SCHEDULE_RECORD_TYPE = "give schedules to record types"
    SCHEDULE_RECORD = "give schedules to single records"
    PLACE_HOLD = "place or lift holds"
    DISPOSE = "start or confirm disposal"
    EXPORT_RECORDS = "export records as bags or mbox"
    PUBLISH = "publish classes, folders or records"
    IMPORT_RECORDS = "import records from other systems"
    DELETE_RECORD = "delete records outside disposal"
    DELETE_STUB = "delete what remains of destroyed records"
    CONFIGURE_AUDIT = "configure the audit trail"
    READ_LOG = "read the system log"
    RUN_REPORTS = "run management reports"
    BACK_UP = "set up or make backups"
    RESTORE = "restore from a backup"

    @property
    def key(self) -> str:
        """What the API calls it and roles store, so a member is never renamed."""
        return self.name.lower().replace("_", "-")


class ActorKind(StrEnum):
    USER = "user"
    OPERATOR = "operator"
    SERVICE = "service"
    ANONYMOUS = "anonymous"


@dataclass(frozen=True, slots=True)
class Actor:
    name: str
    kind: ActorKind
    permissions: frozenset[Permission] = frozenset()
    #: The markings that a user is cleared for.
    markings: frozenset[str] = frozenset()
    user_number: int | None = None
    department: str | None = None
    #: The numbers of the active groups that a user is in.
    groups: frozenset[int] = frozenset()
    #: Permissions that hold only within `sections`, which are numbers of classes.
    local_permissions: frozenset[Permission] = frozenset()
    sections: frozenset[int] = frozenset()
    #: The classes outside which a user sees nothing of the plan, if they are so confined.
    confined_to: frozenset[int] | None = None
    #: The deleted users whose documents have passed to this one.
    predecessors: frozenset[int] = frozenset()
    #: From the access policy: one of a list's groups is enough, and titles are not hidden.
    one_group_suffices: bool = False
    knows_of_withheld: bool = False
    #: What the days that they type and read are days of. Only the pages set it.
    zone: tzinfo = UTC

    @classmethod
    def operator(cls) -> "Actor":
        """Whoever runs a command. They hold the data directory, so nothing is kept from them."""
        try:
            name = pwd.getpwuid(os.getuid()).pw_name
        except KeyError:
            name = f"uid {os.getuid()}"
        return cls(name, ActorKind.OPERATOR, frozenset(Permission))

    @classmethod
    def service(cls, name: str = "Capture Gateway") -> "Actor":
        """The gateway itself, at work in the background."""
        return cls(name, ActorKind.SERVICE, frozenset(Permission))

    @classmethod
    def anonymous(cls) -> "Actor":
        return cls("anonymous", ActorKind.ANONYMOUS)

    @property
    def sees_everything(self) -> bool:
        return self.kind in (ActorKind.OPERATOR, ActorKind.SERVICE)

    def may(self, permission: Permission) -> bool:
        return permission in self.permissions

    def may_somewhere(self, permission: Permission) -> bool:
        return permission in self.permissions or permission in self.local_permissions

    @property
    def principals(self) -> frozenset[int]:
        """The numbers by which a list can name this actor."""
        return self.groups if self.user_number is None else self.groups | {self.user_number}

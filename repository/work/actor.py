"""Who is acting, and what they may do."""

import os
import pwd
from dataclasses import dataclass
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
    AMEND_CLASS = "amend classes"
    DELETE_CLASS = "delete classes"
    CONFIGURE_PLAN = "configure schemes, naming or numbering"
    AMEND_FOLDER = "amend folders"
    MOVE_FOLDER = "move folders or classes"
    MOVE_RECORD = "move records"
    COPY_RECORD = "copy records"
    AMEND_RECORD = "amend the metadata of records"
    DEFINE_METADATA = "define record types, fields or vocabularies"
    APPLY_ACCESS = "apply access controls"
    MANAGE_ACCESS = "define roles, groups or markings"
    MANAGE_USERS = "manage users"
    MANAGE_SOURCES = "manage sources"
    READ_AUDIT = "read the whole audit trail"
    MAINTAIN = "run checks or rebuild text"
    VERIFY = "verify the repository"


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

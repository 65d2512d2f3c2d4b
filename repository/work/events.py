"""The catalogue of events. A value is stored in the trail for ever, so it never changes."""

from dataclasses import dataclass
from enum import StrEnum


class Event(StrEnum):
    """The word before the dot is the type of object that the event happens to."""

    wording: str

    def __new__(cls, value: str, wording: str = "") -> "Event":
        member = str.__new__(cls, value)
        member._value_, member.wording = value, wording
        return member

    REPOSITORY_CREATED = "repository.created", "Repository created"
    REPOSITORY_MIGRATED = "repository.migrated", "Repository brought to a newer format"
    REPOSITORY_VERIFIED = "repository.verified", "Repository verified"
    IMPORT_FINISHED = "import.finished", "Import finished"

    CLASS_CREATED = "class.created", "Class created"
    FOLDER_CREATED = "folder.created", "Folder created"
    FOLDER_CLOSED = "folder.closed", "Folder closed"
    FOLDER_REOPENED = "folder.reopened", "Folder reopened"
    PART_OPENED = "part.opened", "Part opened"
    PART_CLOSED = "part.closed", "Part closed"

    ITEM_CAPTURED = "item.captured", "Captured"
    ITEM_SIGHTED = "item.sighted", "Seen again"
    ITEM_RETITLED = "item.retitled", "Title changed"
    ITEM_MARKED = "item.marked", "Marking raised"
    ITEM_DECLARED = "item.declared", "Declared as a record"
    ITEM_PLACED = "item.placed", "Filed in another folder"
    ITEM_DOWNLOADED = "item.downloaded", "Downloaded"
    ITEM_ENVELOPE_ADDED = "item.envelope-added", "More recipients reported by the mail system"
    ITEM_REINDEXED = "item.reindexed", "Text read again"
    ITEM_TEXT_RECOGNISED = "item.text-recognised", "Text recognised in scans"
    ITEM_FIXITY_CHECKED = "item.fixity-checked", "Fixity"
    ITEM_FORMAT_IDENTIFIED = "item.format-identified", "Format"
    ITEM_METADATA_EXTRACTED = "item.metadata-extracted", "Technical metadata"
    ITEM_VIRUS_SCANNED = "item.virus-scanned", "Virus scan"

    USER_CREATED = "user.created", "User added"
    USER_PASSWORD_SET = "user.password-set", "Password set"
    USER_LINK_ISSUED = "user.link-issued", "Password link issued"
    USER_SIGNED_IN = "user.signed-in", "Signed in"
    USER_SIGNED_OUT = "user.signed-out", "Signed out"
    USER_SIGN_IN_FAILED = "user.sign-in-failed", "Sign-in failed"
    TOKEN_CREATED = "token.created", "API token created"
    TOKEN_REVOKED = "token.revoked", "API token revoked"

    SOURCE_ADDED = "source.added", "Source added"
    SOURCE_PASSWORD_SET = "source.password-set", "Source's password set"
    SOURCE_FAILED = "source.failed", "Source stopped working"
    SOURCE_RECOVERED = "source.recovered", "Source working again"
    SOURCE_EXCLUDED = "source.excluded", "Left out"
    SOURCE_QUARANTINED = "source.quarantined", "Put in quarantine"
    SOURCE_RETRY_ASKED = "source.retry-asked", "Retry asked for"
    SOURCE_ACCEPTED = "source.accepted", "Accepted from quarantine despite its error"
    SOURCE_REJECTED = "source.rejected", "Rejected from quarantine"


@dataclass(frozen=True, slots=True)
class PendingEvent:
    """An event that joins the trail when its unit of work commits."""

    event: Event
    object_id: str | None
    object_name: str | None
    folder_id: str | None
    details: str

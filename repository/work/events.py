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
    REPOSITORY_CONFIGURED = "repository.configured", "Policy or pattern changed"
    PLAN_IMPORTED = "plan.imported", "File plan imported"
    PLAN_EXPORTED = "plan.exported", "File plan exported"
    SCHEME_CREATED = "scheme.created", "Scheme created"
    SCHEME_AMENDED = "scheme.amended", "Scheme changed"
    FIELD_DEFINED = "field.defined", "Field defined"
    FIELD_AMENDED = "field.amended", "Field changed"
    VOCABULARY_DEFINED = "vocabulary.defined", "Vocabulary defined"
    VOCABULARY_AMENDED = "vocabulary.amended", "Vocabulary changed"
    RECORD_TYPE_DEFINED = "record-type.defined", "Record type defined"
    RECORD_TYPE_AMENDED = "record-type.amended", "Record type changed"

    CLASS_CREATED = "class.created", "Class created"
    CLASS_AMENDED = "class.amended", "Class changed"
    CLASS_DESCRIBED = "class.described", "Class's metadata changed"
    CLASS_ACCESS_CHANGED = "class.access-changed", "Class's access changed"
    CLASS_MOVED = "class.moved", "Class moved"
    CLASS_DELETED = "class.deleted", "Class deleted"
    FOLDER_CREATED = "folder.created", "Folder created"
    FOLDER_AMENDED = "folder.amended", "Folder changed"
    FOLDER_DESCRIBED = "folder.described", "Folder's metadata changed"
    FOLDER_ACCESS_CHANGED = "folder.access-changed", "Folder's access changed"
    FOLDER_MOVED = "folder.moved", "Folder moved"
    FOLDER_LINKED = "folder.linked", "Linked to another folder"
    FOLDER_UNLINKED = "folder.unlinked", "Link to another folder removed"
    FOLDER_CLOSED = "folder.closed", "Folder closed"
    FOLDER_REOPENED = "folder.reopened", "Folder reopened"
    PART_OPENED = "part.opened", "Part opened"
    PART_CLOSED = "part.closed", "Part closed"
    PART_REOPENED = "part.reopened", "Part reopened"

    ITEM_CAPTURED = "item.captured", "Captured"
    ITEM_SIGHTED = "item.sighted", "Seen again"
    ITEM_RETITLED = "item.retitled", "Title changed"
    ITEM_MARKED = "item.marked", "Marking raised"
    ITEM_DECLARED = "item.declared", "Declared as a record"
    ITEM_PLACED = "item.placed", "Filed in another folder"
    ITEM_MOVED = "item.moved", "Moved to another folder"
    ITEM_UNPLACED = "item.unplaced", "Taken out of one of its folders"
    ITEM_DESCRIBED = "item.described", "Metadata changed"
    ITEM_ACCESS_CHANGED = "item.access-changed", "Access changed"
    ITEM_COPIED = "item.copied", "Copied"
    ITEM_SUPERSEDED = "item.superseded", "Superseded"
    ITEM_LINKED = "item.linked", "Linked to another item"
    ITEM_UNLINKED = "item.unlinked", "Link to another item removed"
    ITEM_FILED_AUTOMATICALLY = "item.filed-automatically", "Filed automatically"
    ITEM_FILING_REVIEWED = "item.filing-reviewed", "Automatic filing reviewed"
    ITEM_DOWNLOADED = "item.downloaded", "Downloaded"
    ITEM_SENDING_STARTED = "item.sending-started", "Sending by mail started"
    ITEM_SENDING_REFUSED = "item.sending-refused", "Not sent, because of a marking"
    ITEM_SENDING_FAILED = "item.sending-failed", "Sending by mail failed"
    ITEM_SENDING_UNCONFIRMED = (
        "item.sending-unconfirmed",
        "Perhaps sent: the mail server did not confirm it",
    )
    ITEM_LINK_SENT = "item.link-sent", "Sent as a link"
    ITEM_ATTACHMENT_SENT = "item.attachment-sent", "Sent as an attachment"
    ITEM_LINKS_SENT = "item.links-sent", "Sent as one of several links"
    ITEM_ATTACHMENTS_SENT = "item.attachments-sent", "Sent as one of several attachments"
    ITEM_METADATA_SENT = "item.metadata-sent", "Its metadata sent"
    ITEM_DRAFT_DOWNLOADED = "item.draft-downloaded", "Put in a draft message"
    ITEM_VERSION_ADDED = "item.version-added", "New version saved"
    ITEM_CHECKED_OUT = "item.checked-out", "Checked out"
    ITEM_CHECKED_IN = "item.checked-in", "Checked in"
    ITEM_CHECK_OUT_CANCELLED = "item.check-out-cancelled", "Check-out cancelled"
    ITEM_RENAMED = "item.renamed", "Renamed or moved in its workspace"
    ITEM_DISCARDED = "item.discarded", "Discarded from its workspace"
    ITEM_RESTORED = "item.restored", "Restored to its workspace"
    ITEM_TEMPLATE_CHANGED = "item.template-changed", "Made or unmade a template"
    ITEM_MENDED = "item.mended", "Damaged content replaced"
    ITEM_ENVELOPE_ADDED = "item.envelope-added", "More recipients reported by the mail system"
    ITEM_REINDEXED = "item.reindexed", "Text read again"
    ITEM_TEXT_RECOGNISED = "item.text-recognised", "Text recognised in scans"
    ITEM_FIXITY_CHECKED = "item.fixity-checked", "Fixity"
    ITEM_FORMAT_IDENTIFIED = "item.format-identified", "Format"
    ITEM_METADATA_EXTRACTED = "item.metadata-extracted", "Technical metadata"
    ITEM_VIRUS_SCANNED = "item.virus-scanned", "Virus scan"

    USER_CREATED = "user.created", "User added"
    USER_AMENDED = "user.amended", "User changed"
    USER_DEACTIVATED = "user.deactivated", "User deactivated"
    USER_REACTIVATED = "user.reactivated", "User reactivated"
    USER_DELETED = "user.deleted", "User deleted"
    USER_PREFERENCES_CHANGED = "user.preferences-changed", "User's preferences changed"
    USER_PASSWORD_SET = "user.password-set", "Password set"
    USER_LINK_ISSUED = "user.link-issued", "Password link issued"
    USER_SIGNED_IN = "user.signed-in", "Signed in"
    USER_SIGNED_OUT = "user.signed-out", "Signed out"
    USER_SIGN_IN_FAILED = "user.sign-in-failed", "Sign-in failed"
    TOKEN_CREATED = "token.created", "API token created"
    TOKEN_REVOKED = "token.revoked", "API token revoked"
    TOKEN_REFUSED = "token.refused", "API token refused"
    ROLE_DEFINED = "role.defined", "Role defined"
    ROLE_AMENDED = "role.amended", "Role changed"
    ROLE_DELETED = "role.deleted", "Role deleted"
    GROUP_CREATED = "group.created", "Group created"
    GROUP_AMENDED = "group.amended", "Group changed"
    GROUP_DELETED = "group.deleted", "Group deleted"
    MARKING_DEFINED = "marking.defined", "Marking or descriptor defined"
    MARKING_DELETED = "marking.deleted", "Marking or descriptor deleted"
    SEARCH_SAVED = "search.saved", "Search saved"
    SEARCH_DELETED = "search.deleted", "Saved search deleted"

    SOURCE_ADDED = "source.added", "Source added"
    SOURCE_AMENDED = "source.amended", "Source changed"
    SOURCE_PAUSED = "source.paused", "Source paused"
    SOURCE_RESUMED = "source.resumed", "Source resumed"
    SOURCE_REMOVED = "source.removed", "Source removed"
    SOURCE_SIGNED_IN = "source.signed-in", "Source signed in"
    SOURCE_RULES_CHANGED = "source.rules-changed", "Source's rules changed"
    SOURCE_MAPPING_CHANGED = "source.mapping-changed", "Source's mapping changed"
    SOURCE_RECONCILED = "source.reconciled", "Source reconciled"
    SOURCE_ALERTED = "source.alerted", "Alert raised"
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

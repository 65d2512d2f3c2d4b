"""The catalogue of events. A value is stored in the trail for ever, so it never changes."""

from dataclasses import dataclass
from enum import Flag, StrEnum, auto


class Use(Flag):
    """What an event serves for. Whatever its uses, it is a link in the one chain."""

    #: Part of its object's history: shown with an item, and exported with it.
    PROVENANCE = auto()
    #: Listed on the audit pages without being asked for by name.
    AUDIT = auto()
    #: Added to the totals.
    STATISTIC = auto()


P, A, S = Use.PROVENANCE, Use.AUDIT, Use.STATISTIC


class Event(StrEnum):
    """The word before the dot is the type of object that the event happens to.

    After a change, run `python -m repository.audit.catalogue` to redraw docs/events.md.
    """

    wording: str
    uses: Use

    def __new__(cls, value: str, wording: str = "", uses: Use = A) -> "Event":
        member = str.__new__(cls, value)
        member._value_, member.wording, member.uses = value, wording, uses
        return member

    @classmethod
    def used_for(cls, use: Use) -> list["Event"]:
        return [each for each in cls if use in each.uses]

    REPOSITORY_CREATED = "repository.created", "Repository created"
    REPOSITORY_MIGRATED = "repository.migrated", "Repository brought to a newer format"
    REPOSITORY_VERIFIED = "repository.verified", "Repository verified"
    REPOSITORY_RESTORED = "repository.restored", "Repository restored from a backup"
    BACKUP_SCHEDULED = "backup.scheduled", "Schedule of backups changed"
    BACKUP_ASKED = "backup.requested", "Backup asked for"
    BACKUP_FINISHED = "backup.finished", "Backup made"
    BACKUP_FAILED = "backup.failed", "Backup failed"
    JOURNAL_BEGUN = "journal.begun", "Journal begun"
    JOURNAL_ENDED = "journal.ended", "Journal ended"
    IMPORT_FINISHED = "import.finished", "Import finished", A | S
    REPOSITORY_CONFIGURED = "repository.configured", "Policy or pattern changed"
    TRUST_ADDED = "trust.added", "Authority or revocation list added to the trust store"
    TRUST_REMOVED = "trust.removed", "Authority or revocation list removed from the trust store"
    PLAN_IMPORTED = "plan.imported", "File plan imported"
    PLAN_EXPORTED = "plan.exported", "File plan exported"
    SCHEME_CREATED = "scheme.created", "Scheme created"
    SCHEME_AMENDED = "scheme.amended", "Scheme changed"
    LOCATION_ADDED = "location.added", "Location added"
    LOCATION_AMENDED = "location.amended", "Location changed"
    LOCATION_DELETED = "location.deleted", "Location deleted"
    FIELD_DEFINED = "field.defined", "Field defined"
    FIELD_AMENDED = "field.amended", "Field changed"
    VOCABULARY_DEFINED = "vocabulary.defined", "Vocabulary defined"
    VOCABULARY_AMENDED = "vocabulary.amended", "Vocabulary changed"
    RECORD_TYPE_DEFINED = "record-type.defined", "Record type defined"
    RECORD_TYPE_AMENDED = "record-type.amended", "Record type changed"

    CLASS_CREATED = "class.created", "Class created", P | A
    CLASS_AMENDED = "class.amended", "Class changed", P | A
    CLASS_DESCRIBED = "class.described", "Class's metadata changed", P | A
    CLASS_ACCESS_CHANGED = "class.access-changed", "Class's access changed", P | A
    CLASS_MOVED = "class.moved", "Class moved", P | A
    CLASS_PRINTED = "class.printed", "Class's metadata printed", A | S
    CLASS_PUBLISHED = "class.published", "Class published", A | S
    CLASS_DELETED = "class.deleted", "Class deleted", P | A
    CLASS_IMPORTED = "class.imported", "Class imported from another system", P | A | S
    CLASS_HISTORY_IMPORTED = "class.history-imported", "Event from another system kept", P
    FOLDER_CREATED = "folder.created", "Folder created", P | A | S
    FOLDER_AMENDED = "folder.amended", "Folder changed", P | A | S
    FOLDER_DESCRIBED = "folder.described", "Folder's metadata changed", P | A | S
    FOLDER_ACCESS_CHANGED = "folder.access-changed", "Folder's access changed", P | A
    FOLDER_MOVED = "folder.moved", "Folder moved", P | A | S
    FOLDER_RELOCATED = "folder.relocated", "Location of its paper changed", P | A
    FOLDER_PAPER_CONFIRMED = "folder.paper-confirmed", "Disposal of its paper confirmed", P | A
    FOLDER_LINKED = "folder.linked", "Linked to another folder", P | A
    FOLDER_UNLINKED = "folder.unlinked", "Link to another folder removed", P | A
    FOLDER_DOCUMENT_RULE_CHANGED = "folder.document-rule-changed", "Rule for its documents changed"
    FOLDER_CLOSED = "folder.closed", "Folder closed", P | A
    FOLDER_REOPENED = "folder.reopened", "Folder reopened", P | A
    FOLDER_PRINTED = "folder.printed", "Folder's list or metadata printed", A | S
    FOLDER_PUBLISHED = "folder.published", "Folder published", A | S
    FOLDER_VIEWED = "folder.viewed", "Folder viewed", A | S
    FOLDER_REFUSED = "folder.refused", "Access to the folder refused", A | S
    CLASS_REFUSED = "class.refused", "Access to the class refused", A | S
    CLASS_SEALED = "class.sealed", "Class's metadata sealed", P
    FOLDER_SEALED = "folder.sealed", "Folder's metadata sealed", P
    CLASS_FOUND_ALTERED = "class.found-altered", "Earlier tampering detected", P | A
    FOLDER_FOUND_ALTERED = "folder.found-altered", "Earlier tampering detected", P | A
    PART_OPENED = "part.opened", "Part opened", P | A
    PART_CLOSED = "part.closed", "Part closed", P | A
    PART_REOPENED = "part.reopened", "Part reopened", P | A
    CLASS_SCHEDULED = "class.scheduled", "Class's schedule given or changed", P | A | S
    CLASS_REVIEWED = "class.reviewed", "Class reviewed", P | A
    FOLDER_SCHEDULED = "folder.scheduled", "Folder's schedule given or changed", P | A | S
    FOLDER_LABELLED = "folder.labelled", "Label printed"
    PAPER_CHECKED_OUT = "folder.checked-out", "Paper checked out", P | A
    PAPER_PASSED_ON = "folder.passed-on", "Paper passed on", P | A
    PAPER_RENEWED = "folder.loan-renewed", "Loan of its paper renewed", P | A
    PAPER_CHECKED_IN = "folder.checked-in", "Paper checked in", P | A
    FOLDER_REQUESTED = "folder.requested", "Order, reservation or reminder made"
    FOLDER_REQUEST_MAILED = "folder.request-mailed", "Order, reservation or reminder mailed"
    FOLDER_REQUEST_MET = "folder.request-met", "Order or reservation met"
    FOLDER_REQUEST_CLOSED = "folder.request-closed", "Order, reservation or reminder withdrawn"
    FOLDER_HELD = "folder.held", "Hold placed on the folder", P | A
    FOLDER_RELEASED = "folder.released", "Hold lifted from the folder", P | A
    FOLDER_REVIEWED = "folder.reviewed", "Folder reviewed", P | A
    FOLDER_EXPORTED = "folder.exported", "Folder exported"
    FOLDER_NOT_EXPORTED = "folder.not-exported", "Left out of an export"
    FOLDER_HISTORY_IMPORTED = "folder.history-imported", "Event from another system kept", P
    FOLDER_IMPORTED = "folder.imported", "Folder imported from another system", P | A | S
    FOLDER_DESTROYED = "folder.destroyed", "Folder destroyed by disposal", P | A | S
    FOLDER_DELETED = "folder.deleted", "Folder deleted by an administrator", P | A | S
    PART_DESTROYED = "part.destroyed", "Part destroyed by disposal", P | A | S
    PART_DELETED = "part.deleted", "Part deleted by an administrator", P | A | S

    ITEM_CAPTURED = "item.captured", "Captured", P | A | S
    ITEM_SIGHTED = "item.sighted", "Seen again", P | A
    ITEM_RETITLED = "item.retitled", "Title changed", P | A | S
    ITEM_MARKED = "item.marked", "Marking raised", P | A
    ITEM_DECLARED = "item.declared", "Declared as a record", P | A | S
    ITEM_KEPT = "item.kept", "Kept in a folder as a document", P | A
    ITEM_UNKEPT = "item.unkept", "Taken out of its folder as a document", P | A
    ITEM_PLACED = "item.placed", "Filed in another folder", P | A | S
    ITEM_MOVED = "item.moved", "Moved to another folder", P | A | S
    ITEM_UNPLACED = "item.unplaced", "Taken out of one of its folders", P | A | S
    ITEM_DESCRIBED = "item.described", "Metadata changed", P | A | S
    ITEM_ACCESS_CHANGED = "item.access-changed", "Access changed", P | A
    ITEM_DECRYPTED = "item.decrypted", "Decrypted", P | A
    ITEM_COPIED = "item.copied", "Copied", P | A | S
    ITEM_EXTRACTED = "item.extracted", "Extract made", P | A | S
    ITEM_SUPERSEDED = "item.superseded", "Superseded", P | A | S
    ITEM_LINKED = "item.linked", "Linked to another item", P | A | S
    ITEM_UNLINKED = "item.unlinked", "Link to another item removed", P | A | S
    ITEM_FILED_AUTOMATICALLY = "item.filed-automatically", "Filed automatically", P | A | S
    ITEM_FILING_REVIEWED = "item.filing-reviewed", "Automatic filing reviewed", P | A
    ITEM_DOWNLOADED = "item.downloaded", "Downloaded", A | S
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
    ITEM_VERSION_ADDED = "item.version-added", "New version saved", P | A | S
    ITEM_CHECKED_OUT = "item.checked-out", "Checked out", P | A
    ITEM_CHECKED_IN = "item.checked-in", "Checked in", P | A | S
    ITEM_CHECK_OUT_CANCELLED = "item.check-out-cancelled", "Check-out cancelled", P | A | S
    ITEM_RENAMED = "item.renamed", "Renamed or moved in its workspace", P | A
    ITEM_DISCARDED = "item.discarded", "Discarded from its workspace", P | A
    ITEM_RESTORED = "item.restored", "Restored to its workspace", P | A
    ITEM_TEMPLATE_CHANGED = "item.template-changed", "Made or unmade a template", P | A
    ITEM_MENDED = "item.mended", "Damaged content replaced", P | A | S
    ITEM_ENVELOPE_ADDED = (
        "item.envelope-added",
        "More recipients reported by the mail system",
        P | A,
    )
    ITEM_REINDEXED = "item.reindexed", "Text read again"
    ITEM_TEXT_RECOGNISED = "item.text-recognised", "Text recognised in scans", P | A
    ITEM_FIXITY_CHECKED = "item.fixity-checked", "Fixity", P | A | S
    ITEM_FORMAT_IDENTIFIED = "item.format-identified", "Format", P
    ITEM_METADATA_EXTRACTED = "item.metadata-extracted", "Technical metadata", P
    ITEM_VIRUS_SCANNED = "item.virus-scanned", "Virus scan", P | A
    ITEM_VIEWED = "item.viewed", "Viewed", A | S
    ITEM_REFUSED = "item.refused", "Access refused", A | S
    ITEM_PRINTED = "item.printed", "Printed", A | S
    ITEM_SIGNATURES_CHECKED = "item.signatures-checked", "Signatures checked", P | A
    ITEM_SIGNATURES_CARRIED = "item.signatures-carried", "Earlier check of signatures kept", P
    ITEM_RENDERED = "item.rendered", "Rendition made", P | A | S
    ITEM_PUBLISHED = "item.published", "Published", A | S
    ITEM_SCHEDULED = "item.scheduled", "Schedule given or changed", P | A | S
    ITEM_REVIEWED = "item.reviewed", "Reviewed", P | A
    ITEM_EXPORTED = "item.exported", "Exported"
    ITEM_NOT_EXPORTED = "item.not-exported", "Left out of an export"
    ITEM_HISTORY_IMPORTED = "item.history-imported", "Event from another system kept", P
    ITEM_IMPORTED = "item.imported", "Imported from another system", P | A | S
    ITEM_PLACEMENT_IMPORTED = "item.placement-imported", "Filed as in the other system", P | A
    ITEM_SEALED = "item.sealed", "Retention and access controls sealed", P
    ITEM_FOUND_ALTERED = "item.found-altered", "Earlier tampering detected", P | A
    ITEM_DESTROYED = "item.destroyed", "Destroyed by disposal", P | A | S
    ITEM_DELETED = "item.deleted", "Deleted by an administrator", P | A | S

    USER_CREATED = "user.created", "User added", A | S
    USER_AMENDED = "user.amended", "User changed"
    USER_DEACTIVATED = "user.deactivated", "User deactivated"
    USER_REACTIVATED = "user.reactivated", "User reactivated"
    USER_DELETED = "user.deleted", "User deleted", A | S
    USER_PREFERENCES_CHANGED = "user.preferences-changed", "User's preferences changed"
    USER_PASSWORD_SET = "user.password-set", "Password set"
    USER_LINK_ISSUED = "user.link-issued", "Password link issued"
    USER_SIGNED_IN = "user.signed-in", "Signed in"
    USER_SIGNED_OUT = "user.signed-out", "Signed out"
    USER_SIGN_IN_FAILED = "user.sign-in-failed", "Sign-in failed", A | S
    TOKEN_CREATED = "token.created", "API token created"
    TOKEN_REVOKED = "token.revoked", "API token revoked"
    TOKEN_REFUSED = "token.refused", "API token refused"
    ROLE_DEFINED = "role.defined", "Role defined"
    ROLE_AMENDED = "role.amended", "Role changed"
    ROLE_DELETED = "role.deleted", "Role deleted"
    USER_CERTIFICATE_REGISTERED = "user.certificate-registered", "Certificate registered"
    USER_CERTIFICATE_REMOVED = "user.certificate-removed", "Certificate removed"
    KEY_ADDED = "key.added", "Decryption key added"
    KEY_REMOVED = "key.removed", "Decryption key removed"
    GROUP_CREATED = "group.created", "Group created"
    GROUP_AMENDED = "group.amended", "Group changed"
    GROUP_DELETED = "group.deleted", "Group deleted"
    MARKING_DEFINED = "marking.defined", "Marking or descriptor defined"
    MARKING_DELETED = "marking.deleted", "Marking or descriptor deleted"
    HELP_CHANGED = "help.changed", "Note in the help changed"
    SEARCH_SAVED = "search.saved", "Search saved"
    SEARCH_DELETED = "search.deleted", "Saved search deleted"
    SCHEDULE_DEFINED = "schedule.defined", "Schedule defined"
    SCHEDULE_AMENDED = "schedule.amended", "Schedule changed"
    SCHEDULE_DELETED = "schedule.deleted", "Schedule deleted"
    SCHEDULE_IMPORTED = "schedule.imported", "Schedules imported"
    SCHEDULE_EXPORTED = "schedule.exported", "Schedules exported"
    TRIGGER_DEFINED = "trigger.defined", "External event defined"
    TRIGGER_NOTIFIED = "trigger.notified", "External event reported"
    TRIGGER_WITHDRAWN = "trigger.withdrawn", "Report of an external event withdrawn"
    RECORD_TYPE_SCHEDULED = "record-type.scheduled", "Record type's schedule given or changed"
    DEFINITION_FOUND_ALTERED = "definition.found-altered", "Earlier tampering detected"
    DISPOSAL_STARTED = "disposal.started", "Disposal run started"
    DISPOSAL_CONFIRMED = "disposal.confirmed", "Disposal run confirmed"
    DISPOSAL_SET_ASIDE = "disposal.set-aside", "Left out of a disposal run"
    DISPOSAL_EXPORTED = "disposal.exported", "Bag made for a disposal run"
    DISPOSAL_STAGE_DONE = "disposal.stage-done", "Stage of a schedule carried out"
    DISPOSAL_CANCELLED = "disposal.cancelled", "Disposal run cancelled"
    DISPOSAL_RECEIPT_CONFIRMED = "disposal.receipt-confirmed", "Receipt of a transfer confirmed"
    DISPOSAL_FINISHED = "disposal.finished", "Disposal run finished"
    STUB_DELETED = "stub.deleted", "Stubs archived and deleted"
    BAG_EXPORTED = "bag.exported", "Bag exported"
    BAG_IMPORTED = "bag.imported", "Bag imported", A | S
    LIST_PRINTED = "list.printed", "Search results printed", A | S
    LIST_EXPORTED = "list.exported", "List exported to a spreadsheet"
    ACCESS_REFUSED = "access.refused", "Request refused", A | S
    LOG_VIEWED = "log.viewed", "System log viewed"
    LOG_EXPORTED = "log.exported", "System log exported"
    AUDIT_CONFIGURED = "audit.configured", "Audit tracking changed"
    AUDIT_EXPORTED = "audit.exported", "Audit trail exported"
    AUDIT_ALERTED = "audit.alerted", "Integrity alert raised"
    FIXITY_FINISHED = "fixity.finished", "Round of fixity checks finished"
    REPORT_RUN = "report.run", "Report run"
    REPORT_SAVED = "report.saved", "Report saved"
    REPORT_DELETED = "report.deleted", "Saved report deleted"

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
    SOURCE_FAILED = "source.failed", "Source stopped working", A | S
    SOURCE_RECOVERED = "source.recovered", "Source working again"
    SOURCE_EXCLUDED = "source.excluded", "Left out", A | S
    SOURCE_QUARANTINED = "source.quarantined", "Put in quarantine", A | S
    SOURCE_RETRY_ASKED = "source.retry-asked", "Another try asked for", A | S
    SOURCE_ACCEPTED = "source.accepted", "Accepted from quarantine despite its error", A | S
    SOURCE_REJECTED = "source.rejected", "Rejected from quarantine", A | S


VIEWS = frozenset({Event.ITEM_VIEWED, Event.FOLDER_VIEWED})
REFUSALS = frozenset(
    {Event.ITEM_REFUSED, Event.FOLDER_REFUSED, Event.CLASS_REFUSED, Event.ACCESS_REFUSED}
)
#: These change nothing in the store, so a cache that follows the trail can pass over them.
QUIET = frozenset(
    {
        *VIEWS,
        *REFUSALS,
        *(each for each in Event if each.startswith(("log.", "audit.", "fixity."))),
        *(each for each in Event if each.endswith(("exported", "downloaded", ".printed"))),
        *(each for each in Event if each.endswith(".published")),
        *(Event.BACKUP_ASKED, Event.BACKUP_FINISHED, Event.BACKUP_FAILED),
        *(Event.JOURNAL_BEGUN, Event.JOURNAL_ENDED),
        Event.REPOSITORY_VERIFIED,
        *(Event.FOLDER_LABELLED, Event.FOLDER_REQUEST_MAILED),
        Event.REPORT_RUN,
        Event.TOKEN_REFUSED,
        Event.USER_SIGN_IN_FAILED,
    }
)


@dataclass(frozen=True, slots=True)
class PendingEvent:
    """An event that joins the trail when its unit of work commits."""

    event: Event
    object_id: str | None
    object_name: str | None
    folder_id: str | None
    details: str

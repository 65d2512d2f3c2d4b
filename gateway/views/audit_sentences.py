"""Each event as a sentence that says who did what, for a reader who does not know the product."""

from repository.audit.trail import AuditEvent
from repository.work import ActorKind

#: By the word before the dot, where that word will not do by itself.
_NOUNS = {
    "item": "",
    "part": "",
    "token": "API token",
    "trigger": "external event",
    "disposal": "",
}

#: By the whole action, or else by what follows the dot. Any other single word is its own verb.
_PHRASES = {
    "repository.created": "created the repository",
    "repository.migrated": "brought the repository to a newer format",
    "repository.verified": "verified the repository, and found no fault",
    "repository.configured": "changed a policy",
    "repository.restored": "restored the repository from a backup",
    "backup.scheduled": "changed the schedule of backups",
    "backup.requested": "asked for a backup",
    "backup.finished": "made a backup",
    "backup.failed": "tried to make a backup, which failed",
    "journal.begun": "began a journal of every change",
    "journal.ended": "ended the journal of every change",
    "import.finished": "finished an import",
    "help.changed": "changed a note in the help",
    "list.printed": "printed a list of search results",
    "stub.deleted": "archived and deleted old stubs",
    "schedule.imported": "imported retention schedules",
    "schedule.exported": "exported the retention schedules",
    "marking.defined": "defined a marking or descriptor",
    "marking.deleted": "deleted a marking or descriptor",
    "class.printed": "printed the metadata of {it}",
    "folder.printed": "printed the list or the metadata of {it}",
    "disposal.exported": "made a bag for {it}",
    "trust.added": "added to the trust store",
    "trust.removed": "took something out of the trust store",
    "signatures-checked": "checked the signatures of {it}",
    "plan.imported": "imported a file plan",
    "plan.exported": "exported the file plan",
    "amended": "changed {it}",
    "described": "changed the metadata of {it}",
    "access-changed": "changed who may see {it}",
    "scheduled": "set the retention schedule of {it}",
    "sealed": "sealed the metadata of {it}",
    "found-altered": "made a change, in which {it} was found to have been tampered with earlier",
    "history-imported": "brought in an event from the earlier history of {it}",
    "unlinked": "removed a link from {it}",
    "held": "placed a hold on {it}",
    "released": "lifted a hold from {it}",
    "refused": "was refused access to {it}",
    "password-set": "set the password of {it}",
    "labelled": "printed a label for {it}",
    "passed-on": "passed on the paper of {it}",
    "loan-renewed": "renewed the loan of {it}",
    "request-mailed": "mailed somebody about a request for {it}",
    "request-met": "met a request for {it}",
    "request-closed": "closed a request for {it}",
    "item.sighted": "came across {it} again",
    "item.retitled": "changed the title of {it}",
    "item.marked": "raised the marking of {it}",
    "item.declared": "declared {it} as a record",
    "item.placed": "filed {it} in another folder",
    "item.unplaced": "took {it} out of a folder",
    "item.superseded": "recorded that {it} supersedes, or is superseded by, another record",
    "filed-automatically": "had {it} filed automatically",
    "filing-reviewed": "reviewed the automatic filing of {it}",
    "sending-started": "began to send {it} by mail",
    "sending-refused": "was stopped by a marking from sending {it}",
    "sending-failed": "tried to send {it} by mail, which failed",
    "sending-unconfirmed": "may have sent {it}: the mail server did not confirm it",
    "link-sent": "sent a link to {it}",
    "links-sent": "sent a link to {it}, among others",
    "attachment-sent": "sent {it} as an attachment",
    "attachments-sent": "sent {it} as one of several attachments",
    "metadata-sent": "sent the metadata of {it}",
    "draft-downloaded": "put {it} in a draft message",
    "version-added": "saved a new version of {it}",
    "checked-out": "checked out {it}",
    "checked-in": "checked in {it}",
    "check-out-cancelled": "cancelled the check-out of {it}",
    "template-changed": "changed whether {it} is a template",
    "mended": "replaced the damaged content of {it}",
    "envelope-added": "added recipients that the mail system reported for {it}",
    "reindexed": "read the text of {it} again",
    "text-recognised": "recognised text in {it}",
    "fixity-checked": "had the stored bytes of {it} checked",
    "format-identified": "had the format of {it} identified",
    "metadata-extracted": "had the technical metadata of {it} read",
    "virus-scanned": "had {it} scanned for viruses",
    "linked": "linked {it} to another",
    "document-rule-changed": "changed the rule for documents in {it}",
    "item.kept": "kept {it} in a folder as a document",
    "item.unkept": "took the document {it} out of its folder",
    "not-exported": "exported a bag from which {it} was left out",
    "placement-imported": "filed {it} as it was in the system that it came from",
    "trigger.notified": "reported {it}",
    "trigger.withdrawn": "withdrew a report of {it}",
    "disposal.set-aside": "left something out of {it}",
    "disposal.stage-done": "carried out a stage of a schedule in {it}",
    "disposal.receipt-confirmed": "confirmed the receipt of what {it} transferred",
    "rendered": "made a rendition of {it}",
    "user.preferences-changed": "changed their preferences",
    "user.link-issued": "issued a password link for {it}",
    "user.signed-in": "signed in",
    "user.signed-out": "signed out",
    "user.sign-in-failed": "failed to sign in as {it}",
    "token.refused": "was refused with {it}",
    "access.refused": "was refused a request",
    "list.exported": "exported a list to a spreadsheet",
    "log.viewed": "viewed the system log",
    "log.exported": "exported the system log",
    "audit.configured": "changed which events are recorded",
    "audit.exported": "exported from the audit trail",
    "audit.alerted": "found faults in a scheduled check, and raised an alert",
    "fixity.finished": "finished a round of scheduled checks",
    "report.run": "ran {it}",
    "source.signed-in": "signed in to {it}",
    "rules-changed": "changed the rules of {it}",
    "mapping-changed": "changed where {it} files things",
    "source.alerted": "raised an alert about {it}",
    "source.failed": "found that {it} had stopped working",
    "source.recovered": "found {it} working again",
    "source.excluded": "left something out of the capture from {it}",
    "source.quarantined": "put something from {it} in quarantine",
    "source.retry-asked": "asked for something from {it} to be tried again",
    "source.accepted": "accepted something from {it} out of quarantine",
    "source.rejected": "rejected something from {it} out of quarantine",
}


#: For a source that is both the actor and the object. It is then named only once.
_OF_ITSELF = {
    "source.alerted": "raised an alert",
    "source.failed": "stopped working",
    "source.recovered": "is working again",
    "source.excluded": "left something out of its capture",
    "source.quarantined": "put something in quarantine",
    "source.reconciled": "was reconciled",
    "source.signed-in": "signed in",
}


def actor_in_words(event: AuditEvent) -> str:
    if event.actor_kind is ActorKind.ANONYMOUS:
        return "Somebody not signed in"
    if event.actor_kind is ActorKind.OPERATOR:
        return f"The operator {event.actor}"
    if event.actor_kind is ActorKind.SERVICE and event.actor.startswith("source:"):
        return f"The source “{event.actor.removeprefix('source:')}”"
    return event.actor


def _object_in_words(event: AuditEvent) -> str:
    kind = event.action.partition(".")[0]
    noun = _NOUNS.get(kind, kind.replace("-", " "))
    if event.object_name is None:
        noun = {"user": "unknown user", "token": "unknown API token"}.get(kind, noun or kind)
        return f"{'an' if noun[0] in 'aeiou' else 'a'} {noun}"
    return f"the {noun} “{event.object_name}”" if noun else f"“{event.object_name}”"


def sentence_of(event: AuditEvent) -> str:
    who, it, verb = actor_in_words(event), _object_in_words(event), event.action.partition(".")[2]
    is_source = event.actor_kind is ActorKind.SERVICE and event.action.startswith("source.")
    if is_source and event.actor == f"source:{event.object_name}":
        it = "itself"
        if event.action in _OF_ITSELF:
            return f"{who} {_OF_ITSELF[event.action]}."
    is_self = event.actor_kind is ActorKind.USER and event.actor == event.object_name
    if is_self and event.action == "user.password-set":
        return f"{who} set their own password."
    if phrase := _PHRASES.get(event.action) or _PHRASES.get(verb):
        return f"{who} {phrase.format(it=it)}."
    if verb.isalpha() and verb.endswith("ed"):
        return f"{who} {verb} {it}."
    return f"{who}, on {it}: {event.action.wording.lower()}."

"""Adding a version to a document, and checking it in."""

from repository.encryption.limiting import take_in_encrypted
from repository.encryption.plaintext import plaintext_of
from repository.errors import Invalid, Objection
from repository.intake import Origin, Receipt, Staged
from repository.intake.sightings import add_sightings, origin_details
from repository.jobs.queue import JobKind, enqueue
from repository.records.check_out import end_check_out, require_draft, require_free
from repository.records.findings import record_findings
from repository.records.item import Item
from repository.records.items import get_item
from repository.records.versions import put_version
from repository.signatures.checks import add_check
from repository.text import checked_name
from repository.work import Permission, Work


def add_version(
    work: Work,
    item_id: str,
    staged: Staged,
    origin: Origin,
    *,
    comment: str = "",
    check_in: bool = False,
    accepted: bool = False,
) -> Receipt:
    """Make these bytes the document's latest version. If they are so already, it is a duplicate.

    `check_in` also ends the actor's check-out. `accepted` overrules a check's objection.
    """
    item = get_item(work, item_id, permission=Permission.CAPTURE)
    require_draft(item)
    require_free(work, item)
    if staged.description.message is not None:
        raise Invalid("A message cannot be a version of a document. Capture it by itself.")
    note = checked_name(comment, "The comment", 1000) if comment.strip() else None
    if unchanged := staged.description.sha256 == item.sha256:
        add_sightings(work, first=[], later=[(item, origin)])
    else:
        if staged.objection and not accepted:
            raise Objection(staged.objection)
        work.content.keep(work.db, staged.contents)
        told, was_encrypted = origin_details(origin), item.encrypted
        item = put_version(work, item, staged.description, staged.text, note, **told)
        record_findings(work, item, staged.findings)
        if (item.encrypted and not was_encrypted) or plaintext_of(item):
            take_in_encrypted(work, item, staged.key_ids)
        if staged.signatures:
            add_check(work, item, staged.signatures)
        if staged.has_scans:
            enqueue(work, JobKind.RECOGNISE_TEXT, [item.stamp.id])
    return Receipt(end_check_out(work, item) if check_in else item, duplicate=unchanged)


def check_in(work: Work, item_id: str) -> Item:
    """End the actor's check-out, keeping the versions that they have saved meanwhile."""
    return end_check_out(work, get_item(work, item_id, permission=Permission.CAPTURE))

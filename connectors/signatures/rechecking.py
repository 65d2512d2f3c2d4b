"""Checks a stored item's signatures afresh, from its original."""

from dataclasses import replace

from connectors.checks.findings import files_of
from connectors.formats import Limits
from connectors.signatures.examining import examine
from connectors.signatures.judging import judge_all
from connectors.upkeep.stored import read_again
from repository.capture import Description
from repository.errors import Conflict
from repository.records.items import get_item
from repository.signatures.checks import add_check
from repository.signatures.rows import SignatureCheck
from repository.signatures.trust import current_trust
from repository.signed import Signature
from repository.work import Actor, Permission, Store


def check_signatures(
    store: Store, actor: Actor, limits: Limits, item_id: str
) -> SignatureCheck | None:
    """Adds to the earlier checks. Returns None, and keeps nothing, if the item is not signed.

    Raises `Damaged` if the stored bytes are not those that were captured.
    """
    with store.read(actor) as work:
        if get_item(work, item_id, permission=Permission.MAINTAIN).is_marker:
            return None
    with read_again(store, actor, limits, item_id, Permission.MAINTAIN) as (item, capture):
        found = examine(capture, limits)
    if not found:
        return None
    with store.read(actor) as work:
        trust, now = current_trust(work), work.now
    placed = [_placed(each, capture, item) for each in found]
    signatures = judge_all(placed, trust, now)
    with store.write(actor) as work:
        current = get_item(work, item_id, permission=Permission.MAINTAIN)
        if current.sha256 != item.sha256:
            raise Conflict("A new version was saved meanwhile, and has been checked.")
        return add_check(work, current, signatures)


def _placed(signature: Signature, read: Description, stored: Description) -> Signature:
    """Today's readers may find other files in an item than it was stored with."""
    fresh, kept = ([file.sha256 for _, file in files_of(each)] for each in (read, stored))
    digest = fresh[signature.component]
    if kept[signature.component : signature.component + 1] == [digest]:
        return signature
    if digest in kept:
        return replace(signature, component=kept.index(digest))
    remark = "It signs only a file inside the item, which is not listed among its attachments."
    return replace(signature, component=0, covers_all=False, remarks=(remark, *signature.remarks))

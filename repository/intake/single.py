"""Takes in one arrival for a caller who may be retrying it."""

from sqlalchemy import insert, select

from repository.errors import Conflict
from repository.intake.arrivals import Arrival
from repository.intake.batch import Receipt, take_in
from repository.intake.tables import idempotency_keys
from repository.records.items import items_where
from repository.records.tables import items
from repository.text import canonical_json, storable
from repository.work import Permission, Work


def take_in_one(work: Work, arrival: Arrival, idempotency_key: str | None = None) -> Receipt:
    """The same request under the same key gives the same item, and changes nothing.

    Each user has their own keys. Using one for another request raises `Conflict`.
    """
    if not idempotency_key:
        return take_in(work, [arrival])[0]
    work.require(Permission.CAPTURE)

    def digest_of(*values: object) -> str:
        return work.secret.tag(storable(canonical_json(values)))

    key = digest_of(work.actor.user_number, idempotency_key)
    sha256 = arrival.staged.description.sha256
    request = digest_of(sha256, arrival.folder_id, arrival.title, arrival.marking)
    used = work.db.execute(select(idempotency_keys).filter_by(digest=key)).first()
    if used is None:
        receipt = take_in(work, [arrival])[0]
        work.db.execute(
            insert(idempotency_keys).values(
                digest=key, request_digest=request, item_number=receipt.item.stamp.number
            )
        )
        return receipt
    earlier = items_where(work, items.c.number == used.item_number)
    if used.request_digest != request or not earlier:
        raise Conflict("This Idempotency-Key has been used for another request. Choose a new one.")
    return Receipt(earlier[0], duplicate=True)

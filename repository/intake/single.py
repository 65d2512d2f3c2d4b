"""Takes in one arrival for a caller who may be retrying it."""

from collections.abc import Sequence

from sqlalchemy import insert, select

from repository.errors import Conflict
from repository.intake.arrivals import Arrival
from repository.intake.batch import Receipt, take_in
from repository.intake.tables import idempotency_keys
from repository.records.items import items_where
from repository.records.tables import items
from repository.text import canonical_json, storable
from repository.work import Permission, Work

# Stored digests start with these, so the other fields join only when they are set.
_FIRST_FIELDS = ("folder_id", "title", "marking")


def take_in_one(
    work: Work, arrival: Arrival, idempotency_key: str | None = None, context: Sequence[str] = ()
) -> Receipt:
    """The same request under the same key gives the same item, and changes nothing.

    Each user has their own keys. Using one for another request raises `Conflict`. A request is
    its bytes, every field that says how to file them, and `context`. Writers take turns, so of
    several retries at once the first does the work and the others find its key.
    """
    if not idempotency_key:
        return take_in(work, [arrival], warn=True)[0]
    work.require(Permission.CAPTURE)

    def digest_of(*values: object) -> str:
        return work.secret.tag(storable(canonical_json(values)))

    key = digest_of(work.actor.user_number, idempotency_key)
    asked = arrival.filing | {"owner_number": None, "context": context}
    first = [asked.pop(name) for name in _FIRST_FIELDS]
    others = sorted((name, value) for name, value in asked.items() if value)
    request = digest_of(arrival.staged.description.sha256, *first, *others)
    used = work.db.execute(select(idempotency_keys).filter_by(digest=key)).first()
    if used is None:
        receipt = take_in(work, [arrival], warn=True)[0]
        work.db.execute(
            insert(idempotency_keys).values(
                digest=key, request_digest=request, item_number=receipt.item.stamp.number
            )
        )
        return receipt
    earlier = items_where(work, items.c.number == used.item_number)
    if used.request_digest != request:
        raise Conflict("This Idempotency-Key has been used for another request. Choose a new one.")
    if not earlier:
        raise Conflict("This request was carried out before, and you can no longer see its item.")
    return Receipt(earlier[0], duplicate=True)

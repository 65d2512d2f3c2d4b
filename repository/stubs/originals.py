"""Which bytes have been destroyed, and whose they were."""

from collections.abc import Collection

from sqlalchemy import bindparam, insert, select

from repository.storage.schema import in_groups
from repository.stubs.tables import destroyed_originals
from repository.work import Work

#: An owner's number, which is None for the shared inbox, and the digest of an original.
Identity = tuple[int | None, str]

_NOTED = select(destroyed_originals).where(
    destroyed_originals.c.sha256.in_(bindparam("digests", expanding=True))
)


def destroyed_among(work: Work, identities: Collection[Identity]) -> set[Identity]:
    noted = {
        (row.owner_number or None, row.sha256)
        for digests in in_groups({sha256 for _, sha256 in identities})
        for row in work.db.execute(_NOTED, {"digests": digests})
    }
    return noted.intersection(identities)


def note_destroyed(work: Work, identities: set[Identity]) -> None:
    if new := identities - destroyed_among(work, identities):
        rows = [{"owner_number": owner or 0, "sha256": sha256} for owner, sha256 in new]
        work.db.execute(insert(destroyed_originals), rows)

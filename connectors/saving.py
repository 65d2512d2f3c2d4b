"""Stages a file that a user saves as a document or a version, and clears up after it."""

from collections.abc import Iterator
from contextlib import contextmanager

from connectors.formats import Found, read_capture
from connectors.preparing import Preparer
from connectors.sending import remove_unkept
from repository.errors import Conflict, Forbidden, Invalid, NotFound
from repository.intake import Staged
from repository.work import Actor, Store


@contextmanager
def staging(store: Store, actor: Actor, preparer: Preparer, found: Found) -> Iterator[Staged]:
    """Open the transaction that keeps it inside this block."""
    [staged] = preparer.stage(read_capture(found, preparer.limits))
    try:
        yield staged
    except (Invalid, Conflict, Forbidden, NotFound):
        remove_unkept(store, actor, [staged])
        raise
    finally:
        staged.discard()

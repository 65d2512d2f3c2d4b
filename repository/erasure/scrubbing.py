"""What erasure leaves until after its commit: dead files, and old pages of the database.

The need is recorded as jobs in the erasing transaction, so a process that is killed loses nothing.
"""

import math
import time
from collections.abc import Iterator
from contextlib import contextmanager
from datetime import timedelta

from repository.erasure.words import INDEX, purge_words
from repository.errors import StorageError
from repository.jobs.queue import JobKind, enqueue, finish, postpone, waiting_jobs
from repository.storage.uploads import marked_before
from repository.work import Actor, Store, Work

#: How long a reply waits for the scrub. A chore does the rest.
_PATIENCE_SECONDS = 2


def ask_for_scrub(work: Work) -> None:
    enqueue(work, JobKind.SCRUB, [INDEX])


@contextmanager
def erasing(store: Store, actor: Actor, seconds: float = _PATIENCE_SECONDS) -> Iterator[Work]:
    """A unit of work that is followed by a scrub."""
    with store.write(actor) as work:
        yield work
    scrub(store, seconds)


def scrub(store: Store, seconds: float = math.inf) -> bool:
    """It rewrites the full-text index if anything has been erased, and is cheap otherwise.

    False if it must be called again: the time ran out, or a long read was in the way.
    """
    _remove_files(store)
    return purge_words(store, seconds)


def _remove_files(store: Store) -> None:
    """Their keys have gone, so one that cannot be removed now is only tried again later."""
    while True:
        with store.read(Actor.service()) as work:
            jobs = waiting_jobs(work, [JobKind.REMOVE_FILE], only_due=True, limit=200)
        if not jobs:
            return
        with store.write(Actor.service()) as work:
            for job in jobs:
                try:
                    work.remove_unused_file(job.subject)
                    finish(work, job)
                except StorageError as error:
                    postpone(work, job, str(error))
                    if work.content.bucket:  # Each of the others would wait for it in vain.
                        return


def sweep_bucket(store: Store, older_than: timedelta, seconds: float) -> None:
    """Spend about that long removing what was uploaded and never kept."""
    if (bucket := store.content.bucket) is None:
        return
    deadline = time.monotonic() + seconds
    with store.read(Actor.service()) as work:
        before = work.now - older_than
    for staged in bucket.list("staging"):
        if staged.written_at < before:
            bucket.remove(staged.name)
    for upload in marked_before(bucket, before):
        with store.read(Actor.service()) as work:
            is_kept = work.content.uses_file(work.db, upload.file)
        if not is_kept:
            with store.write(Actor.service()) as work:
                work.remove_unused_file(upload.file)
        upload.unmark()
        if time.monotonic() > deadline:
            return

"""Offers what is held in quarantine to the intake again. Its source is not needed for that."""

from dataclasses import replace

from connectors.composite import read_stored
from connectors.formats import Found, media_types
from connectors.preparing import Preparer
from connectors.sync.batch import Batch, commit
from repository.errors import NotFound
from repository.intake import Arrival
from repository.sources.quarantine import get_quarantined
from repository.sources.registry import get_source
from repository.store import Repository
from repository.work import Actor


def retry_held(
    repository: Repository, actor: Actor, preparer: Preparer, quarantined_id: str
) -> Batch:
    """Read it, check it and commit it afresh. The batch is empty if it has gone meanwhile."""
    with repository.exclusively("held"):
        with repository.read(actor) as work:
            try:
                waiting = get_quarantined(work, quarantined_id)
            except NotFound:
                return Batch()
            if (held := waiting.held) is None:
                return Batch()
            source = get_source(work, waiting.source) if waiting.source else None
            chunks = work.stream_content(held.sha256)
        with repository.content.as_blob(chunks, held.size) as blob:
            found = Found(
                blob,
                held.filename,
                is_message=held.media_type == media_types.MESSAGE,
                received=held.received,
                properties=held.properties,
                derived=held.derived,
                envelopes=held.envelopes,
            )
            with read_stored(repository.content, found, preparer.limits.for_any_size()) as capture:
                [staged] = preparer.stage(replace(capture, dated=held.dated))
        arrival = Arrival(
            staged=staged, origin=held.origin, accepted=waiting.accepted, **held.filing
        )
        # What was sent to a listener has no entry to settle or acknowledge.
        finished = [waiting.entry] if waiting.entry.ref else []
        batch = Batch(retried=[waiting], finished=finished, in_part=True)
        batch.add(waiting.entry, waiting.place, [arrival])
        commit(repository, actor, source, batch)
        return batch

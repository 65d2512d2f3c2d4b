"""The highest markings whose records, and whose metadata, may leave by mail."""

from dataclasses import asdict, dataclass

from sqlalchemy import Column, ForeignKey, Table, Text, delete, insert, select

from repository.access.markings import get_markings
from repository.errors import Invalid
from repository.storage.schema import metadata
from repository.work import Event, Permission, Work

sending_limits = Table(
    "sending_limits",
    metadata,
    Column("name", Text, primary_key=True),
    Column("marking", Text, ForeignKey("markings.name")),
)


@dataclass(frozen=True, slots=True)
class SendingLimits:
    """Each is the highest marking that may go, or None if nothing may."""

    attachments: str | None
    #: The title counts as metadata.
    metadata: str | None


def get_sending_limits(work: Work) -> SendingLimits:
    """Until an administrator says otherwise, only what has the lowest marking may leave."""
    chosen = {row.name: row.marking for row in work.db.execute(select(sending_limits))}
    lowest = get_markings(work).lowest
    return SendingLimits(chosen.get("attachments", lowest), chosen.get("metadata", lowest))


def markings_within(work: Work, limit: str | None) -> tuple[str, ...]:
    return () if limit is None else get_markings(work).up_to(limit)


def set_sending_limits(work: Work, attachments: str | None, metadata: str | None) -> SendingLimits:
    work.require(Permission.MANAGE_ACCESS)
    markings, before = get_markings(work), get_sending_limits(work)
    after = SendingLimits(*(markings.named(x) if x else None for x in (attachments, metadata)))
    if after.attachments and after.attachments not in markings_within(work, after.metadata):
        raise Invalid("An attachment shows its metadata, so that limit cannot be the lower one.")
    if after != before:
        work.db.execute(delete(sending_limits))
        rows = [{"name": name, "marking": marking} for name, marking in asdict(after).items()]
        work.db.execute(insert(sending_limits), rows)
        work.record(
            Event.REPOSITORY_CONFIGURED, policy="mail", before=asdict(before), after=asdict(after)
        )
    return after

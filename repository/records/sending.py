"""What may leave by mail, and the events that tell of it."""

from collections.abc import Sequence
from dataclasses import dataclass
from enum import StrEnum

from repository.errors import Conflict, Invalid
from repository.records.item import Item, State
from repository.records.items import get_items
from repository.records.sending_limits import get_sending_limits, markings_within
from repository.work import Event, Work

MOST_RECORDS = 200


class SentAs(StrEnum):
    LINKS = "links"
    ATTACHMENTS = "attachments"
    METADATA = "metadata"


@dataclass(frozen=True, slots=True)
class Parcel:
    """The records of one message, and the forms that they go in."""

    records: Sequence[Item]
    forms: frozenset[SentAs]
    #: The ids of those whose titles must stay out of the message.
    untitled: frozenset[str]
    #: The highest marking of what the message discloses, unless that is the lowest.
    marking: str | None
    #: Why it cannot go, by the id of each record that is in the way.
    refusals: dict[str, str]


def forms_for(record: Item, forms: frozenset[SentAs]) -> frozenset[SentAs]:
    """A marker has nothing to attach, so it is described instead."""
    if record.is_marker and SentAs.ATTACHMENTS in forms:
        return forms - {SentAs.ATTACHMENTS} | {SentAs.METADATA}
    return forms


def parcel_of(work: Work, item_ids: Sequence[str], forms: frozenset[SentAs]) -> Parcel:
    """Anyone may send the records that they see, as far as the markings allow."""
    if not item_ids or not forms:
        raise Invalid("Choose at least one record, and attachments, links or metadata.")
    if len(set(item_ids)) > MOST_RECORDS:
        raise Invalid(f"One message can hold {MOST_RECORDS} records at most.")
    records, limits = get_items(work, item_ids), get_sending_limits(work)
    attachable = markings_within(work, limits.attachments)
    describable = markings_within(work, limits.metadata)
    refusals = {}
    for each in records:
        if each.state is not State.RECORD:
            raise Conflict(f"'{each.title}' is not a record yet. File it first.")
        marked = f"Record {each.stamp.number} is marked {each.marking}"
        its_forms = forms_for(each, forms)
        if SentAs.ATTACHMENTS in its_forms and each.marking not in attachable:
            refusals[each.stamp.id] = f"{marked}, so it cannot be attached."
        elif SentAs.METADATA in its_forms and each.marking not in describable:
            refusals[each.stamp.id] = f"{marked}, so its metadata cannot be sent."
    untitled = frozenset(each.stamp.id for each in records if each.marking not in describable)
    shown = [name for name in describable[1:] if any(name == each.marking for each in records)]
    return Parcel(records, forms, untitled, shown[-1] if shown else None, refusals)


def record_refusal(work: Work, parcel: Parcel, recipients: Sequence[str]) -> None:
    """A record's event does not tell of the others, which its reader may not see."""
    for each in parcel.records:
        cause = parcel.refusals.get(each.stamp.id, "Another record in the message could not go.")
        work.record(
            Event.ITEM_SENDING_REFUSED,
            each,
            recipients=recipients,
            forms=sorted(parcel.forms),
            cause=cause,
        )


def record_step(
    work: Work, event: Event, parcel: Parcel, recipients: Sequence[str], **details: str
) -> None:
    for each in parcel.records:
        work.record(
            event, each, folder=None, recipients=recipients, forms=sorted(parcel.forms), **details
        )


def record_sent(work: Work, parcel: Parcel, recipients: Sequence[str], message_id: str) -> None:
    """An event for each record, in each form that it went in."""
    several = len(parcel.records) > 1
    events = {
        SentAs.LINKS: Event.ITEM_LINKS_SENT if several else Event.ITEM_LINK_SENT,
        SentAs.ATTACHMENTS: Event.ITEM_ATTACHMENTS_SENT if several else Event.ITEM_ATTACHMENT_SENT,
        SentAs.METADATA: Event.ITEM_METADATA_SENT,
    }
    for each in parcel.records:
        for form in sorted(forms_for(each, parcel.forms)):
            digest = {"sha256": each.sha256} if form is SentAs.ATTACHMENTS else {}
            work.record(
                events[form],
                each,
                folder=None,
                recipients=recipients,
                message_id=message_id,
                **digest,
            )

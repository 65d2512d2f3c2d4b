"""The metadata that was chosen for publication, and no other."""

from collections.abc import Iterator
from datetime import datetime

from repository.capture import Transmission
from repository.fileplan.folders import Folder
from repository.fileplan.plan_class import PlanClass
from repository.metadata.catalogue import Catalogue
from repository.metadata.model import Kind
from repository.metadata.values import held_by
from repository.publishing.choices import Choices, Detail
from repository.publishing.model import Element, ValueKind
from repository.records.item import Item
from repository.text import utc_text

_KINDS = {Kind.DATE: ValueKind.DATE, Kind.YES_NO: ValueKind.YES_NO}


def _text(name: str, *values: object) -> Iterator[Element]:
    if given := tuple(str(each) for each in values if each):
        yield Element(name.lower(), name, ValueKind.TEXT, given)


def _day(name: str, moment: datetime | None) -> Iterator[Element]:
    if moment:
        yield Element(name.lower(), name, ValueKind.DATE, (utc_text(moment)[:10],))


def _details(choices: Choices, thing: PlanClass | Folder | Item) -> Iterator[Element]:
    if Detail.REFERENCE in choices.details:
        yield from _text("Number", thing.stamp.number)
        yield from _text("Reference", not isinstance(thing, Item) and thing.reference)
    if isinstance(thing, Item) and Detail.CREATOR in choices.details:
        yield from _text("Creator", thing.author)
    if isinstance(thing, Item) and Detail.DATES in choices.details:
        yield from _day("Dated", thing.dated)
        yield from _day("Declared", thing.declared_at)
    if isinstance(thing, Folder) and Detail.DATES in choices.details:
        yield from _day("Opened", thing.opened_at)
        yield from _day("Closed", thing.closed_at if thing.is_closed else None)


def elements_of(
    catalogue: Catalogue, choices: Choices, thing: PlanClass | Folder | Item
) -> tuple[Element, ...]:
    held = held_by(catalogue.work, [thing.stamp.number])[thing.stamp.number]
    fields = (
        Element(
            f"field:{key}", field.name, _KINDS.get(field.kind, ValueKind.TEXT), held[key].values
        )
        for key, field in catalogue.fields.items()
        if key in choices.fields and key in held and held[key].values
    )
    return (*_details(choices, thing), *fields)


def transmission_of(choices: Choices, message: Transmission | None) -> tuple[Element, ...]:
    if message is None or Detail.TRANSMISSION not in choices.details:
        return ()
    found = [*_text("From", message.sender), *_text("To", *message.to), *_text("Cc", *message.cc)]
    found += _text("Subject", message.subject)
    if message.sent:
        found.append(Element("sent", "Sent", ValueKind.TIME, (utc_text(message.sent),)))
    return tuple(found)

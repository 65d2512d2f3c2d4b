"""Items and their components as database rows, and back."""

from collections.abc import Iterator, Sequence
from dataclasses import asdict, replace
from datetime import datetime
from itertools import count, starmap
from types import SimpleNamespace
from typing import Any

from sqlalchemy import Row

from repository.capture import (
    Component,
    ComponentRole,
    Derivation,
    Description,
    Envelope,
    EnvelopeRecipient,
    Person,
    Transmission,
)
from repository.metadata.model import Values
from repository.records.item import CheckOut, Item, State, Version
from repository.text import utc_text
from repository.work import Stamp

AnyRow = Row[*tuple[Any, ...]]


def message_json(message: Transmission | None) -> dict[str, Any] | None:
    """The stored form of transmission data. What is absent from the message is left out."""
    if message is None:
        return None
    fields = {
        "message_id": message.message_id,
        "from": message.sender and [message.sender.name, message.sender.address],
        "to": [[person.name, person.address] for person in message.to],
        "cc": [[person.name, person.address] for person in message.cc],
        "bcc": [[person.name, person.address] for person in message.bcc],
        "sent": message.sent and utc_text(message.sent),
        "received": message.received and utc_text(message.received),
        "references": message.references,
    }
    return {"subject": message.subject} | {name: value for name, value in fields.items() if value}


def _message(stored: dict[str, Any] | None) -> Transmission | None:
    if stored is None:
        return None

    def people(field: str) -> tuple[Person, ...]:
        return tuple(Person(*pair) for pair in stored.get(field, ()))

    def moment(field: str) -> datetime | None:
        return datetime.fromisoformat(stored[field]) if field in stored else None

    return Transmission(
        subject=stored["subject"],
        message_id=stored.get("message_id"),
        sender=Person(*stored["from"]) if "from" in stored else None,
        to=people("to"),
        cc=people("cc"),
        bcc=people("bcc"),
        sent=moment("sent"),
        received=moment("received"),
        references=tuple(stored.get("references", ())),
    )


def derivation_json(derived: Derivation | None) -> dict[str, Any] | None:
    if derived is None:
        return None
    return {"reason": derived.reason, "original_sha256": derived.original_sha256}


def derivation_of(stored: dict[str, Any] | None) -> Derivation | None:
    return Derivation(**stored) if stored else None


def envelopes_json(envelopes: Sequence[Envelope]) -> list[dict[str, Any]]:
    return [
        {
            "sender": envelope.sender,
            "recipients": [[each.address, each.field, each.via] for each in envelope.recipients],
            "text": envelope.text,
        }
        for envelope in envelopes
    ]


def envelopes_of(stored: list[dict[str, Any]] | None) -> tuple[Envelope, ...]:
    return tuple(
        Envelope(
            each["sender"], tuple(starmap(EnvelopeRecipient, each["recipients"])), each["text"]
        )
        for each in stored or ()
    )


def versions_json(versions: Sequence[Version]) -> list[dict[str, Any]]:
    return [asdict(each) | {"saved_at": utc_text(each.saved_at)} for each in versions]


def _versions(stored: list[dict[str, Any]] | None) -> tuple[Version, ...]:
    return tuple(
        replace(Version(**each), saved_at=datetime.fromisoformat(each["saved_at"]))
        for each in stored or ()
    )


def _check_out(stored: list[Any] | None) -> CheckOut | None:
    return CheckOut(stored[0], stored[1], datetime.fromisoformat(stored[2])) if stored else None


def item_row(item: Item) -> dict[str, Any]:
    return item.stamp.columns() | {
        "state": item.state.value,
        "owner_number": item.owner_number,
        "marking": item.marking,
        "declared_at": item.declared_at,
        "declared_by": item.declared_by,
        "versions": versions_json(item.listed_versions),
        **description_row(item),
    }


def description_row(item: Description) -> dict[str, Any]:
    return {
        "sha256": item.sha256,
        "size": item.size,
        "media_type": item.media_type,
        "encrypted": item.encrypted,
        "dated": item.dated,
        "title": item.title,
        "author": item.author,
        "filename": item.filename,
        "warnings": item.warnings,
        "properties": dict(item.properties),
        "message": message_json(item.message),
        "derived": derivation_json(item.derived),
        "envelopes": envelopes_json(item.envelopes),
    }


def component_rows(item: Item) -> Iterator[dict[str, Any]]:
    positions = count(1)

    def rows(components: Sequence[Component], parent: int | None) -> Iterator[dict[str, Any]]:
        for component in components:
            position = next(positions)
            yield {
                "item_number": item.stamp.number,
                "position": position,
                "parent_position": parent,
                "name": component.name,
                "role": component.role.value,
                "media_type": component.media_type,
                "size": component.size,
                "sha256": component.sha256,
                "content_id": component.content_id,
                "encrypted": component.encrypted,
                "properties": dict(component.properties),
                "message": message_json(component.message),
            }
            yield from rows(component.components, position)

    return rows(item.components, None)


def _components(rows: Sequence[Any]) -> tuple[Component, ...]:
    """Build the tree from the last position to the first, so that children come first."""
    inside: dict[int | None, list[Component]] = {}
    for row in reversed(rows):
        component = Component(
            name=row.name,
            role=ComponentRole(row.role),
            media_type=row.media_type,
            size=row.size,
            sha256=row.sha256,
            content_id=row.content_id,
            encrypted=row.encrypted,
            properties=row.properties or {},
            message=_message(row.message),
            components=tuple(reversed(inside.pop(row.position, []))),
        )
        inside.setdefault(row.parent_position, []).append(component)
    return tuple(reversed(inside.get(None, [])))


def item_from_rows(row: AnyRow, components: Sequence[AnyRow], metadata: Values) -> Item:
    return Item(
        stamp=Stamp.of(row),
        state=State(row.state),
        owner_number=row.owner_number,
        marking=row.marking,
        declared_at=row.declared_at,
        declared_by=row.declared_by,
        metadata=metadata,
        listed_versions=_versions(row.versions),
        check_out=_check_out(row.check_out),
        **_description(row, components),
    )


def description_json(item: Item) -> dict[str, Any]:
    """What an earlier version is kept as: the rows that described it while it was the latest."""
    parts = [
        {name: value for name, value in row.items() if name != "item_number"}
        for row in component_rows(item)
    ]
    dated = item.dated and utc_text(item.dated)
    return description_row(item) | {"dated": dated, "components": parts}


def description_of(stored: dict[str, Any]) -> Description:
    dated = stored["dated"] and datetime.fromisoformat(stored["dated"])
    parts = [SimpleNamespace(**each) for each in stored["components"]]
    return Description(**_description(SimpleNamespace(**stored | {"dated": dated}), parts))


def _description(row: Any, components: Sequence[Any]) -> dict[str, Any]:
    return dict(  # noqa: C408
        sha256=row.sha256,
        size=row.size,
        media_type=row.media_type,
        encrypted=row.encrypted,
        dated=row.dated,
        title=row.title,
        author=row.author,
        filename=row.filename,
        warnings=tuple(row.warnings or ()),
        properties=row.properties or {},
        message=_message(row.message),
        components=_components(components),
        derived=derivation_of(row.derived),
        envelopes=envelopes_of(row.envelopes),
    )

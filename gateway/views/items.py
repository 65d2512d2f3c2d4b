"""Captures and items."""

from collections.abc import Callable, Sequence
from datetime import datetime
from operator import attrgetter
from typing import Any

from pydantic import Field

from gateway.views.base import StampedView, View
from gateway.views.signatures import SignatureSummaryView, SignatureView, signature_summaries
from repository.capture import Capture, ComponentRole
from repository.metadata.catalogue import Catalogue
from repository.metadata.values import JsonValue, json_values
from repository.records.folder_documents import folders_keeping
from repository.records.item import Item, State
from repository.records.links import Relation, linked_ids
from repository.records.placements import Placement, placements_of
from repository.signatures.checks import latest_checks
from repository.signed import Signature
from repository.work import Work


class PersonView(View):
    name: str | None
    address: str | None


class MessageView(View):
    subject: str | None
    message_id: str | None
    sender: PersonView | None = Field(alias="from")
    to: list[PersonView]
    cc: list[PersonView]
    bcc: list[PersonView]
    sent: datetime | None
    received: datetime | None
    references: list[str]


class ComponentView(View):
    name: str
    role: ComponentRole
    media_type: str
    size: int
    sha256: str
    content_id: str | None
    encrypted: bool
    message: MessageView | None
    properties: dict[str, str]
    components: list["ComponentView"]


class DerivationView(View):
    reason: str
    original_sha256: str | None


class EnvelopeRecipientView(View):
    address: str
    field: str | None
    via: str | None


class EnvelopeView(View):
    sender: str | None
    recipients: list[EnvelopeRecipientView]
    text: str


class DescriptionView(View):
    title: str
    author: str | None
    dated: datetime | None = Field(description="When a message was sent or a document written.")
    filename: str
    media_type: str
    size: int
    sha256: str
    encrypted: bool
    warnings: list[str]
    message: MessageView | None
    properties: dict[str, str]
    components: list[ComponentView]
    derived: DerivationView | None = Field(description="Set if the gateway made these bytes.")
    envelopes: list[EnvelopeView]


class CaptureView(DescriptionView):
    text: str
    signatures: list[SignatureView]


class VersionView(View):
    ordinal: int = Field(description="From 1.")
    sha256: str
    size: int
    filename: str
    media_type: str
    saved_at: datetime
    saved_by: str
    comment: str | None


class CheckOutView(View):
    by: str
    at: datetime


class PlacementView(StampedView):
    folder_id: str
    path: str
    part: int
    placed_at: datetime
    placed_by: str


class KeeperView(View):
    folder_id: str
    path: str


class LinkedView(View):
    relation: Relation
    item_id: str


class ItemView(DescriptionView, StampedView):
    state: State
    is_marker: bool = Field(description="It stands for a physical record, and has no content.")
    marking: str
    acquired: datetime = Field(description="When a message was received, or else captured.")
    declared_at: datetime | None
    declared_by: str | None
    record_type: str
    metadata: dict[str, JsonValue] = Field(description="The values of its fields, by key.")
    links: list[LinkedView] = Field(description="To the items that the caller may see.")
    versions: list[VersionView] = Field(description="Oldest first.")
    check_out: CheckOutView | None
    folders: list[PlacementView] = Field(description="Those that the caller may see.")
    kept_in: KeeperView | None = Field(description="The folder that a document is kept in.")
    signatures: list[SignatureSummaryView] = Field(description="As the latest check found them.")


def capture_view(capture: Capture, signatures: Sequence[Signature]) -> CaptureView:
    message, text = capture.transmission, str(capture.text)
    return CaptureView.of(capture, message=message, text=text, signatures=signatures)


def _reader(view: type[View], *left_out: str) -> Callable[[Any], dict[str, Any]]:
    """Reads the view's fields off a value, under the names that they have in JSON."""
    fields = {name: f for name, f in view.model_fields.items() if name not in left_out}
    keys, read = [f.alias or name for name, f in fields.items()], attrgetter(*fields)
    return lambda value: dict(zip(keys, read(value), strict=True))


_description, _message = _reader(DescriptionView), _reader(MessageView)
_stamp, _version, _check_out = _reader(StampedView), _reader(VersionView), _reader(CheckOutView)


def _placement(placed: Placement) -> dict[str, Any]:
    return _stamp(placed.stamp) | {
        "folder_id": placed.folder.stamp.id,
        "path": placed.folder.path,
        "part": placed.part,
        "placed_at": placed.placed_at,
        "placed_by": placed.placed_by,
    }


def item_values(work: Work, items: Sequence[Item]) -> list[dict[str, Any]]:
    """What each `ItemView` is made of. A long list can be written as JSON straight from these."""
    placements, catalogue = placements_of(work, items), Catalogue(work)
    linked, keepers = linked_ids(work, items), folders_keeping(work, items)
    checks = latest_checks(work, items)

    def values(item: Item) -> dict[str, Any]:
        message, keeper = item.transmission, keepers.get(item.stamp.number)
        return {
            **_stamp(item.stamp),
            **_description(item),
            "message": message and _message(message),
            "components": [ComponentView.model_validate(each) for each in item.components],
            "sha256": item.digest,
            "state": item.state,
            "is_marker": item.is_marker,
            "marking": item.marking,
            "acquired": item.acquired,
            "declared_at": item.declared_at,
            "declared_by": item.declared_by,
            "record_type": catalogue.type_of(item.metadata).key,
            "metadata": json_values(catalogue, item.metadata),
            "links": [{"relation": r, "item_id": other} for r, other in linked[item.stamp.number]],
            "versions": [] if item.is_marker else [_version(each) for each in item.versions],
            "check_out": item.check_out and _check_out(item.check_out),
            "folders": [_placement(each) for each in placements[item.stamp.id]],
            "signatures": signature_summaries(checks.get(item.stamp.number)),
            "kept_in": keeper and {"folder_id": keeper.stamp.id, "path": keeper.path},
        }

    return [values(item) for item in items]


def item_views(work: Work, items: Sequence[Item]) -> list[ItemView]:
    return [ItemView.model_validate(each) for each in item_values(work, items)]

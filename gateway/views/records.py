"""What relates items to each other and to folders."""

from collections.abc import Iterable, Sequence
from datetime import datetime

from pydantic import Field

from gateway.views.base import View
from gateway.views.items import ItemView, item_views
from repository.records.links import Link, Relation
from repository.records.lookalikes import Copy, CopyKind, FilingWarning, Likeness
from repository.work import Work


class FilingWarningView(View):
    likeness: Likeness
    folder_id: str
    item_id: str = Field(description="The record that the folder holds already.")
    message: str


class FiledView(ItemView):
    filing_warnings: list[FilingWarningView] = Field(
        [],
        exclude_if=lambda warnings: not warnings,
        description="What the folders held already that is like it. Left out if there is nothing.",
    )


class LinkView(View):
    relation: Relation = Field(description="What the item asked about is to `item`.")
    item: ItemView
    reason: str | None
    linked_at: datetime
    linked_by: str


class CopyView(View):
    kind: CopyKind
    item: ItemView


def warning_views(warnings: Iterable[FilingWarning]) -> list[FilingWarningView]:
    return [
        FilingWarningView.of(each, folder_id=each.folder.stamp.id, item_id=each.record.stamp.id)
        for each in warnings
    ]


def link_views(work: Work, links: Sequence[Link]) -> list[LinkView]:
    others = item_views(work, [each.other for each in links])
    return [LinkView.of(each, item=view) for each, view in zip(links, others, strict=True)]


def copy_views(work: Work, copies: Sequence[Copy]) -> list[CopyView]:
    views = item_views(work, [each.item for each in copies])
    return [CopyView.of(each, item=view) for each, view in zip(copies, views, strict=True)]

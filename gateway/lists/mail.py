"""What goes in an mbox: the records of a folder or a class, or what a search finds."""

from collections.abc import Mapping, Sequence
from typing import Any

from connectors.mailing.mbox_export import Pages
from gateway.lists.items import AT_ONCE
from gateway.lists.search import search_asked
from repository.access.sections import require_in
from repository.errors import Invalid
from repository.fileplan.classes import get_class
from repository.fileplan.folders import get_folder
from repository.records.branches import records_under
from repository.records.item import Item
from repository.records.items import records_in
from repository.search.choices import Kind
from repository.search.results import search
from repository.work import Permission, Work


def mail_chosen(work: Work, fields: Mapping[str, str]) -> tuple[str, Pages]:
    """Its name for people, and its items. `fields` hold `folder_id`, `class_id` or a search."""
    if not fields or (len(fields) > 1 and fields.keys() & {"folder_id", "class_id"}):
        raise Invalid("Give one folder, one class or one search to export.")
    if "folder_id" in fields:
        folder = get_folder(work, fields["folder_id"], permission=Permission.EXPORT_RECORDS)
        return folder.title, lambda w, at: _split(records_in(w, folder, limit=AT_ONCE, after=at))
    if "class_id" in fields:
        top = get_class(work, fields["class_id"])
        require_in(work, Permission.EXPORT_RECORDS, top)
        return top.title, lambda w, at: _split(records_under(w, top, limit=AT_ONCE, after=at))
    work.require(Permission.EXPORT_RECORDS)
    wanted, _, _ = search_asked(work, fields)
    if wanted.kind is not Kind.ITEMS:
        raise Invalid("Only a search for items can be exported as mail.")
    # In the order of capture, which nothing can change between one page and the next.
    return "Search results", lambda w, at: _split(search(w, wanted, limit=AT_ONCE, after=at))


def _split(page: Any) -> tuple[Sequence[Item], Any]:
    return page.items, page.next_after

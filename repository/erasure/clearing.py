"""The one list of what erasure clears.

Every column that refers to an item, a part, a folder or stored content must be here, or among
`CONTENT_USERS`. A test fails otherwise. Index each foreign key, or each erased row costs a scan.
"""

from collections.abc import Iterable
from itertools import chain
from typing import Any

from sqlalchemy import Column, delete

from repository.circulation.tables import folder_requests, loans
from repository.dav.tables import save_keys
from repository.fileplan.favourites import favourites
from repository.fileplan.own_views import plan_view_entries
from repository.fileplan.tables import (
    code_counters,
    folder_links,
    folders,
    parts,
    plan_moves,
)
from repository.intake.tables import idempotency_keys, sightings
from repository.metadata.tables import field_values
from repository.records import tables as records
from repository.renditions.tables import renditions
from repository.retention import progress
from repository.signatures.tables import signature_checks
from repository.storage.schema import in_groups
from repository.suggestions.tables import automatic_filings
from repository.work import Work

#: Rows are deleted, in this order, where the column has the number of what is being erased.
OF_ITEMS = (
    sightings.c.item_number,
    idempotency_keys.c.item_number,
    save_keys.c.item_number,
    field_values.c.object_number,
    records.placements.c.item_number,
    records.folder_documents.c.item_number,
    records.item_links.c.item_number,
    records.item_links.c.other_number,
    records.document_paths.c.item_number,
    records.templates.c.item_number,
    renditions.c.item_number,
    signature_checks.c.item_number,
    records.components.c.item_number,
    records.version_contents.c.item_number,
    records.earlier_versions.c.item_number,
    records.items.c.number,
)
OF_PARTS = (loans.c.part_number, folder_requests.c.part_number, parts.c.number)
OF_FOLDERS = (
    loans.c.folder_number,
    folder_requests.c.folder_number,
    favourites.c.folder_number,
    plan_view_entries.c.folder_number,
    automatic_filings.c.folder_number,
    field_values.c.object_number,
    records.folder_document_rules.c.folder_number,
    folder_links.c.first_number,
    folder_links.c.second_number,
    plan_moves.c.subject_number,
    code_counters.c.parent_number,
    folders.c.number,
)

#: What deals with each other column, or why it stays. A table's name stands for all its columns.
OTHERWISE = {
    "item_texts": "erase_texts, with the item's words in the index",
    "suggestion_features": "forget_items",
    "suggestion_links": "forget_items",
    "automatic_filings.item_number": "forget_items",
    "message_keys": "unindex_messages",
    "controls": "inheritance.destroyed",
    "shares": "inheritance.destroyed",
    "marking_expiries": "inheritance.destroyed",
    "previous_markings": "inheritance.destroyed",
    "list_entries": "They guard the stub, and go with it",
    "scratch_files": "leftovers.clear_webdav, with properties and locks",
    "quarantined": "release_copies, release_versions and guard_quarantine, in leftovers",
    "jobs": "An item's jobs are cancelled, and a file's job removes it",
    "placements": "A folder or part goes only when it is empty",
    "folder_documents.folder_number": "A folder goes only when it is empty",
    "parts.folder_number": "A folder's parts go before it",
    "held_folders": "Nothing that is held is erased",
    "sources.folder_number": "A folder stays while a source files in it",
    **dict.fromkeys(
        ("schedule_allocations", "schedule_history", "stages_done", "reviews"), "progress.forget"
    ),
    **dict.fromkeys(("retention_activity", "event_notices"), "progress.forget"),
    "contents": "erase_unless_used",
    "source_entries": "Kept, so that a source does not fetch it again",
    "awaited_mail": "Kept until it expires: filing in a folder that has gone fails",
    "suggestion_progress": "Only how far learning has come",
    "audit_events": "Kept for ever",
    "disposal_entries": "Kept, as the report of the run",
    "disposal_exports": "Only ids, and why an export failed",
    "stubs": "What remains",
    "destroyed_originals": "What remains",
}


def clear(work: Work, columns: Iterable[Column[Any]], numbers: Iterable[int]) -> None:
    groups = list(in_groups(numbers))
    progress.forget(work, chain.from_iterable(groups))
    for column in columns:
        for group in groups:
            work.db.execute(delete(column.table).where(column.in_(group)))

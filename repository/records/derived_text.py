"""Replacing an item's text. Its original and its fixed metadata are never touched."""

from dataclasses import replace

from sqlalchemy import update

from repository.capture import Capture
from repository.jobs.queue import JobKind, enqueue
from repository.records.items import get_item
from repository.records.tables import items
from repository.records.texts import replace_text, text_of
from repository.work import Event, Permission, Work


def keep_text_read_again(work: Work, item_id: str, capture: Capture) -> bool:
    """Take the text and warnings of a new reading of the original. Returns whether they differ."""
    item = get_item(work, item_id, permission=Permission.MAINTAIN)
    if capture.sha256 != item.sha256:
        return False  # A new version has been saved meanwhile.
    before = text_of(work, item)
    after = replace(capture.text, recognised=before.recognised)
    if capture.scans and not before.recognised:
        enqueue(work, JobKind.RECOGNISE_TEXT, [item.stamp.id])
    # A reader that has just run out of time must not cost text that an earlier one got.
    worse = set(capture.warnings) - set(item.warnings) and len(str(after)) < len(str(before))
    if worse or (after, capture.warnings) == (before, item.warnings):
        return False
    replace_text(work, replace(item, warnings=capture.warnings), before, after)
    this = update(items).filter_by(number=item.stamp.number)
    work.db.execute(this.values(warnings=capture.warnings))
    work.record(Event.ITEM_REINDEXED, item, characters=len(str(after)))
    return True


def keep_recognised_text(work: Work, item_id: str, recognised: str, tool: str) -> None:
    item = get_item(work, item_id, permission=Permission.MAINTAIN)
    before = text_of(work, item)
    if recognised != before.recognised:
        replace_text(work, item, before, replace(before, recognised=recognised))
        work.record(Event.ITEM_TEXT_RECOGNISED, item, tool=tool, characters=len(recognised))

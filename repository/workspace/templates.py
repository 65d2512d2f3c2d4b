"""Templates: items that new documents start from. Whoever sees one can use it."""

from dataclasses import replace
from pathlib import PurePosixPath

from sqlalchemy import delete, insert, select

from repository.access.sections import may_in
from repository.encryption.limiting import limit_to_known_holders
from repository.errors import Conflict, Forbidden
from repository.intake import Origin, Route
from repository.metadata.model import ENTERED
from repository.records.item import Item, State, require_content
from repository.records.items import get_item, items_where
from repository.records.tables import items, templates
from repository.records.texts import text_of
from repository.text import name_key
from repository.work import Event, Permission, Work
from repository.workspace.arranging import add_path, vacant
from repository.workspace.browsing import Node, checked_path, node_at
from repository.workspace.declaring import start_document


def list_templates(work: Work) -> list[Item]:
    found = items_where(work, items.c.number.in_(select(templates.c.item_number)))
    return sorted(found, key=lambda item: name_key(item.title))


def is_template(work: Work, item: Item) -> bool:
    return work.db.scalar(select(templates).filter_by(item_number=item.stamp.number)) is not None


def may_set_template(work: Work, item: Item) -> bool:
    """A record's readers are many, so offering it to them is for those who define record types."""
    is_record = item.state is State.RECORD
    return may_in(work, Permission.DEFINE_METADATA if is_record else Permission.CAPTURE, item)


def set_template(work: Work, item_id: str, wanted: bool) -> Item:
    item = get_item(work, item_id)
    if not may_set_template(work, item):
        raise Forbidden("You are not allowed to decide whether this is a template.")
    if wanted and require_content(item).message is not None:
        raise Conflict(f"'{item.title}' is a message, so it cannot be a template.")
    if wanted != is_template(work, item):
        row = {"item_number": item.stamp.number}
        work.db.execute(
            insert(templates).values(row) if wanted else delete(templates).filter_by(**row)
        )
        work.record(Event.ITEM_TEMPLATE_CHANGED, item, template=wanted)
    return item


def start_from_template(work: Work, template_id: str, path: str) -> Node:
    """A new document with the template's bytes, marking, record type and values.

    The template's extension is added to a name that lacks it.
    """
    template = get_item(work, template_id)
    work.require(Permission.CAPTURE)
    if not is_template(work, template):
        raise Conflict(f"'{template.title}' is not a template.")
    suffix, path = PurePosixPath(template.filename).suffix, checked_path(path)
    path = vacant(
        work, path + suffix if path and not path.lower().endswith(suffix.lower()) else path
    )
    name = path.rpartition("/")[2]
    like = replace(
        template,
        owner_number=work.actor.user_number,
        title=name,
        filename=name,
        metadata={key: each for key, each in template.metadata.items() if key != ENTERED},
    )
    origin = Origin(Route.TEMPLATE, f"Number {template.stamp.number}")
    item = start_document(work, like, text_of(work, template), origin)
    if item.encrypted:
        limit_to_known_holders(work, item, ())
    add_path(work, path, item, item.sha256, is_home=True)
    return node_at(work, path)

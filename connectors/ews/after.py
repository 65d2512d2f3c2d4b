"""What is done to messages once they are stored. Doing it twice is harmless."""

from collections.abc import Sequence

from exchangelib.items import Item
from exchangelib.properties import FolderId
from exchangelib.services import DeleteItem, MoveItem, UpdateItem

from connectors.ews.folders import Tree
from connectors.ews.items import GONE, ITEMS_PER_REQUEST, get_items, item_id
from connectors.ews.session import Answer, Session
from connectors.ews.transport import Refusal
from connectors.interface import Entry
from connectors.mailboxes import After
from repository.storage.schema import in_groups
from repository.text import name_key

_CHANGED_MEANWHILE = ("ErrorIrresolvableConflict", "ErrorStaleObject")
_TRIES = 3


def deal_with(session: Session, mailbox: str, entries: Sequence[Entry]) -> None:
    """Raises `Refusal` if any is refused, once the others are done."""
    choices = session.settings.choices
    target = Tree(session, mailbox).ensure(choices.move_to) if choices.move_to else None
    answers: list[Answer] = []
    for group in in_groups(entries, ITEMS_PER_REQUEST):
        if target is not None:
            ids, folder = [item_id(entry) for entry in group], FolderId(id=target.id)
            answers += session.ask(mailbox, MoveItem, len(ids), items=ids, to_folder=folder)
        elif choices.after is After.DELETE:
            answers += _delete(session, mailbox, group)
        else:
            answers += categorise(session, mailbox, group, choices.flag)
    if refused := [answer for answer in answers if not answer.is_ok and answer.code != GONE]:
        raise Refusal(f"Mail is captured, but after={choices.after} failed. {refused[0].words}")


def _delete(session: Session, mailbox: str, entries: Sequence[Entry]) -> list[Answer]:
    return session.ask(
        mailbox,
        DeleteItem,
        len(entries),
        items=[item_id(entry) for entry in entries],
        # Not to Deleted Items, which may be watched.
        delete_type="SoftDelete",
        send_meeting_cancellations="SendToNone",
        affected_task_occurrences="AllOccurrences",
        suppress_read_receipts=True,
    )


def categorise(
    session: Session, mailbox: str, entries: Sequence[Entry], category: str, tries: int = _TRIES
) -> list[Answer]:
    """Exchange replaces the whole list, so it is written only if nobody has changed the item."""
    answers: list[Answer] = []
    updates = {}
    for entry, answer in get_items(session, mailbox, entries, "categories"):
        if not answer.is_ok:
            answers.append(answer)
            continue
        item = answer.element.find("{*}Items/*")
        present = [each.text for each in item.iterfind("{*}Categories/*") if each.text]
        if name_key(category) not in map(name_key, present):
            ids = item.find("{*}ItemId")
            updates[entry] = Item(
                account=session.account(mailbox),
                id=ids.get("Id"),
                changekey=ids.get("ChangeKey"),
                categories=[*present, category],
            )
    if not updates:
        return answers
    results = session.ask(
        mailbox,
        UpdateItem,
        len(updates),
        items=[(item, ["categories"]) for item in updates.values()],
        conflict_resolution="NeverOverwrite",
        message_disposition="SaveOnly",
        send_meeting_invitations_or_cancellations="SendToNone",
        suppress_read_receipts=True,
    )
    again = []
    for entry, answer in zip(updates, results, strict=True):
        if answer.code in _CHANGED_MEANWHILE and tries > 1:
            again.append(entry)
        else:
            answers.append(answer)
    return answers + (categorise(session, mailbox, again, category, tries - 1) if again else [])

"""Filing many documents at once: a whole thread, or the suggestions that were on show."""

from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field

from repository.errors import Conflict, Forbidden, GatewayError, Invalid, NotFound
from repository.fileplan.folders import get_folder
from repository.records.declaration import file_items
from repository.records.item import Item, State
from repository.records.items import get_item, get_items, items_where
from repository.records.tables import items
from repository.records.threads import may_name, message_ids, thread_of
from repository.storage.schema import in_groups
from repository.work import Actor, Store, Work

MOST_ACCEPTED = 200
REFUSALS = (Conflict, Forbidden, Invalid, NotFound)

_MOST_COMPARED = 1000


@dataclass(frozen=True, slots=True)
class Filed:
    records: list[Item] = field(default_factory=list)
    #: By item id, why each of the others was left as it was.
    refused: dict[str, GatewayError] = field(default_factory=dict)


def file_each(
    store: Store, actor: Actor, choices: Mapping[str, str], part: int | None = None
) -> Filed:
    """Declare each document, by id, into its folder. One that is refused holds back no other."""
    if not 0 < len(choices) <= MOST_ACCEPTED:
        raise Invalid(f"Choose between 1 and {MOST_ACCEPTED} documents to file.")
    filed = Filed()
    for folder_id in dict.fromkeys(choices.values()):
        item_ids = [item_id for item_id, chosen in choices.items() if chosen == folder_id]
        _file_together(store, actor, item_ids, folder_id, part, filed)
    return filed


def _file_together(
    store: Store,
    actor: Actor,
    item_ids: Sequence[str],
    folder_id: str,
    part: int | None,
    filed: Filed,
) -> None:
    try:
        with store.write(actor) as work:
            documents = get_items(work, item_ids)
            if any(each.state is not State.DOCUMENT for each in documents):
                raise Conflict("It has been filed already.")
            records = file_items(work, documents, get_folder(work, folder_id), part=part)
    except REFUSALS as error:
        if len(item_ids) == 1:
            filed.refused[item_ids[0]] = error
        else:
            for item_id in item_ids:
                _file_together(store, actor, [item_id], folder_id, part, filed)
    else:
        filed.records.extend(records)


def file_thread(
    store: Store, actor: Actor, item_id: str, folder_id: str, part: int | None = None
) -> Filed:
    """Declare a message, and each other of its thread that waits to be filed. Records stay put."""
    with store.read(actor) as work:
        item, folder = get_item(work, item_id), get_folder(work, folder_id)
        thread = [item, *thread_of(work, item)]
    filed = Filed()
    if waiting := [each.stamp.id for each in thread if each.state is State.DOCUMENT]:
        _file_together(store, actor, waiting, folder.stamp.id, part, filed)
    return filed


def in_waiting_threads(work: Work, documents: Sequence[Item]) -> set[str]:
    """The ids of those that share a thread with another document that the actor sees."""
    found = {each.stamp.number: each for each in documents}
    for group in in_groups({each for item in documents for each in message_ids(item)}):
        others = items_where(
            work, may_name(group), items.c.state == "document", limit=_MOST_COMPARED
        )
        found |= {each.stamp.number: each for each in others}
    uses = Counter(each for item in found.values() for each in message_ids(item))
    return {item.stamp.id for item in documents if any(uses[i] > 1 for i in message_ids(item))}

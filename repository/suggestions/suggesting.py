"""The folders to offer for documents."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from repository.capture import Text
from repository.fileplan.folders import Folder
from repository.records.item import Item, State
from repository.work import Permission, Work


@dataclass(frozen=True, slots=True)
class Suggestion:
    folder: Folder
    #: The chance, from 0 to 1, that the user will choose this folder.
    confidence: float
    reason: str


def suggest_folders(
    work: Work, items: Sequence[Item], texts: Mapping[str, Text] | None = None
) -> dict[str, list[Suggestion]]:
    """Up to three folders for each item, by its id, best first. A record gets none.

    They are open folders that the actor may file into, and what is hidden from the actor has no
    effect on their order, confidences or reasons. `texts` gives, by id, the text of items that are
    not stored.
    """
    found: dict[str, list[Suggestion]] = {item.stamp.id: [] for item in items}
    documents = [item for item in items if item.state is State.DOCUMENT]
    if documents and work.actor.may(Permission.DECLARE):
        from repository.suggestions.advice import advise

        for item, advice in zip(documents, advise(work, documents, texts or {}), strict=True):
            found[item.stamp.id] = [Suggestion(*each) for each in advice]
    return found

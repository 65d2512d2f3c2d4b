"""A suggested folder."""

from pydantic import Field

from gateway.views.base import View
from repository.records.item import Item
from repository.suggestions import suggest_folders
from repository.work import Work


class SuggestionView(View):
    folder_id: str
    path: str
    confidence: float = Field(description="The chance, from 0 to 1, that it is the right one.")
    reason: str


def suggestion_views(work: Work, items: list[Item]) -> list[list[SuggestionView]]:
    found = suggest_folders(work, items)
    return [
        [
            SuggestionView.of(each, folder_id=each.folder.stamp.id, path=each.folder.path)
            for each in found[item.stamp.id]
        ]
        for item in items
    ]

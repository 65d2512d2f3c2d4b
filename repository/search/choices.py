"""What a searcher can choose besides the query."""

from enum import StrEnum


class Kind(StrEnum):
    ITEMS = "items"
    FOLDERS = "folders"
    CLASSES = "classes"


class Order(StrEnum):
    #: The most recently captured or created first.
    CAPTURED = "captured"
    RELEVANCE = "relevance"
    NEWEST = "newest"
    OLDEST = "oldest"

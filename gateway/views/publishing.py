"""What a publication holds, as JSON."""

from typing import Self

from pydantic import Field

from gateway.views.base import View
from repository.publishing.scope import Scope


class ScopeView(View):
    classes: int
    folders: int = Field(description="Those that get a page.")
    records: int = Field(description="Those whose content goes in.")
    titles: int = Field(description="Folders and records that are only named in a list.")
    markings: dict[str, int] = Field(description="How many of all those have each marking.")
    limited: int = Field(description="How many of them have limited access.")
    left_out: int
    needs_confirming: bool

    @classmethod
    def of_scope(cls, scope: Scope) -> Self:
        return cls.of(
            scope,
            classes=len(scope.pages["class"]),
            folders=len(scope.pages["folder"]),
            records=len(scope.pages["item"]),
            titles=sum(map(len, scope.titles.values())),
            left_out=len(scope.left_out),
        )

"""The viewer's answer and renditions, as JSON."""

from datetime import datetime
from typing import Literal, Self

from pydantic import Field

from connectors.viewing.shown import Showing, Shown
from gateway.views.base import View
from gateway.views.items import MessageView
from repository.renditions.files import File
from repository.renditions.keeping import Rendition


class PageView(View):
    number: int
    width: int
    height: int
    text: str


class ShownView(View):
    component: int = Field(description="Its position, or 0 for the original.")
    name: str
    media_type: str
    message: MessageView | None
    form: Literal["html", "pages", "text"] = Field(description="The best way to show it.")
    remote_pictures: int = Field(description="How many were left out of its HTML.")
    missing_pictures: int
    page_count: int
    pages: list[PageView]
    text: str
    text_goes_on: bool
    awaits_rendition: bool
    note: str | None

    @classmethod
    def of_shown(cls, shown: Shown) -> Self:
        file, html = shown.file, shown.html
        return cls.of(
            shown,
            component=file.position,
            name=file.name,
            media_type=file.media_type,
            message=file.message,
            form="html" if html else "pages" if shown.page_count else "text",
            remote_pictures=html.remote_pictures if html else 0,
            missing_pictures=html.missing_pictures if html else 0,
        )


class ShowingView(View):
    version: int
    files: list[ShownView] = Field(description="The one asked for, then those inside it.")
    left_out: list[int] = Field(description="The components to ask for on their own.")

    @classmethod
    def of_showing(cls, showing: Showing) -> Self:
        return cls(
            version=showing.main.file.version,
            files=[ShownView.of_shown(each) for each in (showing.main, *showing.shown.values())],
            left_out=[file.position for file in showing.left_out],
        )


class RenditionView(View):
    component: int = Field(description="The position of its file, or 0 for the original.")
    name: str = Field(description="Its file's.")
    source_sha256: str
    state: Literal["made", "failed", "not-made"]
    sha256: str | None = None
    size: int | None = None
    failure: str | None = None
    tool: str | None = None
    made_at: datetime | None = None

    @classmethod
    def of_file(cls, file: File, kept: Rendition | None) -> Self:
        state = "not-made" if kept is None else "failed" if kept.failure else "made"
        return cls.of(
            kept, component=file.position, name=file.name, source_sha256=file.sha256, state=state
        )

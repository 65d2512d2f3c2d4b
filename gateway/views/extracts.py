"""An extract's preview, and the pages that it is made from, as JSON."""

import base64
from typing import Self

from pydantic import Field

from connectors.extracting.making import Preview
from connectors.formats.masking.model import Sheet, Sight, around, words_of
from gateway.views.base import View


class PageOriginView(View):
    component: int = Field(description="The position of its file, or 0 for the record's own.")
    page: int


class WordView(View):
    text: str
    left: float = Field(description="Like the other edges, in hundredths of the page.")
    top: float
    right: float
    bottom: float


class PreviewView(View):
    digest: str = Field(description="Send it as `previewed` to make this very extract.")
    doubts: list[str] = Field(description="Why a person must check the PDF first.")
    found: dict[str, dict[str, int]] = Field(description="By phrase: what it masked, how often.")
    title: str
    author: str | None
    marking: str
    metadata: dict[str, list[str]]
    pages: list[PageOriginView] = Field(description="Where each page of the PDF comes from.")
    text: str

    @classmethod
    def of_preview(cls, preview: Preview, **more: str) -> Self:
        return cls.of(
            preview.draft,
            digest=preview.digest,
            doubts=preview.doubts,
            found=preview.found,
            pages=[place for place, _ in preview.pictures],
            text=preview.capture.text.body,
            **more,
        )


class FullPreviewView(PreviewView):
    pdf: str = Field(description="The file, in base64.")

    @classmethod
    def with_pdf(cls, preview: Preview) -> Self:
        pdf = base64.b64encode(preview.capture.blobs[0].read()).decode()
        return cls.of_preview(preview, pdf=pdf)


def word_views(sheet: Sheet) -> list[WordView]:
    """Those that can be seen, in the order of reading."""
    views, across, down = [], 100 / sheet.width, 100 / sheet.height
    for word in words_of(each for each in sheet.glyphs if each.sight is Sight.SHOWN):
        box = around(each.box for each in word if each.box)
        views.append(
            WordView(
                text="".join(each.text for each in word),
                left=round(box.left * across, 2),
                top=round(box.top * down, 2),
                right=round(box.right * across, 2),
                bottom=round(box.bottom * down, 2),
            )
        )
    return views

"""Draws the pages of a PDF or an image as pictures of our own making. It runs in isolation."""

import io
import math
from collections.abc import Iterator
from contextlib import contextmanager

import pypdfium2
from PIL import Image, ImageOps

from connectors.formats import media_types as types
from connectors.formats.documents.images import opened
from connectors.formats.showing.links import links_on
from connectors.formats.showing.model import Page, Picture
from repository.storage.blob import Blob
from repository.text import storable

# About 200 dots to the inch on A4, which prints well.
_DOTS_PER_POINT = 200 / 72
_MOST_PIXELS = 6_000_000
_LONGEST_SIDE = 16_000
_MOST_DECODED = 160_000_000
_LONGEST_TEXT = 20_000
_LARGEST_PNG = 700_000
_ORIENTATION = 0x0112


@contextmanager
def open_pdf(blob: Blob) -> Iterator[pypdfium2.PdfDocument]:
    try:
        document = pypdfium2.PdfDocument(blob.read())
    except pypdfium2.PdfiumError as error:
        raise ValueError("it is damaged, or needs a password") from error
    with document:
        document.init_forms()
        yield document


def describe(blob: Blob, media_type: str, first: int, most: int) -> tuple[int, list[Page]]:
    """How many pages it has, and up to `most` of them from number `first`, counting from 1."""
    if media_type == types.PDF:
        with open_pdf(blob) as document:
            numbers = range(first, min(first + most, len(document) + 1))
            return len(document), [_pdf_page(document, number) for number in numbers]
    with blob.open() as file, opened(file) as image:
        count, pages = _frames(image), []
        for number in range(first, min(first + most, count + 1)):
            image.seek(number - 1)
            pages.append(Page(number, *_fitted(*_upright_size(image))))
        return count, pages


def _pdf_page(document: pypdfium2.PdfDocument, number: int) -> Page:
    page = document[number - 1]
    text = page.get_textpage().get_text_range()[:_LONGEST_TEXT].replace("\r\n", "\n")
    width, height = _fitted(*(side * _DOTS_PER_POINT for side in page.get_size()))
    links = links_on(document, page)
    page.close()
    return Page(number, width, height, storable(text).strip(), links)


def draw(blob: Blob, media_type: str, number: int) -> Picture | None:
    """None if it has no such page."""
    if media_type != types.PDF:
        image = drawn_image(blob, number)
        return None if image is None else encoded(image)
    with open_pdf(blob) as document:
        return encoded(drawn_page(document[number - 1])) if 1 <= number <= len(document) else None


def drawn_page(page: pypdfium2.PdfPage) -> Image.Image:
    width, _ = _fitted(*(side * _DOTS_PER_POINT for side in page.get_size()))
    image: Image.Image = page.render(scale=width / page.get_width()).to_pil()
    return image.convert("RGB")


def drawn_image(blob: Blob, number: int) -> Image.Image | None:
    with blob.open() as file, opened(file) as image:
        if not 1 <= number <= _frames(image):
            return None
        image.seek(number - 1)
        size = _fitted(*_upright_size(image))
        return _on_paper(image).resize(size, Image.Resampling.LANCZOS, reducing_gap=2)


def _frames(image: Image.Image) -> int:
    return getattr(image, "n_frames", 1) if image.format == "TIFF" else 1


def _upright_size(image: Image.Image) -> tuple[int, int]:
    width, height = image.size
    if width * height > _MOST_DECODED:
        raise ValueError(f"the image is too large, at {width:,} by {height:,} pixels")
    across, down = map(float, image.info.get("dpi", (1, 1)))
    # A fax has half as many dots down the page as across it.
    if down and 1.8 < across / down < 2.2:
        height *= 2
    # Pillow has turned a TIFF already.
    is_turned = image.format != "TIFF" and image.getexif().get(_ORIENTATION) in (5, 6, 7, 8)
    return (height, width) if is_turned else (width, height)


def _fitted(width: float, height: float) -> tuple[int, int]:
    area, side = max(1, width * height), max(1, width, height)
    scale = min(1, math.sqrt(_MOST_PIXELS / area), _LONGEST_SIDE / side)
    return max(1, round(width * scale)), max(1, round(height * scale))


def _on_paper(image: Image.Image) -> Image.Image:
    ImageOps.exif_transpose(image, in_place=True)
    if image.mode.startswith("I;16"):
        return image.convert("I").point(lambda value: value / 256).convert("L")
    if image.has_transparency_data:
        paper = Image.new("RGBA", image.size, "white")
        return Image.alpha_composite(paper, image.convert("RGBA")).convert("RGB")
    return image.convert("L" if image.mode in ("1", "L") else "RGB")


def encoded(image: Image.Image) -> Picture:
    """Without loss, unless it is a photograph that would be several times as large for it."""
    image.info.clear()
    exact, lossy = io.BytesIO(), io.BytesIO()
    image.save(exact, "PNG", compress_level=3)
    if exact.tell() > _LARGEST_PNG:
        image.save(lossy, "JPEG", quality=90)
        if 2 * lossy.tell() < exact.tell():
            return Picture("image/jpeg", lossy.getvalue())
    return Picture("image/png", exact.getvalue())

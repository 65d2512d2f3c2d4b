"""Turns the pages of a scan into plain grey images. It runs in isolation."""

import io
import math

import pypdfium2
from PIL import Image, ImageOps

from connectors.formats import media_types as types
from connectors.formats.documents.images import opened
from connectors.formats.documents.pdf import is_scanned
from connectors.formats.reading import Material

_DOTS_PER_POINT = 300 / 72
_MOST_PIXELS = 20_000_000
_LONGEST_SIDE = 30_000


def pages(material: Material, media_type: str) -> list[int]:
    """The indexes of the pages that need recognition."""
    with material.blob.open() as file:
        if media_type != types.PDF:
            with opened(file) as image:
                return list(range(getattr(image, "n_frames", 1) if image.format == "TIFF" else 1))
        with pypdfium2.PdfDocument(file) as document:
            return [index for index in range(len(document)) if _needs_it(document, index)]


def _needs_it(document: pypdfium2.PdfDocument, index: int) -> bool:
    try:
        page = document[index]
        scanned = is_scanned(page, page.get_textpage().get_text_range())
    except pypdfium2.PdfiumError:
        return False
    page.close()
    return scanned


def render(material: Material, media_type: str, index: int) -> bytes:
    """A PNG that we wrote, so that Tesseract never parses the bytes that were sent to us."""
    with material.blob.open() as file:
        if media_type == types.PDF:
            with pypdfium2.PdfDocument(file) as document:
                page = document[index]
                scale = min(_DOTS_PER_POINT, _largest_scale(*page.get_size()))
                grey = page.render(scale=scale, grayscale=True).to_pil().convert("L")
        else:
            with opened(file) as image:
                image.seek(index)
                grey = _grey(image)
    output = io.BytesIO()
    grey.save(output, "PNG", compress_level=1)
    return output.getvalue()


def _largest_scale(width: float, height: float) -> float:
    return min(math.sqrt(_MOST_PIXELS / max(1, width * height)), _LONGEST_SIDE / max(width, height))


def _grey(image: Image.Image) -> Image.Image:
    if image.width * image.height > 8 * _MOST_PIXELS:
        raise ValueError(f"the image is too large, at {image.width:,} by {image.height:,} pixels")
    across, down = map(float, image.info.get("dpi", (1, 1)))
    # A fax has half as many dots down the page as across it.
    stretch = 2 if down and 1.8 < across / down < 2.2 else 1
    ImageOps.exif_transpose(image, in_place=True)
    if image.mode.startswith("I;16"):
        image = image.point(lambda value: value / 256)
    grey = image.convert("L")
    if image.has_transparency_data:
        paper = Image.new("L", image.size, "white")
        grey = Image.composite(grey, paper, image.convert("LA").getchannel("A"))
    width, height = grey.width, grey.height * stretch
    scale = min(1, _largest_scale(width, height))
    return grey.resize((max(1, int(width * scale)), max(1, int(height * scale))))

"""Watermarks that a file states, and those that an export draws."""

import io
import struct

import pypdfium2
import pytest
from PIL import Image

from connectors.formats.documents.watermarks import in_table
from connectors.formats.showing.stamping import watermarked
from repository.storage.blob import Blob
from tests.support.samples import pdf, read
from tests.support.watermarks import word_with


def tagged(*stretches):
    """A page with a stretch of text for each subtype."""
    drawn = "".join(
        f"/Artifact <</Attached [/Top]/Type/Pagination/Subtype/{subtype}>> BDC "
        f"BT /F1 18 Tf 72 {700 - 50 * index} Td ({text}) Tj ET EMC "
        for index, (subtype, text) in enumerate(stretches, 1)
    )
    return pdf(f"Terms) Tj ET {drawn} BT (")


@pytest.mark.parametrize(
    ("content", "expected"),
    [
        (word_with("PowerPlusWaterMarkObject357", "Entwurf für Zoë"), "Entwurf für Zoë"),
        (word_with("WordPictureWatermark12", ""), "A picture"),
        (word_with("WordArt 4"), None),
        (tagged(("Header", "Harbour"), ("Watermark", "COPY"), ("Footer", "1")), "COPY"),
        (tagged(("Header", "Harbour")), None),
        (pdf("Watermark"), None),
    ],
    ids=range(6),
)
def test_a_watermark_is_found_only_where_the_file_states_it(content, expected):
    assert read(content).properties.get("Watermark") == expected


def test_a_watermark_annotation_is_found():
    annotation = b"/Annots [<< /Subtype /Watermark /Rect [0 0 9 9] /Contents (VOID) >>] /Contents 4"
    assert read(pdf("Terms").replace(b"/Contents 4", annotation)).properties["Watermark"] == "VOID"


def test_an_older_word_document_has_its_watermark_among_a_shapes_properties():
    values = {0xC0: "DRAFT", 0xC5: "Calibri", 0x380: "PowerPlusWaterMarkObject2"}
    data = {key: f"{value}\0".encode("utf-16-le") for key, value in values.items()}
    listed = b"".join(struct.pack("<HL", 0xC000 | key, len(each)) for key, each in data.items())
    body = struct.pack("<HL", 4, 315 << 16) + listed + b"".join(data.values())
    table = bytes(9) + struct.pack("<HHL", 4 << 4 | 3, 0xF00B, len(body)) + body
    assert list(in_table(table)) == ["DRAFT"]


def is_marked(page):
    """Whether something grey crosses the middle of it."""
    picture = page.render(scale=0.5).to_pil().convert("L")
    x, y = picture.width // 2, picture.height // 2
    return picture.crop((x - 30, y - 30, x + 30, y + 30)).getextrema()[0] < 230


def test_each_page_is_marked_however_it_is_turned_and_keeps_its_text():
    source = pypdfium2.PdfDocument(pdf("Terms"))
    source.import_pages(pypdfium2.PdfDocument(pdf("Annex")))
    source[1].set_rotation(90)
    source.new_page(200, 900)
    source.save(file := io.BytesIO())
    marked = watermarked(Blob(file.getvalue()), "application/pdf", "Für (Zoë) \\")
    assert [is_marked(page) for page in pypdfium2.PdfDocument(marked)] == [True] * 3
    again = read(watermarked(Blob(marked), "application/pdf", "COPY"))
    assert again.properties["Watermark"] == "Für (Zoë) \\; COPY"
    assert "Terms" in again.text.body
    assert "Annex" in again.text.body


def test_each_frame_of_a_scan_becomes_a_marked_page():
    frame = Image.new("RGB", (600, 800), "white")
    frame.save(file := io.BytesIO(), "TIFF", save_all=True, append_images=[frame])
    marked = watermarked(Blob(file.getvalue()), "image/tiff", "COPY")
    assert [is_marked(page) for page in pypdfium2.PdfDocument(marked)] == [True] * 2

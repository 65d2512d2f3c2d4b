import io
import re

import pypdfium2
import pytest
from PIL import Image, ImageDraw, ImageFont

from connectors.formats import Limits
from connectors.formats import media_types as types
from connectors.formats.documents import ocr, scans
from connectors.formats.isolation import ReaderFailed
from connectors.formats.readers import read_as
from connectors.formats.reading import Material
from repository.storage.blob import Blob
from tests.support.programs import need_program
from tests.support.samples import pdf, saved
from tests.support.viewing import picture


@pytest.fixture
def tesseract():
    need_program("tesseract", "tesseract-ocr")


def scan(kind, *texts, size=(900, 300), mode="L", paper="white"):
    pages = [Image.new(mode, size, paper) for _ in texts]
    for page, text in zip(pages, texts, strict=True):
        ImageDraw.Draw(page).text((40, 100), text, "black", ImageFont.load_default(48))
    file = io.BytesIO()
    more = {"save_all": True, "append_images": pages[1:]} if pages[1:] else {}
    pages[0].save(file, kind, **more)
    return file.getvalue()


def material(content):
    return Material(Blob(content), Limits())


def test_every_page_of_a_tiff_is_recognised(tesseract):
    fax = material(scan("TIFF", "Signed lease", "Second page"))
    assert read_as("image/tiff", fax).properties["Pages"] == "2"
    assert ocr.recognise(fax, "image/tiff", "eng") == "Signed lease\n\nSecond page"


def test_black_text_on_nothing_is_recognised(tesseract):
    image = material(scan("PNG", "Signed lease", mode="RGBA", paper=(0, 0, 0, 0)))
    assert ocr.recognise(image, "image/png", "eng") == "Signed lease"


def test_only_the_pages_of_a_pdf_that_have_no_text_are_recognised(tesseract):
    document = pypdfium2.PdfDocument(pdf("Typed page"))
    document.import_pages(pypdfium2.PdfDocument(scan("PDF", "Signed lease")))
    mixed = material(saved(document))
    assert read_as(types.PDF, mixed).needs_ocr
    assert ocr.recognise(mixed, types.PDF, "eng") == "Signed lease"


def test_a_scan_asks_for_recognition_and_a_logo_or_typed_page_does_not():
    assert read_as("image/png", material(scan("PNG", "Lease"))).needs_ocr
    assert not read_as("image/png", material(scan("PNG", "Logo", size=(200, 80)))).needs_ocr
    assert not read_as(types.PDF, material(pdf("Typed page"))).needs_ocr


def test_a_failure_names_its_cause(tesseract):
    with pytest.raises(ReaderFailed, match="no data for the language 'elvish'"):
        ocr.recognise(material(scan("PNG", "Lease")), "image/png", "eng+elvish")
    with pytest.raises(ReaderFailed, match=r"page 1: .*truncated"):
        ocr.recognise(material(scan("PNG", "Lease")[:500]), "image/png", "eng")


def test_the_version_is_known_only_where_tesseract_is_installed(tesseract, monkeypatch):
    assert re.match(r"\d+\.\d+", ocr.tool_version())
    monkeypatch.setenv("PATH", "")
    assert ocr.tool_version() is None


def test_a_fax_that_states_its_resolution_is_stretched_for_recognition():
    fax = Material(Blob(picture("TIFF", (40, 20), 0, "1", dpi=(204, 98))), Limits())
    assert Image.open(io.BytesIO(scans.render(fax, "image/tiff", 0))).size == (40, 40)

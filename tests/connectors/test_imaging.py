"""Scans and faxes, by the two ways in which imaging systems and fax servers deliver them."""

import io

import pytest
from PIL import Image, ImageDraw, ImageFont

from tests.support.office import Office
from tests.support.programs import eventually, free_port, is_listening, need_program
from tests.support.samples import mail
from tests.support.smtp import client, send


def tiff(*texts):
    """Black and white, with a fax's compression."""
    pages = [Image.new("1", (1728, 300), 1) for _ in texts]
    for page, text in zip(pages, texts, strict=True):
        ImageDraw.Draw(page).text((40, 100), text, 0, ImageFont.load_default(48))
    options = {"save_all": True, "append_images": pages[1:], "dpi": (204, 196)}
    pages[0].save(file := io.BytesIO(), "TIFF", compression="group3", **options)
    return file.getvalue()


@pytest.mark.requirement("A.9.8", "A.9.9")
def test_a_batch_of_scans_with_index_files_becomes_described_records(sqlite_office, tmp_path):
    office, _ = sqlite_office, sqlite_office.folder("Post/Incoming")
    (drop := tmp_path / "drop" / "batch 7").mkdir(parents=True)
    scans = {f"Letter {number}": tiff(f"Letter {number}", "Overleaf") for number in range(3)}
    for title, scan in scans.items():
        index = f"title;date;folder\n{title};2026-03-02;Post/Incoming\n"
        (drop / f"{title[-1]}.tif.csv").write_text(index)
        (drop / f"{title[-1]}.tif").write_bytes(scan)
    office.add_source(f"{drop.parent.as_uri()}?mode=drop&settle=0&folders=allowed")
    office.sync()
    records = office.find()
    assert {each.title: office.original(each) for each in records} == scans
    told = {(each.state, each.properties["Pages"], str(each.dated.date())) for each in records}
    assert told == {("record", "2", "2026-03-02")}


@pytest.mark.requirement("A.9.10")
def test_a_fax_that_is_mailed_in_is_filed_and_found_by_the_words_on_its_pages(product):
    need_program("tesseract", "tesseract-ocr")
    port, fax = free_port(), tiff("Signed lease", "Planning permission")
    message = mail("Fax from +44 20 7946 0000", attachments={"fax.tif": fax})
    product.run("source", "add", "fax", f"smtp://127.0.0.1:{port}", "--folder", "Post/Faxes")
    with product.serving(), Office(product.data) as office:
        eventually(lambda: is_listening(port))
        with client(port) as smtp:
            assert send(smtp, message) == 250
        eventually(lambda: office.find("planning permission"))
        [record] = office.find("signed lease 7946")
        assert (record.state, record.components[0].media_type) == ("record", "image/tiff")
        assert office.original(record) == message

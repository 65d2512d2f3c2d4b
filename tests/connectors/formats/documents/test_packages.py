"""Office packages in the odd shapes that other programs give them."""

import struct

import pytest

from connectors.formats import media_types as types
from tests.support.documents import (
    compound,
    dragged_in,
    flat_opendocument,
    members_of,
    rewritten,
    zipped,
)
from tests.support.samples import excel, mail, pdf, read, word

TRANSITIONAL = b"http://schemas.openxmlformats.org/"
STRICT = {
    TRANSITIONAL + b"officeDocument/2006/relationships": (
        b"http://purl.oclc.org/ooxml/officeDocument/relationships"
    )
}


def test_a_strict_document_and_a_strict_workbook_are_read():
    names = {
        TRANSITIONAL + b"wordprocessingml/2006": b"http://purl.oclc.org/ooxml/wordprocessingml"
    }
    capture = read(rewritten(word("escrow", title="Lease"), STRICT | names))
    assert (capture.title, capture.text.body, capture.warnings) == ("Lease", "escrow", ())
    assert capture.properties["Format version"] == "Strict"
    names = {TRANSITIONAL + b"spreadsheetml/2006": b"http://purl.oclc.org/ooxml/spreadsheetml"}
    capture = read(rewritten(excel(["escrow", 1250]), STRICT | names))
    assert (capture.text.body, capture.warnings) == ("Sheet\nescrow\t1250", ())


def test_a_template_is_read():
    capture = read(rewritten(word("escrow"), {b"document.main+xml": b"template.main+xml"}))
    assert (capture.text.body, capture.warnings) == ("escrow", ())


@pytest.mark.parametrize("content", [word("escrow"), excel(["escrow"])], ids=["docx", "xlsx"])
@pytest.mark.parametrize("missing", ["styles.xml", "core.xml", "_rels/.rels", "Types].xml"])
def test_a_package_that_lacks_a_part_still_gives_its_text(content, missing):
    members = {name: each for name, each in members_of(content).items() if missing not in name}
    assert read(zipped(members)).text.body.endswith("escrow")


@pytest.mark.parametrize("content", [word("escrow"), excel(["escrow"])], ids=["docx", "xlsx"])
def test_names_in_capitals_and_with_backslashes_are_found(content):
    members = {name.upper().replace("/", "\\"): each for name, each in members_of(content).items()}
    assert read(zipped(members)).text.body.endswith("escrow")


def test_a_damaged_part_gives_the_text_before_the_damage_and_says_so():
    capture = read(rewritten(word("escrow"), {b"</w:body>": b"</w:bodice>"}))
    assert capture.text.body == "escrow"
    assert "word/document.xml could not be read to its end" in capture.warnings[0]


def test_deleted_text_and_field_codes_are_not_shown():
    hidden = b"<w:delText>old</w:delText><w:instrText>PAGE</w:instrText><w:t>"
    assert read(rewritten(word("escrow"), {b"<w:t>": hidden})).text.body == "escrow"


def test_a_binary_workbook_is_read():
    def record(kind, body=b""):
        number = bytes([kind]) if kind < 128 else bytes([kind & 127 | 128, kind >> 7])
        return number + bytes([len(body)]) + body

    def wide(text):
        return struct.pack("<L", len(text)) + text.encode("utf-16-le")

    book = record(0x9C, bytes(8) + wide("rId1") + wide("Ledger")) + record(0x90) + record(0x84)
    cell = record(0, bytes(17)) + record(6, bytes(8) + wide("счёт"))
    sheet = record(0x81) + record(0x94, bytes(16)) + record(0x91) + cell + record(0x92)
    link = '<Relationships><Relationship Id="rId1" Type="{}" Target="{}"/></Relationships>'
    kinds = "http://schemas.openxmlformats.org/officeDocument/2006/relationships/"
    members = {
        "_rels/.rels": link.format(kinds + "officeDocument", "xl/workbook.bin"),
        "xl/_rels/workbook.bin.rels": link.format(kinds + "worksheet", "worksheets/sheet1.bin"),
        "xl/workbook.bin": book,
        "xl/worksheets/sheet1.bin": sheet,
    }
    capture = read(zipped(members))
    assert (capture.media_type, capture.text.body) == (types.XLSB, "Ledger\nсчёт")


def test_embedded_files_become_components_and_an_equation_does_not():
    embedded = {
        "word/embeddings/Sheet1.xlsx": excel(["surcharge"]),
        "word/embeddings/oleObject1.bin": compound(
            {"\1Ole10Native": dragged_in("счёт.txt", b"due")}
        ),
        "word/embeddings/oleObject2.bin": compound({"CONTENTS": pdf("escrow")}),
        "word/embeddings/oleObject3.bin": compound({"Equation Native": b"x"}),
    }
    capture = read(zipped(members_of(word("See")) | embedded))
    assert [each.name for each in capture.components] == ["Sheet1.xlsx", "счёт.txt", "part-3.pdf"]
    assert str(capture.text).split() == ["See", "Sheet", "surcharge", "due", "escrow"]


def test_an_opendocument_date_field_is_shown_and_the_date_of_a_comment_is_not():
    body = """<text:p>Due <text:date>2 March</text:date><office:annotation>
    <dc:date>2026-01-01</dc:date><text:p>Late</text:p></office:annotation></text:p>"""
    assert read(flat_opendocument("text", body)).text.body == "Due 2 March\nLate"


def test_protected_packages_are_kept_and_marked():
    manifest = "<m:manifest><m:file-entry><m:encryption-data/></m:file-entry></m:manifest>"
    for content in (
        compound({"EncryptionInfo": bytes(64), "EncryptedPackage": bytes(5000)}),
        zipped({"mimetype": types.ODT, "META-INF/manifest.xml": manifest, "content.xml": b"\xa7"}),
    ):
        capture = read(content)
        assert (capture.encrypted, str(capture.text), capture.blobs[0].read()) == (
            True,
            "",
            content,
        )


@pytest.mark.parametrize("enclose", [zipped, lambda files: mail(attachments=files)])
def test_highly_compressed_documents_share_one_allowance_and_spare_the_others(enclose):
    padding = b"</w:body>" + b" " * (30 << 20)
    swollen = rewritten(word("Swollen"), {b"</w:body>": padding})
    files = {f"{n}.docx": swollen for n in range(5)} | {"offer.docx": word("Net thirty days")}
    capture = read(enclose(files))
    assert len(capture.components) == 6
    assert capture.text.of_components.split() == ["Swollen", "Net", "thirty", "days"]
    assert sum("100 times its size" in warning for warning in capture.warnings) == 4


def test_a_blank_bitmap_does_not_cost_a_document_its_text():
    members = members_of(word("Net thirty days")) | {"word/media/image1.bmp": bytes(60 << 20)}
    assert read(zipped(members)).text.body == "Net thirty days"

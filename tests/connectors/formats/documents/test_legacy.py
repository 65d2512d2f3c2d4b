"""Office formats that nothing here can still save, built from their published layouts."""

import io
import struct
import zlib

import pytest
from hypothesis import given
from hypothesis import strategies as st

from connectors.formats import Limits
from connectors.formats import media_types as types
from connectors.formats.documents.legacy import compound as compound_files
from connectors.formats.documents.legacy import powerpoint, word
from connectors.formats.documents.legacy.directory import MAGIC, top_names
from connectors.formats.reading import Material
from repository.storage.blob import Blob
from tests.support.documents import compound, dragged_in, summary
from tests.support.libreoffice import saved_as
from tests.support.samples import pdf, read

SUMMARY = "\5SummaryInformation"


def old_word(text, flags=0, start=b"\xdc\xa5\x65\0", table=b""):
    header = bytearray(start.ljust(0x300, b"\0"))
    struct.pack_into("<H12xLL", header, 10, flags, 0x300, 0x300 + len(text))
    struct.pack_into("<LL", header, 0x160, 0x300 + len(text), len(table))
    return bytes(header) + text + table


def records(*each):
    return b"".join(struct.pack("<HH", kind, len(body)) + body for kind, body in each)


def atom(kind, body, options=0):
    return struct.pack("<HHL", options, kind, len(body)) + body


def test_word_95_is_read_in_its_own_code_page():
    text = "Счёт \x13 PAGE \x141\x15\rИтого".encode("cp1251")
    about = summary(1251, "Договор\0".encode("cp1251"))
    capture = read(compound({"WordDocument": old_word(text), SUMMARY: about}))
    assert (capture.title, capture.text.body) == ("Договор", "Счёт 1\nИтого")
    assert capture.properties["Format version"] == "6/95"


def test_a_fast_saved_document_is_read_in_order_and_without_what_was_deleted():
    pieces = struct.pack("<3L2xL2x2xL2x", 0, 4, 9, 0x309, 0x304)
    table = b"\1\2\0ab\2" + struct.pack("<L", len(pieces)) + pieces
    content = compound({"WordDocument": old_word(b"Old leaseNew ", flags=4, table=table)})
    assert read(content).text.body == "New lease"


def test_word_95_in_another_script_than_its_code_page_is_guessed_at_with_a_warning():
    text = "Договор аренды подписан обеими сторонами"
    streams = {"WordDocument": old_word(text.encode("cp1251")), SUMMARY: summary(1252, b"a")}
    capture = read(compound(streams))
    assert (capture.text.body, len(capture.warnings)) == (text, 1)


def test_word_2_is_read():
    capture = read(old_word(b"Signed lease\r", start=b"\xdb\xa5\x2d\0"))
    assert (capture.media_type, capture.text.body) == (types.DOC, "Signed lease")


def test_a_title_in_utf_16_is_not_garbled():
    about = summary(1200, "Ā契約\0".encode("utf-16-le"))
    assert read(compound({"VisioDocument": b"x", SUMMARY: about})).title == "Ā契約"


@pytest.mark.parametrize("opening", [(0x0409, b"\0\0\x10\0\0\0"), (0x0809, b"\0\5\x10\0\0\0\0\0")])
def test_a_bare_excel_4_or_5_sheet_is_read(opening):
    content = records(
        opening,
        (0x42, struct.pack("<H", 1251)),
        (0x204, struct.pack("<6xH", 4) + "счёт".encode("cp1251")),
        (0x203, struct.pack("<6xd", 0.5)),
        (0x27E, struct.pack("<H4xl", 1, 1250 << 2 | 3)),
    )
    capture = read(content)
    assert (capture.media_type, capture.text.body) == (types.XLS, "счёт\t0.5\n12.5")


def test_an_excel_95_workbook_is_read_in_its_own_code_page():
    def book(offset):
        return records(
            (0x809, b"\0\5\5\0\0\0\0\0"),
            (0x42, struct.pack("<H", 1251)),
            (0x85, struct.pack("<L2xB", offset, 4) + "Лист".encode("cp1251")),
            (0xA, b""),
        )

    label = (0x204, struct.pack("<6xH", 4) + "счёт".encode("cp1251"))
    sheet = records((0x809, b"\0\5\x10\0\0\0\0\0"), label, (0xA, b""))
    assert read(compound({"Book": book(len(book(0))) + sheet})).text.body == "Лист\nсчёт"


@pytest.mark.parametrize(
    "streams",
    [
        {"WordDocument": old_word(b"noise", flags=0x100)},
        {"Workbook": records((0x809, b"\0\6\5\0"), (0x2F, bytes(6)))},
        {"PowerPoint Document": b"noise", "Current User": bytes(12) + b"\xdf\xc4\xd1\xf3"},
    ],
    ids=["doc", "xls", "ppt"],
)
def test_a_protected_file_is_kept_and_marked(streams):
    capture = read(compound(streams))
    assert (capture.encrypted, str(capture.text)) == (True, "")


def test_a_file_embedded_in_a_document_or_a_presentation_becomes_a_component():
    native = dragged_in("lease.pdf", pdf("escrow"))
    held = compound({"\1Ole10Native": native})
    slides = atom(0x1011, struct.pack("<L", len(held)) + zlib.compress(held), options=0x10)
    for streams in (
        {"WordDocument": old_word(b"See"), "ObjectPool/_1/\1Ole10Native": native},
        {"PowerPoint Document": atom(0xFA8, b"See") + slides},
    ):
        capture = read(compound(streams))
        assert [each.name for each in capture.components] == ["lease.pdf"]
        assert str(capture.text).split() == ["See", "escrow"]


@pytest.mark.parametrize(("extension", "reader"), [("doc", word), ("ppt", powerpoint)])
def test_a_file_too_large_for_the_library_still_gives_its_text(extension, reader, monkeypatch):
    monkeypatch.setattr(compound_files, "_LARGEST_LOADED", 0)
    assert "Indemnity счёт 契約" in reader.read(Material(Blob(saved_as(extension)), Limits())).text


def test_a_fast_saved_presentation_gives_only_its_present_wording():
    data = atom(1000, atom(0xFF0, atom(0x3F3, struct.pack("<L16x", 2)), 15), 15)
    earlier = 0
    for wording in (b"Draft", b"Final"):
        slide, data = len(data), data + atom(0x3EE, atom(0xFA8, wording), 15)
        directory, data = len(data), data + atom(0x1772, struct.pack("<3L", 2 << 20 | 1, 0, slide))
        edit = atom(0xFF5, struct.pack("<8x3L8x", earlier, directory, 1))
        earlier, data = len(data), data + edit
    user = atom(0xFF6, struct.pack("<3L", 20, 0xE391C05F, earlier))
    capture = read(compound({"PowerPoint Document": data, "Current User": user}))
    assert (capture.text.body, capture.properties["Slides"]) == ("Final", "1")


def test_what_is_embedded_does_not_decide_a_files_type():
    streams = {"Workbook": b"x", "MBD1/WordDocument": b"x", "MBD2/__properties_version1.0": b"x"}
    assert read(compound(streams)).media_type == types.XLS


def test_a_directory_is_listed_wherever_it_lies_in_a_large_file():
    streams = {f"s{number}": b"x" for number in range(300)} | {"large": bytes(9 << 20)}
    assert top_names(io.BytesIO(compound(streams))) == set(streams)


@given(st.lists(st.sampled_from([0, 1, 2, 3, 200_000, 0xFFFFFFFE]), min_size=8, max_size=64))
def test_listing_ends_however_the_directory_loops(numbers):
    content = MAGIC + (struct.pack(f"<{len(numbers)}L", *numbers) * 100)[:3000]
    assert len(top_names(io.BytesIO(content))) <= 6

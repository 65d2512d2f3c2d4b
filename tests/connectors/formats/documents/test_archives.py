import gzip
import io
import itertools
import struct
import tarfile
import zipfile
import zlib
from types import SimpleNamespace

import pytest
from hypothesis import given
from hypothesis import strategies as st

from connectors.formats import capture as capturing
from connectors.formats import media_types as types
from tests.support.documents import zipped
from tests.support.samples import mail, pdf, read

FILES = {"2026/lease.pdf": pdf("escrow"), "offer.eml": mail("Offer", "Terms")}


def tarred(members):
    file = io.BytesIO()
    with tarfile.open(fileobj=file, mode="w") as archive:
        for name, content in members.items():
            entry = tarfile.TarInfo(name)
            entry.size = len(content)
            archive.addfile(entry, io.BytesIO(content))
    return file.getvalue()


def with_directory_field(archive, offset, layout, value):
    changed = bytearray(archive)
    struct.pack_into(layout, changed, archive.index(b"PK\1\2") + offset, value)
    return bytes(changed)


ARCHIVES = {
    "zip": zipped({"2026/": b"", **FILES}),
    "zip with bzip2": zipped(FILES, zipfile.ZIP_BZIP2),
    "zip with lzma": zipped(FILES, zipfile.ZIP_LZMA),
    "tar": tarred(FILES),
    "tar in gzip": gzip.compress(tarred(FILES), mtime=0),
}


@pytest.mark.parametrize("kind", ARCHIVES)
def test_an_archive_is_one_item_whose_members_are_components(kind):
    capture = read(ARCHIVES[kind])
    lease, offer = capture.components
    assert (lease.name, lease.media_type) == ("lease.pdf", types.PDF)
    assert (lease.properties["Folder"], offer.message.subject) == ("2026", "Offer")
    assert "escrow" in str(capture.text)
    assert capture.warnings == ()


def test_a_gzip_file_gives_its_member_by_name():
    file = io.BytesIO()
    with gzip.GzipFile("log.txt", "wb", fileobj=file) as stream:
        stream.write(b"escrow")
    capture = read(file.getvalue())
    assert (capture.components[0].name, str(capture.text)) == ("log.txt", "escrow")


@pytest.mark.parametrize(
    ("name", "encoding"),
    [
        ("Größe für Zoë.txt", "utf-8"),
        ("Größe für Zoë.txt", "cp437"),
        ("Résumé.txt", "cp850"),
        ("Überweisung.txt", "cp850"),
        ("Résumé été.txt", "cp1252"),
        ("Umowa spółki część.txt", "cp852"),
        ("Счёт на оплату.txt", "cp866"),
        ("Договор.txt", "cp866"),
        ("договор аренды.txt", "cp1251"),
        ("契約書テスト.txt", "cp932"),
        ("見積書.txt", "cp932"),
        ("租赁合同文件.txt", "gbk"),
        ("계약서.txt", "cp949"),
        ("租賃合約書.txt", "cp950"),
    ],
)
def test_names_in_a_legacy_code_page_are_read_rightly(name, encoding):
    raw = name.encode(encoding)
    capture = read(zipped({"x" * len(raw): b"a"}).replace(b"x" * len(raw), raw))
    assert capture.components[0].name == name
    assert bool(capture.warnings) == (encoding != "utf-8")


def test_a_unicode_name_beside_the_legacy_one_is_preferred():
    entry, name, file = zipfile.ZipInfo("_.txt"), "ж.txt".encode(), io.BytesIO()
    entry.extra = struct.pack("<HHBL", 0x7075, 5 + len(name), 1, zlib.crc32(b"_.txt")) + name
    with zipfile.ZipFile(file, "w") as archive:
        archive.writestr(entry, b"a")
    assert read(file.getvalue()).components[0].name == "ж.txt"


def test_an_encrypted_member_marks_the_archive_and_costs_only_itself():
    capture = read(with_directory_field(zipped(FILES), 8, "<H", 1))
    assert (capture.encrypted, capture.text.body) == (True, "2026/lease.pdf")
    assert [each.name for each in capture.components] == ["offer.eml"]


@pytest.mark.parametrize("method", [zipfile.ZIP_DEFLATED, zipfile.ZIP_BZIP2, zipfile.ZIP_LZMA])
def test_a_member_that_lies_about_its_size_costs_only_itself(method):
    archive = zipped({"bomb": bytes(2_000_000), "a.txt": b"a"}, method)
    capture = read(with_directory_field(archive, 24, "<L", 10))
    assert [each.name for each in capture.components] == ["a.txt"]
    assert capture.warnings[0].startswith("bomb could not be unpacked")


@pytest.mark.parametrize(
    "pack", [zipped, tarred, lambda members: gzip.compress(members["zeros"])], ids="ztg"
)
def test_what_unpacks_past_the_limit_is_kept_whole(pack):
    capture = read(pack({"zeros": bytes(2_000_000)}), unpacked_bytes=1_000_000)
    assert capture.components == ()
    assert "unpacks to more than 1,000,000 bytes" in capture.warnings[0]


def test_members_that_overlap_share_one_allowance():
    archive = zipped({"zeros": bytes(400_000)})
    start, end = archive.index(b"PK\1\2"), archive.index(b"PK\5\6")
    entries = archive[start:end] * 1000
    ending = struct.pack("<4s4xHHLL2x", b"PK\5\6", 1000, 1000, len(entries), start)
    capture = read(archive[:start] + entries + ending, unpacked_bytes=1_000_000)
    assert len(capture.components) <= 2
    assert any("unpacks to more than" in warning for warning in capture.warnings)


def test_only_so_many_members_are_unpacked():
    capture = read(zipped({f"{number}.txt": b"a" for number in range(20)}), parts=5)
    assert len(capture.components) == 5
    assert "more than 5 parts" in capture.warnings[0]


def test_nested_archives_share_the_room_in_memory(monkeypatch):
    monkeypatch.setattr(capturing, "MOST_HELD", 1_000_000)
    inner = zipped({"zeros": bytes(400_000)})
    capture = read(
        mail(attachments={"a.zip": zipped({"b.zip": inner, "c.zip": inner}), "d": inner})
    )
    assert [blob.size for blob in capture.blobs].count(400_000) == 2
    assert capture.warnings[0].startswith("d: Kept whole")


def test_archives_nested_very_deeply_are_unpacked_only_so_far():
    archive = b"a"
    for _ in range(3000):
        archive = zipped({"a": archive}, zipfile.ZIP_STORED)
    capture = read(archive)
    assert len(capture.blobs) == 51
    assert "nested more than 50 deep" in capture.warnings[0]


def test_an_archives_members_do_not_crowd_out_a_later_attachment():
    archive = zipped({f"{number}.txt": b"a" for number in range(5)})
    capture = read(mail(attachments={"a.zip": archive, "b.txt": b"b"}), parts=5)
    assert [each.name for each in capture.components] == ["a.zip", "b.txt"]


def test_members_that_are_slow_to_read_share_one_allowance_of_time(monkeypatch):
    clock = SimpleNamespace(monotonic=itertools.count(step=10).__next__)
    monkeypatch.setattr(capturing, "time", clock)
    capture = read(zipped({f"{number}.txt": b"%d" % number for number in range(4)}))
    assert (len(capture.components), str(capture.text).split()) == (4, ["0", "1"])
    assert "take too long" in capture.warnings[0]


@given(st.sampled_from(list(ARCHIVES)), st.floats(0, 1), st.binary(max_size=8), st.booleans())
def test_a_mutated_or_truncated_archive_is_always_kept(kind, where, replacement, is_cut):
    content = ARCHIVES[kind]
    start = max(1, int(where * len(content)))
    content = content[:start] + (b"" if is_cut else replacement + content[start + 4 :])
    assert read(content).blobs[0].read() == content

import hashlib
import hmac
import os
import random

import pytest
import zstandard
from cryptography.hazmat.primitives.ciphers.aead import AESGCM
from sqlalchemy import update

from repository.errors import Damaged, Unreadable
from repository.storage.blob import LARGEST_IN_MEMORY, Blob
from repository.storage.content import contents
from tests.support.office import OPERATOR

LARGE = random.Random(1).randbytes(2_500_000)


def test_large_content_is_a_file_and_small_content_is_not(office):
    small, large = office.capture(OPERATOR, b"a note"), office.capture(OPERATOR, LARGE)
    files = [path.name for path in office.content.directory.rglob("*") if path.is_file()]
    assert files == [large.sha256]
    assert (office.original(small), office.original(large)) == (b"a note", LARGE)


def test_no_content_is_stored_in_the_clear(sqlite_office):
    sentence = b"The tender goes to the second bidder."
    sqlite_office.capture(OPERATOR, sentence)
    sqlite_office.capture(OPERATOR, LARGE + sentence)
    stored = b"".join(path.read_bytes() for path in sqlite_office.data.rglob("*") if path.is_file())
    assert sentence not in stored
    assert LARGE[:32] not in stored


def test_the_documented_format_opens_without_this_program(sqlite_office):
    content = LARGE.hex().encode()
    digest = sqlite_office.capture(OPERATOR, content).sha256
    [(wrapped,)] = sqlite_office.sql("SELECT key FROM contents")
    data = sqlite_office.data
    sealed = (data / "content" / digest[:2] / digest[2:4] / digest).read_bytes()

    secret = bytes.fromhex((data / "secret.key").read_text())
    wrapping = hmac.digest(secret, b"capture-gateway/wrap", "sha256")
    key = AESGCM(wrapping).decrypt(wrapped[:12], wrapped[12:], digest.encode())
    header, size = sealed[:5], 2**20 + 16
    chunks = [sealed[start : start + size] for start in range(5, len(sealed), size)]
    packed = b"".join(
        AESGCM(key).decrypt(n.to_bytes(11) + bytes([n == len(chunks) - 1]), chunk, header)
        for n, chunk in enumerate(chunks)
    )

    assert header == b"CGS\x01\x01"
    assert zstandard.ZstdDecompressor().decompressobj().decompress(packed) == content


def test_one_contents_bytes_cannot_stand_in_for_anothers(office):
    first, second = office.capture(OPERATOR, b"pay 10"), office.capture(OPERATOR, b"pay 99")
    for column in ("key", "sealed"):
        other = f"SELECT {column} FROM contents WHERE sha256 = '{second.sha256}'"
        office.sql(f"UPDATE contents SET {column} = ({other})")
    with pytest.raises(Damaged, match=first.sha256):
        office.original(first)


def test_a_file_left_by_a_failed_transaction_is_replaced(office):
    leftover = office.content.path_of(hashlib.sha256(LARGE).hexdigest())
    leftover.parent.mkdir(parents=True)
    leftover.write_bytes(b"sealed under a key that was never committed")
    assert office.original(office.capture(OPERATOR, LARGE)) == LARGE


def test_a_file_and_its_directory_are_synced_before_the_commit(sqlite_office, monkeypatch):
    synced_early, fsync = set(), os.fsync

    def noting(descriptor):
        if not sqlite_office.find():
            synced_early.add(os.fstat(descriptor).st_ino)
        fsync(descriptor)

    monkeypatch.setattr(os, "fsync", noting)
    path = sqlite_office.content.path_of(sqlite_office.capture(OPERATOR, LARGE).sha256)
    assert {each.stat().st_ino for each in (path, *path.parents[:3])} <= synced_early


def test_a_large_file_that_changes_while_it_is_read_is_not_stored(sqlite_office, tmp_path):
    path = tmp_path / "growing"
    path.write_bytes(bytes(LARGEST_IN_MEMORY + 1))
    blob = Blob.from_file(path)
    assert blob.sha256
    with path.open("ab") as file:
        file.write(b"more")
    with pytest.raises(Unreadable, match="changed while"):
        sqlite_office.content.seal(blob)
    assert list(sqlite_office.content.directory.glob("staging/*")) == []


def cut_short(office, item):
    office.content.path_of(item.sha256).write_bytes(b"CGS\x01\x00half")


def removed(office, item):
    office.content.path_of(item.sha256).unlink()


def overwritten(column):
    def damage(office, item):
        with office.tampering() as db:
            db.execute(update(contents).values({column: b"nonsense"}))

    return damage


DAMAGE = [
    pytest.param(LARGE, cut_short, id="file cut short"),
    pytest.param(LARGE, removed, id="file removed"),
    pytest.param(LARGE, overwritten("key"), id="key of a file"),
    pytest.param(b"a note", overwritten("key"), id="key of a row"),
    pytest.param(b"a note", overwritten("sealed"), id="row"),
]


@pytest.mark.parametrize(("content", "damage"), DAMAGE)
def test_a_new_item_mends_a_damaged_copy_that_it_would_share(office, content, damage):
    first = office.capture(OPERATOR, content)
    damage(office, first)
    second = office.capture(office.user("ana", "user"), content)
    assert office.original(second) == office.original(first) == content


@pytest.mark.parametrize(("content", "damage"), DAMAGE)
def test_a_duplicate_mends_its_damaged_item(office, content, damage):
    item = office.capture(OPERATOR, content)
    damage(office, item)
    assert office.receipt(OPERATOR, content).duplicate
    assert (office.original(item), office.actions(item).count("item.mended")) == (content, 1)


def test_a_copy_that_the_disk_will_not_open_is_neither_trusted_nor_replaced(office):
    path = office.content.path_of(office.capture(OPERATOR, LARGE).sha256)
    path.unlink()
    path.mkdir()
    with pytest.raises(Damaged, match="Is a directory"):
        office.capture(office.user("ana", "user"), LARGE)

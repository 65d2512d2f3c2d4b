"""Decrypting what OpenSSL has encrypted, at capture and later."""

from dataclasses import replace

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from connectors.encryption.opening import opened
from connectors.encryption.stored import decrypt_item, decrypt_stored
from connectors.formats import Found, Limits
from connectors.formats.encryption.certificates import read_certificate, read_private_key
from connectors.sync.listening import Listening
from connectors.upkeep.text import reindex
from repository.encryption.holders import encryption_of
from repository.encryption.keys import SealedKey, remove_key
from repository.encryption.plaintext import plaintext_of
from repository.erasure.deleting import delete_item
from repository.errors import Conflict, Forbidden, Invalid
from repository.intake import Arrival, Origin, Route, stage, take_in_one
from repository.records.downloads import download_component
from repository.records.items import get_item
from repository.signatures.checks import checks_of
from repository.storage.blob import Blob
from repository.storage.secret import Secret
from tests.support import outlook
from tests.support.encrypting import (
    INSIDE,
    encrypted,
    holder,
    openssl,
    preparer_of,
    send,
    supply,
)
from tests.support.office import OPERATOR
from tests.support.samples import read
from tests.support.signing import cms_sign, trust

SECRET = Secret(bytes(32))


def opening(content, pem=None, name=""):
    key = read_private_key(pem or holder("registry").pem)
    sealed = SECRET.wrap(key.der, f"decryption key {key.fingerprint}")
    ids = key.certificate.key_ids if key.certificate else ()
    keys = [SealedKey("Ours", key.fingerprint, ids, sealed)]
    return opened(read(content, name), keys, SECRET, Limits())[0]


def plaintext(capture):
    part = plaintext_of(capture)
    return part and next(each.read() for each in capture.blobs if each.sha256 == part.sha256)


@pytest.mark.parametrize(
    "options",
    [
        "-aes128",
        "-aes192 -keyid",
        "-des3",
        "-aes-128-gcm",
        "-aes-256-gcm -stream",
        "-keyopt rsa_padding_mode:oaep",
        "-keyopt rsa_padding_mode:oaep -keyopt rsa_oaep_md:sha256 -keyopt rsa_mgf1_md:sha1",
    ],
)
def test_each_cipher_gives_back_exactly_what_was_encrypted(options):
    inside = INSIDE + b"\r\n" * 9000
    capture = opening(encrypted(*options.split(), inside=inside))
    assert (plaintext(capture), capture.warnings) == (inside, ())
    assert [each.name for each in plaintext_of(capture).components] == ["terms.txt"]


@pytest.mark.parametrize("options", ["-aes128", "-keyid -keyopt ecdh_kdf_md:sha256"])
def test_an_elliptic_curve_key_decrypts(options):
    curve = holder("curve", curve=True)
    assert plaintext(opening(encrypted(*options.split(), for_=curve), curve.pem)) == INSIDE


def test_an_outlook_item_and_a_bare_file_are_decrypted():
    wrapped = outlook.attachment("smime.p7m", encrypted("-outform", "DER"))
    item = outlook.msg(outlook.mail({0x1A: "IPM.Note.SMIME"}, attachments=[wrapped]))
    assert plaintext(opening(item)) == INSIDE
    bare = opening(encrypted("-outform", "PEM", inside=b"Plain words"), name="a.p7m")
    assert (plaintext_of(bare).name, str(bare.text)) == ("decrypted.txt", "Plain words")


def test_a_key_without_its_certificate_opens_only_what_is_its_own():
    both = encrypted("-recip", holder("ana").certificate)
    assert plaintext(opening(both, holder("ana").key)) == INSIDE
    other = opening(encrypted(), holder("ana").key)
    assert (plaintext(other), other.warnings) == (None, ())


def test_what_cannot_be_decrypted_is_kept_with_the_cause():
    altered = bytearray(encrypted("-aes-256-gcm", "-outform", "DER"))
    altered[-40] ^= 1
    for content, cause in (
        (bytes(altered), "it has been altered, or is damaged"),
        (encrypted("-camellia128"), "Camellia-CBC is not supported"),
        (encrypted()[:900], "it is damaged or cut short"),
    ):
        capture = opening(content)
        assert plaintext(capture) is None
        assert f"It could not be decrypted: {cause}." in capture.warnings


def test_damage_anywhere_never_raises_or_gives_other_words():
    whole = encrypted("-aes-256-gcm", "-outform", "DER")

    @settings(max_examples=25, deadline=None)
    @given(st.integers(0, 420), st.integers(1, 255))
    def check(at, change):
        damaged = whole[:at] + bytes([whole[at] ^ change]) + whole[at + 1 :]
        assert plaintext(opening(damaged)) in (None, INSIDE)

    check()


def test_a_key_is_read_from_pem_or_pkcs12_with_its_password():
    own = holder("registry")
    expected = read_private_key(own.pem)
    packed = openssl("pkcs12", "-export", "-in", own.pem, "-passout", "pass:Zoë")
    locked = openssl("pkey", "-aes128", "-in", own.key, "-passout", "pass:Zoë")
    saved = own.pem.replace(b"\n", b"\r\n").decode().encode("utf-16")
    for content in (packed, holder("ana").certificate + own.certificate + locked, saved):
        assert read_private_key(content, "Zoë") == expected
    for content, password, said in (
        (packed, "", "needs a password"),
        (locked, "zoe", "password is wrong"),
        (own.certificate, "", "no private key"),
        (own.key + holder("ana").certificate, "", "belongs to its key"),
        (own.key[:200] + own.key[400:], "", "damaged"),
        (b"Words", "", "neither PEM nor"),
    ):
        with pytest.raises(Invalid, match=said):
            read_private_key(content, password)
    with pytest.raises(Invalid, match="no certificate"):
        read_certificate(own.key)


@pytest.mark.requirement("B.1.13")
def test_a_message_is_decrypted_at_capture_for_its_key_holders_and_its_original_is_kept(office):
    ana, cy = office.user("ana"), office.user("cy")
    key, content = supply(office), encrypted()
    item = send(office, ana, content, folder_id=office.folder())
    assert (office.original(item, ana), "item.decrypted" in office.actions(item)) == (content, True)
    for query in ("guilders", "demurrage", "attachment:terms.txt", "has:decrypted"):
        assert (office.titles(query, ana), office.titles(query, cy)) == (["Ceiling"], [])
    download = office.do(ana, download_component, item.stamp.id, 3)
    assert b"".join(download.chunks) == b"Demurrage is waived."
    office.do(OPERATOR, remove_key, key.stamp.id)
    assert not reindex(office, OPERATOR, Limits(), item.stamp.id)
    assert (office.titles("guilders", ana), office.faults()) == (["Ceiling"], [])


def test_a_stored_record_is_decrypted_later_and_erased_with_all_that_was_inside(office):
    ana, mia = office.user("ana"), office.user("mia", "records-manager")
    supply(office, at_capture=False)
    with pytest.raises(Conflict, match="added already"):
        supply(office)
    item = send(office, ana, encrypted(), folder_id=office.folder())
    send(office, ana, encrypted(for_=holder("ana")))
    assert office.titles("guilders") == []
    with pytest.raises(Forbidden):
        decrypt_item(office, ana, preparer_of(office), item.stamp.id)
    tally = decrypt_stored(office, OPERATOR, preparer_of(office))
    assert (tally.decrypted, tally.without_key, tally.failures) == (1, 1, ())
    decrypt_item(office, mia, preparer_of(office), item.stamp.id)
    assert (office.titles("demurrage", ana), office.titles("", mia)) == (["Ceiling"], [])
    assert (office.actions(item).count("item.decrypted"), office.faults()) == (1, [])
    inside = plaintext_of(office.do(ana, get_item, item.stamp.id))
    office.do(OPERATOR, delete_item, item.stamp.id, "Sent in error")
    left = {row.sha256 for row in office.sql("SELECT sha256 FROM contents")}
    assert not left & {inside.sha256, inside.components[0].sha256}
    assert (office.titles("guilders"), office.faults()) == ([], [])


@pytest.mark.parametrize(("at_capture", "options"), [(True, ()), (False, ("-nodetach",))])
def test_a_signature_inside_the_encryption_is_checked(sqlite_office, at_capture, options):
    office, ana = sqlite_office, sqlite_office.user("ana")
    trust(office)
    supply(office, at_capture=at_capture)
    item = send(office, ana, encrypted(inside=cms_sign(INSIDE, *options)))
    decrypt_item(office, OPERATOR, preparer_of(office), item.stamp.id)
    [check] = office.do(ana, checks_of, item)
    [found] = check.signatures
    assert (found.outcome, found.by_sender, found.component) == ("valid", True, 2)
    assert (office.titles("demurrage", ana), office.faults()) == (["Ceiling"], [])


def test_what_an_earlier_release_stored_keeps_its_readers_until_it_is_asked_for(
    sqlite_office, monkeypatch
):
    office = sqlite_office
    ana, cy = office.user("ana"), office.user("cy")
    staged = stage(office.content, replace(read(encrypted()), properties={}))
    arrival = Arrival(
        staged=staged,
        origin=Origin(Route.API, ""),
        owner_number=ana.user_number,
        folder_id=office.folder(),
    )
    with monkeypatch.context() as earlier:
        earlier.setattr("repository.intake.batch.take_in_encrypted", lambda *_: None)
        item = office.do(ana, take_in_one, arrival).item
    supply(office)
    assert decrypt_stored(office, OPERATOR, preparer_of(office)).earlier == 1
    assert office.titles("", cy) == ["Ceiling"]
    assert decrypt_stored(office, OPERATOR, preparer_of(office), earlier_too=True).decrypted == 1
    assert (office.titles("", cy), office.do(ana, encryption_of, item).users) == ([], ("ana",))


def test_a_source_decrypts_and_what_has_no_known_holder_goes_to_a_group(sqlite_office, tmp_path):
    office, share = sqlite_office, tmp_path / "share"
    mia = office.user("mia", "records-manager")
    supply(office)
    share.mkdir()
    (share / "a.eml").write_bytes(encrypted())
    office.add_source(f"{share.as_uri()}?settle=0")
    office.sync()
    [item] = office.find("guilders")
    assert office.do(OPERATOR, encryption_of, item).groups == ("Readers of decrypted mail",)
    assert (office.titles("", mia), office.faults()) == ([], [])


def test_a_listener_uses_a_key_that_was_added_after_it_started(sqlite_office):
    office = sqlite_office
    office.add_source("smtp://127.0.0.1:2525")
    listening = Listening(office, OPERATOR, "post", None, preparer_of(office))
    supply(office)
    listening.deliver(Found(Blob(encrypted()), is_message=True), "A delivery")
    assert office.titles("guilders") == ["Ceiling"]


def test_the_store_holds_no_key_in_the_clear(sqlite_office):
    supply(sqlite_office)
    secret = read_private_key(holder("registry").pem).der[-64:]
    files = [each for each in sqlite_office.location.data.rglob("*") if each.is_file()]
    assert files
    assert not any(secret in each.read_bytes() for each in files)

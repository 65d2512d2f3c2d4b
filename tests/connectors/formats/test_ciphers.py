"""What each format reveals of its encryption."""

import io
import struct
import subprocess

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from msoffcrypto.format.ooxml import OOXMLFile
from pyhanko.pdf_utils import crypt, writer
from pyhanko.pdf_utils.reader import PdfFileReader

from connectors.formats.encryption import office, pgp
from repository.encryption.cipher import Cipher, cipher_in
from tests.support import outlook
from tests.support.documents import compound, zipped
from tests.support.encrypting import encrypted, holder
from tests.support.programs import need_corpus, need_program
from tests.support.samples import mail, multipart, pdf, read, word


def cipher_of(content, name=""):
    capture = read(content, name)
    assert capture.encrypted
    return cipher_in(capture.properties)


@pytest.mark.parametrize(
    ("options", "expected"),
    [
        ("-aes128", ("AES-CBC", 128, "RSA, 2048 bits")),
        ("-aes-256-gcm", ("AES-GCM", 256, "RSA, 2048 bits")),
        ("-des3 -stream", ("3DES-CBC", 168, "RSA, 2048 bits")),
        ("-camellia192", ("Camellia-CBC", 192, "RSA, 2048 bits")),
        ("-keyopt rsa_padding_mode:oaep", ("AES-CBC", 256, "RSA-OAEP, 2048 bits")),
    ],
)
def test_smime_names_its_cipher_as_a_message_a_file_or_an_outlook_item(options, expected):
    bare = encrypted(*options.split(), "-outform", "DER")
    wrapped = outlook.attachment("smime.p7m", bare)
    item = outlook.msg(outlook.mail({0x1A: "IPM.Note.SMIME"}, attachments=[wrapped]))
    for content, name in ((encrypted(*options.split()), ""), (bare, "a.p7m"), (item, "a.msg")):
        assert cipher_of(content, name) == Cipher("S/MIME", *expected)


def test_smime_that_is_cut_short_claims_no_algorithm():
    assert cipher_of(encrypted()[:700]) == Cipher("S/MIME")


def test_an_encrypted_attachment_has_the_facts_and_its_message_has_not():
    inner = encrypted(for_=holder("curve", curve=True))
    capture = read(mail(attachments={"forwarded.eml": inner}))
    assert (capture.encrypted, cipher_in(capture.properties)) == (False, None)
    assert cipher_in(capture.components[0].properties).key_exchange == "Key agreement"


def test_openpgp_with_a_password_names_its_cipher(tmp_path):
    command = [need_program("gpg", "gpg"), "--homedir", tmp_path, "--batch", "--no-autostart"]
    command += ["--passphrase", "x", "--pinentry-mode", "loopback", "--s2k-count", "65536"]
    command += ["--no-symkey-cache", "--symmetric", "--cipher-algo", "AES192", "--armor"]
    armoured = subprocess.run(command, input=b"Words", capture_output=True, check=True).stdout
    parts = (b"Content-Type: application/pgp-encrypted\r\n\r\nVersion: 1",)
    parts += (b"Content-Type: application/octet-stream\r\n\r\n" + armoured,)
    for content in (armoured, mail(body=armoured.decode()), multipart(*parts, subtype="encrypted")):
        assert cipher_of(content) == Cipher("OpenPGP", "AES", 192, "Password")


def for_a_key(algorithm, bits):
    body = b"\3" + bytes(8) + struct.pack(">BH", algorithm, bits) + bytes(-(-bits // 8))
    return b"\x85" + struct.pack(">H", len(body)) + body


def test_openpgp_for_keys_gives_the_weakest_key_unless_it_shows_its_cipher():
    keys, ways = for_a_key(18, 263) + for_a_key(1, 2045), "ECDH, 255 bits; RSA, 2048 bits"
    assert cipher_of(keys + b"\xd2\x09\x01" + bytes(8)) == Cipher("OpenPGP", "RSA", 2048, ways)
    assert cipher_of(keys + b"\xd4\x09\x01\x09\x02") == Cipher("OpenPGP", "AES-OCB", 256, ways)


def locked_pdf(revision=None, password="x", **choices):
    copy = writer.copy_into_new_writer(PdfFileReader(io.BytesIO(pdf("Words"))))
    if revision is None:
        copy.encrypt("owner", password)
    else:
        revision = crypt.StandardSecuritySettingsRevision(revision)
        build = crypt.StandardSecurityHandler.build_from_pw_legacy
        copy._assign_security_handler(
            build(revision, copy.document_id[0], "o", password, **choices)
        )
    copy.write(file := io.BytesIO())
    return file.getvalue()


@pytest.mark.parametrize(
    ("choices", "expected"),
    [
        ({}, ("AES-CBC", 256)),
        ({"revision": 4}, ("AES-CBC", 128)),
        ({"revision": 3, "use_aes128": False}, ("RC4", 128)),
        ({"revision": 2, "use_aes128": False}, ("RC4", 40)),
    ],
)
def test_a_pdf_names_its_cipher(choices, expected):
    assert cipher_of(locked_pdf(**choices)) == Cipher("PDF", *expected, "Password")


def test_a_pdf_that_opens_without_a_password_is_read_and_still_names_its_cipher():
    capture = read(locked_pdf(4, password=""))
    assert (capture.encrypted, capture.text.body) == (False, "Words")
    assert cipher_in(capture.properties).key_bits == 128


def test_a_word_document_names_its_cipher():
    OOXMLFile(io.BytesIO(word("Words"))).encrypt("x", file := io.BytesIO())
    assert cipher_of(file.getvalue()) == Cipher("Microsoft Office", "AES-CBC", 256, "Password")


def test_an_older_presentation_names_its_cipher():
    header = struct.pack("<HHL4x", 4, 2, 4) + struct.pack("<8xL4xL", 0x6801, 128)
    streams = {
        "Current User": bytes(12) + b"\xdf\xc4\xd1\xf3",
        "PowerPoint Document": bytes(50) + b"\x0f\0\x14\x2f\xbe\0\0\0" + header,
    }
    assert cipher_of(compound(streams)) == Cipher("Microsoft Office", "RC4", 128, "Password")


@pytest.mark.parametrize(
    ("path", "expected"),
    [
        ("office/poi/PasswordProtected.doc", ("RC4", 40)),
        ("office/poi/password.xls", ("RC4", 40)),
        ("office/poi/bug53475-password-is-pass.docx", ("AES-CBC", 256)),
    ],
)
def test_files_that_office_protected_name_their_ciphers(path, expected):
    found = cipher_of(need_corpus(f"formats/{path}").read_bytes())
    assert (found.algorithm, found.key_bits) == expected


def test_an_opendocument_file_names_its_cipher():
    manifest = (
        '<manifest><encryption-data><algorithm algorithm-name="http://www.w3.org/2001/04/xmlenc'
        '#aes256-cbc"/></encryption-data></manifest>'
    )
    kind = "application/vnd.oasis.opendocument.text"
    package = zipped({"mimetype": kind, "META-INF/manifest.xml": manifest, "content.xml": "x"})
    assert cipher_of(package) == Cipher("OpenDocument", "AES-CBC", 256, "Password")


def test_a_zip_archive_names_its_cipher():
    plain = bytearray(zipped({"a.txt": "Words"}))
    at = plain.index(b"PK\1\2")
    plain[at + 8] |= 1
    assert cipher_of(bytes(plain)) == Cipher("ZIP", "ZipCrypto", 96, "Password")
    extra, end = struct.pack("<HHH2sBH", 0x9901, 7, 2, b"AE", 3, 8), plain.index(b"PK\5\6")
    plain[at + 30] = len(extra)
    plain[end + 12] += len(extra)
    plain[end:end] = extra
    assert cipher_of(bytes(plain)) == Cipher("ZIP", "AES-CTR", 256, "Password")


@settings(max_examples=100)
@given(st.sampled_from([b"", b"\x85", b"\xc3", b"\4\0\4\0", b"\3\0\2\0"]), st.binary(max_size=60))
def test_any_header_gives_a_scheme_and_no_error(start, rest):
    assert pgp.cipher_of(start + rest).scheme == "OpenPGP"
    assert office.cipher_of(start + rest).scheme == "Microsoft Office"

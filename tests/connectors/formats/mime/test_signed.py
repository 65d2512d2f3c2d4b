import base64

import pytest
from cryptography.hazmat.primitives.serialization.pkcs7 import PKCS7Options

from connectors.formats.mime import smime
from tests.support.mime import (
    HEADERS,
    enveloped,
    files_in,
    part,
    reading,
    signed,
    signed_in_pieces,
    smime_message,
)
from tests.support.samples import mail, multipart

CONTENT = multipart(b"\r\nAgreed.", part(b"a/b; name=terms.bin", bytes(range(256))), headers=b"")
FILES = [("terms.bin", bytes(range(256)))]
CIPHERTEXT = b"-----BEGIN PGP MESSAGE-----\nVersion: 2\n\nhQEMA1\n-----END PGP MESSAGE-----\n"


@pytest.mark.parametrize("sign", [signed, signed_in_pieces])
@pytest.mark.parametrize(
    "label", [b"application/x-pkcs7-mime", b"application/octet-stream; name=smime.p7m"]
)
def test_opaque_signed_mail_is_unwrapped(sign, label):
    found = reading(smime_message(sign(CONTENT), label))
    assert (found.text, files_in(found), found.message.subject) == ("Agreed.", FILES, "Parts")
    assert (found.properties["Signature"], found.warnings) == ("S/MIME", [])


def test_signed_content_that_is_cut_short_gives_what_is_left_and_says_so():
    found = reading(smime_message(signed_in_pieces(CONTENT)[:300]))
    assert found.text == "Agreed."
    assert "smime.p7m may be cut short" in found.warnings[0]


def test_a_detached_signature_is_a_component_beside_the_signed_content():
    signature = part(b"application/pkcs7-signature; name=smime.p7s", b"0")
    inner = multipart(b"\r\nAgreed.", headers=b"", edge=b"inner")
    found = reading(multipart(inner, signature, subtype="signed"))
    assert (found.text, [each.role for each in found.parts]) == ("Agreed.", ["signature"])


def test_inline_pgp_signing_is_taken_off_the_text():
    body = (
        b"-----BEGIN PGP SIGNED MESSAGE-----\nHash: SHA256\n\nAgreed.\n- - twice\n"
        b"-----BEGIN PGP SIGNATURE-----\n\niQEz\n-----END PGP SIGNATURE-----\nList footer"
    )
    found = reading(HEADERS + b"\r\n" + body)
    assert (found.text, found.encrypted) == ("Agreed.\n- twice\n\nList footer", False)


@pytest.mark.parametrize(
    "build",
    [
        lambda: smime_message(enveloped(CONTENT)),
        lambda: smime_message(signed(part(b"application/pkcs7-mime", enveloped(CONTENT)))),
        lambda: multipart(part(b"application/octet-stream", CIPHERTEXT), subtype="encrypted"),
        lambda: multipart(b"\r\n", part(b"application/pgp-encrypted", b"Version: 1")),
        lambda: HEADERS + b"\r\n" + CIPHERTEXT,
    ],
)
def test_encrypted_mail_is_marked_and_keeps_its_transmission_data(build):
    found = reading(build())
    assert (found.encrypted, found.message.subject) == (True, "Parts")


def test_a_reply_that_quotes_ciphertext_is_not_encrypted():
    assert not reading(HEADERS + b"\r\n> " + CIPHERTEXT.replace(b"\n", b"\n> ")).encrypted


@pytest.mark.parametrize(
    "save", [bytes, lambda der: b"-----BEGIN CMS-----\n%s-----END CMS-----" % base64.b64encode(der)]
)
def test_a_bare_signed_file_gives_the_mail_or_the_document_inside(save):
    assert reading(save(signed(mail("Offer"))), smime).message.subject == "Offer"
    content = reading(save(signed(CONTENT)), smime)
    assert (content.message, content.text, files_in(content)) == (None, "Agreed.", FILES)
    assert files_in(reading(save(signed(b"%PDF-1.4")), smime)) == [(None, b"%PDF-1.4")]


def test_a_bare_file_with_no_readable_content_says_why():
    assert reading(enveloped(CONTENT), smime).encrypted
    detached = reading(signed(CONTENT, PKCS7Options.DetachedSignature), smime)
    assert (detached.parts, detached.warnings) == ([], [])
    assert "damaged" in reading(signed(CONTENT)[:20], smime).warnings[0]

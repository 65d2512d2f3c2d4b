"""Builds the rarer kinds of mail: signed, encrypted, and with files written into the text."""

import base64
import binascii
from datetime import UTC, datetime
from functools import cache

from cryptography import x509
from cryptography.hazmat.primitives import hashes
from cryptography.hazmat.primitives.asymmetric import rsa
from cryptography.hazmat.primitives.serialization import Encoding, pkcs7

from connectors.formats import Limits
from connectors.formats.mime import message
from connectors.formats.reading import Material
from repository.storage.blob import Blob

HEADERS = b"From: ana@example.test\r\nSubject: Parts\r\n"


def reading(raw, reader=message, **limits):
    """What the reader itself gives, with no net below it and with its parts left unread."""
    return reader.read(Material(Blob(raw), Limits(**limits)))


def files_in(found):
    return [(each.name, each.blob.read()) for each in found.parts]


def part(content_type, content, *headers):
    head = b"\r\n".join((b"Content-Type: " + content_type, *headers))
    lines = base64.encodebytes(content).replace(b"\n", b"\r\n")
    return head + b"\r\nContent-Transfer-Encoding: base64\r\n\r\n" + lines


def uuencoded(name, content):
    lines = (binascii.b2a_uu(content[at : at + 45]) for at in range(0, len(content), 45))
    return b"begin 644 %s\n%s`\nend\n" % (name, b"".join(lines))


@cache
def _signer():
    key = rsa.generate_private_key(65537, 2048)
    name = x509.Name.from_rfc4514_string("CN=Ana Ruiz")
    start, end = datetime(2026, 1, 1, tzinfo=UTC), datetime(2036, 1, 1, tzinfo=UTC)
    builder = x509.CertificateBuilder(name, name, key.public_key(), 1, start, end)
    return builder.sign(key, hashes.SHA256()), key


def signed(content, *options):
    builder = (
        pkcs7.PKCS7SignatureBuilder().set_data(content).add_signer(*_signer(), hashes.SHA256())
    )
    return builder.sign(Encoding.DER, [pkcs7.PKCS7Options.Binary, *options])


def signed_in_pieces(content):
    """Signed data in BER with no lengths, as programs that stream it write it. It has no signer."""
    pieces = [content[at : at + 100] for at in range(0, len(content), 100)]
    octets = b"".join(bytes([4, len(piece)]) + piece for piece in pieces)
    pkcs7_kind = bytes.fromhex("06092a864886f70d0107")
    opening = b"\x30\x80%s\x02\xa0\x80\x30\x80\x02\x01\x01\x31\x80\x30\x00\0\0" % pkcs7_kind
    holder = b"\x30\x80%s\x01\xa0\x80\x24\x80%s" % (pkcs7_kind, octets)
    return opening + holder + b"\0\0" * 3 + b"\x31\x00" + b"\0\0" * 3


def enveloped(content):
    builder = pkcs7.PKCS7EnvelopeBuilder().set_data(content).add_recipient(_signer()[0])
    return builder.encrypt(Encoding.DER, [])


def smime_message(cms, content_type=b"application/pkcs7-mime; name=smime.p7m"):
    return HEADERS + part(content_type, cms)

"""S/MIME's encrypted container (RFC 5652 and 5083): its cipher, and whom it is for."""

import hashlib
import re
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass
from typing import Any

# Timestamps add their types to those of `cms`, which fixes its tables when it is first used.
from asn1crypto import cms, tsp  # noqa: F401

from connectors.formats import media_types as types
from connectors.formats.mime.encodings import from_base64
from repository.encryption.cipher import SMIME, Cipher
from repository.storage.blob import Blob

#: What asn1crypto raises for bytes that are not what they claim to be.
MALFORMED = (ValueError, TypeError, KeyError, IndexError, AttributeError, RecursionError)
MEDIA_TYPES = (types.SMIME, "application/x-pkcs7-mime")

_ARMOUR = re.compile(rb"-----(?:BEGIN|END) [A-Z0-9 ]{1,40}-----")
_ENCRYPTED = re.compile(
    rb"\x30.{1,5}\x06.\x2a\x86\x48\x86\xf7\x0d\x01(?:\x07\x03|\x09\x10\x01\x17)", re.S
)
_CIPHERS = {
    "des": ("DES-CBC", 56),
    "tripledes_3key": ("3DES-CBC", 168),
    "1.2.392.200011.61.1.1.1.2": ("Camellia-CBC", 128),
    "1.2.392.200011.61.1.1.1.3": ("Camellia-CBC", 192),
    "1.2.392.200011.61.1.1.1.4": ("Camellia-CBC", 256),
    "1.2.840.113549.1.9.16.3.18": ("ChaCha20-Poly1305", 256),
}
_RC2_BITS = {160: 40, 120: 64, 58: 128}
_TRANSPORTS = {"rsaes_pkcs1v15": "RSA", "rsaes_oaep": "RSA-OAEP"}
_OTHER_WAYS = {"kari": "Key agreement", "kekri": "Shared key", "pwri": "Password"}


@dataclass(frozen=True, slots=True)
class Recipient:
    #: One of the `key_ids` of the recipient's certificate.
    key_id: str
    encrypted_key: bytes
    #: The `KeyTransRecipientInfo` or `KeyAgreeRecipientInfo` that names it.
    info: Any


@dataclass(frozen=True, slots=True)
class Enveloped:
    #: The `EnvelopedData` or `AuthEnvelopedData`, and the `EncryptedContentInfo` in it.
    data: Any
    content: Any
    cipher: Cipher
    recipients: tuple[Recipient, ...]


def enveloped_in(blob: Blob) -> Enveloped | None:
    """None unless the bytes are such a container, in binary or base64. Raises if it is damaged."""
    head = blob.head(200)
    is_binary = bool(_ENCRYPTED.match(head))
    if not is_binary and not _ENCRYPTED.match(_from_text(head)):
        return None
    try:
        whole = cms.ContentInfo.load(blob.read() if is_binary else _from_text(blob.read()))
        data, is_plain = whole["content"], whole["content_type"].native == "enveloped_data"
        content = data["encrypted_content_info" if is_plain else "auth_encrypted_content_info"]
        ways = dict.fromkeys(map(_way, data["recipient_infos"]))
        cipher = Cipher(SMIME, *_named(content["content_encryption_algorithm"]), "; ".join(ways))
        return Enveloped(data, content, cipher, tuple(_recipients(data["recipient_infos"])))
    except MALFORMED as error:
        raise ValueError("it is damaged or cut short") from error


def _from_text(text: bytes) -> bytes:
    return from_base64(_ARMOUR.sub(b"", text))[0]


def _named(algorithm: Any) -> tuple[str, int | None]:
    name: str = algorithm["algorithm"].native
    if aes := re.fullmatch(r"aes(\d+)_(\w+)", name):
        return f"AES-{aes[2].upper()}", int(aes[1])
    if name == "rc2":
        with suppress(*MALFORMED):
            return "RC2-CBC", _RC2_BITS[algorithm["parameters"]["rc2_parameter_version"].native]
    return _CIPHERS.get(name, (name.upper(), None))


def _way(info: Any) -> str:
    if info.name != "ktri":
        return _OTHER_WAYS.get(info.name, "Other")
    name = info.chosen["key_encryption_algorithm"]["algorithm"].native
    if name not in _TRANSPORTS:
        return str(name)
    return f"{_TRANSPORTS[name]}, {8 * len(info.chosen['encrypted_key'].native)} bits"


def _recipients(infos: Any) -> Iterator[Recipient]:
    for info in infos:
        if info.name in ("ktri", "kari"):
            own = info.chosen
            for each in own["recipient_encrypted_keys"] if info.name == "kari" else [own]:
                yield Recipient(_key_id(each["rid"]), each["encrypted_key"].native, own)


def _key_id(identifier: Any) -> str:
    named = identifier.chosen
    if identifier.name == "issuer_and_serial_number":
        return _by_issuer(named["issuer"], named["serial_number"].native)
    is_bare = identifier.name == "subject_key_identifier"
    return _by_key((named if is_bare else named["subject_key_identifier"]).native)


def key_ids(certificate: Any) -> tuple[str, ...]:
    """The names by which a message can be addressed to a certificate. They are stored."""
    key = certificate.key_identifier or certificate.public_key.sha1
    return _by_issuer(certificate.issuer, certificate.serial_number), _by_key(key)


def _by_issuer(issuer: Any, serial: int) -> str:
    return f"issuer:{hashlib.sha256(issuer.dump()).hexdigest()}:{serial:x}"


def _by_key(identifier: bytes) -> str:
    return f"key:{identifier.hex()}"

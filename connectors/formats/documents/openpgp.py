"""Files encrypted with OpenPGP, in binary or in ASCII armour."""

import binascii
import re

from connectors.formats.documents.gathering import protected
from connectors.formats.encryption import pgp
from connectors.formats.reading import Material, Reading

_ARMOUR = re.compile(
    rb"-----BEGIN PGP MESSAGE-----\s++(?:[\w-]++: [^\n]*+\s++)*+([A-Za-z0-9+/]{24})"
)
# A session key, encrypted to a public key or with a passphrase: a tag, a length and a version.
_SESSION_KEY = re.compile(
    rb"(?:\xa8\x03PGP|\xca\x03PGP)?"
    rb"(?:(?:\x84.|\x85..|\xc1[\x00-\xbf]|\xc1[\xc0-\xdf].)"
    rb"(?:[\x02\x03].{8}[\x01\x02\x08\x10\x12\x14\x19\x1a]|\x06(?:\x15\x04|\x21\x06|\x00))"
    rb"|[\x8c\xc3][\x04-\x7f](?:\x04[\x01-\x0d][\x00\x01\x03\x04]|\x05[\x07-\x0d]|\x06.[\x07-\x0d]))",
    re.S,
)


def is_encrypted(head: bytes) -> bool:
    """A message that is only signed has the same armour, so its first packet decides."""
    armoured = _ARMOUR.match(head)
    return bool(_SESSION_KEY.match(binascii.a2b_base64(armoured[1]) if armoured else head))


def read(material: Material) -> Reading:
    return protected(pgp.cipher_of(material.blob.head(pgp.HEAD)))

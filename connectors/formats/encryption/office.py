"""What the header of a password-protected Office or OpenDocument file reveals (MS-OFFCRYPTO)."""

import re
import struct
from contextlib import suppress

from connectors.formats.documents import markup
from repository.encryption.cipher import Cipher

SCHEME = "Microsoft Office"
#: The oldest protection only scrambles the file, with a 16-bit key.
OBFUSCATED = Cipher(SCHEME, "XOR obfuscation", 16, "Password")

_RC4 = 0x6801
_ALGORITHMS = {_RC4: "RC4", 0x660E: "AES-ECB", 0x660F: "AES-ECB", 0x6610: "AES-ECB"}


def cipher_of(header: bytes) -> Cipher:
    """`header` starts with its version, in the newer formats and the older alike."""
    algorithm, bits = None, None
    with suppress(struct.error):
        major, minor = struct.unpack_from("<HH", header)
        if (major, minor) == (1, 1):
            algorithm, bits = "RC4", 40
        elif (major, minor) == (4, 4):
            algorithm, bits = _agile(header[8:])
        elif minor == 2:
            number, bits = struct.unpack_from("<20xL4xL", header)
            algorithm, bits = _ALGORITHMS.get(number), bits or (40 if number == _RC4 else None)
    return Cipher(SCHEME, algorithm, bits, "Password")


def _agile(xml: bytes) -> tuple[str | None, int | None]:
    markup.parse([xml], elements := markup.Elements())
    for given in elements.attributes("keyData"):
        mode = given.get("cipherChaining", "").removeprefix("ChainingMode")
        name = "-".join(filter(None, (given.get("cipherAlgorithm"), mode)))
        return name or None, _number(given.get("keyBits", ""))
    return None, None


def opendocument_cipher(manifest: markup.Elements) -> Cipher:
    name = next(iter(manifest.attributes("algorithm")), {}).get("algorithm-name", "")
    way = "OpenPGP" if manifest.attributes("encrypted-key") else "Password"
    if aes := re.search(r"#aes(128|192|256)-(\w+)$", name):
        return Cipher("OpenDocument", f"AES-{aes[2].upper()}", int(aes[1]), way)
    if "blowfish" not in name.lower():
        return Cipher("OpenDocument", name or None, None, way)
    size = next(iter(manifest.attributes("key-derivation")), {}).get("key-size", "")
    return Cipher("OpenDocument", "Blowfish-CFB", 8 * (_number(size) or 16), way)


def _number(text: str) -> int | None:
    return int(text) if re.fullmatch("[0-9]{1,5}", text) else None

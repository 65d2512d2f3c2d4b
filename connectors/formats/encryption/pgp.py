"""What an OpenPGP message (RFC 9580) reveals of its encryption.

Most hide their cipher under the recipients' keys. The algorithm and strength are then the keys'.
"""

import re
from collections.abc import Iterator
from contextlib import suppress

from connectors.formats.mime.encodings import from_base64
from repository.encryption.cipher import Cipher

SCHEME = "OpenPGP"
#: Enough for the keys of some hundreds of recipients.
HEAD = 1 << 18

_ARMOUR = re.compile(rb"-----BEGIN PGP MESSAGE-----\s++(?:[\w-]++: [^\n]*+\s++)*+([\w+/\s]++)")
_FOR_A_KEY, _FOR_A_PASSWORD, _MARKER, _PROTECTED, _AUTHENTICATED = 1, 3, 10, 18, 20
_CIPHERS = {
    1: ("IDEA", 128),
    2: ("3DES", 168),
    3: ("CAST5", 128),
    4: ("Blowfish", 128),
    7: ("AES", 128),
    8: ("AES", 192),
    9: ("AES", 256),
    10: ("Twofish", 256),
    11: ("Camellia", 128),
    12: ("Camellia", 192),
    13: ("Camellia", 256),
}
_MODES = {1: "EAX", 2: "OCB", 3: "GCM"}
_SIZED = {1: "RSA", 2: "RSA", 16: "ElGamal", 20: "ElGamal"}
_FIXED = {25: ("X25519", 255), 26: ("X448", 448)}
_ECDH = 18
_CURVE_BITS = {263: 255, 515: 256, 771: 384, 1059: 521}
#: The length of a password's packet that holds no key, by its way of deriving one.
_WITHOUT_A_KEY = {0: 4, 1: 12, 3: 13, 4: 22}

_Named = tuple[str, int | None]


def cipher_of(head: bytes) -> Cipher:
    """`head` is the start of a binary message, or text that has an armoured one."""
    if armoured := _ARMOUR.search(head):
        head = from_base64(armoured[1])[0]
    keys: dict[_Named, None] = {}
    cipher: _Named | None = None
    with suppress(IndexError, KeyError):
        for tag, body in _packets(head):
            if tag == _FOR_A_KEY:
                keys[_public_key(body)] = None
            elif tag == _FOR_A_PASSWORD:
                keys["Password", None] = None
                if body[0] == 4 and len(body) == _WITHOUT_A_KEY[body[2]]:
                    cipher = _CIPHERS[body[1]]
            elif (tag, body[0]) in ((_PROTECTED, 2), (_AUTHENTICATED, 1)):
                name, bits = _CIPHERS[body[1]]
                cipher = f"{name}-{_MODES[body[2]]}", bits
    # A message is as weak as the weakest of the keys that open it.
    sized = (each for each in keys if each[1])
    algorithm, size = cipher or min(sized, key=_comparable, default=(None, None))
    ways = "; ".join(f"{name}, {bits} bits" if bits else name for name, bits in keys)
    return Cipher(SCHEME, algorithm, size, ways or None)


def _comparable(key: _Named) -> int:
    """A curve is about as strong as an RSA key of twelve times its length."""
    return (key[1] or 0) * (1 if key[0] in _SIZED.values() else 12)


def _packets(data: bytes) -> Iterator[tuple[int, bytes]]:
    """Those that hold keys, and then the start of the first that does not."""
    at = 0
    while data[at] & 0x80:
        first, size = data[at], data[at + 1]
        tag = first & 0x3F if first & 0x40 else first >> 2 & 0xF
        if not first & 0x40:
            start = at + 1 + (1, 2, 4, 0)[first & 3]
            size = int.from_bytes(data[at + 1 : start])
        elif size == 255:
            start, size = at + 6, int.from_bytes(data[at + 2 : at + 6])
        elif 192 <= size < 224:
            start, size = at + 3, (size - 192) * 256 + data[at + 2] + 192
        else:
            start = at + 2
        if tag not in (_FOR_A_KEY, _FOR_A_PASSWORD, _MARKER):
            yield tag, data[start : start + 3]
            return
        yield tag, data[start : (at := start + size)]


def _public_key(body: bytes) -> _Named:
    at = 2 + body[1] if body[0] == 6 else 9
    algorithm, bits = body[at], int.from_bytes(body[at + 1 : at + 3])
    if algorithm in _SIZED:
        # The ciphertext is a number below the modulus, so it can be a few bits shorter.
        return _SIZED[algorithm], -(-bits // 64) * 64
    if algorithm == _ECDH:
        return "ECDH", _CURVE_BITS.get(bits)
    return _FIXED.get(algorithm, (f"Algorithm {algorithm}", None))

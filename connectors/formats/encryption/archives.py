"""What a zip archive reveals of the encryption of one of its files."""

import struct
import zipfile

from repository.encryption.cipher import Cipher

_STRONG_FLAG, _WINZIP, _PKWARE = 0x40, 0x9901, 0x0017
_WINZIP_BITS = {b"\x01": 128, b"\x02": 192, b"\x03": 256}
_PKWARE_NAMES = {
    0x6601: "DES",
    0x6602: "RC2",
    0x6603: "3DES",
    0x6609: "3DES",
    0x6702: "RC2",
    0x660E: "AES",
    0x660F: "AES",
    0x6610: "AES",
    0x6720: "Blowfish",
    0x6721: "Twofish",
    0x6801: "RC4",
}


def cipher_of(entry: zipfile.ZipInfo) -> Cipher:
    extra = entry.extra
    while len(extra) >= 4:
        kind, size = struct.unpack_from("<HH", extra)
        field, extra = extra[4 : 4 + size], extra[4 + size :]
        if kind == _WINZIP:
            return Cipher("ZIP", "AES-CTR", _WINZIP_BITS.get(field[4:5]), "Password")
        if kind == _PKWARE and len(field) >= 6:
            number, bits = struct.unpack_from("<2xHH", field)
            return Cipher("ZIP", _PKWARE_NAMES.get(number), bits or None)
    if entry.flag_bits & _STRONG_FLAG:
        return Cipher("ZIP")
    return Cipher("ZIP", "ZipCrypto", 96, "Password")

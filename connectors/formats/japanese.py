"""ISO-2022-JP and EUC-JP as Windows writes them: with NEC's and IBM's signs, and narrow kana."""

import codecs
import re

_HANDLER = "japanese-extensions"
_SHIFTED_KANA = re.compile(rb"\x0e([\x21-\x5f]*+)\x0f?")
_HIGH_BIT = bytes(byte | 0x80 for byte in range(256))


def decode_japanese(data: bytes, codec: str) -> str:
    """What is not valid even with the extensions shows as �."""
    if codec.startswith("iso2022") and b"\x0e" in data:
        data = _SHIFTED_KANA.sub(lambda kana: kana[1].translate(_HIGH_BIT), data)
    return data.decode(codec, _HANDLER)


def _extension(error: UnicodeError) -> tuple[str, int]:
    """Code page 932 has the same table of rows and cells, with the extensions filled in."""
    if not isinstance(error, UnicodeDecodeError):
        raise error
    pair, is_euc = error.object[error.start : error.start + 2], error.encoding.startswith("euc")
    if not is_euc and 0xA1 <= pair[0] <= 0xDF:
        return pair[:1].decode("cp932"), error.start + 1
    first = 0xA1 if is_euc else 0x21
    if len(pair) < 2 or not all(0 <= byte - first < 94 for byte in pair):
        return "\ufffd", error.end
    lead, trail = divmod((pair[0] - first) * 94 + pair[1] - first, 188)
    shifted = (lead + (0x81 if lead < 31 else 0xC1), trail + (0x40 if trail < 63 else 0x41))
    return bytes(shifted).decode("cp932", "replace")[0], error.start + 2


codecs.register_error(_HANDLER, _extension)

"""The text that a mail program would show of each kind of body."""

import re

from connectors.formats import media_types as types
from connectors.formats.charsets import Decoded, codec_for, decode, guess_codec
from connectors.formats.documents.html import text_of_html
from connectors.formats.mime.parameters import Field
from connectors.formats.mime.words import decode_words

_ENRICHED = ("text/enriched", "text/richtext")
#: The fields of bounces, receipts and complaints, and the headers that they quote.
REPORTS = frozenset(
    (
        "message/delivery-status",
        "message/global-delivery-status",
        "message/disposition-notification",
        "message/global-disposition-notification",
        "message/feedback-report",
        "message/tracking-status",
        "message/global-headers",
        "message/rfc822-headers",
        "text/rfc822-headers",
    )
)
BODY_TYPES = frozenset((types.TEXT, types.HTML, *_ENRICHED, *REPORTS))

_META_CHARSET = re.compile(
    rb"""<meta[^<>]{0,200}?charset\s{0,9}=[\s"']{0,9}([\w:.-]{1,40})""", re.I
)
_ENRICHED_MARKUP = re.compile(r"<<|<param>[^<]*+</param>|</?[a-z0-9-]{1,60}>", re.I)
_ENRICHED_SIGNS = {"<<": "<", "<lt>": "<", "<nl>": "\n"}
_ENCODED_LINE = re.compile(r"^(?=.*=\?).*(?:\n[ \t].*)*+", re.M)
_CLEAR_SIGNED = re.compile(
    r"^-----BEGIN PGP SIGNED MESSAGE-----[ \t]*+\n(?:[A-Za-z]++: .*+\n)*+[ \t]*+\n"
    r"((?:(?!-----BEGIN PGP).*+\n)*+)"
    r"-----BEGIN PGP SIGNATURE-----.*+\n(?:(?!-----).*+\n)*+-----END PGP SIGNATURE-----",
    re.M,
)
_DASH_ESCAPE = re.compile(r"^- ", re.M)
_PGP_MESSAGE = re.compile(
    r"^-----BEGIN PGP MESSAGE-----[ \t]*+\n(?:[A-Za-z]++: .*+\n)*+\s*+([A-Za-z0-9+/])", re.M
)
# Base64's first digit shows the first packet's kind: compressed or signed, so not encrypted.
_NOT_SEALED = "ok"
_WORD = re.compile(r"\w+")


def decode_text(content: bytes, media_type: str, label: str | None) -> tuple[Decoded, str | None]:
    """The characters of a body, and the set that they are in. HTML can name its own."""
    decoded = decode(content, label)
    if decoded.doubt and media_type == types.HTML:
        meta = _META_CHARSET.search(content, 0, 8192)
        own = meta[1].decode() if meta else ""
        # A page that could be searched as ASCII is not in UTF-16, whatever it says.
        is_usable = not (codec_for(own) or "utf-16").startswith("utf-16")
        if is_usable and not (second := decode(content, own)).doubt:
            return second, own
    is_guessed = decoded.doubt and "\ufffd" not in decoded.text
    return decoded, guess_codec(content) if is_guessed else label


def shown_text(text: str, media_type: str, content_type: Field) -> str:
    if media_type == types.HTML:
        return text_of_html(text)
    if "\r" in text:
        text = text.replace("\r\n", "\n").replace("\r", "\n")
    if media_type in REPORTS:
        return _ENCODED_LINE.sub(lambda line: decode_words(line[0].replace("\n", "")), text)
    if media_type in _ENRICHED:
        return _ENRICHED_MARKUP.sub(lambda tag: _ENRICHED_SIGNS.get(tag[0].lower(), ""), text)
    if content_type.parameters.get("format", "").lower() == "flowed":
        return _unflow(text, content_type.parameters.get("delsp", "").lower() == "yes")
    return text


def without_pgp_signatures(text: str) -> str:
    return _CLEAR_SIGNED.sub(lambda signed: _DASH_ESCAPE.sub("", signed[1]), text)


def has_pgp_ciphertext(text: str) -> bool:
    return any(block[1] not in _NOT_SEALED for block in _PGP_MESSAGE.finditer(text))


def merge_alternatives(texts: list[str]) -> str:
    """The first form, then any line of the others that says more: they need not agree."""
    lines, known = [texts[0]], set(_WORD.findall(texts[0].lower()))
    for other in texts[1:]:
        lines += [
            line for line in other.splitlines() if not known.issuperset(_WORD.findall(line.lower()))
        ]
    return "\n".join(lines)


def _unflow(text: str, delete_space: bool) -> str:
    """Joins the lines that the sender's program broke, as RFC 3676 marks them."""
    pieces: list[str] = []
    open_depth = None
    for line in text.split("\n"):
        words = line.lstrip(">")
        depth = len(line) - len(words)
        words = words.removeprefix(" ")
        if depth != open_depth or words == "-- ":
            pieces.append(f"\n{line[: len(line) - len(words)]}" if depth else "\n")
        flows = words.endswith(" ") and words != "-- "
        pieces.append(words[:-1] if flows and delete_space else words)
        open_depth = depth if flows else None
    return "".join(pieces)

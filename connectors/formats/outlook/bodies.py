"""An item's body, which it can hold as plain text, HTML and RTF all at once."""

from dataclasses import dataclass

from connectors.formats.charsets import decode
from connectors.formats.documents.html import text_of_html
from connectors.formats.documents.rtf import text_of_rtf
from connectors.formats.mime.texts import merge_alternatives
from connectors.formats.outlook.codepages import charset_named_in, codec_of_page
from connectors.formats.outlook.mapi import Ansi, Item, Properties, Tag
from connectors.formats.outlook.rtf import decompress, html_within


@dataclass(frozen=True, slots=True)
class Bodies:
    plain: str = ""
    html: str = ""
    #: Empty if the RTF was only a wrapping for HTML or plain text.
    rtf: bytes = b""

    @property
    def text(self) -> str:
        return _merged(self.plain, text_of_html(self.html)) if self.html else self.plain


def read_bodies(item: Item, codec: str | None) -> Bodies:
    plain = item.properties.text(Tag.BODY).replace("\r\n", "\n").replace("\0", "")
    html = _html(item.properties, codec, item.warnings)
    if not (packed := item.properties.binary(Tag.RTF)):
        return Bodies(plain, html)
    rtf, intact = decompress(packed)
    if not intact:
        item.warnings.append("The RTF body is damaged, and may be incomplete.")
    if (wrapped := html_within(rtf)) is not None:
        return Bodies(plain, html or wrapped)
    try:
        plain = _merged(plain, text_of_rtf(rtf) if rtf else "")
    except Exception:
        item.warnings.append("The text of the RTF body cannot be read.")
    return Bodies(plain, html, b"" if b"\\fromtext" in rtf[:256] else rtf)


def _html(properties: Properties, codec: str | None, warnings: list[str]) -> str:
    data = properties.binary(Tag.HTML)
    if not data:
        return properties.text(Tag.HTML)
    internet = codec_of_page(properties.number(Tag.INTERNET_CODE_PAGE))
    labels = [internet, charset_named_in(data[:4096]), codec]
    if isinstance(data, Ansi) or ((internet or "").startswith("iso2022") and not data.isascii()):
        labels.insert(0, codec)
    html, doubt = decode(data, next(filter(None, labels), None))
    if doubt:
        warnings.append(doubt)
    return html.rstrip("\0")


def _merged(plain: str, richer: str) -> str:
    """The plain form can be cut short, or have lost the letters that its code page lacks."""
    return merge_alternatives([plain, richer]) if plain.strip() else richer

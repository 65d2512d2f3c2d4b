"""The text that a browser would show of some HTML."""

import re

from selectolax.lexbor import LexborHTMLParser

from connectors.formats.charsets import decode
from connectors.formats.reading import Material, Reading

_DECLARED_CHARSET = re.compile(rb"""<meta[^<>]{0,200}?charset\s*=\s*["']?([\w:.-]+)""", re.I)
_BLOCK = re.compile(
    r"<(?=/?(?:p|div|br|hr|li|dt|dd|tr|h[1-6]|table|blockquote|pre|section|article|option)[\s/>])",
    re.I,
)
_CELL = re.compile(r"<(?=/t[dh][\s>])", re.I)
# Stands for a line break while white space in the source is being collapsed.
_BREAK = "\ue000"


def _parse(html: str) -> LexborHTMLParser:
    return LexborHTMLParser(_CELL.sub(" <", _BLOCK.sub(f"{_BREAK}<", html)))


def _text(page: LexborHTMLParser) -> str:
    page.strip_tags(["script", "style", "template", "title"])
    shown = " ".join(page.root.text().split()) if page.root else ""
    return "\n".join(line for piece in shown.split(_BREAK) if (line := piece.strip()))


def text_of_html(html: str) -> str:
    return _text(_parse(html))


def read(material: Material) -> Reading:
    data = material.blob.head(material.limits.text_characters)
    declared = _DECLARED_CHARSET.search(data, 0, 8192)
    html, doubt = decode(data, material.charset or (declared[1].decode() if declared else None))
    page = _parse(html)
    title, author = page.css_first("title"), page.css_first("meta[name=author i]")
    reading = Reading(
        title=" ".join(title.text().split()) if title else None,
        author=author.attributes.get("content") if author else None,
        warnings=[doubt] if doubt else [],
    )
    reading.text = _text(page)
    if len(data) < material.blob.size:
        reading.warnings.append(f"Only the first {len(data):,} bytes of the page can be searched.")
    return reading

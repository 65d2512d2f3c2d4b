"""The text that a browser would show of some HTML."""

import io
import re
from html import unescape
from typing import NamedTuple

from selectolax.lexbor import LexborHTMLParser

from connectors.formats.documents import plain
from connectors.formats.documents.gathering import tidied
from connectors.formats.documents.xml import declared_encoding
from connectors.formats.isolation import ReaderFailed, call_in_isolation
from connectors.formats.reading import APPLICATION, Material, Reading

_DECLARED_CHARSET = re.compile(rb"""<meta[^<>]{0,200}?charset\s*=\s*["']?([\w:.-]+)""", re.I)
_BLOCK = re.compile(
    r"<(?=/?(?:p|div|br|hr|li|dt|dd|tr|h[1-6]|table|blockquote|pre|section|article|option"
    r"|address|aside|caption|center|figcaption|footer|header|legend|main|nav|summary)[\s/>])",
    re.I,
)
_CELL = re.compile(r"<(?=/?t[dh][\s>])", re.I)
# Stands for a line break while white space in the source is being collapsed.
_BREAK = "\ue000"
_NEVER_CLOSED = re.compile(r"<(?:!|(?:br|hr|img|meta|link|input|p|li|t[dhr]|option)\b)", re.I)
_MARKUP = re.compile(
    r"<!--.*?(?:-->|\Z)|<(script|style|title)\b.*?(?:</\1\s*>|\Z)|<[a-z/!?][^>]*+>?", re.I | re.S
)
_TITLE = re.compile(r"<title>([^<]*)", re.I)
# Building a tree can take time and memory that grow with the square of the number of tags.
_MOST_TAGS_IN_PROCESS = 1000
_LONGEST_IN_PROCESS = 100_000
_MOST_TAGS = 200_000
_MOST_LEFT_OPEN = 1000
_SECONDS = 10


class Page(NamedTuple):
    text: str
    title: str | None = None
    author: str | None = None
    generator: str | None = None


def text_of_html(html: str) -> str:
    return page_of(html).text


def page_of(html: str) -> Page:
    """However large or deeply nested it is, its text comes back, in bounded time and memory."""
    tags = html.count("<")
    if tags <= _MOST_TAGS_IN_PROCESS and len(html) <= _LONGEST_IN_PROCESS:
        return parse(html)
    if tags > _MOST_TAGS:
        return _stripped(html)
    if tags - 2 * html.count("</") - len(_NEVER_CLOSED.findall(html)) > _MOST_LEFT_OPEN:
        return _stripped(html)
    try:
        page: Page = call_in_isolation(__name__, "parse", html, seconds=_SECONDS)
    except ReaderFailed:
        return _stripped(html)
    return page


def parse(html: str) -> Page:
    """With no guard: `page_of` decides where it may run."""
    tree = LexborHTMLParser(_CELL.sub(" <", _BLOCK.sub(f"{_BREAK}<", html)))
    title = tree.css_first("title:not(svg title)")
    author, generator = (
        meta.attributes.get("content") if (meta := tree.css_first(f"meta[name={name} i]")) else None
        for name in ("author", "generator")
    )
    heading = " ".join(title.text().split()) if title else None
    tree.strip_tags(["script", "style", "template", "title"])
    return Page(_lines(tree.root.text() if tree.root else ""), heading, author, generator)


def _stripped(html: str) -> Page:
    """Takes the tags out without building a tree, in time that grows only with the length."""
    title = _TITLE.search(html, 0, _LONGEST_IN_PROCESS)
    text, position = io.StringIO(), 0
    for tag in _MARKUP.finditer(html):
        text.write(_unescaped(html[position : tag.start()]))
        if _BLOCK.match(html, tag.start()):
            text.write(_BREAK)
        elif _CELL.match(html, tag.start()):
            text.write(" ")
        position = tag.end()
    text.write(_unescaped(html[position:]))
    return Page(_lines(text.getvalue()), _unescaped(title[1]) if title else None)


def _unescaped(text: str) -> str:
    # `unescape` raises for a number with thousands of digits.
    return unescape(re.sub(r"&#\d{12,};?", "\ufffd", text)) if "&" in text else text


def _lines(text: str) -> str:
    return tidied(text, _BREAK, lambda line: " ".join(line.split()))


def declared_charset(data: bytes) -> str | None:
    meta = _DECLARED_CHARSET.search(data, 0, 16_384)
    return meta[1].decode() if meta else declared_encoding(data)


def read(material: Material) -> Reading:
    reading = plain.decoded(material, declared_charset)
    reading.text, reading.title, reading.author, generator = page_of(reading.text)
    reading.properties[APPLICATION] = generator or ""
    return reading

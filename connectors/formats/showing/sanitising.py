"""Captured HTML, made safe to put in any page: it runs nothing and loads nothing."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from html import escape

import nh3
from selectolax.lexbor import LexborHTMLParser

from connectors.formats.showing.model import SAFE_ADDRESS
from connectors.formats.showing.pictures import Pictures
from connectors.formats.showing.styles import ROOT, Styles

_TAGS = set(
    """a abbr address article aside b bdi bdo big blockquote br caption center cite code col
    colgroup dd del details dfn div dl dt em figcaption figure font footer h1 h2 h3 h4 h5 h6 header
    hr i img ins kbd li mark nobr ol p pre q rp rt ruby s samp section small span strike strong sub
    summary sup table tbody td tfoot th thead time tr tt u ul var wbr""".split()  # noqa: SIM905
)
_WITHOUT_CONTENT = {"script", "style", "title", "template", "iframe", "noembed", "noframes", "xml"}
_ATTRIBUTES = {
    "*": {"align", "bgcolor", "class", "dir", "height", "id", "lang", "style", "title", "width"},
    "a": {"href", "name"},
    "img": {"src", "alt", "border", "hspace", "vspace"},
    "font": {"color", "face", "size"},
    "hr": {"color", "noshade", "size"},
    "table": {"background", "border", "bordercolor", "cellpadding", "cellspacing", "rules"},
    **{cell: {"background", "colspan", "nowrap", "rowspan", "valign"} for cell in ("td", "th")},
    "tr": {"valign"},
    "col": {"span"},
    "ol": {"start", "type", "reversed"},
    "ul": {"type"},
    "li": {"value"},
    "details": {"open"},
}
_PLACE = re.compile(r"#\S+$")
#: The cleaner writes every tag in one way, and sends every link to a new tab.
_TO_A_PLACE = re.compile(r'(<a [^<>]*?\bhref="#[^<>]*?) target="_blank"')
_OF_THE_BODY = {"bgcolor": "background-color", "text": "color"}
# In a table, a picture that may shrink can be squeezed to nothing.
_BASE = f"""
.{ROOT}-html{{background:#fff;color:#000;color-scheme:light;overflow-wrap:break-word;
font:15px/1.4 system-ui,"Segoe UI","Liberation Sans",sans-serif}}
.{ROOT}-body{{display:flow-root}}
:where(img:not(table img)){{max-width:100%}}:where(img[src][width]:not(table img)){{height:auto}}
:where(pre){{white-space:pre-wrap}}:where(.{ROOT}-plain){{white-space:pre-wrap}}
:where(blockquote){{margin:.5em 0;padding:0 1em;border-inline-start:2px solid #bbb}}
"""


@dataclass(frozen=True, slots=True)
class CleanHtml:
    #: A `style` element and a `div`. Its rules are not scoped: give it a document or shadow root.
    fragment: str
    #: How many pictures were left out because they are on other computers.
    remote_pictures: int = 0
    #: How many others it names that did not come with it, or cannot be shown in place.
    missing_pictures: int = 0
    #: The digests of the files that are shown in it.
    shown: frozenset[str] = frozenset()

    @property
    def document(self) -> str:
        """A whole page, which also tells a browser to run and load nothing, wherever it is kept."""
        return (
            '<!doctype html><html><meta charset="utf-8">'
            '<meta http-equiv="Content-Security-Policy" content="default-src \'none\'; '
            "img-src data:; style-src 'unsafe-inline'\">"
            '<meta http-equiv="x-dns-prefetch-control" content="off">'
            '<meta name="viewport" content="width=device-width, initial-scale=1">'
            '<title>Captured content</title><body style="margin:12px;background:#fff">'
            f"{self.fragment}"
        )


def plain_as_html(text: str) -> str:
    return f'<div class="{ROOT}-plain" dir="auto">{escape(text)}</div>'


def sanitise(pages: Sequence[str], pictures: Pictures | None = None) -> CleanHtml:
    """The pages, one after another. Call it in isolation: hostile HTML can take long to parse."""
    pictures = pictures or Pictures()
    styles = Styles(pictures)

    def attribute(tag: str, name: str, value: str) -> str | None:
        if tag not in _TAGS:
            return None
        if name == "style":
            return styles.declarations(value) or None
        if name in ("src", "background"):
            return pictures(value)
        if name == "href":
            value = value.strip()
            return value if SAFE_ADDRESS.match(value) or _PLACE.match(value) else None
        return value

    cleaner = nh3.Cleaner(
        tags=_TAGS,
        clean_content_tags=_WITHOUT_CONTENT,
        attributes=_ATTRIBUTES,
        attribute_filter=attribute,
        # These reach the filter, which lets through only links and `data:` pictures.
        url_schemes={"http", "https", "ftp", "mailto", "tel", "cid", "data", "file"},
        set_tag_attribute_values={"a": {"target": "_blank"}},
        link_rel="noopener noreferrer nofollow",
    )
    sheets, bodies = [_BASE], []
    for page in pages:
        tree = LexborHTMLParser(page)
        for style in tree.css("style"):
            if "print" not in (style.attributes.get("media") or "").lower():
                sheets.append(styles.sheet(style.text()))
        bodies.append(_TO_A_PLACE.sub(r"\1", cleaner.clean(_body_of(tree, pictures))))
    fragment = f'<style>{"".join(sheets)}</style><div class="{ROOT}-html">{"".join(bodies)}</div>'
    counts = len(pictures.remote), len(pictures.missing)
    return CleanHtml(fragment, *counts, frozenset(pictures.used))


def _body_of(tree: LexborHTMLParser, pictures: Pictures) -> str:
    """The body as a `div`, still to be cleaned."""
    if tree.body is None:
        return ""
    for drawing in tree.css("svg"):
        pictures.missing.add(drawing.html or "")
    # No script runs, so a reader is meant to see these.
    tree.body.unwrap_tags(["noscript"])
    own = {name: value or "" for name, value in tree.body.attributes.items()}
    colours = [f"{css}:{own[name]};" for name, css in _OF_THE_BODY.items() if name in own]
    if ground := pictures(own.get("background", "")):
        colours.append(f'background-image:url("{ground}");')
    outer = tree.root.attributes if tree.root else {}
    attributes = {
        "class": f"{ROOT}-body {own.get('class', '')}",
        "style": "".join(colours) + own.get("style", ""),
        "dir": own.get("dir") or outer.get("dir") or "auto",
        "lang": own.get("lang") or outer.get("lang"),
    }
    written = "".join(f' {name}="{escape(value)}"' for name, value in attributes.items() if value)
    return f"<div{written}>{tree.body.inner_html}</div>"

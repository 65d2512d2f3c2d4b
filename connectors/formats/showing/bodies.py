"""What a message, web page or drawing says, as text and as clean HTML. It runs in isolation."""

from collections.abc import Iterator
from dataclasses import dataclass

from connectors.formats import media_types as types
from connectors.formats.documents import html, mhtml, plain
from connectors.formats.mime.encodings import decode_body
from connectors.formats.mime.entity import as_sent, parse_entity
from connectors.formats.mime.message import read_outlined
from connectors.formats.mime.outline import Body, Outline, Wrapper
from connectors.formats.mime.parameters import parse_field
from connectors.formats.mime.texts import decode_text
from connectors.formats.reading import Material, Part
from connectors.formats.showing.pictures import Pictures, data_address
from connectors.formats.showing.sanitising import CleanHtml, plain_as_html, sanitise


@dataclass(frozen=True, slots=True)
class _Piece:
    content: str
    is_html: bool


def clean_body(material: Material, media_type: str) -> CleanHtml | None:
    """None if it has only plain text."""
    parts: list[Part] = []
    if media_type == types.MESSAGE:
        pieces, parts = _of_mime(material.blob.read(), material)
    elif media_type in (types.MSG, types.TNEF):
        pieces, parts = _of_outlook(material, media_type)
    elif media_type == types.SVG:
        address = data_address(types.SVG, material.blob.read())
        pieces = [_Piece(f'<img alt="The drawing" src="{address}">', True)]
    elif media_type == types.MHTML:
        page, reading = mhtml.read_with_page(material)
        pieces, parts = [_Piece(page, True)], reading.parts
    else:
        pieces = [_Piece(plain.decoded(material, html.declared_charset).text, True)]
    if not any(each.is_html and each.content.strip() for each in pieces):
        return None
    pages = [each.content if each.is_html else plain_as_html(each.content) for each in pieces]
    return sanitise(pages, Pictures(parts, is_archive=media_type == types.MHTML))


def _of_mime(raw: bytes, material: Material) -> tuple[list[_Piece], list[Part]]:
    data = as_sent(raw)
    reading, outline, _ = read_outlined(parse_entity(data, 0, len(data)), material.limits)
    return list(_pieces(outline)), reading.parts


def _pieces(outline: Outline | None) -> Iterator[_Piece]:
    if isinstance(outline, Body):
        yield _piece(outline)
    elif isinstance(outline, Wrapper):
        yield from _pieces(outline.inner)
    elif outline is not None:
        forms = [list(_pieces(member)) for member in outline.members]
        rich = [form for form in forms if any(each.is_html for each in form)]
        if outline.subtype != "alternative":
            yield from (each for form in forms for each in form)
        elif rich and (outline.members[forms.index(rich[-1])].text or not outline.text):
            yield from rich[-1]
        else:
            # HTML that has no words must not stand in for a plain form that has some.
            yield _Piece(outline.text, False)
            yield from (rich[-1] if rich else ())


def _piece(body: Body) -> _Piece:
    content_type = parse_field(body.entity.header("content-type"))
    encoding = body.entity.header("content-transfer-encoding")
    content, _ = decode_body(body.entity.body, encoding, is_text=True)
    if content_type.value != types.HTML and not content.startswith(b"<x-html>"):
        return _Piece(body.text, False)
    return _Piece(decode_text(content, types.HTML, content_type.charset)[0].text, True)


def _of_outlook(material: Material, media_type: str) -> tuple[list[_Piece], list[Part]]:
    from connectors.formats.outlook import msg, tnef
    from connectors.formats.outlook.message import interpret

    item = (tnef if media_type == types.TNEF else msg).read_item(material)
    message = interpret(item, material.charset)
    if message.secured is not None:
        pieces, parts = _of_mime(message.secured, material)
    else:
        pieces, parts = [_Piece(message.bodies.html, True)], message.parts
    return [_Piece(message.fields, False), *pieces], parts

"""Writes the model as XML, and reads it back exactly."""

import base64
import re
from collections.abc import Iterator
from datetime import datetime
from enum import Enum
from importlib.resources import files
from typing import Any, TypeVar

from repository.errors import Invalid, cause_of
from repository.text import utc_text
from repository.transfer import layout
from repository.transfer.shapes import NAMESPACE, Count, Entry, is_simple, members_of, tag_of

T = TypeVar("T")

_NOT_IN_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")
_QUALIFIER = re.compile(r"\{urn:capture-gateway:transfer:\d+}")
_ESCAPES = str.maketrans({"&": "&amp;", "<": "&lt;", ">": "&gt;", "\r": "&#13;"})


def published_schema(version: int = layout.VERSION) -> bytes:
    return files(__package__).joinpath(layout.SCHEMAS[version]).read_bytes()


def to_xml(document: object, namespace: str = NAMESPACE) -> bytes:
    kind: Any = type(document)
    lines = ['<?xml version="1.0" encoding="UTF-8"?>', f'<{tag_of(kind)} xmlns="{namespace}">']
    lines += _members(kind, document, " ")
    return "\n".join([*lines, f"</{tag_of(kind)}>\n"]).encode()


def _members(kind: Any, whole: object, indent: str) -> Iterator[str]:
    for member in members_of(kind):
        value = getattr(whole, member.attribute)
        if member.count is not Count.MANY:
            if value is not None:
                yield from _element(member.tag, member.kind, value, indent)
        elif value:
            yield f"{indent}<{member.tag}>"
            for each in (Entry(*p) for p in value.items()) if member.kind is Entry else value:
                yield from _element(tag_of(member.kind), member.kind, each, indent + " ")
            yield f"{indent}</{member.tag}>"


def _element(tag: str, kind: Any, value: Any, indent: str) -> Iterator[str]:
    if not is_simple(kind):
        yield f"{indent}<{tag}>"
        yield from _members(kind, value, indent + " ")
        yield f"{indent}</{tag}>"
    elif kind is str and _NOT_IN_XML.search(value):
        encoded = base64.b64encode(value.encode(errors="surrogatepass")).decode()
        yield f'{indent}<{tag} encoding="base64">{encoded}</{tag}>'
    else:
        text = utc_text(value) if kind is datetime else str(value)
        yield f"{indent}<{tag}>{text.lower() if kind is bool else text.translate(_ESCAPES)}</{tag}>"


class Reader:
    """Checks against our own copy of the schema, never the bag's. Use one in one thread."""

    def __init__(self, version: int) -> None:
        from lxml import etree

        self._etree = etree
        self._schema = etree.XMLSchema(etree.fromstring(published_schema(version)))
        self._parser = etree.XMLParser(
            resolve_entities=False, huge_tree=True, remove_comments=True, remove_pis=True
        )

    def read(self, kind: type[T], data: bytes) -> T:
        """Raises `ValueError`, with the cause."""
        try:
            root = self._etree.fromstring(data, self._parser)
            if root.getroottree().docinfo.doctype:
                raise ValueError("it has a document type declaration")
            self._schema.assertValid(root)
            if _local(root) != kind.__name__.lower():
                raise ValueError(f"it describes a {_local(root)}")
            document: T = _value(kind, root)
        except (self._etree.LxmlError, Invalid, RecursionError) as error:
            raise ValueError(_QUALIFIER.sub("", cause_of(error))) from error
        return document


def _local(element: Any) -> str:
    return str(element.tag.rpartition("}")[2])


def _value(kind: Any, element: Any) -> Any:
    if is_simple(kind):
        return _simple(kind, element.text or "", bool(element.get("encoding")))
    given = {_local(child): child for child in element}
    fields: dict[str, Any] = {}
    for member in members_of(kind):
        child = given.get(member.tag)
        if member.count is Count.MANY:
            each = [_value(member.kind, inner) for inner in (() if child is None else child)]
            is_mapping = member.kind is Entry
            fields[member.attribute] = (
                {e.name: e.value for e in each} if is_mapping else tuple(each)
            )
        elif child is not None:
            fields[member.attribute] = _value(member.kind, child)
        # Otherwise only an earlier version can lack it, and it takes the model's default.
        elif member.count is Count.OPTIONAL:
            fields[member.attribute] = None
    return kind(**fields)


def _simple(kind: Any, text: str, is_encoded: bool) -> Any:
    if is_encoded:
        return base64.b64decode(text, validate=True).decode(errors="surrogatepass")
    if kind is datetime:
        return datetime.fromisoformat(text.strip())
    if kind is bool:
        return text.strip() in ("true", "1")
    return kind(text) if kind is int or isinstance(kind, type(Enum)) else text

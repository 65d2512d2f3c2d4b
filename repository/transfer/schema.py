"""Draws the XML Schema from the model. `python -m repository.transfer.schema` prints it."""

from collections.abc import Iterable, Iterator
from enum import Enum
from typing import Any

from repository.transfer.model import DOCUMENTS
from repository.transfer.shapes import NAMESPACE, SIMPLE, Count, members_of, tag_of, type_name

_START = """\
<?xml version="1.0" encoding="UTF-8"?>
<xs:schema xmlns:xs="http://www.w3.org/2001/XMLSchema" xmlns="{namespace}"
           targetNamespace="{namespace}" elementFormDefault="qualified">
  <xs:complexType name="string">
    <xs:annotation>
      <xs:documentation>What XML cannot hold is written as UTF-8 in Base64.</xs:documentation>
    </xs:annotation>
    <xs:simpleContent>
      <xs:extension base="xs:string">
        <xs:attribute name="encoding" type="xs:string" fixed="base64"/>
      </xs:extension>
    </xs:simpleContent>
  </xs:complexType>
  <xs:simpleType name="id">
    <xs:restriction base="xs:string">
      <xs:pattern value="[0-9a-f]{{8}}(-[0-9a-f]{{4}}){{3}}-[0-9a-f]{{12}}"/>
    </xs:restriction>
  </xs:simpleType>
  <xs:simpleType name="time">
    <xs:restriction base="xs:dateTime">
      <xs:pattern value="[0-9]{{4}}-.*Z"/>
    </xs:restriction>
  </xs:simpleType>"""


def _element(tag: str, kind: Any, occurs: str = "") -> str:
    return f'<xs:element name="{tag}" type="{type_name(kind)}"{occurs}/>'


def _definition(kind: Any) -> Iterator[str]:
    if issubclass(kind, Enum):
        yield f'<xs:simpleType name="{type_name(kind)}">'
        yield '  <xs:restriction base="xs:string">'
        yield from (f'    <xs:enumeration value="{each.value}"/>' for each in kind)
        yield from ("  </xs:restriction>", "</xs:simpleType>")
        return
    yield from (f'<xs:complexType name="{type_name(kind)}">', "  <xs:sequence>")
    for member in members_of(kind):
        occurs = "" if member.count is Count.ONE else ' minOccurs="0"'
        if member.count is Count.MANY:
            each = _element(tag_of(member.kind), member.kind, ' maxOccurs="unbounded"')
            yield f'    <xs:element name="{member.tag}"{occurs}><xs:complexType><xs:sequence>'
            yield from (f"      {each}", "    </xs:sequence></xs:complexType></xs:element>")
        else:
            yield f"    {_element(member.tag, member.kind, occurs)}"
    yield from ("  </xs:sequence>", "</xs:complexType>")


def drawn(documents: Iterable[type] = DOCUMENTS, namespace: str = NAMESPACE) -> str:
    kinds: list[Any] = list(documents)
    lines = [_element(tag_of(kind), kind) for kind in kinds]
    for kind in kinds:  # It grows as types are met.
        lines += _definition(kind)
        for member in () if issubclass(kind, Enum) else members_of(kind):
            if member.kind not in SIMPLE and member.kind not in kinds:
                kinds.append(member.kind)
    return "\n  ".join([_START.format(namespace=namespace), *lines]) + "\n</xs:schema>\n"


if __name__ == "__main__":
    print(drawn(), end="")

"""How the model's types map to XML: the one account that writer, reader and schema all follow."""

import re
from collections.abc import Mapping
from dataclasses import dataclass
from datetime import datetime
from enum import Enum, auto
from functools import cache
from types import NoneType, UnionType
from typing import Any, Union, get_args, get_origin, get_type_hints

from repository.transfer.layout import VERSION
from repository.transfer.model import Id

NAMESPACE = f"urn:capture-gateway:transfer:{VERSION}"
SIMPLE = {str: "string", Id: "id", int: "xs:long", bool: "xs:boolean", datetime: "time"}


class Count(Enum):
    ONE = auto()
    #: Left out when it is None.
    OPTIONAL = auto()
    #: An element around one for each value. Left out when there are none.
    MANY = auto()


@dataclass(frozen=True, slots=True)
class Entry:
    """One pair of a mapping."""

    name: str
    value: str


@dataclass(frozen=True, slots=True)
class Member:
    attribute: str
    tag: str
    kind: Any
    count: Count


def is_simple(kind: Any) -> bool:
    return kind in SIMPLE or issubclass(kind, Enum)


@cache
def tag_of(kind: Any) -> str:
    return "value" if is_simple(kind) else type_name(kind)


def type_name(kind: Any) -> str:
    return SIMPLE.get(kind) or re.sub("(?<=.)(?=[A-Z])", "-", kind.__name__).lower()


@cache
def members_of(kind: Any) -> tuple[Member, ...]:
    return tuple(
        Member(name, name.replace("_", "-"), *_counted(hint))
        for name, hint in get_type_hints(kind).items()
    )


def _counted(hint: Any) -> tuple[Any, Count]:
    origin, arguments = get_origin(hint), get_args(hint)
    if origin in (Union, UnionType):
        [kind] = (each for each in arguments if each is not NoneType)
        return kind, Count.OPTIONAL
    if origin is tuple:
        return arguments[0], Count.MANY
    return (Entry, Count.MANY) if origin is Mapping else (hint, Count.ONE)

"""All that a publication says. Its XML, its schema and its pages are all made from these shapes.

A bag's shapes would not do: they must hold everything, and these only what was chosen.
Other people's programs read the XML, so whatever is added must be optional.
"""

from dataclasses import dataclass
from datetime import datetime
from enum import StrEnum

from repository.transfer.model import Id

NAMESPACE = "urn:capture-gateway:publication:1"
SCHEMA = "capture-gateway-publication-1.xsd"


class ValueKind(StrEnum):
    TEXT = "text"
    #: These two are as in ISO 8601.
    DATE = "date"
    TIME = "time"
    YES_NO = "yes-no"


@dataclass(frozen=True, slots=True)
class Element:
    key: str
    name: str
    kind: ValueKind
    values: tuple[str, ...]


@dataclass(frozen=True, slots=True)
class Listed:
    id: Id
    title: str
    marking: str
    #: From the top of the publication, to go before .html or .xml. None for a title alone.
    path: str | None


@dataclass(frozen=True, slots=True, kw_only=True)
class Described:
    id: Id
    title: str
    marking: str
    descriptors: tuple[str, ...]
    metadata: tuple[Element, ...]
    #: The published classes or folders that it is directly in.
    within: tuple[Listed, ...]


@dataclass(frozen=True, slots=True, kw_only=True)
class Class(Described):
    classes: tuple[Listed, ...]
    folders: tuple[Listed, ...]


@dataclass(frozen=True, slots=True, kw_only=True)
class Folder(Described):
    records: tuple[Listed, ...]


@dataclass(frozen=True, slots=True)
class Page:
    #: Of a picture.
    path: str
    width: int
    height: int
    text: str


@dataclass(frozen=True, slots=True, kw_only=True)
class Content:
    """The record itself, or a file inside it."""

    name: str
    media_type: str
    metadata: tuple[Element, ...] = ()
    #: The path of its HTML, made safe.
    html: str | None = None
    pages: tuple[Page, ...] = ()
    text: str = ""
    #: What of it could not be shown, and why.
    notes: tuple[str, ...] = ()


@dataclass(frozen=True, slots=True, kw_only=True)
class Record(Described):
    #: Of the original.
    sha256: str
    contents: tuple[Content, ...]
    #: The path of a ZIP file that holds it.
    original: str | None


@dataclass(frozen=True, slots=True, kw_only=True)
class Publication:
    id: Id
    title: str
    published_at: datetime
    #: The highest in it.
    marking: str
    #: What is in none of the others.
    classes: tuple[Listed, ...]
    folders: tuple[Listed, ...]
    records: tuple[Listed, ...]


DOCUMENTS = (Publication, Class, Folder, Record)


def path_of(kind: str, object_id: str) -> str:
    directory = {"class": "classes", "folder": "folders", "item": "records"}[kind]
    return f"{directory}/{object_id}"

"""What the intake is handed: a staged capture, where it came from, and where it is to go."""

from dataclasses import dataclass, fields
from enum import StrEnum

from repository.capture import Capture, Description
from repository.errors import Invalid
from repository.records.texts import SealedText, seal_text
from repository.storage.content import ContentStore, Sealed

DESCRIBING_FIELDS = tuple(field.name for field in fields(Description))


class Route(StrEnum):
    SOURCE = "source"
    IMPORT = "import"
    UPLOAD = "upload"
    API = "api"


@dataclass(frozen=True, slots=True)
class Origin:
    route: Route
    #: Where it was found, in words: a path, a mailbox folder and number, a file name.
    place: str
    #: The source's name, on that route.
    source: str | None = None


@dataclass(frozen=True, slots=True)
class Staged:
    """A capture whose bytes are sealed. Call `discard` when its transaction is over."""

    description: Description
    text: SealedText
    contents: tuple[Sealed, ...]

    @property
    def weight(self) -> int:
        """Roughly the bytes of memory that it holds."""
        text = self.text.text
        sealed = sum(len(each.data) for each in self.contents if each.data)
        return sealed + len(text.body) + len(text.of_components)

    def discard(self) -> None:
        for sealed in self.contents:
            sealed.discard()


@dataclass(frozen=True, slots=True, kw_only=True)
class Arrival:
    staged: Staged
    origin: Origin
    #: Whose inbox it goes to. None is the shared inbox.
    owner_number: int | None = None
    #: Declares it at once.
    folder_id: str | None = None
    title: str | None = None
    marking: str | None = None


def stage(content: ContentStore, capture: Capture) -> Staged:
    """Compress and encrypt a capture. It touches no database, so any process can do it."""
    if capture.size == 0:
        raise Invalid("The file is empty.")
    sealed: dict[str, Sealed] = {}
    try:
        for blob in capture.blobs:
            if blob.sha256 not in sealed:
                sealed[blob.sha256] = content.seal(blob)
        return Staged(
            Description(**{name: getattr(capture, name) for name in DESCRIBING_FIELDS}),
            seal_text(content.secret, capture.text, capture.sha256),
            tuple(sealed.values()),
        )
    except BaseException:
        for each in sealed.values():
            each.discard()
        raise

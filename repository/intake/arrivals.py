"""What the intake is handed: a staged capture, where it came from, and where it is to go."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, fields
from enum import StrEnum
from typing import Any

from repository.capture import Capture, Description
from repository.errors import Invalid
from repository.metadata.model import Given
from repository.records.findings import Finding
from repository.records.texts import SealedText, seal_text
from repository.signed import Signature
from repository.storage.content import ContentStore, Sealed

DESCRIBING_FIELDS = tuple(field.name for field in fields(Description))
_NOT_FILING = ("staged", "origin", "accepted")


class Route(StrEnum):
    SOURCE = "source"
    IMPORT = "import"
    UPLOAD = "upload"
    API = "api"
    ADD_IN = "add-in"
    #: Taken out of a message that was stored already.
    ITEM = "item"
    COPY = "copy"
    EXTRACT = "extract"
    WEBDAV = "webdav"
    TEMPLATE = "template"
    #: One version of a document, declared by itself.
    VERSION = "version"
    MARKER = "marker"

    @property
    def replays(self) -> bool:
        """Going over a mailbox or a tree again is a replay. Sending a file again is a new act."""
        return self in (Route.SOURCE, Route.IMPORT)


@dataclass(frozen=True)
class Origin:
    route: Route
    #: Where it was found, in words: a path, a mailbox folder and number, a file name.
    place: str
    #: The source's name, on that route.
    source: str | None = None


@dataclass(frozen=True)
class Staged:
    """A capture whose bytes are sealed. Call `discard` when its transaction is over."""

    description: Description
    text: SealedText
    #: The original comes first.
    contents: tuple[Sealed, ...]
    findings: tuple[Finding, ...] = ()
    has_scans: bool = False
    signatures: tuple[Signature, ...] = ()
    #: Of the certificates that it is encrypted to.
    key_ids: tuple[str, ...] = ()

    @property
    def objection(self) -> str | None:
        """The most particular one: a component's before that of the file that holds it."""
        return next((each.objection for each in reversed(self.findings) if each.objection), None)

    @property
    def weight(self) -> int:
        """Roughly the bytes of memory that it holds."""
        text = self.text.text
        sealed = sum(len(each.data) for each in self.contents if each.data)
        return sealed + len(text.body) + len(text.of_components)

    def discard(self) -> None:
        for sealed in self.contents:
            sealed.discard()


@dataclass(frozen=True, kw_only=True)
class Arrival:
    staged: Staged
    origin: Origin
    #: Whose inbox it goes to. None is the shared inbox.
    owner_number: int | None = None
    #: Declares it at once.
    folder_id: str | None = None
    #: Further folders to declare it in. Each arrival that has any is filed by itself.
    more_folder_ids: Sequence[str] = ()
    folder_paths: Sequence[str] = ()
    title: str | None = None
    #: These two are as a caller typed them, and replace what a document says of itself.
    author: str | None = None
    dated: str | None = None
    marking: str | None = None
    record_type: str | None = None
    #: Values by field key, as a caller typed them.
    metadata: Given | None = None
    #: Access controls, as `give_access` takes them.
    access: Mapping[str, Any] | None = None
    #: The id of the stored message that it comes out of, whose access controls it keeps.
    taken_from: str | None = None
    #: Its source's name for the file, if a later save there is to be a version of it.
    path: str | None = None
    #: The id of the document that it waits in quarantine to be a version of, with its comment.
    version_of: str | None = None
    comment: str = ""
    #: Set when an administrator has overruled the objections to it.
    accepted: bool = False

    @property
    def filing(self) -> dict[str, Any]:
        """The fields that say where and how it is to be filed. They must be plain JSON values."""
        names = (each.name for each in fields(self))
        return {name: getattr(self, name) for name in names if name not in _NOT_FILING}

    @property
    def is_plain(self) -> bool:
        """Whether it asks for nothing but to be kept."""
        asked = self.filing | {"owner_number": None, "path": None}
        return not any(asked.values())


def stage(
    content: ContentStore,
    capture: Capture,
    findings: Sequence[Finding] = (),
    signatures: Sequence[Signature] = (),
) -> Staged:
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
            tuple(findings),
            bool(capture.scans),
            tuple(signatures),
        )
    except BaseException:
        for each in sealed.values():
            each.discard()
        raise

"""What the viewer has to show, and how much of it is asked for."""

from dataclasses import dataclass, field

from connectors.formats.showing.model import PLAYED, Page
from connectors.formats.showing.sanitising import CleanHtml
from repository.records.item import Item
from repository.renditions.files import File
from repository.renditions.keeping import Rendition


@dataclass(frozen=True, slots=True)
class Extent:
    #: Of the file that was asked for, and of each file inside it.
    pages: int = 20
    inner_pages: int = 3
    characters: int = 200_000
    inner_characters: int = 10_000
    #: Once one of these is used up, the other files inside are only listed.
    files: int = 12
    all_pages: int = 60
    seconds: float = 10


@dataclass(slots=True)
class Shown:
    """One file. Show its `html` if it has any, or else its `pages`, or else its `text`."""

    file: File
    html: CleanHtml | None = None
    pages: list[Page] = field(default_factory=list)
    page_count: int = 0
    text: str = ""
    text_goes_on: bool = False
    #: That of an office file, made or failed.
    rendition: Rendition | None = None
    #: Set if it would have pages, were its rendition made.
    awaits_rendition: bool = False
    #: A sentence on why it is not shown as it was made to look.
    note: str | None = None

    @property
    def player(self) -> str | None:
        """`audio` or `video`, if it is a recording."""
        return played[1] if (played := PLAYED.fullmatch(self.file.media_type)) else None

    @property
    def is_empty(self) -> bool:
        message = self.file.message
        has_headers = message and (message.sender or message.subject or message.recipients)
        has_content = self.html or self.pages or self.text or self.awaits_rendition
        return not (has_content or has_headers or self.note or self.player)


@dataclass(frozen=True, slots=True)
class Showing:
    """A file of an item, with all that is inside it, as one unit."""

    item: Item
    main: Shown
    #: Every file inside it, each before those inside that.
    inside: list[File]
    #: By position. Not signatures, pictures that are in a body, or files with nothing to show.
    shown: dict[int, Shown]
    #: Those that the extent left no room for.
    left_out: list[File]

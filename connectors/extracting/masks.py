"""What somebody asks to have masked."""

import re
from collections.abc import Collection, Sequence
from dataclasses import dataclass
from typing import NamedTuple, Self

from repository.errors import Invalid
from repository.extracts.phrases import Wording
from repository.metadata.spelling import quoted

#: The fields of a message that an extract shows. Blind copies are never among them.
HEADERS = ("from", "to", "cc", "subject", "sent")
_MOST = 1000
_NUMBER = r"[\s,;]*(\d{1,3}(?:\.\d+)?)(?![\d.])\s*%?"
_AREA = re.compile(
    rf"(?:file\s*(\d{{1,7}})[\s,]*)?page\s*(\d{{1,7}})(?!\d)\s*:?(?:{_NUMBER * 4})?", re.I | re.A
)
_ELLIPSIS = re.compile(r"…|\.{3}")


class Place(NamedTuple):
    #: A component's position, or 0 for the record's own file.
    component: int
    #: From 1, within that file.
    page: int

    def __str__(self) -> str:
        return f"file {self.component} page {self.page}" if self.component else f"page {self.page}"


@dataclass(frozen=True, slots=True)
class Area:
    """Its edges are in hundredths of the page as it is shown, from the top left corner."""

    place: Place
    left: float = 0
    top: float = 0
    right: float = 100
    bottom: float = 100

    def __post_init__(self) -> None:
        if not (0 <= self.left < self.right <= 100 and 0 <= self.top < self.bottom <= 100):
            raise Invalid(
                f"An area on {self.place} is empty or off the page. Give its left, top, right "
                "and bottom edges, in that order, from 0 to 100.",
                field="areas",
            )

    @classmethod
    def typed(cls, text: str) -> Self:
        if not (match := _AREA.fullmatch(text.strip())):
            raise Invalid(
                f"{quoted(text)} is not an area. Write one as in 'page 2: 10 20 60 25'.",
                field="areas",
            )
        edges = (float(each) for each in match.groups()[2:] if each)
        return cls(Place(int(match[1] or 0), int(match[2])), *edges)


@dataclass(frozen=True, slots=True)
class Passage:
    """One stretch of text, known by its first words and its last."""

    start: str
    end: str = ""

    @classmethod
    def typed(cls, text: str) -> Self:
        return cls(*(each.strip() for each in _ELLIPSIS.split(text, maxsplit=1)))


@dataclass(frozen=True, kw_only=True)
class Masks:
    #: Masked wherever they occur, with the whole of any longer word that has them in it.
    phrases: Sequence[str] = ()
    #: Leaves those longer words alone.
    whole_words: bool = False
    passages: Sequence[Passage] = ()
    areas: Sequence[Area] = ()
    #: Of `HEADERS`, in every message that goes in.
    headers: Collection[str] = ()
    #: The positions of the files that go in. 0 is the record's own.
    components: Collection[int] = (0,)

    def __post_init__(self) -> None:
        if not self.components:
            raise Invalid("Choose at least one file to go in the extract.", field="components")
        if max(map(len, (self.phrases, self.passages, self.areas))) > _MOST:
            raise Invalid(f"An extract takes at most {_MOST:,} masks of each kind.")
        if unknown := sorted(set(self.headers) - set(HEADERS)):
            raise Invalid(
                f"{quoted(unknown[0])} is not a header field. Choose from: {', '.join(HEADERS)}.",
                field="headers",
            )
        for phrase in self.phrases:
            if not Wording(phrase).letters:
                raise Invalid(
                    f"{quoted(phrase)} has no letter or digit to find it by. Mask it as an area.",
                    field="phrases",
                )
        for area in self.areas:
            if area.place.component not in self.components:
                raise Invalid(
                    f"There is an area on {area.place}, but that file is not chosen to go in.",
                    field="areas",
                )

"""Says in plain words what speaks for a folder. Each sentence is checked against the facts."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from functools import cached_property

from repository.capture import Text
from repository.fileplan.folders import Folder
from repository.records.item import Item
from repository.storage.fulltext.words import words
from repository.suggestions.evidence import Evidence
from repository.suggestions.links import Kind, Link, links_of

_LONGEST_QUOTE = 60

#: How telling a link is when all that share it are in one folder, and what to call those records.
_SHARING = {
    Kind.THREAD: (10.0, "{message} in this thread"),
    Kind.FILE: (3.0, "{record} with the same file, {label},"),
    Kind.SUBJECT: (1.6, "{record} with this {subject}"),
    Kind.REFERENCE: (1.2, "{record} quoting {label}"),
    Kind.SENDER: (1.0, "{from} {label}"),
    Kind.PARTIES: (0.8, "{message} between the same people"),
    Kind.DOMAIN: (0.6, "{message} from {label}"),
    Kind.RECIPIENTS: (0.3, "{message} to the same people"),
}

_Reason = tuple[float, str]


@dataclass(frozen=True)
class Grounds:
    item: Item
    text: Text
    evidence: Evidence
    #: Whether every filing that the user sees was counted.
    is_complete: bool

    @cached_property
    def links(self) -> list[Link]:
        return links_of(self.item, self.text)


def reason_for(grounds: Grounds, folder: Folder, titles: Mapping[int, str]) -> str:
    """The most telling fact. `titles` are those of the nearest records, by number."""
    place = grounds.evidence.folders.tolist().index(folder.stamp.number)
    found = [
        *_from_links(grounds, place),
        *_from_name(grounds, folder, place),
        *_from_use(grounds, folder, place, titles),
    ]
    return max(found)[1]


def _quoted(text: str) -> str:
    return f"“{text}”" if len(text) <= _LONGEST_QUOTE else f"“{text[: _LONGEST_QUOTE - 1]}…”"


def _from_links(grounds: Grounds, place: int) -> Iterator[_Reason]:
    is_message = grounds.item.message is not None
    for link, counts in zip(grounds.links, grounds.evidence.shared, strict=True):
        if not (count := int(counts[place])):
            continue
        worth, wording = _SHARING[link.kind]
        plural = "s" * (count > 1)
        what = wording.format_map(
            {
                "message": f"message{plural}",
                "record": f"record{plural}",
                "from": f"message{plural} from" if is_message else f"document{plural} by",
                "subject": "subject" if is_message else "title",
                "label": link.label[:_LONGEST_QUOTE],
            }
        )
        start = "" if grounds.is_complete else "At least "
        sentence = f"{start}{count:,} {what} {'are' if plural else 'is'} here"
        yield worth * count / (counts.sum() + 0.5), sentence


def _from_name(grounds: Grounds, folder: Folder, place: int) -> Iterator[_Reason]:
    evidence, item = grounds.evidence, grounds.item
    if (link := evidence.numbered.get(folder.stamp.number)) is not None:
        worth = 5 * evidence.signals["number"][place]
        yield worth, f"It quotes {grounds.links[link].label}, which is in this folder’s title"
    subject = item.message.subject if item.message else item.title
    for view, worth, opening, text in (
        ("subject", 0.9, "The subject has" if item.message else "The title has", subject or ""),
        ("text", 0.4, "The text has", str(grounds.text)[:12_000]),
        ("people", 0.4, "The author’s name has", item.author or ""),
    ):
        if share := evidence.signals[f"name in {view}"][place]:
            present = f" {' '.join(words(text))} "
            named = [w for w in folder.title.split() if f" {' '.join(words(w))} " in present]
            if named and present.strip():
                yield worth * share, f"{opening} {_quoted(' '.join(named))}"
            else:
                yield 0.002, "It has words like those of this folder’s title"


def _from_use(
    grounds: Grounds, folder: Folder, place: int, titles: Mapping[int, str]
) -> Iterator[_Reason]:
    evidence, number = grounds.evidence, folder.stamp.number
    likeness = evidence.signals["alike text"][place] / 2
    if likeness > 0.1 and (title := titles.get(evidence.nearest.get(number, 0))):
        yield 1.5 * likeness, f"It is like {_quoted(title)}, which is here"
    if count := evidence.latest.count(number):
        total = len(evidence.latest)
        last = "Your last record is" if total == 1 else f"{count} of your last {total} records"
        verb = "" if total == 1 else " are" if count > 1 else " is"
        yield 0.05 + 0.3 * count / total, f"{last}{verb} here"
    if evidence.signals["favourite"][place]:
        yield 0.1, "It is one of your favourite folders"
    if not evidence.signals["empty"][place]:
        yield 0.003, "Other records have been filed here"
    yield 0.001, "It shares a word or a number with this folder"

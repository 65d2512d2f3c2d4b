"""What an extract is to be called and who is to see it: its original's, less what is masked."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field, replace
from datetime import date, datetime
from decimal import Decimal
from typing import Any

from repository.access.custody import require_a_say
from repository.access.markings import get_markings
from repository.access.policy import get_policy
from repository.access.sections import require_in
from repository.errors import Conflict, Invalid, concerning
from repository.extracts.secrets import Secrets
from repository.fileplan.folders import Folder, get_folder, require_open
from repository.metadata import spelling
from repository.metadata.catalogue import Catalogue
from repository.metadata.items import declared_values, item_values
from repository.metadata.model import RECORD_TYPE, Field, Given, Kind, Values
from repository.protection.rights import require_loosening
from repository.protection.things import get_thing, places_of
from repository.records.changes import checked_reason, checked_title
from repository.records.item import Item, State, require_content
from repository.records.items import get_item
from repository.records.placements import placements_of
from repository.work import Permission, Work

_LONGEST_COPIED_TITLE = 900


@dataclass(frozen=True, kw_only=True)
class Wishes:
    """What is None, or not given, is copied from the original."""

    folder_id: str
    reason: str
    title: str | None = None
    author: str | None = None
    marking: str | None = None
    record_type: str | None = None
    metadata: Given = field(default_factory=dict)
    #: Whether it keeps the original's lists, custodian and descriptors.
    copy_access: bool = True
    #: Changes to its access controls, as `give_access` takes them.
    access: Mapping[str, Any] = field(default_factory=dict)


@dataclass(frozen=True, kw_only=True)
class Draft:
    original: Item
    folder: Folder
    reason: str
    title: str
    author: str | None
    dated: datetime | None
    marking: str
    metadata: Values
    #: What the maker must have looked at, a sentence each.
    doubts: tuple[str, ...] = ()


def get_original(work: Work, item_id: str) -> Item:
    """A record of which the actor may make extracts."""
    item = get_item(work, item_id)
    require_in(work, Permission.CREATE_EXTRACT, item)
    require_content(item)
    if item.state is not State.RECORD:
        raise Conflict(f"'{item.title}' is not a record yet. File it before making an extract.")
    return item


def guarding_marking(work: Work, record: Item) -> str:
    """A record can be marked below its folders, and is then guarded by their markings too."""
    markings = get_markings(work)
    held = (each.folder.marking for each in placements_of(work, [record])[record.stamp.id])
    return markings.higher(record.marking, min(held, key=markings.names.index))


def draft_extract(work: Work, item_id: str, wishes: Wishes, secrets: Secrets) -> Draft:
    """It changes nothing, and refuses whatever would give a masked phrase away."""
    original, catalogue = get_original(work, item_id), Catalogue(work)
    with concerning("reason"):
        reason = checked_reason(wishes.reason)
    with concerning("folder"):
        folder = get_folder(work, wishes.folder_id)
        require_in(work, Permission.DECLARE, folder)
        require_open(folder)
        if phrase := replace(secrets, whole_words=True).phrase_in(folder.path):
            raise Conflict(f"The folder’s name would give away “{phrase}”. Choose another folder.")
    with concerning("title"):
        own = f"{secrets.without(original.title[:_LONGEST_COPIED_TITLE])} (extract)"
        title = checked_title(wishes.title or own)
    author = original.author if wishes.author is None else wishes.author.strip()
    if wishes.author is None and author and secrets.without(author) != author:
        author = None
    copied = _copied(catalogue, original.metadata, secrets)
    values = item_values(catalogue, copied, wishes.record_type, wishes.metadata, is_message=False)
    unfiled = replace(original, metadata=values, message=None, properties={})
    draft = Draft(
        original=original,
        folder=folder,
        reason=reason,
        title=title,
        author=spelling.text(author) if author else None,
        dated=None if original.dated and secrets.covers(original.dated.date()) else original.dated,
        marking=_marking(work, original, folder, wishes),
        metadata=declared_values(catalogue, [unfiled], folder.stamp.number)[0],
    )
    return replace(draft, doubts=tuple(_doubts(catalogue, draft, secrets)))


def _marking(work: Work, original: Item, folder: Folder, wishes: Wishes) -> str:
    markings, own = get_markings(work), guarding_marking(work, original)
    with concerning("marking"):
        marking = markings.chosen_by(work.actor, wishes.marking or own)
        filed = markings.higher(marking, folder.marking)
        if filed != marking and not get_policy(work).record_below_folder:
            if wishes.marking:
                raise Conflict(
                    f"{folder.path} is marked {filed}, and so is all that is filed in it. "
                    "Choose that marking, or another folder."
                )
            marking = filed
    thing = get_thing(work, original.stamp.id)
    require_a_say(work, [original.stamp.number], places_of(work, thing))
    if markings.higher(marking, own) != marking or not wishes.copy_access:
        require_loosening(work, thing)
    return marking


def _copied(catalogue: Catalogue, values: Values, secrets: Secrets) -> Values:
    copied = {RECORD_TYPE: values.get(RECORD_TYPE, ())}
    for key in values.keys() & catalogue.fields.keys():
        kept = (_kept(catalogue.fields[key], value, secrets) for value in values[key])
        copied[key] = tuple(dict.fromkeys(filter(None, kept)))
    return {key: each for key, each in copied.items() if each}


def _kept(of: Field, value: str, secrets: Secrets) -> str | None:
    """Long text gets gaps. Any other value is copied whole, or not at all."""
    if of.kind is Kind.YES_NO:
        return value
    if of.kind is Kind.DATE and secrets.covers(date.fromisoformat(value)):
        return None
    if of.kind.is_number and secrets.covers(Decimal(value)):
        return None
    left = secrets.without(value)
    return left if left == value or (of.kind is Kind.LONG_TEXT and not of.pattern) else None


def _doubts(catalogue: Catalogue, draft: Draft, secrets: Secrets) -> Iterator[str]:
    """A phrase is refused. A word from under a mask may be an everyday one, so it is a doubt."""
    said = [("title", "Title", draft.title), ("reason", "Reason", draft.reason)]
    said.append(("author", "Creator", draft.author or ""))
    for key, values in draft.metadata.items():
        if (of := catalogue.fields.get(key)) and of.kind is not Kind.YES_NO:
            said.append((key, of.name, "\n".join(values)))
    for key, name, text in said:
        if phrase := secrets.phrase_in(text):
            raise Invalid(
                f"The extract’s {name} would give away “{phrase}”. Give it another value.",
                field=key,
            )
        if word := secrets.word_in(text):
            yield f"The extract’s {name} has the word “{word}”, which is masked in its pages."
    if word := secrets.word_in(draft.folder.path):
        yield f"The folder’s name has the word “{word}”, which is masked in the pages."

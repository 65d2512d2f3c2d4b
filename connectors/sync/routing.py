"""Decides, for each item that a pass reads, whether it is kept, how, and where it goes."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, field, replace

from connectors.formats import Found
from connectors.formats.choices import Choice
from connectors.interface import Entry
from connectors.mailboxes import is_within
from connectors.sync.matching import Facts
from repository.access.markings import get_markings
from repository.capture import Capture
from repository.errors import Forbidden
from repository.fileplan.folders import Folder
from repository.metadata.catalogue import Catalogue, find
from repository.metadata.model import RecordType
from repository.sources.directions import Directions, Rule
from repository.sources.owners import favourites_to_file_in, owners_of, types_barred
from repository.sources.registry import Source
from repository.work import Work

_NUMBERED = re.compile(r"#([0-9]{1,18})\Z")
# What one server or another takes as a separator or a wildcard.
_RESERVED = str.maketrans(dict.fromkeys('./\\%*"^~', "-"))


@dataclass(frozen=True, slots=True, kw_only=True)
class Decision:
    #: Why it is left out, if it is.
    exclude: str | None = None
    owner_number: int | None = None
    folder_id: str | None = None
    marking: str | None = None
    record_type: str | None = None
    choices: tuple[Choice, ...] = ()
    #: The names of the rules that had a say.
    rules: tuple[str, ...] = ()


@dataclass(frozen=True, slots=True)
class Routing:
    """Read once for each pass. It can be sent to another process."""

    default: Decision
    directions: Directions = field(default_factory=Directions)
    owners: dict[str | None, int] = field(default_factory=dict)
    #: By mailbox, and then by number, the favourites that its owner may file into.
    favourites: dict[str | None, dict[int, Folder]] = field(default_factory=dict)
    #: From the lowest to the highest.
    markings: tuple[str, ...] = ()
    record_types: dict[str, RecordType] = field(default_factory=dict)
    #: By owner, the keys of the record types that they may not use.
    barred: dict[int | None, frozenset[str]] = field(default_factory=dict)

    @classmethod
    def of(cls, work: Work, source: Source, mailboxes: Sequence[str | None]) -> "Routing":
        directions, owners = source.directions, owners_of(work, source, mailboxes)
        markings = get_markings(work)
        for rule in directions.rules:
            if rule.marking:
                markings.named(rule.marking)  # Better to stop than to capture it unmarked.
        favourites = {
            mailbox: {each.stamp.number: each for each in favourites_to_file_in(work, owner)}
            for mailbox, owner in owners.items()
            if directions.favourites_under
        }
        folder_id = source.folder.stamp.id if source.folder else None
        default = Decision(owner_number=source.owner_number, folder_id=folder_id)
        types = dict(Catalogue(work).record_types)
        everybody = set(filter(None, (source.owner_number, *owners.values())))
        barred = types_barred(work, everybody, types.values())
        return cls(default, directions, owners, favourites, markings.names, types, barred)

    @property
    def folders_to_create(self) -> dict[str | None, list[str]]:
        """The number keeps a name to one folder, whatever is renamed or has the same title."""
        under = self.directions.favourites_under
        return {
            mailbox: [
                f"{under}/{folder.title[:80].translate(_RESERVED).strip()} #{number}"
                for number, folder in folders.items()
                if folder.takes_records
            ]
            for mailbox, folders in self.favourites.items()
        }

    def owner_of(self, entry: Entry) -> int | None:
        return self.owners.get(entry.mailbox, self.default.owner_number)

    def require_usable(self, record_type: str, owner_number: int | None) -> None:
        """For a type that comes with an item, by key or by name."""
        named = find(self.record_types, record_type)
        if named and named.key in self.barred.get(owner_number, ()):
            raise Forbidden(f"Its owner is not allowed to use the record type {named.name}.")

    def mapped_folder(self, entry: Entry) -> str | None:
        """The nearest mapping counts, and a mailbox's own before one for all mailboxes."""
        if entry.folder is None:
            return None
        under = self.directions.favourites_under
        if under and is_within(entry.folder, under):
            name = "".join(entry.folder.split("/")[under.count("/") + 1 :][:1])
            numbered, theirs = _NUMBERED.search(name), self.favourites.get(entry.mailbox, {})
            if numbered and (favourite := theirs.get(int(numbered[1]))):
                return favourite.stamp.id
        fitting = [
            (each.mailbox_folder.count("/"), each.mailbox is not None, each.folder_id)
            for each in self.directions.mappings
            if each.mailbox in (None, entry.mailbox)
            and is_within(entry.folder, each.mailbox_folder)
        ]
        return max(fitting)[2] if fitting else None

    def decide(self, entry: Entry, found: Found, capture: Capture) -> Decision:
        """Putting mail in a mapped folder is a person's choice, which no rule overturns."""
        decision, mapped = self.default, self.mapped_folder(entry)
        if self.owners:
            decision = replace(decision, owner_number=self.owner_of(entry))
        if self.directions.rules:
            matching = list(filter(Facts(found, capture).match, self.directions.rules))
            if matching and matching[0].exclude and mapped is None:
                name = matching[0].name
                reason = f"It is left out by the rule '{name}'."
                return replace(decision, exclude=reason, rules=(name,))
            decision = self._under([rule for rule in matching if not rule.exclude], decision)
        return decision if mapped is None else replace(decision, folder_id=mapped, choices=())

    def _under(self, rules: list[Rule], decision: Decision) -> Decision:
        """The first rule to set a thing decides it, except that the highest marking wins.

        A record type that the owner may not use is passed over.
        """
        barred = self.barred.get(decision.owner_number, ())
        types = (rule.record_type for rule in rules if rule.record_type not in barred)
        markings = (rule.marking for rule in rules if rule.marking)
        return replace(
            decision,
            folder_id=next(
                (rule.folder_id for rule in rules if rule.folder_id), decision.folder_id
            ),
            marking=max(markings, key=self.markings.index, default=None),
            record_type=next(filter(None, types), None),
            choices=tuple(map(Choice, next((rule.capture for rule in rules if rule.capture), ()))),
            rules=tuple(rule.name for rule in rules),
        )
